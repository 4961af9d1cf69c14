/**
 * A core with its clock, its memory and its bus: the address decoder that finds a register, the pixel
 * window or the window on system memory. To the scheduler it is a clocked part.
 */

import { Clock } from "../base/clock.ts";
import type { Executable } from "../base/executable.ts";
import type { MemoryLayout } from "../base/memory-layout.ts";
import { REGISTERS_SIZE, REGISTERS_START, SHARED_FRAME_BUFFER, SYSTEM_WINDOW } from "../bus/memory-map.ts";
import { type RegisterAccess, type RegisterSet, storeIn } from "../bus/register-set.ts";
import {
  type Bus,
  Core,
  type CycleCosts,
  DEFAULT_CYCLE_COSTS,
  describeFault,
  Memory,
  serveLinuxCall,
} from "../cpu/index.ts";
import type { ClockedPart } from "../scheduling/parts.ts";
import { VIDEO_MEMORY_BYTES } from "../video/frame-buffer.ts";
import type { PixelPort } from "../video/pixel-port.ts";
import { isPixel, PostedPixels, pixelX, pixelY } from "./posted-pixels.ts";

const LONGEST_MESSAGE = 500;
const DECODER = new TextDecoder();
const NEVER = Number.POSITIVE_INFINITY;

/** Something that will raise one of a processor's lines on a tick that is already known. */
export interface Alarm {
  readonly alarmCycle: number;
}

/** What lies beyond a processor's own memory. */
export interface Surroundings {
  /** Brings whatever could have changed shared state up to this processor's present tick. */
  synchronize(): void;
  interruptLines(): number;
  writeConsole(byte: number): void;
  readonly alarms: readonly Alarm[];
  /** Its pixels may be posted, which is for the first of several clocked parts alone. */
  readonly mayPost: boolean;
  readonly pixels?: {
    readonly port: PixelPort;
    readonly waitCycles: number;
    readonly hasByteWindow: boolean;
  };
  readonly systemMemory?: { readonly memory: Memory; readonly waitCycles: number };
}

const NOWHERE: Surroundings = {
  synchronize() {},
  interruptLines: () => 0,
  writeConsole() {},
  alarms: [],
  mayPost: false,
};

export class Processor implements Bus, ClockedPart {
  readonly core: Core;
  readonly clock: Clock;
  surroundings = NOWHERE;
  executable: Executable | undefined;
  exitCode: number | undefined;
  /** The queue, while a batch that may post is under way. The core looks for it here. */
  posted: PostedPixels | undefined = undefined;
  /** Pixels that have been posted and have not landed. */
  private queue: PostedPixels | undefined = undefined;
  private abortReason: string | undefined;
  private readonly registers = new Array<RegisterAccess | undefined>(REGISTERS_SIZE / 4).fill(undefined);

  constructor(
    layout: MemoryLayout,
    { clockKHz, costs }: { readonly clockKHz: number; readonly costs?: Partial<CycleCosts> },
  ) {
    this.core = new Core(new Memory(layout), this, { ...DEFAULT_CYCLE_COSTS, ...costs });
    this.clock = new Clock(clockKHz);
  }

  /** The time of the next tick; during an access, the time of that access. */
  get timeNs(): number {
    const { queue } = this;
    return this.clock.timeNs(queue?.isLanding ? queue.landingCycle : this.core.cycle);
  }

  get faulted(): boolean {
    return this.core.fault !== undefined || this.abortReason !== undefined;
  }

  /** Why it stopped against its will, if it did. */
  get faultReason(): string | undefined {
    return this.core.fault ? describeFault(this.core.fault, this.core.memory.layout) : this.abortReason;
  }

  map(...sets: RegisterSet[]): void {
    for (const [offset, access] of sets.flatMap(Object.entries)) this.registers[Number(offset) / 4] = access;
  }

  boot(executable: Executable): void {
    this.executable = executable;
    this.core.memory.load(executable);
    this.core.reset(executable.entry);
  }

  tick(): void {
    this.sampleInterruptLines();
    this.core.tick();
  }

  runBatch(endNs: number): number {
    const { core, clock } = this;
    const endCycle = clock.ticksBefore(endNs);
    while (core.cycle < endCycle) {
      this.sampleInterruptLines();
      this.posted = this.queueForPixels();
      core.runUntil(Math.min(endCycle, this.nextAlarmCycle()));
      this.posted = undefined;
      if (core.batchEnded) return clock.timeNs(core.cycle - 1) + 1;
    }
    return endNs;
  }

  endBatch(): void {
    this.core.endBatch();
  }

  get isAlert(): boolean {
    return this.core.interruptible || this.core.waking;
  }

  get quietUntilNs(): number {
    return this.sleepsUntilNs();
  }

  sleepsUntilNs(): number {
    const { core } = this;
    if (core.halted) return NEVER;
    this.sampleInterruptLines();
    if (!core.asleep) return this.timeNs;
    const alarmCycle = this.nextAlarmCycle();
    return alarmCycle === NEVER ? NEVER : this.clock.timeNs(alarmCycle);
  }

  sleepTo(endNs: number): void {
    this.core.runUntil(this.clock.ticksBefore(endNs));
  }

  landPosted(other?: ClockedPart): void {
    const { queue } = this;
    if (!queue || queue.isEmpty) return;
    queue.landBefore(other ? this.clock.ticksBefore(other.timeNs + 1) : NEVER);
  }

  sampleInterruptLines(): void {
    this.core.interruptLines = this.surroundings.interruptLines();
  }

  exit(code: number): void {
    this.exitCode = code | 0;
    this.core.halt();
  }

  /** Stops with the text at `messageAddress`, or for 0 with the exception that was last taken. */
  abort(messageAddress: number): void {
    const { core } = this;
    if (messageAddress === 0) {
      core.fault = core.faultFromTrap();
    } else {
      this.abortReason = this.textAt(messageAddress) || "aborted";
    }
    core.halt();
  }

  textAt(address: number): string {
    const bytes = this.core.memory.bytes.subarray(address, address + LONGEST_MESSAGE);
    const end = bytes.indexOf(0);
    return DECODER.decode(end < 0 ? bytes : bytes.subarray(0, end));
  }

  read(address: number, size: 1 | 2 | 4): number | undefined {
    const { pixels, systemMemory } = this.surroundings;
    this.surroundings.synchronize();
    if (systemMemory?.memory.contains(address - SYSTEM_WINDOW, size)) {
      this.core.stall(systemMemory.waitCycles);
      return systemMemory.memory.read(address - SYSTEM_WINDOW, size);
    }
    let value: number | undefined;
    if (pixels && isPixel(address)) {
      this.core.stall(pixels.waitCycles);
      value = pixels.port.read(pixelX(address), pixelY(address));
    } else if (pixels?.hasByteWindow && isFrameByte(address)) {
      value = pixels.port.readBytes(address - SHARED_FRAME_BUFFER, size);
    } else {
      const word = this.registerAt(address, size)?.read?.();
      value = word === undefined ? undefined : word >>> (8 * (address & 3));
      this.sampleInterruptLines();
    }
    if (value === undefined) return undefined;
    return size === 4 ? value >>> 0 : value & ((1 << (8 * size)) - 1);
  }

  write(address: number, size: 1 | 2 | 4, value: number): boolean {
    if (this.posted?.accept(address, value, this.core.cycle)) {
      this.core.stall(this.posted.waitCycles);
      return true;
    }
    const { pixels } = this.surroundings;
    this.surroundings.synchronize();
    if (pixels && isPixel(address)) {
      this.core.stall(pixels.waitCycles);
      pixels.port.write(pixelX(address), pixelY(address), value);
      return true;
    }
    if (pixels?.hasByteWindow && isFrameByte(address)) {
      for (let i = 0; i < size; i++)
        pixels.port.writeByte(address - SHARED_FRAME_BUFFER + i, value >> (8 * i));
      return true;
    }
    const register = this.registerAt(address, size);
    if (!register || !storeIn(register, address & 3, size, value)) return false;
    // The write may have raised a line or set an alarm, which the scheduler must get to see.
    this.core.endBatch();
    return true;
  }

  synchronize(): void {
    this.surroundings.synchronize();
    this.sampleInterruptLines();
  }

  environmentCall(): boolean {
    return serveLinuxCall(this.core, {
      write: this.surroundings.writeConsole,
      exit: (code) => this.exit(code),
    });
  }

  /** Pixels are not posted while someone is watching them, or the core. */
  private queueForPixels(): PostedPixels | undefined {
    const { pixels, mayPost } = this.surroundings;
    if (!mayPost || !pixels || pixels.port.isWatched || this.core.isWatched) return undefined;
    this.queue ??= new PostedPixels(pixels.port, pixels.waitCycles);
    return this.queue;
  }

  private nextAlarmCycle(): number {
    const { alarms } = this.surroundings;
    let next = NEVER;
    for (let i = 0; i < alarms.length; i++) {
      const { alarmCycle } = alarms[i];
      if (alarmCycle > this.core.cycle && alarmCycle < next) next = alarmCycle;
    }
    return next;
  }

  /** An access must lie within one register. */
  private registerAt(address: number, size: number): RegisterAccess | undefined {
    const offset = address - REGISTERS_START;
    return offset < REGISTERS_SIZE && (offset & 3) + size <= 4 ? this.registers[offset >> 2] : undefined;
  }
}

function isFrameByte(address: number): boolean {
  return address >= SHARED_FRAME_BUFFER && address < SHARED_FRAME_BUFFER + VIDEO_MEMORY_BYTES;
}
