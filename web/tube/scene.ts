import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { presenterOf } from "../displays/presenter.ts";
import type { Readout } from "../worker/protocol.ts";

/** All that a painter needs for one image of the tube. */
export interface Scene {
  readonly picture: Picture;
  /** The frame buffer, to be shown faintly where the glass is dark. */
  readonly ghost?: RgbaImage;
  /** The beam's place in the picture, 0 to 1 each way, and how brightly each layer shows it. */
  readonly spot: { readonly u: number; readonly v: number; readonly levels: readonly number[] };
  /** The middle of the loupe, on the face. */
  readonly loupe?: readonly [x: number, y: number];
}

export interface Painter {
  readonly canvas: HTMLCanvasElement;
  paint(scene: Scene, width: number, height: number): void;
  destroy(): void;
}

export const GHOST_LEVEL = 0.035;
const FAINTEST_SPOT = 0.02;
const NO_SPOT = { u: 0, v: 0, levels: [0, 0, 0] };

/** The spot stands out by the part of the exposure that it spends in one place, so a long exposure has none. */
export function spotOf(readout: Readout): Scene["spot"] {
  const { beam, exposureNs } = readout;
  const stillness = Math.min(1, presenterOf(readout).sweepNs(readout) / Math.max(exposureNs, 1) / 4);
  if (!beam || stillness < FAINTEST_SPOT) return NO_SPOT;
  return { ...beam, levels: [0, 1, 2].map((layer) => stillness * Math.sqrt(beam.currents[layer] ?? 0)) };
}
