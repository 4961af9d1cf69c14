import { useMemo } from "preact/hooks";
import type { View } from "../../../devices/camera/optics.ts";
import type { RasterFormat } from "../../../devices/signals.ts";
import { deflect } from "../../../devices/tube/deflection.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import { curve } from "../../tube/glass-paths.ts";
import type { OverlayProps } from "../presenter.ts";

/** More horizontal retraces than this would hide the picture, so only every so many are drawn. */
const MOST_RETRACES = 24;

export function Paths({ readout, view, showsPaths }: OverlayProps<RasterReadout>) {
  const { format } = readout.display;
  const horizontal = useMemo(
    () => (showsPaths ? horizontalRetraces(format, view) : undefined),
    [JSON.stringify([format, view]), showsPaths],
  );
  if (horizontal === undefined) return null;
  // Books draw only where the vertical retrace leads. Its true zigzag is drawn as the beam flies it.
  return (
    <>
      <path class="retrace horizontal" d={horizontal} />
      <path class="retrace vertical" d={curve(8, view, (part) => [1 - part, 1 - part])} />
    </>
  );
}

function horizontalRetraces(format: RasterFormat, view: View): string {
  const { lineNs, horizontalLeadNs, verticalLeadNs } = format;
  const lines = Math.ceil(format.rows / format.fields);
  let path = "";
  for (let line = 1; line < lines; line += Math.ceil(lines / MOST_RETRACES)) {
    const syncNs = verticalLeadNs - horizontalLeadNs + line * lineNs;
    path += curve(8, view, (part) => {
      const { column, row } = deflect(format, part * horizontalLeadNs, syncNs + part * horizontalLeadNs);
      return [column / format.columns, row / format.rows];
    });
  }
  return path;
}
