/** Follows a stroke across a vector tube's cells, and says how long the spot spends over each. */
import type { Slice } from "../phosphor/coating.ts";
import { DASH_UNITS, type Stroke, VECTOR_GRID } from "../signals.ts";

export const UNITS_PER_CELL = 4;
export const COLUMNS = VECTOR_GRID.width / UNITS_PER_CELL;
export const ROWS = VECTOR_GRID.height / UNITS_PER_CELL;

/** How far out the spot is followed, in standard deviations. */
const REACH = 2.6;
const TABLE_STEPS = 256;
const GAUSSIAN = Float32Array.from({ length: TABLE_STEPS + 2 }, (_, i) =>
  Math.exp(-0.5 * ((i * REACH) / TABLE_STEPS) ** 2),
);

/** Takes what the beam delivers, latest first. */
export interface Target {
  /** What follows happened at `timeNs`; each `stepBack` goes `stepNs` earlier. */
  aim(timeNs: number, stepNs: number): void;
  stepBack(): void;
  /** The slice is only lent for the call. */
  hit(slice: Slice): void;
}

/** Filled afresh for each hit. */
const slice: Slice = { row: 0, column: 0, runsDown: false, count: 0, durationsNs: new Float64Array(COLUMNS) };

export interface Spot {
  /** The standard deviation, in cells. */
  readonly sigma: number;
  /** Of the deflection. */
  readonly gain: number;
}

/** The beam's place in cells, from the top left, `part` of the way along the ramp. */
export function placeOf(
  { x0, y0, x1, y1 }: Stroke,
  part: number,
  gain: number,
): [column: number, row: number] {
  const x = x0 + (x1 - x0) * part + 0.5 - VECTOR_GRID.width / 2;
  const y = y0 + (y1 - y0) * part + 0.5 - VECTOR_GRID.height / 2;
  return [COLUMNS / 2 + (gain * x) / UNITS_PER_CELL, ROWS / 2 - (gain * y) / UNITS_PER_CELL];
}

export function isOnAt({ dashes, x0, y0, x1, y1 }: Stroke, part: number): boolean {
  if (dashes === "#") return true;
  return dashes[Math.floor((part * Math.hypot(x1 - x0, y1 - y0)) / DASH_UNITS) % dashes.length] === "#";
}

/** Delivers the part of a stroke that falls between two times. */
export function follow(stroke: Stroke, fromNs: number, toNs: number, spot: Spot, target: Target): void {
  const { startNs, rampNs, dwellNs } = stroke;
  const rampEndNs = startNs + rampNs;
  if (rampNs > 0 && fromNs < rampEndNs) {
    ramp(
      stroke,
      Math.max(0, (fromNs - startNs) / rampNs),
      Math.min(1, (toNs - startNs) / rampNs),
      spot,
      target,
    );
  }
  const restEndNs = Math.min(toNs, rampEndNs + dwellNs);
  const restNs = restEndNs - Math.max(fromNs, rampEndNs);
  if (restNs > 0 && isOnAt(stroke, 1)) {
    target.aim(restEndNs - restNs / 2, 0);
    rest(...placeOf(stroke, 1, spot.gain), restNs, spot.sigma, target);
  }
}

/** One cell at a time along the major axis, with the spot's profile across it. */
function ramp(stroke: Stroke, fromPart: number, toPart: number, { sigma, gain }: Spot, target: Target): void {
  const start = placeOf(stroke, 0, gain);
  const end = placeOf(stroke, 1, gain);
  const major = Math.abs(end[0] - start[0]) >= Math.abs(end[1] - start[1]) ? 0 : 1;
  const [along, across] = [start[major], start[1 - major]];
  const [length, drift] = [end[major] - along, end[1 - major] - across];
  const [from, to] = [along + length * fromPart, along + length * toPart];
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const [alongCells, acrossCells] = major === 0 ? [COLUMNS, ROWS] : [ROWS, COLUMNS];
  const cellNs = stroke.rampNs / Math.abs(length);
  const width = sigma * Math.hypot(1, drift / length);
  const reach = REACH * width;
  const toTable = TABLE_STEPS / reach;
  const density = 1 / (width * Math.sqrt(2 * Math.PI));

  target.aim(stroke.startNs + stroke.rampNs * toPart, cellNs);
  const { durationsNs } = slice;
  const isSolid = stroke.dashes === "#";
  const partPerCell = 1 / length;
  const step = length > 0 ? -1 : 1;
  for (let cell = Math.floor(to), left = Math.abs(cell - Math.floor(from)); left >= 0; left--, cell += step) {
    const entry = Math.max(low, cell);
    const exit = Math.min(high, cell + 1);
    const part = ((entry + exit) / 2 - along) * partPerCell;
    if (cell >= 0 && cell < alongCells && (isSolid || isOnAt(stroke, part))) {
      const middle = across + drift * part - 0.5;
      const durationNs = (exit - entry) * cellNs * density;
      const first = Math.max(0, Math.ceil(middle - reach) | 0);
      const count = Math.min(acrossCells - 1, Math.floor(middle + reach) | 0) - first + 1;
      for (let i = 0; i < count; i++)
        durationsNs[i] = durationNs * GAUSSIAN[(Math.abs(first + i - middle) * toTable + 0.5) | 0];
      if (major === 0) deliver(first, cell, true, count, target);
      else deliver(cell, first, false, count, target);
    }
    target.stepBack();
  }
}

function rest(x: number, y: number, durationNs: number, sigma: number, target: Target): void {
  const reach = REACH * sigma;
  const peakNs = durationNs / (2 * Math.PI * sigma * sigma);
  const profile = (cell: number, middle: number) =>
    GAUSSIAN[((Math.abs(cell + 0.5 - middle) * TABLE_STEPS) / reach + 0.5) | 0];
  const first = Math.max(0, Math.ceil(x - 0.5 - reach));
  const count = Math.min(COLUMNS - 1, Math.floor(x - 0.5 + reach)) - first + 1;
  for (let row = Math.max(0, Math.ceil(y - 0.5 - reach)); row < ROWS && row <= y - 0.5 + reach; row++) {
    for (let i = 0; i < count; i++) slice.durationsNs[i] = peakNs * profile(row, y) * profile(first + i, x);
    deliver(row, first, false, count, target);
  }
}

function deliver(row: number, column: number, runsDown: boolean, count: number, target: Target): void {
  if (count <= 0) return;
  slice.row = row | 0;
  slice.column = column | 0;
  slice.runsDown = runsDown;
  slice.count = count | 0;
  target.hit(slice);
}
