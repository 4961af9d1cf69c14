import { fail, PRECEDENCE, type Token } from "../preprocess/token.ts";
import type { Parser } from "./parser.ts";
import type { Expression, TypeName } from "./syntax.ts";

const ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
const PREFIXES = new Set("++ -- & * + - ~ !".split(" "));

export class ExpressionParser {
  constructor(protected readonly parser: Parser) {}

  expression(): Expression {
    const at = this.parser.token;
    const operands = this.parser.commaSeparated(() => this.assignment());
    return operands.length === 1 ? operands[0] : { kind: "comma", at, operands };
  }

  assignment(): Expression {
    const { parser } = this;
    return parser.nested(() => {
      const left = this.conditional();
      if (!ASSIGNMENTS.has(parser.token.text)) return left;
      return { kind: "assign", at: parser.advance(), left, right: this.assignment() };
    });
  }

  conditional(): Expression {
    const { parser } = this;
    const test = this.binary(1);
    const at = parser.accept("?");
    if (!at) return test;
    const whenTrue = this.closed(parser.is(":") ? undefined : this.expression(), ":");
    const whenFalse = parser.nested(() => this.afterColon());
    return whenTrue
      ? { kind: "conditional", at, test, whenTrue, whenFalse }
      : { kind: "or-else", at, left: test, right: whenFalse };
  }

  /** The last operand of `?:`. */
  protected afterColon(): Expression {
    return this.conditional();
  }

  protected binary(least: number): Expression {
    const { parser } = this;
    let left = this.unary();
    for (;;) {
      const precedence = PRECEDENCE.get(parser.token.text) ?? 0;
      if (precedence < least) return left;
      left = { kind: "binary", at: parser.advance(), left, right: this.binary(precedence + 1) };
    }
  }

  protected unary(): Expression {
    const { parser } = this;
    const at = parser.token;
    const operand = () => parser.nested(() => this.unary());
    if (PREFIXES.has(at.text)) return { kind: "prefix", at: parser.advance(), operand: operand() };
    const isSizeof = parser.accept("sizeof");
    const type = this.parenthesisedType();
    if (!type)
      return isSizeof ? { kind: "sizeof-value", at, operand: operand() } : this.postfix(this.primary());
    if (!parser.is("{"))
      return isSizeof ? { kind: "sizeof-type", at, type } : { kind: "cast", at, type, operand: operand() };
    const initialiser = parser.declarations.initialiserList();
    const literal = this.postfix({ kind: "compound-literal", at, type, initialiser });
    return isSizeof ? { kind: "sizeof-value", at, operand: literal } : literal;
  }

  protected parenthesisedType(): TypeName | undefined {
    const { parser } = this;
    if (!parser.is("(") || !parser.specifiers.startAt(parser.peek())) return undefined;
    parser.advance();
    return this.closed(parser.declarations.typeName());
  }

  protected postfix(primary: Expression): Expression {
    const { parser } = this;
    for (let operand = primary; ; ) {
      const at = parser.token;
      if (parser.accept("[")) {
        operand = { kind: "index", at, array: operand, index: this.closed(this.expression(), "]") };
      } else if (parser.accept("(")) {
        const given = this.closed(parser.is(")") ? [] : parser.commaSeparated(() => this.assignment()));
        operand = { kind: "call", at: operand.at, callee: operand, arguments: given };
      } else if (parser.accept(".") || parser.accept("->")) {
        operand = this.memberAccess(at, operand);
      } else if (parser.accept("++") || parser.accept("--")) {
        operand = { kind: "postfix", at, operand };
      } else {
        return operand;
      }
    }
  }

  protected memberAccess(at: Token, object: Expression): Expression {
    return { kind: "member", at, object, name: this.parser.identifier("the name of a member") };
  }

  protected primary(): Expression {
    const { parser } = this;
    const at = parser.token;
    if (at.kind === "number" || at.kind === "character") return { kind: at.kind, at: parser.advance() };
    if (at.kind === "string") {
      const pieces: Token[] = [];
      while (parser.token.kind === "string") pieces.push(parser.advance());
      return { kind: "string", at, pieces };
    }
    if (parser.accept("("))
      return this.closed(
        parser.is("{") ? { kind: "statements", at, body: parser.statements.block() } : this.expression(),
      );
    if (parser.accept("_Generic")) return this.generic(at);
    if (parser.is("_Alignof")) {
      const declarator = { at, derivations: [], attributes: [] };
      const specifiers = {
        at,
        named: parser.specifiers.typeOf(),
        typeWords: [],
        modifiers: [],
        attributes: [],
      };
      return { kind: "alignof", at, type: { specifiers, declarator } };
    }
    if (
      parser.is("&&") &&
      parser.isIdentifier(parser.peek()) &&
      ["=", "{", ","].includes(parser.peek(-1).text)
    )
      fail(at, "Flyback's C compiler does not support the address of a label; use a switch");
    if (parser.accept("__builtin_va_arg")) {
      parser.expect("(");
      const operand = this.closed(this.assignment(), ",");
      return { kind: "va_arg", at, operand, type: this.closed(parser.declarations.typeName()) };
    }
    if (parser.accept("__builtin_types_compatible_p")) {
      parser.expect("(");
      const left = this.closed(parser.declarations.typeName(), ",");
      return { kind: "same-type", at, left, right: this.closed(parser.declarations.typeName()) };
    }
    if (parser.accept("__builtin_offsetof")) {
      parser.expect("(");
      const type = this.closed(parser.declarations.typeName(), ",");
      const first = { kind: "member", at: parser.identifier("the name of a member") } as const;
      return { kind: "offsetof", at, type, path: this.closed([first, ...parser.declarations.designators()]) };
    }
    if (parser.isTypeName(at)) fail(at, `'${at.text}' is a type, but a value is needed here`);
    return { kind: "name", at: parser.identifier("a value") };
  }

  private generic(at: Token): Expression {
    const { parser } = this;
    parser.expect("(");
    const operand = this.closed(this.assignment(), ",");
    const choices = parser.commaSeparated(() => ({
      type: this.closed(parser.accept("default") ? undefined : parser.declarations.typeName(), ":"),
      value: this.assignment(),
    }));
    return this.closed({ kind: "generic", at, operand, choices });
  }

  closed<Inner>(inner: Inner, closing = ")"): Inner {
    this.parser.expect(closing);
    return inner;
  }
}
