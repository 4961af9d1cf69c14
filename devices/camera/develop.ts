/** Turns an exposure into a picture: metered, packed into bytes, and with the glow of the glass. */
import { addressOf } from "../kernels/kernels.ts";
import { spread, type Taps } from "../kernels/spread.ts";
import { scratch } from "../kernels/workspace.ts";
import type { Rgb } from "../phosphor/colour.ts";
import type { Exposure, Face } from "../screen.ts";
import type { RgbaImage } from "./image.ts";
import { OPTICS } from "./optics.ts";
import { briefnessOf, type Response, widen } from "./response.ts";
import { type BeamSpot, spotOf } from "./spot.ts";

export interface Picture {
  /** One channel for each layer: 255 × √(light ÷ full white ÷ headroom), which keeps detail in the afterglow. */
  readonly light: RgbaImage;
  /** The same, coarse and blurred: light that has spread inside the faceplate. */
  readonly glow: RgbaImage;
  /** Of the three channels. */
  readonly colours: readonly [Rgb, Rgb, Rgb];
  readonly face: Face;
  /** The part of the glow that is seen. */
  readonly halation: number;
  /** Only a short exposure has one, and only while the beam is on. */
  readonly spot?: BeamSpot;
}

const GLOW_COLUMNS = 96;
/** The wide response lifts all faint light, so it shows this much more of the glow. */
const WIDE_HALATION = 0.16;
const BLACK: Rgb = [0, 0, 0];
const OPAQUE = 0xff000000;
/** A narrow core with a wide skirt, as halation has. */
const HALATION: Taps = { first: -4, weights: [0.02, 0.04, 0.08, 0.19, 0.34, 0.19, 0.08, 0.04, 0.02] };

/** `spare` is the light array of an earlier picture, to be used again if it fits. */
export function develop(exposure: Exposure, spare?: Uint8Array, response: Response = "linear"): Picture {
  const isWide = response === "wide";
  return {
    ...pack(isWide ? widen(exposure) : exposure, spare),
    halation: OPTICS.halation + (isWide ? WIDE_HALATION * briefnessOf(exposure) : 0),
    spot: spotOf(exposure, response),
  };
}

function pack(exposure: Exposure, spare: Uint8Array | undefined): Omit<Picture, "halation"> {
  const { columns, rows, layers, face } = exposure;
  const data = spare?.length === 4 * columns * rows ? spare : new Uint8Array(4 * columns * rows);
  const light = { width: columns, height: rows, data };
  const gain = exposure.fullWhite > 0 ? 1 / exposure.fullWhite / face.headroom : 0;
  const block = Math.ceil(columns / GLOW_COLUMNS);
  const coarse = encode(
    layers.map((layer) => layer.light),
    gain,
    light,
    block,
  );

  const [width, height] = [Math.ceil(columns / block), Math.ceil(rows / block)];
  const glow = { width, height, data: new Uint8Array(4 * width * height) };
  for (const sums of coarse) spread(sums, width, HALATION, HALATION, sums);
  encode(coarse, 1 / block ** 2, glow, width);

  const [first = BLACK, second = BLACK, third = BLACK] = layers.map(({ colour }) => colour);
  return { light, glow, colours: [first, second, third], face };
}

/** Packs each layer into its channel of `image`. Returns each layer's sums over squares `block` cells wide. */
function encode(
  layers: readonly Float32Array[],
  gain: number,
  image: RgbaImage,
  block: number,
): Float32Array[] {
  const { width, height, data } = image;
  const workspace = scratch(4 * (2 * block + 1) * width);
  const band = workspace.floats(block * width);
  const bandPixels = workspace.words(block * width);
  const columnSums = workspace.floats(width);
  const pixels = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const blocksAcross = Math.ceil(width / block);
  const coarse = layers.map(() => new Float32Array(blocksAcross * Math.ceil(height / block)));

  // A band of rows at a time, which stays in the cache while it is copied in, encoded and copied out.
  for (let top = 0; top < height; top += block) {
    const start = top * width;
    const cells = Math.min(block, height - top) * width;
    bandPixels.fill(OPAQUE);
    for (let channel = 0; channel < layers.length; channel++) {
      band.set(layers[channel].subarray(start, start + cells));
      columnSums.fill(0);
      for (let cell = 0; cell < cells; cell += width) {
        const [to, from] = [addressOf(bandPixels, cell), addressOf(band, cell)];
        workspace.kernels.encode(to, channel, from, addressOf(columnSums), width, gain);
      }
      sumRuns(columnSums, block, coarse[channel], (top / block) * blocksAcross);
    }
    pixels.set(bandPixels.subarray(0, cells), start);
  }
  return coarse;
}

function sumRuns(values: Float32Array, run: number, sums: Float32Array, at: number): void {
  for (let start = 0; start < values.length; start += run) {
    let sum = 0;
    for (let i = start, end = Math.min(values.length, start + run); i < end; i++) sum += values[i];
    sums[at++] = sum;
  }
}
