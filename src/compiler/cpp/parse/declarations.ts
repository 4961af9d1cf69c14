import { DeclarationParser, MISPLACED_FUNCTION, type Naming } from "../../parse/declarations.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, respelled, type Token } from "../../preprocess/token.ts";
import {
  type Body,
  CONSTRUCTOR,
  CONVERSION,
  DESTRUCTOR,
  type Declaration,
  type Declarator,
  type Directive,
  declaratorFor,
  type Expression,
  type FunctionDefinition,
  HIDDEN,
  type Item,
  isName,
  type MemberStar,
  type Parameter,
  type Signature,
  signatureOf,
  typeIn,
} from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import { atOldParameters, oldParameters } from "./old-parameters.ts";
import type { CppParser } from "./parser.ts";
import { type DeferredFunction, isDeferred } from "./tokens.ts";

export class CppDeclarationParser extends DeclarationParser {
  declare protected readonly parser: CppParser;
  /** A method may use members that are declared below it, so its body waits for the end of the class. */
  private readonly waitingBodies: (() => Body)[] = [];
  /** While the declarator of a member is being read. */
  private className?: string;
  /** Whether a `...` has been met in the parameter being read. */
  private isPack = false;
  private readonly memberStars = new Map<Token, MemberStar>();

  /** Something outside any function, or a member of the class `className`. */
  item(className?: string): Item {
    const { parser } = this;
    if (isDeferred(parser.token)) return this.deferred(parser.token, className);
    const directive = this.directive();
    if (directive) return directive;
    if (parser.is("template")) return parser.nested(() => parser.templates.declaration(className));
    this.rejectStatement();
    const specifiers = parser.specifiers.list(className);
    if (parser.is(";")) return this.finish(specifiers);

    this.className = className;
    const { home } = parser.templates;
    const template = home === parser.names ? undefined : "always";
    const parsed = parser.scoped((): Declarator | FunctionDefinition => {
      const declarator = this.namedDeclarator();
      const signature = signatureOf(declarator);
      const special = (["default", "delete"] as const).find(
        (word) => parser.is("=") && parser.peek().text === word,
      );
      const isTried = parser.is("try") && className === undefined;
      if (!signature || !(parser.is("{") || parser.is(":") || isTried || special)) return declarator;
      if (!declarator.owner && (template || !home.own.get(declarator.name.text)?.template))
        parser.define(declarator.name, { kind: "value", template }, home);
      if (special) for (const text of ["=", special, ";"]) parser.expect(text);
      const body = special ?? this.body(signature, className !== undefined);
      return { kind: "function", at: specifiers.at, specifiers, declarator, body };
    });
    return "kind" in parsed ? parsed : this.finish(specifiers, parsed);
  }

  private deferred(at: DeferredFunction, className?: string): Directive {
    const { parser } = this;
    parser.advance();
    if (at.isTemplate) parser.define(at, { kind: "value", template: "always" });
    else parser.declare(at, false);
    return {
      kind: "dialect",
      form: "deferred",
      at,
      item: parser.postponed(() => this.item(className), at.open),
    };
  }

  /** What may stand both outside a function and inside one, and has no specifiers. */
  directive(): Declaration | Directive | undefined {
    const { parser } = this;
    if (parser.is("using")) return parser.namespaces.using();
    if (parser.is("namespace")) return parser.namespaces.alias();
    const at = parser.accept("static_assert") ?? parser.accept("_Static_assert");
    if (!at) return undefined;
    parser.expect("(");
    const test = parser.expressions.assignment();
    const message = parser.accept(",") && parser.expressions.assignment().at;
    parser.expect(")");
    parser.expect(";");
    return { kind: "dialect", form: "static_assert", at, test, message };
  }

  parseWaitingBodies(): void {
    // The list grows if a body holds a class.
    for (const body of this.waitingBodies) body();
    this.waitingBodies.length = 0;
  }

  declareParameters({ parameters }: Signature): void {
    for (const { declarator, packs } of parameters)
      if (declarator.name)
        this.parser.define(declarator.name, { kind: "value", isPack: packs !== undefined });
  }

  private body(signature: Signature, isMember: boolean): () => Body {
    const { parser } = this;
    this.declareParameters(signature);
    const inLibrary = parser.token.source.isSystemHeader;
    const parse = (): Body => {
      const initialiser = () => ({
        name: parser.paths.name("the name of a member"),
        value: this.directInitialiser() ?? parser.expected("'('"),
      });
      return parser.statements.functionBody(parser.accept(":") ? parser.commaSeparated(initialiser) : []);
    };
    if (!isMember && !inLibrary) {
      const parsed = parse();
      return () => parsed;
    }
    const body = parser.postponed(parse);
    while (parser.accept(":") || parser.accept(",")) {
      parser.paths.name("the name of a member");
      if (!parser.is("(") && !parser.is("{")) parser.expected("'('");
      parser.skipBrackets();
    }
    if (!parser.is("{")) parser.expected("'{'");
    parser.skipBrackets();
    if (!inLibrary) this.waitingBodies.push(body);
    return body;
  }

  protected override finish(specifiers: c.Specifiers, first?: Declarator): Declaration {
    const { parser } = this;
    const declarators = first || !parser.is(";") ? [this.initialised(specifiers, first)] : [];
    while (parser.accept(",")) declarators.push(this.initialised(specifiers));
    // Programs for Turbo C++ leave this one out.
    const endsWithLine =
      specifiers.modifiers.includes("friend") &&
      parser.peek(-1).text === ")" &&
      parser.peek(-1).line < parser.token.line;
    if (!endsWithLine || parser.is(";")) parser.expect(";");
    return { kind: "declaration", at: specifiers.at, specifiers, declarators };
  }

  /** One declarator, with its value. */
  initialised(
    specifiers: c.Specifiers,
    declarator = this.namedDeclarator(),
  ): Declaration["declarators"][number] {
    const { parser } = this;
    this.declare(specifiers, declarator);
    if (signatureOf(declarator) && parser.is("{")) fail(declarator.name, MISPLACED_FUNCTION);
    const width = parser.accept(":") && parser.expressions.conditional();
    return {
      declarator,
      width,
      initialiser: parser.accept("=") ? this.initialiser() : this.directInitialiser(),
    };
  }

  declare(specifiers: c.Specifiers, { name, owner, bindings = [] }: Declarator): void {
    const { parser } = this;
    for (const binding of bindings) parser.declare(binding, false);
    if (owner) return;
    const isType = specifiers.storage?.text === "typedef";
    const named = isType ? typeIn(specifiers, "named") : undefined;
    const members = named && parser.paths.meaningOf(named)?.members;
    parser.templates.declare(name, { kind: isType ? "type" : "value", members });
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

  /** A `[` in braces may begin a lambda. */
  override designators(): c.Designator[] {
    const { parser } = this;
    const isLambda = parser.is("[") && ["(", "{"].includes(parser.peek(parser.afterBrackets()).text);
    return isLambda ? [] : super.designators();
  }

  private requiredSpecifiers(): c.Specifiers {
    const { parser } = this;
    const specifiers = parser.specifiers.list();
    if (specifiers.at !== parser.token) return specifiers;
    parser.specifiers.rejectUnknownType();
    return parser.expected("a type");
  }

  override typeName(): c.TypeName {
    return { specifiers: this.requiredSpecifiers(), declarator: this.declarator("abstract") };
  }

  /** A type and its stars, as after `new` and `operator`, where a bracket belongs to something else. */
  simpleTypeName(): c.TypeName {
    const specifiers = this.requiredSpecifiers();
    const derivations: c.Derivation[] = [];
    while (this.atPointer())
      derivations.unshift({ kind: "pointer", at: this.parser.advance(), qualifiers: this.qualifiers() });
    return { specifiers, declarator: { at: specifiers.at, derivations, attributes: [] } };
  }

  override namedDeclarator(): Declarator {
    return super.namedDeclarator();
  }

  override declarator(naming: Naming): c.Declarator {
    const declarator = super.declarator(naming);
    if (this.memberStars.size === 0 || !declarator.derivations.some(({ at }) => this.memberStars.has(at)))
      return declarator;
    const derivations = declarator.derivations.map((step) => ({
      ...step,
      at: this.memberStars.get(step.at) ?? step.at,
    }));
    return { ...declarator, derivations };
  }

  /** Steps over the owner in `Owner::*`, which `declarator` then joins to the star. */
  protected override atPointer(): boolean {
    const { parser } = this;
    if (parser.paths.atMemberStar(0)) {
      const { owner } = parser.paths.owner();
      this.memberStars.set(parser.token, { ...parser.token, owner });
    }
    return parser.is("*") || parser.is("&") || parser.is("&&");
  }

  /** Tells `Point p(int x)` from `Point p(x)`. */
  protected override atParameters(): boolean {
    const { parser } = this;
    if (!parser.is("(")) return false;
    if (atOldParameters(parser)) return true;
    const first = parser.peek();
    const second = parser.peek(2);
    const isUnknownType =
      parser.isIdentifier(first) &&
      (parser.isIdentifier(second) || (!parser.meaningOf(first) && ["*", "&", "<"].includes(second.text)));
    return first.text === ")" || first.text === "..." || isUnknownType || parser.specifiers.declarationAt(1);
  }

  protected override declaratorCore(naming: Naming): c.Declarator {
    const { parser } = this;
    if (naming === "either" && parser.accept("...")) this.isPack = true;
    if (naming !== "named") return super.declaratorCore(naming);
    if (parser.is("[")) return this.bindings();
    const { owner, hasArguments, ownerMeanings } = parser.paths.owner();
    const className = isName(owner) ? owner.at.text : this.className;
    this.className = undefined;
    // The rest of the definition sees the members of its owners.
    if (owner)
      for (const { members } of ownerMeanings.toReversed()) if (members) parser.names.borrow(members);
    const at = parser.token;
    const named = (name: Token, more?: Partial<Declarator>): Declarator => ({
      owner,
      ...declaratorFor(name),
      ...more,
    });
    if (parser.accept("~")) {
      if (parser.paths.name().at.text !== className) fail(at, "a destructor must have the name of its class");
      return named(respelled(at, DESTRUCTOR));
    }
    if (at.text === className && parser.peek().text === "(")
      return named(respelled(parser.advance(), CONSTRUCTOR));
    if (!parser.is("operator")) {
      if (!owner && !hasArguments) return super.declaratorCore(naming);
      return named(parser.identifier(), {
        templateArguments: parser.is("<") ? parser.templates.arguments() : undefined,
      });
    }
    if (parser.peek().kind !== "name") {
      const name = parser.expressions.operatorName();
      return named(name, { templateArguments: parser.is("<") ? parser.templates.arguments() : undefined });
    }
    parser.advance();
    if (parser.is("new") || parser.is("delete")) unsupported(at, "overloading of new and delete");
    return named(respelled(at, CONVERSION), { conversion: this.simpleTypeName() });
  }

  /** `[x, y]`, which names the parts of a variable that itself has no name. */
  private bindings(): Declarator {
    const { parser } = this;
    const at = parser.advance();
    const bindings = parser.expressions.closed(
      parser.commaSeparated(() => parser.identifier()),
      "]",
    );
    return { ...declaratorFor(respelled(at, HIDDEN + bindings[0].text)), bindings };
  }

  override functionSuffix(): Signature {
    const { parser } = this;
    const written = atOldParameters(parser) ? oldParameters(parser) : super.functionSuffix();
    if (written.kind === "old-style-function" && written.names.length > 0)
      fail(written.names[0], `'${written.names[0].text}' is not the name of a type`);
    const signature: Signature =
      written.kind === "function"
        ? written
        : { kind: "function", at: written.at, parameters: [], variadic: false };
    const isConst = this.qualifiers().includes("const");
    if (parser.is("&") || parser.is("&&")) unsupported(parser.token, "'&' after the parameters of a method");
    const isMutable = parser.accept("mutable") !== undefined;
    if (parser.accept("noexcept") ?? parser.accept("throw")) if (parser.is("(")) parser.skipBrackets();
    this.declareParameters(signature);
    const result = parser.accept("->") && this.typeName();
    parser.accept("final");
    const override = parser.accept("override");
    parser.accept("final");
    return { isConst, isMutable, result, override, ...signature };
  }

  override parameter(): Parameter {
    const { parser } = this;
    const { unexpanded } = parser.templates;
    const before = unexpanded.length;
    const outer = this.isPack;
    this.isPack = false;
    const written = super.parameter();
    const packs = this.isPack ? unexpanded.splice(before) : undefined;
    this.isPack = outer;
    return { packs, defaultValue: parser.accept("=") && parser.expressions.assignment(), ...written };
  }
}
