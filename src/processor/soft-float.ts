/** A processor without a floating-point unit runs the same instructions, at the cost of library routines. */
import type { CycleCosts } from "../cpu/index.ts";

/**
 * libgcc's routines for doubles take about 110 cycles on this core to add, 30 to 60 to compare or convert,
 * 290 to multiply and 550 to divide. The square root is an estimate, as three divisions.
 */
export const SOFT_FLOAT_COSTS: Partial<CycleCosts> = {
  floatAdd: 75,
  floatMultiply: 290,
  floatDivide: 550,
  floatSquareRoot: 1650,
};

/** A processor's section of a profile, with the costs that it implies. */
export function withCosts({ clockKHz, fpu = true }: { readonly clockKHz: number; readonly fpu?: boolean }) {
  return { clockKHz, costs: fpu ? undefined : SOFT_FLOAT_COSTS };
}
