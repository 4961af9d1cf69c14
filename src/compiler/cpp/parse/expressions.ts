import { ExpressionParser } from "../../parse/expressions.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Expression, NamedType } from "../syntax.ts";
import { rejectUnsupportedName, unsupported } from "../unsupported.ts";
import type { CppParser } from "./parser.ts";
import { isTypeWord } from "./specifiers.ts";

const CASTS = new Set(["static_cast", "const_cast", "reinterpret_cast"]);
const WORDS = ["this", "true", "false", "nullptr"] as const;

const cpp = (node: Expression): c.Expression => node;

export class CppExpressionParser extends ExpressionParser {
  declare protected readonly parser: CppParser;

  override assignment(): c.Expression {
    const { parser } = this;
    if (!parser.is("{")) return super.assignment();
    return cpp({
      kind: "dialect",
      form: "braces",
      at: parser.token,
      list: parser.declarations.initialiserList(),
    });
  }

  /** `operator +` as one name. */
  operatorName(): Token {
    const { parser } = this;
    const at = parser.advance();
    if (parser.token.kind !== "punctuator") parser.expected("an operator");
    let { text } = parser.advance();
    if (text === "(" || text === "[") text += parser.expect(text === "(" ? ")" : "]").text;
    return { ...at, text: `operator${text}` };
  }

  protected override unary(): c.Expression {
    const { parser } = this;
    const at = parser.token;
    if (parser.accept("new")) return parser.nested(() => this.new(at));
    if (!parser.accept("delete")) return super.unary();
    const isArray = parser.accept("[") !== undefined;
    // Turbo C++ takes a count here, and ignores it.
    if (isArray) this.closed(parser.is("]") || this.expression(), "]");
    return cpp({ kind: "dialect", form: "delete", at, isArray, operand: parser.nested(() => this.unary()) });
  }

  private new(at: Token): c.Expression {
    const { parser } = this;
    const bracketed = this.parenthesisedType();
    const place = !bracketed && parser.accept("(") ? this.closed(this.expression()) : undefined;
    const { specifiers, declarator } = bracketed ?? parser.declarations.simpleTypeName();
    const count = parser.accept("[") && this.closed(this.expression(), "]");
    const rows: c.Derivation[] = [];
    while (parser.is("["))
      rows.push({ kind: "array", at: parser.advance(), length: this.closed(this.expression(), "]") });
    const type = {
      specifiers,
      declarator: { ...declarator, derivations: [...rows, ...declarator.derivations] },
    };
    return cpp({
      kind: "dialect",
      form: "new",
      at,
      type,
      place,
      count,
      initialiser: parser.declarations.directInitialiser(),
    });
  }

  protected override memberAccess(at: Token, object: c.Expression): c.Expression {
    const { parser } = this;
    if (parser.is("*")) unsupported(at, "pointers to members");
    const owner = parser.peek().text === "::" ? this.owner() : undefined;
    const name = parser.is("operator") ? this.operatorName() : parser.identifier("the name of a member");
    const access = { kind: "member", at, object, name } as const;
    return owner ? cpp({ kind: "dialect", form: "member", at, access, owner }) : access;
  }

  private owner(): NamedType {
    return this.closed(this.parser.specifiers.namedType(), "::");
  }

  protected override primary(): c.Expression {
    const { parser } = this;
    const { specifiers, declarations, token: at } = parser;
    const word = WORDS.find((text) => parser.accept(text));
    if (word) return cpp({ kind: "dialect", form: word, at });
    if (parser.is("[")) unsupported(at, "lambdas");
    if (parser.is("operator")) return { kind: "name", at: this.operatorName() };
    if (parser.accept("::"))
      return cpp({ kind: "dialect", form: "name", at: parser.identifier(), owner: "file" });
    if (CASTS.has(at.text)) {
      parser.advance();
      const type = specifiers.typeArguments()?.[0] ?? parser.expected("a type in < >");
      parser.expect("(");
      return { kind: "cast", at, type, operand: this.closed(this.expression()) };
    }
    if (specifiers.atOwner()) {
      const owner = this.owner();
      return cpp({
        kind: "dialect",
        form: "name",
        owner,
        at: parser.is("operator") ? this.operatorName() : parser.identifier(),
      });
    }
    if (isTypeWord(at.text) || specifiers.endOfNamedType(0) !== undefined) {
      const type = specifiers.list();
      const initialiser =
        declarations.directInitialiser() ?? fail(at, `'${at.text}' is a type, but a value is needed here`);
      return cpp({ kind: "dialect", form: "construct", at, type, initialiser });
    }
    if (!parser.isIdentifier()) return super.primary();
    const next = parser.peek().text;
    const hasTypeArguments = next === "<" && specifiers.declarationAt(2);
    if ((hasTypeArguments || next === "::") && !parser.isDeclared(at)) rejectUnsupportedName(at);
    if (next === "::") fail(at, `'${at.text}' is not the name of a class`);
    if (!hasTypeArguments) return super.primary();
    return cpp({
      kind: "dialect",
      form: "name",
      at: parser.advance(),
      typeArguments: specifiers.typeArguments(),
    });
  }
}
