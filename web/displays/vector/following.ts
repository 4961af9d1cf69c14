/** How a vector tube's beam is followed: how close the view comes, and the dark move that the beam is on. */
import { VECTOR_GRID } from "../../../devices/signals.ts";
import { deflectionGain } from "../../../devices/tube/gun.ts";
import { COLUMNS, placeOf, ROWS } from "../../../devices/tube/stroke-path.ts";
import type { VectorReadout } from "../../../src/displays/vector/vector-inspector.ts";
import type { Readout } from "../../worker/protocol.ts";
import type { CloseUp, Flight } from "../presenter.ts";

/** The view is as wide as the beam draws in this time, and then so many units of the grid more. */
const SECONDS_ACROSS = 1.1;
const FEWEST_UNITS = 700;
/** A move that passes in fewer pictures than this would only blink. */
const FEWEST_PICTURES = 2;

export function closeUp({ profile, listing }: Readout<VectorReadout>, speed: number): CloseUp {
  // A beam with nothing left to draw is not worth a close look.
  if (!listing) return { zoom: 1, followsAcross: true };
  const unitsASecond = (profile.vectorGenerator?.unitsPerUs ?? 0) * speed * 1e6;
  return { zoom: VECTOR_GRID.width / (FEWEST_UNITS + SECONDS_ACROSS * unitsASecond), followsAcross: true };
}

export function flight({
  display: { stroke },
  beam,
  profile,
  exposureNs,
}: Readout<VectorReadout>): Flight | undefined {
  if (stroke?.kind !== "move" || !beam || !profile.tube || stroke.rampNs < FEWEST_PICTURES * exposureNs)
    return undefined;
  const [column, row] = placeOf(stroke, 0, deflectionGain(profile.tube));
  return {
    name: "dark move",
    turns: [
      [beam.u, beam.v],
      [column / COLUMNS, row / ROWS],
    ],
  };
}

/** Half way through the drawing of a pass. */
export function sightNs({ lastFrame }: Readout<VectorReadout>): number {
  if (!lastFrame) return 0;
  return lastFrame.startNs + (lastFrame.durationNs - (lastFrame.vector?.idleNs ?? 0)) / 2;
}
