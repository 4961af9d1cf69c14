/** What is worth knowing, but is no fault of the design: a wrong clock, and all that could not be measured. */
import type { MeasuredSignal } from "../signal/measured-signal.ts";
import { type Axis, stopOf } from "./axis.ts";
import { describeShift, shiftOf } from "./picture-faults.ts";
import type { FaultCode } from "./report.ts";
import { type Clock, formatRate } from "./times.ts";

/** VESA allows 0.5 %, but monitors take more, and 25 MHz for 25.175 is what nearly every board gives. */
const CLOCK_TOLERANCE = 0.02;

const FAR_PART = 0.05;
const MANY_FAULTS = 3;

type Signal = Omit<MeasuredSignal, "tape">;

export function warningsOf(
  signal: Signal,
  axes: readonly Axis[],
  faults: readonly FaultCode[],
  at: Clock,
): string[] {
  const { glitches, colourUnknownNs } = signal.analysis;
  const stopNs = stopOf(signal.analysis);
  const hasSync = !faults.includes("no-sync");
  return [
    unlikeness(signal, axes, faults),
    wrongClock(signal),
    hasSync && shortness(axes[1], at(signal.analysis.endNs)),
    stopNs !== undefined &&
      `the signal stops at ${at(stopNs)}, before the dump does: does the test bench stop the clock there?`,
    hiddenEdges(axes, faults),
    ...(faults.length === 0 ? axes.map(smallShift) : []),
    glitches &&
      `sync or blanking has ${glitches.count} ${glitches.count === 1 ? "glitch" : "glitches"} shorter than a dot, the first at ${at(glitches.firstNs)}; a register on each output would keep them from a real monitor`,
    colourUnknownNs !== undefined && `colour is X or Z at ${at(colourUnknownNs)}; such bits are shown as 0`,
  ].flatMap((warning) => warning || []);
}

function unlikeness(
  { standard }: Signal,
  axes: readonly Axis[],
  faults: readonly FaultCode[],
): string | undefined {
  const isFar = axes.some(({ figures, wanted }) => Math.abs(figures.total / wanted.total - 1) > FAR_PART);
  if (!isFar || faults.length < MANY_FAULTS) return undefined;
  return `the signal is little like ${standard.name}; if it is meant to be a mode of your own, give its modeline as the mode`;
}

function wrongClock({ analysis, standard, hasTimescale }: Signal): string | undefined {
  if (!hasTimescale)
    return "the dump has no timescale, so the dot clock and the refresh rate could not be measured; start the test bench with `timescale 1ns / 1ps";
  const [hertz, wanted] = [1e9 / analysis.dotNs, 1e3 * standard.timing.pixelClockKHz];
  const ratio = hertz / wanted;
  if (Math.abs(ratio - 1) <= CLOCK_TOLERANCE) return undefined;
  const times = Math.max(ratio, 1 / ratio);
  const isNear = (whole: number) => Math.abs(times / whole - 1) <= CLOCK_TOLERANCE;
  let hint = "is the test bench's clock that of the board?";
  if ([1e3, 1e6, 1e9].some(isNear)) hint = "is the timescale right?";
  else if ([2, 4].some(isNear))
    hint = `is there a divider by ${Math.round(times)} too ${ratio > 1 ? "few" : "many"}, or is the test bench's clock not the board's?`;
  return `the dot clock is ${formatRate(hertz)}, not ${formatRate(wanted)}: ${hint} Counts of dots and lines do not depend on it.`;
}

function shortness({ seen }: Axis, end: string): string | undefined {
  if (seen.totals.length > 0) return undefined;
  const [before, what] =
    seen.syncs.length > 0
      ? ["a second vertical sync", "the frame's total and the refresh rate"]
      : ["a whole vertical sync", "the vertical figures"];
  return `the dump ends at ${end}, before ${before}, so ${what} could not be measured; simulate a little over two frames`;
}

function hiddenEdges(axes: readonly Axis[], faults: readonly FaultCode[]): string | undefined {
  const hidden = axes.filter(({ edgesFrom, seen }) => edgesFrom === "standard" && seen.totals.length > 0);
  if (hidden.length === 0) return undefined;
  const size = hidden.length > 1 ? "size" : { horizontal: "width", vertical: "height" }[hidden[0].direction];
  const unmeasured = `the picture's ${size} and porches could not be measured`;
  if (!axes[0].lit) return `nothing is lit, so ${unmeasured}`;
  if (faults.includes("unblanked")) return `without blanking, ${unmeasured}, and are taken from the standard`;
  return `with black borders, ${unmeasured}, and are taken from the standard; a display-enable signal in the dump would show them`;
}

/** One dot is what a register on the colours gives, and goes without saying. */
function smallShift(axis: Axis): string | undefined {
  const shift = axis.seen.totals.length > 0 ? shiftOf(axis) : 0;
  const usual = axis.direction === "horizontal" ? 1 : 0;
  return Math.abs(shift) > usual ? `${describeShift(axis, shift)}, which a monitor adjusts for` : undefined;
}
