/**
 * Windows and OS/2 bitmaps. The libraries that run in a browser each miss a kind that Paint or GIMP writes:
 * 4 bits, 16 bits or run-length coding.
 */
import { InputError } from "../../input/diagnostics.ts";
import { checkSize, type Picture } from "./picture.ts";

const FILE_HEADER_BYTES = 14;
const OS2_HEADER_BYTES = 12;
const MASKS_AT = 54;
const Compression = { none: 0, runs8: 1, runs4: 2, masks: 3, masksWithAlpha: 6 };
const Escape = { endOfRow: 0, endOfPicture: 1, skip: 2 };

type Put = (x: number, row: number, value: number) => void;
type Header = ReturnType<typeof readHeader>;

export function readBmp(bytes: Uint8Array): Picture {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const header = readHeader(file);
  const { width, height, bits, compression } = header;
  checkSize(width, height);
  if (![1, 2, 4, 8, 16, 24, 32].includes(bits)) throw new Error(`it has ${bits} bits a pixel`);
  if (!Object.values(Compression).includes(compression))
    throw new InputError("is a BMP that wraps another format; save it without compression");

  const colourOf = bits <= 8 ? colourByTable(bytes, header) : colourByMasks(file, header);
  const data = new Uint8Array(4 * width * height);
  const pixels = new DataView(data.buffer);
  const put: Put = (x, row, value) => {
    const y = header.isTopDown ? row : height - 1 - row;
    if (x < width && row < height) pixels.setUint32(4 * (y * width + x), (colourOf(value) << 8) | 255);
  };
  if (compression === Compression.runs8 || compression === Compression.runs4) readRuns(file, header, put);
  else readRows(bytes, header, put);
  return { width, height, data };
}

function readHeader(file: DataView) {
  const size = file.getUint32(FILE_HEADER_BYTES, true);
  const isOs2 = size === OS2_HEADER_BYTES;
  const height = isOs2 ? file.getUint16(20, true) : file.getInt32(22, true);
  return {
    pixelsAt: file.getUint32(10, true),
    tableAt: FILE_HEADER_BYTES + size,
    entryBytes: isOs2 ? 3 : 4,
    width: isOs2 ? file.getUint16(18, true) : file.getInt32(18, true),
    height: Math.abs(height),
    isTopDown: height < 0,
    bits: file.getUint16(isOs2 ? 24 : 28, true),
    compression: isOs2 ? Compression.none : file.getUint32(30, true),
  };
}

function colourByTable(bytes: Uint8Array, { tableAt, entryBytes }: Header): (index: number) => number {
  return (index) => {
    const at = tableAt + index * entryBytes;
    return (bytes[at + 2] << 16) | (bytes[at + 1] << 8) | bytes[at];
  };
}

/** Windows draws a bitmap without its alpha, which many programs leave at 0. */
function colourByMasks(file: DataView, { compression, bits }: Header): (value: number) => number {
  const usual = bits === 16 ? [0x7c00, 0x03e0, 0x001f] : [0xff0000, 0x00ff00, 0x0000ff];
  const masks = usual.map((mask, i) =>
    compression >= Compression.masks ? file.getUint32(MASKS_AT + 4 * i, true) : mask,
  );
  const level = (value: number, mask: number) => Math.round((255 * ((value & mask) >>> 0)) / mask);
  const [red, green, blue] = masks;
  return (value) => (level(value, red) << 16) | (level(value, green) << 8) | level(value, blue);
}

/** Each row is padded to whole words. */
function readRows(bytes: Uint8Array, { pixelsAt, width, height, bits }: Header, put: Put): void {
  const stride = 4 * Math.ceil((width * bits) / 32);
  if (pixelsAt + stride * (height - 1) + (width * bits) / 8 > bytes.length)
    throw new Error("it is cut short");
  for (let row = 0; row < height; row++) {
    for (let x = 0; x < width; x++) {
      const at = pixelsAt + row * stride + ((x * bits) >> 3);
      let value = bits < 8 ? (bytes[at] >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1) : 0;
      for (let i = 0; i < bits >> 3; i++) value |= bytes[at + i] << (8 * i);
      put(x, row, value);
    }
  }
}

/** Pairs of a count and a value. After a count of 0 comes an escape, or the number of pixels that follow as they are. */
function readRuns(file: DataView, { pixelsAt, height, bits }: Header, put: Put): void {
  let [at, x, row] = [pixelsAt, 0, 0];
  const next = () => {
    if (at >= file.byteLength) throw new Error("it is cut short");
    return file.getUint8(at++);
  };
  const nth = (byte: number, i: number) => (bits === 8 ? byte : i % 2 === 0 ? byte >> 4 : byte & 15);
  while (row < height) {
    const [count, value] = [next(), next()];
    if (count > 0) {
      for (let i = 0; i < count; i++) put(x++, row, nth(value, i));
    } else if (value === Escape.endOfPicture) {
      return;
    } else if (value === Escape.endOfRow) {
      [x, row] = [0, row + 1];
    } else if (value === Escape.skip) {
      [x, row] = [x + next(), row + next()];
    } else {
      const literal = Array.from({ length: 2 * Math.ceil((value * bits) / 16) }, next);
      for (let i = 0; i < value; i++) put(x++, row, nth(literal[(i * bits) >> 3], i));
    }
  }
}
