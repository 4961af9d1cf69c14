import { useMemo } from "preact/hooks";
import { smoothstep, type View } from "../../../devices/camera/optics.ts";
import type { RasterFormat } from "../../../devices/signals.ts";
import { deflect } from "../../../devices/tube/deflection.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import { curve } from "../../tube/glass-paths.ts";
import type { OverlayProps } from "../presenter.ts";

/** More horizontal retraces than this would hide the picture, so only every so many are drawn. */
const MOST_RETRACES = 24;
const TRACK_OPACITY = 0.45;
/** The track fades out between these zooms, as the rulers take over. */
const TRACK_ZOOMS = [2, 4];
/** In an exposure of more than this part of a line, the beam's place along it cannot be followed by eye. */
const LONGEST_TRACKED = 0.15;

export function Paths(props: OverlayProps<RasterReadout>) {
  return (
    <>
      {props.follows && <Track {...props} />}
      {props.showsPaths && <Retraces {...props} />}
    </>
  );
}

/** The line being swept. Most pictures are mostly black, and there the light cannot show that anything moves. */
function Track({ readout: { display, beam, exposureNs }, view, lens }: OverlayProps<RasterReadout>) {
  const opacity = TRACK_OPACITY * smoothstep(TRACK_ZOOMS[1], TRACK_ZOOMS[0], lens.zoom);
  if (!beam || display.vBlank || opacity === 0) return null;
  const isTooQuick = exposureNs > LONGEST_TRACKED * display.format.lineNs;
  if (display.hBlank && !isTooQuick) return null;
  const swept = isTooQuick ? 1 : beam.u;
  return <path class="track" opacity={opacity} d={curve(12, view, (part) => [part * swept, beam.v])} />;
}

function Retraces({ readout, view }: OverlayProps<RasterReadout>) {
  const { format } = readout.display;
  const horizontal = useMemo(() => horizontalRetraces(format, view), [JSON.stringify([format, view])]);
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
