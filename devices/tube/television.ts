/**
 * A fixed-frequency set: a raster tube whose sweep circuits cannot be tuned, and a video amplifier in front of it.
 * It never learns what mode it is sent, so it has dots of its own.
 */
import type { RasterFormat, SweepPhase } from "../signals.ts";
import { columnAt } from "./deflection.ts";
import { RasterTube } from "./raster-tube.ts";
import { TELEVISION_DOTS } from "./sweep-circuits.ts";

export class Television extends RasterTube {
  private readonly samples = new Uint8Array(3 * TELEVISION_DOTS.shown);
  private signalDotNs = 0;

  override tune(timeNs: number, signal: RasterFormat, phase: SweepPhase): void {
    this.signalDotNs = signal.dotNs;
    super.tune(timeNs, signal, phase);
  }

  /** Samples the signal at the middle of each of the set's own dots. */
  override video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const { sweeps, samples, signalDotNs } = this;
    const own = sweeps.format;
    const endNs = timeNs + count * signalDotNs;
    for (let fromNs = timeNs; fromNs < endNs; ) {
      sweeps.runTo(fromNs);
      const { lineStartNs } = sweeps;
      const toNs = Math.min(endNs, sweeps.dueNs);
      const first = Math.max(0, Math.round(columnAt(own, fromNs - lineStartNs)));
      const dots = Math.min(own.columns, Math.round(columnAt(own, toNs - lineStartNs))) - first;
      const firstNs = lineStartNs + own.horizontalLeadNs + first * own.dotNs;
      const pace = own.dotNs / signalDotNs;
      const firstSource = (firstNs - timeNs) / signalDotNs + pace / 2;
      for (let dot = 0; dot < dots; dot++) {
        const at = offset + 3 * Math.max(0, Math.min(count - 1, (firstSource + dot * pace) | 0));
        samples[3 * dot] = rgb[at];
        samples[3 * dot + 1] = rgb[at + 1];
        samples[3 * dot + 2] = rgb[at + 2];
      }
      if (dots > 0) this.sweep(firstNs, samples, 0, dots);
      fromNs = toNs;
    }
  }
}
