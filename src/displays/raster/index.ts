/** The raster kind of display: a frame buffer that a video controller scans. */
import type { Setup } from "../../setup/setup.ts";
import type { DisplayListener, Neighbours } from "../display.ts";
import type { DisplayTraits } from "../inspector.ts";
import { RasterDisplay } from "./raster-display.ts";
import { RasterInspector } from "./raster-inspector.ts";

const traits: DisplayTraits = {
  mark: "pixel",
  steps: ["dot", "line", "field", "frame"],
  signals: ["hsync", "vsync", "blank", "field"],
  modestSignals: ["y"],
  instruments: ["frame buffer", "frame map"],
};

export const RASTER = {
  section: "frameBuffer",
  traits,
  build(setup: Setup, { cpu }: Neighbours, listener: DisplayListener) {
    const display = new RasterDisplay(setup, cpu, listener);
    return { display, inspector: new RasterInspector(display) };
  },
} as const;
