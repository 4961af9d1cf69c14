/** The vector kind of display: a generator that steers the beam, on a refresh or a storage tube. */
import type { Setup } from "../../setup/setup.ts";
import type { DisplayListener, Neighbours } from "../display.ts";
import type { DisplayTraits } from "../inspector.ts";
import { VectorDisplay } from "./vector-display.ts";
import { VectorInspector } from "./vector-inspector.ts";

const traits: DisplayTraits = {
  mark: "stroke",
  steps: ["microsecond", "stroke", "frame"],
  signals: ["blank"],
  modestSignals: ["all"],
  instruments: [],
};

export const VECTOR = {
  section: "vectorGenerator",
  traits,
  build(setup: Setup, neighbours: Neighbours, listener: DisplayListener) {
    const display = new VectorDisplay(setup, neighbours, listener);
    return { display, inspector: new VectorInspector(display) };
  },
} as const;
