/** Turns an exposure into a picture: metered, packed into bytes, and with the glow of the glass. */
import type { Rgb } from "../phosphor/colour.ts";
import type { Exposure, Face } from "../screen.ts";
import type { RgbaImage } from "./image.ts";

export interface Picture {
  /** One channel for each layer: 255 × √(light ÷ full white ÷ headroom), which keeps detail in the afterglow. */
  readonly light: RgbaImage;
  /** The same, coarse and blurred: light that has spread inside the faceplate. */
  readonly glow: RgbaImage;
  /** Of the three channels. */
  readonly colours: readonly [Rgb, Rgb, Rgb];
  readonly face: Face;
}

const GLOW_COLUMNS = 96;
const BLACK: Rgb = [0, 0, 0];
const OPAQUE = 0xff000000;

/** `spare` is the light array of an earlier picture, to be used again if it fits. */
export function develop(exposure: Exposure, spare?: Uint8Array): Picture {
  const { columns, rows, layers, face } = exposure;
  const data = spare?.length === 4 * columns * rows ? spare : new Uint8Array(4 * columns * rows);
  new Uint32Array(data.buffer).fill(OPAQUE);
  const gain = exposure.fullWhite > 0 ? 1 / exposure.fullWhite / face.headroom : 0;

  const block = Math.ceil(columns / GLOW_COLUMNS);
  const glowWidth = Math.ceil(columns / block);
  const glowHeight = Math.ceil(rows / block);
  const glow = { width: glowWidth, height: glowHeight, data: new Uint8Array(4 * glowWidth * glowHeight) };
  new Uint32Array(glow.data.buffer).fill(OPAQUE);

  layers.forEach(({ light }, channel) => {
    const coarse = new Float32Array(glowWidth * glowHeight);
    const columnSums = new Float32Array(glowWidth * block);
    for (let row = 0; row < rows; row++) {
      encodeRow(light, row * columns, columns, gain, data, channel, columnSums);
      if ((row + 1) % block !== 0 && row + 1 < rows) continue;
      const coarseRow = Math.floor(row / block) * glowWidth;
      for (let column = 0; column < columns; column++)
        coarse[coarseRow + ((column / block) | 0)] += columnSums[column];
      columnSums.fill(0);
    }
    const spread = blur(blur(coarse, glowWidth, glowHeight), glowHeight, glowWidth);
    for (let cell = 0; cell < spread.length; cell++)
      glow.data[4 * cell + channel] = encode(spread[cell] / block ** 2);
  });

  const [first = BLACK, second = BLACK, third = BLACK] = layers.map(({ colour }) => colour);
  return {
    light: { width: columns, height: rows, data },
    glow,
    colours: [first, second, third],
    face,
  };
}

function encodeRow(
  light: Float32Array,
  start: number,
  count: number,
  gain: number,
  data: Uint8Array,
  channel: number,
  sums: Float32Array,
): void {
  for (let column = 0, at = 4 * start + channel; column < count; column++, at += 4) {
    const level = light[start + column] * gain;
    data[at] = encode(level);
    sums[column] += level;
  }
}

/** Without a branch: a code past 255 makes the difference negative, and its sign then sets every bit. */
function encode(level: number): number {
  const code = (Math.sqrt(level) * 255 + 0.5) | 0;
  return (code | ((255 - code) >> 31)) & 255;
}

/** A narrow core with a wide skirt, as halation has. */
const KERNEL = [0.02, 0.04, 0.08, 0.19, 0.34, 0.19, 0.08, 0.04, 0.02];
const REACH = KERNEL.length >> 1;

/** Blurs along rows and transposes, so that two passes blur both ways. */
function blur(source: Float32Array, width: number, height: number): Float32Array {
  const result = new Float32Array(source.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let sum = 0;
      const last = Math.min(width - 1, x + REACH);
      for (let from = Math.max(0, x - REACH); from <= last; from++) {
        sum += source[y * width + from] * KERNEL[from - x + REACH];
      }
      result[x * height + y] = sum;
    }
  }
  return result;
}
