/** How a raster's beam is followed: how close the view comes, and the way that the beam has flown in the dark. */
import { columnAt, rowAt } from "../../../devices/tube/deflection.ts";
import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import type { Readout } from "../../worker/protocol.ts";
import type { CloseUp, Flight } from "../presenter.ts";

/** The view is as wide as the beam goes in this time, and then so many dots more. */
const SECONDS_ACROSS = 0.62;
const FEWEST_DOTS = 20;
const MOST_ZOOM = 30;
/** To show two fields meshing, it is as high as the beam descends in this time, but at least so many rows. */
const SECONDS_DOWN = 3;
const FEWEST_ROWS = 64;
/** The view still rides along a line at up to this many times the zoom that it could do so in comfort. */
const MOST_STRAIN = 2.5;
/** A retrace that passes in fewer pictures than this would only blink. */
const FEWEST_PICTURES = 4;
/** A little right of the middle, and a little above it. */
const SIGHT = { u: 0.66, v: 0.36 };

export function closeUp({ display: { format } }: Readout<RasterReadout>, speed: number): CloseUp {
  const dotsASecond = (speed * 1e9) / format.dotNs;
  const riding = Math.min(MOST_ZOOM, format.columns / (FEWEST_DOTS + SECONDS_ACROSS * dotsASecond));
  const rowsASecond = (speed * 1e9 * format.fields) / format.lineNs;
  const meshing = format.fields > 1 ? format.rows / Math.max(FEWEST_ROWS, SECONDS_DOWN * rowsASecond) : 1;
  return {
    zoom: Math.max(riding, meshing),
    followsAcross: meshing <= 1 || meshing < MOST_STRAIN * riding,
    showsLines: meshing > Math.max(1, riding),
    widthsASecond: dotsASecond / format.columns,
  };
}

export function flight({ display, beam, exposureNs }: Readout<RasterReadout>): Flight | undefined {
  const { x, y, hBlank, vBlank, timing, format } = display;
  if (!beam) return undefined;
  const rightEnd = columnAt(format, format.lineNs) / format.columns;
  const isFlyingLeft = hBlank && x >= timing.hSyncStart;
  const flown = 1 - beam.u / rightEnd;
  const lasts = (durationNs: number) => durationNs > FEWEST_PICTURES * exposureNs;
  const turns: [u: number, v: number][] = [[beam.u, beam.v]];

  if (vBlank && y >= timing.vSyncStart && lasts(format.verticalLeadNs)) {
    // The horizontal sweep goes on during the vertical retrace, which is why that zigzags. It is traced back from here.
    const bottom = (rowAt(format, format.fieldNs) - format.fields + 0.5) / format.rows;
    const legsNs = [format.horizontalLeadNs, format.lineNs - format.horizontalLeadNs];
    for (let leg = isFlyingLeft ? 0 : 1, [u, v] = turns[0]; v < bottom; leg = 1 - leg) {
      const startU = leg === 0 ? rightEnd : 0;
      const fall = (bottom * legsNs[leg] * Math.abs(u - startU)) / rightEnd / format.verticalLeadNs;
      const part = Math.min(1, (bottom - v) / fall);
      [u, v] = [u + part * (startU - u), part < 1 ? bottom : v + fall];
      turns.push([u, v]);
    }
    return { name: "vertical retrace", turns };
  }
  if (!isFlyingLeft || !lasts(format.horizontalLeadNs)) return undefined;
  turns.push([rightEnd, beam.v - (flown * format.fields) / format.rows]);
  return { name: "horizontal retrace", turns };
}

export function sightNs({ display: { format }, lastFrame }: Readout<RasterReadout>): number {
  const frameStartNs = lastFrame ? lastFrame.startNs + lastFrame.durationNs : 0;
  const line = Math.round((SIGHT.v * format.rows) / format.fields);
  return frameStartNs + line * format.lineNs + SIGHT.u * format.columns * format.dotNs;
}
