/** Where a raster gun's electrons come down, when it is out of focus or out of convergence. */
import { spread, type Taps } from "../kernels/spread.ts";
import type { TubeProfile } from "../profiles/schema.ts";

/** How far out the spot is followed, in standard deviations. */
const REACH = 2.2;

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

/**
 * Moves each cell's light to where its electrons landed. What leaves the picture is lost. The result is
 * `light` itself if nothing misses, and otherwise `spare` if that fits.
 */
export function land(
  light: Float32Array,
  columns: number,
  rows: number,
  across: Miss,
  down: Miss,
  spare?: Float32Array,
): Float32Array {
  if ([across, down].every(({ shift, sigma }) => shift === 0 && sigma === 0)) return light;
  const landed =
    spare !== light && spare?.length === columns * rows ? spare : new Float32Array(columns * rows);
  spread(light, columns, taps(across), taps(down), landed);
  return landed;
}

/** A spot narrower than a cell is shared between the two cells that it overlaps. */
function taps({ shift, sigma }: Miss): Taps {
  const reach = Math.max(1, REACH * sigma);
  const first = Math.ceil(-shift - reach);
  const weights = Array.from({ length: Math.floor(reach - shift) - first + 1 }, (_, i) => {
    const away = Math.abs(first + i + shift);
    return reach === 1 ? Math.max(0, 1 - away) : Math.exp(-0.5 * (away / sigma) ** 2);
  });
  const total = weights.reduce((sum, weight) => sum + weight);
  return { first, weights: weights.map((weight) => weight / total) };
}
