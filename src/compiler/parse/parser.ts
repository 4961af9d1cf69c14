import { DepthGuard, fail, type Token } from "../preprocess/token.ts";
import { DeclarationParser, MISPLACED_FUNCTION } from "./declarations.ts";
import { ExpressionParser } from "./expressions.ts";
import { KEYWORDS, UNSUPPORTED } from "./keywords.ts";
import { SpecifierParser } from "./specifiers.ts";
import { StatementParser } from "./statements.ts";
import type { Declaration, FunctionDefinition, TranslationUnit } from "./syntax.ts";

/**
 * Recursive descent. This class holds the cursor and the one thing that C's grammar must know about names:
 * which of them are types. The grammar is in four parts, any of which a dialect may replace with a subclass.
 */
export class Parser {
  readonly specifiers = new SpecifierParser(this);
  readonly declarations = new DeclarationParser(this);
  readonly expressions = new ExpressionParser(this);
  readonly statements = new StatementParser(this);
  private readonly nesting = new DepthGuard();
  protected scopes = [new Map([["__builtin_va_list", true]])];
  protected index = 0;
  /** Only in a whole unit of C, and not where a dialect uses this grammar. */
  allowsNestedFunctions = false;
  /** If braces are left open, the first function that seems to be inside another shows where. */
  firstNestedFunction?: Token;

  constructor(protected tokens: readonly Token[]) {}

  translationUnit(): TranslationUnit {
    const items: (Declaration | FunctionDefinition)[] = [];
    this.allowsNestedFunctions = true;
    while (this.token.kind !== "end") {
      if (this.is("}")) fail(this.token, "this '}' has no '{' to close");
      this.firstNestedFunction = undefined;
      if (!this.accept(";")) items.push(this.declarations.external());
    }
    return items;
  }

  get token(): Token {
    return this.tokens[this.index];
  }

  peek(ahead = 1): Token {
    const { tokens } = this;
    const index = this.index + ahead;
    return tokens[index < tokens.length ? index : tokens.length - 1];
  }

  advance(): Token {
    const { token } = this;
    if (token.kind !== "end") this.index++;
    return token;
  }

  is(text: string): boolean {
    return this.tokens[this.index].text === text;
  }

  accept(text: string): Token | undefined {
    return this.tokens[this.index].text === text ? this.advance() : undefined;
  }

  /** What is missing belongs after the previous token, which may be on an earlier line. */
  expect(text: string): Token {
    if (this.is(text)) return this.advance();
    const previous = this.peek(-1);
    if (previous.line === this.token.line || previous.source !== this.token.source)
      this.expected(`'${text}'`);
    fail(
      { ...previous, column: previous.column + previous.text.length },
      `expected '${text}' after '${brief(previous)}'`,
    );
  }

  expected(what: string): never {
    const { token } = this;
    const feature = UNSUPPORTED.get(token.text);
    if (feature) fail(token, `Flyback's C compiler does not support ${feature}`);
    fail(
      token,
      `expected ${what} ${token.kind === "end" ? "at the end of the file" : `before '${brief(token)}'`}`,
    );
  }

  /** False once the `}` that matches `opening` has been taken. */
  insideBraces(opening: Token): boolean {
    if (this.token.kind === "end") {
      if (this.firstNestedFunction) fail(this.firstNestedFunction, MISPLACED_FUNCTION);
      fail(opening, "this '{' is never closed with '}'");
    }
    return !this.accept("}");
  }

  isIdentifier(token = this.token): boolean {
    return token.kind === "name" && !KEYWORDS.has(token.text);
  }

  identifier(what = "a name"): Token {
    return this.isIdentifier() ? this.advance() : this.expected(what);
  }

  commaSeparated<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }

  /** The items up to a closing brace, before which a comma is allowed. */
  bracedList<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.is("}")) {
      items.push(item());
      if (!this.accept(",")) break;
    }
    this.expect("}");
    return items;
  }

  nested<Result>(parse: () => Result): Result {
    return this.nesting.within(this.token, parse);
  }

  scoped<Result>(parse: () => Result): Result {
    this.scopes.push(new Map());
    const result = parse();
    this.scopes.pop();
    return result;
  }

  declare(name: Token, isType: boolean): void {
    this.scopes[this.scopes.length - 1].set(name.text, isType);
  }

  /** Whether each name in scope is a type. */
  knownNames(): ReadonlyMap<string, boolean> {
    return new Map(this.scopes.flatMap((scope) => [...scope]));
  }

  isTypeName({ text }: Token): boolean {
    return this.scopes.findLast((scope) => scope.has(text))?.get(text) ?? false;
  }
}

const brief = ({ text }: Token): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);
