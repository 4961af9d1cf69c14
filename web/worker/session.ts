/** One machine with one program, its past, and the camera pointed at it. */

import type { Response } from "../../devices/camera/response.ts";
import type { SourceLine } from "../../src/debug/line-watch.ts";
import type { History } from "../../src/history/history.ts";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { insidesOf, Machine } from "../../src/library/machine.ts";
import type { Hardware } from "../../src/machine/hardware.ts";
import type { Program } from "../../src/program/program.ts";
import type { RunLimit, RunResult } from "../../src/scheduling/run-limit.ts";
import type { FrameRecord } from "../../src/trace/format.ts";
import { BreakpointWatch } from "./breakpoints.ts";
import { Camera } from "./camera.ts";
import { ConsoleText } from "./console-text.ts";
import type { Breakpoints, Spot, Tempo } from "./protocol.ts";
import type { Knobs, Settings } from "./settings.ts";
import { setupFor } from "./setup.ts";
import { nearestOf } from "./source-lines.ts";
import { StrokeLog } from "./stroke-log.ts";
import { UserInput } from "./user-input.ts";

/** Shorter runs are taken one tick at a time. */
const ONE_TICK_NS = 100_000;
const WARM_UP_NS = 500e6;
/** A long journey is made in legs, since the machine keeps a snapshot only between runs. */
const LONGEST_LEG_NS = 500e6;
const FRAMES_KEPT = 120;
/** On going back, a fainter afterglow than this time leaves is not worth the wait. */
const LONGEST_AFTERGLOW_NS = 400e6;

/** A program, and what was said of it as it was built. */
export interface Build {
  readonly program: Program;
  readonly warnings: readonly Diagnostic[];
}

export class Session {
  readonly machine: Machine;
  // The machine's insides, for the instruments.
  readonly hardware: Hardware;
  readonly history: History;
  readonly console = new ConsoleText();
  readonly strokes = new StrokeLog();
  readonly warnings: Diagnostic[] = [];
  readonly watch: BreakpointWatch;
  readonly input: UserInput;
  camera: Camera;
  records: FrameRecord[] = [];
  /** Kept only while someone looks, since it slows fills. */
  lastWrite: Spot | undefined;
  /** Why the last run stopped short, if it did. */
  stoppedWhy: string | undefined;
  /** The line at which a breakpoint or a step through the code last stopped, and when. */
  lastStop: (SourceLine & { readonly timeNs: number }) | undefined;

  constructor(
    readonly settings: Settings,
    build: Build,
    response: Response = "wide",
  ) {
    const onWarning = (warning: Diagnostic) => this.warn(warning);
    const setup = setupFor(settings, build.program, onWarning);
    build.warnings.forEach(onWarning);
    this.machine = new Machine(
      build.program,
      {
        keepTrace: false,
        onStroke: (stroke) => this.strokes.add(stroke),
        onFrame: (record) => {
          if (this.records.push(record) > FRAMES_KEPT) this.records.shift();
          this.strokes.endFrame(record);
        },
      },
      { setup, onWarning, onConsole: (byte) => this.console.add(byte, this.hardware.board.cpu.timeNs) },
    );
    ({ hardware: this.hardware, history: this.history } = insidesOf(this.machine));
    this.watch = new BreakpointWatch(this.hardware);
    this.input = new UserInput(this.machine);
    this.camera = new Camera(this.hardware, response);
    this.camera.develop();
  }

  get tempo(): Tempo {
    return this.hardware.board.inspector.tempo;
  }

  observe(breakpoints: Breakpoints, showsWrites: boolean): void {
    const { hardware, watch } = this;
    watch.breakpoints = breakpoints;
    const onPixel = (timeNs: number, x: number, y: number) => {
      if (showsWrites) this.lastWrite = { x, y };
      watch.notePixel(timeNs, { x, y });
    };
    hardware.listen({
      ...hardware.listener,
      onPixel: showsWrites || breakpoints.pixel ? onPixel : undefined,
    });
  }

  /** The reason is `until` if a breakpoint was reached, and the machine is then at it. */
  run(limit: RunLimit, expectedNs = limit.timeNs ?? 0): RunResult {
    const { machine, watch } = this;
    this.hardware.oneTick = expectedNs < ONE_TICK_NS;
    const result = watch.during((until) => machine.run({ ...limit, until }));
    const hit = result.reason === "until" ? watch.hit : undefined;
    this.stoppedWhy = hit?.why;
    if (hit) {
      this.goTo(hit.timeNs, Math.min(this.camera.openNs, this.tempo.frameNs));
      this.noteStopAt(watch.breakpoints.lines);
    } else {
      this.input.catchUp();
    }
    return result;
  }

  /** The machine has stopped at or within one of these lines, if any. */
  noteStopAt(lines: readonly SourceLine[]): void {
    const line = nearestOf(this.hardware, lines);
    this.lastStop = line && { ...line, timeNs: this.machine.timeNs };
  }

  /** From the very start of a step to just inside it, where the place that the registers name is lit. */
  lightPlace(): void {
    this.machine.run({ timeNs: this.tempo.litAfterNs });
  }

  /** For a short exposure straight after real time: the last frames are run again, for their afterimage. */
  recallAfterimage(): void {
    if (this.camera.lacksAfterimage) this.goTo(this.machine.timeNs, this.camera.exposureNs);
  }

  /** Lets the picture be drawn at full speed, and takes one frame of it. */
  warmUp(): void {
    const { machine, hardware, camera } = this;
    const runFrame = () => machine.run({ frames: 1, timeNs: WARM_UP_NS }).reason === "frames";
    while (runFrame() && !hardware.pictureIsDone && machine.timeNs < WARM_UP_NS);
    runFrame();
    this.lightPlace();
    camera.openShutter();
    runFrame();
    this.lightPlace();
    camera.develop();
  }

  /** Goes to any moment, earlier or later, and shows the light that led up to it. */
  goTo(timeNs: number, exposureNs: number): void {
    const { machine, hardware, history } = this;
    const openNs = Math.max(0, timeNs - Math.max(1, Math.round(exposureNs)));
    const seenNs = Math.min(machine.timeNs, timeNs);
    // A storage tube must be shown everything since power-on, unless what it holds now was already there.
    const recentNs = Math.min(seenNs, openNs - LONGEST_AFTERGLOW_NS);
    const holder = this.camera.hasHeldSince(recentNs) ? this.camera : undefined;
    const lightNs = holder ? recentNs : Math.max(0, openNs - history.leadNs(LONGEST_AFTERGLOW_NS));
    const runTo = (endNs: number) => {
      // What has been seen once is not reported again.
      history.listening({}, () => hardware.runTo(Math.min(endNs, seenNs)));
      while (
        machine.timeNs < endNs &&
        machine.run({ timeNs: Math.min(LONGEST_LEG_NS, endNs - machine.timeNs) }).reason !== "fault"
      );
    };
    this.console.rewind(seenNs);
    this.records = this.records.filter(({ startNs, durationNs }) => startNs + durationNs <= seenNs);
    history.goTo(Math.min(lightNs, seenNs));
    runTo(lightNs);
    this.camera = new Camera(hardware, this.camera.response);
    if (holder) this.camera.takeOver(holder);
    runTo(openNs);
    this.camera.openShutter();
    runTo(timeNs);
    this.camera.develop();
  }

  turnKnobs(knobs: Knobs): void {
    const { timeNs } = this.input.branch();
    this.hardware.schedule({ timeNs, set: knobs });
  }

  private warn(warning: Diagnostic): void {
    const text = JSON.stringify(warning);
    if (!this.warnings.some((known) => JSON.stringify(known) === text)) this.warnings.push(warning);
  }
}
