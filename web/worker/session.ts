/** One machine with one program, its past, and the camera pointed at it. */

import { History } from "../../src/history/history.ts";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { Machine, type MachineListener } from "../../src/machine/hardware.ts";
import type { Firmware } from "../../src/program/firmware.ts";
import type { RunLimit, RunResult } from "../../src/scheduling/run-limit.ts";
import type { FrameRecord, InputEvent } from "../../src/trace/format.ts";
import { toRasterFormat } from "../../src/video/timing.ts";
import { BreakpointWatch } from "./breakpoints.ts";
import { programFor, setupFor } from "./build-machine.ts";
import { Camera } from "./camera.ts";
import { ConsoleText } from "./console-text.ts";
import type { Breakpoints, Settings, Spot, Tempo } from "./protocol.ts";
import { StrokeLog } from "./stroke-log.ts";

/** Shorter runs are taken one tick at a time. */
const ONE_TICK_NS = 100_000;
const WARM_UP_NS = 500e6;
const FRAMES_KEPT = 120;
/** On going back, a fainter afterglow than this time leaves is not worth the wait. */
const LONGEST_AFTERGLOW_NS = 400e6;
const VECTOR_UNITS = [
  ["millisecond", 1e6],
  ["microsecond", 1e3],
] as const;

export class Session {
  readonly machine: Machine;
  readonly history: History;
  readonly console = new ConsoleText();
  readonly strokes = new StrokeLog();
  readonly warnings: Diagnostic[] = [];
  readonly watch: BreakpointWatch;
  camera: Camera;
  records: FrameRecord[] = [];
  /** Kept only while someone looks, since it slows fills. */
  lastWrite: Spot | undefined;
  /** Why the last run stopped short, if it did. */
  stoppedWhy: string | undefined;
  private showsWrites = false;

  constructor(
    readonly settings: Settings,
    firmware?: Firmware,
  ) {
    const onWarning = (warning: Diagnostic) => this.warn(warning);
    this.machine = new Machine(
      setupFor(settings, onWarning),
      programFor(settings, firmware, onWarning),
      this.listener(false),
    );
    this.history = new History(this.machine);
    this.watch = new BreakpointWatch(this.machine);
    this.camera = new Camera(this.machine);
    this.camera.develop();
  }

  get tempo(): Tempo {
    const { frameNs } = this.machine.board.display;
    const { raster } = this.machine;
    if (!raster) return { frameNs, fieldNs: frameNs, units: VECTOR_UNITS };
    const { fieldNs, lineNs, dotNs } = toRasterFormat(raster.video.timing);
    return {
      frameNs,
      fieldNs,
      units: [
        ["line", lineNs],
        ["dot", dotNs],
      ],
    };
  }

  observe(breakpoints: Breakpoints, showsWrites: boolean): void {
    this.watch.breakpoints = breakpoints;
    this.showsWrites = showsWrites;
    this.machine.listen(this.listener(showsWrites || breakpoints.pixel !== undefined));
  }

  /** The reason is `until` if a breakpoint was reached, and the machine is then at it. */
  run(limit: RunLimit, expectedNs = limit.timeNs ?? 0): RunResult {
    const { machine, watch } = this;
    machine.oneTick = expectedNs < ONE_TICK_NS;
    const result = watch.during((until) => machine.run({ ...limit, until }));
    const hit = result.reason === "until" ? watch.hit : undefined;
    this.stoppedWhy = hit?.why;
    if (hit) this.goTo(hit.timeNs, Math.min(this.camera.openNs, this.tempo.frameNs));
    this.history.keep();
    return result;
  }

  /** From the very start of a dot to just inside it, where the pixel that X and Y name is lit. */
  enterDot(): void {
    if (this.machine.raster) this.machine.run({ timeNs: 1 });
  }

  /** Lets the picture be drawn at full speed, and takes one frame of it. */
  warmUp(): void {
    const { machine, camera } = this;
    const runFrame = () => machine.run({ frames: 1, timeNs: WARM_UP_NS }).reason === "frames";
    while (runFrame() && !machine.pictureIsDone && machine.timeNs < WARM_UP_NS);
    runFrame();
    this.enterDot();
    camera.openShutter();
    runFrame();
    this.enterDot();
    camera.develop();
  }

  /** Goes to any moment, earlier or later, and shows the light that led up to it. */
  goTo(timeNs: number, exposureNs: number): void {
    const { machine, history } = this;
    const openNs = Math.max(0, timeNs - Math.max(1, Math.round(exposureNs)));
    const lightNs = Math.max(0, openNs - history.leadNs(LONGEST_AFTERGLOW_NS));
    const seenNs = Math.min(machine.timeNs, timeNs);
    const runTo = (endNs: number) => {
      // What has been seen once is not reported again.
      history.listening({}, () => machine.runTo(Math.min(endNs, seenNs)));
      while (
        machine.timeNs < endNs &&
        machine.run({ timeNs: Math.min(WARM_UP_NS, endNs - machine.timeNs) }).reason !== "fault"
      )
        history.keep();
    };
    this.console.rewind(seenNs);
    this.records = this.records.filter(({ startNs, durationNs }) => startNs + durationNs <= seenNs);
    history.goTo(Math.min(lightNs, seenNs));
    runTo(lightNs);
    this.camera = new Camera(machine);
    runTo(openNs);
    this.camera.openShutter();
    runTo(timeNs);
    this.camera.develop();
  }

  /** New input in the past makes another future. */
  give(input: Omit<InputEvent, "timeNs">): void {
    this.history.forgetFuture();
    this.machine.schedule({ timeNs: this.machine.timeNs, ...input });
  }

  private warn(warning: Diagnostic): void {
    const text = JSON.stringify(warning);
    if (!this.warnings.some((known) => JSON.stringify(known) === text)) this.warnings.push(warning);
  }

  private listener(watchesPixels: boolean): MachineListener {
    const onPixel = (timeNs: number, x: number, y: number) => {
      if (this.showsWrites) this.lastWrite = { x, y };
      this.watch.notePixel(timeNs, { x, y });
    };
    return {
      onPixel: watchesPixels ? onPixel : undefined,
      onWarning: (warning) => this.warn(warning),
      onConsole: (byte) => this.console.add(byte, this.machine.board.cpu.timeNs),
      onStroke: (stroke) => this.strokes.add(stroke),
      onFrame: (record) => {
        if (this.records.push(record) > FRAMES_KEPT) this.records.shift();
        this.strokes.endFrame(record);
      },
    };
  }
}
