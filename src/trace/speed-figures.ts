/**
 * The figures of a trace that move when the firmware, or the code that the compiler makes, gets faster or
 * slower. All others are the hardware's, and are the same in every release.
 */
import { type Difference, nameOfField } from "./compare.ts";
import type { FrameRecord } from "./format.ts";

const under = (section: string, ...figures: string[]) => figures.map((figure) => `${section}.${figure}`);
const ofBothProcessors = (...figures: string[]) => [
  ...under("cpu", ...figures),
  ...under("displayProcessor", ...figures),
];

/** How long work took, and where the beam was meanwhile. */
const TIMING = [
  ...ofBothProcessors("instructions", "stallCycles", "idleCycles"),
  ...under("frameBuffer", "activeScanWrites", "tearLines"),
  "vector.idleNs",
  "interrupts",
  ...under("registerWrites.first", "x", "y"),
  "events.timeNs",
];

/** What had been drawn by the end of the frame. Another picture changes these too. */
const PROGRESS = [
  ...under("frameBuffer", "writes", "crc32"),
  ...under("vector", "strokes", "drawNs", "moveNs", "switches", "switchNs"),
  ...under("storage", "strokes", "erases"),
  "registerWrites",
  "events",
];

/** A refreshed vector frame lasts as long as the firmware takes over its pass, and these follow from that. */
const PASS_LENGTH = ["startNs", "durationNs", "vector.strokes"];
const FOLLOWS_PASS = ["startNs", "durationNs", "refreshHz", "flicker", ...ofBothProcessors("cycles")];

export interface SpeedFigure {
  /** As `ignore` takes it. */
  readonly name: string;
  readonly kind: "timing" | "progress";
}

/** Undefined if speed cannot explain `difference`, which is one of all those in a frame. */
export function speedFigureOf(
  { field }: Difference,
  inFrame: readonly Difference[],
  record: FrameRecord,
): SpeedFigure | undefined {
  const path = nameOfField(field);
  const among = (names: readonly string[]) =>
    names.find((name) => path === name || path.startsWith(`${name}.`));
  const timing = among(TIMING);
  if (timing) return { name: timing, kind: "timing" };
  const progress = among(PROGRESS);
  if (progress) return { name: progress, kind: "progress" };
  const following = record.vector && among(FOLLOWS_PASS);
  const passMoved = following && inFrame.some((other) => PASS_LENGTH.includes(other.field));
  return passMoved ? { name: following, kind: "timing" } : undefined;
}
