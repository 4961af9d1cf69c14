import type { Phosphor, PhosphorLayer } from "./phosphors.ts";

/** Linear light in the sRGB primaries. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** What each sRGB primary adds to luminance (IEC 61966-2-1). */
export const LUMINANCE: Rgb = [0.2126, 0.7152, 0.0722];

/** The colour of one unit of light from each layer. Triads are balanced so that all three make white. */
export function layerColours({ layers, triad }: Phosphor): Rgb[] {
  const colours = layers.map(toRgb);
  if (!triad) return colours.map((rgb, i) => scale(rgb, (layers[i].share ?? 1) / Math.max(...rgb)));
  // Cramer's rule, for the amounts of the three that sum to white.
  return colours.map((rgb, i) => scale(rgb, determinant(colours.with(i, [1, 1, 1])) / determinant(colours)));
}

/** By the matrix of IEC 61966-2-1. A colour outside sRGB loses its negative part. */
function toRgb({ x, y }: PhosphorLayer): Rgb {
  const z = 1 - x - y;
  return [
    Math.max(0, 3.2406 * x - 1.5372 * y - 0.4986 * z),
    Math.max(0, -0.9689 * x + 1.8758 * y + 0.0415 * z),
    Math.max(0, 0.0557 * x - 0.204 * y + 1.057 * z),
  ];
}

function scale([red, green, blue]: Rgb, factor: number): Rgb {
  return [red * factor, green * factor, blue * factor];
}

function determinant([a, b, c]: readonly Rgb[]): number {
  return (
    a[0] * (b[1] * c[2] - b[2] * c[1]) -
    a[1] * (b[0] * c[2] - b[2] * c[0]) +
    a[2] * (b[0] * c[1] - b[1] * c[0])
  );
}
