/** The words that every kind of display uses for its refresh. */
import type { Readout } from "../worker/protocol.ts";

export function timesASecond({ tempo }: Readout): string {
  return `${Number((1e9 / tempo.frameNs).toPrecision(4))} times a second`;
}

/** What follows a sentence on a beam that is too fast to see. */
export function blurAdvice({ lastFrame }: Readout): string {
  return lastFrame?.flicker.belowFusion
    ? "By a formula's estimate, the eye would see it flicker."
    : "Slow it down to see it.";
}
