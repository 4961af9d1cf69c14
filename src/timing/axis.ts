/** One direction of a raster, measured and set beside the standard, with the words in which a tutor speaks of it. */
import type { Analysis, AxisAnalysis } from "../signal/analyser.ts";
import {
  type AxisFigures,
  figuresOfTiming,
  PIPELINE_DOTS,
  type PlacedAxis,
  placePicture,
} from "../signal/figures.ts";
import type { Reading } from "../signal/sweep-meter.ts";
import type { Mode } from "../video/timing.ts";
import type { FaultCode } from "./report.ts";

const WORDS = {
  horizontal: {
    unit: "dot",
    sweep: "line",
    size: "wide",
    before: "left",
    after: "right",
    counter: "dot counter",
  },
  vertical: {
    unit: "line",
    sweep: "frame",
    size: "high",
    before: "up",
    after: "down",
    counter: "line counter",
  },
} as const;

export const DIRECTIONS = ["horizontal", "vertical"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export interface Axis extends PlacedAxis {
  readonly direction: Direction;
  readonly words: (typeof WORDS)[Direction];
  readonly seen: AxisAnalysis;
  readonly wanted: AxisFigures;
  /** How far the picture may be from its place, and be right. */
  readonly slack: number;
  /** Both totals are one too many, which tells of a habit in how the counters wrap. */
  readonly wrapsLate: boolean;
  /** `2 dots`, `1 line`. */
  count(units: number): string;
}

/** Something that is wrong on one axis. The same on both axes is one fault. */
export interface Finding {
  readonly code: FaultCode;
  /** What was seen. */
  readonly what: string;
  /** A question that points to its likely cause. */
  readonly hint: string;
  readonly timeNs: number;
}

/** Designs differ by a line in whether vertical sync starts with a line's sync, its picture or the next sync. */
const SLACK_LINES = 1;

export function axesOf(analysis: Analysis, standard: Mode): Record<Direction, Axis> {
  const { horizontal, vertical } = analysis;
  const resetEndNs = (horizontal.firstNs ?? 0) + (horizontal.periodNs ?? 0) / 2;
  const running = stopOf(analysis) === undefined ? {} : { lostAfterNs: undefined };
  const settled = {
    ...analysis,
    horizontal: { ...afterReset(horizontal, resetEndNs), ...running },
    vertical: { ...afterReset(vertical, resetEndNs), ...running },
  };
  const wanted = figuresOfTiming(standard.timing);
  const placed = placePicture(settled, wanted);
  const wrapsLate = DIRECTIONS.every((one) => placed[one].figures.total === wanted[one].total + 1);
  const axis = (direction: Direction, slack: number): Axis => ({
    ...placed[direction],
    ...{
      direction,
      slack,
      wrapsLate,
      words: WORDS[direction],
      seen: settled[direction],
      wanted: wanted[direction],
    },
    count: (units) => `${units} ${WORDS[direction].unit}${units === 1 ? "" : "s"}`,
  });
  return {
    horizontal: axis("horizontal", PIPELINE_DOTS),
    vertical: axis("vertical", SLACK_LINES * analysis.fields),
  };
}

/** When both syncs stop after whole frames, it is the test bench that has stopped its clock. */
export function stopOf({ horizontal: { lostAfterNs }, vertical, endNs }: Analysis): number | undefined {
  if (lostAfterNs === undefined || vertical.periodNs === undefined) return undefined;
  // Vertical sync may have gone on alone only if there has been time to see that.
  const goesOn = endNs - lostAfterNs > 2 * vertical.periodNs && vertical.lostAfterNs === undefined;
  return goesOn ? undefined : lostAfterNs;
}

/** Where a counter starts inside its sync, reset stretches the first pulse and the first sweep. */
function afterReset(axis: AxisAnalysis, resetEndNs: number): AxisAnalysis {
  const later = (readings: readonly Reading[]) =>
    readings.length > 1
      ? readings.filter(({ count, firstNs }) => count > 1 || firstNs > resetEndNs)
      : readings;
  return { ...axis, totals: later(axis.totals), syncs: later(axis.syncs) };
}

/** By how much the measured figures exceed the standard's. One that was not measured is taken to be right. */
export function excessOf({ figures, wanted, edgesFrom }: Axis) {
  return {
    total: figures.total - wanted.total,
    sync: figures.sync - wanted.sync,
    active: edgesFrom === "standard" ? 0 : figures.active - wanted.active,
  };
}

/** Whether black borders hide the porches, or they are as the standard has them, but for colour that is out of step. */
export function hasRightPorches({ figures, wanted, edgesFrom, direction }: Axis): boolean {
  const slack = direction === "horizontal" ? PIPELINE_DOTS : 0;
  const [front, back] = [figures.frontPorch - wanted.frontPorch, figures.backPorch - wanted.backPorch];
  return edgesFrom === "standard" || (front + back === 0 && Math.abs(front) <= slack);
}
