/** The numbers of a modeline. Vertical counts are per frame, before `scanRepeat` multiplies them. */
export interface Timing {
  readonly pixelClockKHz: number;
  readonly hActive: number;
  readonly hSyncStart: number;
  readonly hSyncEnd: number;
  readonly hTotal: number;
  readonly vActive: number;
  readonly vSyncStart: number;
  readonly vSyncEnd: number;
  readonly vTotal: number;
  readonly hSyncPositive: boolean;
  readonly vSyncPositive: boolean;
  readonly interlaced: boolean;
  /** How many lines show each row: 2 for DoubleScan. */
  readonly scanRepeat: number;
}

export interface Mode {
  readonly name: string;
  /** The standard's own number for it, such as dmt-0x04. */
  readonly id?: string;
  readonly timing: Timing;
}

export const MAX_WIDTH = 4096;
export const MAX_HEIGHT = 2400;
const MAX_TOTAL = 8192;
const MAX_CLOCK_KHZ = 1_000_000;
const MAX_LINE_KHZ = 1000;
export const MAX_FRAME_HZ = 1000;
const MAX_SCAN_REPEAT = 32;

export type TimingNumber = { [Key in keyof Timing]: Timing[Key] extends number ? Key : never }[keyof Timing];

/** The first number that keeps a timing from running, and why. */
export function findTimingFault(timing: Timing): { field: TimingNumber; reason: string } | undefined {
  const { hActive, hSyncStart, hSyncEnd, hTotal, vActive, vSyncStart, vSyncEnd } = timing;
  const fields = fieldCount(timing);
  const repeat = timing.scanRepeat;
  const rules: [field: TimingNumber, name: string, least: number, most: number][] = [
    ["pixelClockKHz", "the dot clock, in kHz,", 1, MAX_CLOCK_KHZ],
    ["scanRepeat", "the scan repeat", 1, MAX_SCAN_REPEAT],
    ["hActive", "the width", 1, MAX_WIDTH],
    ["hSyncStart", "the start of horizontal sync", hActive, MAX_TOTAL - 1],
    ["hSyncEnd", "the end of horizontal sync", hSyncStart + 1, MAX_TOTAL],
    ["hTotal", "the horizontal total", hSyncEnd, MAX_TOTAL],
    ["vActive", "the height", fields, Math.floor(MAX_HEIGHT / repeat)],
    ["vSyncStart", "the start of vertical sync", vActive, MAX_TOTAL - 1],
    ["vSyncEnd", "the end of vertical sync", vSyncStart + 1, MAX_TOTAL],
    ["vTotal", "the vertical total", Math.max(vSyncEnd, vActive + fields), MAX_TOTAL],
  ];
  for (const [field, name, least, most] of rules) {
    const value = timing[field];
    if (value < least || value > most) {
      return { field, reason: `${name} is ${value}, but must be from ${least} to ${most}` };
    }
  }
  if (timing.pixelClockKHz / hTotal > MAX_LINE_KHZ || frameRateHz(timing) > MAX_FRAME_HZ) {
    const limits = `${MAX_FRAME_HZ} frames and ${MAX_LINE_KHZ},000 lines a second`;
    return {
      field: "pixelClockKHz",
      reason: `the dot clock is too fast for these totals: the limits are ${limits}`,
    };
  }
  return undefined;
}

export function fieldCount(timing: Timing): 1 | 2 {
  return timing.interlaced ? 2 : 1;
}

export function linesPerFrame(timing: Timing): number {
  return timing.vTotal * timing.scanRepeat;
}

export function frameRateHz(timing: Timing): number {
  return (timing.pixelClockKHz * 1000) / (timing.hTotal * linesPerFrame(timing));
}

/** Each field is a whole number of lines and a half, which is what offsets one from the other. */
export function hasHalfLine(timing: Timing): boolean {
  return timing.interlaced && linesPerFrame(timing) % 2 === 1;
}

/**
 * The line at whose horizontal sync (the one that leads into it) vertical sync begins. With a half line,
 * the standards give it to the first field's front porch.
 */
export function vSyncLine(timing: Timing): number {
  return timing.vSyncStart * timing.scanRepeat + (hasHalfLine(timing) ? 1 : 0);
}

/** The same picture with interlace on or off. The field rate stays, so the dot clock halves or doubles. */
export function withInterlace(timing: Timing, interlaced: boolean): Timing {
  if (interlaced === timing.interlaced) return timing;
  return interlaced
    ? {
        ...timing,
        interlaced,
        vTotal: timing.vTotal | 1,
        pixelClockKHz: Math.round(timing.pixelClockKHz / 2),
      }
    : { ...timing, interlaced, pixelClockKHz: timing.pixelClockKHz * 2 };
}
