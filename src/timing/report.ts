/** What `flyback timing` says of a signal, as plain data. docs/dumps.md describes it. */

/** In the order in which they are reported. */
export const FAULT_CODES = [
  "no-sync",
  "unsteady",
  "line-total",
  "frame-total",
  "sync-width",
  "sync-polarity",
  "picture-size",
  "picture-position",
  "unblanked",
] as const;
export type FaultCode = (typeof FAULT_CODES)[number];

export interface TimingFault {
  readonly code: FaultCode;
  readonly message: string;
  /** When it first shows. In a dump with no timescale, this is the dump's own time stamp. */
  readonly timeNs: number;
}

/** In dots, or in lines of a whole frame. What could not be measured is null. */
export interface AxisTiming {
  readonly active: number | null;
  readonly frontPorch: number | null;
  readonly sync: number | null;
  readonly backPorch: number | null;
  readonly total: number | null;
  readonly polarity: "+" | "-" | null;
}

export interface TimingFigures {
  readonly dotClockKHz: number | null;
  /** Frames, not fields, a second, as in a trace. */
  readonly refreshHz: number | null;
  readonly horizontal: AxisTiming;
  readonly vertical: AxisTiming;
}

export interface TimingReport extends TimingFigures {
  /** The standard that was asked for, or else the nearest. Null if there are no lines to go by. */
  readonly mode: string | null;
  readonly faults: readonly TimingFault[];
  readonly warnings: readonly string[];
  /** The figures of `mode`. */
  readonly standard: TimingFigures | null;
  /** Figures, such as `horizontal.active`, that black borders hide, and that are fitted to the standard's. */
  readonly assumed: readonly string[];
  /** Of a dump: the signal that was taken for each role. */
  readonly signals?: Readonly<Record<string, string>>;
}
