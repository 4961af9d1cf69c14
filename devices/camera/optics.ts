/**
 * How the tube's face looks to a camera. `photograph` and the page's shader both work from these, and
 * must do the same with them. Places on the face run from 0 to 1 each way, from the top left.
 */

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
} as const;

/** The picture's part of the face each way. Near 4:3 it is stretched to fill it, as a monitor's user would. */
export function pictureSize(aspect: number): [width: number, height: number] {
  const excess = aspect >= 1.25 && aspect <= 1.5 ? 1 : aspect / FACE_ASPECT;
  return [OPTICS.fill * Math.min(1, excess), OPTICS.fill * Math.min(1, 1 / excess)];
}

/** By how much the flat raster is seen stretched at a place `dx`, `dy` from the face's middle. */
export function bulgeAt(dx: number, dy: number): number {
  return 1 + OPTICS.bulge * 4 * (dx * dx + dy * dy - 0.3);
}

/** Where on the face a place in the picture (0 to 1 each way) is seen. */
export function toFace(u: number, v: number, aspect: number): [x: number, y: number] {
  const [width, height] = pictureSize(aspect);
  const flatX = (u - 0.5) * width;
  const flatY = (v - 0.5) * height;
  let stretch = 1;
  for (let round = 0; round < 4; round++) stretch = bulgeAt(flatX / stretch, flatY / stretch);
  return [0.5 + flatX / stretch, 0.5 + flatY / stretch];
}
