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
export const MASK_ZOOMS = [4.5, 8];

/** Sets a lens's stop and focus for what it looks at, keeping any blur that it has. With `showsLines` the mask never comes into focus. */
export function focused(lens: Lens, { mask, surface }: Face, showsLines = false): Lens {
  if (lens.zoom === 1 || !(mask || surface === "pixels")) return lens;
  const sharpness = showsLines ? 0 : (lens.maskContrast ?? 1);
  const maskContrast = sharpness * smoothstep(MASK_ZOOMS[0], MASK_ZOOMS[1], lens.zoom);
  return { ...lens, maskContrast, stop: 1 - (1 - MASK_STOP) * maskContrast };
}

export interface MovingLens extends Lens {
  /** How far the scan lines run together, from 0 to 1. */
  readonly lineBlur?: number;
}

/** A spot this much wider, in rows, leaves no gaps between the lines. */
const LINE_BLUR_ROWS = 0.45;

/** A picture as a lens that is on the move sees it. */
export function blurred(picture: Picture, { lineBlur }: MovingLens): Picture {
  if (!lineBlur) return picture;
  const defocusRows = Math.hypot(picture.face.defocusRows, LINE_BLUR_ROWS * lineBlur);
  return { ...picture, face: { ...picture.face, defocusRows } };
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
