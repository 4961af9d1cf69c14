import type { Exposure } from "../../devices/screen.ts";
import { Machine } from "./machine.ts";

/**
 * Runs a fresh machine to `endNs`, and returns the light given off from `startNs` on. The screen is
 * connected only as early as its afterglow could matter, so most of a long run costs no light.
 */
export function exposeBetween(
  machine: Machine,
  startNs: number,
  endNs: number,
  longestFrameNs: number,
): Exposure {
  const { memoryNs } = new Machine(machine.setup, machine.program).connectScreen();
  const runTo = (timeNs: number) => machine.run({ timeNs: Math.max(0, Math.floor(timeNs) - machine.timeNs) });
  // A frame to lock on to, and two for a panel's field store.
  runTo(startNs - memoryNs - 3 * longestFrameNs);
  const screen = machine.connectScreen();
  runTo(startNs);
  screen.openShutter(machine.timeNs);
  runTo(endNs);
  return screen.closeShutter(machine.timeNs);
}
