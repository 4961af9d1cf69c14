/** Reads little-endian numbers and strings from a range of bytes, one after another. */

/** The data ended in the middle of something, or holds a value that makes no sense. */
export class DamagedData extends Error {}

const LONGEST_LEB128 = 10;
const LONGEST_STRING = 4096;
const decoder = new TextDecoder();

export class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    private position = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  take(length: number): Uint8Array {
    if (length < 0 || length > this.remaining) throw new DamagedData();
    this.position += length;
    return this.bytes.subarray(this.position - length, this.position);
  }

  skip(length: number): this {
    this.take(length);
    return this;
  }

  u8(): number {
    if (this.remaining < 1) throw new DamagedData();
    return this.bytes[this.position++];
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  u32(): number {
    return (this.u16() | (this.u16() << 16)) >>> 0;
  }

  unsignedLeb128(): number {
    return this.leb128(false);
  }

  signedLeb128(): number {
    return this.leb128(true);
  }

  /** Up to a zero byte. Control characters are replaced, because names end up on a terminal. */
  string(): string {
    const length = this.bytes.subarray(this.position, this.position + LONGEST_STRING).indexOf(0);
    const text = decoder.decode(this.take(length));
    this.skip(1);
    return text.replace(/\p{Cc}/gu, "?");
  }

  private leb128(signed: boolean): number {
    let value = 0;
    for (let count = 0, scale = 1; count < LONGEST_LEB128; count++, scale *= 128) {
      const byte = this.u8();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return signed && byte & 0x40 ? value - scale * 128 : value;
    }
    throw new DamagedData();
  }
}

/** For data that a program can run without. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DamagedData) return undefined;
    throw error;
  }
}
