/**
 * How the tube's face looks to a camera. `photograph` and the page's shader both work from these, and
 * must do the same with them. Places on the face run from 0 to 1 each way, from the top left.
 */

import type { Face } from "../screen.ts";

export const FACE_ASPECT = 4 / 3;

export const OPTICS = {
  /** How much of the face the picture fills. */
  fill: 0.95,
  /** Barrel distortion, from the curve of the glass. */
  bulge: 0.022,
  /** As a part of the face's height. */
  cornerRadius: 0.05,
  /** The spot's standard deviation in rows, dim and at full current: a strong beam is wider. */
  dimSpot: 0.24,
  brightSpot: 0.34,
  /** Half the width of the edge between two dots of a line, as a part of the face's width. */
  dotEdge: 0.0008,
  /** The standard deviation of a camera pixel's footprint, in camera pixels. */
  footprint: 0.42,
  /** One colour's dots cover about a quarter of the screen, and are brighter by as much. */
  dotGain: 4,
  /** The part of the light that the faceplate scatters. */
  halation: 0.07,
  /** How much dimmer the corners are, where the beam strikes at a slant. */
  vignette: 0.22,
  /** Room light off the unlit glass, against full white. */
  ambient: 0.004,
  /** Above this level the film's response bends over, rather than clipping. */
  shoulder: 0.7,
  gain: 1.15,
  /** How much of an overexposed stroke's light spills into the other colours, and whitens it. */
  burn: 0.2,
  /** The beam's spot: its brightness against white, and its standard deviation in rows, or at least in heights of the face. */
  spotLevel: 22,
  spotRows: 0.36,
  leastSpot: 0.003,
  /** The glare round it: its brightness, its radius in heights of the face, and how many radii it reaches. */
  haloLevel: 2,
  haloRadius: 0.013,
  haloReach: 11,
} as const;

/** How a face is seen. */
export interface View {
  /** The picture's part of the face, each way. */
  readonly width: number;
  readonly height: number;
  /** 1 for a tube, with its bulge, vignette, halation and rounded corners, and 0 for a panel. */
  readonly curvature: number;
}

/** A close-up of a place on the face. */
export interface Lens {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  /** The part of the light that is let in, which cuts the glow twice over. 1 if absent. */
  readonly stop?: number;
  /** How much of a mask's pattern it resolves, of what its pixels could. 1 if absent. */
  readonly maskContrast?: number;
}

export const WHOLE_FACE: Lens = { x: 0.5, y: 0.5, zoom: 1 };

/** Near 4:3 a picture is stretched to fill the face, as a monitor's user would. */
export function viewOf({ aspect, size, surface }: Pick<Face, "aspect" | "size" | "surface">): View {
  const excess = aspect >= 1.25 && aspect <= 1.5 ? 1 : aspect / FACE_ASPECT;
  const isPanel = surface === "pixels";
  const fill = isPanel ? 1 : OPTICS.fill * size;
  return {
    width: fill * Math.min(1, excess),
    height: fill * Math.min(1, 1 / excess),
    curvature: isPanel ? 0 : 1,
  };
}

/** By how much the flat picture is seen shrunk, at a place `dx`, `dy` from the face's middle. */
export function bulgeAt(dx: number, dy: number, { curvature }: View): number {
  return 1 + curvature * OPTICS.bulge * 4 * (dx * dx + dy * dy - 0.3);
}

/** The place in the picture (0 to 1 each way) that is seen at a place on the face. */
export function toPicture(x: number, y: number, view: View): [u: number, v: number] {
  const stretch = bulgeAt(x - 0.5, y - 0.5, view);
  return [0.5 + ((x - 0.5) * stretch) / view.width, 0.5 + ((y - 0.5) * stretch) / view.height];
}

export function toFace(u: number, v: number, view: View): [x: number, y: number] {
  const flatX = (u - 0.5) * view.width;
  const flatY = (v - 0.5) * view.height;
  let stretch = 1;
  for (let round = 0; round < 4; round++) stretch = bulgeAt(flatX / stretch, flatY / stretch, view);
  return [0.5 + flatX / stretch, 0.5 + flatY / stretch];
}

export function smoothstep(from: number, to: number, value: number): number {
  const t = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}

export function clamp(part: number): number {
  return Math.min(1, Math.max(0, part));
}
