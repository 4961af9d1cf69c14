import type { Picture } from "../../devices/camera/develop.ts";
import { type Lens, smoothstep } from "../../devices/camera/optics.ts";
import type { Face } from "../../devices/screen.ts";
import type { FlatLayout } from "./flat-painter.ts";

/** A place on the canvas, from 0 to 1 each way. */
export type Place = readonly [x: number, y: number];

/** All that a painter needs for one image of the tube. */
export interface Scene {
  readonly picture: Picture;
  readonly lens: Lens;
  /** The middle of the loupe. */
  readonly loupe?: Place;
  /** Present for the flat view, which has no lens. */
  readonly flat?: FlatLayout;
}

export interface Painter {
  readonly canvas: HTMLCanvasElement;
  /** A picture that `isStill` is worth more time. */
  paint(scene: Scene, width: number, height: number, isStill?: boolean): void;
}

/** As a part of the canvas's height. */
export const LOUPE_RADIUS = 0.2;
export const LOUPE_ZOOM = 12;
/** Over a view that is close already, the loupe magnifies this much more. */
const LEAST_LOUPE_GAIN = 2.5;
/** Where a mask's dots are resolved the camera stops down, or every one would burn out. */
const MASK_STOP = 0.42;

/** A mask hides the scan lines. So a closing view shows those first, and the mask comes into focus between these zooms. */
const MASK_ZOOMS = [4.5, 8];

/** Sets a lens's stop and focus for what it looks at. With `showsLines` the mask never comes into focus. */
export function focused(lens: Lens, { mask, surface }: Face, showsLines = false): Lens {
  if (lens.zoom === 1 || !(mask || surface === "pixels")) return lens;
  const maskContrast = showsLines ? 0 : smoothstep(MASK_ZOOMS[0], MASK_ZOOMS[1], lens.zoom);
  return { ...lens, maskContrast, stop: 1 - (1 - MASK_STOP) * maskContrast };
}

/** The place on the face that a lens shows at a place on the canvas. */
export function throughLens({ x, y, zoom }: Lens, [across, down]: Place): [x: number, y: number] {
  return [x + (across - 0.5) / zoom, y + (down - 0.5) / zoom];
}

/** A closer lens, which shows the same place as the scene's own does at the middle of the loupe. */
export function loupeLens({ lens, picture }: Scene, middle: Place): Lens {
  const zoom = Math.max(LOUPE_ZOOM, LEAST_LOUPE_GAIN * lens.zoom);
  const [x, y] = throughLens(lens, middle);
  return focused({ x: x - (middle[0] - 0.5) / zoom, y: y - (middle[1] - 0.5) / zoom, zoom }, picture.face);
}
