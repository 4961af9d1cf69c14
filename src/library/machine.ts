/** The machine as the library's users, the command and the page drive it. docs/library.md is its manual. */
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { PointerState } from "../../devices/pointer.ts";
import { History } from "../history/history.ts";
import { saveMoment } from "../history/moment.ts";
import { decodeConsole } from "../input/console-bytes.ts";
import { type Diagnostic, formatDiagnostic, InputError } from "../input/diagnostics.ts";
import { Hardware, type HardwareListener } from "../machine/hardware.ts";
import type { Processor } from "../processor/processor.ts";
import type { DialectChoice } from "../program/dialect.ts";
import { type Program as BuiltProgram, givenTo } from "../program/program.ts";
import { keyName } from "../scheduling/key-name.ts";
import { checkLimit, defaultMaxTimeNs, type RunLimit, type RunResult } from "../scheduling/run-limit.ts";
import { finish, runToEnd } from "../scheduling/run-plan.ts";
import type { Setup } from "../setup/setup.ts";
import type { Trace } from "../trace/format.ts";
import { traceHeader } from "../trace/header.ts";
import { Journal } from "./journal.ts";
import { type Light, lightOf } from "./light.ts";
import { checkOptionNames, type MachineOptions, setupOf } from "./options.ts";

/** A display file, C program, Tektronix stream or ELF, ready for any machine. */
export interface Program {
  readonly name: string;
  /** Which graphics.h it is taken to be written for, and why. */
  readonly dialect?: DialectChoice;
}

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

export interface Snapshot {
  readonly timeNs: number;
}

/**
 * What the command and the page do differently. They word a bad choice in their own terms, so they bring the
 * setup ready made, and they pass text and warnings on instead of keeping them.
 * @internal
 */
export interface Fittings extends Pick<HardwareListener, "onConsole" | "onWarning"> {
  readonly setup: Setup;
  /** False keeps no snapshots, which saves memory where nobody will look back. */
  readonly keepsHistory?: boolean;
}

/**
 * What instruments need: the hardware to look into, and the history to run the past again.
 * @internal
 */
export interface Insides {
  readonly hardware: Hardware;
  readonly history: History;
}

/**
 * A function, and not a member, so that it takes no name from a user's subclass.
 * @internal
 */
export let insidesOf: (machine: Machine) => Insides;

/** All of it is a promise to the library's users, but for what is marked as internal. */
export class Machine {
  readonly #hardware: Hardware;
  readonly #keepsHistory: boolean;
  /** The command and the page run on in short turns, until the last picture is up. A user's run is one turn. */
  readonly #tellsOfFaultAtOnce: boolean;
  readonly #snapshots = new WeakMap<Snapshot, () => void>();
  #history: History;
  #journal = new Journal();
  #isCallingBack = false;
  /** While `onPixel` is being called, when the pixel was written. */
  #pixelNs: number | undefined;

  static {
    insidesOf = (machine) => ({ hardware: machine.#hardware, history: machine.#history });
  }

  constructor(program: Program, options?: MachineOptions);
  /** @internal */
  constructor(program: Program, options: MachineOptions, fittings: Fittings);
  constructor(program: Program, options: MachineOptions = {}, fittings?: Fittings) {
    checkOptionNames(options);
    if (!isBuilt(program)) throw new InputError("a machine needs a program from loadProgram or loadFile");
    const keepWarning = (warning: Diagnostic) => this.#journal.warnings.push(formatDiagnostic(warning));
    const keepOutput = (byte: number, isEcho: boolean) => isEcho || this.#journal.output.push(byte);
    this.#hardware = new Hardware(fittings?.setup ?? setupOf(program, options, keepWarning), program, {
      events: options.events,
      onWarning: fittings?.onWarning ?? keepWarning,
      onConsole: fittings?.onConsole ?? keepOutput,
      ...this.#relayTo(options),
    });
    this.#history = new History(this.#hardware);
    this.#tellsOfFaultAtOnce = fittings === undefined;
    this.#keepsHistory = fittings?.keepsHistory ?? true;
  }

  get timeNs(): number {
    return this.#hardware.timeNs;
  }

  /** The whole frames so far, under a header with which `flyback check` can repeat them. */
  get trace(): Trace {
    const { powerOnSetup, program, frames, inputs, recorder } = this.#hardware;
    const run = {
      frames,
      inputs: inputs.past.length > 0 ? inputs.past : undefined,
      events: recorder.listsEvents || undefined,
      ...givenTo(program),
    };
    return { header: traceHeader(powerOnSetup, run), frames: [...this.#journal.frames] };
  }

  /** What the program has printed. */
  get output(): string {
    return decodeConsole(this.#journal.output);
  }

  get warnings(): readonly string[] {
    return [...this.#journal.warnings];
  }

  /** What stopped the machine, with the source line. */
  get fault(): string | undefined {
    const { fault } = this.#hardware;
    return fault && formatDiagnostic(fault);
  }

  /** A line end is the Enter key. */
  type(text: string, atNs = this.timeNs): this {
    this.#hardware.schedule({ timeNs: this.#inputTime(atNs), type: text });
    return this;
  }

  /**
   * Puts a key down, such as `ArrowLeft` or `a`. It types, and repeats until it is released. `text` is what it
   * types on a keyboard with another layout.
   */
  press(key: string, atNs = this.timeNs, text?: string): this {
    const event = { timeNs: this.#inputTime(atNs), press: keyName(key) };
    this.#hardware.schedule(text === undefined ? event : { ...event, type: text });
    return this;
  }

  release(key: string, atNs = this.timeNs): this {
    this.#hardware.schedule({ timeNs: this.#inputTime(atNs), release: keyName(key) });
    return this;
  }

  /** Moves the mouse or the light pen, in pixels of the mode. Null takes it off the glass. */
  point(place: (Omit<PointerState, "buttons"> & Partial<PointerState>) | null, atNs = this.timeNs): this {
    const point = place && { x: Math.round(place.x), y: Math.round(place.y), buttons: place.buttons ?? 0 };
    this.#hardware.schedule({ timeNs: this.#inputTime(atNs), point });
    return this;
  }

  /**
   * With no limit, it runs until a frame after the picture is done. `maxTimeNs` ends a run that might
   * otherwise never end, and is 120 emulated seconds unless the run has a limit on time or frames, or is of a stream.
   */
  run({ maxTimeNs, ...limit }: RunLimit & { readonly maxTimeNs?: number } = {}): RunResult {
    checkLimit({ ...limit, maxTimeNs });
    const hardware = this.#hardware;
    const { timeNs: startNs, frames: startFrames } = hardware;
    const allowedNs =
      maxTimeNs ??
      ((limit.timeNs ?? limit.frames ?? limit.cycles) === undefined
        ? (defaultMaxTimeNs(hardware.program) ?? Number.POSITIVE_INFINITY)
        : Number.POSITIVE_INFINITY);
    let reason: RunResult["reason"];
    if (Object.values(limit).every((value) => value === undefined)) {
      const ending = finish(runToEnd(hardware, { maxTimeNs: startNs + allowedNs }));
      reason = ending === "out-of-time" ? "maxTimeNs" : ending;
    } else {
      const isCapped = allowedNs < (limit.timeNs ?? Number.POSITIVE_INFINITY);
      ({ reason } = hardware.run(isCapped ? { ...limit, timeNs: allowedNs } : limit));
      if (isCapped && reason === "timeNs") reason = "maxTimeNs";
      if (this.#tellsOfFaultAtOnce && hardware.lastPicture.isAwaited) reason = "fault";
    }
    if (this.#keepsHistory) this.#history.keep();
    return { reason, elapsedNs: hardware.timeNs - startNs, frames: hardware.frames - startFrames };
  }

  /** The files that the program has written, by their paths in its folder. None of them is on the host. */
  savedFiles(): Map<string, Uint8Array> {
    return new Map(
      [...this.#hardware.board.disk.volume.written].map(([path, bytes]) => [path, bytes.slice()]),
    );
  }

  registers(): Registers {
    const { cpu, displayProcessor, inspector } = this.#hardware.board;
    const read = ({ core }: Processor) => ({ pc: core.pc, x: [...core.x], cycle: core.cycle });
    return {
      cpu: read(cpu),
      displayProcessor: displayProcessor && read(displayProcessor),
      ...inspector.registers(),
    };
  }

  /** The value of a pixel of the page on show: an index, or 0xrrggbb at 24 bits. */
  pixel(x: number, y: number): number {
    const page = this.#page;
    const { width, height } = this.#hardware.board.display.size;
    if (!(x >= 0 && x < width && y >= 0 && y < height))
      throw new InputError(`the pixel (${x}, ${y}) is outside ${width} × ${height}`);
    return page.valueAt({ x: Math.floor(x), y: Math.floor(y) });
  }

  /** The page on show, in its exact colours. */
  frameBuffer(): RgbaImage {
    return this.#page.image();
  }

  /** The light of the last `exposureNs`, by default a frame. It is worked out by running that time again. */
  light(exposureNs = this.#hardware.board.display.frameNs): Light {
    return lightOf(this.#history.expose(Math.max(0, this.timeNs - Math.round(exposureNs)), this.timeNs));
  }

  snapshot(): Snapshot {
    const moment = saveMoment(this.#hardware);
    const history = this.#history.copy();
    const journal = this.#journal.copy();
    const snapshot = { timeNs: this.timeNs };
    this.#snapshots.set(snapshot, () => {
      moment.restore();
      this.#history = history.copy();
      this.#journal = journal.copy();
    });
    return snapshot;
  }

  /** Puts everything back as it was, the trace and any input still to come included. */
  restore(snapshot: Snapshot): void {
    const restore = this.#snapshots.get(snapshot);
    if (!restore) throw new InputError("a snapshot can only be restored to the machine that it was taken of");
    restore();
  }

  get #page() {
    return this.#hardware.need(this.#hardware.board.inspector.page, "frame buffer");
  }

  /**
   * The hardware reports in mid-tick, when nothing may touch it. So each call of a callback is noted, and made
   * between slices. A frame and a stroke are reported at the end of a slice anyway; a pixel has to ask for one.
   */
  #relayTo(options: MachineOptions): HardwareListener {
    const { onPixel } = options;
    const owe = (call: () => void) => this.#journal.owedCalls.push(call);
    return {
      onFrame: (record) => {
        if (options.keepTrace !== false) this.#journal.frames.push(record);
        if (options.onFrame) owe(() => options.onFrame?.(record));
      },
      onStroke: options.onStroke && ((stroke) => owe(() => options.onStroke?.(stroke))),
      onPixel:
        onPixel &&
        ((timeNs, x, y, value) => {
          owe(() => {
            this.#pixelNs = timeNs;
            onPixel(timeNs, x, y, value);
          });
          this.#hardware.pause();
        }),
      betweenSlices: () => this.#makeOwedCalls(),
    };
  }

  /** Callbacks never overlap: those that a run inside a callback brings about wait until it has returned. */
  #makeOwedCalls(): void {
    // The journal is looked up afresh each time, since a callback may restore a snapshot.
    while (this.#journal.owedCalls.length > 0 && !this.#isCallingBack) {
      this.#isCallingBack = true;
      try {
        this.#journal.owedCalls.shift()?.();
      } finally {
        this.#isCallingBack = false;
        this.#pixelNs = undefined;
      }
    }
  }

  /** `onPixel` comes just after its write, so the time that it is given is past. As a time for input, it means now. */
  #inputTime(atNs: number): number {
    return this.#pixelNs !== undefined && atNs >= this.#pixelNs ? Math.max(atNs, this.timeNs) : atNs;
  }
}

function isBuilt(program: unknown): program is BuiltProgram {
  return typeof program === "object" && program !== null && "firmware" in program;
}
