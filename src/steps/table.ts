export type Point = [x: number, y: number];

export interface StepRow {
  /** One for each column; "" where this step has none. */
  readonly values: (number | string)[];
  /** The line of the routine at which the step was read. */
  readonly line: number;
  /** Written in this step. */
  readonly pixels: Point[];
  readonly candidates: Point[];
  readonly decision: string;
  /** What is left of a clipped line or polygon. */
  readonly outline?: Point[];
}

export interface StepTable {
  readonly columns: string[];
  /** The routine's source, as a key of FIRMWARE_SOURCES. */
  readonly file: string;
  readonly rows: StepRow[];
  /** Written before the first step. */
  readonly startPixels: Point[];
  /** The true curve or the input polygon, and then any clip window, as polylines. */
  readonly curve: Point[][];
}

/** A variable's value: a number, or a struct with an x and a y, or some of an array of either. */
export type Reading = number | Point | { readonly items: (number | Point)[] };

/** A step as it was read from the running routine. */
export interface Step {
  readonly readings: Map<string, Reading>;
  readonly line: number;
  readonly note: string;
  readonly pixels: Point[];
}

/** Without the noise that binary fractions leave in the last places. */
export function tidy(value: number, places = 6): number {
  return Number(value.toFixed(places)) + 0;
}

export function showReading(reading: Reading): string {
  if (typeof reading === "number") return `${tidy(reading, 4)}`;
  if (Array.isArray(reading)) return `(${reading.map(showReading).join(", ")})`;
  return reading.items.map(showReading).join(" ");
}
