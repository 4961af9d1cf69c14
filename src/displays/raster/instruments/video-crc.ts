/**
 * The CRC-32 of the red, green and blue bytes that the video controller sends.
 *
 * A CRC is linear: that of a group of pixels is the XOR of what each gives alone in its place. So with a
 * table of those shares for each entry of the lookup table, a pixel costs one look-up, and its colour is
 * never needed.
 */
import { PALETTE_SIZE } from "../../../video/palette.ts";

const POLYNOMIAL = 0xedb88320;
const GROUP_PIXELS = 16;

/** What a byte leaves in the register when 0, 1, 2 … zero bytes have followed it. */
const AFTER_ZEROS = new Int32Array(256 * 3 * GROUP_PIXELS);
for (let i = 0; i < AFTER_ZEROS.length; i++) {
  let crc = i < 256 ? i : AFTER_ZEROS[i - 256];
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  AFTER_ZEROS[i] = crc;
}

const share = (byte: number, zeros: number) => AFTER_ZEROS[(zeros << 8) | (byte & 0xff)];
const shareOfWord = (word: number, zeros: number) =>
  share(word, zeros + 3) ^
  share(word >> 8, zeros + 2) ^
  share(word >> 16, zeros + 1) ^
  share(word >> 24, zeros);

export class VideoCrc {
  private register = ~0;
  /** By how many pixels follow in the group, and then by pixel value. */
  private readonly shares = new Int32Array(GROUP_PIXELS * PALETTE_SIZE);

  constructor(palette: Uint32Array) {
    for (const [index, colour] of palette.entries()) this.setColour(index, colour);
  }

  /** Follows a change to the lookup table. */
  setColour(index: number, colour: number): void {
    for (let following = 0; following < GROUP_PIXELS; following++) {
      const zeros = 3 * following;
      this.shares[following * PALETTE_SIZE + index] =
        share(colour >> 16, zeros + 2) ^ share(colour >> 8, zeros + 1) ^ share(colour, zeros);
    }
  }

  /** One pixel, as 0xrrggbb. */
  addColour(colour: number): void {
    const crc = this.register;
    this.register =
      (crc >>> 24) ^
      share(crc ^ (colour >> 16), 2) ^
      share((crc ^ colour) >> 8, 1) ^
      share((crc >> 16) ^ colour, 0);
  }

  /** Pixels of three bytes each, from `start` up to `end`. */
  addColours(bytes: DataView, start: number, end: number): void {
    let crc = this.register;
    let at = start;
    for (; at + 12 <= end; at += 12) {
      crc = shareOfWord(crc ^ bytes.getInt32(at, true), 8);
      crc ^= shareOfWord(bytes.getInt32(at + 4, true), 4) ^ shareOfWord(bytes.getInt32(at + 8, true), 0);
    }
    for (; at < end; at++) crc = (crc >>> 8) ^ share(crc ^ bytes.getUint8(at), 0);
    this.register = crc;
  }

  /** Pixels that go through the lookup table, one in each byte from `start` up to `end`. */
  addValues(values: DataView, start: number, end: number): void {
    const { shares } = this;
    let crc = this.register;
    let at = start;
    for (; at + GROUP_PIXELS <= end; at += GROUP_PIXELS) {
      crc = shareOfWord(crc, 3 * GROUP_PIXELS - 4);
      crc ^= sharesOfFour(shares, values.getInt32(at, true), 0xc00);
      crc ^= sharesOfFour(shares, values.getInt32(at + 4, true), 0x800);
      crc ^= sharesOfFour(shares, values.getInt32(at + 8, true), 0x400);
      crc ^= sharesOfFour(shares, values.getInt32(at + 12, true), 0x000);
    }
    for (; at < end; at++)
      crc =
        (crc >>> 24) ^ share(crc, 2) ^ share(crc >> 8, 1) ^ share(crc >> 16, 0) ^ shares[values.getUint8(at)];
    this.register = crc;
  }

  /** Hands over the frame's CRC, and starts on the next. */
  takeFrame(): number {
    const crc = ~this.register >>> 0;
    this.register = ~0;
    return crc;
  }
}

/** `table` is where the shares of the last of the four begin. */
function sharesOfFour(shares: Int32Array, four: number, table: number): number {
  return (
    shares[(table + 0x300) | (four & 0xff)] ^
    shares[(table + 0x200) | ((four >> 8) & 0xff)] ^
    shares[(table + 0x100) | ((four >> 16) & 0xff)] ^
    shares[table | (four >>> 24)]
  );
}
