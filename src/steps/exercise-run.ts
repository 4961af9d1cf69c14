/**
 * One routine on a processor of its own, called by firmware/start/exercise.c. The bus has only a pixel
 * window, with the origin in its middle, and a span engine; both list what is written.
 */
import { DEFAULT_MACHINE, PROFILES } from "../../devices/profiles/profiles.ts";
import { DISPLAY_PROCESSOR_MEMORY, PIXEL_WINDOW, REGISTERS_START, Register } from "../bus/memory-map.ts";
import { type LinkedProgram, link } from "../compiler/index.ts";
import { type Bus, Core, type CycleCosts, describeFault, Memory } from "../cpu/index.ts";
import type { Algorithm } from "../display-file/algorithms.ts";
import { InputError } from "../input/diagnostics.ts";
import type { Firmware } from "../program/firmware.ts";
import type { Point } from "./table.ts";

const DRIVER = "start/exercise.c";
const ROW = 4096;
const DEPTH = 24;
const MOST_INSTRUCTIONS = 10_000_000;
const MOST_PIXELS = 500_000;
const MOST_POINTS_KEPT = 1024;
const BATCH_CYCLES = 100_000;
const FRAMES_SEARCHED = 20;
const PORT_WAIT = PROFILES.find(({ name }) => name === DEFAULT_MACHINE)?.frameBuffer?.portWait ?? 0;

const LINKED = new WeakMap<Firmware, LinkedProgram>();

export class ExerciseRun implements Bus {
  readonly program: LinkedProgram;
  readonly core: Core;
  /** Where writes are listed. A step table gives each step a new list. */
  pixels: Point[] = [];
  private pixelCount = 0;
  private readonly span = { x: 0, y: 0 };

  constructor(
    private readonly routine: Algorithm,
    numbers: readonly number[],
    firmware: Firmware,
    costs?: CycleCosts,
  ) {
    this.program = LINKED.get(firmware) ?? linkDriver(firmware);
    LINKED.set(firmware, this.program);
    const memory = new Memory(DISPLAY_PROCESSOR_MEMORY);
    memory.load(this.program);
    memory.view.setInt32(this.addressOf("exercise_algorithm"), routine.code, true);
    memory.view.setInt32(this.addressOf("exercise_count"), numbers.length, true);
    for (const [i, value] of numbers.entries())
      memory.view.setFloat64(this.addressOf("exercise_numbers") + 8 * i, value, true);
    this.core = new Core(memory, this, costs);
    this.core.reset(this.program.entry);
  }

  /** From the call of the routine to its return. */
  get cycles(): number {
    return this.core.memory.view.getUint32(this.addressOf("exercise_cycles"), true);
  }

  /** What a clipper left. */
  get kept(): Point[] {
    const { view } = this.core.memory;
    const length = Math.min(view.getInt32(this.addressOf("exercise_kept"), true), MOST_POINTS_KEPT);
    const number = (i: number) => view.getFloat64(this.addressOf("outline") + 8 * i, true);
    return Array.from({ length }, (_, i) => [number(2 * i), number(2 * i + 1)]);
  }

  /** Runs to the end, with a call just before the instruction at each address of `watches`. */
  run(watches: ReadonlyMap<number, () => void> = new Map()): void {
    const { core } = this;
    if (watches.size > 0) core.watch(new Set(watches.keys()), (pc) => watches.get(pc)?.());
    while (!core.halted) {
      if (core.instructions > MOST_INSTRUCTIONS)
        this.refuse(
          `has not finished after ${MOST_INSTRUCTIONS / 1e6} million instructions; is a loop endless?`,
        );
      core.runUntil(core.cycle + BATCH_CYCLES);
      if (core.asleep) this.refuse("waits for an interrupt, and none will come");
    }
    if (core.fault) this.refuse(`crashed: ${describeFault(core.fault, core.memory.layout)}`);
  }

  /** Gives up, at the line that the routine has reached. */
  refuse(problem: string): never {
    const { shape, name } = this.routine;
    const file = `firmware/${this.routine.file}`;
    const frame = this.program.backtrace?.(this.core, FRAMES_SEARCHED).find((each) => each.file === file);
    const place = frame?.line ? { file, line: frame.line, column: frame.column ?? 1 } : file;
    throw new InputError(`the ${name} ${shape} routine ${problem}`, place);
  }

  read(address: number): number | undefined {
    if (address === REGISTERS_START + Register.FRAME_DEPTH) return DEPTH;
    if (!pixelAt(address)) return undefined;
    this.core.stall(PORT_WAIT);
    return 0;
  }

  write(address: number, _size: number, value: number): boolean {
    const pixel = pixelAt(address);
    if (pixel) {
      this.core.stall(PORT_WAIT);
      this.list(pixel);
      return true;
    }
    switch (address - REGISTERS_START) {
      case Register.SPAN_X:
        this.span.x = value | 0;
        return true;
      case Register.SPAN_Y:
        this.span.y = value | 0;
        return true;
      case Register.SPAN_LENGTH:
        for (let i = 0; i < value; i++) this.list([this.span.x + i, this.span.y]);
        return true;
      case Register.SYSTEM_EXIT:
        this.core.halt();
        return true;
      case Register.SYSTEM_ABORT:
        return this.refuse("aborted");
      case Register.SPAN_VALUE:
      case Register.CONSOLE_OUT:
        return true;
      default:
        return false;
    }
  }

  synchronize(): void {}

  environmentCall(): boolean {
    return false;
  }

  private list(pixel: Point): void {
    if (++this.pixelCount > MOST_PIXELS)
      this.refuse(`writes more than ${MOST_PIXELS} pixels; is the shape too large, or a loop endless?`);
    this.pixels.push(pixel);
  }

  private addressOf(symbol: string): number {
    const address = this.program.symbols.get(symbol);
    if (address === undefined) throw new Error(`${DRIVER} has lost ${symbol}.`);
    return address;
  }
}

function linkDriver({ files }: Firmware): LinkedProgram {
  const library = Object.keys(files).filter((path) => /^(interpreter|scan|libc)\//.test(path));
  return link(
    [files[DRIVER]],
    library.map((path) => files[path]),
    DISPLAY_PROCESSOR_MEMORY,
  );
}

function pixelAt(address: number): Point | undefined {
  const index = (address - PIXEL_WINDOW) / 4;
  const y = Math.floor(index / ROW + 0.5);
  return Number.isInteger(index) && Math.abs(y) <= ROW / 2 ? [index - y * ROW, y] : undefined;
}
