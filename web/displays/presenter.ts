/** How the page presents a kind of display. Each kind has a folder beside this file, and no panel asks which it is. */
import type { ComponentChildren } from "preact";
import type { Lens, View } from "../../devices/camera/optics.ts";
import type { BeamUnit, OwnInstrument } from "../../src/displays/inspector.ts";
import type { DisplayReadout } from "../../src/displays/kinds.ts";
import type { Size } from "../../src/video/grid.ts";
import type { DiagramSoFar, Wire } from "../instruments/diagram-parts.ts";
import type { Instrument } from "../instruments/names.ts";
import type { Readout, Spot } from "../worker/protocol.ts";
import { RASTER } from "./raster/presenter.ts";
import { VECTOR } from "./vector/presenter.ts";

export interface OverlayProps<Display extends DisplayReadout = DisplayReadout> {
  readonly readout: Readout<Display>;
  readonly view: View;
  readonly lens: Lens;
  readonly strokes?: Int16Array;
  readonly showsPaths: boolean;
  readonly showsBeam: boolean;
  readonly showsGhost: boolean;
  /** The beam is slow, and is being followed. */
  readonly follows: boolean;
}

export interface CloseUp {
  readonly zoom: number;
  /** Otherwise the beam crosses the view too fast, and is followed only downwards. */
  readonly followsAcross: boolean;
  /** It is the scan lines that are to be seen, and not the dots of a mask. */
  readonly showsLines?: boolean;
  /** How many widths of the picture a raster's beam paints in a second of the host's. */
  readonly widthsASecond?: number;
}

/** A move that the beam is making in the dark. */
export interface Flight {
  readonly name: string;
  /** The corners of its way so far, in the picture. */
  readonly turns: readonly (readonly [u: number, v: number])[];
}

export interface Presenter<Display extends DisplayReadout = DisplayReadout> {
  /** Fetches each instrument that its traits name. */
  readonly instruments: Partial<Record<OwnInstrument, () => Promise<Instrument>>>;
  /** Whether the beam's place is reported with the tube's deflection gain in it already. */
  readonly beamHasGain: boolean;

  /** What the Beam panel lists, by name. */
  registers(readout: Readout<Display>): Record<string, number>;
  /** One sentence on what the beam is doing. `isBlur` says that no one instant matters at this speed. */
  narrate(readout: Readout<Display>, isBlur: boolean): string;
  /** What went into the last frame, as a number and a plural noun. */
  frameWork(readout: Readout<Display>): [count: number, things: string];
  /** The oscilloscope's spans that are much shorter than a frame, by name. */
  shortSpansNs(readout: Readout<Display>): Record<string, number>;
  /** The block diagram from the drawing processor on. */
  wires(readout: Readout<Display>, soFar: DiagramSoFar): Wire[];

  /** Between pixels of the mode and places in the picture, from 0 to 1 each way from the top left. */
  pixelAt(size: Size, u: number, v: number): [x: number, y: number];
  placeOf(size: Size, spot: Spot): [u: number, v: number];

  /** The beam's marker: which kind of move it is on, and how much of the picture's height it should cover at least. */
  marker(readout: Readout<Display>): { move: "active" | "horizontal" | "vertical"; height: number };
  /** SVG for the paths that the beam takes in the dark. */
  Paths(props: OverlayProps<Display>): ComponentChildren;

  /** How close the view comes to the beam at a speed, in emulated seconds to one of the host's. */
  closeUp(readout: Readout<Display>, speed: number): CloseUp;
  /** Undefined while the beam is drawing, and for a move too quick to watch. */
  flight(readout: Readout<Display>): Flight | undefined;
  /** SVG for the scales along the edges of a close-up. */
  Rulers?(props: OverlayProps<Display>): ComponentChildren;
  /** Where the beam's orders are coming from. */
  Feed(props: { readout: Readout<Display> }): ComponentChildren;
  /** The step that ends a long wait in the dark, if the beam is in one. */
  longWait(readout: Readout<Display>): BeamUnit | undefined;
  /** A time at which the beam is well into its picture, as it is again whole frames later. */
  sightNs(readout: Readout<Display>): number;
}

const PRESENTERS: { [Display in DisplayReadout as Display["kind"]]: Presenter<Display> } = {
  raster: RASTER,
  vector: VECTOR,
};

export function presenterOf({ display }: Readout): Presenter {
  return PRESENTERS[display.kind];
}
