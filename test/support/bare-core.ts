/** A core with no machine around it but a console, a timer, a keyboard and a disk: enough to run a C program. */

import type { Executable } from "../../src/base/executable.ts";
import { Irq, REGISTERS_START, SYSTEM_MEMORY } from "../../src/bus/memory-map.ts";
import { type Bus, Core, type Fault, Memory, serveLinuxCall } from "../../src/cpu/index.ts";
import { Disk } from "../../src/peripherals/disk.ts";

export interface BareOptions {
  /** Typed on the keyboard, as UTF-8, before the program starts. */
  readonly input?: string;
  readonly maxCycles?: number;
}

/** With neither `exitCode` nor `fault`, the core fell asleep or ran out of cycles. */
export interface BareResult {
  /** The console's bytes as UTF-8, and after them the message of an abort. */
  readonly output: string;
  readonly outputBytes: Uint8Array;
  readonly exitCode?: number;
  readonly fault?: Fault;
  /** The message given to SYSTEM_ABORT, which ends the run with ABORT_EXIT_CODE. */
  readonly abortMessage?: string;
  readonly core: Core;
}

/** What a shell reports for a process that called `abort`. */
export const ABORT_EXIT_CODE = 134;

const CONSOLE_OUT = 0x1000_0000;
const CONSOLE_ECHO = 0x1000_0004;
const SYSTEM_EXIT = 0x1000_0008;
const SYSTEM_ABORT = 0x1000_000c;
const TIMER_LOW = 0x1000_0100;
const TIMER_HIGH = 0x1000_0104;
const TIMER_ALARM_LOW = 0x1000_0108;
const TIMER_ALARM_HIGH = 0x1000_010c;
const KEY_STATUS = 0x1000_0200;
const KEY_DATA = 0x1000_0204;
const KEY_WAITING = 0x1000_0208;
const KEY_READY = 1;
const KEY_ENDED = 2;
const CYCLES_PER_MICROSECOND = 25;

class BareBus implements Bus {
  readonly core = new Core(new Memory(SYSTEM_MEMORY), this);
  readonly output: number[] = [];
  exitCode: number | undefined;
  abortMessage: string | undefined;
  private readonly disk = new Disk(this.core, undefined, () => {}).registers();
  private keysRead = 0;

  constructor(private readonly keys: Uint8Array) {}

  read(address: number): number | undefined {
    const microseconds = Math.floor(this.core.cycle / CYCLES_PER_MICROSECOND);
    const keyReady = this.keysRead < this.keys.length;
    switch (address) {
      case TIMER_LOW:
        return microseconds >>> 0;
      case TIMER_HIGH:
        return Math.floor(microseconds / 2 ** 32);
      case KEY_STATUS:
        return KEY_ENDED | (keyReady ? KEY_READY : 0);
      case KEY_DATA:
        return keyReady ? this.keys[this.keysRead++] : 0;
      case CONSOLE_ECHO:
      case KEY_WAITING:
        return 0;
      default:
        return this.disk[address - REGISTERS_START]?.read?.();
    }
  }

  write(address: number, _size: number, value: number): boolean {
    switch (address) {
      case CONSOLE_OUT:
        this.output.push(value & 0xff);
        return true;
      case TIMER_ALARM_HIGH:
        return true;
      case TIMER_ALARM_LOW:
        this.passTimeUntil(value);
        return true;
      case SYSTEM_EXIT:
        this.exit(value | 0);
        return true;
      case SYSTEM_ABORT:
        this.abortMessage = this.stringAt(value);
        this.exit(ABORT_EXIT_CODE);
        return true;
      default: {
        const write = this.disk[address - REGISTERS_START]?.write;
        write?.(value);
        return write !== undefined || address === CONSOLE_ECHO || address === KEY_WAITING;
      }
    }
  }

  synchronize(): void {
    // No device here changes by itself.
  }

  environmentCall(): boolean {
    return serveLinuxCall(this.core, {
      write: (byte) => this.output.push(byte),
      exit: (code) => this.exit(code),
    });
  }

  /** A program sets the alarm only to sleep until it, and to all ones to turn it off. */
  private passTimeUntil(microseconds: number): void {
    const isOff = microseconds >>> 0 === 0xffff_ffff;
    if (!isOff) this.core.stall(Math.max(0, microseconds * CYCLES_PER_MICROSECOND - this.core.cycle));
    this.core.interruptLines = isOff ? 0 : 1 << Irq.TIMER;
  }

  private exit(code: number): void {
    this.exitCode = code;
    this.core.halt();
  }

  private stringAt(address: number): string {
    const rest = this.core.memory.bytes.subarray(address);
    return new TextDecoder().decode(rest.subarray(0, Math.max(0, rest.indexOf(0))));
  }
}

export function runBare(
  executable: Executable,
  { input = "", maxCycles = 2e9 }: BareOptions = {},
): BareResult {
  const bus = new BareBus(new TextEncoder().encode(input));
  const { core } = bus;
  core.memory.load(executable);
  core.reset(executable.entry);
  while (!core.halted && !core.asleep && core.cycle < maxCycles) core.runUntil(maxCycles);
  const { exitCode, abortMessage } = bus;
  const outputBytes = Uint8Array.from(bus.output);
  const output = new TextDecoder().decode(outputBytes) + (abortMessage ?? "");
  return { output, outputBytes, exitCode, fault: core.fault, abortMessage, core };
}
