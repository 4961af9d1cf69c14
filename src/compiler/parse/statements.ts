import { InputError } from "../../input/diagnostics.ts";
import { nearestName } from "../../input/suggest.ts";
import { didYouMean } from "../hints/name-hints.ts";
import { fail, type Token } from "../preprocess/token.ts";
import { STATEMENT_WORDS } from "./keywords.ts";
import type { Parser } from "./parser.ts";
import type { Block, Expression, Label, Statement } from "./syntax.ts";

export class StatementParser {
  constructor(protected readonly parser: Parser) {}

  block(): Block {
    const { parser } = this;
    const at = parser.expect("{");
    const items: Statement[] = [];
    parser.scoped(() => {
      while (parser.insideBraces(at)) items.push(this.blockItem());
    });
    return { kind: "block", at, end: parser.peek(-1), items };
  }

  protected blockItem(): Statement {
    const { parser } = this;
    const at = parser.token;
    const labels = this.labels();
    if (labels.length > 0)
      return { kind: "labelled", at, labels, body: parser.is("}") ? undefined : this.blockItem() };
    if (parser.specifiers.startAt(at)) return parser.declarations.inBlock();
    // Two names in a row can only be a declaration, unless a line break between them hints at a lost ';'.
    const isAssembly = /^_?asm$/.test(at.text) && ["(", "{", "volatile"].includes(parser.peek().text);
    if (isAssembly || (parser.isIdentifier(parser.peek()) && parser.peek().line === at.line)) {
      parser.specifiers.rejectUnknownType();
    }
    // In C99, an `if`, a `switch` and a loop are blocks even without braces.
    return parser.nested(() => parser.scoped(() => this.statement()));
  }

  /** The statement that an `if`, a `switch` or a loop governs. */
  protected body(): Statement {
    const item = this.blockItem();
    if (item.kind === "declaration") fail(item.at, "a declaration here needs braces { } around it");
    return item;
  }

  protected labels(): Label[] {
    const { parser } = this;
    const labels: Label[] = [];
    for (;;) {
      const at = parser.token;
      if (parser.accept("case")) labels.push(this.caseLabel(at));
      else if (parser.accept("default")) labels.push({ kind: "default", at });
      else if (parser.isIdentifier() && parser.peek().text === ":")
        labels.push({ kind: "named", at: parser.advance() });
      else return labels;
      parser.expect(":");
    }
  }

  private caseLabel(at: Token): Label {
    const { parser } = this;
    const value = parser.expressions.conditional();
    return { kind: "case", at, value, last: parser.accept("...") && parser.expressions.conditional() };
  }

  protected statement(): Statement {
    const { parser } = this;
    const at = parser.token;
    if (parser.is("{")) return this.block();
    if (parser.is("if")) return this.ifChain(at);
    if (parser.is("else"))
      fail(at, "this 'else' has no 'if'; look for a stray ';' or missing braces before it");
    if (parser.accept("for")) return this.forLoop(at);
    if (parser.accept("while"))
      return { kind: "loop", at, testsFirst: true, test: this.condition(), body: this.body() };
    if (parser.accept("switch")) return { kind: "switch", at, value: this.condition(), body: this.body() };
    if (parser.accept("return")) return { kind: "return", at, value: this.expressionUpTo(";") };
    if (parser.accept("do")) {
      const body = this.body();
      parser.expect("while");
      return this.ended({ kind: "loop", at, testsFirst: false, body, test: this.condition() });
    }
    if (parser.is("goto") && parser.peek().text === "*")
      fail(at, "Flyback's C compiler does not support a goto through a pointer; use a switch");
    if (parser.accept("goto"))
      return this.ended({ kind: "goto", at, label: parser.identifier("the name of a label") });
    if (parser.accept("break")) return this.ended({ kind: "break", at });
    if (parser.accept("continue")) return this.ended({ kind: "continue", at });
    return this.expressionStatement(at);
  }

  /** `While (n) {` and `fro (i = 0; …` read as calls, up to the point where they make no sense. */
  private expressionStatement(at: Token): Statement {
    const opensBracket = at.kind === "name" && this.parser.peek().text === "(";
    try {
      return { kind: "expression", at, value: this.expressionUpTo(";") };
    } catch (error) {
      const mayBeKeyword = error instanceof InputError && (opensBracket || this.parser.peek(-1) === at);
      const meant =
        mayBeKeyword && !this.parser.knownNames().has(at.text) && nearestName(at.text, STATEMENT_WORDS);
      if (meant) fail(at, `'${at.text}' does not begin a statement${didYouMean(at.text, meant)}`);
      throw error;
    }
  }

  protected ifChain(at: Token): Statement {
    const { parser } = this;
    const branches = [];
    do {
      branches.push({ at: parser.advance(), test: this.condition(), body: this.body() });
      if (!parser.accept("else")) return { kind: "if", at, branches };
    } while (parser.is("if"));
    return { kind: "if", at, branches, otherwise: this.body() };
  }

  protected forLoop(at: Token): Statement {
    const { parser } = this;
    parser.expect("(");
    const start: Statement = parser.specifiers.startAt(parser.token)
      ? parser.declarations.declaration()
      : { kind: "expression", at: parser.token, value: this.expressionUpTo(";") };
    const test = this.expressionUpTo(";");
    return {
      kind: "loop",
      at,
      testsFirst: true,
      start,
      test,
      step: this.expressionUpTo(")"),
      body: this.body(),
    };
  }

  protected condition(): Expression {
    const { expressions } = this.parser;
    this.parser.expect("(");
    return expressions.closed(expressions.expression());
  }

  protected expressionUpTo(closing: string): Expression | undefined {
    const { expressions } = this.parser;
    return expressions.closed(this.parser.is(closing) ? undefined : expressions.expression(), closing);
  }

  private ended(statement: Statement): Statement {
    return this.parser.expressions.closed(statement, ";");
  }
}
