import type { Rgb } from "../phosphor/colour.ts";
import type { RasterFormat } from "../signals.ts";

/** The light that left the glass between two instants. One unit is all that a full-current strike gives. */
export interface Exposure {
  readonly durationNs: number;
  readonly format: RasterFormat;
  /** The grid of each layer's `light`. */
  readonly columns: number;
  readonly rows: number;
  readonly layers: readonly { readonly light: Float32Array; readonly colour: Rgb }[];
  /** The most that any cell of an all-white picture could give in this time: what a light meter would set. */
  readonly fullWhite: number;
  readonly mask?: Mask;
}

/** Delta triads of phosphor dots. */
export interface Mask {
  /** From a dot to the nearest of its colour, as a part of the face's width. */
  readonly pitch: number;
  /** Each layer is one dot of the triad. Otherwise all three dots carry every layer. */
  readonly gunPerLayer: boolean;
}
