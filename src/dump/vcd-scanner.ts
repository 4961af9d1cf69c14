/**
 * The changes of a Value Change Dump: `#40` moves time on, `1!` sets the wire whose code is `!`, and `b101 "` a bus.
 *
 * Nearly all the time that a dump takes is spent in `readPlainWords`. So it works on bytes, makes no objects, and works out a
 * value only if its channel is watched. A block ends with a line feed, which stops every inner loop.
 */
import { quoted } from "../input/suggest.ts";
import { DOLLAR, HASH, LETTER_B, LINE_FEED, LOWER_CASE, RETURN, SPACE, TAB, ZERO } from "./characters.ts";
import { Changes, LEVELS, NO_LEVEL, UNKNOWN_LEVEL } from "./dump.ts";
import { type Flaw, textOf } from "./text.ts";

const code = (character: string) => character.charCodeAt(0);
/** Real numbers and strings, which are passed over. */
const OTHER_VALUES = [..."rRsS"].map(code);
const UNDECLARED = -1;
const LATEST_STAMP = 2 ** 64;

/** A simulation that is only dumped from later on turns dumping off within this many lines of its first values. */
const LINES_OF_A_START = 200;

export class VcdScanner {
  readonly changes = new Changes();
  flaw: Flaw | undefined;
  /** `$dumpoff` has ended the part that can be used. */
  isTurnedOff = false;

  /** The channels of codes of one or two characters, by those characters as a number. */
  private readonly shortCodes = new Int32Array(1 << 16).fill(UNDECLARED);
  private readonly lastLineOfStart: number;
  private ticks = 0;
  private isInComment = false;

  constructor(
    private readonly codes: ReadonlyMap<string, number>,
    private readonly watched: Uint8Array,
    private readonly tickNs: number,
    public line: number,
  ) {
    for (const [text, channel] of codes)
      if (/^[!-~]{1,2}$/.test(text))
        this.shortCodes[[...text].reduce((key, character) => (key << 8) | code(character), 0)] = channel;
    this.lastLineOfStart = line + 2 * codes.size + LINES_OF_A_START;
  }

  /** Reads on until the block ends, the batch is full, or there is a reason to stop. Returns how far it got. */
  scan(block: Uint8Array, from: number): number {
    const words = new DataView(block.buffer, block.byteOffset, block.length);
    let at = this.isInComment ? this.skipComment(block, from) : from;
    while (at < block.length && this.changes.count < Changes.CAPACITY && !this.flaw && !this.isTurnedOff) {
      at = this.readPlainWords(block, words, at);
      if (at < block.length && this.changes.count < Changes.CAPACITY) at = this.readWord(block, at);
    }
    this.changes.endNs = this.ticks * this.tickNs;
    return at;
  }

  /**
   * The fast way, for what nearly every dump is made of: whole times, and values with short codes. It stops
   * before anything else, and leaves that to `readWord`.
   */
  private readPlainWords(block: Uint8Array, words: DataView, from: number): number {
    const { changes, shortCodes, watched } = this;
    const levels = LEVELS;
    const lastWord = block.length - 4;
    let { line, ticks } = this;
    let start = from;
    while (start < lastWord) {
      const first = block[start];
      let at = start + 1;
      if (first === HASH) {
        let stamp = 0;
        for (; at < lastWord; at += 4) {
          const word = words.getInt32(at, true);
          if (!areFourDigits(word)) break;
          stamp = stamp * 10_000 + valueOfFourDigits(word);
        }
        let byte = block[at];
        for (; byte >= ZERO && byte <= ZERO + 9; byte = block[++at]) stamp = stamp * 10 + (byte - ZERO);
        if (byte === RETURN) byte = block[++at];
        if ((byte !== LINE_FEED && byte !== SPACE) || !(stamp > ticks && stamp < LATEST_STAMP)) break;
        ticks = stamp;
      } else {
        let valueEnd = at;
        if (first === LETTER_B) {
          while (at < lastWord && areFourBits(words.getInt32(at, true))) at += 4;
          while (levels[block[at]] !== NO_LEVEL) at++;
          if (block[at] !== SPACE) break;
          valueEnd = at++;
        } else if (levels[first] === NO_LEVEL) break;

        let key = block[at++];
        if (key <= SPACE) break;
        const byte = block[at];
        if (byte !== LINE_FEED) {
          if (byte > SPACE) key = (key << 8) | block[at++];
          if (block[at] === RETURN) at++;
          if (block[at] !== LINE_FEED && block[at] !== SPACE) break;
        }
        const channel = shortCodes[key];
        if (channel === UNDECLARED) break;
        if (watched[channel] !== 0) {
          if (changes.count === Changes.CAPACITY) break;
          this.addChange(
            ticks * this.tickNs,
            channel,
            block,
            first === LETTER_B ? start + 1 : start,
            valueEnd,
          );
        }
      }
      if (block[at] === LINE_FEED) line++;
      start = at + 1;
    }
    this.line = line;
    this.ticks = ticks;
    return start;
  }

  /** The way that takes all that a dump may hold, one word or one space at a time. */
  private readWord(block: Uint8Array, start: number): number {
    const first = block[start];
    if (first === LINE_FEED) this.line++;
    if (first === SPACE || (first >= TAB && first <= RETURN)) return start + 1;
    if (first === HASH) return this.readStamp(block, start);
    if (first === DOLLAR) return this.obey(block, start);

    const isBus = (first | LOWER_CASE) === LETTER_B;
    const isOther = OTHER_VALUES.includes(first);
    if (!isBus && !isOther && LEVELS[first] === NO_LEVEL)
      return this.refuse(block, start, "is neither a time nor a value");
    const valueStart = isBus ? start + 1 : start;
    const valueEnd = isBus || isOther ? endOfWord(block, start) : start + 1;
    for (let at = valueStart; isBus && at < valueEnd; at++)
      if (LEVELS[block[at]] === NO_LEVEL) return this.refuse(block, start, "is not a binary value");

    let codeStart = valueEnd;
    while (block[codeStart] === SPACE || block[codeStart] === TAB) codeStart++;
    const end = endOfWord(block, codeStart);
    const channel = this.codes.get(shortText(block, codeStart, end));
    if (channel === undefined)
      return this.refuse(block, start, "is the value of no signal that the dump declares");
    if (this.watched[channel] !== 0 && !isOther)
      this.addChange(this.ticks * this.tickNs, channel, block, valueStart, valueEnd);
    return end;
  }

  private readStamp(block: Uint8Array, start: number): number {
    const end = endOfWord(block, start);
    const digits = shortText(block, start + 1, end);
    const stamp = Number(digits);
    if (!/^\d+(\.\d*)?$/.test(digits) || stamp >= LATEST_STAMP)
      return this.refuse(block, start, "is not a time");
    if (stamp < this.ticks) return this.refuse(block, start, `goes back in time, from #${this.ticks}`);
    this.ticks = stamp;
    return end;
  }

  private addChange(timeNs: number, channel: number, block: Uint8Array, start: number, end: number): void {
    let value = 0;
    // A value that is shorter than its signal is filled out on the left: with X if it starts with one, else with 0.
    let unknown = LEVELS[block[start]] === UNKNOWN_LEVEL ? -1 : 0;
    for (let at = start; at < end; at++) {
      const level = LEVELS[block[at]];
      value = (value << 1) | (level & 1);
      unknown = (unknown << 1) | (level >> 1);
    }
    this.changes.add(timeNs, channel, value, unknown);
  }

  /** The values inside `$dumpvars … $end` and its kin are read as any others are. */
  private obey(block: Uint8Array, start: number): number {
    const end = endOfWord(block, start);
    const keyword = textOf(block.subarray(start, end));
    if (keyword === "$dumpoff") this.isTurnedOff = this.line > this.lastLineOfStart;
    else if (/^\$(comment|date|version|attrbegin|timezero)$/.test(keyword))
      return this.skipComment(block, end);
    else if (!/^\$(end|dumpvars|dumpall|dumpon|vcdclose)$/.test(keyword))
      this.refuse(block, start, "does not belong among the changes");
    return end;
  }

  private skipComment(block: Uint8Array, from: number): number {
    this.isInComment = true;
    let at = from;
    while (at < block.length && this.isInComment) {
      const end = endOfWord(block, at);
      if (block[at] === DOLLAR) this.isInComment = textOf(block.subarray(at, end)) !== "$end";
      if (block[end] === LINE_FEED) this.line++;
      at = end + 1;
    }
    return at;
  }

  private refuse(block: Uint8Array, at: number, why: string): number {
    const rest = textOf(block.subarray(at, block.indexOf(LINE_FEED, at))).trimEnd();
    this.flaw = { message: `${quoted(rest)} ${why}`, at };
    return at;
  }
}

// These take four characters at once, read as one number with the first in its lowest byte.

function areFourBits(word: number): boolean {
  return (word & ~0x01010101) === 0x30303030;
}

/** A digit is 0x30 to 0x39, so its upper half is 3, and still is after adding 6. */
function areFourDigits(word: number): boolean {
  return (word & ~0x0f0f0f0f) === 0x30303030 && ((word + 0x06060606) & ~0x0f0f0f0f) === 0x30303030;
}

function valueOfFourDigits(word: number): number {
  const digits = word & 0x0f0f0f0f;
  const pairs = Math.imul(digits, 10) + (digits >> 8);
  return (pairs & 0xff) * 100 + ((pairs >> 16) & 0xff);
}

function endOfWord(block: Uint8Array, from: number): number {
  let at = from;
  while (block[at] > SPACE) at++;
  return at;
}

/** For a few characters, this is quicker than a decoder. */
function shortText(block: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at++) text += String.fromCharCode(block[at]);
  return text;
}
