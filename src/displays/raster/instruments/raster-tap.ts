/**
 * A probe on a raster's sync and video, which turns their edges and runs into signals. The deflection is that of a
 * monitor's sweep circuits, which hear only the sync: where they cannot lock, it runs free.
 */
import type { RasterFormat, SweepPhase } from "../../../../devices/signals.ts";
import type { SweepCircuits } from "../../../../devices/tube/sweep-circuits.ts";
import { roundDeflection, type SignalSink, type SignalTap } from "../../../trace/signals.ts";
import type { ScanState } from "../../../video/raster-counters.ts";
import { MAX_WIDTH } from "../../../video/timing.ts";
import type { Probe } from "../../../video/video-controller.ts";

/** Times are fractions, so a whole number of dots can come out a hair over. */
const ROUNDING_DOTS = 0.01;

export class RasterTap implements Probe, SignalTap {
  private dotNs = 0;
  /** The run of dots since the last edge, and the colours of as many of them as have had any. */
  private run: { startNs: number; x: number; hSync: boolean; vSync: boolean };
  private readonly colours = new Uint32Array(MAX_WIDTH);
  private coloured = 0;

  /** `tune` must come next. */
  constructor(
    private readonly set: SignalSink,
    private readonly perDotFromNs: number,
    private readonly sweeps: SweepCircuits,
    startNs: number,
    { x, hSync, vSync }: ScanState,
  ) {
    this.run = { startNs, x, hSync, vSync };
  }

  tune(timeNs: number, format: RasterFormat, phase: SweepPhase): void {
    this.reportUpTo(timeNs);
    this.run.startNs = timeNs;
    this.dotNs = format.dotNs;
    this.sweeps.tune(timeNs, format, phase);
  }

  counters(timeNs: number, { timing, x, y, hSync, vSync, hBlank, vBlank, field }: ScanState): void {
    this.reportUpTo(timeNs);
    if (hSync && !this.run.hSync) this.sweeps.horizontalSync(timeNs);
    if (vSync && !this.run.vSync) this.sweeps.verticalSync(timeNs);
    this.run = { startNs: timeNs, x, hSync, vSync };
    this.coloured = 0;
    this.set(timeNs, "hsync", Number(hSync === timing.hSyncPositive));
    this.set(timeNs, "vsync", Number(vSync === timing.vSyncPositive));
    this.set(timeNs, "blank", Number(hBlank || vBlank));
    this.set(timeNs, "field", field);
    this.set(timeNs, "y", y);
  }

  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const first = Math.round((timeNs - this.run.startNs) / this.dotNs);
    for (let dot = 0, at = offset; dot < count; dot++, at += 3)
      this.colours[first + dot] = (rgb[at] << 16) | (rgb[at + 1] << 8) | rgb[at + 2];
    this.coloured = first + count;
  }

  reportUpTo(endNs: number): void {
    const { run, dotNs, sweeps } = this;
    if (endNs <= this.perDotFromNs || endNs <= run.startNs) return;
    const { columns, rows } = sweeps.format;
    const dots = Math.ceil((endNs - run.startNs) / dotNs - ROUNDING_DOTS);
    for (let dot = 0; dot < dots; dot++) {
      const timeNs = run.startNs + dot * dotNs;
      const { column, row } = sweeps.positionAt(timeNs);
      this.set(timeNs, "x", run.x + dot);
      this.set(timeNs, "video", dot < this.coloured ? this.colours[dot] : 0);
      this.set(timeNs, "deflect_x", roundDeflection((2 * column) / columns - 1));
      this.set(timeNs, "deflect_y", roundDeflection(1 - (2 * row) / rows));
    }
  }
}
