/** One machine with one program, and all that the page is told of it. */
import { VECTOR_GRID } from "../../devices/signals.ts";
import { type Diagnostic, formatDiagnostic } from "../../src/input/diagnostics.ts";
import { Machine } from "../../src/machine/machine.ts";
import type { RunLimit } from "../../src/machine/run-limit.ts";
import type { FrameRecord } from "../../src/trace/format.ts";
import { gridToPixel } from "../../src/video/grid.ts";
import { toRasterFormat } from "../../src/video/timing.ts";
import { programFor, setupFor } from "./build-machine.ts";
import { Camera } from "./camera.ts";
import { ConsoleText } from "./console-text.ts";
import type { Knobs, RasterReadout, Readout, Report, Settings, Tempo } from "./protocol.ts";
import { StrokeLog } from "./stroke-log.ts";

/** Shorter runs are taken one tick at a time. */
const ONE_TICK_NS = 100_000;
const WARM_UP_NS = 500e6;
const VECTOR_UNITS = [
  ["millisecond", 1e6],
  ["microsecond", 1e3],
] as const;

export class Session {
  readonly machine: Machine;
  readonly camera: Camera;

  private readonly warnings: string[] = [];
  private readonly console = new ConsoleText();
  private readonly strokes = new StrokeLog();
  private lastFrame: FrameRecord | undefined;
  private frameBufferSent = "";

  constructor(settings: Settings) {
    const onWarning = (warning: Diagnostic) => this.warnings.push(formatDiagnostic(warning, "warning"));
    this.machine = new Machine(setupFor(settings, onWarning), programFor(settings, onWarning), {
      onWarning,
      onConsole: (byte) => this.console.add(byte),
      onStroke: (stroke) => this.strokes.add(stroke),
      onFrame: (record) => {
        this.lastFrame = record;
        this.strokes.endFrame(record);
      },
    });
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

  run(limit: RunLimit, expectedNs = limit.timeNs ?? 0) {
    this.machine.oneTick = expectedNs < ONE_TICK_NS;
    return this.machine.run(limit);
  }

  /** From the very start of a dot to just inside it, where the pixel that X and Y name is lit. */
  enterDot(): void {
    if (this.machine.raster) this.run({ timeNs: 1 });
  }

  /** Lets the picture be drawn at full speed, and takes one frame of it. */
  warmUp(): void {
    const { machine, camera } = this;
    const runFrame = () => this.run({ frames: 1, timeNs: WARM_UP_NS }).reason === "frames";
    while (runFrame() && !machine.pictureIsDone && machine.timeNs < WARM_UP_NS);
    runFrame();
    this.enterDot();
    camera.openShutter();
    runFrame();
    this.enterDot();
    camera.develop();
  }

  turnKnobs(knobs: Knobs): void {
    this.machine.schedule({ timeNs: this.machine.timeNs, set: knobs });
  }

  /** `u` and `v` are a place in the picture, from 0 to 1. */
  point(u: number, v: number, buttons: number): void {
    const { machine } = this;
    const { size } = machine.board.display;
    const [x, y] = machine.raster
      ? [Math.floor(u * size.width), Math.floor(v * size.height)]
      : gridToPixel(u * VECTOR_GRID.width, (1 - v) * VECTOR_GRID.height, size);
    const point = x >= 0 && x < size.width && y >= 0 && y < size.height ? { x, y, buttons } : null;
    machine.schedule({ timeNs: machine.timeNs, point });
  }

  report(keptUp: number): Report {
    return {
      picture: this.camera.takePicture(),
      frameBuffer: this.changedFrameBuffer(),
      strokes: this.strokes.takeIfNew(),
      consoleText: this.console.text,
      readout: this.readout(keptUp),
    };
  }

  private readout(keptUp: number): Readout {
    const { machine, tempo, lastFrame, warnings } = this;
    const { setup, fault, timeNs } = machine;
    const generator = machine.vector?.generator;
    return {
      ...{ tempo, timeNs, lastFrame, keptUp, warnings },
      profile: setup.profile,
      modeName: setup.mode.name,
      phosphor: setup.phosphor?.name,
      frame: machine.frames,
      raster: this.rasterReadout(),
      vector: generator && { activity: generator.activity(timeNs), strokes: generator.tally.strokes },
      beam: machine.screen?.beam?.(timeNs),
      exposureNs: this.camera.exposureNs,
      awaitsKey: machine.board.terminal.awaitsKey,
      fault: fault && formatDiagnostic(fault),
    };
  }

  private rasterReadout(): RasterReadout | undefined {
    const video = this.machine.raster?.video;
    if (!video) return undefined;
    const { x, y, field, hBlank, vBlank, hSync, vSync, timing } = video.counters;
    return { x, y, field, hBlank, vBlank, hSync, vSync, timing, format: toRasterFormat(timing) };
  }

  /** Only an exposure shorter than a frame leaves room for the faint copy. */
  private changedFrameBuffer() {
    const { raster, frames } = this.machine;
    const version = `${frames} ${raster?.frameBuffer.writes}`;
    if (!raster || this.camera.exposureNs > 0.99 * raster.frameNs || version === this.frameBufferSent)
      return undefined;
    this.frameBufferSent = version;
    return raster.visiblePage();
  }
}
