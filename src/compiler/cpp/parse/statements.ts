import { StatementParser } from "../../parse/statements.ts";
import type * as c from "../../parse/syntax.ts";
import type { Token } from "../../preprocess/token.ts";
import { type Expression, specifiersFor } from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppParser } from "./parser.ts";

/** The compiler's own variables begin with this, so that neither the program nor a debugger sees them. */
export const HIDDEN = "#";

export class CppStatementParser extends StatementParser {
  declare protected readonly parser: CppParser;

  protected override blockItem(): c.Statement {
    const { parser } = this;
    const at = parser.token;
    if (parser.is("using")) return parser.declarations.using() ?? { kind: "expression", at };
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

  protected override condition(): c.Expression {
    const { parser } = this;
    if (parser.is("(") && parser.specifiers.declarationAt(1))
      unsupported(parser.peek(), "declarations inside a condition");
    return super.condition();
  }

  protected override forLoop(at: Token): c.Statement {
    return this.atRangeFor() ? this.rangeFor(at) : super.forLoop(at);
  }

  private atRangeFor(): boolean {
    for (let ahead = 1; ; ahead++) {
      const { kind, text } = this.parser.peek(ahead);
      if (text === ":") return true;
      if (kind === "end" || [";", "=", "?", ")"].includes(text)) return false;
    }
  }

  /** Becomes `for (auto &range = …, cursor = begin, end = end; cursor != end; ++cursor) { item = *cursor; … }`. */
  private rangeFor(at: Token): c.Statement {
    const { parser } = this;
    parser.expect("(");
    const specifiers = parser.specifiers.list();
    const declarator = parser.declarations.namedDeclarator();
    parser.declare(declarator.name, false);
    parser.expect(":");
    const walked = parser.expressions.closed(parser.expressions.assignment());
    const body = this.body();

    const token = (text: string): Token => ({ ...walked.at, text });
    const [range, cursor, end] = ["range", "cursor", "end"].map(
      (name): c.Expression => ({ kind: "name", at: token(HIDDEN + name) }),
    );
    const hidden = (
      { at: name }: c.Expression,
      initialiser: c.Expression,
      derivations: c.Derivation[] = [],
    ) => ({
      declarator: { at: name, name, derivations, attributes: [] },
      initialiser,
    });
    const bound = (form: "begin" | "end"): Expression => ({ kind: "dialect", form, at: walked.at, range });
    const item: c.Declaration = {
      kind: "declaration",
      at,
      specifiers,
      declarators: [{ declarator, initialiser: { kind: "prefix", at: token("*"), operand: cursor } }],
    };
    return {
      kind: "loop",
      at,
      testsFirst: true,
      start: {
        kind: "declaration",
        at,
        specifiers: specifiersFor({ kind: "dialect", form: "auto", at }),
        declarators: [
          hidden(range, walked, [{ kind: "pointer", at: token("&"), qualifiers: [] }]),
          hidden(cursor, bound("begin")),
          hidden(end, bound("end")),
        ],
      },
      test: { kind: "binary", at: token("!="), left: cursor, right: end },
      step: { kind: "prefix", at: token("++"), operand: cursor },
      body: { kind: "block", at, end: parser.peek(-1), items: [item, body] },
    };
  }
}
