/**
 * A core with its clock, its memory and its bus: the address decoder that finds a register, the pixel
 * window or the window on system memory.
 */

import { Clock } from "../base/clock.ts";
import type { Executable } from "../base/executable.ts";
import type { MemoryLayout } from "../base/memory-layout.ts";
import { REGISTERS_SIZE, REGISTERS_START, SHARED_FRAME_BUFFER, SYSTEM_WINDOW } from "../bus/memory-map.ts";
import type { RegisterAccess, RegisterSet } from "../bus/register-set.ts";
import {
  type Bus,
  Core,
  type CycleCosts,
  DEFAULT_CYCLE_COSTS,
  describeFault,
  Memory,
  serveLinuxCall,
} from "../cpu/index.ts";
import { VIDEO_MEMORY_BYTES } from "../video/frame-buffer.ts";
import type { PixelPort } from "../video/pixel-port.ts";
import { isPixel, PostedPixels, pixelX, pixelY } from "./posted-pixels.ts";

const LONGEST_MESSAGE = 500;
const DECODER = new TextDecoder();

/** What lies beyond a processor's own memory. */
export interface Surroundings {
  /** Brings whatever could have changed shared state up to this processor's present tick. */
  synchronize(): void;
  interruptLines(): number;
  writeConsole(byte: number): void;
  readonly pixels?: {
    readonly port: PixelPort;
    readonly waitCycles: number;
    readonly hasByteWindow: boolean;
  };
  readonly systemMemory?: { readonly memory: Memory; readonly waitCycles: number };
}

const NOWHERE: Surroundings = { synchronize() {}, interruptLines: () => 0, writeConsole() {} };

export class Processor implements Bus {
  readonly core: Core;
  readonly clock: Clock;
  surroundings = NOWHERE;
  executable: Executable | undefined;
  exitCode: number | undefined;
  posted: PostedPixels | undefined = undefined;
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

  /** Runs ahead of the other processor. Unless someone is watching, its pixels wait for `landPixels`. */
  leadUntil(cycle: number): void {
    const { pixels } = this.surroundings;
    if (pixels && !pixels.port.isWatched && !this.core.isWatched) {
      this.queue ??= new PostedPixels(pixels.port, pixels.waitCycles);
      this.posted = this.queue;
    }
    this.core.runUntil(cycle);
    this.posted = undefined;
  }

  /** Lands the pixels written up to and including the other processor's present nanosecond, or else all. */
  landPixels(other?: Processor): void {
    const { queue } = this;
    if (!queue || queue.isEmpty) return;
    queue.landBefore(other ? this.clock.ticksBefore(other.timeNs + 1) : Number.POSITIVE_INFINITY);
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
      value = this.registerAt(address)?.read?.();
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
    const register = this.registerAt(address);
    if (!register?.write) return false;
    register.write(value);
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

  private registerAt(address: number): RegisterAccess | undefined {
    const offset = address - REGISTERS_START;
    return offset < REGISTERS_SIZE && (offset & 3) === 0 ? this.registers[offset >> 2] : undefined;
  }
}

function isFrameByte(address: number): boolean {
  return address >= SHARED_FRAME_BUFFER && address < SHARED_FRAME_BUFFER + VIDEO_MEMORY_BYTES;
}
