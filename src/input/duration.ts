import { InputError } from "./diagnostics.ts";
import { quoted } from "./suggest.ts";

const UNITS_NS: Readonly<Record<string, number>> = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9 };

/** Well inside the 104 days for which clocks are exact. */
export const MAX_DURATION_NS = 100 * 86_400e9;

/** `12.5ms` as whole nanoseconds. */
export function parseDuration(text: string, origin: string): number {
  const match = /^\s*(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*([nuµμm]?s)\s*$/.exec(text.toLowerCase());
  if (!match) {
    throw new InputError(
      `${quoted(text)} is not a time; write a number and ns, us, ms or s, as in 12.5ms`,
      origin,
    );
  }
  const durationNs = Math.round(Number(match[1] + (match[2] ?? "")) * UNITS_NS[match[3]]);
  if (!(durationNs >= 1 && durationNs <= MAX_DURATION_NS)) {
    throw new InputError(`${quoted(text)} is outside the range of 1ns to 100 days`, origin);
  }
  return durationNs;
}

/** To `digits` significant digits, in the largest unit that keeps it at 1 or more. */
export function formatDuration(durationNs: number, digits = 4): string {
  const rounded = Number(durationNs.toPrecision(digits));
  const unit = ["s", "ms", "µs"].find((name) => rounded >= UNITS_NS[name]) ?? "ns";
  return `${Number((rounded / UNITS_NS[unit]).toPrecision(digits))} ${unit}`;
}
