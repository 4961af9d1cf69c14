import type { VectorReadout } from "../../../src/displays/vector/vector-inspector.ts";
import type { Readout } from "../../worker/protocol.ts";
import { blurAdvice, timesASecond } from "../refresh.ts";

const ACTIVITIES: Record<VectorReadout["activity"], string> = {
  vector: "The beam is on, and runs straight to the end of a line.",
  text: "The beam is on, and draws a stroke of a letter.",
  point: "The beam is on, and rests on a point.",
  move: "The beam is off, and settles at the start of the next stroke.",
  switch: "The beam is off while the anode swings to the voltage of another colour.",
  erase: "The whole mesh is being erased: a flash, and then a wait.",
  idle: "The beam is off, and waits for the display processor's next stroke.",
};

export function narrate(readout: Readout<VectorReadout>, isBlur: boolean): string {
  const { profile, lastFrame } = readout;
  const { activity } = readout.display;
  if (profile.tube?.storage) {
    if (activity === "idle" && !lastFrame?.storage?.strokes)
      return "The writing beam is off. The flood gun keeps the stored picture lit.";
    return isBlur && activity !== "erase"
      ? "The beam writes each stroke once, as charge on the mesh."
      : ACTIVITIES[activity];
  }
  const strokes = (lastFrame?.vector?.strokes ?? 0).toLocaleString("en");
  return isBlur
    ? `The beam redraws ${strokes} strokes ${timesASecond(readout)}. ${blurAdvice(readout)}`
    : ACTIVITIES[activity];
}
