import type { Mode } from "../video/timing.ts";
import type { Analysis } from "./analyser.ts";
import type { Tape } from "./tape.ts";

/** A dump that has been read through once, and is ready for a monitor. */
export interface MeasuredSignal {
  readonly tape: Tape;
  readonly analysis: Analysis;
  /** The mode that it was said to be, or else the nearest. */
  readonly standard: Mode;
  /** False where the dump gives its times no unit. It is then played at the standard's dot clock. */
  readonly hasTimescale: boolean;
  /** It starts again when it ends, as on the page. */
  readonly loops?: boolean;
}
