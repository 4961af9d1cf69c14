/** Clips on to a machine's outputs, and reports each change of the chosen signals, in order of time. */
import { type RasterFormat, type Stroke, VECTOR_GRID } from "../../devices/signals.ts";
import { deflect } from "../../devices/tube/deflection.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import type { Machine } from "../machine/hardware.ts";
import type { RasterCounters } from "../video/raster-counters.ts";
import { MAX_WIDTH, type Timing, toRasterFormat } from "../video/timing.ts";
import type { Probe } from "../video/video-controller.ts";

/** The width of each signal in bits; 0 for a real number. Deflection runs from −1 to 1 over the picture, rightwards and upwards. */
export const SIGNAL_BITS = {
  hsync: 1,
  vsync: 1,
  blank: 1,
  field: 1,
  x: 13,
  y: 13,
  video: 24,
  deflect_x: 0,
  deflect_y: 0,
} as const;
export type Signal = keyof typeof SIGNAL_BITS;
export type SignalSink = (timeNs: number, signal: Signal, value: number) => void;

const EXTRAS = new Map<string, Signal[]>([
  ["x", ["x"]],
  ["y", ["y"]],
  ["video", ["video"]],
  ["deflection", ["deflect_x", "deflect_y"]],
]);
export const ALL_EXTRAS = [...EXTRAS.keys()];

export interface SignalTap {
  readonly signals: readonly Signal[];
  /** Reports all that is left, up to the machine's present, and lets go of it. */
  finish(): void;
}

export function chooseSignals(isRaster: boolean, extras: readonly string[], origin: string): Signal[] {
  const usual: Signal[] = isRaster ? ["hsync", "vsync", "blank", "field"] : ["blank"];
  const chosen = extras.flatMap((name) => {
    const signals =
      name === "all"
        ? [...EXTRAS.values()].flat()
        : (EXTRAS.get(name) ?? usual.filter((one) => one === name));
    if (signals.length === 0)
      throw new InputError(
        `unknown signal ${quoted(name)}. There are ${ALL_EXTRAS.join(", ")} and all`,
        origin,
      );
    return signals;
  });
  return [...new Set([...usual, ...chosen])];
}

/** Changes within a run of dots are costly to report, and are left out before `detailFromNs`. */
export function tapSignals(
  machine: Machine,
  signals: readonly Signal[],
  sink: SignalSink,
  detailFromNs = 0,
): SignalTap {
  const values = new Map<Signal, number>(signals.map((signal) => [signal, Number.NaN]));
  const set: SignalSink = (timeNs, signal, value) => {
    const last = values.get(signal);
    if (last === undefined || last === value) return;
    values.set(signal, value);
    sink(timeNs, signal, value);
  };
  const { raster, vector } = machine;
  const isPerDot = ["x", "video", "deflect_x"].some((signal) => values.has(signal as Signal));
  const rasterTap =
    raster &&
    new RasterTap(
      set,
      isPerDot ? detailFromNs : Number.POSITIVE_INFINITY,
      machine.timeNs,
      raster.video.counters,
    );
  const vectorTap = vector && new VectorTap(set, machine);
  const attach = (isOn: boolean) => {
    if (raster) raster.video.probe = isOn ? rasterTap : undefined;
    if (vector) vector.generator.probe = isOn ? (stroke) => vectorTap?.stroke(stroke) : undefined;
  };
  attach(true);
  return {
    signals,
    finish() {
      (rasterTap ?? vectorTap)?.reportUpTo(machine.timeNs);
      attach(false);
    },
  };
}

class RasterTap implements Probe {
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
    const dots = Math.ceil((endNs - run.startNs) / format.dotNs - 0.01);
    for (let dot = 0; dot < dots; dot++) {
      const timeNs = run.startNs + dot * format.dotNs;
      const { column, row } = deflect(format, timeNs - this.hSyncNs, timeNs - this.vSyncNs);
      this.set(timeNs, "x", run.x + dot);
      this.set(timeNs, "video", run.isBlank ? 0 : this.colours[run.x + dot]);
      this.set(timeNs, "deflect_x", rounded((2 * column) / format.columns - 1));
      this.set(timeNs, "deflect_y", rounded(1 - (2 * row) / format.rows));
    }
  }
}

class VectorTap {
  /** A stroke is known before it happens, so its changes are held until they are past. */
  private coming: Parameters<SignalSink>[] = [];

  constructor(
    private readonly set: SignalSink,
    private readonly machine: Machine,
  ) {
    set(machine.timeNs, "blank", 1);
    set(machine.timeNs, "video", 0);
  }

  stroke({ kind, startNs, rampNs, dwellNs, x0, y0, x1, y1, intensity }: Stroke): void {
    this.reportUpTo(this.machine.timeNs);
    const { coming } = this;
    const light = (timeNs: number, level: number) =>
      coming.push(
        [timeNs, "blank", Number(level === 0)],
        [timeNs, "video", 0x010101 * Math.round(255 * level)],
      );
    light(startNs, kind === "move" ? 0 : intensity);
    // The ramp is sampled about once a microsecond.
    const samples = Math.max(1, Math.round(rampNs / 1000));
    for (let i = 0; i <= samples; i++) {
      const timeNs = startNs + (rampNs * i) / samples;
      const [x, y] = [x0 + ((x1 - x0) * i) / samples, y0 + ((y1 - y0) * i) / samples];
      coming.push([timeNs, "x", Math.round(x)], [timeNs, "y", Math.round(y)]);
      coming.push(
        [timeNs, "deflect_x", rounded((2 * x) / VECTOR_GRID.width - 1)],
        [timeNs, "deflect_y", rounded((2 * y) / VECTOR_GRID.height - 1)],
      );
    }
    light(startNs + rampNs + dwellNs, 0);
  }

  reportUpTo(endNs: number): void {
    const past = this.coming.findLastIndex(([timeNs]) => timeNs <= endNs) + 1;
    for (const change of this.coming.splice(0, past)) this.set(...change);
  }
}

function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}
