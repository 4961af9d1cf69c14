/** Chosen instants of the beam's work, and the way to put the page at one. */
import { readFileSync } from "node:fs";
import { formatDuration } from "../../src/input/duration.ts";
import { type ProgramBundle, singleFile } from "../../src/program/bundle.ts";
import { toFragment } from "../../web/storage/link.ts";
import type { LabPage } from "./browser.ts";

export const SUNDOWN = singleFile("sundown.c", readFileSync("firmware/examples/sundown.c", "utf8"));

/** Of 640 × 480 at 60 Hz, by VESA's figures. */
export const VGA_DOT_NS = 1e9 / 25.175e6;

/** Half way through a dot of that mode. */
export function vgaTimeNs(frame: number, x: number, y: number): number {
  return Math.round((800 * (525 * frame + y) + x + 0.5) * VGA_DOT_NS);
}

export interface Instant {
  readonly program: ProgramBundle;
  readonly machine: string;
  readonly timeNs: number;
  readonly exposureNs: number;
  /** Of the slider, from 0 to 100. */
  readonly speed: number;
}

/** By a link, so the page is paused there. It is known to have arrived by its exposure, which must be a new one. */
export async function goTo(
  lab: LabPage,
  { program, machine, timeNs, exposureNs, speed }: Instant,
): Promise<void> {
  await lab.setSpeed(speed);
  const fragment = toFragment({ program, machine, moment: { timeNs, exposureNs, inputs: [] } });
  await lab.page.evaluate((hash) => Object.assign(location, { hash }) && undefined, fragment);
  await lab.page.getByText(`exposure ${formatDuration(exposureNs, 3)}`).waitFor();
  await lab.settle();
}
