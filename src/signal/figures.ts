/** From what the analyser counted to the figures of a timing table, with the picture placed between the porches. */
import type { Timing } from "../video/timing.ts";
import { type Analysis, type AxisAnalysis, STUB_DOTS } from "./analyser.ts";
import type { Reading } from "./sweep-meter.ts";
import type { Polarity } from "./sync-survey.ts";

/** In dots, or in lines of a whole frame. */
export interface AxisFigures {
  readonly active: number;
  readonly frontPorch: number;
  readonly sync: number;
  readonly backPorch: number;
  readonly total: number;
  readonly polarity: Polarity;
}

export interface Figures {
  readonly horizontal: AxisFigures;
  readonly vertical: AxisFigures;
}

export interface SignalFigures extends Figures {
  readonly dotNs: number;
}

export interface PlacedAxis {
  /** They add up to the total. A porch is negative where the picture runs into sync. */
  readonly figures: AxisFigures;
  /** Those that could not be measured, and are taken from the standard or follow from one that is. */
  readonly assumed: readonly (keyof AxisFigures)[];
  /** The picture's first place. Places count from the leading edge of sync or, with no pulse, from the first line. */
  readonly start: number;
  /** What showed the picture's edges. With black borders and no blanking wire, nothing does. */
  readonly edgesFrom: "blanking" | "colour" | "standard";
  /** From the first lit place to the last. */
  readonly lit?: Span;
  /** When there was first light outside the picture. */
  readonly strayLightNs?: number;
}

export interface Placement {
  readonly horizontal: PlacedAxis;
  readonly vertical: PlacedAxis;
}

export interface Span {
  readonly start: number;
  readonly size: number;
}

/** Registers on the way to the pins may put colour, sync and blanking this many dots out of step, and do no harm. */
export const PIPELINE_DOTS = 2;
/** A design may have this many registers between its counters and its colour. */
export const DEEPEST_PIPELINE = 8;

export function figuresOfTiming(timing: Timing): SignalFigures {
  const axis = (edges: number[], repeat: number, isPositive: boolean): AxisFigures => {
    const [active, syncStart, syncEnd, total] = edges.map((edge) => edge * repeat);
    const [frontPorch, sync, backPorch] = [syncStart - active, syncEnd - syncStart, total - syncEnd];
    return { active, frontPorch, sync, backPorch, total, polarity: isPositive ? "+" : "-" };
  };
  const { hActive, hSyncStart, hSyncEnd, hTotal, vActive, vSyncStart, vSyncEnd, vTotal } = timing;
  return {
    dotNs: 1e6 / timing.pixelClockKHz,
    horizontal: axis([hActive, hSyncStart, hSyncEnd, hTotal], 1, timing.hSyncPositive),
    vertical: axis([vActive, vSyncStart, vSyncEnd, vTotal], timing.scanRepeat, timing.vSyncPositive),
  };
}

/** Cheap, so it may be tried with many standards. One is only used for what the signal does not show. */
export function placePicture(analysis: Analysis, standard: Figures): Placement {
  const across = withoutBlur(analysis.horizontal, standard.horizontal, analysis.blurDots ?? 0);
  const horizontal = placeAxis(across, standard.horizontal, 1, PIPELINE_DOTS);
  // A line is counted from its sync, so colour that is left on after one row, or runs into sync, lights the next too.
  const isLeftOn = horizontal.edgesFrom !== "colour" && horizontal.strayLightNs !== undefined;
  const crossesSync = horizontal.start < 0 || horizontal.figures.frontPorch < 0;
  const rows = withoutStubs(analysis.vertical, standard.vertical);
  const down = withoutBlur(rows, standard.vertical, isLeftOn || crossesSync ? analysis.fields : 0);
  return { horizontal, vertical: placeAxis(down, standard.vertical, analysis.fields, 0) };
}

const totalOf = (axis: AxisAnalysis, standard: AxisFigures) =>
  Math.max(1, axis.totals[0]?.value ?? standard.total);

/** Light that is no more than `blur` too wide is cut down to the standard's size, as near to its place as may be. */
function withoutBlur(axis: AxisAnalysis, standard: AxisFigures, blur: number): AxisAnalysis {
  const total = totalOf(axis, standard);
  const lit = litSpan(axis, total);
  const excess = (lit?.size ?? 0) - standard.active;
  if (!lit || excess <= 0 || excess > blur) return axis;
  const start = Math.max(lit.start, Math.min(lit.start + excess, standard.sync + standard.backPorch));
  return { ...axis, lit: axis.lit.filter(({ place }) => wrap(place - start, total) < standard.active) };
}

/** A stub is a dot or two on the line next to a whole row, and would make the picture too high. */
function withoutStubs(axis: AxisAnalysis, standard: AxisFigures): AxisAnalysis {
  if ((litSpan(axis, totalOf(axis, standard))?.size ?? 0) <= standard.active) return axis;
  const dotsAt = new Map(axis.lit.map(({ place, dots = 0 }) => [place, dots]));
  const isStub = (place: number, side: number) =>
    (dotsAt.get(place) ?? 0) <= STUB_DOTS &&
    (dotsAt.get(place + side) ?? 0) > STUB_DOTS &&
    !dotsAt.has(place - side);
  return { ...axis, lit: axis.lit.filter(({ place }) => !isStub(place, -1) && !isStub(place, 1)) };
}

function placeAxis(axis: AxisAnalysis, standard: AxisFigures, fields: number, slack: number): PlacedAxis {
  const total = totalOf(axis, standard);
  const sync = axis.syncs[0]?.value ?? standard.sync;
  const lit = litSpan(axis, total);
  const blanked = blankedSpan(axis, total, fields);
  const { start, size, edgesFrom } = blanked
    ? byBlanking(blanked, lit, slack)
    : byColour(axis, lit, standard, total, sync);
  const lead =
    axis.firstNs === undefined ? Math.min(total - size, standard.sync + standard.backPorch) : start;

  const assumed = new Set<keyof AxisFigures>();
  if (axis.totals.length === 0) assumed.add("total").add("backPorch");
  if (axis.syncs.length === 0) assumed.add("sync").add("polarity").add("backPorch").add("frontPorch");
  if (edgesFrom === "standard") assumed.add("active").add("frontPorch").add("backPorch");
  const strays = axis.lit.filter(({ place }) => wrap(place - start, total) >= size);
  return {
    figures: {
      ...{ active: size, frontPorch: total - lead - size, sync, backPorch: lead - sync, total },
      polarity: axis.syncs.length > 0 ? axis.polarity : standard.polarity,
    },
    ...{ assumed: [...assumed], start, edgesFrom, lit },
    strayLightNs: strays.length > 0 ? Math.min(...strays.map(({ firstNs }) => firstNs)) : undefined,
  };
}

const wrap = (place: number, total: number) => ((place % total) + total) % total;

/** All but the longest dark stretch, which need not be the one around sync. */
function litSpan({ lit }: AxisAnalysis, total: number): Span | undefined {
  const places = [...new Set(lit.map(({ place }) => wrap(place, total)))].sort((a, b) => a - b);
  if (places.length === 0) return undefined;
  const [first, last] = [places[0], places[places.length - 1]];
  // Where both ends of sync are dark, the picture is taken to lie between two pulses, whatever gaps it has.
  if (first > 0 || last < total - 1) return { start: first, size: last + 1 - first };
  const gaps = places.map((place, i) => place - (places[i - 1] ?? last - total));
  const widest = gaps.indexOf(Math.max(...gaps));
  return nearerEnd({ start: places[widest], size: total + 1 - gaps[widest] }, total);
}

/** A span that runs through the leading edge of sync is counted from the pulse that leaves most of it in the sweep. */
function nearerEnd({ start, size }: Span, total: number): Span {
  return { start: start + size / 2 > total ? start - total : start, size };
}

function blankedSpan(
  { actives, frontPorches }: AxisAnalysis,
  total: number,
  fields: number,
): Span | undefined {
  if (actives.length === 0 || frontPorches.length === 0) return undefined;
  const ofFrame = (readings: readonly Reading[]) => {
    const ofFields = readings.slice(0, fields);
    return Math.floor(ofFields.reduce((sum, { value }) => sum + value, 0) / ofFields.length);
  };
  const size = ofFrame(actives);
  return nearerEnd({ start: wrap(total - ofFrame(frontPorches) - size, total), size }, total);
}

type Placed = Span & Pick<PlacedAxis, "edgesFrom">;

/** The start nearest to `start` from which `size` places hold all the light. */
function startToHold(lit: Span, start: number, size: number): number {
  return Math.min(lit.start, Math.max(start, lit.start + lit.size - size));
}

/** The blanking wire is often taken from inside a design, a register or two before the colour. */
function byBlanking(blanked: Span, lit: Span | undefined, slack: number): Placed {
  const start =
    lit && lit.size <= blanked.size ? startToHold(lit, blanked.start, blanked.size) : blanked.start;
  const isInStep = Math.abs(start - blanked.start) <= slack;
  return { start: isInStep ? start : blanked.start, size: blanked.size, edgesFrom: "blanking" };
}

function byColour(
  axis: AxisAnalysis,
  lit: Span | undefined,
  standard: AxisFigures,
  total: number,
  sync: number,
): Placed {
  const size = Math.min(standard.active, total);
  // Where the total is wrong, most designs have the difference in the back porch, and the rest in the front.
  const starts = axis.stuckAt
    ? [0]
    : [Math.max(0, total - standard.frontPorch - size), standard.sync + standard.backPorch];
  const isDark = (at: number) => !axis.lit.some(({ place }) => wrap(place - at, total) === 0);
  // Light that does not join on to the picture is no part of it.
  const isApart = isDark(starts[0] - 1) && isDark(starts[0] + size);
  const isUnblanked = lit !== undefined && lit.size > size && (lit.size >= total - sync || isApart);
  if (!lit || isUnblanked) return { start: starts[0], size, edgesFrom: "standard" };
  if (lit.size >= size) return { ...lit, edgesFrom: "colour" };
  const start =
    starts.find((one) => startToHold(lit, one, size) === one) ?? startToHold(lit, starts[0], size);
  return { start, size, edgesFrom: "standard" };
}
