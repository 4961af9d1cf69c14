/** The vocabulary of IEEE 754, numbered as RISC-V numbers it. */

/** Every value of either format is also a JavaScript number, so arithmetic passes plain numbers about. */
export interface Format {
  /** Significant bits, the hidden one included. */
  readonly precision: number;
  /** The exponent of the smallest normal number. */
  readonly minExponent: number;
  readonly smallestNormal: number;
  readonly largest: number;
}

export const SINGLE: Format = {
  precision: 24,
  minExponent: -126,
  smallestNormal: 1.1754943508222875e-38,
  largest: 3.4028234663852886e38,
};

export const DOUBLE: Format = {
  precision: 53,
  minExponent: -1022,
  smallestNormal: 2.2250738585072014e-308,
  largest: Number.MAX_VALUE,
};

export const Rounding = {
  nearestEven: 0,
  towardZero: 1,
  down: 2,
  up: 3,
  nearestAway: 4,
  dynamic: 7,
} as const;

/** The bits of `fflags`. */
export const Flag = { inexact: 1, underflow: 2, overflow: 4, divideByZero: 8, invalid: 16 } as const;

/** The operations that round. `convert` only rounds. */
export const Operation = {
  add: 0,
  multiply: 1,
  divide: 2,
  squareRoot: 3,
  multiplyAdd: 4,
  convert: 5,
} as const;
export type Operation = (typeof Operation)[keyof typeof Operation];

/**
 * One operation's inputs and outputs. They travel in fields because the host boxes a fractional number
 * on the heap whenever it is passed to or from a function that has not been inlined.
 */
export class Calculation {
  readonly operands = new Float64Array(3);
  format = DOUBLE;
  rounding = 0;
  result = Number.NaN;
  /** Accrued: operations only ever add to these. */
  flags = 0;
}
