/** Faults of the picture between the syncs: colour where there should be none, a wrong size, a wrong place. */
import { DEEPEST_PIPELINE, type Span } from "../signal/figures.ts";
import { type Axis, excessOf, type Finding } from "./axis.ts";
import { orItsWrap, withItsTotal } from "./sync-faults.ts";

/** A picture that is only this much too large has a slip in a comparison, even if it touches sync. */
const SLIP = 2;

/** At most one, since each of these would also show as the next. */
export function pictureFault(axis: Axis): Finding | undefined {
  return unblanked(axis) ?? wrongSize(axis) ?? wrongPlace(axis);
}

/** From the leading edge of sync. Where black borders hide the picture's edges, it is only what is lit. */
function pictureOf({ figures, edgesFrom, lit }: Axis): Span | undefined {
  return edgesFrom === "standard" ? lit : { start: figures.sync + figures.backPorch, size: figures.active };
}

/** When there was first light outside a span. */
function firstLightOutside({ seen, figures: { total } }: Axis, { start, size }: Span): number | undefined {
  const outside = seen.lit.filter(({ place }) => (((place - start) % total) + total) % total >= size);
  return outside.length > 0 ? Math.min(...outside.map(({ firstNs }) => firstNs)) : undefined;
}

/** When the picture first left the standard's, or else first showed at all. */
function firstAmiss(axis: Axis): number {
  const { wanted, seen } = axis;
  const standard = { start: wanted.sync + wanted.backPorch, size: wanted.active };
  return firstLightOutside(axis, standard) ?? seen.actives[0]?.firstNs ?? seen.firstNs ?? 0;
}

function unblanked(axis: Axis): Finding | undefined {
  const { lit, figures, wanted, edgesFrom, direction, strayLightNs } = axis;
  if (!lit) return undefined;
  const hasBlanking = edgesFrom === "blanking";
  const size = hasBlanking ? figures.active : wanted.active;
  const end = lit.start + lit.size;
  const isInSync = lit.start < figures.sync || end > figures.total;
  const touchesSync = lit.start <= figures.sync || end >= figures.total;
  const overflows =
    edgesFrom === "standard" ? lit.size > size : lit.size > size + SLIP && (hasBlanking || touchesSync);
  // A whole picture that runs into sync has been moved there. A part of one has been left on, unless sync is at fault.
  const isLeftOn =
    !hasBlanking && isInSync && lit.size < size && excessOf(axis).sync <= 0 && overhangOf(axis) > axis.slack;
  if (!overflows && !isLeftOn) return undefined;
  const where = isInSync ? `during ${direction} sync` : `in the ${direction} porches`;
  const hint = "is it forced to 0 outside the picture? A monitor takes its black level from there.";
  return {
    code: "unblanked",
    what: `colour is not black ${where}`,
    hint,
    timeNs: strayLightNs ?? firstAmiss(axis),
  };
}

function wrongSize(axis: Axis): Finding | undefined {
  const { figures, wanted, lit, words, count } = axis;
  const excess = excessOf(axis).active || Math.max(0, (lit?.size ?? 0) - wanted.active);
  if (excess === 0) return undefined;
  const size = wanted.active + excess;
  const total = size === figures.active ? withItsTotal(axis, "active") : "";
  const what = `the picture is ${count(size)} ${words.size}, not ${wanted.active}${total}`;
  const slip = excess > 0 ? "<= where < is meant" : "> where >= is meant";
  const hint =
    Math.abs(excess) === 1
      ? `is an edge of the picture tested with ${slip}?${orItsWrap(axis, "active")}`
      : "are its edges those of this mode?";
  return { code: "picture-size", what, hint, timeNs: firstAmiss(axis) };
}

/**
 * How far the picture is beyond the places that the other mistakes could have pushed it to: negative if it is early.
 * What a total, a sync or a picture has too much of may lie before the picture's start, or after it.
 */
export function shiftOf(axis: Axis): number {
  const picture = pictureOf(axis);
  if (!picture) return 0;
  const { total, sync, active } = excessOf(axis);
  const pushes = [total, sync, -active];
  const start = axis.wanted.sync + axis.wanted.backPorch;
  const earliest = pushes.reduce((sum, push) => sum + Math.min(0, push), start);
  const latest = pushes.reduce((sum, push) => sum + Math.max(0, push), start);
  const spare = Math.max(0, axis.wanted.active + active - picture.size);
  return Math.min(0, picture.start - earliest) || Math.max(0, picture.start - spare - latest);
}

const overhangOf = (axis: Axis) => Math.abs(shiftOf(axis));

export function describeShift(axis: Axis, shift: number): string {
  const { words, count, edgesFrom } = axis;
  const least = edgesFrom === "standard" ? "at least " : "";
  return `the picture is ${least}${count(Math.abs(shift))} too far ${shift < 0 ? words.before : words.after}`;
}

function wrongPlace(axis: Axis): Finding | undefined {
  const { figures, wanted, edgesFrom, slack } = axis;
  const shift = shiftOf(axis);
  if (Math.abs(shift) <= slack) return undefined;
  const porches =
    edgesFrom === "standard"
      ? ""
      : `, with porches of ${figures.frontPorch} and ${figures.backPorch} for ${wanted.frontPorch} and ${wanted.backPorch}`;
  return {
    code: "picture-position",
    what: describeShift(axis, shift) + porches,
    hint: causeOfShift(axis, shift),
    timeNs: firstAmiss(axis),
  };
}

function causeOfShift({ figures, wanted, direction, words, slack, count }: Axis, shift: number): string {
  if (Math.abs(shift - (wanted.frontPorch - wanted.backPorch)) <= slack)
    return "are the front and back porches swapped? The front porch comes between the picture and the pulse.";
  if (Math.abs(figures.sync + figures.backPorch) <= slack)
    return `if the ${words.counter} starts with the pulse, does the picture wait ${count(wanted.sync + wanted.backPorch)} for it and the back porch?`;
  if (direction === "horizontal" && shift > 0 && shift <= DEEPEST_PIPELINE)
    return "does colour pass through more registers than sync? Delay sync by as many.";
  return `does ${direction} sync start ${count(wanted.frontPorch)} after the picture ends?`;
}
