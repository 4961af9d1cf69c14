/** The tube's face as an image, without a graphics card: the spot's shape, the mask, the glow and the glass. */
import type { Picture } from "./develop.ts";
import type { RgbaImage } from "./image.ts";
import { bulgeAt, FACE_ASPECT, OPTICS, pictureSize } from "./optics.ts";

/** Four camera pixels to a line of the common modes, which shows both scan lines and triads. */
export const PHOTOGRAPH_WIDTH = 1920;

const DECODE = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2);
const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);
const ROOT_THREE = Math.sqrt(3);

export function photograph(picture: Picture, width = PHOTOGRAPH_WIDTH): RgbaImage {
  const height = Math.round(width / FACE_ASPECT);
  const data = new Uint8Array(4 * width * height);
  const [pictureWidth, pictureHeight] = pictureSize(picture.aspect);
  const { light, glow, colours, mask } = picture;
  const columnsPerFace = light.width / pictureWidth;
  const edge = Math.min(1, Math.max(OPTICS.dotEdge, 1 / width) * columnsPerFace);
  const rowBlur = (OPTICS.footprint * light.height) / pictureHeight / height;
  const level = new Float32Array(3);
  const dots = new Float32Array(3).fill(1);

  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const dx = (x + 0.5) / width - 0.5;
      const dy = (y + 0.5) / height - 0.5;
      const stretch = bulgeAt(dx, dy);
      const u = 0.5 + (dx * stretch) / pictureWidth;
      const v = 0.5 + (dy * stretch) / pictureHeight;

      gatherLines(light, u * light.width, v * light.height, edge, rowBlur, level);
      if (mask)
        maskAt(
          dx / mask.pitch,
          dy / FACE_ASPECT / mask.pitch,
          1 / width / mask.pitch,
          mask.gunPerLayer,
          dots,
        );
      for (let layer = 0; layer < 3; layer++) {
        level[layer] = level[layer] * dots[layer] + OPTICS.halation * sampleSmooth(glow, u, v, layer);
      }

      const glass = glassAt(dx, dy, 1 / height);
      const ambient = OPTICS.ambient * (1 - 1.6 * (dx * dx + dy * dy));
      const gain = OPTICS.gain * (1 - 2 * OPTICS.vignette * (dx * dx + dy * dy));
      const at = 4 * (y * width + x);
      for (let primary = 0; primary < 3; primary++) {
        const emitted =
          level[0] * colours[0][primary] + level[1] * colours[1][primary] + level[2] * colours[2][primary];
        data[at + primary] = Math.round(255 * toSrgb(glass * film(gain * emitted + ambient)));
      }
      data[at + 3] = 255;
    }
  }
  return { width, height, data };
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
  const blend = smoothstep(0.5 - edge, 0.5 + edge, column - 0.5 - left);
  const top = Math.floor(row - 0.5) - 1;
  for (let layer = 0; layer < 3; layer++) {
    let sum = 0;
    for (let line = top; line < top + 4; line++) {
      const strength =
        (1 - blend) * texel(light, left, line, layer) + blend * texel(light, left + 1, line, layer);
      if (strength === 0) continue;
      const spot = OPTICS.dimSpot + (OPTICS.brightSpot - OPTICS.dimSpot) * strength;
      const sigma = Math.min(0.8, Math.sqrt(spot * spot + rowBlur * rowBlur));
      const distance = (row - line - 0.5) / sigma;
      sum += (strength * Math.exp(-0.5 * distance * distance)) / (sigma * ROOT_TWO_PI);
    }
    level[layer] = sum;
  }
}

/**
 * How much of each gun's light shows at a place, given in pitches. One colour's dots are the crests of
 * three plane waves, whose sum is zero on the other colours' dots. A camera that cannot resolve the waves
 * sees their mean, 1, and no moiré; one that resolves them well sees round dots.
 */
function maskAt(x: number, y: number, pixel: number, gunPerLayer: boolean, dots: Float32Array): void {
  const waveNumber = (4 * Math.PI) / ROOT_THREE;
  const contrast =
    Math.exp(-0.5 * (waveNumber * OPTICS.footprint * pixel) ** 2) *
    smoothstep(0.5, 0.3, (pixel * 2) / ROOT_THREE);
  const sharpness = smoothstep(0.16, 0.08, pixel);
  const first = waveNumber * x;
  const second = waveNumber * (-x / 2 + (y * ROOT_THREE) / 2);
  for (let gun = 0; gun < 3; gun++) {
    const phase = (gun * 2 * Math.PI) / 3;
    const waves = Math.cos(first - phase) + Math.cos(second - phase) + Math.cos(first + second + phase);
    const blurred = 1 + (contrast * 2 * waves) / 3;
    dots[gun] = blurred + sharpness * (OPTICS.dotGain * smoothstep(0.5, 1.3, waves) - blurred);
  }
  if (!gunPerLayer) dots.fill((dots[0] + dots[1] + dots[2]) / 3);
}

/** 1 on the glass and 0 beyond its rounded corners. */
function glassAt(dx: number, dy: number, pixel: number): number {
  const radius = OPTICS.cornerRadius;
  const pastX = Math.max(0, (Math.abs(dx) - 0.5) * FACE_ASPECT + radius);
  const pastY = Math.max(0, Math.abs(dy) - 0.5 + radius);
  return smoothstep(radius + pixel, radius - pixel, Math.sqrt(pastX * pastX + pastY * pastY));
}

function sampleSmooth(image: RgbaImage, u: number, v: number, layer: number): number {
  const x = u * image.width - 0.5;
  const y = v * image.height - 0.5;
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = x - left;
  const upper = (1 - across) * texel(image, left, top, layer) + across * texel(image, left + 1, top, layer);
  const lower =
    (1 - across) * texel(image, left, top + 1, layer) + across * texel(image, left + 1, top + 1, layer);
  return upper + (lower - upper) * (y - top);
}

function texel({ width, height, data }: RgbaImage, x: number, y: number, layer: number): number {
  return x < 0 || y < 0 || x >= width || y >= height ? 0 : DECODE[data[4 * (y * width + x) + layer]];
}

function film(level: number): number {
  const { shoulder } = OPTICS;
  return level < shoulder ? level : 1 - (1 - shoulder) * Math.exp((shoulder - level) / (1 - shoulder));
}

/** IEC 61966-2-1. */
function toSrgb(level: number): number {
  return level < 0.0031308 ? 12.92 * level : 1.055 * level ** (1 / 2.4) - 0.055;
}

function smoothstep(from: number, to: number, value: number): number {
  const t = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}
