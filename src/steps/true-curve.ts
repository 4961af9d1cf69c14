/** What the pixels of an exercise stand for, as polylines. */
import { type Point, tidy } from "./table.ts";

const CHORDS = 180;

export function trueCurve(shape: string, numbers: readonly number[]): Point[][] {
  if (shape === "circle" || shape === "ellipse") {
    const [rx, ry = rx] = numbers;
    const angles = Array.from({ length: CHORDS + 1 }, (_, i) => (2 * Math.PI * i) / CHORDS);
    return [angles.map((angle) => [tidy(rx * Math.cos(angle)), tidy(ry * Math.sin(angle))])];
  }
  const points = pointsOf(numbers);
  if (shape === "line") return [points];
  if (shape === "fill") return [closed(points)];

  const [[left, bottom], [right, top]] = points.splice(-2);
  const window = pointsOf([left, bottom, right, bottom, right, top, left, top]);
  return [shape === "clip" ? points : closed(points), closed(window)];
}

export function pointsOf(numbers: readonly number[]): Point[] {
  return Array.from({ length: numbers.length / 2 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
}

export function closed(points: readonly Point[]): Point[] {
  return [...points, ...points.slice(0, 1)];
}
