/**
 * A close-up that rides with the beam slides the picture past the eye, and so text or bars flash in it though the
 * tube does not. This counts those flashes as WCAG 2.3.1 does, at a grid of places in the view.
 */
import type { Picture } from "../../devices/camera/develop.ts";
import { type Lens, OPTICS, toPicture, viewOf } from "../../devices/camera/optics.ts";
import { LUMINANCE } from "../../devices/phosphor/colour.ts";
import { type Place, throughLens } from "../tube/scene.ts";
import { MOST_SWINGS, SWING } from "../worker/flash-guard.ts";

const [COLUMNS, ROWS] = [48, 36];
/** Flashes count where they cover a quarter of a patch that is a third of the screen each way. */
const PATCH = { columns: COLUMNS / 3, rows: ROWS / 3, share: 0.25 };
/** The cuts that take over from a ride may add two swings within the same second. */
const MOST_RIDING_SWINGS = MOST_SWINGS - 2;
/** A pattern finer than this part of the view's width is exempt, so each place is a mean over that much. */
const FINEST_PATTERN = 1 / 150;
const TAPS = [-1, 0, 1];
/** A colour is a saturated red when it has more than this many times as much red as green and blue. */
const SATURATED = 4;

/** One place in the view, and its changes of brightness. */
class Watch {
  private level = 0;
  private direction = 0;
  private swingsMs: number[] = [];

  /** Returns how often it has swung in the last second. */
  see(level: number, nowMs: number): number {
    const change = level - this.level;
    if (change * this.direction > 0) this.level = level;
    else if (Math.abs(change) >= SWING) {
      this.swingsMs.push(nowMs);
      this.level = level;
      this.direction = Math.sign(change);
    }
    while (this.swingsMs[0] <= nowMs - 1000) this.swingsMs.shift();
    return this.swingsMs.length;
  }
}

export class RideGuard {
  private readonly watches = Array.from({ length: COLUMNS * ROWS }, () => new Watch());

  /** Whether a ride that has come to this view flashes too much. It must be told of every view on the way. */
  flashes(picture: Picture, lens: Lens, nowMs: number): boolean {
    const levelAt = meterOf(picture, lens);
    const isFlashing = this.watches.map((watch, i) => {
      const place: Place = [((i % COLUMNS) + 0.5) / COLUMNS, (Math.floor(i / COLUMNS) + 0.5) / ROWS];
      return watch.see(levelAt(place), nowMs) > MOST_RIDING_SWINGS;
    });
    for (let top = 0; top + PATCH.rows <= ROWS; top += PATCH.rows / 2) {
      for (let left = 0; left + PATCH.columns <= COLUMNS; left += PATCH.columns / 2) {
        let count = 0;
        for (let row = top; row < top + PATCH.rows; row++)
          for (let column = left; column < left + PATCH.columns; column++)
            if (isFlashing[row * COLUMNS + column]) count++;
        if (count > PATCH.share * PATCH.columns * PATCH.rows) return true;
      }
    }
    return false;
  }
}

/** Reads the luminance at a place in the view, or the level of a saturated red, whose flashes count for more. */
function meterOf({ light, face, colours }: Picture, lens: Lens): (place: Place) => number {
  const view = viewOf(face);
  const gain = (OPTICS.gain * face.headroom) / 255 ** 2 / TAPS.length ** 2;
  const tapCells = (FINEST_PATTERN * light.width) / lens.zoom / TAPS.length;
  return (place) => {
    const [u, v] = toPicture(...throughLens(lens, place), view);
    const rgb = [0, 0, 0];
    for (const down of TAPS) {
      for (const across of TAPS) {
        const column = Math.floor(u * light.width + across * tapCells);
        const row = Math.floor(v * light.height + down * tapCells);
        if (column < 0 || column >= light.width || row < 0 || row >= light.height) continue;
        for (let layer = 0; layer < 3; layer++) {
          const level = gain * light.data[4 * (row * light.width + column) + layer] ** 2;
          for (let primary = 0; primary < 3; primary++) rgb[primary] += level * colours[layer][primary];
        }
      }
    }
    const [red, green, blue] = rgb;
    const luminance = LUMINANCE[0] * red + LUMINANCE[1] * green + LUMINANCE[2] * blue;
    return Math.min(1, Math.max(luminance, red - SATURATED * (green + blue)));
  };
}
