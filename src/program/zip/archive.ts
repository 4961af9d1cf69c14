/**
 * The entries of a zip, after PKWARE's APPNOTE. fflate inflates them, but its own reader tells neither a name's
 * code page, nor a password, a link or a wrong checksum, so the directory is read here.
 */
import CRC32 from "crc-32";
import { Inflate, strFromU8 } from "fflate";
import { guessCodePage } from "../../input/code-pages.ts";
import { InputError } from "../../input/diagnostics.ts";
import { quoted } from "../../input/suggest.ts";

export interface ZipEntry {
  /** As written, which may be anything. */
  readonly name: string;
  /** Once unpacked, by the zip's own word. `read` holds it to that. */
  readonly bytes: number;
  readonly isLink: boolean;
  read(): Uint8Array;
}

interface Header {
  /** A character for each byte. */
  readonly rawName: string;
  /** Absent where the name is in some code page. */
  readonly name?: string;
  readonly flags: number;
  readonly method: number;
  readonly checksum: number;
  readonly bytes: number;
  readonly packedBytes: number;
  readonly offset: number;
  readonly isLink: boolean;
}

const SIGNATURE = { file: 0x04034b50, header: 0x02014b50, end: 0x06054b50, end64Locator: 0x07064b50 };
const SIZE = { file: 30, header: 46, end: 22, end64: 56, end64Locator: 20, longestComment: 0xffff };
const EXTRA = { zip64: 0x0001, unicodePath: 0x7075 };
const IS_ENCRYPTED = 1;
const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS: Readonly<Record<number, string>> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "Zstandard",
  95: "xz",
  98: "PPMd",
};
/** In a field of 32 bits: the value is in the Zip64 record. */
const SEE_ZIP64 = 0xffff_ffff;
const UNIX_KIND = 0o170000;
const UNIX_LINK = 0o120000;
/** Deflate expands by up to 1032 times, so a piece of this size cannot go far past what was declared. */
const PIECE_BYTES = 16 * 1024;

const checksumOf = (bytes: Uint8Array) => CRC32.buf(bytes) >>> 0;

export class ZipArchive {
  readonly entries: readonly ZipEntry[];
  /** Words for the user, if the code page of the names is uncertain. */
  readonly doubt?: string;
  private readonly view: DataView;

  constructor(
    private readonly zip: Uint8Array,
    private readonly origin: string,
  ) {
    this.view = new DataView(zip.buffer, zip.byteOffset, zip.length);
    const headers = this.readDirectory();
    // Windows writes names in its own country's code page and does not say which. All together give the best guess.
    const unmarked = headers.filter(({ name }) => name === undefined);
    const guess =
      unmarked.length > 0 ? guessCodePage(unmarked.map(({ rawName }) => rawName).join("\0")) : undefined;
    const guessed = (guess?.text.split("\0") ?? []).values();
    this.doubt = guess?.doubt;
    this.entries = headers.map((header) => {
      const name = header.name ?? guessed.next().value ?? header.rawName;
      return { name, bytes: header.bytes, isLink: header.isLink, read: () => this.unpack(header, name) };
    });
  }

  private readDirectory(): Header[] {
    const end = this.findEnd();
    if (this.number(end + 4, 2) > 0)
      throw new InputError("this is one part of a split zip; make one that is whole", this.origin);
    const locator = end - SIZE.end64Locator;
    const isZip64 = locator >= 0 && this.number(locator, 4) === SIGNATURE.end64Locator;
    const end64 = locator - SIZE.end64;
    const count = isZip64 ? this.number(end64 + 32, 8) : this.number(end + 10, 2);
    const directoryBytes = isZip64 ? this.number(end64 + 40, 8) : this.number(end + 12, 4);
    const stated = isZip64 ? this.number(end64 + 48, 8) : this.number(end + 16, 4);
    // A self-extracting zip has a program in front, which its offsets may not count.
    const isAsStated = this.number(stated, 4) === SIGNATURE.header;
    let at = isAsStated ? stated : (isZip64 ? end64 : end) - directoryBytes;
    const shift = at - stated;

    const headers: Header[] = [];
    while (headers.length < count) {
      if (this.number(at, 4) !== SIGNATURE.header) throw this.damage("its list of files is broken");
      const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((field) => this.number(at + field, 2));
      const header = this.readHeader(at, nameBytes, extraBytes);
      headers.push({ ...header, offset: header.offset + shift });
      at += SIZE.header + nameBytes + extraBytes + commentBytes;
    }
    // Entries that share their data would make a small zip take minutes.
    if (headers.reduce((sum, { packedBytes }) => sum + packedBytes, 0) > this.zip.length)
      throw this.damage("its files overlap");
    return headers;
  }

  /** The last record, after which there can only be a comment. */
  private findEnd(): number {
    const last = this.zip.length - SIZE.end;
    for (let at = last; at >= Math.max(0, last - SIZE.longestComment); at--)
      if (this.number(at, 4) === SIGNATURE.end) return at;
    if (last >= 0 && this.number(0, 4) === SIGNATURE.file) throw this.damage("it is cut short");
    throw new InputError("this is not a zip, though it is named as one", this.origin);
  }

  private readHeader(at: number, nameBytes: number, extraBytes: number): Header {
    const name = this.slice(at + SIZE.header, nameBytes);
    const extras = this.readExtras(at + SIZE.header + nameBytes, extraBytes);
    let wideAt = extras.get(EXTRA.zip64)?.at;
    const [bytes, packedBytes, offset] = [24, 20, 42].map((field) => {
      const value = this.number(at + field, 4);
      if (value !== SEE_ZIP64 || wideAt === undefined) return value;
      wideAt += 8;
      return this.number(wideAt - 8, 8);
    });
    // 7-Zip and WinRAR may add the name in UTF-8, after a version and the checksum of the name that it stands for.
    const other = extras.get(EXTRA.unicodePath);
    const hasOther = other && this.number(other.at + 1, 4) === checksumOf(name);
    return {
      ...{ bytes, packedBytes, offset },
      rawName: strFromU8(name, true),
      // macOS writes UTF-8 without setting the flag that says so.
      name: textIfUtf8(hasOther ? this.slice(other.at + 5, other.length - 5) : name),
      flags: this.number(at + 8, 2),
      method: this.number(at + 10, 2),
      checksum: this.number(at + 16, 4),
      isLink: (this.number(at + 40, 2) & UNIX_KIND) === UNIX_LINK,
    };
  }

  private readExtras(start: number, bytes: number): Map<number, { at: number; length: number }> {
    const extras = new Map<number, { at: number; length: number }>();
    for (let at = start; at + 4 <= start + bytes; ) {
      const length = this.number(at + 2, 2);
      extras.set(this.number(at, 2), { at: at + 4, length });
      at += 4 + length;
    }
    return extras;
  }

  private unpack({ flags, method, checksum, bytes, packedBytes, offset }: Header, name: string): Uint8Array {
    if (flags & IS_ENCRYPTED)
      throw new InputError("the zip has a password; unpack it, and open the folder", this.origin);
    if (method !== STORED && method !== DEFLATED)
      throw new InputError(
        `${quoted(name)} is packed by ${OTHER_METHODS[method] ?? `method ${method}`}, and Flyback reads only Deflate; unpack the zip, and open the folder`,
        this.origin,
      );
    if (this.number(offset, 4) !== SIGNATURE.file) throw this.damage(`${quoted(name)} is not in its place`);
    const start = offset + SIZE.file + this.number(offset + 26, 2) + this.number(offset + 28, 2);
    const packed = this.slice(start, packedBytes);
    const contents = method === STORED ? new Uint8Array(packed) : inflated(packed, bytes);
    if (contents?.length !== bytes || checksumOf(contents) !== checksum)
      throw this.damage(`${quoted(name)} is not as it was packed`);
    return contents;
  }

  private slice(at: number, length: number): Uint8Array {
    if (at + length > this.zip.length) throw this.damage("it points past its own end");
    return this.zip.subarray(at, at + length);
  }

  private number(at: number, bytes: 2 | 4 | 8): number {
    if (at < 0 || at + bytes > this.zip.length) throw this.damage("it points past its own end");
    if (bytes === 8) return Number(this.view.getBigUint64(at, true));
    return bytes === 4 ? this.view.getUint32(at, true) : this.view.getUint16(at, true);
  }

  private damage(how: string): InputError {
    return new InputError(`the zip is damaged: ${how}; fetch it or make it again`, this.origin);
  }
}

/** Undefined if the data is broken, or comes to more than `bytes`. */
function inflated(packed: Uint8Array, bytes: number): Uint8Array | undefined {
  const contents = new Uint8Array(bytes);
  let length = 0;
  const inflater = new Inflate((piece) => {
    contents.set(piece, length);
    length += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += PIECE_BYTES)
      inflater.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
    return contents.subarray(0, length);
  } catch {
    return undefined;
  }
}

function textIfUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
