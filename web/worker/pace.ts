import type { RasterFormat } from "../../devices/signals.ts";
import type { Pace } from "./protocol.ts";

/** The limit of WCAG 2.3.1. */
const MOST_FLASHES_A_SECOND = 3;

/** Emulated seconds to one of the host's. */
export function speedAt(position: number, { dotNs }: RasterFormat): number {
  return (dotNs / 1e9) ** (1 - position);
}

/** Whether to expose whole frames, which gives a steady picture, rather than just the time that has passed. */
export function exposesWholeFrames({ position, allowFlicker }: Pace, format: RasterFormat): boolean {
  const fieldsASecond = (speedAt(position, format) * 1e9) / format.fieldNs;
  return fieldsASecond > MOST_FLASHES_A_SECOND && (position === 1 || !allowFlicker);
}

/** In the largest unit of which at least one passes in a second. */
export function describeSpeed(position: number, format: RasterFormat): string {
  if (position === 1) return "Real time";
  const passingNs = speedAt(position, format) * 1e9;
  const units = { frame: format.fields * format.fieldNs, line: format.lineNs };
  const [unit, unitNs] = Object.entries(units).find(([, ns]) => passingNs >= ns) ?? ["dot", format.dotNs];
  const count = Number((passingNs / unitNs).toPrecision(2));
  return `${count} ${unit}${count === 1 ? "" : "s"} a second`;
}
