import { Parser } from "../../parse/parser.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Item } from "../syntax.ts";
import { UNSUPPORTED_KEYWORDS, unsupported, withoutStd } from "../unsupported.ts";
import { CppDeclarationParser } from "./declarations.ts";
import { CppExpressionParser } from "./expressions.ts";
import { CppSpecifierParser } from "./specifiers.ts";
import { CppStatementParser } from "./statements.ts";

/** Whether each name of a scope is a type. */
export type Names = Map<string, boolean>;

const KEYWORDS = new Set([
  ...UNSUPPORTED_KEYWORDS.keys(),
  ..."bool class constexpr delete explicit false friend mutable new nullptr operator private protected public".split(
    " ",
  ),
  ..."template this true typename using virtual static_cast const_cast reinterpret_cast".split(" "),
]);

/** The library's names are in a scope around the program's, which is therefore free to reuse them. */
export class CppParser extends Parser {
  override readonly specifiers: CppSpecifierParser = new CppSpecifierParser(this);
  override readonly declarations: CppDeclarationParser = new CppDeclarationParser(this);
  override readonly expressions: CppExpressionParser = new CppExpressionParser(this);
  override readonly statements: CppStatementParser = new CppStatementParser(this);

  /** The members of each class, by its name. */
  readonly classes = new Map<string, Names>();
  private readonly library: Names = this.scopes[0];
  private readonly file: Names = new Map();
  private readonly templates = new Map<Names, Set<string>>();

  items(): Item[] {
    const items: Item[] = [];
    const linkageBlocks: Token[] = [];
    while (this.token.kind !== "end") {
      this.scopes = this.token.source.isSystemHeader ? [this.library] : [this.library, this.file];
      if (this.is("extern") && this.peek().kind === "string") {
        this.index += 2;
        if (this.is("{")) linkageBlocks.push(this.advance());
      } else if (this.is("}")) {
        if (!linkageBlocks.pop()) fail(this.token, "this '}' has no '{' to close");
        this.advance();
      } else if (!this.accept(";")) {
        const item = this.declarations.item();
        if (item) items.push(item);
        this.declarations.parseWaitingBodies();
      }
    }
    if (linkageBlocks.length > 0) this.insideBraces(linkageBlocks[0]);
    return items;
  }

  override expected(what: string): never {
    const feature = UNSUPPORTED_KEYWORDS.get(this.token.text);
    return feature ? unsupported(this.token, feature) : super.expected(what);
  }

  override isIdentifier(token = this.token): boolean {
    return super.isIdentifier(token) && !KEYWORDS.has(token.text);
  }

  override isTypeName(token: Token): boolean {
    return this.scopeOf(token)?.get(withoutStd(token.text)) ?? false;
  }

  isDeclared(token: Token): boolean {
    return this.scopeOf(token) !== undefined;
  }

  isTemplate(token: Token): boolean {
    const scope = this.scopeOf(token);
    return (scope && this.templates.get(scope)?.has(withoutStd(token.text))) ?? false;
  }

  declareTemplate(name: Token): void {
    const { names } = this;
    names.set(name.text, true);
    this.templates.set(names, (this.templates.get(names) ?? new Set<string>()).add(name.text));
  }

  /** Those of the innermost scope. */
  get names(): Names {
    return this.scopes[this.scopes.length - 1];
  }

  within<Result>(names: Names, parse: () => Result): Result {
    this.scopes.push(names);
    const result = parse();
    this.scopes.pop();
    return result;
  }

  /** Gives a function that parses from here, in the present scopes, when it is first called. */
  postponed<Result>(parse: () => Result): () => Result {
    const start = { index: this.index, scopes: [...this.scopes] };
    let result: Result | undefined;
    return () => {
      if (result) return result;
      const { index, scopes } = this;
      Object.assign(this, start);
      result = parse();
      Object.assign(this, { index, scopes });
      return result;
    };
  }

  /** Steps over a bracket and all that it holds. */
  skipBrackets(): void {
    const opening = this.advance();
    const closing = opening.text === "{" ? "}" : ")";
    for (let depth = 1; depth > 0; ) {
      const { kind, text } = this.advance();
      if (kind === "end") fail(opening, `this '${opening.text}' is never closed with '${closing}'`);
      if (text === opening.text) depth++;
      else if (text === closing) depth--;
    }
  }

  private scopeOf({ text }: Token): Names | undefined {
    const plain = withoutStd(text);
    if (plain !== text) return this.library.has(plain) ? this.library : undefined;
    return this.scopes.findLast((scope) => scope.has(text));
  }
}
