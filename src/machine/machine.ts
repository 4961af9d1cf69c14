/** A whole machine with a program in it. The page, the command line and the tests all drive this. */
import type { RgbaImage } from "../../devices/camera/image.ts";
import { flickerModel, NO_FLICKER } from "../../devices/flicker.ts";
import type { PointerState } from "../../devices/pointer.ts";
import type { TubeProfile } from "../../devices/profiles/schema.ts";
import type { Screen } from "../../devices/screen.ts";
import type { Stroke } from "../../devices/signals.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import type { Program } from "../program/program.ts";
import type { FrameRecord } from "../trace/format.ts";
import { FrameRecorder } from "../trace/recorder.ts";
import { Board } from "./board.ts";
import type { DisplayUnit } from "./display.ts";
import { locate, reportFault } from "./fault-report.ts";
import { RasterDisplay } from "./raster-display.ts";
import type { Setup } from "./setup.ts";
import { VectorDisplay } from "./vector-display.ts";

export interface MachineOptions {
  /** Takes every tick singly instead of in batches. Slower, with the same result. */
  readonly oneTick?: boolean;
  onFrame?(record: FrameRecord): void;
  /** `isEcho` marks a byte that only shows what was typed. */
  onConsole?(byte: number, isEcho: boolean): void;
  /** Each pixel written, but for whole-screen clears. */
  onPixel?(timeNs: number, x: number, y: number, value: number): void;
  /** Each lit stroke, when it ends. */
  onStroke?(stroke: Stroke): void;
  /** Each message comes once. */
  onWarning?(warning: Diagnostic): void;
}

/** A run stops at the first of these that is reached: as a dot, line, field or frame starts, or a stroke ends. */
export type RunLimit = { readonly [Unit in DisplayUnit | "timeNs"]?: number };

export interface RunResult {
  readonly reason: keyof RunLimit | "fault";
  readonly elapsedNs: number;
  /** Frames that ended during the run. */
  readonly frames: number;
}

const UNITS: readonly DisplayUnit[] = ["frames", "fields", "lines", "strokes", "dots"];
const NEVER = Number.POSITIVE_INFINITY;
const MOST_WARNINGS = 100;

export class Machine {
  readonly board: Board;
  oneTick: boolean;
  screen: Screen | undefined;
  /** A processor has faulted, and the rest of the machine has come to a stop. */
  private stopped = false;
  private flicker: ReturnType<typeof flickerModel>;
  private warned: readonly string[] = [];

  constructor(
    public setup: Setup,
    readonly program: Program,
    { oneTick = false, onFrame, onConsole, onPixel, onStroke, onWarning }: MachineOptions = {},
  ) {
    this.oneTick = oneTick;
    this.flicker = flickerModel(setup.profile, setup.phosphor);
    const warn = (message: string, findPlace: () => Diagnostic["place"]) => {
      if (this.warned.includes(message) || this.warned.length >= MOST_WARNINGS) return;
      this.warned = [...this.warned, message];
      onWarning?.({ message, place: findPlace() });
    };
    this.board = new Board(setup, {
      onPixel,
      onStroke,
      onConsole: (byte, isEcho) => onConsole?.(byte, isEcho),
      onFrame: (sections, refreshesHz) => {
        const record = recorder.record(sections, refreshesHz > 0 ? this.flicker(refreshesHz) : NO_FLICKER);
        onFrame?.(record);
      },
      onWarning: (message) => warn(message, () => program.name),
      onProcessorWarning: (processor, message) =>
        warn(message, () => locate(this.board, program, processor, processor.core.pc).place),
    });
    const recorder = new FrameRecorder(this.board);
    this.board.load(program);
  }

  get timeNs(): number {
    return this.board.scheduler.nowNs;
  }

  /** Whole frames so far, which is the number of the present one. */
  get frames(): number {
    return this.board.display.count("frames") ?? 0;
  }

  get raster(): RasterDisplay | undefined {
    return this.board.display instanceof RasterDisplay ? this.board.display : undefined;
  }

  get vector(): VectorDisplay | undefined {
    return this.board.display instanceof VectorDisplay ? this.board.display : undefined;
  }

  get fault(): Diagnostic | undefined {
    return reportFault(this.board, this.program);
  }

  /** Nothing more will be drawn unless a key is typed. */
  get pictureIsDone(): boolean {
    const { cpu, terminal, displayControl, display, displayProcessor } = this.board;
    const isDrawing = displayProcessor !== undefined && displayControl.busy;
    return (cpu.core.halted || terminal.awaitsKey) && !isDrawing && display.isIdle;
  }

  /** `isLast` tells the program that nothing more will be typed. */
  type(text: string, isLast = false): void {
    const { keyboard } = this.board.terminal;
    keyboard.type(text);
    keyboard.ended = isLast;
    if (text) this.vector?.generator.tube?.wake(this.timeNs);
  }

  /** Moves the mouse, or the light pen. Undefined takes it off the glass. */
  point(state: PointerState | undefined): void {
    this.board.terminal.pointer.moveTo(state);
  }

  /** Turns the knobs of the tube's gun and mask. */
  adjust(tube: TubeProfile): void {
    this.setup = { ...this.setup, profile: { ...this.setup.profile, tube } };
    this.flicker = flickerModel(this.setup.profile, this.setup.phosphor);
    if (this.vector) this.vector.tube = tube;
    this.screen?.adjust?.(this.timeNs, tube);
  }

  /** Light costs time, so a machine has no tube or panel until it is given one. */
  connectScreen(): Screen {
    const { tube } = this.setup.profile;
    this.screen = this.board.display.connect();
    if (tube && this.raster) this.screen.adjust?.(0, tube);
    return this.screen;
  }

  run(limit: RunLimit): RunResult {
    const { scheduler, display, cpu, displayProcessor } = this.board;
    const startNs = this.timeNs;
    const startFrames = this.frames;
    const limitNs = startNs + Math.round(limit.timeNs ?? NEVER);
    const goals = UNITS.flatMap((unit) =>
      limit[unit] === undefined ? [] : [{ unit, count: this.count(unit) + limit[unit] }],
    );
    const [dotGoal, strokeGoal] = ["dots", "strokes"].map((name) => goals.find(({ unit }) => unit === name));
    const toGo = (goal: (typeof goals)[number] | undefined) =>
      goal ? goal.count - this.count(goal.unit) : NEVER;
    const isReached = (goal: (typeof goals)[number]) => toGo(goal) <= 0;

    for (;;) {
      const reason = this.stopped
        ? "fault"
        : (goals.find(isReached)?.unit ?? (this.timeNs >= limitNs && "timeNs"));
      if (reason) return { reason, elapsedNs: this.timeNs - startNs, frames: this.frames - startFrames };

      const endNs = Math.min(limitNs, display.nextEventNs(toGo(dotGoal), toGo(strokeGoal)));
      const { checkpoints } = display;
      if (this.oneTick) scheduler.stepTo(endNs);
      else scheduler.runTo(endNs);
      // Only at a checkpoint is it certain that neither processor has run ahead of the other.
      this.stopped = display.checkpoints > checkpoints && (cpu.faulted || displayProcessor?.faulted === true);
    }
  }

  /** The page that is being scanned, in the lookup table's present colours. */
  visiblePage(): RgbaImage {
    if (!this.raster) throw this.lacks("frame buffer");
    return this.raster.visiblePage();
  }

  private count(unit: DisplayUnit): number {
    const count = this.board.display.count(unit);
    if (count === undefined) throw this.lacks(unit);
    return count;
  }

  private lacks(what: string): InputError {
    return new InputError(`the machine '${this.setup.profile.name}' has no ${what}`);
  }
}
