/** The processors' clock as one choice, for programs that were written for a faster or a slower computer. */
import type { Profile } from "../../devices/profiles/schema.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";

const SLOWEST_MHZ = 0.001;
const FASTEST_MHZ = 1000;
const UNITS_MHZ: Readonly<Record<string, number>> = { khz: 0.001, mhz: 1, ghz: 1000 };

/** `100`, `4.77MHz` or `500 kHz`, in MHz. */
export function parseClock(text: string, origin: string): number {
  const [, amount, unit = "mhz"] = /^\s*(\d+\.?\d*|\.\d+)\s*([kmg]hz)?\s*$/.exec(text.toLowerCase()) ?? [];
  if (amount === undefined)
    throw new InputError(`${quoted(text)} is not a clock; write it in MHz, as in 100 or 4.77`, origin);
  return Number(amount) * UNITS_MHZ[unit];
}

/** It goes into the profile, which a trace keeps whole. Like every clock, it is a whole number of kHz. */
export function withClock(profile: Profile, clockMHz: number, origin: string): Profile {
  if (!(typeof clockMHz === "number" && clockMHz >= SLOWEST_MHZ && clockMHz <= FASTEST_MHZ))
    throw new InputError(
      `must be a number from ${SLOWEST_MHZ} to ${FASTEST_MHZ} MHz, not ${quoted(`${clockMHz}`)}`,
      origin,
    );
  const clockKHz = Math.round(clockMHz * 1000);
  const { cpu, displayProcessor } = profile;
  return {
    ...profile,
    cpu: { ...cpu, clockKHz },
    ...(displayProcessor && { displayProcessor: { ...displayProcessor, clockKHz } }),
  };
}
