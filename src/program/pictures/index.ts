/** Decodes the pictures that a program reads. A format is known by its first bytes, as names often lie. */
import { decode as decodeJpeg } from "jpeg-js";
import { GifReader } from "omggif";
import { InputError } from "../../input/diagnostics.ts";
import { readBmp } from "./bmp.ts";
import { checkSize, MOST_PIXELS, type Picture } from "./picture.ts";
import { readPng } from "./png.ts";

const FORMATS = [
  { name: "BMP", mark: "BM", read: readBmp },
  { name: "PNG", mark: "\x89PNG", read: readPng },
  { name: "JPEG", mark: "\xff\xd8\xff", read: readJpeg },
  { name: "GIF", mark: "GIF8", read: readGif },
];

/** The picture as the disk serves it: words of width, height, and 0xaarrggbb for each pixel. Or why there is none. */
export function decodePicture(bytes: Uint8Array): Uint8Array | InputError {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  const format = FORMATS.find(({ mark }) => start.startsWith(mark));
  if (!format) return new InputError("is not a BMP, PNG, JPEG or GIF picture");
  try {
    return asWords(format.read(bytes));
  } catch (error) {
    if (error instanceof InputError) return error;
    // The decoders throw what they like at damage, and run off the end of a file that is cut short.
    const isExplained = error instanceof Error && error.constructor === Error;
    return new InputError(`is a damaged ${format.name} picture${isExplained ? ` (${error.message})` : ""}`);
  }
}

function asWords({ width, height, data }: Picture): Uint8Array {
  const words = new Uint32Array(2 + width * height);
  words.set([width, height]);
  for (let word = 2, at = 0; word < words.length; word++, at += 4)
    words[word] = (data[at + 3] << 24) | (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
  return new Uint8Array(words.buffer);
}

function readJpeg(bytes: Uint8Array): Picture {
  const picture = decodeJpeg(bytes, { useTArray: true, maxResolutionInMP: MOST_PIXELS / 1e6 });
  checkSize(picture.width, picture.height);
  return picture;
}

/** Of an animation, the first frame. */
function readGif(bytes: Uint8Array): Picture {
  const reader = new GifReader(bytes);
  const { width, height } = reader;
  checkSize(width, height);
  const frame = reader.frameInfo(0);
  if (frame.x + frame.width > width || frame.y + frame.height > height)
    throw new Error("its first frame lies outside it");
  const data = new Uint8Array(4 * width * height);
  // The decoder tells of pixels that are missing only by printing, which would land in the program's output.
  const { log } = console;
  console.log = (complaint: string) => {
    throw new Error(complaint.replace(/^Warning, |\.$/g, ""));
  };
  try {
    reader.decodeAndBlitFrameRGBA(0, data);
  } finally {
    console.log = log;
  }
  return { width, height, data };
}
