/** Where a raster gun's electrons come down, when it is out of focus or out of convergence. */
import type { TubeProfile } from "../profiles/schema.ts";

type Direction = readonly [across: number, down: number];

/** Delta guns stand in a triangle and can stray every way. Inline guns stray only sideways, about the green one. */
const STRAY: Record<"delta" | "inline", readonly Direction[]> = {
  delta: [
    [-0.866, 0.5],
    [0.866, 0.5],
    [0, -1],
  ],
  inline: [
    [-1, 0],
    [0, 0],
    [1, 0],
  ],
};

/** How far a gun's beam misses its aim, as parts of the face's width. */
export function convergenceError({ mask, widthMm }: TubeProfile, gun: number): Direction {
  if (!mask) return [0, 0];
  const [across, down] = STRAY[mask.kind][gun];
  return [(across * mask.convergenceMm) / widthMm, (down * mask.convergenceMm) / widthMm];
}

/** A shift and a Gaussian spread along one axis, in cells. */
export interface Miss {
  readonly shift: number;
  readonly sigma: number;
}

/** Moves each cell's light to where its electrons landed. What leaves the picture is lost. */
export function land(
  light: Float32Array,
  columns: number,
  rows: number,
  across: Miss,
  down: Miss,
): Float32Array {
  return spread(spread(light, columns, rows, across, true), columns, rows, down, false);
}

function spread(
  light: Float32Array,
  columns: number,
  rows: number,
  miss: Miss,
  isAcross: boolean,
): Float32Array {
  if (miss.shift === 0 && miss.sigma === 0) return light;
  const landed = new Float32Array(light.length);
  for (const [offset, weight] of taps(miss)) {
    const [dx, dy] = isAcross ? [offset, 0] : [0, offset];
    const from = dy * columns + dx;
    for (let row = Math.max(0, dy); row < rows + Math.min(0, dy); row++) {
      const end = (row + 1) * columns + Math.min(0, dx);
      for (let cell = row * columns + Math.max(0, dx); cell < end; cell++)
        landed[cell] += weight * light[cell - from];
    }
  }
  return landed;
}

/** A spot narrower than a cell is shared between the two cells that it overlaps. */
function taps({ shift, sigma }: Miss): [offset: number, weight: number][] {
  const reach = Math.max(1, 2.2 * sigma);
  const found: [number, number][] = [];
  for (let offset = Math.ceil(shift - reach); offset <= shift + reach; offset++) {
    const away = Math.abs(offset - shift);
    const weight = reach === 1 ? 1 - away : Math.exp(-0.5 * (away / sigma) ** 2);
    if (weight > 0) found.push([offset, weight]);
  }
  const total = found.reduce((sum, [, weight]) => sum + weight, 0);
  return found.map(([offset, weight]) => [offset, weight / total]);
}
