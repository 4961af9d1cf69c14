import { VECTOR_GRID } from "../../../devices/signals.ts";
import type { VectorReadout } from "../../../src/displays/vector/vector-inspector.ts";
import { gridToPixel, pixelToGrid } from "../../../src/video/grid.ts";
import type { Presenter } from "../presenter.ts";
import { Feed } from "./feed.tsx";
import { closeUp, flight, sightNs } from "./following.ts";
import { narrate } from "./narration.ts";
import { Paths } from "./paths.tsx";
import { strokesIn, wires } from "./wires.ts";

export const VECTOR: Presenter<VectorReadout> = {
  instruments: {},
  beamHasGain: true,
  narrate,
  wires,
  Paths,
  Feed,
  closeUp,
  flight,
  sightNs,

  registers({ display, beam, frame }) {
    const { u = 0, v = 1 } = beam ?? {};
    const [x, y] = [u * VECTOR_GRID.width, (1 - v) * VECTOR_GRID.height].map(Math.floor);
    return { X: x, Y: y, Stroke: display.strokes, Frame: frame };
  },
  frameWork: ({ lastFrame }) => [strokesIn(lastFrame), "strokes"],
  shortSpansNs: () => ({ "200 µs": 2e5, "2 ms": 2e6 }),

  pixelAt: (size, u, v) => gridToPixel(u * VECTOR_GRID.width, (1 - v) * VECTOR_GRID.height, size),
  placeOf(size, spot) {
    const [x, y] = pixelToGrid(spot.x, spot.y, size);
    return [x / VECTOR_GRID.width, 1 - y / VECTOR_GRID.height];
  },

  longWait: ({ listing }) => (listing?.length ? undefined : "stroke"),
  marker: ({ display }) => ({ move: display.activity === "move" ? "horizontal" : "active", height: 0 }),
};
