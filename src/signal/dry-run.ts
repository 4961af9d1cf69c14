/**
 * Primes a monitor for Flyback's own controller. A real one loses some frames while it measures a new signal. Here the
 * counters are run through one frame beforehand, and their sync and blanking are measured as anyone's would be.
 */
import type { RasterFormat } from "../../devices/signals.ts";
import { RasterCounters, Wrap } from "../video/raster-counters.ts";
import { fieldCount, type Timing } from "../video/timing.ts";
import { FrameGauge } from "./frame-gauge.ts";
import { formatOf } from "./raster-format.ts";

const MEASURED = new WeakMap<Timing, RasterFormat>();

export function measureFormat(timing: Timing): RasterFormat {
  const format = MEASURED.get(timing) ?? dryRun(timing);
  MEASURED.set(timing, format);
  return format;
}

function dryRun(timing: Timing): RasterFormat {
  const counters = new RasterCounters(timing);
  const gauge = new FrameGauge();
  for (let wrap: number = Wrap.none; wrap !== Wrap.frame; ) {
    const { dotsToNextEdge: dots, hSync, vSync, hBlank, vBlank } = counters;
    gauge.add(dots, hSync === timing.hSyncPositive, vSync === timing.vSyncPositive, hBlank || vBlank);
    wrap = counters.count(dots);
  }
  const fields = fieldCount(timing);
  return formatOf(
    { dotNs: 1e6 / timing.pixelClockKHz, ...gauge.takeFrame(fields) },
    fields,
    timing.scanRepeat,
  );
}
