/** One sentence on what the beam is doing. */
import { formatDuration } from "../../src/input/duration.ts";
import type { RasterReadout, Readout, VectorReadout } from "../worker/protocol.ts";

const ACTIVITIES: Record<VectorReadout["activity"], string> = {
  vector: "The beam is on, and runs straight to the end of a line.",
  text: "The beam is on, and draws a stroke of a letter.",
  point: "The beam is on, and rests on a point.",
  move: "The beam is off, and settles at the start of the next stroke.",
  switch: "The beam is off while the anode swings to the voltage of another colour.",
  erase: "The whole mesh is being erased: a flash, and then a wait.",
  idle: "The beam is off, and waits for the display processor's next stroke.",
};

/** `isBlur` says that the machine runs too fast for any one instant to matter. */
export function narrate(readout: Readout, isBlur: boolean): string {
  const { raster, vector, profile, lastFrame, tempo } = readout;
  const rate = Number((1e9 / tempo.frameNs).toPrecision(4));
  const flickers = lastFrame?.flicker.belowFusion ? " The eye would see it flicker." : undefined;
  if (profile.panel?.kind === "lcd")
    return `There is no beam. Each row is set ${rate} times a second, and holds its light.`;
  if (profile.panel)
    return `There is no beam. Each cell flashes in up to ${profile.panel.subfields} sub-fields to make its grey.`;

  if (raster) {
    const passes = raster.format.fields === 2 ? ", in two passes," : "";
    return isBlur
      ? `The beam paints ${raster.format.rows} lines${passes} ${rate} times a second.${flickers ?? " Slow it down to see it."}`
      : narrateRaster(raster);
  }
  const activity = vector?.activity ?? "idle";
  if (profile.tube?.storage) {
    if (activity === "idle" && !lastFrame?.storage?.strokes)
      return "The writing beam is off. The flood gun keeps the stored picture lit.";
    return isBlur && activity !== "erase"
      ? "The beam writes each stroke once, as charge on the mesh."
      : ACTIVITIES[activity];
  }
  const strokes = (lastFrame?.vector?.strokes ?? 0).toLocaleString("en");
  return isBlur
    ? `The beam redraws ${strokes} strokes ${rate} times a second.${flickers ?? " Slow it down to see it."}`
    : ACTIVITIES[activity];
}

function narrateRaster({ x, y, hBlank, vBlank, timing, format }: RasterReadout): string {
  if (vBlank) {
    return y < timing.vSyncStart
      ? "The last line is done. The beam is off, and waits for vertical sync."
      : `Vertical retrace: the beam is off, and climbs back to the top in ${formatDuration(format.verticalLeadNs, 2)}.`;
  }
  if (hBlank) {
    return x < timing.hSyncStart
      ? `Line ${y} is done. The beam is off, and waits for horizontal sync.`
      : `Horizontal retrace: the beam is off, and flies back to the left in ${formatDuration(format.horizontalLeadNs, 2)}.`;
  }
  return `The beam is painting pixel ${x} of line ${y}, just fetched from the frame buffer.`;
}
