/** What every tube and panel gives out. */
import type { Rgb } from "./phosphor/colour.ts";
import type { TubeProfile } from "./profiles/schema.ts";

export interface Screen {
  openShutter(timeNs: number): void;
  /** The light since the shutter opened. Its arrays are the screen's own, good until the machine runs on. */
  closeShutter(timeNs: number): Exposure;
  /** Where the beam is at `timeNs`, which must be the present. A panel has none. */
  beam?(timeNs: number): Beam;
  /** Turns a tube's knobs: its gun and its mask. */
  adjust?(timeNs: number, tube: TubeProfile): void;
  /** Whether the light has been the same at every instant from `sinceNs` to `timeNs`, where that is known. */
  isStill?(sinceNs: number, timeNs: number): boolean;
  /** Of a screen that stores its picture: when that last changed, as of `timeNs`, which must be the present. */
  storedAtNs?(timeNs: number): number;
  /** Starts a new screen at `timeNs` with what `other` has stored, which must not have changed since before then. */
  takeOver?(other: Screen, timeNs: number): void;
  /** How long until nothing of what it was shown is left, to one part in a million. */
  readonly memoryNs: number;
  /** True at first, on a screen that has an afterimage. It costs time, and only short exposures use it. */
  keepsAfterimage?: boolean;
}

export interface Beam {
  /** In the picture, from 0 to 1 each way from the top left. */
  readonly u: number;
  readonly v: number;
  /** The current that reaches each layer; 1 is white. */
  readonly currents: readonly number[];
}

/** The light that left the glass between two instants. */
export interface Exposure {
  readonly durationNs: number;
  /** The grid of each layer's `light`. */
  readonly columns: number;
  readonly rows: number;
  readonly layers: readonly { readonly light: Float32Array; readonly colour: Rgb }[];
  /** The most that a cell of a white picture could give in this time: what a light meter would set. */
  readonly fullWhite: number;
  readonly face: Face;
  /** The beam as the shutter closed, and about how long it takes over one line or stroke. A panel has none. */
  readonly beam?: Beam & { readonly sweepNs: number };
  /** For a picture that lives by being drawn again and again. */
  readonly refresh?: Refresh;
}

/** What an eye that has been watching a refreshed picture is adapted to. */
export interface Refresh {
  /** From one strike of a cell to the next. */
  readonly periodNs: number;
  /** The most light that the exposure can gather from a cell that is given one unit of energy in each period. */
  readonly peakLight: number;
  /** For each layer, on the grid of its light, with the value of a white cell just struck. */
  afterimage(): { readonly layers: readonly Float32Array[]; readonly white: number };
}

/** How an exposure's cells lie on the glass. */
export interface Face {
  /** Rows of a beam's sweeps, samples of a continuous coating, or the pixels of a flat panel. */
  readonly surface: "lines" | "smooth" | "pixels";
  /** The shape that the picture is meant to have, as width over height. */
  readonly aspect: number;
  /** How much larger than normal the beam is deflected. */
  readonly size: number;
  /** What poor focus adds to the spot's standard deviation, in rows. */
  readonly defocusRows: number;
  /** How many times brighter than white a cell can usefully be. */
  readonly headroom: number;
  readonly mask?: Mask;
}

/** The pattern in which the three colours are laid down. */
export interface Mask {
  readonly kind: "delta" | "inline";
  /** From a dot or stripe to the nearest of its colour, as a part of the face's width. */
  readonly pitch: number;
  /** Each layer has its own dots. Otherwise all three kinds of dot carry every layer. */
  readonly gunPerLayer: boolean;
}
