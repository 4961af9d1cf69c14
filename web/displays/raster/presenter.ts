import type { RasterReadout } from "../../../src/displays/raster/raster-inspector.ts";
import type { Presenter } from "../presenter.ts";
import { Feed } from "./feed.tsx";
import { closeUp, flight, sightNs } from "./following.ts";
import { narrate } from "./narration.ts";
import { Paths } from "./paths.tsx";
import { Rulers } from "./rulers.tsx";
import { wires } from "./wires.ts";

export const RASTER: Presenter<RasterReadout> = {
  instruments: {
    "frame buffer": async () => (await import("./pixels.tsx")).Pixels,
    "frame map": async () => (await import("./frame-map.tsx")).FrameMap,
  },
  beamHasGain: false,
  narrate,
  wires,
  Paths,
  Rulers,
  Feed,
  closeUp,
  flight,
  sightNs,

  registers: ({ display: { x, y, field }, frame }) => ({ X: x, Y: y, Field: field, Frame: frame }),
  frameWork: ({ lastFrame }) => [lastFrame?.raster?.fetches ?? 0, "pixels"],
  shortSpansNs: ({ display: { format } }) => ({ "1 line": format.lineNs, "4 lines": 4 * format.lineNs }),

  pixelAt: ({ width, height }, u, v) => [Math.floor(u * width), Math.floor(v * height)],
  placeOf: ({ width, height }, { x, y }) => [(x + 0.5) / width, (y + 0.5) / height],

  longWait: ({ display, exposureNs }) =>
    display.vBlank && exposureNs < display.format.lineNs / 10 ? "field" : undefined,
  marker: ({ display: { vBlank, hBlank, format } }) => ({
    move: vBlank ? "vertical" : hBlank ? "horizontal" : "active",
    height: 1 / format.rows,
  }),
};
