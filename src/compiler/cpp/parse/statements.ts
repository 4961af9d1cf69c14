import { StatementParser } from "../../parse/statements.ts";
import type * as c from "../../parse/syntax.ts";
import { respelled, type Token } from "../../preprocess/token.ts";
import {
  autoAt,
  type Body,
  type Declaration,
  declaratorFor,
  type Expression,
  type Handler,
  HIDDEN,
  type Statement,
} from "../syntax.ts";
import type { CppParser } from "./parser.ts";

/** The brackets after `if`, `while` or `switch`, with what they declare or do before the test. */
interface Heading {
  readonly before: readonly c.Statement[];
  readonly test: c.Expression;
}

const cpp = (node: Statement): c.Statement => node;

export class CppStatementParser extends StatementParser {
  declare protected readonly parser: CppParser;
  /** For each `return` of the present function, the declaration of the variable that it names. */
  private returned = new Set<Token | undefined>();

  functionBody(initialisers: Body["initialisers"]): Body {
    const outer = this.returned;
    const returned: typeof outer = new Set();
    this.returned = returned;
    const at = this.parser.accept("try");
    const block: Body["block"] = at
      ? { kind: "block", at, items: [this.try(at)], end: this.parser.peek(-1) }
      : this.block();
    this.returned = outer;
    return { initialisers, block, returned: returned.size === 1 ? [...returned][0] : undefined };
  }

  protected override blockItem(): c.Statement {
    const { parser } = this;
    const at = parser.token;
    const directive = parser.declarations.directive();
    if (directive) return directive;
    const path = parser.paths.scan(0);
    const isUnknownType = path && path.parts.length > 1 && parser.isIdentifier(parser.peek(path.end));
    if (isUnknownType) return parser.declarations.declaration();
    // A keyword such as `delete` may come before a name, where C's parser would see an unknown type.
    if (
      at.kind === "name" &&
      !parser.isIdentifier() &&
      !parser.specifiers.startAt(at) &&
      !["case", "default"].includes(at.text)
    )
      return parser.nested(() => parser.scoped(() => this.statement()));
    return super.blockItem();
  }

  protected override body(): c.Statement {
    return this.parser.scoped(() => this.blockItem());
  }

  protected override statement(): c.Statement {
    const { parser } = this;
    const at = parser.token;
    if (parser.accept("try")) return this.try(at);
    if (parser.is("return"))
      this.returned.add(parser.peek(2).text === ";" ? parser.meaningOf(parser.peek())?.at : undefined);
    if (parser.accept("switch")) {
      const { before, test: value } = this.heading();
      return this.after(before, { kind: "switch", at, value, body: this.body() });
    }
    if (!parser.is("while") || !parser.specifiers.declarationAt(2)) return super.statement();
    parser.advance();
    const { before, test } = this.heading();
    const branches = [{ at, test, body: this.body() }];
    const body = this.after(before, { kind: "if", at, branches, otherwise: { kind: "break", at } });
    return { kind: "loop", at, testsFirst: true, body };
  }

  protected override ifChain(at: Token): c.Statement {
    const { parser } = this;
    const isPlain = () => parser.is("if") && parser.peek().text === "(" && !this.hasPreamble(1);
    parser.advance();
    const isConstexpr = parser.accept("constexpr");
    const { before, test } = this.heading();
    const branches = [{ at, test, body: this.body() }];
    let hasElse = parser.accept("else");
    for (; hasElse && !isConstexpr && isPlain(); hasElse = parser.accept("else"))
      branches.push({ at: parser.advance(), test: this.condition(), body: this.body() });
    const otherwise = hasElse && this.body();
    return this.after(
      before,
      isConstexpr
        ? cpp({ kind: "dialect", form: "if-constexpr", ...branches[0], otherwise })
        : { kind: "if", at, branches, otherwise },
    );
  }

  private after(before: readonly c.Statement[], statement: c.Statement): c.Statement {
    if (before.length === 0) return statement;
    return { kind: "block", at: statement.at, end: this.parser.peek(-1), items: [...before, statement] };
  }

  private hasPreamble(opening: number): boolean {
    return this.parser.specifiers.declarationAt(opening + 1) || this.separatorIn(opening) === ";";
  }

  /** The first `;`, `:` or `?` directly inside the brackets that open at `opening`, or else what closes them. */
  private separatorIn(opening: number): string {
    const { parser } = this;
    for (let ahead = opening + 1; ; ) {
      const { kind, text } = parser.peek(ahead);
      if (kind === "end" || [";", ":", "?", ")", "}"].includes(text)) return text;
      const isOpening = text === "(" || text === "[" || (text === "{" && parser.peek(ahead - 1).text !== ")");
      if (text === "{" && !isOpening) return text;
      ahead = isOpening ? parser.afterBrackets(ahead) : ahead + 1;
    }
  }

  private heading(): Heading {
    const { parser } = this;
    const { specifiers, declarations, expressions } = parser;
    const hasStart =
      parser.is("(") && this.separatorIn(0) === ";" && parser.peek(parser.afterBrackets() - 2).text !== ";";
    parser.expect("(");
    const before = hasStart ? [this.blockItem()] : [];
    if (!specifiers.declarationAt(0)) return { before, test: expressions.closed(expressions.expression()) };
    const written = specifiers.list();
    const declared = expressions.closed(declarations.initialised(written));
    const declaration: Declaration = {
      kind: "declaration",
      at: written.at,
      specifiers: written,
      declarators: [declared],
    };
    return { before: [...before, declaration], test: { kind: "name", at: declared.declarator.name } };
  }

  private try(at: Token): c.Statement {
    const { parser } = this;
    const body = this.block();
    const handlers: Handler[] = [];
    do {
      parser.expect("catch");
      parser.expect("(");
      parser.scoped(() => {
        const parameter = parser.accept("...") ? undefined : parser.declarations.parameter();
        parser.expect(")");
        handlers.push({ parameter, body: this.block() });
      });
    } while (parser.is("catch"));
    return cpp({ kind: "dialect", form: "try", at, body, handlers });
  }

  protected override forLoop(at: Token): c.Statement {
    if (this.separatorIn(0) === ":") return this.rangeFor(at);
    const loop = super.forLoop(at);
    for (const name of this.parser.names.own.keys()) this.parser.reused.loopVariables.add(name);
    return loop;
  }

  /** Becomes `for (auto &&range = …, cursor = begin, end = end; cursor != end; ++cursor) { item = *cursor; … }`. */
  private rangeFor(at: Token): c.Statement {
    const { parser } = this;
    parser.expect("(");
    const specifiers = parser.specifiers.list();
    const declarator = parser.declarations.namedDeclarator();
    parser.expect(":");
    const walked = parser.expressions.closed(parser.expressions.assignment());
    parser.declarations.declare(specifiers, declarator);
    const body = this.body();

    const token = (text: string): Token => respelled(walked.at, text);
    const [range, cursor, end] = ["range", "cursor", "end"].map(
      (name): c.Expression => ({ kind: "name", at: token(HIDDEN + name) }),
    );
    const bound = (form: "begin" | "end"): Expression => ({ kind: "dialect", form, at: walked.at, range });
    const item: c.Declaration = {
      kind: "declaration",
      at,
      specifiers,
      declarators: [{ declarator, initialiser: { kind: "prefix", at: token("*"), operand: cursor } }],
    };
    const reference: c.Derivation = { kind: "pointer", at: token("&&"), qualifiers: [] };
    return {
      kind: "loop",
      at,
      testsFirst: true,
      start: {
        kind: "declaration",
        at,
        specifiers: autoAt(at),
        declarators: [
          { declarator: declaratorFor(range.at, reference), initialiser: walked },
          { declarator: declaratorFor(cursor.at), initialiser: bound("begin") },
          { declarator: declaratorFor(end.at), initialiser: bound("end") },
        ],
      },
      test: { kind: "binary", at: token("!="), left: cursor, right: end },
      step: { kind: "prefix", at: token("++"), operand: cursor },
      body: { kind: "block", at, end: parser.peek(-1), items: [item, body] },
    };
  }
}
