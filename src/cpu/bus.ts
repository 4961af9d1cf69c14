import type { MemoryLayout } from "../base/memory-layout.ts";

export type AccessSize = 1 | 2 | 4;

/**
 * Everything that is not this core's RAM. Values are unsigned and no wider than `size`; addresses lie in
 * the layout's bus range and need not be aligned. During a call, the core's `cycle` is the tick on which the
 * instruction began and its `pc` is that instruction's address.
 */
export interface Bus {
  /** Undefined means that nothing is there: an access fault. */
  read(address: number, size: AccessSize): number | undefined;
  /** False means that nothing is there: an access fault. */
  write(address: number, size: AccessSize, value: number): boolean;
  /** Called before every SYSTEM instruction, so that it sees `interruptLines` as of its own tick. */
  synchronize(): void;
  /** An `ecall` while `mtvec` is 0. True means that the machine served it. */
  environmentCall(): boolean;
  /** Present only while the bus takes some writes this way. */
  readonly posted?: PostedWrites;
}

/** A quicker way for word writes that cannot fail, and that nothing needs to see the core for. */
export interface PostedWrites {
  readonly waitCycles: number;
  /** False means that nothing was done, and the write must go through `Bus.write`. */
  accept(address: number, value: number, cycle: number): boolean;
}

export function isBusAddress(address: number, { busStart, busEnd }: MemoryLayout): boolean {
  return address >= busStart && address < busEnd;
}
