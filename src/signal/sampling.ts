/** How the analyser and the player both read wires, so that the two agree on every dot. */
import { Wire } from "./recording.ts";
import type { Polarity } from "./sync-survey.ts";
import type { Tape } from "./tape.ts";

/**
 * How far into a dot its colour is read. Colour is often a half, a third or a quarter of a dot out of step with sync,
 * and this is clear of all those edges. A change of sync or blanking that does not last as long is a glitch.
 */
export const SAMPLE_PHASE = 0.58;

/** A wrong guess at the dot could make it any number of runs long. */
const MOST_RUNS_AHEAD = 64;

/** The wires that say when, as against what. */
export const TIMING_WIRES = Wire.hsync | Wire.vsync | Wire.hsyncUnknown | Wire.vsyncUnknown | Wire.blank;

/** The first dot to be read at or after a moment that is `dots` into a line. */
export function dotFrom(dots: number): number {
  return Math.ceil(dots - SAMPLE_PHASE);
}

/** The timing wires at a run, which were `before`, leaving out any change that is undone within `holdNs`. */
export function settledWires(tape: Tape, run: number, before: number, holdNs: number): number {
  const now = tape.wiresOf(run);
  const untilNs = tape.timeOf(run) + holdNs;
  let later = now;
  for (
    let next = run + 1;
    next <= run + MOST_RUNS_AHEAD && tape.has(next) && tape.timeOf(next) < untilNs;
    next++
  )
    later = tape.wiresOf(next);
  return before ^ ((before ^ now) & (before ^ later) & TIMING_WIRES);
}

export function isHSyncOn(wires: number, polarity: Polarity): boolean {
  return (wires & (Wire.hsync | Wire.hsyncUnknown)) === (polarity === "+" ? Wire.hsync : 0);
}

export function isVSyncOn(wires: number, polarity: Polarity): boolean {
  return (wires & (Wire.vsync | Wire.vsyncUnknown)) === (polarity === "+" ? Wire.vsync : 0);
}
