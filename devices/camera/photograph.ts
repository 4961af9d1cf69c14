/** The face as an image, without a graphics card: the spot's shape, the mask, the glow and the glass. */
import type { Picture } from "./develop.ts";
import type { RgbaImage } from "./image.ts";
import {
  bulgeAt,
  FACE_ASPECT,
  type Lens,
  OPTICS,
  smoothstep,
  type View,
  viewOf,
  WHOLE_FACE,
} from "./optics.ts";
import { blender, type Sights, samplerFor } from "./samplers.ts";
import { coreAt, haloAt, spotAdder, spotSize } from "./spot.ts";

/** Three camera pixels to a line of the common modes, which shows both scan lines and triads. */
export const PHOTOGRAPH_WIDTH = 1920;

/** A rectangle of an image's pixels. */
export type Crop = Readonly<Record<"left" | "top" | "width" | "height", number>>;

/** With `crop`, only that part of the photograph is made. */
export function photograph(
  picture: Picture,
  width = PHOTOGRAPH_WIDTH,
  lens: Lens = WHOLE_FACE,
  crop?: Crop,
): RgbaImage {
  const height = Math.round(width / FACE_ASPECT);
  const { left, top, width: columns, height: rows } = crop ?? { left: 0, top: 0, width, height };
  const data = new Uint8Array(4 * columns * rows);
  const { face, spot } = picture;
  const { stop = 1, maskContrast = 1 } = lens;
  const view = viewOf(face);
  const size = spotSize(picture.light.height, view, lens.zoom);
  const addCore = spotAdder(spot, view, size, coreAt, 1 / face.headroom);
  const addHalo = spotAdder(spot, view, size, haloAt, 1 / face.headroom);
  const sample = samplerFor(picture, view, 1 / (width * lens.zoom), maskContrast, addCore);
  const sampleGlow = blender(picture.glow, 0.5, 0.5);
  const fromMiddle = (middle: number, part: number) => middle - 0.5 + (part - 0.5) / lens.zoom;
  const dx = Float64Array.from({ length: columns }, (_, x) => fromMiddle(lens.x, (left + x + 0.5) / width));
  const sights = { u: new Float64Array(columns), v: new Float64Array(columns), dx, dy: 0.5 };
  const levels = new Float32Array(3 * columns);
  const scattered = new Float32Array(3 * columns);

  for (let y = 0; y < rows; y++) {
    sights.dy = fromMiddle(lens.y, (top + y + 0.5) / height);
    lookThroughGlass(sights, view);
    sample(sights, levels);
    addHalo(sights, levels);
    if (view.curvature > 0) sampleGlow(sights, scattered);
    colourIn(levels, scattered, picture.colours, picture.halation * view.curvature * stop);
    const row = data.subarray(4 * y * columns, 4 * (y + 1) * columns);
    record(levels, sights, stop * face.headroom, burnOf(picture), view, 1 / (height * lens.zoom), row);
  }
  return { width: columns, height: rows, data };
}

/** Only strokes, the spot and what the wide response has lifted are overexposed enough to whiten. */
export function burnOf({ face, spot }: Picture): number {
  return face.headroom > 1 || spot ? OPTICS.burn : 0;
}

function lookThroughGlass({ u, v, dx, dy }: Sights, view: View): void {
  for (let x = 0; x < dx.length; x++) {
    const stretch = bulgeAt(dx[x], dy, view);
    u[x] = 0.5 + (dx[x] * stretch) / view.width;
    v[x] = 0.5 + (dy * stretch) / view.height;
  }
}

/** Turns the light of each layer, with its glow, into red, green and blue. */
function colourIn(
  levels: Float32Array,
  scattered: Float32Array,
  colours: Picture["colours"],
  halation: number,
): void {
  const matrix = Float64Array.from(colours.flat());
  for (let at = 0; at < levels.length; at += 3) {
    const first = levels[at] + halation * scattered[at];
    const second = levels[at + 1] + halation * scattered[at + 1];
    const third = levels[at + 2] + halation * scattered[at + 2];
    for (let primary = 0; primary < 3; primary++)
      levels[at + primary] =
        first * matrix[primary] + second * matrix[3 + primary] + third * matrix[6 + primary];
  }
}

/** Puts a row of red, green and blue light on the film. `pixel` is a part of the face's height. */
function record(
  rgb: Float32Array,
  { dx, dy }: Sights,
  exposure: number,
  burnShare: number,
  view: View,
  pixel: number,
  row: Uint8Array,
): void {
  for (let x = 0; x < dx.length; x++) {
    const outward = view.curvature * (dx[x] * dx[x] + dy * dy);
    const gain = OPTICS.gain * exposure * (1 - 2 * OPTICS.vignette * outward);
    const ambient = OPTICS.ambient * (1 - 1.6 * outward);
    const glass = glassAt(dx[x], dy, OPTICS.cornerRadius * view.curvature, pixel);
    const burn =
      burnShare &&
      burnShare * Math.max(0, gain * Math.max(rgb[3 * x], rgb[3 * x + 1], rgb[3 * x + 2]) - OPTICS.gain);
    for (let primary = 0; primary < 3; primary++)
      row[4 * x + primary] = toByte(glass * film(gain * rgb[3 * x + primary] + burn + ambient));
    row[4 * x + 3] = 255;
  }
}

/** 1 on the glass and 0 beyond its rounded corners. */
function glassAt(dx: number, dy: number, radius: number, pixel: number): number {
  const pastX = Math.max(0, (Math.abs(dx) - 0.5) * FACE_ASPECT + radius);
  const pastY = Math.max(0, Math.abs(dy) - 0.5 + radius);
  if (pastX + pastY <= radius) return 1;
  return smoothstep(radius + 2 * pixel, radius, Math.sqrt(pastX * pastX + pastY * pastY));
}

export function film(level: number): number {
  const { shoulder } = OPTICS;
  return level < shoulder ? level : 1 - (1 - shoulder) * Math.exp((shoulder - level) / (1 - shoulder));
}

/** The curve of IEC 61966-2-1, looked up by the level's square root, in which it is nearly straight. */
const SRGB = Uint8Array.from({ length: 4097 }, (_, i) => {
  const level = (i / 4096) ** 2;
  return Math.round(255 * (level < 0.0031308 ? 12.92 * level : 1.055 * level ** (1 / 2.4) - 0.055));
});

export function toByte(level: number): number {
  return SRGB[(Math.sqrt(level) * 4096 + 0.5) | 0];
}
