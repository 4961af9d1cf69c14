/** The face as an image, without a graphics card: the spot's shape, the mask, the glow and the glass. */
import type { Picture } from "./develop.ts";
import type { RgbaImage } from "./image.ts";
import { deltaMask, stripeMask } from "./masks.ts";
import { bulgeAt, FACE_ASPECT, OPTICS, smoothstep, type View, viewOf } from "./optics.ts";

/** Three camera pixels to a line of the common modes, which shows both scan lines and triads. */
export const PHOTOGRAPH_WIDTH = 1920;

/** A close-up of a place on the face. */
export interface Loupe {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

const WHOLE_FACE: Loupe = { x: 0.5, y: 0.5, zoom: 1 };
const DECODE = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2);
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** Fills `level` with each layer's light at a place in the picture, `dx` and `dy` from the face's middle. */
type Sampler = (u: number, v: number, dx: number, dy: number, level: Float32Array) => void;

export function photograph(picture: Picture, width = PHOTOGRAPH_WIDTH, loupe = WHOLE_FACE): RgbaImage {
  const height = Math.round(width / FACE_ASPECT);
  const data = new Uint8Array(4 * width * height);
  const { glow, colours, face } = picture;
  const view = viewOf(face);
  const sample = samplerFor(picture, view, 1 / (width * loupe.zoom));
  const halation = OPTICS.halation * view.curvature;
  const level = new Float32Array(3);
  const scattered = new Float32Array(3);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const dx = loupe.x - 0.5 + ((x + 0.5) / width - 0.5) / loupe.zoom;
      const dy = loupe.y - 0.5 + ((y + 0.5) / height - 0.5) / loupe.zoom;
      const stretch = bulgeAt(dx, dy, view);
      const u = 0.5 + (dx * stretch) / view.width;
      const v = 0.5 + (dy * stretch) / view.height;
      sample(u, v, dx, dy, level);
      blend(glow, u, v, 0.5, 0.5, scattered);
      for (let layer = 0; layer < 3; layer++) level[layer] += halation * scattered[layer];

      const outward = view.curvature * (dx * dx + dy * dy);
      const gain = OPTICS.gain * face.headroom * (1 - 2 * OPTICS.vignette * outward);
      const ambient = OPTICS.ambient * (1 - 1.6 * outward);
      const glass = glassAt(dx, dy, OPTICS.cornerRadius * view.curvature, 1 / height);
      const red = gain * mix(level, colours, 0);
      const green = gain * mix(level, colours, 1);
      const blue = gain * mix(level, colours, 2);
      const burn =
        OPTICS.burn *
        Math.max(0, Math.max(red, green, blue) - OPTICS.gain) *
        (face.surface === "smooth" ? 1 : 0);
      const at = 4 * (y * width + x);
      data[at] = toByte(glass * film(red + burn + ambient));
      data[at + 1] = toByte(glass * film(green + burn + ambient));
      data[at + 2] = toByte(glass * film(blue + burn + ambient));
      data[at + 3] = 255;
    }
  }
  return { width, height, data };
}

function mix(level: Float32Array, colours: Picture["colours"], primary: number): number {
  return level[0] * colours[0][primary] + level[1] * colours[1][primary] + level[2] * colours[2][primary];
}

/** `pixel` is a camera pixel, as a part of the face's width. */
function samplerFor({ light, face }: Picture, view: View, pixel: number): Sampler {
  const pixelColumns = (pixel * light.width) / view.width;
  const pixelRows = (pixel * FACE_ASPECT * light.height) / view.height;
  const shares = new Float32Array(3);
  if (face.surface === "smooth") return (u, v, _dx, _dy, level) => blend(light, u, v, 0.5, 0.5, level);

  if (face.surface === "pixels") {
    const subpixels = stripeMask(pixelColumns, 0);
    return (u, v, _dx, _dy, level) => {
      blend(light, u, v, Math.min(0.5, pixelColumns / 2), Math.min(0.5, pixelRows / 2), level);
      subpixels(u * light.width, v * light.height, shares);
      for (let layer = 0; layer < 3; layer++) level[layer] *= shares[layer];
    };
  }

  const edge = Math.min(
    1,
    Math.max((OPTICS.dotEdge * light.width) / view.width, pixelColumns, face.defocusRows),
  );
  const rowBlur = Math.hypot(OPTICS.footprint * pixelRows, face.defocusRows);
  const { mask } = face;
  const pattern =
    mask && (mask.kind === "delta" ? deltaMask(pixel / mask.pitch) : stripeMask(pixel / mask.pitch, 0.5));
  return (u, v, dx, dy, level) => {
    gatherLines(light, u * light.width, v * light.height, edge, rowBlur, level);
    if (!mask || !pattern || level[0] + level[1] + level[2] === 0) return;
    pattern(dx / mask.pitch, dy / FACE_ASPECT / mask.pitch, shares);
    if (!mask.gunPerLayer) shares.fill((shares[0] + shares[1] + shares[2]) / 3);
    for (let layer = 0; layer < 3; layer++) level[layer] *= shares[layer];
  };
}

/** Adds up the nearest lines, each a Gaussian across its length, in which neighbouring dots blend over `edge`. */
function gatherLines(
  light: RgbaImage,
  column: number,
  row: number,
  edge: number,
  rowBlur: number,
  level: Float32Array,
) {
  const left = Math.floor(column - 0.5);
  const across = smoothstep(0.5 - edge, 0.5 + edge, column - 0.5 - left);
  const top = Math.floor(row - 0.5) - 1;
  for (let layer = 0; layer < 3; layer++) {
    let sum = 0;
    for (let line = top; line < top + 4; line++) {
      const strength =
        (1 - across) * texel(light, left, line, layer) + across * texel(light, left + 1, line, layer);
      if (strength === 0) continue;
      const spot = OPTICS.dimSpot + (OPTICS.brightSpot - OPTICS.dimSpot) * strength;
      const sigma = Math.min(0.8, Math.sqrt(spot * spot + rowBlur * rowBlur));
      const distance = (row - line - 0.5) / sigma;
      sum += (strength * Math.exp(-0.5 * distance * distance)) / (sigma * ROOT_TWO_PI);
    }
    level[layer] = sum;
  }
}

/** Between four cells, whose edges are soft for so much of a cell on each side. */
function blend(
  image: RgbaImage,
  u: number,
  v: number,
  edgeX: number,
  edgeY: number,
  level: Float32Array,
): void {
  const x = u * image.width - 0.5;
  const y = v * image.height - 0.5;
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = Math.min(1, Math.max(0, 0.5 + (x - left - 0.5) / (2 * edgeX)));
  const down = Math.min(1, Math.max(0, 0.5 + (y - top - 0.5) / (2 * edgeY)));
  for (let layer = 0; layer < 3; layer++) {
    const upper = (1 - across) * texel(image, left, top, layer) + across * texel(image, left + 1, top, layer);
    const lower =
      (1 - across) * texel(image, left, top + 1, layer) + across * texel(image, left + 1, top + 1, layer);
    level[layer] = upper + (lower - upper) * down;
  }
}

function texel({ width, height, data }: RgbaImage, x: number, y: number, layer: number): number {
  return x < 0 || y < 0 || x >= width || y >= height ? 0 : DECODE[data[4 * (y * width + x) + layer]];
}

/** 1 on the glass and 0 beyond its rounded corners. */
function glassAt(dx: number, dy: number, radius: number, pixel: number): number {
  const pastX = Math.max(0, (Math.abs(dx) - 0.5) * FACE_ASPECT + radius);
  const pastY = Math.max(0, Math.abs(dy) - 0.5 + radius);
  return smoothstep(radius + 2 * pixel, radius, Math.sqrt(pastX * pastX + pastY * pastY));
}

function film(level: number): number {
  const { shoulder } = OPTICS;
  return level < shoulder ? level : 1 - (1 - shoulder) * Math.exp((shoulder - level) / (1 - shoulder));
}

/** The curve of IEC 61966-2-1, looked up by the level's square root, in which it is nearly straight. */
const SRGB = Uint8Array.from({ length: 4097 }, (_, i) => {
  const level = (i / 4096) ** 2;
  return Math.round(255 * (level < 0.0031308 ? 12.92 * level : 1.055 * level ** (1 / 2.4) - 0.055));
});

function toByte(level: number): number {
  return SRGB[(Math.sqrt(level) * 4096 + 0.5) | 0];
}
