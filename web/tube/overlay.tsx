/** Markers over the glass, apart from the phosphor: the beam's place, and the paths that it takes in the dark. */
import { useMemo } from "preact/hooks";
import { FACE_ASPECT, toFace, type View } from "../../devices/camera/optics.ts";
import { type RasterFormat, VECTOR_GRID } from "../../devices/signals.ts";
import { type BeamPosition, deflect } from "../../devices/tube/deflection.ts";
import { deflectionGain } from "../../devices/tube/gun.ts";
import type { Readout } from "../worker/protocol.ts";

const HEIGHT = 300;
const WIDTH = HEIGHT * FACE_ASPECT;
/** More horizontal retraces than this would hide the picture, so only every so many are drawn. */
const MOST_RETRACES = 24;
const SAMPLES_A_LINE = 40;

interface Props {
  readonly readout: Readout;
  readonly view: View;
  readonly strokes?: Int16Array;
  readonly showsPaths: boolean;
  readonly showsBeam: boolean;
  readonly showsGhost: boolean;
}

export function Overlay({ readout, view, strokes, showsPaths, showsBeam, showsGhost }: Props) {
  const { raster, beam, profile } = readout;
  const gain = profile.tube ? deflectionGain(profile.tube) : 1;
  const geometry = JSON.stringify([raster?.format, view, gain]);
  const retraces = useMemo(
    () => (raster && showsPaths ? retracePaths(raster.format, view) : undefined),
    [geometry, showsPaths],
  );
  const wantsStrokes = !raster && (showsPaths || showsGhost);
  const vectors = useMemo(
    () => (strokes && wantsStrokes ? strokePaths(strokes, gain, view) : undefined),
    [geometry, strokes, wantsStrokes],
  );
  if (!beam) return null;

  const [x, y] = toFace(beam.u, beam.v, view);
  const isDark = Math.max(...beam.currents) < 0.01;
  const kind = raster?.vBlank
    ? "vertical"
    : raster?.hBlank || readout.vector?.activity === "move"
      ? "horizontal"
      : "active";
  const radius = Math.max(4, (0.6 * HEIGHT) / (raster?.format.rows ?? HEIGHT));
  return (
    <svg class="overlay" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      {retraces && <path class="retrace horizontal" d={retraces.horizontal} />}
      {retraces && (
        <path
          class="retrace vertical"
          d={raster?.vBlank && showsBeam ? retraces.zigzag : retraces.diagonal}
        />
      )}
      {vectors && showsGhost && <path class="ghost" d={vectors.lit} />}
      {vectors && showsPaths && <path class="retrace horizontal" d={vectors.dark} />}
      {showsBeam && (showsPaths || isDark) && (
        <circle
          class={`beam ${kind}`}
          cx={Math.min(WIDTH - 2, x * WIDTH)}
          cy={Math.min(HEIGHT - 2, y * HEIGHT)}
          r={radius}
        />
      )}
    </svg>
  );
}

/** In several pieces, since the glass bends it. */
function curve(pieces: number, view: View, placeAt: (part: number) => [u: number, v: number]): string {
  const points = Array.from({ length: pieces + 1 }, (_, i) => toFace(...placeAt(i / pieces), view));
  return `M${points.map(([x, y]) => `${(x * WIDTH).toFixed(1)} ${(y * HEIGHT).toFixed(1)}`).join("L")}`;
}

function strokePaths(strokes: Int16Array, gain: number, view: View) {
  const line = (from: number, to: number) => {
    const [x, y] = strokes.subarray(from);
    const [dx, dy] = [strokes[to] - x, strokes[to + 1] - y];
    return curve(1 + Math.floor(Math.hypot(dx, dy) / 500), view, (part) => [
      0.5 + gain * ((x + part * dx) / VECTOR_GRID.width - 0.5),
      0.5 - gain * ((y + part * dy) / VECTOR_GRID.height - 0.5),
    ]);
  };
  const paths = { lit: "", dark: "" };
  for (let at = 0; at < strokes.length; at += 4) {
    paths.lit += line(at, at + 2);
    const before = (at || strokes.length) - 2;
    if (strokes[before] !== strokes[at] || strokes[before + 1] !== strokes[at + 1])
      paths.dark += line(before, at);
  }
  return paths;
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
