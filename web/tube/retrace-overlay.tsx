/** Markers over the glass, apart from the phosphor: the paths of both retraces, and the beam's place. */
import { useMemo } from "preact/hooks";
import { FACE_ASPECT, toFace } from "../../devices/camera/optics.ts";
import type { RasterFormat } from "../../devices/signals.ts";
import { type BeamPosition, deflect } from "../../devices/tube/deflection.ts";
import type { Readout } from "../worker/protocol.ts";

const HEIGHT = 300;
const WIDTH = HEIGHT * FACE_ASPECT;
/** More horizontal retraces than this would hide the picture, so only every so many are drawn. */
const MOST_RETRACES = 24;
const SAMPLES_A_LINE = 40;

export function RetraceOverlay({
  readout,
  showsPaths,
  showsBeam,
}: {
  readout: Readout;
  showsPaths: boolean;
  showsBeam: boolean;
}) {
  const { format, beam, hBlank, vBlank } = readout;
  const paths = useMemo(() => retracePaths(format), [JSON.stringify(format)]);
  const [x, y] = onScreen({ ...beam, column: Math.floor(beam.column + 1e-3) + 0.5 }, format);
  const isDark = Math.max(...beam.currents) < 0.01;
  const kind = vBlank ? "vertical" : hBlank ? "horizontal" : "active";
  return (
    <svg class="overlay" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      {showsPaths && <path class="retrace horizontal" d={paths.horizontal} />}
      {showsPaths && (
        <path class="retrace vertical" d={vBlank && showsBeam ? paths.zigzag : paths.diagonal} />
      )}
      {showsBeam && (showsPaths || isDark) && (
        <circle
          class={`beam ${kind}`}
          cx={Math.min(WIDTH - 2, x)}
          cy={Math.min(HEIGHT - 2, y)}
          r={Math.max(4, (0.6 * HEIGHT) / format.rows)}
        />
      )}
    </svg>
  );
}

function onScreen({ column, row }: BeamPosition, format: RasterFormat): [x: number, y: number] {
  const [x, y] = toFace(column / format.columns, row / format.rows, format.aspect);
  return [x * WIDTH, y * HEIGHT];
}

function retracePaths(format: RasterFormat) {
  const { lineNs, horizontalLeadNs, verticalLeadNs } = format;
  const firstSyncNs = verticalLeadNs - horizontalLeadNs;
  const path = (samples: number, positionAt: (part: number) => BeamPosition) => {
    const points = Array.from({ length: samples + 1 }, (_, i) => onScreen(positionAt(i / samples), format));
    return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`;
  };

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
  const diagonal = path(8, (part) => ({
    column: format.columns * (1 - part),
    row: format.rows * (1 - part),
  }));
  return { horizontal, zigzag, diagonal };
}
