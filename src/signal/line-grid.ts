/** What the edges within a line say about the size of a dot, which sync alone does not tell. */
import { Wire } from "./recording.ts";
import { isHSyncOn } from "./sampling.ts";
import type { SyncSurvey } from "./sync-survey.ts";
import type { Tape } from "./tape.ts";

export interface LineGrid {
  readonly lineNs: number;
  /**
   * The longest time of which the line, its sync and every stretch of colour are multiples. Absent where times have
   * been rounded or sampled, which shows as lines that differ by a tick.
   */
  readonly grainNs?: number;
  /** The mean lengths of sync and of the blanking wire's picture. Each is a whole number of dots. */
  readonly lengthsNs: readonly number[];
  /** How far such a mean may be from the truth. */
  readonly blurNs: number;
  /** From the leftmost light to the rightmost. */
  readonly litNs: number;
}

/** More than a frame of any mode, and few enough that the tape still holds its start. */
const MOST_LINES = 1400;
const MOST_RUNS = 500_000;
/** Rounding errors that repeat after more lines than this average out. */
const LONGEST_BEAT = 12;

/** `tickNs` is the unit of the time stamps. */
export function lineGridOf(tape: Tape, { horizontal }: SyncSurvey, lineNs: number, tickNs: number): LineGrid {
  const { polarity, widthNs = lineNs, firstNs = 0 } = horizontal;
  const ticksOf = (ns: number) => Math.round(ns / tickNs);
  const untilNs = firstNs + MOST_LINES * lineNs;
  const shownNs: number[] = [];
  let grain = greatestDivisor(ticksOf(lineNs), ticksOf(widthNs));
  let [leftNs, rightNs] = [lineNs, 0];
  let lineStartNs = Number.NaN;
  let colourSinceNs = Number.NaN;
  let shownSinceNs = Number.NaN;
  let before = 0;

  for (let run = 0; run < MOST_RUNS && tape.has(run) && tape.timeOf(run) < untilNs; run++) {
    const timeNs = tape.timeOf(run);
    const wires = tape.wiresOf(run);
    if (timeNs >= firstNs && isHSyncOn(wires, polarity) && !isHSyncOn(before, polarity)) {
      lineStartNs = timeNs;
      colourSinceNs = Number.NaN;
    }
    const intoLineNs = timeNs - lineStartNs;
    if (intoLineNs < lineNs && (wires ^ before) & Wire.colour) {
      const ticks = ticksOf(timeNs - colourSinceNs);
      if (ticks > 0 && ticks !== grain) grain = greatestDivisor(ticks, grain);
      colourSinceNs = timeNs;
      leftNs = Math.min(leftNs, intoLineNs);
      rightNs = Math.max(rightNs, intoLineNs);
    }
    if (intoLineNs < lineNs && (wires ^ before) & Wire.blank) {
      if (wires & Wire.blank && timeNs - shownSinceNs < lineNs) shownNs.push(timeNs - shownSinceNs);
      shownSinceNs = wires & Wire.blank ? Number.NaN : timeNs;
    }
    before = wires;
  }

  const pictureNs = usualOf(shownNs, tape.jitterNs);
  if (pictureNs) grain = greatestDivisor(ticksOf(pictureNs), grain);
  const beat = beatOf(lineNs / tape.jitterNs);
  return {
    lineNs,
    grainNs: beatOf(lineNs / tickNs) === 1 && beatOf(widthNs / tickNs) === 1 ? grain * tickNs : undefined,
    lengthsNs: pictureNs ? [widthNs, pictureNs] : [widthNs],
    blurNs: tape.jitterNs / (2 * beat),
    litNs: pictureNs ?? rightNs - leftNs,
  };
}

function greatestDivisor(a: number, b: number): number {
  return b > 0 ? greatestDivisor(b, a % b) : a;
}

/** After how many lines the errors of rounding repeat. */
function beatOf(ticks: number): number {
  let lines = 1;
  while (lines < LONGEST_BEAT && Math.abs(lines * ticks - Math.round(lines * ticks)) > 0.004 * lines) lines++;
  return lines;
}

function usualOf(lengthsNs: readonly number[], jitterNs: number): number | undefined {
  const medianNs = lengthsNs.toSorted((a, b) => a - b)[lengthsNs.length >> 1];
  const alike = lengthsNs.filter((ns) => Math.abs(ns - medianNs) <= 1.01 * jitterNs);
  return alike.length > 0 ? alike.reduce((sum, ns) => sum + ns) / alike.length : undefined;
}
