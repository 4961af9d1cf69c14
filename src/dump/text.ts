/** A dump's text in blocks of whole lines, however the file was packed or saved. It stays bytes, for speed. */
import { utf16Of } from "../input/text.ts";
import { CTRL_Z, LINE_FEED, RETURN } from "./characters.ts";
import type { EarlyEnd, OpenFile } from "./dump.ts";
import { gunzip, isGzip } from "./gunzip.ts";
import { checkDumpSize, inMebibytes, MAX_LINE_BYTES } from "./limits.ts";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
const BLOCK_BYTES = 1 << 18;
/** Enough to tell how a file is packed and encoded, and how its lines end. */
const TELLING_BYTES = 512;

/** What is wrong with a line, as the reader of a format finds it. */
export interface Flaw {
  readonly message: string;
  /** Its place in the block. */
  readonly at: number;
}

const [utf8, latin1] = ["utf-8", "latin1"].map((label) => new TextDecoder(label));

/** One character for each byte, so that a place in one is a place in the other. UTF-8 is far quicker, where it gives that. */
export function textOf(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  return text.length === bytes.length ? text : latin1.decode(bytes);
}

/** One reading of a file, from its start. */
export class DumpText {
  /** The block in hand is a last line that had no line end, and so may have been cut off. */
  private isInOpenLine = false;
  private trouble: Omit<EarlyEnd, "place"> | undefined;

  constructor(
    private readonly name: string,
    private readonly open: OpenFile,
  ) {}

  /** Each ends with a line feed, and is only lent until the next is taken. */
  *blocks(): Generator<Uint8Array, void> {
    const buffer = new Uint8Array(MAX_LINE_BYTES + BLOCK_BYTES + 1);
    let held = 0;
    let total = 0;
    for (const piece of withLineFeeds(asUtf8(this.unpacked()))) {
      total += piece.length;
      checkDumpSize(this.name, total);
      for (let at = 0; at < piece.length; at += BLOCK_BYTES) {
        const part = piece.subarray(at, at + BLOCK_BYTES);
        buffer.set(part, held);
        const afterLines = part.lastIndexOf(LINE_FEED) + 1;
        if (afterLines > 0) {
          yield buffer.subarray(0, held + afterLines);
          buffer.set(part.subarray(afterLines));
        }
        held = afterLines > 0 ? part.length - afterLines : held + part.length;
        if (held <= MAX_LINE_BYTES) continue;
        const message = `this line is longer than the limit of ${inMebibytes(MAX_LINE_BYTES)}`;
        this.trouble = { message, isDamage: true };
        return;
      }
    }
    while (held > 0 && [0, CTRL_Z].includes(buffer[held - 1])) held--;
    if (held === 0) return;
    buffer[held] = LINE_FEED;
    this.isInOpenLine = true;
    yield buffer.subarray(0, held + 1);
  }

  /** If the blocks ran out before the text did, why. `line` is the one that would have come next. */
  endAt(line: number): EarlyEnd | undefined {
    const place = { file: this.name, line: this.isInOpenLine ? line - 1 : line, column: 1 };
    return this.trouble && { ...this.trouble, place };
  }

  /** A flaw in the block in hand. In an open last line it only means that the simulator was stopped. */
  endAtFlaw({ message, at }: Flaw, block: Uint8Array, line: number): EarlyEnd {
    const start = at > 0 ? block.lastIndexOf(LINE_FEED, at - 1) + 1 : 0;
    const lineText = textOf(block.subarray(start, block.indexOf(LINE_FEED, at))).trimEnd();
    const place = { file: this.name, line, column: at - start + 1, lineText };
    if (!this.isInOpenLine) return { message, place, isDamage: true };
    return { message: "the dump stops in the middle of this line", isDamage: false, ...this.trouble, place };
  }

  private *unpacked(): Generator<Uint8Array, void> {
    const { start, pieces } = peek(this.open());
    if (!isGzip(start)) return yield* pieces;
    const end = yield* gunzip(pieces);
    if (end === "cut") this.trouble = { message: "the gzip file is cut short here", isDamage: false };
    if (end === "damaged")
      this.trouble = { message: "the gzip file is damaged, here or before; pack it again", isDamage: true };
  }
}

/** The first bytes of a stream, and the whole stream as if they had not been looked at. */
function peek(source: Iterable<Uint8Array>): { start: Uint8Array; pieces: Iterable<Uint8Array> } {
  const iterator = source[Symbol.iterator]();
  const taken: Uint8Array[] = [];
  const start: number[] = [];
  while (start.length < TELLING_BYTES) {
    const { done, value } = iterator.next();
    if (done) break;
    start.push(...value.subarray(0, TELLING_BYTES));
    taken.push(start.length < TELLING_BYTES ? new Uint8Array(value) : value);
  }
  function* pieces() {
    try {
      yield* taken;
      yield* { [Symbol.iterator]: () => iterator };
    } finally {
      iterator.return?.();
    }
  }
  return { start: Uint8Array.from(start), pieces: pieces() };
}

/** PowerShell's `>` writes UTF-16, and Notepad adds a byte-order mark. */
function* asUtf8(source: Iterable<Uint8Array>): Generator<Uint8Array, void> {
  const { start, pieces } = peek(source);
  const utf16 = utf16Of(start);
  const [decoder, encoder] = [utf16 && new TextDecoder(utf16), new TextEncoder()];
  let toSkip = BYTE_ORDER_MARK.every((byte, at) => start[at] === byte) ? BYTE_ORDER_MARK.length : 0;
  for (const piece of pieces) {
    yield decoder ? encoder.encode(decoder.decode(piece, { stream: true })) : piece.subarray(toSkip);
    toSkip = Math.max(0, toSkip - piece.length);
  }
}

function* withLineFeeds(source: Iterable<Uint8Array>): Generator<Uint8Array, void> {
  const { start, pieces } = peek(source);
  if (start.includes(LINE_FEED) || !start.includes(RETURN)) return yield* pieces;
  for (const piece of pieces) yield piece.map((byte) => (byte === RETURN ? LINE_FEED : byte));
}
