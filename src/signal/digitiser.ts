/**
 * Turns a tape into dots, a line at a time, as a flat panel's input stage does. Its dot clock is set going afresh by
 * each leading edge of horizontal sync, so it never drifts against the signal.
 */
import type { Analysis } from "./analyser.ts";
import { Wire } from "./recording.ts";
import { dotFrom, isHSyncOn, isVSyncOn, SAMPLE_PHASE, settledWires, TIMING_WIRES } from "./sampling.ts";
import type { Tape } from "./tape.ts";

/** A moment of a tape, and a run that starts no later, from which to look for it. */
export interface TapePlace {
  readonly timeNs: number;
  readonly run: number;
}

/** From this dot of the line on. */
export interface SyncChange {
  readonly dot: number;
  readonly hSync: boolean;
  readonly vSync: boolean;
}

/** With no sync to end a line, the dots come in pieces of this many. */
const MOST_DOTS = 4096;
const NO_SIGNAL = Wire.hsyncUnknown | Wire.vsyncUnknown;

export class Digitiser {
  /** The line in hand: when it starts, its length, the colour of each dot, and its syncs from dot 0 on. */
  startNs = 0;
  dots = 0;
  readonly rgb = new Uint8Array(3 * MOST_DOTS + 1);
  readonly view = new DataView(this.rgb.buffer);
  changes: SyncChange[] = [];

  private nextStartNs = 0;
  /** The next run to be read, and the one that was next when the line in hand began. */
  private run = 0;
  private startRun = 0;
  private colour = 0;
  private wires = NO_SIGNAL;

  constructor(
    private readonly tape: Tape,
    private readonly analysis: Analysis,
  ) {}

  /** When a dot of the line in hand begins. The one after its last is the first of the next line. */
  timeOf(dot: number): number {
    return dot === this.dots ? this.nextStartNs : this.startNs + dot * this.analysis.dotNs;
  }

  /** The place of a dot of the line in hand. */
  placeOf(dot: number): TapePlace {
    return { timeNs: this.timeOf(dot), run: Math.max(0, this.startRun - 1) };
  }

  /** Takes in hand the rest of the line from there. */
  windTo({ timeNs, run }: TapePlace): void {
    this.run = run;
    this.colour = 0;
    this.wires = NO_SIGNAL;
    this.nextStartNs = timeNs;
    this.readLine();
  }

  readLine(): void {
    const { tape } = this;
    const { dotNs } = this.analysis;
    const startNs = this.nextStartNs;
    this.startNs = startNs;
    this.startRun = this.run;
    this.changes = [this.syncsAt(0, startNs, this.wires)];
    this.dots = MOST_DOTS;
    this.nextStartNs = startNs + MOST_DOTS * dotNs;

    let filled = 0;
    for (; ; this.run++) {
      const isOver = !tape.has(this.run);
      const timeNs = isOver ? tape.endNs : tape.timeOf(this.run);
      const wires = isOver ? NO_SIGNAL : tape.wiresOf(this.run);
      const dot = Math.max(0, dotFrom((timeNs - startNs) / dotNs));
      if (dot >= MOST_DOTS) break;
      if ((wires & TIMING_WIRES) !== this.wires) {
        const settled = isOver ? wires : settledWires(tape, this.run, this.wires, SAMPLE_PHASE * dotNs);
        if (!this.changeSyncs(dot, timeNs, settled)) break;
      }
      this.fill(filled, dot);
      filled = dot;
      this.colour = wires & Wire.colour;
      if (isOver) break;
    }
    this.fill(filled, this.dots);
  }

  /** Returns false if the change starts the next line instead. */
  private changeSyncs(dot: number, timeNs: number, wires: number): boolean {
    const { changes } = this;
    const before = changes[changes.length - 1];
    const change = this.syncsAt(dot, timeNs, wires);
    if (dot > 0 && change.hSync && !before.hSync) {
      this.dots = Math.max(1, Math.round((timeNs - this.startNs) / this.analysis.dotNs));
      this.nextStartNs = timeNs;
      return false;
    }
    this.wires = wires;
    if (dot === before.dot) changes[changes.length - 1] = change;
    else if (change.hSync !== before.hSync || change.vSync !== before.vSync) changes.push(change);
    return true;
  }

  /** Whatever the syncs do before the first steady line is reset, and is not passed on. */
  private syncsAt(dot: number, timeNs: number, wires: number): SyncChange {
    const { horizontal, vertical } = this.analysis;
    const isRunning = timeNs >= (horizontal.firstNs ?? 0);
    return {
      dot,
      hSync: isRunning && horizontal.stuckAt === undefined && isHSyncOn(wires, horizontal.polarity),
      vSync: isRunning && vertical.stuckAt === undefined && isVSyncOn(wires, vertical.polarity),
    };
  }

  private fill(from: number, to: number): void {
    const { view } = this;
    const word = this.colour << 8;
    for (let dot = from; dot < to; dot++) view.setInt32(3 * dot, word);
  }
}
