/** Many test benches stop after some 20 ms, with one pulse of vertical sync and a picture on either side of it. */
import type { Analysis, LitPlace } from "../signal/analyser.ts";
import { figuresOfTiming } from "../signal/figures.ts";
import type { Mode } from "../video/timing.ts";

const heightOf = (rows: readonly LitPlace[]) => rows[rows.length - 1].place + 1 - rows[0].place;

/**
 * If the first picture is whole, a frame is measured from its top to the top of the next. If not, the frame's total is
 * unknown and the two cannot be laid over each other, so only the taller is kept.
 */
export function withLoneFrameMeasured(analysis: Analysis, standard: Mode): Analysis {
  const { vertical, horizontal } = analysis;
  const before = vertical.lit.filter(({ place }) => place < 0);
  const after = vertical.lit.slice(before.length);
  const [pulse] = vertical.syncs;
  if (vertical.totals.length > 0 || !pulse || !horizontal.periodNs) return analysis;
  if (before.length === 0 || after.length === 0) return analysis;

  const { active } = figuresOfTiming(standard.timing).vertical;
  const isBlanked = after[0].place > pulse.value && Math.max(heightOf(before), heightOf(after)) <= active;
  if (!isBlanked) return analysis;
  if (heightOf(before) < active) {
    const lit = heightOf(after) > heightOf(before) ? after : before;
    return { ...analysis, vertical: { ...vertical, lit } };
  }
  const total = { value: after[0].place - before[0].place, count: 1, firstNs: pulse.firstNs };
  return {
    ...analysis,
    vertical: { ...vertical, totals: [total], periodNs: total.value * horizontal.periodNs },
  };
}
