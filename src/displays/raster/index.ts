/** The raster kind of display: a frame buffer that a video controller scans, or a dump of someone else's. */
import type { Setup } from "../../setup/setup.ts";
import type { DisplayListener, Neighbours } from "../display.ts";
import type { DisplayTraits } from "../inspector.ts";
import { DumpDisplay } from "./dump/dump-display.ts";
import { DumpPage } from "./dump/dump-page.ts";
import { RasterDisplay } from "./raster-display.ts";
import { RasterInspector } from "./raster-inspector.ts";
import { ScannedPage } from "./scanned-page.ts";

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
  build(setup: Setup, { cpu, signal }: Neighbours, listener: DisplayListener) {
    if (signal) {
      const display = new DumpDisplay(setup, signal, listener);
      return { display, inspector: new RasterInspector(display, new DumpPage(display)) };
    }
    const display = new RasterDisplay(setup, cpu, listener);
    return { display, inspector: new RasterInspector(display, new ScannedPage(display)) };
  },
} as const;
