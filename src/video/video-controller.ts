/**
 * The video controller.
 *
 *   dot clock ─▶ X ─▶ Y ─▶ comparators ─▶ sync, blanking, interrupts
 *                └────┴─▶ address ─▶ frame buffer ─▶ lookup table ─▶ video
 *                start address ─┘
 *
 * A tick has two halves. The counters step on the clock's edge (`stepDot`), and just after it the pixel
 * that they address is fetched (`fetchDot`). So X and Y always name the dot that the beam is on.
 *
 * A write takes effect at the next      dot    lookup table
 *                                       line   X, Y, line compare
 *                                       field  start address
 *                                       frame  timing and dot clock
 *
 * It measures nothing: what a trace says of a frame is counted by instruments that listen to it.
 *
 * Not emulated: the few dots of pipeline delay between address and video.
 */

import type { RasterFormat, RasterInput } from "../../devices/signals.ts";
import { Clock } from "../base/clock.ts";
import type { FrameBuffer } from "./frame-buffer.ts";
import type { MonitorSocket } from "./monitor-socket.ts";
import { powerOnPalette } from "./palette.ts";
import { RasterCounters, type ScanState, Wrap } from "./raster-counters.ts";
import { findTimingFault, MAX_WIDTH, type Timing } from "./timing.ts";

export const NO_LINE_COMPARE = 0xffff;

/** The rest of the machine. */
export interface ControllerListener {
  /** A frame has ended. The timing is still that frame's. */
  onFrame(): void;
  /** A line with video is starting. */
  onActiveLine(): void;
  onTiming(timing: Timing): void;
  /** What a monitor finds when it measures the signal of this timing. */
  formatOf(timing: Timing): RasterFormat;
  /** The timing registers make no sense together, so the old timing stays. */
  onBadTiming(reason: string): void;
}

/** An instrument inside the controller, which is told of all that it does. */
export interface ScanListener {
  /** One pixel has been fetched and looked up, as 0xrrggbb. */
  onColour(colour: number): void;
  /** `count` pixels from `x` on have been fetched, and may not have been looked up. */
  onRun(rowAddress: number, x: number, count: number): void;
  /** The counters are about to count so many dots, up to their next edge at most, with the syncs as given. */
  onDots(counters: ScanState, dots: number, hSync: boolean, vSync: boolean): void;
  /** At the leading edge of a pulse. */
  onHorizontalSync(): void;
  onVerticalSync(): void;
  onPaletteChange(index: number, colour: number): void;
}

/** An instrument on the controller's outputs. */
export interface Probe {
  /** At least at every moment when sync, blanking or the field changes; when stepping by ticks, at every dot. */
  counters(timeNs: number, counters: ScanState): void;
  /** When it is clipped on, and when the timing changes. */
  tune: RasterInput["tune"];
  video?: RasterInput["video"];
}

export class VideoController {
  meter: ScanListener | undefined;
  probe: Probe | undefined;
  /** Changed only through `setColour`. */
  readonly palette: Uint32Array;
  startAddress = 0;
  lineCompare = NO_LINE_COMPARE;
  nextTiming: Timing;
  timingRefused = false;

  counters: RasterCounters;
  /** Events since power-on. A processor's interrupt is pending while it has not seen them all. */
  readonly events = { lines: 0, fields: 0, frames: 0, retraces: 0, lineMatches: 0 };

  /** Dots finished since power-on. */
  dots = 0;

  private clock: Clock;
  /** The tick of `clock` on which the present dot began. */
  private tick = 0;
  private fetched = false;
  private fieldStartAddress = 0;
  private lineMatches = false;
  private hSync = false;
  private vSync: boolean;
  private vBlank = false;
  private dotsBeforeFrame = 0;

  /** The video of the present line. */
  private readonly lineRgb = new Uint8Array(3 * MAX_WIDTH + 1);
  private readonly lineView = new DataView(this.lineRgb.buffer);

  constructor(
    private readonly frameBuffer: FrameBuffer,
    timing: Timing,
    readonly socket: MonitorSocket,
    private readonly listener: ControllerListener,
  ) {
    this.palette = powerOnPalette(frameBuffer.depth);
    this.nextTiming = timing;
    this.counters = new RasterCounters(timing);
    this.clock = new Clock(timing.pixelClockKHz);
    this.vSync = this.counters.vSync;
  }

  get timing(): Timing {
    return this.counters.timing;
  }

  /** The start address of the page being scanned. */
  get pageAddress(): number {
    return this.fieldStartAddress;
  }

  /** When the dot `ahead` dots from the present one begins, at the present dot clock. */
  dotStartNs(ahead: number): number {
    return this.clock.timeNs(this.tick + ahead);
  }

  /** Until an interrupt can be raised or the line ends. No write can bring that forward. */
  get dotsToNextEvent(): number {
    const { x, timing } = this.counters;
    return (this.lineMatches && x < timing.hActive ? timing.hActive : timing.hTotal) - x;
  }

  connect(monitor: RasterInput | undefined): void {
    this.socket.plug(monitor);
    if (this.dots === this.dotsBeforeFrame && !this.fetched)
      this.socket.startFrame(this.clock.exactNs(this.tick));
  }

  setColour(index: number, colour: number): void {
    this.palette[index] = colour;
    this.meter?.onPaletteChange(index, colour);
  }

  /** Whether a change to the frame buffer's row at `rowAddress` could show on the present line. */
  isScanning(rowAddress: number): boolean {
    const { frameBuffer } = this;
    const ahead = rowAddress - this.rowAddress;
    return ahead > -frameBuffer.stride && ahead < frameBuffer.bytesFor(this.timing.hActive);
  }

  /** The first half of a tick. Does nothing if it has been done. */
  fetchDot(): void {
    const { counters } = this;
    if (!this.fetched && !counters.hBlank && !counters.vBlank) {
      const colour = this.frameBuffer.colourAt(this.rowAddress, counters.x, this.palette);
      this.lineView.setUint32(3 * counters.x, colour << 8);
      this.meter?.onColour(colour);
      this.send(0, 1);
    }
    this.fetched = true;
  }

  /** The second half of a tick. */
  stepDot(): void {
    this.advance(1);
  }

  /** The fast path: every tick up to `timeNs`, taken from one signal edge to the next. */
  runTo(timeNs: number): void {
    for (;;) {
      const due = this.clock.ticksBefore(timeNs + 1) - 1 - this.tick;
      if (due <= 0) break;
      const { counters } = this;
      const dots = Math.min(due, counters.dotsToNextEdge);
      const done = this.fetched ? 1 : 0;
      if (dots > done && !counters.hBlank && !counters.vBlank) this.fetchDots(done, dots - done);
      this.advance(dots);
    }
    if (this.dotStartNs(0) < timeNs) this.fetchDot();
  }

  private get rowAddress(): number {
    return this.fieldStartAddress + this.counters.y * this.frameBuffer.stride;
  }

  private fetchDots(ahead: number, dots: number): void {
    const { rowAddress } = this;
    const x = this.counters.x + ahead;
    this.meter?.onRun(rowAddress, x, dots);
    // With nothing on the output, nobody needs the colours.
    if (!this.socket.monitor && !this.probe) return;
    this.frameBuffer.lookUp(rowAddress, x, dots, this.palette, this.lineView);
    this.send(ahead, dots);
  }

  private send(ahead: number, dots: number): void {
    const timeNs = this.clock.exactNs(this.tick + ahead);
    const offset = 3 * (this.counters.x + ahead);
    this.socket.monitor?.video(timeNs, this.lineRgb, offset, dots);
    this.probe?.video?.(timeNs, this.lineRgb, offset, dots);
  }

  private advance(dots: number): void {
    const { counters } = this;
    this.meter?.onDots(counters, dots, this.hSync, this.vSync);
    if (this.lineMatches && counters.x + dots === this.timing.hActive) this.events.lineMatches++;
    this.dots += dots;
    this.tick += dots;
    this.fetched = false;

    const wrap = counters.count(dots);
    if (wrap === Wrap.frame) this.startFrame();
    if (wrap >= Wrap.pass) this.startField();
    if (wrap !== Wrap.none) this.startLine();
    this.followSignals();
  }

  private startLine(): void {
    const { counters } = this;
    this.events.lines++;
    this.lineMatches = counters.y === this.lineCompare;
    if (counters.vBlank && !this.vBlank) this.events.retraces++;
    this.vBlank = counters.vBlank;
    if (!this.vBlank) this.listener.onActiveLine();
  }

  private startField(): void {
    this.events.fields++;
    this.fieldStartAddress = this.startAddress;
  }

  private startFrame(): void {
    this.dotsBeforeFrame = this.dots;
    this.events.frames++;
    this.listener.onFrame();
    if (this.nextTiming !== this.timing) this.loadTiming();
    this.socket.startFrame(this.clock.exactNs(this.tick));
  }

  private loadTiming(): void {
    const timing = this.nextTiming;
    const fault = findTimingFault(timing);
    if (fault && !this.timingRefused) this.listener.onBadTiming(fault.reason);
    this.timingRefused = fault !== undefined;
    if (fault) return;

    this.counters = new RasterCounters(timing);
    if (timing.pixelClockKHz !== this.clock.kHz) {
      this.clock = new Clock(timing.pixelClockKHz, this.dotStartNs(0));
      this.tick = 0;
    }
    const timeNs = this.clock.exactNs(this.tick);
    this.socket.retune(timeNs, this.listener.formatOf(timing));
    if (this.probe) this.socket.tune(this.probe, timeNs);
    this.listener.onTiming(timing);
  }

  private followSignals(): void {
    const { hSync, vSync } = this.counters;
    if (hSync && !this.hSync) {
      this.meter?.onHorizontalSync();
      this.socket.horizontalSync(this.clock.exactNs(this.tick));
    }
    if (vSync && !this.vSync) {
      this.meter?.onVerticalSync();
      this.socket.verticalSync(this.clock.exactNs(this.tick));
    }
    this.hSync = hSync;
    this.vSync = vSync;
    this.probe?.counters(this.clock.exactNs(this.tick), this.counters);
  }
}
