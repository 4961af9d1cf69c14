/**
 * Photographs the whole face fast enough for moving pictures, with no graphics card. It is `photograph` without the
 * mask, which is too fine to see from afar, and with all that depends only on the face's shape worked out once.
 */
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { FACE_ASPECT, OPTICS, toFace, toPicture, viewOf } from "../../devices/camera/optics.ts";
import { burnOf, film, toByte } from "../../devices/camera/photograph.ts";
import { blender } from "../../devices/camera/samplers.ts";
import { coreAt, haloAt, spotSize } from "../../devices/camera/spot.ts";
import { SightMap } from "./sight-map.ts";

/** The glow is smooth, so one reading does for a square of pixels this wide. */
const GLOW_STEP = 4;
const DECODE = Float32Array.from({ length: 256 }, (_, code) => (code / 255) ** 2);
/** The film and the sRGB curve together, by the square root of a level of up to 4. */
const TONE_STEPS = 1024;
const TONES = Uint8Array.from({ length: 2 * TONE_STEPS + 1 }, (_, i) => toByte(film((i / TONE_STEPS) ** 2)));

export class QuickCamera {
  private map: SightMap | undefined;
  private data = new Uint8Array(0);

  /** The image is good until the next call. */
  photograph(picture: Picture, width: number): RgbaImage {
    if (!this.map?.fits(picture, width)) {
      this.map = new SightMap(picture, width);
      this.data = new Uint8Array(4 * width * this.map.height);
    }
    const { map, data } = this;
    const pixels = new Int32Array(data.buffer);
    const levels = new Float32Array(3 * width);
    const glowOf = glowReader(picture, width, map.height);
    for (let y = 0; y < map.height; y++) {
      gather(picture.light, map, y, levels);
      addSpot(picture, y / map.height, levels);
      record(picture, levels, glowOf(y), y / map.height, pixels.subarray(y * width, (y + 1) * width));
    }
    return { width, height: map.height, data };
  }
}

export function imageDataOf({ width, data }: RgbaImage): ImageData {
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
  );
}

/** Blends the four cells that each pixel of a row sees. */
function gather(
  light: RgbaImage,
  { width, cells, across, down, gains }: SightMap,
  y: number,
  levels: Float32Array,
): void {
  const words = new Int32Array(light.data.buffer, light.data.byteOffset, light.data.length / 4);
  const stride = light.width;
  for (let x = 0, at = y * width; x < width; x++, at++) {
    const cell = cells[at];
    const gain = gains[at];
    const a = words[cell];
    const b = words[cell + 1];
    const c = words[cell + stride];
    const d = words[cell + stride + 1];
    if (a === b && a === c && a === d) {
      levels[3 * x] = gain * DECODE[a & 255];
      levels[3 * x + 1] = gain * DECODE[(a >> 8) & 255];
      levels[3 * x + 2] = gain * DECODE[(a >> 16) & 255];
      continue;
    }
    for (let layer = 0, shift = 0; layer < 3; layer++, shift += 8) {
      const upper = between(a >> shift, b >> shift, across[at]);
      const lower = between(c >> shift, d >> shift, across[at]);
      levels[3 * x + layer] = gain * (upper + (lower - upper) * down[at]);
    }
  }
}

/** Part of the way from the light in one word's lowest byte to that in another's. */
function between(from: number, to: number, part: number): number {
  const level = DECODE[from & 255];
  return level + (DECODE[to & 255] - level) * part;
}

function glowReader({ glow, face }: Picture, width: number, height: number): (y: number) => Float32Array {
  const view = viewOf(face);
  const count = Math.ceil(width / GLOW_STEP);
  const sights = { u: new Float64Array(count), v: new Float64Array(count), dx: new Float64Array(0), dy: 0 };
  const levels = new Float32Array(3 * count);
  const sample = blender(glow, 0.5, 0.5);
  return (y) => {
    if (y % GLOW_STEP !== 0 || view.curvature === 0) return levels;
    for (let i = 0; i < count; i++)
      [sights.u[i], sights.v[i]] = toPicture(
        ((i + 0.5) * GLOW_STEP) / width,
        (y + GLOW_STEP / 2) / height,
        view,
      );
    sample(sights, levels);
    return levels;
  };
}

/** `top` is the row's upper edge, as a part of the face's height. */
function addSpot({ spot, face, light }: Picture, top: number, levels: Float32Array): void {
  if (!spot) return;
  const view = viewOf(face);
  const size = spotSize(light.height, view, 1);
  const pixel = FACE_ASPECT / (levels.length / 3);
  const [spotX, spotY] = toFace(spot.u, spot.v, view);
  const down = top + pixel / 2 - spotY;
  if (Math.abs(down) > OPTICS.haloReach * size.halo) return;
  for (let x = 0; 3 * x < levels.length; x++) {
    const across = (x + 0.5) * pixel - spotX * FACE_ASPECT;
    const awaySquared = across * across + down * down;
    const level = (coreAt(awaySquared, size) + haloAt(awaySquared, size)) / face.headroom;
    for (let layer = 0; layer < 3; layer++) levels[3 * x + layer] += level * spot.levels[layer];
  }
}

function record(
  picture: Picture,
  levels: Float32Array,
  glow: Float32Array,
  top: number,
  row: Int32Array,
): void {
  const { colours, face, halation } = picture;
  const { curvature } = viewOf(face);
  const matrix = Float32Array.from(colours.flat());
  const burnShare = burnOf(picture);
  const { gain: whiteGain, vignette, ambient: roomLight } = OPTICS;
  for (let x = 0; x < row.length; x++) {
    // Most of most pictures is in runs of one colour, and all else changes too slowly to see within a square of glow.
    const at = 3 * x;
    const isRun =
      x % GLOW_STEP > 0 &&
      levels[at] === levels[at - 3] &&
      levels[at + 1] === levels[at - 2] &&
      levels[at + 2] === levels[at - 1];
    if (isRun) {
      row[x] = row[x - 1];
      continue;
    }
    const dx = x / row.length - 0.5;
    const outward = curvature * (dx * dx + (top - 0.5) * (top - 0.5));
    const gain = whiteGain * face.headroom * (1 - 2 * vignette * outward);
    const glowAt = 3 * ((x / GLOW_STEP) | 0);
    const first = gain * (levels[at] + halation * glow[glowAt]);
    const second = gain * (levels[at + 1] + halation * glow[glowAt + 1]);
    const third = gain * (levels[at + 2] + halation * glow[glowAt + 2]);
    const red = first * matrix[0] + second * matrix[3] + third * matrix[6];
    const green = first * matrix[1] + second * matrix[4] + third * matrix[7];
    const blue = first * matrix[2] + second * matrix[5] + third * matrix[8];
    let veil = roomLight * (1 - 1.6 * outward);
    if (red > whiteGain || green > whiteGain || blue > whiteGain)
      veil += burnShare * (Math.max(red, green, blue) - whiteGain);
    row[x] = toneOf(red + veil) | (toneOf(green + veil) << 8) | (toneOf(blue + veil) << 16) | (255 << 24);
  }
}

function toneOf(level: number): number {
  return level < 4 ? TONES[(Math.sqrt(level) * TONE_STEPS + 0.5) | 0] : 255;
}
