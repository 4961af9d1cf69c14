import { changed } from "../copy.ts";
import { LIMITS } from "../limits.ts";
import { fail, type Token } from "../preprocess/token.ts";
import { KEYWORDS, QUALIFIERS } from "./keywords.ts";
import type { Parser } from "./parser.ts";
import type {
  Declaration,
  Declarator,
  Derivation,
  Designator,
  FunctionDefinition,
  Initialiser,
  InitialiserList,
  NamedDeclarator,
  Specifiers,
  Statement,
  TypeName,
} from "./syntax.ts";

export type Naming = "named" | "abstract" | "either";

const OUTSIDE_FUNCTION = "this statement is outside any function; is there one '}' too many before it?";

export const MISPLACED_FUNCTION = "a function cannot be defined here; is a '}' missing before it?";

export class DeclarationParser {
  constructor(protected readonly parser: Parser) {}

  external(): Declaration | FunctionDefinition {
    const { parser } = this;
    this.rejectStatement();
    const specifiers = parser.specifiers.list();
    if (parser.is(";")) return this.finish(specifiers);
    const declarator = this.namedDeclarator();
    const outermost = declarator.derivations.at(0);
    const isOldStyle = outermost?.kind === "old-style-function";
    const bodyFollows = isOldStyle
      ? parser.is("{") || (outermost.names.length > 0 && parser.specifiers.startAt(parser.token))
      : parser.is("{") && outermost?.kind === "function";
    return bodyFollows
      ? this.functionDefinition(specifiers, declarator)
      : this.finish(specifiers, declarator);
  }

  protected rejectStatement(): void {
    const { parser } = this;
    const { token } = parser;
    if (parser.is("{")) fail(token, "this '{' belongs to no function; is there a stray ';' before it?");
    if (parser.isIdentifier() && !parser.isTypeName(token) && parser.peek().text === ":")
      fail(
        token,
        `'${token.text}:' is outside any function; if it is a heading, put it and its text in a comment`,
      );
    const isCall = parser.peek().text === "(" && ["number", "string"].includes(parser.peek(2).kind);
    if (isCall || ["if", "for", "while", "do", "return", "switch", "else"].includes(token.text))
      fail(token, OUTSIDE_FUNCTION);
  }

  declaration(): Declaration {
    return this.finish(this.parser.specifiers.list());
  }

  /** A declaration among statements. In gcc's C it may be the definition of a function. */
  inBlock(): Statement {
    const { parser } = this;
    if (!parser.allowsNestedFunctions) return this.declaration();
    const specifiers = parser.specifiers.list();
    if (parser.is(";")) return this.finish(specifiers);
    const declarator = this.namedDeclarator();
    if (!parser.is("{") || !declarator.derivations[0]?.kind.endsWith("function"))
      return this.finish(specifiers, declarator);
    parser.firstNestedFunction ??= declarator.name;
    const definition = parser.nested(() => this.functionDefinition(specifiers, declarator));
    return { kind: "nested-function", at: declarator.name, definition };
  }

  typeName(): TypeName {
    const { parser } = this;
    if (!parser.specifiers.startAt(parser.token)) parser.expected("a type");
    return { specifiers: parser.specifiers.list(), declarator: this.declarator("abstract") };
  }

  protected functionDefinition(specifiers: Specifiers, declarator: NamedDeclarator): FunctionDefinition {
    const { parser } = this;
    parser.declare(declarator.name, false);
    return parser.scoped(() => {
      const [signature] = declarator.derivations;
      for (const parameter of signature.kind === "function" ? signature.parameters : []) {
        if (parameter.declarator.name) parser.declare(parameter.declarator.name, false);
      }
      const oldStyleParameters: Declaration[] = [];
      while (parser.specifiers.startAt(parser.token)) oldStyleParameters.push(this.declaration());
      return {
        kind: "function",
        specifiers,
        declarator,
        oldStyleParameters,
        body: parser.statements.block(),
      };
    });
  }

  protected finish(specifiers: Specifiers, first?: NamedDeclarator): Declaration {
    const { parser } = this;
    let alreadyRead = first;
    const initialised = () => {
      const declarator = alreadyRead ?? this.namedDeclarator();
      alreadyRead = undefined;
      parser.declare(declarator.name, specifiers.storage?.text === "typedef");
      if (parser.is("{") && declarator.derivations[0]?.kind.endsWith("function")) {
        fail(declarator.name, MISPLACED_FUNCTION);
      }
      return { declarator, initialiser: parser.accept("=") && this.initialiser() };
    };
    const declarators = !first && parser.is(";") ? [] : parser.commaSeparated(initialised);
    parser.expect(";");
    return { kind: "declaration", at: specifiers.at, specifiers, declarators };
  }

  protected namedDeclarator(): NamedDeclarator {
    const declarator = this.declarator("named");
    return Object.assign(declarator, { name: declarator.at });
  }

  declarator(naming: Naming): Declarator {
    return this.parser.nested(() => {
      const { parser } = this;
      const attributes = parser.specifiers.attributes();
      const pointers: Derivation[] = [];
      while (this.atPointer()) {
        pointers.push({ kind: "pointer", at: parser.advance(), qualifiers: this.qualifiers() });
        parser.specifiers.attributes(attributes);
      }
      const core = this.declaratorCore(naming);
      const suffixes: Derivation[] = [];
      while (parser.is("[") || this.atParameters()) {
        suffixes.push(parser.is("[") ? this.arraySuffix() : parser.scoped(() => this.functionSuffix()));
      }
      parser.specifiers.attributes(attributes);
      if (pointers.length + suffixes.length + attributes.length === 0) return core;
      return changed(core, {
        derivations: core.derivations.concat(suffixes, pointers.reverse()),
        attributes: attributes.concat(core.attributes),
      });
    });
  }

  protected atPointer(): boolean {
    return this.parser.is("*");
  }

  protected atParameters(): boolean {
    return this.parser.is("(");
  }

  protected declaratorCore(naming: Naming): Declarator {
    const { parser } = this;
    const at = parser.token;
    const opensParameters = () => parser.peek().text === ")" || parser.specifiers.startAt(parser.peek());
    if (parser.is("(") && (naming === "named" || !opensParameters())) {
      parser.advance();
      const inner = this.declarator(naming);
      parser.expect(")");
      return inner;
    }
    if (naming === "named" && KEYWORDS.has(at.text) && ["=", ";", ","].includes(parser.peek().text)) {
      fail(at, `'${at.text}' is a keyword of C, so it cannot be used as a name`);
    }
    const isNamed = naming === "named" || (naming === "either" && parser.isIdentifier());
    return { at, name: isNamed ? parser.identifier() : undefined, derivations: [], attributes: [] };
  }

  protected qualifiers(): string[] {
    const qualifiers: string[] = [];
    while (QUALIFIERS.has(this.parser.token.text)) qualifiers.push(this.parser.advance().text);
    return qualifiers;
  }

  protected arraySuffix(): Derivation {
    const { parser } = this;
    const at = parser.advance();
    do this.qualifiers();
    while (parser.accept("static"));
    const isUnspecified = parser.peek().text === "]" && parser.accept("*");
    const length = isUnspecified ? "*" : parser.is("]") ? undefined : parser.expressions.assignment();
    parser.expect("]");
    return { kind: "array", at, length };
  }

  protected functionSuffix(): Derivation {
    const { parser } = this;
    const at = parser.advance();
    if (parser.accept(")")) return { kind: "old-style-function", at, names: [] };
    if (
      parser.isIdentifier() &&
      !parser.isTypeName(parser.token) &&
      [",", ")"].includes(parser.peek().text)
    ) {
      return { kind: "old-style-function", at, names: this.parameterList(at, () => parser.identifier()) };
    }
    const listed = this.parameterList(at, () =>
      parser.peek().text === ")" && parser.accept("...") ? undefined : this.parameter(),
    );
    const parameters = listed.filter((parameter) => parameter !== undefined);
    return { kind: "function", at, parameters, variadic: parameters.length < listed.length };
  }

  private parameterList<Item>(opening: Token, item: () => Item): Item[] {
    const items = this.parser.commaSeparated(item);
    this.parser.expect(")");
    if (items.length > LIMITS.arguments)
      fail(opening, `a function can have at most ${LIMITS.arguments} parameters`);
    return items;
  }

  protected parameter(): TypeName {
    const { parser } = this;
    const specifiers = parser.specifiers.list();
    if (specifiers.at === parser.token) parser.expected("the type of a parameter");
    const declarator = this.declarator("either");
    if (declarator.name) parser.declare(declarator.name, false);
    return { specifiers, declarator };
  }

  protected initialiser(): Initialiser {
    return this.parser.is("{") ? this.initialiserList() : this.parser.expressions.assignment();
  }

  initialiserList(): InitialiserList {
    const { parser } = this;
    const at = parser.expect("{");
    const item = () => {
      // gcc's older spelling of `.x = 1` is `x: 1`.
      if (parser.isIdentifier() && parser.peek().text === ":") {
        const member = parser.expressions.closed({ kind: "member", at: parser.advance() } as const, ":");
        return { designators: [member], value: this.initialiser() };
      }
      const designators = this.designators();
      if (designators.length > 0) parser.expect("=");
      return { designators, value: this.initialiser() };
    };
    return { kind: "list", at, items: parser.nested(() => parser.bracedList(item)) };
  }

  designators(): Designator[] {
    const { parser } = this;
    const designators: Designator[] = [];
    for (;;) {
      if (parser.accept(".")) {
        designators.push({ kind: "member", at: parser.identifier("the name of a member") });
      } else if (parser.is("[")) {
        const [at, index] = [parser.advance(), parser.expressions.assignment()];
        designators.push({
          kind: "index",
          at,
          index,
          last: parser.accept("...") && parser.expressions.assignment(),
        });
        parser.expect("]");
      } else {
        return designators;
      }
    }
  }
}
