/** The registers and the calling convention. x0 to x31 are numbered from 0, and f0 to f31 from 32. */
import { alignUp } from "../align.ts";
import type { Bank } from "./ir.ts";

const span = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index);
const floats = (numbers: readonly number[]) => numbers.map((number) => 32 + number);

export const RA = 1;
export const SP = 2;
/** s0. Only a function with variable-length arrays uses it as such. */
export const FRAME_POINTER = 8;
export const STACK_ALIGNMENT = 16;

export interface RegisterFile {
  readonly arguments: readonly number[];
  /** Argument registers come last, so that they stay free for values that want a particular one. */
  readonly callerSaved: readonly number[];
  readonly calleeSaved: readonly number[];
  /** Never allocated. They carry spilled values, far addresses and the odd value of a cycle of moves. */
  readonly scratch: readonly [number, number];
}

export const INTEGER_FILE: RegisterFile = {
  arguments: span(10, 8),
  callerSaved: [...span(5, 3), 28, 29, ...span(10, 8).reverse()],
  calleeSaved: [8, 9, ...span(18, 10)],
  scratch: [30, 31],
};

export const FLOAT_FILE: RegisterFile = {
  arguments: floats(span(10, 8)),
  callerSaved: floats([...span(0, 8), 28, 29, ...span(10, 8).reverse()]),
  calleeSaved: floats([8, 9, ...span(18, 10)]),
  scratch: [32 + 30, 32 + 31],
};

export const fileOf = (bank: Bank): RegisterFile => (bank === "word" ? INTEGER_FILE : FLOAT_FILE);
export const isFloatRegister = (register: number): boolean => register >= 32;
export const sizeOfBank = (bank: Bank): number => (bank === "double" ? 8 : 4);

/** A register, or an offset from the stack pointer at the call. */
export type ArgumentPlace = number | { readonly stackOffset: number };

/** Where arguments go, and results too. Those from `fixedCount` on are for a `...`, and all go on the stack. */
export function placeArguments(
  banks: readonly Bank[],
  fixedCount = banks.length,
): { places: ArgumentPlace[]; stackSize: number } {
  let integers = 0;
  let floatingPoint = 0;
  let stackSize = 0;
  const places = banks.map((bank, index): ArgumentPlace => {
    const register = fileOf(bank).arguments.at(bank === "word" ? integers++ : floatingPoint++);
    if (register !== undefined && index < fixedCount) return register;
    const stackOffset = alignUp(stackSize, sizeOfBank(bank));
    stackSize = stackOffset + sizeOfBank(bank);
    return { stackOffset };
  });
  return { places, stackSize };
}
