import { type Stroke, VECTOR_GRID } from "./signals.ts";

/** How far around its tip the pen sees, in units of the grid. */
const APERTURE = 32;

/**
 * When a pen held on the glass at `x`, `y` sees a stroke's flash, and where the deflection then is.
 * `gain` is that of the tube's deflection. The pen is blind to afterglow, and does not notice dashes.
 */
export function penSighting(stroke: Stroke, x: number, y: number, gain: number) {
  const { x0, y0, x1, y1 } = stroke;
  const aimX = VECTOR_GRID.width / 2 + (x - VECTOR_GRID.width / 2) / gain;
  const aimY = VECTOR_GRID.height / 2 + (y - VECTOR_GRID.height / 2) / gain;
  const [dx, dy] = [x1 - x0, y1 - y0];
  const part = Math.max(0, Math.min(1, ((aimX - x0) * dx + (aimY - y0) * dy) / (dx * dx + dy * dy) || 0));
  const nearest = { x: x0 + part * dx, y: y0 + part * dy };
  if (Math.hypot(nearest.x - aimX, nearest.y - aimY) * gain > APERTURE) return undefined;
  return { ...nearest, timeNs: stroke.startNs + Math.round(part * stroke.rampNs) };
}
