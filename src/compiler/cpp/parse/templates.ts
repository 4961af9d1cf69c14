import { fail, type Token } from "../../preprocess/token.ts";
import type { Directive, Template, TemplateArgument, TemplateParameter } from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import { type Meaning, Names } from "./names.ts";
import type { CppParser } from "./parser.ts";

const LONGEST_ARGUMENTS = 1_000;
const NEVER_IN_ARGUMENTS = new Set([";", ")", "]", "}"]);

export class TemplateParser {
  /** The names of packs that have been read, and that no `...` has followed yet. */
  readonly unexpanded: Token[] = [];
  /** Each `>` that ends a list of arguments, and so is no operator. */
  readonly closers = new Set<Token>();
  private readonly parameterScopes = new Set<Names>();
  /** Set between the two halves of a `>>` that closes two lists. */
  private halfClosed = false;

  constructor(private readonly parser: CppParser) {}

  declaration(className?: string): Template | Directive {
    const { parser } = this;
    const at = parser.advance();
    if (!parser.is("<")) {
      const declaration = parser.scoped(() => parser.declarations.declaration());
      return { kind: "dialect", form: "instantiation", at, declaration };
    }
    const names = new Names();
    this.parameterScopes.add(names);
    return parser.within(names, () => {
      const parameters = this.bracketed(() => this.parameter());
      const item = parser.declarations.item(className);
      if (item.kind === "dialect") fail(item.at, "this cannot be a template");
      return { kind: "template", at, parameters, item };
    });
  }

  /** Declares a name that is a template's if it follows `template <…>`. */
  declare(name: Token, meaning: Meaning): void {
    const { parser } = this;
    const home = this.home;
    if (home !== parser.names) parser.define(name, { ...meaning, template: "always" }, home);
    else if (meaning.members) parser.define(name, meaning);
    else parser.declare(name, meaning.kind === "type");
  }

  /** The scope in which a declaration here puts its name. */
  get home(): Names {
    return this.parser.open.findLast((names) => !this.parameterScopes.has(names)) ?? this.parser.names;
  }

  private parameter(): TemplateParameter {
    const { parser } = this;
    const at = parser.token;
    if (parser.is("template")) unsupported(at, "templates as parameters of templates");
    const isType = parser.is("class") || (parser.is("typename") && parser.paths.scan(0)?.parts.length !== 2);
    if (isType) parser.advance();
    const valueType = isType ? undefined : parser.declarations.simpleTypeName();
    const isPack = parser.accept("...") !== undefined;
    const name = parser.isIdentifier() ? parser.advance() : { ...at, text: `(${at.line}:${at.column})` };
    parser.define(name, { kind: isType ? "type" : "value", isPack });
    return { name, valueType, isPack, otherwise: parser.accept("=") && this.argument() };
  }

  arguments(): TemplateArgument[] {
    return this.bracketed(() => {
      const before = this.unexpanded.length;
      const argument = this.argument();
      return { packs: this.packsSince(before), ...argument };
    });
  }

  /** If a `...` follows, the packs that have been read since `unexpanded` had this length. */
  packsSince(before: number): Token[] | undefined {
    const isExpanded = this.unexpanded.length > before && this.parser.accept("...");
    return isExpanded ? this.unexpanded.splice(before) : undefined;
  }

  private argument(): TemplateArgument {
    const { parser } = this;
    const end = parser.paths.endOfType(0);
    const isType = end === undefined ? parser.specifiers.atKeyword(0) : parser.peek(end).text !== "{";
    return isType ? { type: parser.declarations.typeName() } : { value: parser.expressions.conditional() };
  }

  private bracketed<Item>(item: () => Item): Item[] {
    const { parser } = this;
    this.afterArguments(0);
    parser.expect("<");
    const items = parser.nested(() => (parser.is(">") || parser.is(">>") ? [] : parser.commaSeparated(item)));
    if (!parser.is(">>")) parser.expect(">");
    else {
      if (this.halfClosed) parser.advance();
      this.halfClosed = !this.halfClosed;
    }
    return items;
  }

  /** How far ahead the `<` at `ahead` has been closed, if it is. A `>>` that also closes an outer list is left to that. */
  afterArguments(ahead: number): number | undefined {
    const { parser } = this;
    for (let end = ahead + 1, depth = 1; end - ahead < LONGEST_ARGUMENTS; ) {
      const token = parser.peek(end);
      const { kind, text } = token;
      if (kind === "end" || NEVER_IN_ARGUMENTS.has(text)) return undefined;
      if (text === "<" && this.mayBeTemplate(parser.peek(end - 1))) depth++;
      else if (text === ">" || text === ">>") depth -= text.length;
      if (depth <= 0) {
        if (ahead === 0) this.closers.add(token);
        return depth < 0 ? end : end + 1;
      }
      end = text === "(" || text === "[" || text === "{" ? parser.afterBrackets(end) : end + 1;
    }
    return undefined;
  }

  private mayBeTemplate(token: Token): boolean {
    const meaning = token.kind === "name" && this.parser.meaningOf(token);
    return meaning !== false && (meaning?.kind !== "value" || meaning.template !== undefined);
  }
}
