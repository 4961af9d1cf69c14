import { convertIndexedToRgb, type DecodedPng, decode } from "fast-png";
import { InputError } from "../../input/diagnostics.ts";
import { checkSize, type Picture } from "./picture.ts";

/** Where the first chunk, which is always the header, has its fields. */
const AT = { width: 16, height: 20, depth: 24, interlace: 28 };

export function readPng(bytes: Uint8Array): Picture {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkSize(header.getUint32(AT.width), header.getUint32(AT.height));
  if (bytes[AT.interlace] === 1 && bytes[AT.depth] < 8)
    throw new InputError("is an interlaced PNG of under 8 bits a pixel; save it without interlacing");
  const png = decode(bytes, { checkCrc: true });
  const { width, height } = png;
  const { samples, channels, levels } = samplesOf(png);
  const colours = channels < 3 ? 1 : 3;
  const key = png.palette ? undefined : png.transparency;
  const data = new Uint8Array(4 * width * height);
  for (let from = 0, to = 0; to < data.length; from += channels, to += 4) {
    for (let i = 0; i < 3; i++) data[to + i] = Math.round((255 * samples[from + (i % colours)]) / levels);
    const isKey = key?.every((sample, i) => sample === samples[from + i]);
    data[to + 3] = channels > colours ? (255 * samples[from + colours]) / levels : isKey ? 0 : 255;
  }
  return { width, height, data };
}

/** One number for each channel of each pixel, from 0 to `levels`. */
function samplesOf(png: DecodedPng): { samples: ArrayLike<number>; channels: number; levels: number } {
  const { palette, depth, channels, data } = png;
  const levels = 2 ** depth - 1;
  if (palette) return { samples: convertIndexedToRgb(png), channels: palette[0].length, levels: 255 };
  if (depth >= 8) return { samples: data, channels, levels };
  // Greys of under 8 bits are packed as indices are.
  const greys = Array.from({ length: levels + 1 }, (_, level) => [level]);
  return { samples: convertIndexedToRgb({ ...png, palette: greys }), channels, levels };
}
