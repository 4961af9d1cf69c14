/**
 * IEEE 754 arithmetic by its definition: work out the true result in big integers, then round it once.
 * Slow, and right for every operand, format and rounding mode. Tininess is detected after rounding.
 */
import { type Calculation, Flag, Operation, Rounding } from "./formats.ts";

/** The number `digits` × 2^`exponent`. */
interface Exact {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Bits added before a division or a root, so that even the smallest operand gives over 55 bits of result. */
const EXTRA_BITS = 128;

export function calculateExactly(operation: Operation, calculation: Calculation): void {
  calculation.result = resultOf(operation, calculation);
}

function resultOf(operation: Operation, calculation: Calculation): number {
  const [a, b, c] = calculation.operands;
  switch (operation) {
    case Operation.add:
      return multiplyAdd(a, 1, b, calculation);
    case Operation.multiply:
      if (isOrdinary(a) && isOrdinary(b)) return round(product(a, b), calculation);
      return special(a * b, [a, b], calculation);
    case Operation.divide:
      if (isOrdinary(a) && isOrdinary(b)) return round(quotient(a, b), calculation);
      if (isOrdinary(a) && b === 0) calculation.flags |= Flag.divideByZero;
      return special(a / b, [a, b], calculation);
    case Operation.squareRoot:
      if (isOrdinary(a) && a > 0) return round(squareRoot(a), calculation);
      return special(Math.sqrt(a), [a], calculation);
    case Operation.multiplyAdd:
      return multiplyAdd(a, b, c, calculation);
    case Operation.convert:
      return isOrdinary(a) ? round(exact(a), calculation) : a;
  }
}

function isOrdinary(value: number): boolean {
  return value !== 0 && Number.isFinite(value);
}

/** A zero, an infinity or a NaN, which the host gets right. A NaN out of no NaNs is an invalid operation. */
function special(result: number, operands: number[], calculation: Calculation): number {
  if (Number.isNaN(result) && !operands.some(Number.isNaN)) calculation.flags |= Flag.invalid;
  return result;
}

function multiplyAdd(a: number, b: number, c: number, calculation: Calculation): number {
  if (!Number.isFinite(a) || !Number.isFinite(b)) {
    // In two steps, because infinity × 0 is invalid even when the addend is a quiet NaN.
    const unbounded = special(a * b, [a, b], calculation);
    return special(unbounded + c, [unbounded, c], calculation);
  }
  if (!Number.isFinite(c)) return c;
  const total = sum(product(a, b), exact(c));
  if (total.digits !== 0n) return round(total, calculation);
  if (c === 0 && Object.is(a * b, c)) return c;
  return calculation.rounding === Rounding.down ? -0 : 0;
}

function exact(value: number): Exact {
  const [bits] = new BigUint64Array(Float64Array.of(value).buffer);
  const biased = Number((bits >> 52n) & 0x7ffn);
  const digits = BigInt.asUintN(52, bits) | (biased === 0 ? 0n : 1n << 52n);
  return { digits: value < 0 ? -digits : digits, exponent: Math.max(biased, 1) - 1075 };
}

function sum(a: Exact, b: Exact): Exact {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (term: Exact) => term.digits << BigInt(term.exponent - exponent);
  return { digits: aligned(a) + aligned(b), exponent };
}

function product(a: number, b: number): Exact {
  const [left, right] = [exact(a), exact(b)];
  return { digits: left.digits * right.digits, exponent: left.exponent + right.exponent };
}

// A quotient or a root that does not end has its last bit set. That bit lies far below the rounding
// position, where all that matters is whether anything is there.

function quotient(a: number, b: number): Exact {
  const [top, bottom] = [exact(Math.abs(a)), exact(Math.abs(b))];
  const dividend = top.digits << BigInt(EXTRA_BITS);
  const digits = (dividend / bottom.digits) | (dividend % bottom.digits === 0n ? 0n : 1n);
  return {
    digits: a < 0 !== b < 0 ? -digits : digits,
    exponent: top.exponent - bottom.exponent - EXTRA_BITS,
  };
}

function squareRoot(a: number): Exact {
  const { digits, exponent } = exact(a);
  const shift = EXTRA_BITS + (exponent & 1);
  const square = digits << BigInt(shift);
  // Newton's method, from above.
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  while (root * root > square) root = (root + square / root) >> 1n;
  return { digits: root | (root * root === square ? 0n : 1n), exponent: (exponent - shift) / 2 };
}

function round(value: Exact, calculation: Calculation): number {
  const { format, rounding } = calculation;
  const negative = value.digits < 0n;
  const size = { digits: negative ? -value.digits : value.digits, exponent: value.exponent };

  const normalUnit = size.exponent + bitLength(size.digits) - format.precision;
  const unit = Math.max(normalUnit, format.minExponent - format.precision + 1);
  const { digits, inexact } = roundToUnit(size, unit, negative, rounding);
  let magnitude = Number(digits) * powerOfTwo(unit);

  if (magnitude > format.largest) {
    calculation.flags |= Flag.overflow | Flag.inexact;
    const stopsShort =
      rounding === Rounding.towardZero || rounding === (negative ? Rounding.up : Rounding.down);
    magnitude = stopsShort ? format.largest : Number.POSITIVE_INFINITY;
  } else if (inexact) {
    const unbounded = roundToUnit(size, normalUnit, negative, rounding).digits;
    const tiny = normalUnit + bitLength(unbounded) <= format.minExponent;
    calculation.flags |= tiny ? Flag.underflow | Flag.inexact : Flag.inexact;
  }
  return negative ? -magnitude : magnitude;
}

/** A positive `size` as a whole number of 2^`unit`. */
function roundToUnit(size: Exact, unit: number, negative: boolean, rounding: number) {
  const dropped = BigInt(unit - size.exponent);
  if (dropped <= 0n) return { digits: size.digits << -dropped, inexact: false };
  const kept = size.digits >> dropped;
  const rest = size.digits - (kept << dropped);
  const half = 1n << (dropped - 1n);
  let grows: boolean;
  if (rounding === Rounding.nearestEven) grows = rest > half || (rest === half && (kept & 1n) === 1n);
  else if (rounding === Rounding.nearestAway) grows = rest >= half;
  else grows = rest > 0n && rounding === (negative ? Rounding.down : Rounding.up);
  return { digits: grows ? kept + 1n : kept, inexact: rest > 0n };
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

/** Built from its bits, because the language does not promise that `2 ** n` is exact. */
function powerOfTwo(exponent: number): number {
  if (exponent > 1023) return Number.POSITIVE_INFINITY;
  const bits = exponent < -1022 ? 1n << BigInt(exponent + 1074) : BigInt(exponent + 1023) << 52n;
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}
