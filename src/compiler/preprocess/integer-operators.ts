/** C's binary operators on exact integers, for `#if` and for constant folding. The caller wraps the result. */

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";

export const ARITHMETIC: Record<ArithmeticOperator, (left: bigint, right: bigint, bits: number) => bigint> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  // Counts wrap, as they do in the processor.
  "<<": (left, right, bits) => left << (right & BigInt(bits - 1)),
  ">>": (left, right, bits) => left >> (right & BigInt(bits - 1)),
};

export const COMPARISON: Record<
  ComparisonOperator,
  <Value extends bigint | number>(left: Value, right: Value) => boolean
> = {
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
};

export const isArithmeticOperator = (text: string): text is ArithmeticOperator =>
  Object.hasOwn(ARITHMETIC, text);
export const isComparisonOperator = (text: string): text is ComparisonOperator =>
  Object.hasOwn(COMPARISON, text);
export const isShift = (operator: string): operator is "<<" | ">>" => operator === "<<" || operator === ">>";
export const isDivision = (operator: string): operator is "/" | "%" => operator === "/" || operator === "%";

export const wrapInteger = (value: bigint, bits: number, signed: boolean): bigint =>
  signed ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value);
