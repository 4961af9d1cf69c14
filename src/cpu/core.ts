/**
 * An RV32IMFD core with Zicsr, in machine mode.
 *
 *   In    the clock (`tick`, `runUntil`), `interruptLines`, bus waits (`stall`)
 *   Out   reads and writes on the `Bus`; `asleep`, `halted`, `fault`
 *
 * An instruction takes effect whole on its first tick. It then occupies the rest of its cost, and after
 * that its bus waits. Interrupts are sampled between instructions.
 *
 * Not emulated: a pipeline, caches, compressed and atomic instructions, any mode but machine mode.
 */
import type { ProcessorView } from "../base/executable.ts";
import type { Bus } from "./bus.ts";
import { ControlRegisters, interruptCause } from "./control-registers.ts";
import { type CycleCosts, DEFAULT_CYCLE_COSTS } from "./cycle-costs.ts";
import { Register } from "./encoding.ts";
import { execute } from "./execute.ts";
import { createDecodeCache, isDecoded, runFast } from "./fast-path.ts";
import { Exception, type Fault, faultOf } from "./fault.ts";
import { FloatUnit } from "./float/float-unit.ts";
import type { Memory } from "./memory.ts";
import { Translations } from "./translate/translations.ts";

/** Totals over the ticks that have passed. An instruction counts on its first tick, unless it traps. */
export interface CoreCounters {
  readonly cycles: number;
  readonly instructions: number;
  readonly stallCycles: number;
  readonly idleCycles: number;
}

interface Jump {
  readonly from: number;
  readonly to: number;
}

/** All of a core but its memory, as data that `structuredClone` can copy. */
export interface CoreSnapshot {
  readonly x: Int32Array;
  readonly floatWords: Int32Array;
  readonly floatFlags: number;
  readonly roundingMode: number;
  readonly control: Omit<ControlRegisters, "mstatus" | "enterHandler" | "leaveHandler">;
  readonly pc: number;
  readonly counters: CoreCounters;
  readonly interruptLines: number;
  readonly busyTicks: number;
  readonly stallTicks: number;
  readonly waiting: boolean;
  readonly halted: boolean;
  readonly fault: Fault | undefined;
  readonly lastWildJump: Jump | undefined;
}

export class Core implements ProcessorView {
  readonly x = new Int32Array(32);
  readonly float: FloatUnit;
  readonly control = new ControlRegisters();
  pc = 0;
  /** Ticks done. */
  cycle = 0;
  /** Level-sensitive, one bit a line. Set by the machine between calls, or from a bus callback. */
  interruptLines = 0;
  halted = false;
  /** Why the core halted, unless the machine halted it. */
  fault: Fault | undefined = undefined;

  /** Whether the last `runUntil` was ended by one of the things that make it return early. */
  batchEnded = false;

  /** Called on the tick on which an interrupt is taken. */
  onInterrupt: ((line: number) => void) | undefined = undefined;

  // Shared with the executors in this folder; not for the machine.
  instructions = 0;
  stallCycles = 0;
  /** Ticks of the current instruction's cost, and then of its bus waits, that are still to pass. */
  busyTicks = 0;
  stallTicks = 0;
  lastWildJump: Jump | undefined = undefined;

  private readonly decodeCache = createDecodeCache();
  readonly translations = new Translations(this, (pc) => isDecoded(this.decodeCache, this.memory.words, pc));
  private watched: ReadonlySet<number> | undefined = undefined;
  private onWatched: ((pc: number) => void) | undefined = undefined;
  private idleCycles = 0;
  private waiting = false;

  constructor(
    readonly memory: Memory,
    readonly bus: Bus,
    readonly costs: CycleCosts = DEFAULT_CYCLE_COSTS,
  ) {
    this.float = new FloatUnit(this.x, costs);
  }

  /** Starts a program. The clock and the counters run on, and the interrupt lines stay the machine's. */
  reset(entry: number): void {
    this.x.fill(0);
    this.x[Register.sp] = this.memory.layout.size - 16;
    this.float.reset();
    Object.assign(this.control, new ControlRegisters());
    this.pc = entry;
    this.busyTicks = this.stallTicks = 0;
    this.waiting = this.halted = false;
    this.fault = this.lastWildJump = undefined;
  }

  /** In `wfi`, with no enabled line raised. */
  get asleep(): boolean {
    return this.waiting && this.pendingLines() === 0;
  }

  /** In `wfi`, with a line raised that it has not yet sampled. Should the line drop first, it sleeps on. */
  get waking(): boolean {
    return this.waiting && this.pendingLines() !== 0;
  }

  /** Whether some line, if raised, would be taken. */
  get interruptible(): boolean {
    return this.control.interruptsEnabled && this.control.mie !== 0;
  }

  get isWatched(): boolean {
    return this.watched !== undefined;
  }

  /** One clock tick: the definition of the core's behaviour in time. */
  tick(): void {
    if (this.busyTicks > 0) {
      this.busyTicks--;
    } else if (this.stallTicks > 0) {
      this.stallTicks--;
      this.stallCycles++;
    } else if (this.halted || this.asleep) {
      this.idleCycles++;
    } else {
      this.busyTicks = this.step() - 1;
    }
    this.cycle++;
  }

  /**
   * The same as `tick` repeated until `cycle`, a whole number. Returns early, one tick into the instruction,
   * after a SYSTEM instruction, a trap, a halt or a call of `endBatch`.
   */
  runUntil(cycle: number): void {
    if (this.cycle >= cycle) return;
    this.batchEnded = false;
    while (this.cycle < cycle && !this.batchEnded) {
      if (this.busyTicks > 0 || this.stallTicks > 0) {
        this.finishInstruction(cycle);
      } else if (this.halted || this.asleep) {
        this.idleCycles += cycle - this.cycle;
        this.cycle = cycle;
      } else if (this.mustInterrupt() || !this.canFetch() || this.watched) {
        this.tick();
      } else {
        this.waiting = false;
        runFast(this, this.decodeCache, cycle);
      }
    }
  }

  /** Calls `onHit` just before an instruction at one of `addresses`. Meanwhile the core runs by single ticks. */
  watch(addresses: ReadonlySet<number> | undefined, onHit?: (pc: number) => void): void {
    this.watched = addresses;
    this.onWatched = onHit;
  }

  /** From a bus callback: adds bus waits to the current instruction. */
  stall(cycles: number): void {
    this.stallTicks += cycles;
  }

  /** From a bus callback: makes `runUntil` return after the current instruction's first tick. */
  endBatch(): void {
    this.batchEnded = true;
  }

  /** Stops the core until the next reset. From a bus callback, the current instruction still completes. */
  halt(): void {
    this.halted = true;
    this.batchEnded = true;
  }

  counters(): CoreCounters {
    const { cycle, instructions, stallCycles, idleCycles } = this;
    return { cycles: cycle, instructions, stallCycles, idleCycles };
  }

  peekWord(address: number): number | undefined {
    return this.memory.peekWord(address);
  }

  /** The latest trap as a fault, for a handler that does not want it. */
  faultFromTrap(): Fault {
    const { mcause, mepc, mtval } = this.control;
    const jump = this.lastWildJump;
    const afterWildJump = mcause === Exception.fetchAccess && jump?.to === mepc >>> 0;
    return faultOf(mcause, afterWildJump ? jump.from : mepc >>> 0, mtval, this.memory);
  }

  /** Valid between calls of `tick` or `runUntil`, even in the middle of an instruction's cost. */
  snapshot(): CoreSnapshot {
    const { pc, interruptLines, busyTicks, stallTicks, waiting, halted, fault, lastWildJump } = this;
    return {
      x: this.x.slice(),
      floatWords: this.float.registers.words.slice(),
      floatFlags: this.float.flags,
      roundingMode: this.float.roundingMode,
      control: { ...this.control },
      counters: this.counters(),
      ...{ pc, interruptLines, busyTicks, stallTicks, waiting, halted, fault, lastWildJump },
    };
  }

  restore({ x, floatWords, floatFlags, roundingMode, control, counters, ...plain }: CoreSnapshot): void {
    const { cycles, ...totals } = counters;
    this.x.set(x);
    this.float.registers.words.set(floatWords);
    this.float.flags = floatFlags;
    this.float.roundingMode = roundingMode;
    Object.assign(this.control, control);
    Object.assign(this, plain, totals, { cycle: cycles });
  }

  // The ways in which an instruction can end, for the executors. Each returns the cost to be paid.

  retire(cost: number): number {
    return this.retireTo(this.pc + 4, cost);
  }

  retireTo(nextPc: number, cost: number): number {
    this.x[0] = 0;
    this.pc = nextPc;
    this.instructions++;
    return cost;
  }

  raise(cause: number, value: number): number {
    if (this.control.mtvec === 0) return this.haltWith(faultOf(cause, this.pc, value, this.memory));
    this.pc = this.control.enterHandler(cause, this.pc, value);
    this.endBatch();
    return this.costs.trapEntry;
  }

  haltWith(fault: Fault): number {
    this.fault = fault;
    this.halt();
    return 1;
  }

  waitForInterrupt(): void {
    this.waiting = this.pendingLines() === 0;
  }

  /** Whether an interrupt comes before the next instruction. */
  mustInterrupt(): boolean {
    return this.pendingLines() !== 0 && this.control.interruptsEnabled;
  }

  canFetch(): boolean {
    return (this.pc & 3) === 0 && this.memory.contains(this.pc, 4);
  }

  fetchAndExecute(): number {
    const { pc } = this;
    if (this.canFetch()) return execute(this, this.memory.words[pc >> 2]);
    return this.raise(pc & 3 ? Exception.misalignedJump : Exception.fetchAccess, pc);
  }

  private pendingLines(): number {
    return this.interruptLines & this.control.mie;
  }

  /** Takes an interrupt or carries out an instruction, and returns the cost. */
  private step(): number {
    this.waiting = false;
    if (this.mustInterrupt()) {
      const cause = interruptCause(this.pendingLines());
      this.onInterrupt?.(cause & 31);
      return this.raise(cause, 0);
    }
    if (this.watched?.has(this.pc)) this.onWatched?.(this.pc);
    return this.fetchAndExecute();
  }

  /** Lets the current instruction's remaining ticks pass, as far as `cycle`. */
  private finishInstruction(cycle: number): void {
    const available = cycle - this.cycle;
    const busy = Math.min(this.busyTicks, available) | 0;
    const stalled = Math.min(this.stallTicks, available - busy);
    this.busyTicks -= busy;
    this.stallTicks -= stalled;
    this.stallCycles += stalled;
    this.cycle += busy + stalled;
  }
}
