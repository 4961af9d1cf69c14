/** A core with a little memory, and a bus that records what reaches it. */

import type { Executable, Segment } from "../../../src/base/executable.ts";
import type { PostedWrites } from "../../../src/cpu/bus.ts";
import { type Bus, Core, type CycleCosts, Memory } from "../../../src/cpu/index.ts";
import { bytesOf } from "../../support/encode.ts";

export const LAYOUT = {
  start: 0x1_0000,
  size: 0x2_0000,
  stackLimit: 0x1_c000,
  busStart: 0x1000_0000,
  busEnd: 0x4000_0000,
};
export const CODE = 0x1_0000;
export const DATA = 0x1_8000;
export const DEVICE = 0x1000_0000;
/** On the bus, but nothing answers from here up. */
export const NO_DEVICE = 0x2000_0000;

export type Code = readonly (number | readonly number[])[];

export function executableOf(...segments: Segment[]): Executable {
  return { entry: CODE, segments, backtrace: () => [] };
}

export function segmentOf(code: Code, address = CODE, writable = false): Segment {
  const bytes = bytesOf(code.flat());
  return { address, bytes, size: bytes.length, writable };
}

export class Rig implements Bus {
  readonly core: Core;
  readonly accesses: { address: number; size: number; value?: number; cycle: number; pc: number }[] = [];
  readonly postedWrites: { address: number; value: number; cycle: number }[] = [];
  posted?: PostedWrites;
  readValue = 0;
  onAccess?: () => void;
  onSynchronize?: () => void;
  onEnvironmentCall?: () => boolean;

  constructor(code: Code, { costs, writable }: { costs?: CycleCosts; writable?: boolean } = {}) {
    this.core = new Core(new Memory(LAYOUT), this, costs);
    this.core.memory.load(executableOf(segmentOf(code, CODE, writable)));
    this.core.reset(CODE);
  }

  /** Until the core halts, sleeps or reaches `cycle`. Code that simply ends halts on the empty word after it. */
  run(cycle = this.core.cycle + 100_000): Core {
    const { core } = this;
    do core.runUntil(cycle);
    while (core.cycle < cycle && !core.halted && !core.asleep);
    return core;
  }

  /** From now on, writes to the words just above DEVICE are posted. */
  postWrites(waitCycles: number): void {
    const accept = (address: number, value: number, cycle: number) =>
      address >= DEVICE &&
      address < DEVICE + 6 &&
      this.postedWrites.push({ address, value: value | 0, cycle }) > 0;
    this.posted = { waitCycles, accept };
  }

  read(address: number, size: number): number | undefined {
    return this.access({ address, size }) ? this.readValue : undefined;
  }

  write(address: number, size: number, value: number): boolean {
    if (!this.posted?.accept(address, value, this.core.cycle)) return this.access({ address, size, value });
    this.core.stall(this.posted.waitCycles);
    return true;
  }

  synchronize(): void {
    this.onSynchronize?.();
  }

  environmentCall(): boolean {
    return this.onEnvironmentCall?.() ?? false;
  }

  private access(access: { address: number; size: number; value?: number }): boolean {
    this.accesses.push({ ...access, cycle: this.core.cycle, pc: this.core.pc });
    this.onAccess?.();
    return access.address < NO_DEVICE;
  }
}

export const run = (...code: Code): Core => new Rig(code).run();
