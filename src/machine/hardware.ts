/** A board with a program in it, which runs slice by slice. The library's `Machine` is the way to drive it. */
import { flickerModel, NO_FLICKER } from "../../devices/flicker.ts";
import type { Screen } from "../../devices/screen.ts";
import type { MarkListener } from "../displays/display.ts";
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import type { Program } from "../program/program.ts";
import { InputSchedule } from "../scheduling/input-schedule.ts";
import { DISPLAY_UNITS, type DisplayUnit, type RunLimit, type RunResult } from "../scheduling/run-limit.ts";
import { type Setup, withValues } from "../setup/setup.ts";
import type { FrameRecord, InputEvent } from "../trace/format.ts";
import { FrameRecorder } from "../trace/recorder.ts";
import type { SignalSink, SignalSource, SignalTap } from "../trace/signals.ts";
import { Board, type BoardListener } from "./board.ts";
import { locate, reportFault } from "./fault-report.ts";
import { InterruptTimes } from "./interrupt-times.ts";
import { LastPicture } from "./last-picture.ts";

/** All but `betweenSlices` are called in mid-tick. They may take notes and `pause`, but neither throw nor touch the machine. */
export interface HardwareListener extends MarkListener {
  onFrame?(record: FrameRecord): void;
  /** `isEcho` marks a byte that only shows what was typed. */
  onConsole?(byte: number, isEcho: boolean): void;
  /** Each message comes once. */
  onWarning?(warning: Diagnostic): void;
  /** At the start of a run and after each slice. Every part is then at the same moment, so it may do anything. */
  betweenSlices?(): void;
}

export interface HardwareOptions extends HardwareListener {
  /** Takes every tick singly instead of in batches. Slower, with the same result. */
  readonly oneTick?: boolean;
  /** Lists the events inside each frame in its record. */
  readonly events?: boolean;
}

const NEVER = Number.POSITIVE_INFINITY;
const MOST_WARNINGS = 100;
/** Every record has a section for the CPU, even that of a dump, which has none. */
const NO_WORK = Object.freeze({ cycles: 0, instructions: 0, stallCycles: 0, idleCycles: 0 });

export class Hardware implements SignalSource {
  readonly board: Board;
  readonly inputs = new InputSchedule();
  readonly recorder: FrameRecorder;
  /** With the tube's knobs as they now are. */
  setup: Setup;
  oneTick: boolean;
  screen: Screen | undefined;
  /** Changed only through `listen`. */
  listener: HardwareListener;

  /** A processor has faulted, and the rest of the machine has come to a stop. */
  isStopped = false;
  readonly lastPicture: LastPicture;

  private readonly interruptTimes: InterruptTimes;
  private flicker: ReturnType<typeof flickerModel>;
  private warned: readonly string[] = [];

  constructor(
    readonly powerOnSetup: Setup,
    readonly program: Program,
    options: HardwareOptions = {},
  ) {
    this.setup = powerOnSetup;
    this.oneTick = options.oneTick ?? false;
    this.listener = options;
    this.flicker = flickerModel(powerOnSetup.profile, powerOnSetup.phosphor);
    const boardListener: BoardListener = {
      onEvent: (event) => this.recorder.note(event),
      onConsole: (byte, isEcho) => this.listener.onConsole?.(byte, isEcho),
      onStroke: (stroke, address) => {
        const { startNs: timeNs, x0, y0, x1, y1 } = stroke;
        if (this.recorder.listsEvents) this.recorder.note({ timeNs, kind: "stroke", x0, y0, x1, y1 });
        this.listener.onStroke?.(stroke, address);
      },
      onFrame: (sections, refreshesHz) => {
        this.followDisplay();
        this.lastPicture.noteFrame();
        const record = this.recorder.record(
          sections,
          refreshesHz > 0 ? this.flicker(refreshesHz) : NO_FLICKER,
        );
        this.listener.onFrame?.(record);
      },
      onWarning: (message) => this.warn(message, () => program.name),
      onProcessorWarning: (processor, message) =>
        this.warn(message, () => locate(this.board, program, processor, processor.core.pc).place),
    };
    this.board = new Board(powerOnSetup, boardListener, program);
    this.lastPicture = new LastPicture(this.board);
    const { cpu, displayProcessor } = this.board;
    this.recorder = new FrameRecorder(() => ({
      timeNs: this.timeNs,
      cpu: program.kind === "dump" ? NO_WORK : cpu.core.counters(),
      displayProcessor: displayProcessor?.core.counters(),
    }));
    this.recorder.listsEvents = options.events ?? false;
    this.interruptTimes = new InterruptTimes(this.board);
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

  get fault(): Diagnostic | undefined {
    return reportFault(this.board, this.program);
  }

  /** Nothing more will be drawn unless there is new input. */
  get pictureIsDone(): boolean {
    const { cpu, terminal, displayControl, display, displayProcessor } = this.board;
    const isDrawing = displayProcessor !== undefined && displayControl.busy;
    const isWaiting = terminal.awaitsKey && this.nextInputNs === NEVER;
    return (cpu.core.halted || isWaiting) && !isDrawing && display.isIdle;
  }

  /** Returns the listener that it replaces. */
  listen(listener: HardwareListener): HardwareListener {
    const before = this.listener;
    this.listener = listener;
    this.board.display.watchPixels?.(listener.onPixel);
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
    this.takeDueInputs();
  }

  /** Puts `events` in place of all its input. They must begin with those that have happened already. */
  replaceInputs(events: readonly InputEvent[]): void {
    this.inputs.events = events;
    this.takeDueInputs();
  }

  /** Light costs time, so there is no tube or panel until one is asked for. */
  connectScreen(): Screen {
    this.screen = this.board.display.makeScreen(this.setup);
    this.board.display.connect(this.screen);
    return this.screen;
  }

  disconnectScreen(): void {
    this.screen = undefined;
    this.board.display.connect(undefined);
  }

  tap(sink: SignalSink, detailFromNs: number): SignalTap {
    return this.board.inspector.tap(sink, this.timeNs, detailFromNs);
  }

  removeTap(): void {
    this.board.display.removeProbe();
  }

  /** A limit becomes a fixed time or count as the run starts, so it holds whatever is done between slices. */
  run(limit: RunLimit): RunResult {
    const { scheduler, display, cpu } = this.board;
    if (limit.cycles !== undefined) this.needProcessor();
    const startNs = this.timeNs;
    const signalEndNs = display.endNs ?? NEVER;
    const startFrames = this.frames;
    const timeEndNs = startNs + Math.round(limit.timeNs ?? NEVER);
    const cyclesEndNs = limit.cycles === undefined ? NEVER : cpu.clock.timeNs(cpu.core.cycle + limit.cycles);
    const units = DISPLAY_UNITS.filter((unit) => limit[unit] !== undefined);
    const goals = units.map((unit) => this.count(unit) + (limit[unit] ?? 0));
    const toGo = (unit: DisplayUnit) => {
      const index = units.indexOf(unit);
      return index < 0 ? NEVER : goals[index] - this.count(unit);
    };

    const reached = (asksUntil: boolean): RunResult["reason"] | undefined => {
      if (!this.isStopped && asksUntil && limit.until?.()) return "until";
      // This comes after `until`, which may itself have run the machine into a fault.
      if (this.isStopped) return "fault";
      for (const unit of units) if (toGo(unit) <= 0) return unit;
      if (this.timeNs >= cyclesEndNs) return "cycles";
      if (this.timeNs >= timeEndNs) return "timeNs";
      return this.timeNs >= signalEndNs ? "done" : undefined;
    };

    // A pause is not a moment at which `until` is asked, so that listening does not change where a run ends.
    for (let wasCutShort = false; ; ) {
      this.listener.betweenSlices?.();
      const reason = reached(!wasCutShort);
      if (reason) return { reason, elapsedNs: this.timeNs - startNs, frames: this.frames - startFrames };
      const endNs = Math.min(
        timeEndNs,
        cyclesEndNs,
        signalEndNs,
        this.nextInputNs,
        display.nextEventNs(toGo),
      );
      this.runSlice(endNs);
      wasCutShort = scheduler.isPaused && this.timeNs < endNs;
    }
  }

  runTo(timeNs: number): RunResult {
    return this.run({ timeNs: Math.max(0, timeNs - this.timeNs) });
  }

  /** From a listener: brings on `betweenSlices` as soon as can be. */
  pause(): void {
    this.board.scheduler.pause();
  }

  /** For a part that this machine may lack. */
  need<Part>(part: Part | undefined, name: string): Part {
    if (part === undefined) throw new InputError(`the machine '${this.setup.profile.name}' has no ${name}`);
    return part;
  }

  /** For what asks about code or cycles. */
  needProcessor(): void {
    if (this.program.kind === "dump")
      throw new InputError("a dump holds only sync and video, so there is no processor", this.program.name);
  }

  private get nextInputNs(): number {
    return Math.min(this.inputs.nextNs, this.board.terminal.keyboard.repeatNs);
  }

  private runSlice(endNs: number): void {
    const { scheduler, display, cpu, displayProcessor } = this.board;
    const { checkpoints } = display;
    if (this.oneTick) scheduler.stepTo(endNs);
    else scheduler.runTo(endNs);
    this.followDisplay();
    this.takeDueInputs();
    // A fault stops the machine at a checkpoint, so that where it stops does not depend on the slicing.
    if (display.checkpoints > checkpoints)
      this.isStopped = displayProcessor?.faulted || (cpu.faulted && this.lastPicture.isShown(this.timeNs));
  }

  private count(unit: DisplayUnit): number {
    return this.need(this.board.display.count(unit), unit);
  }

  private followDisplay(): void {
    const { timeNs } = this;
    if (this.interruptTimes.followDisplay(timeNs) && this.recorder.listsEvents)
      this.recorder.note({ timeNs, kind: "retrace" });
  }

  private takeDueInputs(): void {
    const { timeNs, inputs } = this;
    const { keyboard, pointer } = this.board.terminal;
    if (keyboard.repeatNs <= timeNs) this.useKeyboard(() => keyboard.repeat());
    for (let event = inputs.takeDue(timeNs); event; event = inputs.takeDue(timeNs)) {
      const { type, press, release } = event;
      if (!pointer.ready) this.interruptTimes.roseNs.pointer = timeNs;
      if (press) this.useKeyboard(() => keyboard.press(press, timeNs, type));
      else if (type) this.useKeyboard(() => keyboard.type(type));
      if (release) keyboard.release(release);
      if (event.endsTyping) keyboard.ended = true;
      if (event.point !== undefined) pointer.moveTo(event.point ?? undefined);
      if (event.set) this.turnKnobs(event.set);
    }
  }

  private useKeyboard(action: () => void): void {
    if (!this.board.terminal.keyboard.ready) this.interruptTimes.roseNs.keyboard = this.timeNs;
    action();
    this.board.display.wake?.(this.timeNs);
  }

  private turnKnobs(values: NonNullable<InputEvent["set"]>): void {
    const { tube } = withValues(this.setup.profile, values, "set");
    if (!tube) return;
    this.setup = { ...this.setup, profile: { ...this.setup.profile, tube } };
    this.flicker = flickerModel(this.setup.profile, this.setup.phosphor);
    this.board.display.adjust?.(tube);
    this.screen?.adjust?.(this.timeNs, tube);
  }

  private warn(message: string, findPlace: () => Diagnostic["place"]): void {
    if (this.warned.includes(message) || this.warned.length >= MOST_WARNINGS) return;
    this.warned = [...this.warned, message];
    this.listener.onWarning?.({ message, place: findPlace() });
  }
}
