import { DeclarationParser, type Naming } from "../../parse/declarations.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import {
  type Body,
  CONSTRUCTOR,
  CONVERSION,
  DESTRUCTOR,
  type Declaration,
  type Declarator,
  type Expression,
  type FunctionDefinition,
  type Item,
  isCppType,
  type NamedType,
  type Parameter,
  type Signature,
  signatureOf,
  type Template,
} from "../syntax.ts";
import { rejectUnsupportedName, unsupported } from "../unsupported.ts";
import type { CppParser } from "./parser.ts";

export class CppDeclarationParser extends DeclarationParser {
  declare protected readonly parser: CppParser;
  /** A method may use members that are declared below it, so its body waits for the end of the class. */
  private readonly waitingBodies: (() => Body)[] = [];
  /** While the declarator of a member is being read. */
  private className?: string;

  /** Something at file level, or a member of the class `className`. */
  item(className?: string): Item | undefined {
    const { parser } = this;
    if (parser.is("using")) return this.using();
    if (parser.is("template")) return parser.nested(() => this.template(className));
    this.rejectStatement();
    const specifiers = parser.specifiers.list(className);
    if (parser.is(";")) return this.finish(specifiers);

    this.className = className;
    const outer = parser.names;
    const [declarator, definition] = parser.scoped(() => {
      const declarator = this.namedDeclarator();
      const signature = signatureOf(declarator);
      const isDefaulted = parser.is("=") && parser.peek().text === "default";
      if (!signature || !(parser.is("{") || parser.is(":") || isDefaulted)) return [declarator] as const;
      if (!declarator.owner) outer.set(declarator.name.text, false);
      const body = isDefaulted ? this.defaultedBody() : this.body(signature, className !== undefined);
      const definition: FunctionDefinition = {
        kind: "function",
        at: specifiers.at,
        specifiers,
        declarator,
        body,
      };
      return [declarator, definition] as const;
    });
    // What is asked for with `= default` is made anyway, but for a default constructor among others.
    const isImplicit = parser.peek(-2).text === "default" && signatureOf(declarator)?.parameters.length;
    return isImplicit ? undefined : (definition ?? this.finish(specifiers, declarator));
  }

  parseWaitingBodies(): void {
    // The list grows if a body holds a class.
    for (const body of this.waitingBodies) body();
    this.waitingBodies.length = 0;
  }

  /** Only an alias declares anything, since the library's names are always visible. */
  using(): Declaration | undefined {
    const { parser } = this;
    const at = parser.advance();
    if (parser.peek().text !== "=") {
      const isNamespace = parser.accept("namespace");
      const name = parser.identifier();
      if (isNamespace && name.text !== "std") {
        rejectUnsupportedName(name);
        unsupported(name, "namespaces other than std");
      }
      if (parser.is("::")) unsupported(at, "'using' for the members of a class");
      parser.expect(";");
      return undefined;
    }
    const name = parser.identifier();
    parser.advance();
    const { specifiers, declarator } = this.typeName();
    parser.expect(";");
    parser.declare(name, true);
    specifiers.storage = { ...at, text: "typedef" };
    return {
      kind: "declaration",
      at,
      specifiers,
      declarators: [{ declarator: { ...declarator, at: name, name } }],
    };
  }

  private template(className?: string): Template {
    const { parser } = this;
    const at = parser.advance();
    parser.expect("<");
    if (parser.is(">")) unsupported(at, "specialisations of templates");
    const parameters = parser.commaSeparated(() => {
      if (!parser.accept("class") && !parser.accept("typename"))
        unsupported(parser.token, "template parameters that are not types");
      if (parser.is("...")) unsupported(parser.token, "variadic templates");
      return parser.identifier();
    });
    if (parser.is("=")) unsupported(parser.token, "default arguments of templates");
    parser.expect(">");
    if (parser.is("class") || parser.is("struct")) parser.declareTemplate(parser.peek());
    const item = parser.within(new Map(parameters.map(({ text }) => [text, true])), () =>
      this.item(className),
    );
    if (item?.kind === "function" && !item.declarator.owner) {
      parser.declare(item.declarator.name, false);
      return { kind: "template", at, parameters, item };
    }
    const named = item?.kind === "declaration" ? item.specifiers.named : undefined;
    if (isCppType(named) && named.form === "class") return { kind: "template", at, parameters, item: named };
    return unsupported(at, "templates that are declared in one place and defined in another");
  }

  private body(signature: Signature, isMember: boolean): () => Body {
    const { parser } = this;
    for (const { declarator } of signature.parameters)
      if (declarator.name) parser.declare(declarator.name, false);
    const inLibrary = parser.token.source.isSystemHeader;
    const parse = (): Body => {
      const initialiser = () => ({
        name: parser.specifiers.namedType().at,
        value: this.directInitialiser() ?? parser.expected("'('"),
      });
      return {
        initialisers: parser.accept(":") ? parser.commaSeparated(initialiser) : [],
        block: parser.statements.block(),
      };
    };
    if (!isMember && !inLibrary) {
      const parsed = parse();
      return () => parsed;
    }
    const body = parser.postponed(parse);
    while (parser.accept(":") || parser.accept(",")) {
      parser.specifiers.namedType();
      if (!parser.is("(") && !parser.is("{")) parser.expected("'('");
      parser.skipBrackets();
    }
    if (!parser.is("{")) parser.expected("'{'");
    parser.skipBrackets();
    if (!inLibrary) this.waitingBodies.push(body);
    return body;
  }

  private defaultedBody(): () => Body {
    const { parser } = this;
    parser.advance();
    const at = parser.advance();
    parser.expect(";");
    return () => ({ initialisers: [], block: { kind: "block", at, end: at, items: [] } });
  }

  protected override finish(specifiers: c.Specifiers, first?: Declarator): Declaration {
    const { parser } = this;
    let alreadyRead = first;
    const initialised = () => {
      const declarator = alreadyRead ?? this.namedDeclarator();
      alreadyRead = undefined;
      if (!declarator.owner) parser.declare(declarator.name, specifiers.storage?.text === "typedef");
      if (signatureOf(declarator)) {
        if (parser.is("{"))
          fail(declarator.name, "a function cannot be defined here; is a '}' missing before it?");
        if (parser.is("=") && parser.peek().text === "delete") unsupported(parser.token, "deleted functions");
      }
      const width = parser.accept(":") && parser.expressions.conditional();
      return {
        declarator,
        width,
        initialiser: parser.accept("=") ? this.initialiser() : this.directInitialiser(),
      };
    };
    const declarators = !first && parser.is(";") ? [] : parser.commaSeparated(initialised);
    parser.expect(";");
    return { kind: "declaration", at: specifiers.at, specifiers, declarators };
  }

  directInitialiser(): c.Initialiser | undefined {
    const { parser } = this;
    const { expressions, token: at } = parser;
    if (parser.is("{")) return this.initialiserList();
    if (!parser.accept("(")) return undefined;
    const items = expressions.closed(
      parser.is(")") ? [] : parser.commaSeparated(() => expressions.assignment()),
    );
    const node: Expression = { kind: "dialect", form: "arguments", at, items };
    return node;
  }

  override typeName(): c.TypeName {
    const { parser } = this;
    const specifiers = parser.specifiers.list();
    if (specifiers.at === parser.token) {
      parser.specifiers.rejectUnknownType();
      if (parser.token.kind === "number") unsupported(parser.token, "template arguments that are not types");
      parser.expected("a type");
    }
    return { specifiers, declarator: this.declarator("abstract") };
  }

  /** A type and its stars, as after `new` and `operator`, where a bracket belongs to something else. */
  simpleTypeName(): c.TypeName {
    const { parser } = this;
    const specifiers = parser.specifiers.list();
    if (specifiers.at === parser.token) {
      parser.specifiers.rejectUnknownType();
      parser.expected("a type");
    }
    const derivations: c.Derivation[] = [];
    while (parser.is("*") || parser.is("&"))
      derivations.unshift({ kind: "pointer", at: parser.advance(), qualifiers: this.qualifiers() });
    return { specifiers, declarator: { at: specifiers.at, derivations, attributes: [] } };
  }

  override namedDeclarator(): Declarator {
    return super.namedDeclarator();
  }

  protected override atPointer(): boolean {
    const { parser } = this;
    if (parser.is("&&") && parser.peek(-1).text !== "auto")
      unsupported(parser.token, "rvalue references (&&)");
    return parser.is("*") || parser.is("&") || parser.is("&&");
  }

  /** Tells `Point p(int x)` from `Point p(x)`. */
  protected override atParameters(): boolean {
    const { parser } = this;
    if (!parser.is("(")) return false;
    const [first, second] = [parser.peek(), parser.peek(2)];
    const isUnknownType =
      parser.isIdentifier(first) &&
      (parser.isIdentifier(second) || (!parser.isDeclared(first) && ["*", "&", "<"].includes(second.text)));
    return first.text === ")" || first.text === "..." || isUnknownType || parser.specifiers.declarationAt(1);
  }

  protected override declaratorCore(naming: Naming): c.Declarator {
    const { parser } = this;
    if (naming !== "named") return super.declaratorCore(naming);
    if (parser.is("[")) unsupported(parser.token, "structured bindings");
    let { className } = this;
    this.className = undefined;
    let owner: NamedType | undefined;
    if (parser.specifiers.atOwner()) {
      owner = parser.specifiers.namedType();
      parser.advance();
      className = owner.at.text;
      // The rest of the definition sees the members of the class.
      for (const [name, isType] of parser.classes.get(className) ?? []) parser.names.set(name, isType);
    }
    const at = parser.token;
    const named = (name: Token, conversion?: c.TypeName): Declarator => ({
      at: name,
      name,
      owner,
      conversion,
      derivations: [],
      attributes: [],
    });
    if (parser.accept("~")) {
      if (parser.identifier().text !== className) fail(at, "a destructor must have the name of its class");
      return named({ ...at, text: DESTRUCTOR });
    }
    if (at.text === className && parser.peek().text === "(")
      return named({ ...parser.advance(), text: CONSTRUCTOR });
    if (!parser.is("operator")) return owner ? named(parser.identifier()) : super.declaratorCore(naming);
    if (parser.peek().kind === "punctuator") return named(parser.expressions.operatorName());
    parser.advance();
    if (parser.is("new") || parser.is("delete")) unsupported(at, "overloading of new and delete");
    return named({ ...at, text: CONVERSION }, this.simpleTypeName());
  }

  protected override functionSuffix(): Signature {
    const { parser } = this;
    const written = super.functionSuffix();
    const isConst = this.qualifiers().includes("const");
    while (parser.accept("noexcept") || parser.accept("override") || parser.accept("final"));
    if (parser.is("->")) unsupported(parser.token, "trailing return types");
    return written.kind === "function"
      ? { ...written, isConst }
      : { kind: "function", at: written.at, parameters: [], variadic: false, isConst };
  }

  protected override parameter(): Parameter {
    const { parser } = this;
    return { ...super.parameter(), defaultValue: parser.accept("=") && parser.expressions.assignment() };
  }
}
