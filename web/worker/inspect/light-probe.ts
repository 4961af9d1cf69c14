/** A photocell on the glass: the light of one cell, in many short exposures after the beam has passed it. */
import { penSighting } from "../../../devices/light-pen.ts";
import type { Rgb } from "../../../devices/phosphor/colour.ts";
import { VECTOR_GRID } from "../../../devices/signals.ts";
import { pixelToGrid } from "../../../src/video/grid.ts";
import { linesPerFrame, toRasterFormat } from "../../../src/video/timing.ts";
import type { Spot } from "../protocol.ts";
import type { Session } from "../session.ts";

const SAMPLES = 140;
const NEAR = [0, -1, 1, -2, 2, -3, 3];
const LONGEST_AFTERGLOW_NS = 600e6;

export interface LightCurve {
  readonly spot: Spot;
  readonly spanNs: number;
  readonly timesNs: readonly number[];
  /** Each layer's light, against its own most; and when that first fell to a tenth, if it did. */
  readonly layers: readonly {
    readonly colour: Rgb;
    readonly levels: readonly number[];
    readonly tenPercentNs?: number;
  }[];
}

/** A place from 0 to 1 each way, and when the beam was last there. */
interface Strike {
  readonly spot: Spot;
  readonly u: number;
  readonly v: number;
  readonly timeNs: number;
}

export function probeLight(session: Session, picked: Spot, wantsFrames: boolean): LightCurve {
  const { machine, history, tempo } = session;
  const { spot, u, v, timeNs } = machine.raster
    ? rasterStrike(session, picked)
    : vectorStrike(session, picked);
  const { phosphor, profile } = machine.setup;
  const persistenceNs = Math.max(0, ...(phosphor?.layers ?? []).map((layer) => 1000 * layer.tenPercentUs));
  const showsDecay =
    !wantsFrames && persistenceNs > 0 && !profile.tube?.storage && 2 * persistenceNs < tempo.frameNs;
  const spanNs = showsDecay ? 2 * persistenceNs : 2.2 * tempo.frameNs;
  // A decay is steepest at its start, so the samples are closest there.
  const edgesNs = Array.from({ length: SAMPLES + 1 }, (_, i) =>
    Math.round(i * 2 + spanNs * (i / SAMPLES) ** (showsDecay ? 2 : 1)),
  );

  const samples = history.visit(timeNs - history.leadNs(LONGEST_AFTERGLOW_NS), {}, () => {
    const screen = machine.connectScreen();
    return edgesNs.slice(1).map((endNs, i) => {
      machine.runTo(timeNs + edgesNs[i]);
      screen.openShutter(machine.timeNs);
      machine.runTo(timeNs + endNs);
      const { layers, columns, rows, durationNs } = screen.closeShutter(machine.timeNs);
      const cell =
        Math.min(rows - 1, Math.floor(v * rows)) * columns + Math.min(columns - 1, Math.floor(u * columns));
      return layers.map(({ light, colour }) => ({ colour, rate: light[cell] / (durationNs || 1) }));
    });
  });

  const timesNs = edgesNs.slice(1).map((endNs, i) => (edgesNs[i] + endNs) / 2);
  const peaks = samples[0].map((_, layer) => Math.max(...samples.map((sample) => sample[layer].rate)));
  const layers = peaks.flatMap((peak, layer) => {
    if (peak < 1e-16 || peak < 1e-6 * Math.max(...peaks)) return [];
    const levels = samples.map((sample) => sample[layer].rate / peak);
    return [
      { colour: samples[0][layer].colour, levels, tenPercentNs: phosphor && timeToTenth(levels, timesNs) },
    ];
  });
  return { spot, spanNs, timesNs, layers };
}

function timeToTenth(levels: readonly number[], timesNs: readonly number[]): number | undefined {
  const peak = levels.findIndex((level) => level > 0.9);
  const after = levels.findIndex((level, i) => i > peak && level <= 0.1);
  if (after < 0) return undefined;
  const part =
    Math.log(levels[after - 1] / 0.1) / Math.log(levels[after - 1] / Math.max(levels[after], 1e-30));
  return timesNs[after - 1] + part * (timesNs[after] - timesNs[after - 1]) - (peak > 0 ? timesNs[peak] : 0);
}

/** A click seldom lands on a thin line, so the nearest lit pixel is taken. */
function rasterStrike({ machine, records }: Session, picked: Spot): Strike {
  const raster = machine.need(machine.raster, "raster");
  const { width, height, data } = raster.visiblePage();
  const isLit = ({ x, y }: Spot) =>
    x >= 0 && x < width && data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3).some(Boolean);
  const spot =
    NEAR.flatMap((dy) => NEAR.map((dx) => ({ x: picked.x + dx, y: picked.y + dy }))).find(isLit) ?? picked;

  const { timing } = raster.video;
  const { dotNs, lineNs, fields } = toRasterFormat(timing);
  const row = spot.y * timing.scanRepeat;
  const line = Math.floor(row / fields) + (row % fields) * Math.ceil(linesPerFrame(timing) / 2);
  const last = records.at(-1);
  const timeNs = (last ? last.startNs + last.durationNs : 0) + line * lineNs + spot.x * dotNs;
  return {
    spot,
    u: (spot.x + 0.5) / width,
    v: (row + 0.5) / (height * timing.scanRepeat),
    timeNs: Math.floor(timeNs) + 2,
  };
}

function vectorStrike({ machine, history, records }: Session, spot: Spot): Strike {
  const [x, y] = pixelToGrid(spot.x, spot.y, machine.board.display.size);
  let seen = { x, y, timeNs: machine.timeNs };
  const last = records.at(-1);
  const onStroke: NonNullable<Parameters<typeof machine.listen>[0]["onStroke"]> = (stroke) => {
    const sighting = penSighting(stroke, x, y, 1);
    if (sighting) seen = { ...sighting, timeNs: sighting.timeNs + 1000 };
  };
  if (last) history.visit(last.startNs, { onStroke }, () => machine.run({ frames: 1 }));
  return {
    spot,
    u: (seen.x + 0.5) / VECTOR_GRID.width,
    v: 1 - (seen.y + 0.5) / VECTOR_GRID.height,
    timeNs: seen.timeNs,
  };
}
