import { InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";

export const DISPLAY_UNITS = ["frames", "fields", "lines", "strokes", "dots"] as const;
export type DisplayUnit = (typeof DISPLAY_UNITS)[number];

/** A run stops at the first of these that is reached. */
export interface RunLimit {
  readonly timeNs?: number;
  /** Of the CPU's clock. */
  readonly cycles?: number;
  /** Each of these four ends as a dot, line, field or frame starts. A vector machine has only frames. */
  readonly dots?: number;
  readonly lines?: number;
  readonly fields?: number;
  readonly frames?: number;
  /** Ends as a lit stroke does. */
  readonly strokes?: number;
  /** Asked at the start, and then at least once a line, or once a millisecond on a vector machine. */
  readonly until?: () => boolean;
}

export interface RunResult {
  /** The limit that was reached; or the picture or the dump was `done`; or the program or the time allowed gave out. */
  readonly reason: keyof RunLimit | "done" | "fault" | "maxTimeNs";
  readonly elapsedNs: number;
  /** Frames that ended during the run. */
  readonly frames: number;
}

/** A program may never end. A stream does by itself, however long it takes to arrive. */
export function defaultMaxTimeNs({ kind }: { readonly kind: string }): number | undefined {
  return kind === "tektronix" ? undefined : 120e9;
}

const COUNTS = ["timeNs", "cycles", "dots", "lines", "fields", "frames", "strokes", "maxTimeNs"];

/** A slip here would otherwise be a run that never ends. */
export function checkLimit(limit: RunLimit & { readonly maxTimeNs?: number }): void {
  for (const [key, value] of Object.entries(limit)) {
    if (key === "until" || value === undefined) continue;
    if (!COUNTS.includes(key))
      throw new InputError(`a run has no limit ${quoted(key)}${suggest(key, COUNTS)}`);
    const isTime = key.endsWith("Ns");
    if (!(typeof value === "number" && value >= 0 && (isTime || Number.isInteger(value)))) {
      throw new InputError(
        `a run's '${key}' must be a ${isTime ? "" : "whole "}number from 0 up, not ${value}`,
      );
    }
  }
}
