import type { Pace, Tempo } from "./protocol.ts";

/** The limit of WCAG 2.3.1. */
export const MOST_FLASHES_A_SECOND = 3;
/** Fields no longer than this are near enough the host's own rate to strobe against it. */
const BEATS_WITH_HOST_NS = 22e6;

/** Frames are whole nanoseconds long and their length can drift, so an exposure of one may fall a little short. */
const NEARLY_ALL = 0.99;

/** Whether an exposure takes in a whole frame or field of `periodNs`, and so shows the whole picture. */
export function spansWhole(exposureNs: number, periodNs: number): boolean {
  return exposureNs > NEARLY_ALL * periodNs;
}

function finestNs({ units }: Tempo): number {
  return units[units.length - 1][1];
}

/** Emulated seconds to one of the host's. */
export function speedAt(position: number, tempo: Tempo): number {
  return (finestNs(tempo) / 1e9) ** (1 - position);
}

/** The inverse of `speedAt`, within the slider's range. */
export function positionAt(speed: number, tempo: Tempo): number {
  const position = 1 - Math.log(Math.max(0, speed)) / Math.log(finestNs(tempo) / 1e9);
  return Math.min(1, Math.max(0, position));
}

/** On the way to a moment, the speed is always such that the rest of the way would take this long. */
export const APPROACH_S = 0.36;

export function paceAt(pace: Pace, timeNs: number, tempo: Tempo): Pace {
  if (pace.towardsNs === undefined) return pace;
  return { ...pace, position: positionAt((pace.towardsNs - timeNs) / 1e9 / APPROACH_S, tempo) };
}

/** What each picture is exposed for: whole frames, which is steady; whole fields; or just the time that has passed. */
export function exposureRule(
  { position, allowFlicker }: Pace,
  tempo: Tempo,
): "frames" | "fields" | "passing" {
  const fieldsASecond = (speedAt(position, tempo) * 1e9) / tempo.fieldNs;
  if (fieldsASecond <= MOST_FLASHES_A_SECOND) return "passing";
  if (!allowFlicker) return "frames";
  return position === 1 && tempo.fieldNs <= BEATS_WITH_HOST_NS ? "fields" : "passing";
}

/** In the largest unit of which at least one passes in a second. */
export function describeSpeed(position: number, tempo: Tempo): string {
  if (position === 1) return "Real time";
  const passingNs = speedAt(position, tempo) * 1e9 * (1 + 1e-9);
  const [unit, unitNs] = [["frame", tempo.frameNs] as const, ...tempo.units].find(
    ([, ns]) => passingNs >= ns,
  ) ?? ["", 1];
  const count = Number((passingNs / unitNs).toPrecision(2));
  return `${count} ${unit}${count === 1 ? "" : "s"} a second`;
}
