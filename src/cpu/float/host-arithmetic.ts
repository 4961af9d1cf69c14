/**
 * Round-to-nearest-even arithmetic on the host's own doubles, without allocation.
 *
 * The host gives the rounded result but no flags, and has no fused multiply-add. Both follow from the
 * rounding error, which can itself be found exactly in doubles: for a sum by Knuth's method, for a product
 * by Dekker's. Near overflow and underflow, and with infinities or NaNs, this file declines the work.
 */
import { type Calculation, DOUBLE, Flag, Operation, SINGLE } from "./formats.ts";

/** Below this, the error of a product may be too small for a double. */
const SMALLEST_SAFE_PRODUCT = 1e-290;
/** 2^27 + 1: multiplying by it splits a double into two halves whose products are exact. */
const SPLITTER = 134_217_729;

// Scratch. Nothing here calls out, so nothing in it outlives one operation.
const scratch = new Float64Array(3);
const scratchWords = new Int32Array(scratch.buffer);
const VALUE = 0;
const ERROR = 1;
const OPERAND = 2;

/** False, with nothing changed, if the operation needs exact arithmetic. */
export function calculateOnHost(operation: Operation, calculation: Calculation): boolean {
  if (!approximate(operation, calculation)) return false;
  // An overflow on the way, an infinity or a NaN all leave a NaN here.
  if (scratch[VALUE] * 0 + scratch[ERROR] * 0 !== 0) return false;

  if (calculation.format === DOUBLE) {
    if (scratch[ERROR] !== 0) calculation.flags |= Flag.inexact;
    calculation.result = scratch[VALUE];
    return true;
  }
  roundToOdd();
  const result = Math.fround(scratch[VALUE]);
  if (result !== scratch[VALUE]) {
    if (Math.abs(result) <= SINGLE.smallestNormal || Math.abs(result) > SINGLE.largest) return false;
    calculation.flags |= Flag.inexact;
  }
  calculation.result = result;
  return true;
}

/** Leaves the nearest double in VALUE, and in ERROR a number with the sign of what that falls short by. */
function approximate(operation: Operation, calculation: Calculation): boolean {
  const a = calculation.operands[0];
  const b = calculation.operands[1];
  scratch[VALUE] = a;
  scratch[OPERAND] = b;
  switch (operation) {
    case Operation.add:
      add();
      return true;
    case Operation.multiply:
      return multiply();
    case Operation.divide: {
      const quotient = a / b;
      if (a !== 0 && Math.abs(quotient) <= DOUBLE.smallestNormal) return false;
      scratch[VALUE] = quotient;
      if (!multiply()) return false;
      const remainder = a - scratch[VALUE] - scratch[ERROR];
      scratch[ERROR] = b < 0 ? -remainder : remainder;
      scratch[VALUE] = quotient;
      return true;
    }
    case Operation.squareRoot: {
      const root = Math.sqrt(a);
      scratch[VALUE] = scratch[OPERAND] = root;
      if (!multiply()) return false;
      scratch[ERROR] = a - scratch[VALUE] - scratch[ERROR];
      scratch[VALUE] = root;
      return true;
    }
    case Operation.multiplyAdd:
      return multiplyAdd(calculation);
    case Operation.convert:
      scratch[ERROR] = 0;
      return true;
  }
}

/** Boldo and Melquiond's method: add the two small errors, rounding to odd, and then add the large part. */
function multiplyAdd(calculation: Calculation): boolean {
  if (!multiply()) return false;
  const productError = scratch[ERROR];
  scratch[OPERAND] = calculation.operands[2];
  add();
  // Always so for singles, whose products fit in a double.
  if (productError === 0) return true;
  const large = scratch[VALUE];
  scratch[VALUE] = productError;
  scratch[OPERAND] = scratch[ERROR];
  add();
  roundToOdd();
  scratch[OPERAND] = large;
  add();
  return true;
}

/** VALUE + OPERAND becomes VALUE + ERROR, exactly. */
function add(): void {
  const a = scratch[VALUE];
  const b = scratch[OPERAND];
  const sum = a + b;
  const fromB = sum - a;
  scratch[VALUE] = sum;
  scratch[ERROR] = a - (sum - fromB) + (b - fromB);
}

/** VALUE × OPERAND becomes VALUE + ERROR, exactly unless the result is false. */
function multiply(): boolean {
  const a = scratch[VALUE];
  const b = scratch[OPERAND];
  const product = a * b;
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  scratch[VALUE] = product;
  scratch[ERROR] = aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  return Math.abs(product) > SMALLEST_SAFE_PRODUCT || a === 0 || b === 0;
}

/**
 * Moves an inexact, even VALUE one step towards the truth. An odd last bit can never look like a tie, so
 * rounding it again, to fewer bits, gives what rounding the true value would have given.
 */
function roundToOdd(): void {
  if (scratch[ERROR] === 0 || scratchWords[0] & 1) return;
  if (scratch[ERROR] > 0 === scratch[VALUE] > 0) scratchWords[0]++;
  else if (scratchWords[0]-- === 0) scratchWords[1]--;
}
