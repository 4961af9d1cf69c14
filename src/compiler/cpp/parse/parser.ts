import { Parser } from "../../parse/parser.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Item } from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import { ClassParser } from "./classes.ts";
import { CppDeclarationParser } from "./declarations.ts";
import { CppExpressionParser } from "./expressions.ts";
import { LambdaParser } from "./lambdas.ts";
import { type Meaning, Names } from "./names.ts";
import { NamespaceParser } from "./namespaces.ts";
import { PathParser } from "./paths.ts";
import { ReusedNames } from "./reused-names.ts";
import { CppSpecifierParser } from "./specifiers.ts";
import { CppStatementParser } from "./statements.ts";
import { TemplateParser } from "./templates.ts";

const KEYWORDS = new Set(
  `bool catch class const_cast constexpr decltype delete dynamic_cast explicit false friend mutable namespace new
  nullptr operator private protected public reinterpret_cast static_assert static_cast template this throw true try
  typeid typename using virtual`.split(/\s+/),
);

const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The library's names are in a scope around the program's, which is therefore free to reuse them. */
export class CppParser extends Parser {
  override readonly specifiers: CppSpecifierParser = new CppSpecifierParser(this);
  override readonly declarations: CppDeclarationParser = new CppDeclarationParser(this);
  override readonly expressions: CppExpressionParser = new CppExpressionParser(this);
  override readonly statements: CppStatementParser = new CppStatementParser(this);
  readonly classes = new ClassParser(this);
  readonly lambdas = new LambdaParser(this);
  readonly namespaces = new NamespaceParser(this);
  readonly paths = new PathParser(this);
  readonly reused = new ReusedNames(this, this.tokens);
  readonly templates = new TemplateParser(this);

  readonly library = new Names();
  readonly file = new Names();
  /** The scopes around the present token, outermost first. */
  open: Names[] = [];

  items(): Item[] {
    this.library.own.set("__builtin_va_list", { kind: "type" });
    const items: Item[] = [];
    while (this.token.kind !== "end") {
      this.open = this.token.source.isSystemHeader ? [this.library] : [this.library, this.file];
      this.reused.loopVariables.clear();
      if (this.is("}")) fail(this.token, "this '}' has no '{' to close");
      items.push(...this.namespaces.member());
    }
    return items;
  }

  override isIdentifier(token = this.token): boolean {
    return super.isIdentifier(token) && !KEYWORDS.has(token.text);
  }

  override isTypeName(token: Token): boolean {
    return (token === this.token ? this.meaningAt(0) : this.meaningOf(token))?.kind === "type";
  }

  /** Unlike `meaningOf`, this also goes by what follows the name. */
  meaningAt(ahead: number, accepts?: (meaning: Meaning) => boolean): Meaning | undefined {
    const meaning = this.meaningOf(this.peek(ahead), accepts);
    const isLibraryType = meaning?.kind === "type" && meaning.at?.source.isSystemHeader;
    return isLibraryType && this.reused.includes(ahead) ? { kind: "value" } : meaning;
  }

  meaningOf({ text }: Token, accepts?: (meaning: Meaning) => boolean): Meaning | undefined {
    const plain = withoutStd(text);
    if (plain !== text) return this.library.find(plain) ?? this.file.find(plain);
    for (let depth = this.open.length - 1; depth >= 0; depth--) {
      const meaning = this.open[depth].find(text);
      if (meaning && (!accepts || accepts(meaning))) return meaning;
    }
    return undefined;
  }

  override knownNames(): ReadonlyMap<string, boolean> {
    return new Map(
      this.open.flatMap(({ own }) => Array.from(own, ([name, { kind }]) => [name, kind === "type"] as const)),
    );
  }

  override declare(name: Token, isType: boolean): void {
    const earlier = this.names.own.get(name.text);
    // A function does not hide the templates that it overloads, nor `typedef struct A A` the members of the class.
    if (earlier?.kind === (isType ? "type" : "value")) return;
    this.define(name, { kind: isType ? "type" : "value" });
  }

  define(name: Token, { kind, template, isPack, members }: Meaning, names = this.names): void {
    names.own.set(name.text, { kind, at: name, template, isPack, members });
  }

  /** Those of the innermost scope. */
  get names(): Names {
    return this.open[this.open.length - 1];
  }

  override scoped<Result>(parse: () => Result): Result {
    return this.within(new Names(), parse);
  }

  within<Result>(names: Names, parse: () => Result): Result {
    this.open.push(names);
    const result = parse();
    this.open.pop();
    return result;
  }

  /** Gives a function that parses in the present scopes when it is first called: from here, or else other tokens. */
  postponed<Result>(parse: () => Result, otherTokens?: () => readonly Token[]): () => Result {
    const start = { tokens: this.tokens, index: this.index, open: this.open.slice() };
    let result: Result | undefined;
    return () => {
      if (result) return result;
      const { tokens, index, open } = this;
      this.moveTo(otherTokens?.() ?? start.tokens, otherTokens ? 0 : start.index, start.open);
      result = parse();
      this.moveTo(tokens, index, open);
      return result;
    };
  }

  private moveTo(tokens: readonly Token[], index: number, open: Names[]): void {
    this.tokens = tokens;
    this.index = index;
    this.open = open;
  }

  /** How far ahead the bracket at `ahead` has been closed. */
  afterBrackets(ahead = 0): number {
    const opening = this.peek(ahead);
    const closing = CLOSING[opening.text];
    let end = ahead + 1;
    for (let depth = 1; depth > 0; ) {
      const { kind, text } = this.peek(end++);
      if (kind === "end") fail(opening, `this '${opening.text}' is never closed with '${closing}'`);
      if (text === opening.text) depth++;
      else if (text === closing) depth--;
    }
    return end;
  }

  skipBrackets(): void {
    this.index += this.afterBrackets();
  }
}
