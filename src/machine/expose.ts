import type { Exposure } from "../../devices/tube/exposure.ts";
import { RasterTube } from "../../devices/tube/raster-tube.ts";
import type { Machine } from "./machine.ts";

/**
 * Runs a fresh machine to `endNs`, and returns the light given off from `startNs` on. The tube is
 * connected only as early as its afterglow could matter, so most of a long run costs no light.
 */
export function exposeBetween(
  machine: Machine,
  startNs: number,
  endNs: number,
  longestFrameNs: number,
): Exposure {
  const { memoryNs } = new RasterTube(machine.setup.profile.tube, machine.setup.phosphor);
  const runTo = (timeNs: number) => machine.run({ timeNs: timeNs - machine.timeNs });
  runTo(startNs - memoryNs - longestFrameNs);
  const tube = machine.connectTube();
  runTo(startNs);
  tube.openShutter(machine.timeNs);
  runTo(endNs);
  return tube.closeShutter(machine.timeNs);
}
