/** What the matchers ask of a trace. Each check returns what is wrong with a frame, or nothing. */
import { figuresOfTiming, PIPELINE_DOTS } from "../signal/figures.ts";
import { standardNamed } from "../signal/nearest-mode.ts";
import { fieldCount, frameRateHz, linesPerFrame } from "../video/timing.ts";
import { allowanceFor, describeDifference, frameComparer } from "./compare.ts";
import type { FrameRecord } from "./format.ts";

export type FrameCheck = (record: FrameRecord) => string | undefined;

/** The tolerance that VESA DMT allows a dot clock. Counts must be exact. */
const USUAL_TOLERANCE = "0.5%";

/** In a dump, as in a real design, the picture may be a register or two out of step with sync. */
export function meetsMode(
  name: string,
  tolerance: number | string = USUAL_TOLERANCE,
  isDump = false,
): FrameCheck {
  const { timing } = standardNamed(name, "toMeetMode");
  const [lines, fields] = [linesPerFrame(timing), fieldCount(timing)];
  const activeLines = timing.vActive * timing.scanRepeat;
  const raster = {
    lines,
    dots: timing.hTotal * lines,
    activeLines,
    fetches: timing.hActive * activeLines,
    horizontalRetraces: lines,
    verticalRetraces: fields,
  };
  const expected = {
    raster: { ...raster, fields: Array(fields).fill({ lines: lines / fields }) },
    refreshHz: frameRateHz(timing),
  };
  const slack = isDump ? PIPELINE_DOTS : 0;
  const compare = frameComparer({
    tolerance: {
      refreshHz: tolerance,
      "signal.horizontal.frontPorch": slack,
      "signal.horizontal.backPorch": slack,
    },
  });
  const { dotNs: _, ...figures } = figuresOfTiming(timing);
  return (record) => {
    const [first] = compare(expected, record);
    // Where a count is wrong, it is another mode altogether, and there is no more to say.
    if (first?.field.startsWith("raster") || !record.signal) return first && describeDifference(first);
    const differences = compare(
      { signal: { ...record.signal, ...figures }, refreshHz: expected.refreshHz },
      record,
    );
    return differences.map(describeDifference).join("\n") || undefined;
  };
}

export function holdsRefreshRate(hz: number, tolerance: number | string = USUAL_TOLERANCE): FrameCheck {
  const allowed = allowanceFor(tolerance, "tolerance")(hz);
  return ({ frame, refreshHz }) =>
    Math.abs(refreshHz - hz) <= allowed
      ? undefined
      : `frame ${frame}: refreshHz: expected ${hz} ± ${tolerance}, actual ${Number(refreshHz.toFixed(3))}`;
}

export const isUntorn: FrameCheck = ({ frame, frameBuffer }) => {
  const lines = frameBuffer?.tearLines ?? [];
  return lines.length > 0
    ? `frame ${frame}: frameBuffer.tearLines: the picture tore at line ${lines.join(", ")}`
    : undefined;
};

export const drawsWithinRetrace: FrameCheck = ({ frame, frameBuffer }) =>
  frameBuffer?.activeScanWrites
    ? `frame ${frame}: frameBuffer.activeScanWrites: ${frameBuffer.activeScanWrites} pixels were written to the page on show outside vertical retrace`
    : undefined;

/** Counts the cycles for which a processor was not idle; by default, the one that draws. */
export function keepsToCycles(budget: number, processor?: "cpu" | "displayProcessor"): FrameCheck {
  return (record) => {
    const name = processor ?? (record.displayProcessor ? "displayProcessor" : "cpu");
    const section = record[name];
    if (!section) return `frame ${record.frame}: ${name}: this machine has none`;
    const busy = section.cycles - section.idleCycles;
    return busy <= budget
      ? undefined
      : `frame ${record.frame}: ${name}: busy for ${busy} cycles, over the budget of ${budget}`;
  };
}
