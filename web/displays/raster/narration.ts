import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import { formatDuration } from "../../../src/input/duration.ts";
import type { Readout } from "../../worker/protocol.ts";
import { blurAdvice, timesASecond } from "../refresh.ts";

export function narrate(readout: Readout<RasterReadout>, isBlur: boolean): string {
  const { panel } = readout.profile;
  if (panel?.kind === "lcd")
    return `There is no beam. Each row is set ${timesASecond(readout)}, and holds its light.`;
  if (panel)
    return `There is no beam. Each cell flashes in up to ${panel.subfields} sub-fields to make its grey.`;
  if (!isBlur) return narrateInstant(readout.display);
  const { rows, fields } = readout.display.format;
  const passes = fields === 2 ? ", in two passes," : "";
  return `The beam paints ${rows} lines${passes} ${timesASecond(readout)}. ${blurAdvice(readout)}`;
}

function narrateInstant({ x, y, hBlank, vBlank, timing, format, isDump }: RasterReadout): string {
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
  return `The beam is painting pixel ${x} of line ${y}, ${isDump ? "as the dump has it" : "just fetched from the frame buffer"}.`;
}
