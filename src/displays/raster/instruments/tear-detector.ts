/**
 * Watches writes to the page on show. One ahead of the beam appears in this field, and one behind it in
 * the next. When a run of drawing has both kinds, the field shows part old and part new: it has torn,
 * at the line that the beam was on.
 */

/** Writes further apart than this belong to different drawings. */
const LONGEST_PAUSE_LINES = 32;
const MOST_LINES_LISTED = 16;

export class TearDetector {
  /** Pixels written to the page on show while its lines were being scanned. */
  activeScanWrites = 0;
  tearLines: number[] = [];
  private lastField = -1;
  private lastLine = Number.NEGATIVE_INFINITY;

  /**
   * `field` and `line` count from power-on. `beamY` is undefined during vertical blanking, when every row
   * has been passed.
   */
  note(row: number, pixels: number, beamY: number | undefined, field: number, line: number): void {
    const showsIn = beamY !== undefined && row > beamY ? field : field + 1;
    if (beamY !== undefined) {
      this.activeScanWrites += pixels;
      const hasTorn = showsIn !== this.lastField && line - this.lastLine <= LONGEST_PAUSE_LINES;
      if (hasTorn && this.tearLines.length < MOST_LINES_LISTED && this.tearLines.at(-1) !== beamY)
        this.tearLines.push(beamY);
    }
    this.lastField = showsIn;
    this.lastLine = line;
  }

  /** Hands over the frame's findings, and starts on the next. */
  takeFrame(): { activeScanWrites: number; tearLines: number[] } {
    const { activeScanWrites, tearLines } = this;
    this.activeScanWrites = 0;
    this.tearLines = [];
    return { activeScanWrites, tearLines };
  }
}
