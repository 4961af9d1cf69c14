/** Remembers when a picture was last erased. `marks` is the count of pixels or strokes since power-on. */
export class WipeWatch {
  private marksAtErase = 0;
  private timeNs: number | undefined;

  /** An erase, or one row of it, begins. One that finds nothing drawn since the last wipes no picture. */
  onErase(timeNs: number, marks: number, marksAfter = marks): void {
    if (marks > this.marksAtErase) this.timeNs = timeNs;
    this.marksAtErase = marksAfter;
  }

  /** Undefined once anything has been drawn again. */
  wipedNs(marks: number): number | undefined {
    return marks === this.marksAtErase ? this.timeNs : undefined;
  }
}
