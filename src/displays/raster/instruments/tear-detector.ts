/**
 * Watches writes to the page on show. One ahead of the beam appears in this field, and one behind it in
 * the next. When a run of drawing has both kinds, the field shows part old and part new: it has torn,
 * at the line that the beam was on.
 */
import type { FrameBuffer } from "../../../video/frame-buffer.ts";
import type { VideoController } from "../../../video/video-controller.ts";

/** Writes further apart than this belong to different drawings. */
const LONGEST_PAUSE_LINES = 32;
const MOST_LINES_LISTED = 16;

export class TearDetector {
  /** Pixels written to the page on show while its lines were being scanned. */
  private activeScanWrites = 0;
  private tearLines: number[] = [];
  private lastField = -1;
  private lastLine = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly video: VideoController,
    private readonly frameBuffer: FrameBuffer,
  ) {}

  /** So many pixels of the row that starts at `rowAddress` are about to change. */
  onWrite(rowAddress: number, pixels: number): void {
    const { counters, events, pageAddress } = this.video;
    const row = Math.floor((rowAddress - pageAddress) / this.frameBuffer.stride);
    if (row < 0 || row >= counters.timing.vActive) return;
    const { fields: field, lines: line } = events;
    // In vertical blanking every row has been passed.
    const beamY = counters.vBlank ? undefined : counters.y;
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
