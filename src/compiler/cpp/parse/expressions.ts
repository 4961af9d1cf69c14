import { ExpressionParser } from "../../parse/expressions.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, PRECEDENCE, respelled, type Token } from "../../preprocess/token.ts";
import { type Expression, isForm } from "../syntax.ts";
import { rejectUnsupportedName } from "../unsupported.ts";
import type { CppParser } from "./parser.ts";
import { isTypeWord } from "./specifiers.ts";

const CASTS = new Set(["static_cast", "const_cast", "reinterpret_cast", "dynamic_cast"]);
const TRAIT = /^__is_(?:trivially_copyable|class|enum|base_of|convertible|same)$/;
const NUMBER_WITH_UNIT = /^([\d.]+)(h|min|s|ms|us|ns|_\w+)$/;

const cpp = (node: Expression): c.Expression => node;

export class CppExpressionParser extends ExpressionParser {
  declare protected readonly parser: CppParser;

  override assignment(): c.Expression {
    const { parser } = this;
    const at = parser.token;
    if (parser.is("{"))
      return cpp({ kind: "dialect", form: "braces", at, list: parser.declarations.initialiserList() });
    if (parser.accept("throw")) {
      const hasOperand = ![";", ")", ":", ","].includes(parser.token.text);
      const operand = hasOperand ? parser.nested(() => this.assignment()) : undefined;
      return cpp({ kind: "dialect", form: "throw", at, operand });
    }
    const before = parser.templates.unexpanded.length;
    const pattern = super.assignment();
    const packs = parser.templates.packsSince(before);
    return packs ? cpp({ kind: "dialect", form: "expansion", at, pattern, packs }) : pattern;
  }

  protected override afterColon(): c.Expression {
    return this.assignment();
  }

  /** As in C, but for a `>` that ends a template's arguments, and for the operator of a fold. */
  protected override binary(least: number): c.Expression {
    const { parser } = this;
    let left = this.unary();
    for (;;) {
      const precedence = PRECEDENCE.get(parser.token.text) ?? 0;
      if (precedence < least || parser.templates.closers.has(parser.token) || parser.peek().text === "...")
        return left;
      left = { kind: "binary", at: parser.advance(), left, right: this.binary(precedence + 1) };
    }
  }

  /** `operator +` as one name. */
  operatorName(): Token {
    const { parser } = this;
    const at = parser.advance();
    if (parser.token.kind !== "punctuator" && !parser.is('""')) parser.expected("an operator");
    let { text } = parser.advance();
    if (text === "(" || text === "[") text += parser.expect(text === "(" ? ")" : "]").text;
    else if (text === '""') text += parser.identifier().text;
    return respelled(at, `operator${text}`);
  }

  protected override unary(): c.Expression {
    const { parser } = this;
    if (parser.is("::") && ["new", "delete"].includes(parser.peek().text)) parser.advance();
    const at = parser.token;
    if (parser.accept("new")) return parser.nested(() => this.new(at));
    if (parser.is("sizeof") && parser.peek().text === "...") {
      for (const text of ["sizeof", "...", "("]) parser.expect(text);
      return cpp({ kind: "dialect", form: "pack-size", at: this.closed(parser.identifier()) });
    }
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
    const initialiser = parser.declarations.directInitialiser();
    return cpp({ kind: "dialect", form: "new", at, type, place, count, initialiser });
  }

  protected override memberAccess(at: Token, object: c.Expression): c.Expression {
    const { parser } = this;
    if (parser.accept("*"))
      return cpp({
        kind: "dialect",
        form: "through",
        at,
        object,
        pointer: parser.nested(() => this.unary()),
      });
    if (parser.accept("~")) {
      const access = { kind: "member", at, object, name: parser.paths.name().at } as const;
      parser.expect("(");
      return this.closed(cpp({ kind: "dialect", form: "destroy", at, access }));
    }
    const name = parser.paths.name("the name of a member", true);
    const access = { kind: "member", at, object, name: name.at } as const;
    return name.owner || name.templateArguments
      ? cpp({ kind: "dialect", form: "member", at, access, name })
      : access;
  }

  protected override primary(): c.Expression {
    const { parser } = this;
    const { specifiers, declarations, paths, token: at } = parser;
    if (at.kind === "number" || at.kind === "string") return this.literal();
    const word = at.text;
    if (word === "this" || word === "true" || word === "false" || word === "nullptr")
      return cpp({ kind: "dialect", form: word, at: parser.advance() });
    if (parser.is("[")) return parser.nested(() => parser.lambdas.lambda());
    if (parser.is("(")) return this.atFold() ? this.fold() : super.primary();
    if (parser.is("typeid"))
      return cpp({ kind: "dialect", form: "typeid", at, subject: specifiers.typeOf().operand });
    if (CASTS.has(at.text)) return this.cast(parser.advance());
    if (TRAIT.test(at.text)) {
      parser.advance();
      parser.expect("(");
      const types = this.closed(parser.commaSeparated(() => declarations.typeName()));
      return cpp({ kind: "dialect", form: "trait", at, types });
    }
    if (isTypeWord(at.text) || paths.endOfType(0) !== undefined) {
      const type = specifiers.list();
      const initialiser =
        declarations.directInitialiser() ?? fail(at, `'${at.text}' is a type, but a value is needed here`);
      return cpp({ kind: "dialect", form: "construct", at, type, initialiser });
    }
    const isBuiltIn = at.text.startsWith("__builtin_");
    if (
      isBuiltIn ||
      !(parser.isIdentifier() || parser.is("::") || parser.is("operator") || parser.is("decltype"))
    )
      return super.primary();
    const path = paths.scan(0);
    const isUnknownTemplate = !path?.meaning && path?.parts[0] && parser.isIdentifier(parser.peek(path.end));
    if (path?.parts.length === 1 && (parser.isTypeName(at) || isUnknownTemplate))
      specifiers.rejectUnknownType();
    if (parser.peek().text === "<" && !parser.meaningOf(at)) rejectUnsupportedName(at);
    const name = paths.name("a value");
    if (name.owner || name.templateArguments) return cpp({ kind: "dialect", form: "name", ...name });
    parser.lambdas.noteUse(name.at);
    return { kind: "name", at: name.at };
  }

  /** One with a suffix, such as `100ms` or `"text"s`, is a call of `operator""ms`. */
  private literal(): c.Expression {
    const { parser } = this;
    const at = parser.token;
    const call = (suffix: string, ...given: c.Expression[]): c.Expression => {
      const name: Token = { ...at, kind: "name", text: `operator""${suffix}` };
      return { kind: "call", at: name, callee: { kind: "name", at: name }, arguments: given };
    };
    const number = (text: string): c.Expression => ({ kind: "number", at: { ...at, kind: "number", text } });
    const [, digits, unit] = (at.kind === "number" && NUMBER_WITH_UNIT.exec(at.text)) || [];
    if (digits && parser.advance()) return call(unit, number(digits.includes(".") ? digits : `${digits}ULL`));
    const literal = super.primary();
    if (literal.kind !== "string" || !/^(s|_\w+)$/.test(parser.token.text) || parser.token.spaceBefore)
      return literal;
    const size: c.Expression = { kind: "sizeof-value", at, operand: literal };
    const length: c.Expression = { kind: "binary", at: respelled(at, "-"), left: size, right: number("1") };
    return call(parser.advance().text, literal, length);
  }

  private cast(at: Token): c.Expression {
    const { parser } = this;
    const [argument] = parser.templates.arguments();
    if (!argument || !("type" in argument))
      fail(argument?.value.at ?? at, `'${at.text}' needs a type in < >`);
    parser.expect("(");
    const cast = { at, type: argument.type, operand: this.closed(this.expression()) };
    return at.text === "dynamic_cast"
      ? cpp({ kind: "dialect", form: "dynamic_cast", ...cast })
      : { kind: "cast", ...cast };
  }

  /** Whether the brackets here hold `... op x`, `x op ...` or `x op ... op y`. */
  private atFold(): boolean {
    const { parser } = this;
    const isOperator = ({ text }: Token) => text === "," || PRECEDENCE.has(text);
    for (let ahead = 1; ![")", ";", "{", ""].includes(parser.peek(ahead).text); ) {
      const { kind, text } = parser.peek(ahead);
      if (text === "...") return ahead === 1 || isOperator(parser.peek(ahead - 1));
      if (kind === "end") return false;
      if (text === "<") ahead = parser.templates.afterArguments(ahead) ?? ahead + 1;
      else ahead = text === "(" ? parser.afterBrackets(ahead) : ahead + 1;
    }
    return false;
  }

  private fold(): c.Expression {
    const { parser } = this;
    const { unexpanded } = parser.templates;
    const operand = (): c.Expression => {
      const before = unexpanded.length;
      const pattern = parser.nested(() => this.unary());
      const packs = unexpanded.splice(before);
      return packs.length > 0
        ? cpp({ kind: "dialect", form: "expansion", at: pattern.at, pattern, packs })
        : pattern;
    };
    parser.advance();
    const first = parser.is("...") ? undefined : operand();
    const before = first && parser.advance();
    parser.expect("...");
    const after = parser.is(")") ? undefined : parser.advance();
    const last = after && operand();
    const at = before ?? after ?? parser.expected("an operator");
    const operands = [first, last].filter((node) => node !== undefined);
    return this.closed(
      cpp({ kind: "dialect", form: "fold", at, operands, fromLeft: isForm(last, "expansion") }),
    );
  }
}
