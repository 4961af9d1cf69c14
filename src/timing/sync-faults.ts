/** Faults that show in sync alone: none at all, an unsteady one, a wrong total, width or polarity. */
import type { Analysis } from "../signal/analyser.ts";
import type { Reading } from "../signal/sweep-meter.ts";
import { LEAST_FIELD_LINES } from "../signal/sync-survey.ts";
import { type Axis, excessOf, type Finding, hasRightPorches } from "./axis.ts";

/** A sync is missing once this many of the standard's sweeps have gone by without it. */
const SWEEPS_OF_PATIENCE = 1.1;

/** `sweepsSeen` is the length of the signal, in the standard's lines or frames. */
export function missingSync(axis: Axis, { startNs }: Analysis, sweepsSeen: number): Finding | undefined {
  const { seen, direction, words } = axis;
  const finding = (what: string, hint: string, timeNs = startNs): Finding => {
    return { code: "no-sync", what: `${direction} sync ${what}`, hint, timeNs };
  };
  if (seen.stuckAt === "X")
    return finding(
      "is X to the end",
      "does reset reach every counter and clock divider, and is the output driven?",
    );
  if (seen.totals.length > 0) return undefined;
  if (seen.stuckAt && sweepsSeen > SWEEPS_OF_PATIENCE)
    return finding(
      `stays at ${seen.stuckAt}`,
      `is reset released, does the ${words.counter} get its clock and its enable, and has it the bits to reach the pulse?`,
    );
  if (sweepsSeen > 2 * SWEEPS_OF_PATIENCE)
    return finding("pulses only once", `does the ${words.counter} go back to 0 at its end?`, seen.firstNs);
  if (direction === "vertical") return undefined;
  return finding(
    "has not pulsed twice when the dump ends",
    "does the test bench run long enough? Two frames are best.",
  );
}

/** The one mistake after which no other figure means anything: an axis that counts the wrong thing. */
export function mixedUpAxes(horizontal: Axis, vertical: Axis, { dotNs }: Analysis): Finding | undefined {
  const { periodNs: lineNs = 0, widthNs: pulseNs = 0 } = horizontal.seen;
  const { periodNs, widthNs, firstNs: timeNs = 0 } = vertical.seen;
  if (periodNs && pulseNs > 0.9 * periodNs && (lineNs === 0 || lineNs > 20 * periodNs)) {
    const what = "vertical sync pulses far oftener than horizontal sync";
    return { code: "no-sync", what, hint: "are the two swapped?", timeNs };
  }
  if (periodNs && Math.abs(periodNs - lineNs) < dotNs / 2) {
    const what = "horizontal and vertical sync pulse equally often";
    const hint = "is each made from its own counter alone, and set back when its pulse is over?";
    return { code: "no-sync", what, hint, timeNs };
  }
  if (periodNs && periodNs < LEAST_FIELD_LINES * lineNs) {
    const what = `a frame lasts ${horizontal.count(Math.round(periodNs / dotNs))}, not ${vertical.count(vertical.wanted.total)}`;
    return {
      code: "frame-total",
      what,
      hint: "does the line counter step on every dot, and not once a line?",
      timeNs,
    };
  }
  // Such a pulse may be shorter than a dot, which the analyser passes over, so the frame is taken from its period.
  const lines = Math.round((periodNs ?? Number.POSITIVE_INFINITY) / lineNs);
  if (widthNs && widthNs < lineNs / 2 && lines < vertical.wanted.total - vertical.wanted.sync) {
    const pulse = horizontal.count(Number((widthNs / dotNs).toPrecision(3)));
    const what = `a frame has ${lines} lines, not ${vertical.wanted.total}, and its sync lasts only ${pulse}`;
    return {
      code: "frame-total",
      what,
      hint: "is vertical blanking counted in dots, and not in lines?",
      timeNs,
    };
  }
  return undefined;
}

export function unsteadiness({ seen, direction, words, count }: Axis): Finding | undefined {
  const finding = (what: string, hint: string, timeNs: number): Finding => ({
    code: "unsteady",
    what,
    hint,
    timeNs,
  });
  const varying = (subject: string, [usual, ...others]: readonly Reading[], hint: string) => {
    const odd = others.reduce((first, one) => (one.firstNs < first.firstNs ? one : first));
    const range = others.length > 1 ? `, among ${others.length + 1} lengths in all` : "";
    return finding(
      `${subject} ${count(usual.value)} at one time and ${odd.value} at another${range}`,
      hint,
      odd.firstNs,
    );
  };
  if (seen.unknownNs !== undefined)
    return finding(
      `${direction} sync turns X`,
      "has it two drivers, or does it depend on something that was never set?",
      seen.unknownNs,
    );
  if (seen.totals.length > 1)
    return varying(
      `a ${words.sweep} has`,
      seen.totals,
      `does anything but the end of a ${words.sweep} hold the ${words.counter} or set it back?`,
    );
  if (seen.syncs.length > 1)
    return varying(
      `${direction} sync lasts`,
      seen.syncs,
      `does it depend on anything but the ${words.counter}?`,
    );
  if (seen.lostAfterNs !== undefined)
    return finding(
      `${direction} sync stops`,
      "does the clock stop, or reset come back, before the dump ends?",
      seen.lostAfterNs,
    );
  return undefined;
}

const totalOf = ({ words, figures, wanted, count }: Axis) =>
  `a ${words.sweep} has ${count(figures.total)}, not ${wanted.total}`;

/** In a design that adds up its four parts, a sync or a picture that is too long makes the total so, too. */
export function totalFollows(axis: Axis, part: "sync" | "active"): boolean {
  const excess = excessOf(axis);
  return excess.total !== 0 && excess[part] === excess.total && hasRightPorches(axis) && !axis.wrapsLate;
}

export function withItsTotal(axis: Axis, part: "sync" | "active"): string {
  return totalFollows(axis, part) ? `, so that ${totalOf(axis)}` : "";
}

/** A part that is one too long may be the one in which the counter wraps. */
export function orItsWrap(axis: Axis, part: "sync" | "active"): string {
  const isOneOver = totalFollows(axis, part) && excessOf(axis).total === 1;
  return isOneOver ? ` Or does the ${axis.words.counter} wrap one too late?` : "";
}

export function wrongTotal(axis: Axis): Finding | undefined {
  const { total } = excessOf(axis);
  if (total === 0 || totalFollows(axis, "sync") || totalFollows(axis, "active")) return undefined;
  const code = axis.direction === "horizontal" ? "line-total" : "frame-total";
  return { code, what: totalOf(axis), hint: causeOfTotal(axis, total), timeNs: axis.seen.totals[0].firstNs };
}

function causeOfTotal({ figures, wanted, edgesFrom, direction, count }: Axis, excess: number): string {
  if (excess === -1 && direction === "vertical")
    return "does the counter wrap one too early, or without waiting for the end of its last line?";
  if (Math.abs(excess) === 1) return `does the counter wrap one too ${excess > 0 ? "late" : "early"}?`;
  if (Number.isInteger(Math.log2(figures.total)))
    return excess > 0
      ? `does the counter overflow, without being set back after ${wanted.total - 1}?`
      : `has the counter the bits to reach ${wanted.total - 1}?`;
  for (const [porch, name] of [
    ["backPorch", "back"],
    ["frontPorch", "front"],
  ] as const) {
    if (edgesFrom !== "standard" && figures[porch] - wanted[porch] === excess && figures[porch] > 0)
      return `is the ${name} porch set to ${count(figures[porch])}, where the standard has ${wanted[porch]}?`;
  }
  return `do the parts add up to ${wanted.active} + ${wanted.frontPorch} + ${wanted.sync} + ${wanted.backPorch}?`;
}

export function wrongWidth(axis: Axis, { dotNs }: Analysis): Finding | undefined {
  const { direction, figures, wanted, seen, count } = axis;
  const { sync, total } = excessOf(axis);
  // A counter that wraps inside the pulse cuts it short.
  if (sync === 0 || (sync < 0 && sync === total + wanted.backPorch)) return undefined;
  const isInDots = figures.sync === 0 && direction === "vertical";
  const length = isInDots ? `${Math.round((seen.widthNs ?? 0) / dotNs)} dots` : count(figures.sync);
  const what = `${direction} sync lasts ${length}, not ${isInDots ? count(wanted.sync) : wanted.sync}${withItsTotal(axis, "sync")}`;
  const hint = isInDots
    ? "is it made from the dot counter, and not the line counter?"
    : causeOfWidth(axis, sync) + orItsWrap(axis, "sync");
  return { code: "sync-width", what, hint, timeNs: seen.syncs[0].firstNs };
}

function causeOfWidth({ figures, wanted }: Axis, excess: number): string {
  if (excess === 1) return "is the end of the pulse tested with <= where < is meant?";
  if (excess === -1) return "is the start of the pulse tested with > where >= is meant?";
  if ([wanted.frontPorch, wanted.backPorch].includes(figures.sync))
    return "has the pulse been given a porch's length?";
  return "are the start and the end of the pulse those of this mode?";
}

export function wrongPolarity({ direction, figures, wanted, seen }: Axis): Finding | undefined {
  if (figures.polarity === wanted.polarity) return undefined;
  const [is, shouldBe] =
    figures.polarity === "+"
      ? ["positive (it pulses high)", "negative"]
      : ["negative (it pulses low)", "positive"];
  const what = `the polarity of ${direction} sync is ${is}, not ${shouldBe}`;
  return {
    code: "sync-polarity",
    what,
    hint: "does the output need inverting?",
    timeNs: seen.syncs[0].firstNs,
  };
}
