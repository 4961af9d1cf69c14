/**
 * Measures a signal frame by frame, for the trace, at next to no cost. It notes the edges of sync and blanking, and
 * only a frame whose edges differ from those of the last goes to the analyser.
 */
import { analyse } from "./analyser.ts";
import { type AxisFigures, type Figures, placePicture } from "./figures.ts";
import { recordingOf, Wire } from "./recording.ts";
import { surveySync } from "./sync-survey.ts";
import { Tape } from "./tape.ts";

/** A note is a number of dots, with the three wires in its lowest bits. */
const WIRE_STATES = 8;
const WIRE_SHIFT = Math.log2(Wire.hsync);
/** A program can keep a frame from ever ending. Of one with more edges than this, the rest go unseen. */
const MOST_NOTES = 1 << 17;
/** The analyser is shown the frame over and over, as a monitor would be, until it has seen a whole field. */
const REPEATS = 2;

const UNSEEN: AxisFigures = { active: 0, frontPorch: 0, sync: 0, backPorch: 0, total: 0, polarity: "-" };

export class FrameGauge {
  private notes: number[] = [];
  private lastNotes: number[] = [];
  private count = 0;
  private wires = -1;
  private last: Figures | undefined;

  /** For so many dots the wires stay as they are. Sync is at its electrical level. */
  add(dots: number, hsync: boolean, vsync: boolean, blank: boolean): void {
    const wires = (hsync ? 1 : 0) | (vsync ? 2 : 0) | (blank ? 4 : 0);
    if (wires === this.wires) this.notes[this.count - 1] += dots * WIRE_STATES;
    else if (this.count < MOST_NOTES) this.notes[this.count++] = dots * WIRE_STATES + wires;
    this.wires = wires;
  }

  /** The figures of the frame that has just ended. Those of a sync that never pulsed are 0. */
  takeFrame(fields: 1 | 2): Figures {
    const { notes, lastNotes } = this;
    notes.length = this.count;
    let isSame = notes.length === lastNotes.length;
    for (let i = 0; isSame && i < notes.length; i++) isSame = notes[i] === lastNotes[i];
    if (!this.last || !isSame) this.last = measure(notes, fields);
    this.notes = lastNotes;
    this.lastNotes = notes;
    this.count = 0;
    this.wires = -1;
    return this.last;
  }
}

/** Time is counted in dots here, so every figure is exact. */
function measure(notes: readonly number[], fields: 1 | 2): Figures {
  const count = notes.length * REPEATS;
  const runs = { count, startNs: new Float64Array(count), wires: new Int32Array(count), endNs: 0 };
  for (let run = 0; run < count; run++) {
    const note = notes[run % notes.length];
    runs.startNs[run] = runs.endNs;
    runs.wires[run] = (note % WIRE_STATES) << WIRE_SHIFT;
    runs.endNs += Math.floor(note / WIRE_STATES);
  }
  const tape = new Tape(recordingOf(runs, { hasBlank: true, jitterNs: 0 }), count);
  const analysis = analyse(tape, { ...surveySync(tape), fields }, 1);
  const placement = placePicture(analysis, { horizontal: UNSEEN, vertical: UNSEEN });
  const figuresOf = (axis: keyof Figures) =>
    Object.freeze(
      analysis[axis].totals.length > 0
        ? placement[axis].figures
        : { ...UNSEEN, polarity: analysis[axis].polarity },
    );
  return { horizontal: figuresOf("horizontal"), vertical: figuresOf("vertical") };
}
