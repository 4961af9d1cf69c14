/** Moments in the words of a report: exact enough to find in a waveform viewer. */

export type Clock = (timeNs: number) => string;

const UNITS = [
  ["s", 9],
  ["ms", 6],
  ["µs", 3],
] as const;

export function clockFor(hasTimescale: boolean): Clock {
  return hasTimescale ? toTheNanosecond : (ticks) => `#${Math.round(ticks)}`;
}

function toTheNanosecond(timeNs: number): string {
  const [unit, digits] = UNITS.find(([, power]) => timeNs >= 10 ** power) ?? ["ns", 0];
  return `${Number((timeNs / 10 ** digits).toFixed(Math.max(3, digits)))} ${unit}`;
}

export function formatRate(hertz: number): string {
  const [unit, size] = (
    [
      ["MHz", 1e6],
      ["kHz", 1e3],
    ] as const
  ).find(([, size]) => hertz >= size) ?? ["Hz", 1];
  return `${Number((hertz / size).toPrecision(unit === "Hz" ? 4 : 6))} ${unit}`;
}
