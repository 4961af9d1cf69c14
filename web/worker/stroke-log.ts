import type { Stroke } from "../../devices/signals.ts";
import type { FrameRecord } from "../../src/trace/format.ts";

const MOST_STROKES = 10_000;

/** The strokes that make up the present picture: those of the last pass, or all since the last erase. */
export class StrokeLog {
  private gathering: number[] = [];
  private picture: readonly number[] = [];
  private isNew = true;

  add({ x0, y0, x1, y1 }: Stroke): void {
    if (this.gathering.length < 4 * MOST_STROKES) this.gathering.push(x0, y0, x1, y1);
  }

  endFrame({ storage }: FrameRecord): void {
    const { gathering, picture } = this;
    this.gathering = [];
    if (storage && storage.erases === 0 && (gathering.length === 0 || picture.length >= 4 * MOST_STROKES))
      return;
    const next = storage?.erases === 0 ? picture.concat(gathering) : gathering;
    this.isNew ||= next.length !== picture.length || next.some((value, i) => value !== picture[i]);
    this.picture = next;
  }

  /** For when what was taken never reached the page. */
  offerAgain(): void {
    this.isNew = true;
  }

  takeIfNew(): Int16Array | undefined {
    if (!this.isNew) return undefined;
    this.isNew = false;
    return Int16Array.from(this.picture);
  }
}
