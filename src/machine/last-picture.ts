import type { Board } from "./board.ts";

/** A display file may loop, so it is not waited for beyond this. */
const LONGEST_WAIT_NS = 30e9;

/**
 * After a fault of the CPU, the rest of the machine runs on until all that the program had drawn has been on show
 * for a whole frame. Its calls had returned, so a picture without them would point to an earlier line.
 */
export class LastPicture {
  /** The count of pixels or strokes at the start of this frame, and of the one before. */
  private marksAtStarts: readonly [number, number] = [0, 0];
  private faultNs: number | undefined;
  private shownByFrame: number | undefined;

  constructor(private readonly board: Board) {}

  /** The machine would have stopped by now, if there had been nothing left to show. */
  get isAwaited(): boolean {
    return this.faultNs !== undefined;
  }

  noteFrame(): void {
    this.marksAtStarts = [this.board.inspector.marks, this.marksAtStarts[0]];
  }

  /** Asked at each checkpoint after the fault. */
  isShown(timeNs: number): boolean {
    const { displayProcessor, displayControl, display, inspector } = this.board;
    this.faultNs ??= timeNs;
    if (timeNs - this.faultNs >= LONGEST_WAIT_NS) return true;
    const { frames } = display.events;
    if (this.shownByFrame === undefined) {
      if ((displayProcessor && displayControl.busy) || !display.isIdle) return false;
      this.shownByFrame = inspector.marks === this.marksAtStarts[1] ? frames : frames + 2;
    }
    return frames >= this.shownByFrame;
  }
}
