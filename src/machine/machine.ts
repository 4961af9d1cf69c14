/** A whole machine with a program in it. The page, the command line and the tests all drive this. */
import type { RgbaImage } from "../../devices/camera/image.ts";
import { RasterTube } from "../../devices/tube/raster-tube.ts";
import type { Diagnostic } from "../input/diagnostics.ts";
import type { Program } from "../program/program.ts";
import type { FrameRecord } from "../trace/format.ts";
import { FrameRecorder } from "../trace/recorder.ts";
import { Board } from "./board.ts";
import { reportFault } from "./fault-report.ts";
import type { Setup } from "./setup.ts";

export interface MachineOptions {
  /** Takes every tick singly instead of in batches. Slower, with the same result. */
  readonly oneTick?: boolean;
  onFrame?(record: FrameRecord): void;
  /** `isEcho` marks a byte that only shows what was typed. */
  onConsole?(byte: number, isEcho: boolean): void;
  /** Each pixel written, but for whole-screen clears. */
  onPixel?(timeNs: number, x: number, y: number, value: number): void;
  onWarning?(warning: Diagnostic): void;
}

/** A run stops at the first of these that is reached. Each count ends on the start of a dot, line, field or frame. */
export interface RunLimit {
  readonly timeNs?: number;
  readonly dots?: number;
  readonly lines?: number;
  readonly fields?: number;
  readonly frames?: number;
}

export interface RunResult {
  readonly reason: keyof RunLimit | "fault";
  readonly elapsedNs: number;
  /** Frames that ended during the run. */
  readonly frames: number;
}

const COUNTED = ["frames", "fields", "lines"] as const;

export class Machine {
  readonly board: Board;
  oneTick: boolean;
  /** A processor has faulted, and the beam has finished its line. */
  private stopped = false;

  constructor(
    readonly setup: Setup,
    readonly program: Program,
    { oneTick = false, onFrame, onConsole, onPixel, onWarning }: MachineOptions = {},
  ) {
    this.oneTick = oneTick;
    this.board = new Board(setup, {
      onPixel,
      onConsole: (byte, isEcho) => onConsole?.(byte, isEcho),
      onFrame: (frame) => {
        const record = recorder.record(frame);
        onFrame?.(record);
      },
      onBadTiming: (reason) =>
        onWarning?.({
          message: `the video controller keeps its old timing, because ${reason}`,
          place: program.name,
        }),
    });
    const recorder = new FrameRecorder(this.board);
    this.board.load(program);
  }

  get timeNs(): number {
    return this.board.scheduler.nowNs;
  }

  /** Whole frames so far, which is the number of the present one. */
  get frames(): number {
    return this.board.video.events.frames;
  }

  get fault(): Diagnostic | undefined {
    return reportFault(this.board, this.program);
  }

  /** Nothing more will be drawn unless a key is typed. */
  get pictureIsDone(): boolean {
    const { cpu, terminal, displayControl } = this.board;
    return (cpu.core.halted || terminal.awaitsKey) && !displayControl.busy;
  }

  /** `isLast` tells the program that nothing more will be typed. */
  type(text: string, isLast = false): void {
    const { keyboard } = this.board.terminal;
    keyboard.type(text);
    keyboard.ended = isLast;
  }

  /** Light costs time, so a machine has no tube until it is given one. */
  connectTube(): RasterTube {
    const tube = new RasterTube(this.setup.profile.tube, this.setup.phosphor);
    this.board.video.connect(tube);
    return tube;
  }

  run(limit: RunLimit): RunResult {
    const { scheduler, video, cpu, displayProcessor } = this.board;
    const startNs = this.timeNs;
    const start = { ...video.events };
    const limitNs = startNs + (limit.timeNs ?? Number.POSITIVE_INFINITY);
    const [frames, fields, lines] = COUNTED.map(
      (unit) => start[unit] + (limit[unit] ?? Number.POSITIVE_INFINITY),
    );
    const lastDot = video.dots + (limit.dots ?? Number.POSITIVE_INFINITY);
    const { events } = video;
    const result = (reason: RunResult["reason"]) => ({
      reason,
      elapsedNs: this.timeNs - startNs,
      frames: events.frames - start.frames,
    });

    for (;;) {
      if (this.stopped) return result("fault");
      if (events.frames >= frames) return result("frames");
      if (events.fields >= fields) return result("fields");
      if (events.lines >= lines) return result("lines");
      if (video.dots >= lastDot) return result("dots");
      if (this.timeNs >= limitNs) return result("timeNs");

      const endNs = Math.min(
        limitNs,
        video.dotStartNs(Math.min(video.dotsToNextEvent, lastDot - video.dots)),
      );
      const linesBefore = events.lines;
      if (this.oneTick) scheduler.stepTo(endNs);
      else scheduler.runTo(endNs);
      // Only at a line's end is it certain that neither processor has run ahead of the other.
      this.stopped = events.lines > linesBefore && (cpu.faulted || displayProcessor.faulted);
    }
  }

  /** The page that is being scanned, in the lookup table's present colours. */
  visiblePage(): RgbaImage {
    const { video, frameBuffer } = this.board;
    const { hActive: width, vActive: height } = video.timing;
    const data = new Uint8Array(4 * width * height);
    const view = new DataView(data.buffer);
    for (let y = 0; y < height; y++) {
      const rowAddress = video.pageAddress + y * frameBuffer.stride;
      for (let x = 0; x < width; x++) {
        view.setUint32(4 * (y * width + x), (frameBuffer.colourAt(rowAddress, x, video.palette) << 8) | 0xff);
      }
    }
    return { width, height, data };
  }
}
