import type { FrameRecord } from "./format.ts";

/**
 * The pictures that a run has stood still on, as far as its trace shows them. Speed changes when these
 * appear, but not what they are.
 */
export class RestingPictures {
  /** Undefined while the last frame was being drawn in. */
  last: string | undefined;
  private readonly all = new Set<string>();
  private before: string | undefined;
  private storedStrokes = 0;

  add({ frameBuffer, registerWrites, vector, storage }: Partial<FrameRecord>): void {
    this.storedStrokes += storage?.strokes ?? 0;
    const picture = [frameBuffer?.crc32, vector?.strokes, vector?.drawNs, this.storedStrokes].join();
    const isRepeat = picture === this.before;
    const isAtRest = frameBuffer
      ? frameBuffer.writes === 0 && (isRepeat || !registerWrites?.count)
      : isRepeat && (vector ?? storage) !== undefined;
    this.before = picture;
    this.last = isAtRest ? picture : undefined;
    if (isAtRest) this.all.add(picture);
  }

  /** Of two runs that are not both finished, one may only be ahead of the other. */
  compareWith(other: RestingPictures, areFinished: boolean): "same" | "different" | "unknown" {
    if (this.last === undefined || other.last === undefined) return "unknown";
    if (this.last === other.last) return "same";
    const oneIsAhead = this.all.has(other.last) || other.all.has(this.last);
    return oneIsAhead && !areFinished ? "unknown" : "different";
  }
}
