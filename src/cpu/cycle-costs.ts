/** Whole clock ticks, at least 1, that each class of instruction takes before any bus waits. */
export interface CycleCosts {
  /** Integer arithmetic, logic, shifts, comparisons, `lui`, `auipc` and fences. */
  readonly alu: number;
  /** For each word or less: `fld` pays twice. */
  readonly load: number;
  /** For each word or less: `fsd` pays twice. */
  readonly store: number;
  readonly branchNotTaken: number;
  readonly branchTaken: number;
  readonly jump: number;
  readonly multiply: number;
  /** Also remainders. */
  readonly divide: number;
  /** Moves, sign injection and classification. */
  readonly floatMove: number;
  /** Also subtraction, comparisons, minimum, maximum and conversions. */
  readonly floatAdd: number;
  /** A fused multiply-add pays this and `floatAdd`. */
  readonly floatMultiply: number;
  readonly floatDivide: number;
  readonly floatSquareRoot: number;
  /** CSR instructions, `mret`, `wfi` and an `ecall` that the machine serves. */
  readonly system: number;
  /** Entering a handler. An instruction that raises an exception pays only this. */
  readonly trapEntry: number;
}

/** A simple in-order core of about 1990: no cache misses, no prediction, no overlap with the float unit. */
export const DEFAULT_CYCLE_COSTS: CycleCosts = {
  alu: 1,
  load: 2,
  store: 2,
  branchNotTaken: 1,
  branchTaken: 2,
  jump: 2,
  multiply: 5,
  divide: 34,
  floatMove: 1,
  floatAdd: 4,
  floatMultiply: 6,
  floatDivide: 24,
  floatSquareRoot: 40,
  system: 2,
  trapEntry: 4,
};
