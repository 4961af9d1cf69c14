/** A whole machine with a program in it. The library, the page and the command line all drive this. */
import { flickerModel, NO_FLICKER } from "../../devices/flicker.ts";
import type { Screen } from "../../devices/screen.ts";
import type { Stroke } from "../../devices/signals.ts";
import type { DisplayUnit } from "../displays/display.ts";
import { RasterDisplay } from "../displays/raster/raster-display.ts";
import { VectorDisplay } from "../displays/vector/vector-display.ts";
import { capture } from "../history/capture.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import type { Program } from "../program/program.ts";
import { InputSchedule } from "../scheduling/input-schedule.ts";
import type { RunLimit, RunResult } from "../scheduling/run-limit.ts";
import { type Setup, withValues } from "../setup/setup.ts";
import type { FrameRecord, InputEvent } from "../trace/format.ts";
import { FrameRecorder } from "../trace/recorder.ts";
import { Board } from "./board.ts";
import { locate, reportFault } from "./fault-report.ts";
import { InterruptTimes } from "./interrupt-times.ts";

export interface MachineListener {
  onFrame?(record: FrameRecord): void;
  /** `isEcho` marks a byte that only shows what was typed. */
  onConsole?(byte: number, isEcho: boolean): void;
  /** Each pixel written, but for whole-screen clears. */
  onPixel?(timeNs: number, x: number, y: number, value: number): void;
  /** Each lit stroke, when it ends, with the address of the display-file instruction that drew it. */
  onStroke?(stroke: Stroke, address: number): void;
  /** Each message comes once. */
  onWarning?(warning: Diagnostic): void;
}

export interface MachineOptions extends MachineListener {
  /** Takes every tick singly instead of in batches. Slower, with the same result. */
  readonly oneTick?: boolean;
  /** Lists the events inside each frame in its record. */
  readonly events?: boolean;
}

/** A moment of one machine, to which it can be put back any number of times. */
export interface Snapshot {
  readonly timeNs: number;
  restore(): void;
}

const UNITS: readonly DisplayUnit[] = ["frames", "fields", "lines", "strokes", "dots"];
const NEVER = Number.POSITIVE_INFINITY;
const MOST_WARNINGS = 100;

export class Machine {
  readonly board: Board;
  readonly inputs = new InputSchedule();
  readonly recorder: FrameRecorder;
  /** With the tube's knobs as they now are. */
  setup: Setup;
  oneTick: boolean;
  screen: Screen | undefined;

  private listener: MachineListener = {};
  private readonly interruptTimes: InterruptTimes;
  /** A processor has faulted, and the rest of the machine has come to a stop. */
  private stopped = false;
  private flicker: ReturnType<typeof flickerModel>;
  private warned: readonly string[] = [];

  constructor(
    readonly powerOnSetup: Setup,
    readonly program: Program,
    options: MachineOptions = {},
  ) {
    this.setup = powerOnSetup;
    this.oneTick = options.oneTick ?? false;
    this.listener = options;
    this.flicker = flickerModel(powerOnSetup.profile, powerOnSetup.phosphor);
    this.board = new Board(powerOnSetup, {
      onEvent: (event) => this.recorder.note(event),
      onConsole: (byte, isEcho) => this.listener.onConsole?.(byte, isEcho),
      onStroke: (stroke, address) => {
        const { startNs: timeNs, x0, y0, x1, y1 } = stroke;
        if (this.recorder.listsEvents) this.recorder.note({ timeNs, kind: "stroke", x0, y0, x1, y1 });
        this.listener.onStroke?.(stroke, address);
      },
      onFrame: (sections, refreshesHz) => {
        this.followDisplay();
        const record = this.recorder.record(
          sections,
          refreshesHz > 0 ? this.flicker(refreshesHz) : NO_FLICKER,
        );
        this.listener.onFrame?.(record);
      },
      onWarning: (message) => this.warn(message, () => program.name),
      onProcessorWarning: (processor, message) =>
        this.warn(message, () => locate(this.board, program, processor, processor.core.pc).place),
    });
    this.recorder = new FrameRecorder(this.board);
    this.recorder.listsEvents = options.events ?? false;
    this.interruptTimes = new InterruptTimes(this.board);
    const { cpu } = this.board;
    cpu.core.onInterrupt = (bit) =>
      this.recorder.note({ timeNs: cpu.timeNs, kind: "interrupt", ...this.interruptTimes.taken(bit) });
    this.listen(options);
    this.board.load(program);
  }

  get timeNs(): number {
    return this.board.scheduler.nowNs;
  }

  /** Whole frames so far, which is the number of the present one. */
  get frames(): number {
    return this.board.display.events.frames;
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

  /** Nothing more will be drawn unless there is new input. */
  get pictureIsDone(): boolean {
    const { cpu, terminal, displayControl, display, displayProcessor } = this.board;
    const isDrawing = displayProcessor !== undefined && displayControl.busy;
    const isWaiting = terminal.awaitsKey && this.inputs.nextNs === NEVER;
    return (cpu.core.halted || isWaiting) && !isDrawing && display.isIdle;
  }

  /** Returns the listener that it replaces. */
  listen(listener: MachineListener): MachineListener {
    const before = this.listener;
    this.listener = listener;
    this.raster?.watchPixels(listener.onPixel);
    return before;
  }

  /** Each event happens at its time, which must not be past. */
  schedule(...events: InputEvent[]): void {
    const late = events.find(({ timeNs }) => !(timeNs >= this.timeNs && Number.isInteger(timeNs)));
    if (late)
      throw new InputError(
        `input needs a whole time from the present, ${this.timeNs} ns, on; not ${late.timeNs}`,
      );
    this.inputs.add(events);
    this.takeInputs();
  }

  /** Light costs time, so a machine has no tube or panel until it is given one. */
  connectScreen(): Screen {
    this.screen = this.board.display.makeScreen(this.setup);
    this.board.display.connect(this.screen);
    return this.screen;
  }

  disconnectScreen(): void {
    this.screen = undefined;
    this.board.display.connect(undefined);
  }

  run(limit: RunLimit): RunResult {
    const { scheduler, display, cpu, displayProcessor } = this.board;
    const startNs = this.timeNs;
    const startFrames = this.frames;
    const timeEndNs = startNs + Math.round(limit.timeNs ?? NEVER);
    const cyclesEndNs = limit.cycles === undefined ? NEVER : cpu.clock.timeNs(cpu.core.cycle + limit.cycles);
    const goals = UNITS.flatMap((unit) =>
      limit[unit] === undefined ? [] : [{ unit, count: this.count(unit) + limit[unit] }],
    );
    const [dotGoal, strokeGoal] = ["dots", "strokes"].map((name) => goals.find(({ unit }) => unit === name));
    const toGo = (goal: (typeof goals)[number] | undefined) =>
      goal ? goal.count - this.count(goal.unit) : NEVER;

    const reached = (): RunResult["reason"] | undefined => {
      if (this.stopped) return "fault";
      if (limit.until?.()) return "until";
      for (const goal of goals) if (toGo(goal) <= 0) return goal.unit;
      if (this.timeNs >= cyclesEndNs) return "cycles";
      return this.timeNs >= timeEndNs ? "timeNs" : undefined;
    };

    for (;;) {
      const reason = reached();
      if (reason) return { reason, elapsedNs: this.timeNs - startNs, frames: this.frames - startFrames };

      const endNs = Math.min(
        timeEndNs,
        cyclesEndNs,
        this.inputs.nextNs,
        display.nextEventNs(toGo(dotGoal), toGo(strokeGoal)),
      );
      const { checkpoints } = display;
      if (this.oneTick) scheduler.stepTo(endNs);
      else scheduler.runTo(endNs);
      this.followDisplay();
      this.takeInputs();
      // Only at a checkpoint is it certain that neither processor has run ahead of the other.
      this.stopped = display.checkpoints > checkpoints && (cpu.faulted || displayProcessor?.faulted === true);
    }
  }

  runTo(timeNs: number): RunResult {
    return this.run({ timeNs: Math.max(0, timeNs - this.timeNs) });
  }

  /** The screen is left out, to keep it small: it stays connected as it was, but is not put back in time. */
  snapshot(): Snapshot {
    const { cpu, displayProcessor } = this.board;
    const { program, setup, powerOnSetup, screen, listener, timeNs } = this;
    const constant = [
      program,
      setup,
      powerOnSetup,
      listener,
      cpu.executable,
      displayProcessor?.executable,
      screen,
      this.raster?.video.probe,
    ];
    const undo = capture(
      [this, cpu.core.memory, displayProcessor?.core.memory],
      [...constant, program.kind === "tektronix" && program.stream],
    );
    return {
      timeNs,
      restore: () => {
        const { listener: present, oneTick } = this;
        undo();
        this.oneTick = oneTick;
        this.listen(present);
      },
    };
  }

  /** For a part that this machine may lack. */
  need<Part>(part: Part | undefined, name: string): Part {
    if (part === undefined) throw new InputError(`the machine '${this.setup.profile.name}' has no ${name}`);
    return part;
  }

  private count(unit: DisplayUnit): number {
    return this.need(this.board.display.count(unit), unit);
  }

  private followDisplay(): void {
    const { timeNs } = this;
    if (this.interruptTimes.followDisplay(timeNs) && this.recorder.listsEvents)
      this.recorder.note({ timeNs, kind: "retrace" });
  }

  private takeInputs(): void {
    const { timeNs, inputs } = this;
    for (let event = inputs.takeDue(timeNs); event; event = inputs.takeDue(timeNs)) {
      const { keyboard, pointer } = this.board.terminal;
      if (!keyboard.ready) this.interruptTimes.roseNs.keyboard = timeNs;
      if (!pointer.ready) this.interruptTimes.roseNs.pointer = timeNs;
      if (event.type) {
        keyboard.type(event.type);
        this.vector?.generator.tube?.wake(timeNs);
      }
      if (event.endsTyping) keyboard.ended = true;
      if (event.point !== undefined) pointer.moveTo(event.point ?? undefined);
      if (event.set) this.turnKnobs(event.set);
    }
  }

  private turnKnobs(values: NonNullable<InputEvent["set"]>): void {
    const { tube } = withValues(this.setup.profile, values, "set");
    if (!tube) return;
    this.setup = { ...this.setup, profile: { ...this.setup.profile, tube } };
    this.flicker = flickerModel(this.setup.profile, this.setup.phosphor);
    if (this.vector) this.vector.tube = tube;
    this.screen?.adjust?.(this.timeNs, tube);
  }

  private warn(message: string, findPlace: () => Diagnostic["place"]): void {
    if (this.warned.includes(message) || this.warned.length >= MOST_WARNINGS) return;
    this.warned = [...this.warned, message];
    this.listener.onWarning?.({ message, place: findPlace() });
  }
}
