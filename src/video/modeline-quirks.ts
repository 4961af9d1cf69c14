/** Two tools print interlaced modelines with counts that are a field's, where a modeline has a frame's. */
import { frameRateHz, type Timing } from "./timing.ts";

/** The lines in one field of the interlaced television standards. */
const FIELD_HEIGHTS = [240, 288, 540];
/** edid-decode rounds the rate in a name to two decimals. */
const RATE_TOLERANCE_HZ = 0.011;

/** Each tool is known by how it names a mode. Any other timing comes back as it is. */
export function mendPerFieldCounts(name: string, timing: Timing, warn: (message: string) => void): Timing {
  const mended = timing.interlaced && (fromEdidDecode(name, timing) ?? fromParseEdid(name, timing));
  if (!mended) return timing;
  const { vActive, vSyncStart, vSyncEnd, vTotal } = mended;
  warn(
    `these vertical counts are one field's, so they are read as ${vActive} ${vSyncStart} ${vSyncEnd} ${vTotal}`,
  );
  return mended;
}

/** That of March 2022 adds one field's blanking to the frame's height. The field rate in its name gives that away. */
function fromEdidDecode(name: string, timing: Timing): Timing | undefined {
  const namedHz = Number(/^\d+x\d+_(\d+\.\d\d)i$/.exec(name)?.[1]);
  const { vActive, vTotal } = timing;
  // It has rounded the field's half line up, if there is one.
  return [vActive + 2 * (vTotal - vActive) - 1, vActive + 2 * (vTotal - vActive)]
    .map((frameTotal) => withBlankingDoubled(timing, vActive, frameTotal))
    .find((frame) => Math.abs(2 * frameRateHz(frame) - namedHz) < RATE_TOLERANCE_HZ);
}

/** It copies a detailed timing's counts, which are all per field. */
function fromParseEdid(name: string, timing: Timing): Timing | undefined {
  const { vActive, vTotal } = timing;
  const isField = /^Mode \d+$/.test(name) && FIELD_HEIGHTS.includes(vActive);
  return isField ? withBlankingDoubled(timing, 2 * vActive, 2 * vTotal + 1) : undefined;
}

function withBlankingDoubled(field: Timing, vActive: number, vTotal: number): Timing {
  const inFrame = (line: number) => vActive + 2 * (line - field.vActive);
  return {
    ...field,
    vActive,
    vSyncStart: inFrame(field.vSyncStart),
    vSyncEnd: inFrame(field.vSyncEnd),
    vTotal,
  };
}
