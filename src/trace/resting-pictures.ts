import type { FrameRecord } from "./format.ts";

/**
 * The pictures that a run has stood still on, as far as its trace shows them. Speed changes when these
 * appear, but not what they are. A CRC tells pictures apart; figures of strokes only tell some.
 */
export class RestingPictures {
  /** Undefined while the last frame was being drawn in. */
  private last: string | undefined;
  private readonly all = new Set<string>();
  private hasCrc = false;
  private before: string | undefined;
  private storedStrokes = 0;

  add({ frameBuffer, registerWrites, vector, storage }: Partial<FrameRecord>): void {
    this.storedStrokes += storage?.strokes ?? 0;
    this.hasCrc = frameBuffer?.crc32 !== undefined;
    const drawn = [frameBuffer?.crc32, vector?.strokes, vector?.drawNs, this.storedStrokes].join();
    const isRepeat = drawn === this.before;
    // A pass's first move starts where the last pass ended, so the moves are steady only once it repeats.
    const picture = `${drawn} ${vector?.moveNs}`;
    const isAtRest = frameBuffer
      ? frameBuffer.writes === 0 && (isRepeat || !registerWrites?.count)
      : isRepeat && (vector ?? storage) !== undefined;
    this.before = drawn;
    this.last = isAtRest ? picture : undefined;
    if (isAtRest) this.all.add(picture);
  }

  /** `areFinished` says that both runs went on until their programs were done. */
  compareWith(other: RestingPictures, areFinished: boolean): "same" | "different" | "unknown" {
    if (this.last === undefined || other.last === undefined) return "unknown";
    if (this.last !== other.last) {
      // In an animation, one run may only be ahead of the other.
      const areStill = this.all.size === 1 && other.all.size === 1;
      return areFinished || areStill ? "different" : "unknown";
    }
    // The slower run may never have come to rest on some of the faster one's pictures.
    const [fewer, more] = [this.all, other.all].sort((a, b) => a.size - b.size);
    return this.hasCrc && [...fewer].every((picture) => more.has(picture)) ? "same" : "unknown";
  }
}
