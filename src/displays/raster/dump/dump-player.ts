/**
 * Plays a dump in a video controller's place: it has the same outputs, and steps by dots as that does.
 * Power-on is the first dot of the dump's first frame.
 */
import type { RasterInput } from "../../../../devices/signals.ts";
import type { TapePlace } from "../../../signal/digitiser.ts";
import { DotScanner } from "../../../signal/dot-scanner.ts";
import type { LockedCounters } from "../../../signal/locked-counters.ts";
import type { MeasuredSignal } from "../../../signal/measured-signal.ts";
import { type Playback, pictureDots } from "../../../signal/playback.ts";
import type { MonitorSocket } from "../../../video/monitor-socket.ts";
import { Wrap } from "../../../video/raster-counters.ts";
import type { Timing } from "../../../video/timing.ts";
import type { Probe } from "../../../video/video-controller.ts";
import type { DumpMeter } from "./dump-meter.ts";

/** Times are fractions, so a whole nanosecond can come out a hair under. */
const ROUNDING_NS = 1e-3;
/** A loop takes in a last frame that lacks no more than this of its blanking. */
const LOOP_SLACK_LINES = 1;

export class DumpPlayer {
  probe: Probe | undefined;
  /** There is no frame buffer, and so no address. */
  readonly pageAddress = 0;
  /** Since power-on. */
  readonly events = { dots: 0, lines: 0, fields: 0, frames: 0, retraces: 0, lineMatches: 0 };
  /** Where on the tape the present frame starts, and the one before. */
  frameStart: TapePlace;
  private lastFrameStart: TapePlace | undefined;

  private readonly scanner: DotScanner;
  private readonly origin: TapePlace;
  /** When the dump was last started from its origin. */
  private loopNs = 0;
  /** The present dot has been sent. */
  private isSent = false;
  private dotsBeforeFrame = 0;
  /** The monitor refuses the signal, and shuts off its video. */
  private staysDark = false;

  constructor(
    private readonly signal: MeasuredSignal,
    private readonly playback: Playback,
    readonly socket: MonitorSocket,
    private readonly meter: DumpMeter,
    private readonly onFrame: () => void,
  ) {
    this.origin = { timeNs: playback.originNs, run: 0 };
    this.frameStart = this.origin;
    this.scanner = new DotScanner(signal, playback, this.origin);
  }

  get timing(): Timing {
    return this.playback.timing;
  }

  get counters(): LockedCounters {
    return this.scanner.counters;
  }

  /** With a dot to spare, so that a frame which ends with the dump is whole. */
  get endNs(): number {
    const { analysis, loops } = this.signal;
    const endNs = (analysis.endNs + analysis.dotNs - this.origin.timeNs) * this.playback.stretch;
    return loops ? Number.POSITIVE_INFINITY : Math.max(1, Math.ceil(endNs));
  }

  /** The frame of the last whole picture or, before there is one, the first. */
  get lastPictureStart(): TapePlace {
    const { signal, timing, frameStart } = this;
    const dots = pictureDots(timing);
    const isScanned = this.events.dots - this.dotsBeforeFrame >= dots;
    const isRecorded = frameStart.timeNs + (dots - 0.5) * signal.analysis.dotNs <= signal.analysis.endNs;
    return isScanned && isRecorded ? frameStart : (this.lastFrameStart ?? frameStart);
  }

  /** Of the present dot, as 0xrrggbb. */
  get colour(): number {
    const { line, dot } = this.scanner;
    return line.view.getUint32(3 * dot) >>> 8;
  }

  get dotsToNextEdge(): number {
    return this.scanner.dotsToNextEdge;
  }

  /** When the dot `ahead` dots from the present one begins. */
  dotStartNs(ahead: number): number {
    return Math.floor(this.exactNs(ahead) + ROUNDING_NS);
  }

  connect(monitor: RasterInput | undefined, staysDark: boolean): void {
    this.staysDark = staysDark;
    this.socket.plug(monitor);
    if (this.events.dots === this.dotsBeforeFrame && !this.isSent) this.socket.startFrame(this.exactNs(0));
  }

  /** Sends the present dot, unless that has been done. */
  sendDot(): void {
    if (!this.isSent) this.send(0, 1);
    this.isSent = true;
  }

  /** Moves on to the last dot that begins no later than `timeNs`. */
  stepTo(timeNs: number): void {
    while (this.dotStartNs(1) <= timeNs) {
      let dots = Math.min(
        this.dotsToNextEdge,
        Math.ceil((timeNs + 1 - this.exactNs(0)) / this.playback.format.dotNs) + 1,
      );
      while (this.dotStartNs(dots) > timeNs) dots--;
      const sent = this.isSent ? 1 : 0;
      if (dots > sent) this.send(sent, dots - sent);
      this.advance(dots);
    }
  }

  private exactNs(ahead: number): number {
    const dumpNs = this.scanner.line.timeOf(this.scanner.dot + ahead);
    return this.loopNs + (dumpNs - this.origin.timeNs) * this.playback.stretch;
  }

  /** The monitor is sent every dot, blanking or not, so that colour in the wrong place shows there. */
  private send(ahead: number, dots: number): void {
    const { line, dot, counters } = this.scanner;
    const timeNs = this.exactNs(ahead);
    const offset = 3 * (dot + ahead);
    this.meter.onVideo(counters, line.view, offset, dots);
    if (!this.staysDark) this.socket.monitor?.video(timeNs, line.rgb, offset, dots);
    this.probe?.video?.(timeNs, line.rgb, offset, dots);
  }

  private advance(dots: number): void {
    const { counters, events } = this;
    const { hSync, vSync, vBlank } = counters;
    this.meter.onDots(counters, dots);
    events.dots += dots;
    this.isSent = false;

    const wrap = this.scanner.advance(dots);
    if (wrap !== Wrap.none) events.lines++;
    if (wrap >= Wrap.pass) events.fields++;
    if (wrap === Wrap.frame) this.startFrame();
    if (counters.vBlank && !vBlank) events.retraces++;

    const timeNs = this.exactNs(0);
    if (counters.hSync && !hSync) {
      this.meter.onHorizontalSync();
      this.socket.horizontalSync(timeNs);
    }
    if (counters.vSync && !vSync) {
      this.meter.onVerticalSync();
      this.socket.verticalSync(timeNs);
    }
    this.probe?.counters(timeNs, counters);
  }

  private startFrame(): void {
    const { scanner, timing } = this;
    const { analysis, loops } = this.signal;
    this.events.frames++;
    this.dotsBeforeFrame = this.events.dots;
    this.onFrame();
    this.lastFrameStart = this.frameStart;
    this.frameStart = scanner.place;

    const linesLeft = (analysis.endNs - this.frameStart.timeNs) / (timing.hTotal * analysis.dotNs);
    if (loops && linesLeft < timing.vTotal - LOOP_SLACK_LINES) {
      this.loopNs = this.exactNs(0);
      this.frameStart = this.origin;
      scanner.windTo(this.origin);
      // A dump shorter than a frame has left the monitor without sync, through no fault of the design.
      if (linesLeft < -LOOP_SLACK_LINES)
        this.socket.retune(this.loopNs + this.playback.shiftNs, this.playback.format);
    }
    this.socket.startFrame(this.exactNs(0));
  }
}
