/** A probe on the video controller's outputs, which turns its edges and runs of video into signals. */
import type { RasterFormat } from "../../../../devices/signals.ts";
import { deflect } from "../../../../devices/tube/deflection.ts";
import { roundDeflection, type SignalSink, type SignalTap } from "../../../trace/signals.ts";
import type { RasterCounters } from "../../../video/raster-counters.ts";
import { MAX_WIDTH, type Timing, toRasterFormat } from "../../../video/timing.ts";
import type { Probe } from "../../../video/video-controller.ts";

/** Times are fractions, so a whole number of dots can come out a hair over. */
const ROUNDING_DOTS = 0.01;

export class RasterTap implements Probe, SignalTap {
  private timing: Timing;
  private format: RasterFormat;
  private readonly colours = new Uint32Array(MAX_WIDTH);
  private hSyncNs: number;
  private vSyncNs: number;
  /** The run of dots since the last edge. */
  private run = { startNs: 0, x: 0, isBlank: true, hSync: false, vSync: false };

  /** The deflection is right from the start of a frame, or else from the first sync pulses. */
  constructor(
    private readonly set: SignalSink,
    private readonly perDotFromNs: number,
    timeNs: number,
    counters: RasterCounters,
  ) {
    this.timing = counters.timing;
    this.format = toRasterFormat(counters.timing);
    this.hSyncNs = timeNs - this.format.horizontalLeadNs;
    this.vSyncNs = timeNs - this.format.verticalLeadNs;
    this.run.startNs = timeNs;
    this.counters(timeNs, counters);
  }

  counters(timeNs: number, { timing, x, y, hSync, vSync, hBlank, vBlank, field }: RasterCounters): void {
    this.reportUpTo(timeNs);
    if (timing !== this.timing) [this.timing, this.format] = [timing, toRasterFormat(timing)];
    if (hSync && !this.run.hSync) this.hSyncNs = timeNs;
    if (vSync && !this.run.vSync) this.vSyncNs = timeNs;
    this.run = { startNs: timeNs, x, isBlank: hBlank || vBlank, hSync, vSync };
    this.set(timeNs, "hsync", Number(hSync === timing.hSyncPositive));
    this.set(timeNs, "vsync", Number(vSync === timing.vSyncPositive));
    this.set(timeNs, "blank", Number(hBlank || vBlank));
    this.set(timeNs, "field", field);
    this.set(timeNs, "y", y);
  }

  video(_timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    for (let at = offset; at < offset + 3 * count; at += 3)
      this.colours[at / 3] = (rgb[at] << 16) | (rgb[at + 1] << 8) | rgb[at + 2];
  }

  reportUpTo(endNs: number): void {
    if (endNs <= this.perDotFromNs) return;
    const { run, format } = this;
    const dots = Math.ceil((endNs - run.startNs) / format.dotNs - ROUNDING_DOTS);
    for (let dot = 0; dot < dots; dot++) {
      const timeNs = run.startNs + dot * format.dotNs;
      const { column, row } = deflect(format, timeNs - this.hSyncNs, timeNs - this.vSyncNs);
      this.set(timeNs, "x", run.x + dot);
      this.set(timeNs, "video", run.isBlank ? 0 : this.colours[run.x + dot]);
      this.set(timeNs, "deflect_x", roundDeflection((2 * column) / format.columns - 1));
      this.set(timeNs, "deflect_y", roundDeflection(1 - (2 * row) / format.rows));
    }
  }
}
