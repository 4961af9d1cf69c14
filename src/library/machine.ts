/** The machine as the library's users see it. Everything here is a promise to them; docs/library.md is its manual. */

import { develop } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import type { PointerState } from "../../devices/pointer.ts";
import type { Stroke } from "../../devices/signals.ts";
import { History } from "../history/history.ts";
import { type Diagnostic, formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { Machine as Hardware } from "../machine/hardware.ts";
import type { Processor } from "../processor/processor.ts";
import type { Program as BuiltProgram } from "../program/program.ts";
import { checkLimit, DEFAULT_MAX_TIME_NS, type RunLimit, type RunResult } from "../scheduling/run-limit.ts";
import { finish, runToEnd } from "../scheduling/run-plan.ts";
import { checkProfile, resolveSetup } from "../setup/setup.ts";
import type { FrameRecord, Trace } from "../trace/format.ts";
import { traceHeader } from "../trace/recorder.ts";

/** A display file, C program, Tektronix stream or ELF, ready for any machine. */
export interface Program {
  readonly name: string;
}

export interface MachineOptions {
  /** A machine's name, or a profile as parsed from its JSON. */
  readonly machine?: string | object;
  readonly mode?: string;
  readonly depth?: number;
  readonly phosphor?: string;
  readonly persistenceNs?: number;
  readonly baud?: number;
  /** Any other values of the profile, by keys such as `tube.gun.focus`. */
  readonly set?: Readonly<Record<string, unknown>>;
  /** Lists the events inside each frame in its record. */
  readonly events?: boolean;
  /** False keeps no frames in `trace`, for a long run that takes them from `onFrame`. */
  readonly keepTrace?: boolean;
  onFrame?(record: FrameRecord): void;
  onPixel?(timeNs: number, x: number, y: number, value: number): void;
  onStroke?(stroke: Stroke): void;
}

const OPTIONS =
  "machine mode depth phosphor persistenceNs baud set events keepTrace onFrame onPixel onStroke".split(" ");

export interface Registers {
  readonly cpu: ProcessorRegisters;
  readonly displayProcessor?: ProcessorRegisters;
  readonly video?: Readonly<
    Record<"x" | "y" | "field" | "start", number> & Record<"hBlank" | "vBlank" | "hSync" | "vSync", boolean>
  >;
  /** The end point that the vector generator was last given. */
  readonly vector?: { readonly x: number; readonly y: number };
}

export interface ProcessorRegisters {
  readonly pc: number;
  readonly x: readonly number[];
  readonly cycle: number;
}

/** The light given off between two instants. */
export interface Light {
  /** Linear red, green and blue at a place from 0 to 1 each way, from the top left. A white picture gives at most about 1. */
  at(u: number, v: number): [red: number, green: number, blue: number];
  photograph(width?: number): RgbaImage;
}

export interface Snapshot {
  readonly timeNs: number;
}

export class Machine {
  readonly #hardware: Hardware;
  readonly #snapshots = new WeakMap<Snapshot, () => void>();
  #history: History;
  #kept: { frames: FrameRecord[]; output: number[]; warnings: string[] } = {
    frames: [],
    output: [],
    warnings: [],
  };

  constructor(program: Program, options: MachineOptions = {}) {
    const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (unknown)
      throw new InputError(`a machine has no option ${quoted(unknown)}${suggest(unknown, OPTIONS)}`);
    if (!isBuilt(program)) throw new InputError("a machine needs a program from loadProgram or loadFile");

    const onWarning = (warning: Diagnostic) => this.#kept.warnings.push(formatDiagnostic(warning));
    const machine =
      typeof options.machine === "object" ? checkProfile(options.machine, () => "machine") : options.machine;
    this.#hardware = new Hardware(resolveSetup({ ...options, machine }, onWarning), program, {
      onWarning,
      events: options.events,
      onPixel: options.onPixel,
      onStroke: options.onStroke && ((stroke) => options.onStroke?.(stroke)),
      onConsole: (byte, isEcho) => isEcho || this.#kept.output.push(byte),
      onFrame: (record) => {
        if (options.keepTrace !== false) this.#kept.frames.push(record);
        options.onFrame?.(record);
      },
    });
    this.#history = new History(this.#hardware);
  }

  get timeNs(): number {
    return this.#hardware.timeNs;
  }

  /** The whole frames so far, under a header with which `flyback check` can repeat them. */
  get trace(): Trace {
    const { powerOnSetup, frames, inputs, recorder } = this.#hardware;
    const run = {
      frames,
      inputs: inputs.past.length > 0 ? inputs.past : undefined,
      events: recorder.listsEvents || undefined,
    };
    return { header: traceHeader(powerOnSetup, run), frames: [...this.#kept.frames] };
  }

  /** What the program has printed. */
  get output(): string {
    return new TextDecoder().decode(Uint8Array.from(this.#kept.output));
  }

  get warnings(): readonly string[] {
    return [...this.#kept.warnings];
  }

  /** What stopped the machine, with the source line. */
  get fault(): string | undefined {
    const { fault } = this.#hardware;
    return fault && formatDiagnostic(fault);
  }

  /** A line end is the Enter key. */
  type(text: string, atNs = this.timeNs): this {
    this.#hardware.schedule({ timeNs: atNs, type: text });
    return this;
  }

  /** Moves the mouse or the light pen, in pixels of the mode. Null takes it off the glass. */
  point(place: (Omit<PointerState, "buttons"> & Partial<PointerState>) | null, atNs = this.timeNs): this {
    const point = place && { x: Math.round(place.x), y: Math.round(place.y), buttons: place.buttons ?? 0 };
    this.#hardware.schedule({ timeNs: atNs, point });
    return this;
  }

  /**
   * With no limit, it runs until a frame after the picture is done. `maxTimeNs` ends a run that might
   * otherwise never end, and is 120 emulated seconds unless there is a limit on time or frames.
   */
  run({ maxTimeNs, ...limit }: RunLimit & { readonly maxTimeNs?: number } = {}): RunResult {
    checkLimit({ ...limit, ...{ maxTimeNs } });
    const hardware = this.#hardware;
    const { timeNs: startNs, frames: startFrames } = hardware;
    const allowedNs =
      maxTimeNs ??
      ((limit.timeNs ?? limit.frames ?? limit.cycles) === undefined
        ? DEFAULT_MAX_TIME_NS
        : Number.POSITIVE_INFINITY);
    let reason: RunResult["reason"];
    if (Object.values(limit).every((value) => value === undefined)) {
      const ending = finish(runToEnd(hardware, { maxTimeNs: startNs + allowedNs }));
      reason = ending === "out-of-time" ? "maxTimeNs" : ending;
    } else {
      const isCapped = allowedNs < (limit.timeNs ?? Number.POSITIVE_INFINITY);
      ({ reason } = hardware.run(isCapped ? { ...limit, timeNs: allowedNs } : limit));
      if (isCapped && reason === "timeNs") reason = "maxTimeNs";
    }
    this.#history.keep();
    return { reason, elapsedNs: hardware.timeNs - startNs, frames: hardware.frames - startFrames };
  }

  registers(): Registers {
    const { board, raster, vector } = this.#hardware;
    const read = ({ core }: Processor) => ({ pc: core.pc, x: [...core.x], cycle: core.cycle });
    const registers = {
      cpu: read(board.cpu),
      displayProcessor: board.displayProcessor && read(board.displayProcessor),
    };
    if (!raster) return { ...registers, vector: vector && { x: vector.generator.x, y: vector.generator.y } };
    const { x, y, field, hBlank, vBlank, hSync, vSync } = raster.video.counters;
    return {
      ...registers,
      video: { x, y, field, start: raster.video.pageAddress, hBlank, vBlank, hSync, vSync },
    };
  }

  /** The value of a pixel of the page on show: an index, or 0xrrggbb at 24 bits. */
  pixel(x: number, y: number): number {
    const { frameBuffer, video, size } = this.#raster;
    if (!(x >= 0 && x < size.width && y >= 0 && y < size.height))
      throw new InputError(`the pixel (${x}, ${y}) is outside ${size.width} × ${size.height}`);
    return frameBuffer.read(video.pageAddress + Math.floor(y) * frameBuffer.stride, Math.floor(x));
  }

  /** The page on show, in its exact colours. */
  frameBuffer(): RgbaImage {
    return this.#raster.visiblePage();
  }

  /** The light of the last `exposureNs`, by default a frame. It is worked out by running that time again. */
  light(exposureNs = this.#hardware.board.display.frameNs): Light {
    const exposure = this.#history.expose(Math.max(0, this.timeNs - Math.round(exposureNs)), this.timeNs);
    const { columns, rows, layers, fullWhite } = exposure;
    const index = (part: number, count: number) => Math.max(0, Math.min(count - 1, Math.floor(part * count)));
    return {
      at(u, v) {
        const cell = index(v, rows) * columns + index(u, columns);
        const level = (primary: number) =>
          layers.reduce((sum, { light, colour }) => sum + light[cell] * colour[primary], 0) /
          (fullWhite || 1);
        return [level(0), level(1), level(2)];
      },
      photograph: (width) => photograph(develop(exposure), width),
    };
  }

  snapshot(): Snapshot {
    const saved = this.#hardware.snapshot();
    const history = this.#history.copy();
    const kept = this.#copyOf(this.#kept);
    const snapshot = { timeNs: this.timeNs };
    this.#snapshots.set(snapshot, () => {
      saved.restore();
      this.#history = history.copy();
      this.#kept = this.#copyOf(kept);
    });
    return snapshot;
  }

  /** Puts everything back as it was, the trace and any input still to come included. */
  restore(snapshot: Snapshot): void {
    const restore = this.#snapshots.get(snapshot);
    if (!restore) throw new InputError("a snapshot can only be restored to the machine that it was taken of");
    restore();
  }

  get #raster() {
    return this.#hardware.need(this.#hardware.raster, "frame buffer");
  }

  #copyOf({ frames, output, warnings }: { frames: FrameRecord[]; output: number[]; warnings: string[] }) {
    return { frames: [...frames], output: [...output], warnings: [...warnings] };
  }
}

function isBuilt(program: unknown): program is BuiltProgram {
  return typeof program === "object" && program !== null && "firmware" in program;
}
