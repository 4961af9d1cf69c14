import { useMemo } from "preact/hooks";
import type { View } from "../../../devices/camera/optics.ts";
import type { RasterFormat } from "../../../devices/signals.ts";
import { type BeamPosition, deflect } from "../../../devices/tube/deflection.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import { curve } from "../../tube/glass-paths.ts";
import type { PathsProps } from "../presenter.ts";

/** More horizontal retraces than this would hide the picture, so only every so many are drawn. */
const MOST_RETRACES = 24;
const SAMPLES_A_LINE = 40;

export function Paths({ readout, view, showsPaths, showsBeam }: PathsProps<RasterReadout>) {
  const { format, vBlank } = readout.display;
  const retraces = useMemo(
    () => (showsPaths ? retracePaths(format, view) : undefined),
    [JSON.stringify([format, view]), showsPaths],
  );
  if (!retraces) return null;
  return (
    <>
      <path class="retrace horizontal" d={retraces.horizontal} />
      <path class="retrace vertical" d={vBlank && showsBeam ? retraces.zigzag : retraces.diagonal} />
    </>
  );
}

function retracePaths(format: RasterFormat, view: View) {
  const { lineNs, horizontalLeadNs, verticalLeadNs } = format;
  const firstSyncNs = verticalLeadNs - horizontalLeadNs;
  const path = (pieces: number, positionAt: (part: number) => BeamPosition) =>
    curve(pieces, view, (part) => {
      const { column, row } = positionAt(part);
      return [column / format.columns, row / format.rows];
    });

  const lines = Math.ceil(format.rows / format.fields);
  let horizontal = "";
  for (let line = 1; line < lines; line += Math.ceil(lines / MOST_RETRACES)) {
    const syncNs = firstSyncNs + line * lineNs;
    horizontal += path(8, (part) =>
      deflect(format, part * horizontalLeadNs, syncNs + part * horizontalLeadNs),
    );
  }

  // The horizontal sweep goes on during the vertical retrace, which is why that zigzags.
  const zigzag = path(Math.min(4000, Math.ceil((SAMPLES_A_LINE * verticalLeadNs) / lineNs)), (part) => {
    const sinceVSyncNs = part * verticalLeadNs;
    return deflect(format, (((sinceVSyncNs - firstSyncNs) % lineNs) + lineNs) % lineNs, sinceVSyncNs);
  });
  // Books draw only where it leads, which is easier to read until the beam is on it.
  const diagonal = curve(8, view, (part) => [1 - part, 1 - part]);
  return { horizontal, zigzag, diagonal };
}
