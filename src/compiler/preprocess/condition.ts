import { Expander } from "./expander.ts";
import {
  ARITHMETIC,
  COMPARISON,
  isArithmeticOperator,
  isComparisonOperator,
  isDivision,
  isShift,
  wrapInteger,
} from "./integer-operators.ts";
import { readCharacter, readNumber } from "./literals.ts";
import type { MacroTable } from "./macros.ts";
import { DepthGuard, fail, PRECEDENCE, type Token, type Warn } from "./token.ts";

/** In `#if`, every value has 64 bits. */
interface Value {
  readonly value: bigint;
  readonly signed: boolean;
}

const wrap = (value: bigint, signed: boolean): Value => ({ value: wrapInteger(value, 64, signed), signed });
const truth = (holds: boolean): Value => wrap(holds ? 1n : 0n, true);

/** Whether `#include` would find the header that these tokens name. */
type HeaderTest = (written: readonly Token[]) => boolean;

export function evaluateCondition(
  directive: Token,
  line: readonly Token[],
  macros: MacroTable,
  warn: Warn,
  hasHeader: HeaderTest,
): boolean {
  return new Condition(directive, Expander.over(macros, line), macros, warn, hasHeader).evaluate();
}

/** The `live` of each method is false on the unevaluated side of `&&`, `||` and `?:`. */
class Condition {
  private token?: Token;
  private readonly nesting = new DepthGuard();

  constructor(
    private readonly directive: Token,
    private readonly input: Expander,
    private readonly macros: MacroTable,
    private readonly warn: Warn,
    private readonly hasHeader: HeaderTest,
  ) {
    this.token = input.next();
  }

  evaluate(): boolean {
    const { value } = this.conditional(true);
    if (this.token) this.expected("an operator");
    return value !== 0n;
  }

  private expected(what: string): never {
    fail(this.token ?? this.directive, `expected ${what} in this #${this.directive.text}`);
  }

  private accept(text: string): boolean {
    if (this.token?.text !== text) return false;
    this.token = this.input.next();
    return true;
  }

  private conditional(live: boolean): Value {
    const test = this.binary(1, live);
    if (!this.accept("?")) return test;
    return this.nesting.within(this.directive, () => {
      const holds = test.value !== 0n;
      const whenTrue = this.conditional(live && holds);
      if (!this.accept(":")) this.expected("':'");
      const whenFalse = this.conditional(live && !holds);
      return wrap((holds ? whenTrue : whenFalse).value, whenTrue.signed && whenFalse.signed);
    });
  }

  private binary(least: number, live: boolean): Value {
    let left = this.nesting.within(this.directive, () => this.unary(live));
    for (;;) {
      const operator = this.token;
      const precedence = PRECEDENCE.get(operator?.text ?? "") ?? 0;
      if (!operator || precedence < least) return left;
      this.accept(operator.text);
      const decided = operator.text === (left.value === 0n ? "&&" : "||");
      const right = this.binary(precedence + 1, live && !decided);
      left = decided ? truth(left.value !== 0n) : apply(operator, left, right, live);
    }
  }

  private unary(live: boolean): Value {
    const token = this.token ?? this.expected("a value");
    if (this.accept("(")) {
      const inner = this.conditional(live);
      return this.accept(")") ? inner : this.expected("')'");
    }
    if (["+", "-", "~", "!"].some((operator) => this.accept(operator))) {
      const { value, signed } = this.binary(Number.POSITIVE_INFINITY, live);
      if (token.text === "!") return truth(value === 0n);
      return wrap(token.text === "-" ? -value : token.text === "~" ? ~value : value, signed);
    }
    const value = this.operand(token);
    this.token = this.input.next();
    return value;
  }

  private operand(token: Token): Value {
    if (token.text === "defined") return truth(this.defined());
    if (token.text === "__has_include") return truth(this.hasInclude());
    if (token.kind === "name") return truth(token.text === "true" && this.macros.isDefined("__cplusplus"));
    if (token.kind === "character") return wrap(BigInt(readCharacter(token, this.warn)), true);
    const literal = token.kind === "number" ? readNumber(token) : undefined;
    if (literal?.kind !== "integer") this.expected("a whole number");
    return wrap(literal.value, !literal.unsigned && literal.value < 1n << 63n);
  }

  private hasInclude(): boolean {
    if (this.input.nextUnexpanded()?.text !== "(") this.expected("'(' after '__has_include'");
    const written: Token[] = [];
    for (;;) {
      const token = this.input.nextUnexpanded() ?? this.expected("')'");
      if (token.text === ")") return this.hasHeader(written);
      written.push(token);
    }
  }

  private defined(): boolean {
    const first = this.input.nextUnexpanded();
    const name = first?.text === "(" ? this.input.nextUnexpanded() : first;
    if (name?.kind !== "name") this.expected("a name after 'defined'");
    if (name !== first && this.input.nextUnexpanded()?.text !== ")") this.expected("')'");
    return this.macros.isDefined(name.text);
  }
}

function apply(token: Token, left: Value, right: Value, live: boolean): Value {
  const operator = token.text;
  const signed = left.signed && (right.signed || isShift(operator));
  const [first, second] = [left, right].map(({ value }) => wrapInteger(value, 64, signed));
  if (isComparisonOperator(operator)) return truth(COMPARISON[operator](first, second));
  // What is left is a logical operator that its first operand did not decide.
  if (!isArithmeticOperator(operator)) return truth(second !== 0n);
  if (isDivision(operator) && second === 0n) return live ? fail(token, "division by zero") : wrap(0n, signed);
  return wrap(ARITHMETIC[operator](first, second, 64), signed);
}
