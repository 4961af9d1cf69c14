/** From a signal's measured figures to what a monitor sets its sweeps by. */
import { FACE_ASPECT } from "../../devices/camera/optics.ts";
import type { RasterFormat } from "../../devices/signals.ts";
import type { SignalFigures } from "./figures.ts";

/** No signal shows `linesPerRow`, which is 2 in a mode that is scanned double. It only sets the picture's shape. */
export function formatOf(
  { dotNs, horizontal, vertical }: SignalFigures,
  fields: number,
  linesPerRow?: number,
): RasterFormat {
  const lineNs = horizontal.total * dotNs;
  const horizontalLeadNs = (horizontal.sync + horizontal.backPorch) * dotNs;
  // The standards give an interlaced frame's odd half line to the front porch of its first field.
  const leadLines = vertical.sync + vertical.backPorch - (vertical.total % fields);
  return {
    columns: horizontal.active,
    rows: vertical.active,
    aspect: aspectOf(horizontal.active, vertical.active, linesPerRow),
    ...{ fields, dotNs, lineNs, horizontalLeadNs },
    fieldNs: (vertical.total * lineNs) / fields,
    verticalLeadNs: (leadLines * lineNs) / fields + horizontalLeadNs,
  };
}

/**
 * A monitor sees lines, not rows. A dot may be as wide as a line is high, as in 640 × 240 doubled, or as wide as
 * several, as in 320 × 240 doubled. The shape that fits the face best is the one that is meant.
 */
function aspectOf(columns: number, lines: number, linesPerRow: number | undefined): number {
  const misfit = (aspect: number) => Math.abs(Math.log(aspect / FACE_ASPECT));
  const widest = linesPerRow ?? Math.ceil((FACE_ASPECT * lines) / Math.max(1, columns));
  return Array.from({ length: Math.max(1, widest) }, (_, i) => i + 1)
    .filter((dotWidth) => linesPerRow === undefined || linesPerRow % dotWidth === 0)
    .map((dotWidth) => (columns * dotWidth) / lines)
    .reduce((best, aspect) => (misfit(aspect) < misfit(best) ? aspect : best));
}
