/**
 * Which standard a signal is meant to be, and how long its dot is.
 *
 * Sync shows neither: a line of 801 dots at 25 MHz is as long as one of 800 at 24.97 MHz. So every standard is tried
 * with every likely number of dots to the line, and the pair wins that needs the fewest mistakes to explain the signal.
 * A cost of 1 is one mistake. Times count for less than counts, since a test bench often has the wrong clock.
 */
import { findMode, MODES } from "../video/modes.ts";
import { fieldCount, type Mode } from "../video/timing.ts";
import { type AxisFigures, figuresOfTiming } from "./figures.ts";
import { type LineGrid, lineGridOf } from "./line-grid.ts";
import { LEAST_FIELD_LINES, type SyncSurvey } from "./sync-survey.ts";
import type { Tape } from "./tape.ts";

export interface Clues {
  /** The standard that the user asks for. */
  readonly asked?: Mode;
  /** The unit of the time stamps. */
  readonly tickNs: number;
  readonly hasTimescale: boolean;
  /** The periods of the design's clocks. */
  readonly clocksNs: readonly number[];
  /** Where the source knows it. */
  readonly dotNs?: number;
}

export interface Match {
  readonly standard: Mode;
  readonly dotNs: number;
  /** The design has dots of another size, but its line takes the standard's time, so that a monitor would show it. */
  readonly isByTime: boolean;
}

/** The first VGA card's modes of 449 lines, which VESA's list leaves out but courses still use. */
export const IBM_MODES: readonly Mode[] = (
  [
    ["640x400@70", 25175, 640, 656, 752, 800, 400, 412, "-+"],
    ["640x350@70", 25175, 640, 656, 752, 800, 350, 387, "+-"],
    ["720x400@70", 28322, 720, 738, 846, 900, 400, 412, "-+"],
  ] as const
).map(([name, pixelClockKHz, hActive, hSyncStart, hSyncEnd, hTotal, vActive, vSyncStart, flags]) => ({
  name,
  timing: {
    ...{ pixelClockKHz, hActive, hSyncStart, hSyncEnd, hTotal },
    ...{ vActive, vSyncStart, vSyncEnd: vSyncStart + 2, vTotal: 449 },
    ...{ hSyncPositive: flags[0] === "+", vSyncPositive: flags[1] === "+", interlaced: false, scanRepeat: 1 },
  },
}));

export const KNOWN_MODES: readonly Mode[] = [...MODES, ...IBM_MODES];
/** What four designs in five aim at. */
const USUAL_MODE = KNOWN_MODES.find(({ name }) => name === "640x480@60") ?? KNOWN_MODES[0];

const COST = {
  total: 1,
  syncWidth: 0.8,
  vSyncWidth: 0.5,
  polarity: 0.25,
  interlace: 1,
  /** The most that a wrong clock can cost. */
  clock: 0.9,
  /** The edges do not fall on the dots, though the line takes the right time; and where it does not. */
  byTime: 2,
  offGrid: 5,
  /** The most for a pulse or a picture that is no whole number of dots long. */
  brokenDots: 1.5,
  usualMode: -0.3,
  /** Some timings have two names. */
  secondName: 0.01,
  rightWidth: -0.5,
  /** In a capture, whose times are true, a dot clock such as a crystal gives. */
  roundClock: -1.2,
} as const;
const MOST_CREDIT = COST.rightWidth + COST.roundClock;
/** What more a figure costs for being e times too large or too small. */
const GROWTH = {
  lineTotal: 3,
  frameTotal: 6,
  overflow: 0.5,
  syncWidth: 0.5,
  vSyncWidth: 0.1,
  clock: 4,
} as const;
/** A gate's delays for rising and falling may differ by about this part of a dot. */
const SKEW_DOTS = 0.08;
/** The totals that are tried, as parts of the standard's. */
const [LEAST_TOTAL, MOST_TOTAL] = [0.6, 1.7];

export function standardNamed(text: string, origin: string): Mode {
  return KNOWN_MODES.find(({ name }) => name === text) ?? findMode(text, origin);
}

export function nearestMode(tape: Tape, survey: SyncSurvey, clues: Clues): Match {
  const lineNs = survey.horizontal.periodNs;
  if (!lineNs) {
    const standard = clues.asked ?? USUAL_MODE;
    return { standard, dotNs: clues.dotNs ?? 1e6 / standard.timing.pixelClockKHz, isByTime: false };
  }
  const grid = lineGridOf(tape, survey, lineNs, clues.tickNs);
  const trials = (clues.asked ? [clues.asked] : KNOWN_MODES).map((standard) => {
    const { horizontal, vertical, dotNs } = figuresOfTiming(standard.timing);
    const ofMode = costOfName(standard) + costOfFields(survey, lineNs, vertical, fieldCount(standard.timing));
    return { standard, horizontal, dotNs, ofMode };
  });
  // With the likeliest first, most of the rest are ruled out by their totals alone.
  trials.sort((a, b) => a.ofMode - b.ofMode);
  let best = { cost: Number.POSITIVE_INFINITY, standard: trials[0].standard, dots: 1, isByTime: false };
  for (const { standard, horizontal, dotNs, ofMode } of trials) {
    if (ofMode + MOST_CREDIT >= best.cost) break;
    for (const dots of totalsToTry(horizontal.total, clues.dotNs && lineNs / clues.dotNs)) {
      const ofTotals = ofMode + costOfTotal(dots, horizontal.total, GROWTH.lineTotal);
      if (ofTotals + MOST_CREDIT >= best.cost) continue;
      const ofGrid = clues.dotNs ? 0 : costOfGrid(grid, dots, horizontal.total, dotNs, clues);
      const cost =
        ofTotals +
        ofGrid +
        costOfLine(survey, grid, dots, horizontal) +
        costOfClock(lineNs, dots, dotNs, clues);
      if (cost < best.cost) best = { cost, standard, dots, isByTime: ofGrid === COST.byTime };
    }
  }
  return { standard: best.standard, dotNs: lineNs / best.dots, isByTime: best.isByTime };
}

/** The standard's first, unless the number of dots is `known`. */
function totalsToTry(total: number, known: number | undefined): number[] {
  if (known) return [Math.max(1, Math.round(known))];
  const least = Math.ceil(LEAST_TOTAL * total);
  return [total, ...Array.from({ length: MOST_TOTAL * total - least }, (_, i) => least + i)];
}

const apart = (a: number, b: number) => Math.abs(Math.log(Math.max(a, 0.5) / b));
const isWhole = (count: number) => count > 0.5 && Math.abs(count - Math.round(count)) < 1e-6;
const isCommensurate = (a: number, b: number) => isWhole(a / b) || isWhole(b / a);

/** A wrong figure costs one mistake, and more the further off it is. */
function costOfFigure(seen: number, wanted: number, cost: number, growth: number): number {
  return seen === wanted ? 0 : cost + growth * apart(seen, wanted);
}

/** A counter that is never set back wraps at a power of two, however far off that is. */
function costOfTotal(seen: number, wanted: number, growth: number): number {
  const isOverflow = isWhole(Math.log2(seen)) && apart(seen, wanted) < Math.LN2;
  return costOfFigure(seen, wanted, COST.total, isOverflow ? GROWTH.overflow : growth);
}

function costOfName(standard: Mode): number {
  if (standard === USUAL_MODE) return COST.usualMode;
  return /(dmt|wide)$/.test(standard.name) ? COST.secondName : 0;
}

function costOfFields(
  { vertical, fields }: SyncSurvey,
  lineNs: number,
  wanted: AxisFigures,
  wantedFields: number,
): number {
  const linesOf = (ns: number) => Math.round((ns / lineNs) * fields);
  if (vertical.periodNs && vertical.periodNs < LEAST_FIELD_LINES * lineNs) return 0;
  let cost = 0;
  if (vertical.periodNs) {
    const lines = linesOf(vertical.periodNs);
    // A frame that has lost its blanking is one mistake, too.
    cost +=
      Math.abs(lines - wanted.active) <= 1 ? COST.total : costOfTotal(lines, wanted.total, GROWTH.frameTotal);
    if (fields !== wantedFields) cost += COST.interlace;
  }
  if (vertical.widthNs) {
    cost += costOfFigure(
      Math.round((vertical.widthNs / lineNs) * wantedFields),
      wanted.sync,
      COST.vSyncWidth,
      GROWTH.vSyncWidth,
    );
    if (vertical.polarity !== wanted.polarity) cost += COST.polarity;
  }
  return cost;
}

function costOfLine({ horizontal }: SyncSurvey, grid: LineGrid, dots: number, wanted: AxisFigures): number {
  const dotsOf = (ns: number) => Math.round((ns / grid.lineNs) * dots);
  return (
    costOfFigure(dotsOf(grid.lengthsNs[0]), wanted.sync, COST.syncWidth, GROWTH.syncWidth) +
    (horizontal.polarity === wanted.polarity ? 0 : COST.polarity) +
    (Math.abs(dotsOf(grid.litNs) - wanted.active) <= 1 ? COST.rightWidth : 0)
  );
}

/** Whether the signal's edges fall between dots, if a line has this many. */
function costOfGrid(
  grid: LineGrid,
  dots: number,
  total: number,
  standardDotNs: number,
  clues: Clues,
): number {
  const { lineNs, grainNs, lengthsNs, blurNs } = grid;
  const dotNs = lineNs / dots;
  const hasClock = (clockNs: number, part: number) =>
    clues.hasTimescale && Math.abs(dotNs / clockNs - 1) < part;
  const misfitWithin = (slackNs: number) =>
    lengthsNs.reduce((sum, ns) => sum + ((ns - Math.round(ns / dotNs) * dotNs) / slackNs) ** 2, 0);
  const hasStandardClock = hasClock(standardDotNs, 2e-5);
  if (grainNs === undefined) {
    const isRound = hasStandardClock || hasClock(1e3 / Math.max(1, Math.round(1e3 / dotNs)), 1e-4);
    return Math.min(COST.offGrid / 2, misfitWithin(2 * blurNs)) + (isRound ? COST.roundClock : 0);
  }
  if (isCommensurate(dotNs, grainNs)) return Math.min(COST.brokenDots, misfitWithin(SKEW_DOTS * dotNs));
  // Times that were rounded to the tick look exact if a line happens to be a whole number of ticks.
  if (hasStandardClock && misfitWithin(2 * blurNs) <= lengthsNs.length) return 0;
  return dots === total && hasClock(standardDotNs, 0.01) ? COST.byTime : COST.offGrid;
}

function costOfClock(
  lineNs: number,
  dots: number,
  standardDotNs: number,
  { hasTimescale, clocksNs }: Clues,
): number {
  const dotNs = lineNs / dots;
  const driving = clocksNs.filter((clockNs) => isWhole(lineNs / clockNs));
  const isDriven = driving.length === 0 || driving.some((clockNs) => isCommensurate(dotNs, clockNs));
  const ofRate = hasTimescale ? Math.min(COST.clock, GROWTH.clock * apart(dotNs, standardDotNs)) : 0;
  return ofRate + (isDriven || ofRate < 0.01 ? 0 : COST.clock);
}
