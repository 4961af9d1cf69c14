/**
 * The changes of a Value Change Dump: `#40` moves time on, `1!` sets the wire whose code is `!`, and `b101 "` a bus.
 *
 * Nearly all the time that a dump takes is spent in `scan`. So it works on bytes, makes no objects, and works out a
 * value only if its channel is watched. A block ends with a line feed, which stops every inner loop.
 */
import { quoted } from "../input/suggest.ts";
import { Changes, LEVELS, Level } from "./dump.ts";
import { type Flaw, LINE_FEED, SPACE, textOf } from "./text.ts";

const code = (character: string) => character.charCodeAt(0);
const [TAB, RETURN, HASH, DOLLAR, POINT, ZERO, LETTER_B] = [..."\t\r#$.0b"].map(code);
const LOWER_CASE = 0x20;
/** Real numbers and strings, which are passed over. */
const OTHER_VALUES = [..."rRsS"].map(code);
const UNDECLARED = -1;

/** Of four characters read as one number: what is left of each `0` or `1` once its lowest bit is masked off. */
const FOUR_DIGITS = 0x30303030;
const BUT_LOWEST_BITS = 0xfefefefe | 0;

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
    const { changes, shortCodes, watched, tickNs } = this;
    const words = new DataView(block.buffer, block.byteOffset, block.length);
    const end = block.length;
    let at = this.isInComment ? this.skipComment(block, from) : from;
    let { line, ticks } = this;

    while (at < end) {
      const start = at;
      const first = block[at++];
      let byte = first;

      if (first === HASH) {
        let stamp = 0;
        for (byte = block[at]; byte >= ZERO && byte <= ZERO + 9; byte = block[++at])
          stamp = stamp * 10 + (byte - ZERO);
        if (byte === POINT) {
          at = endOfWord(block, at);
          byte = block[at];
          stamp = Number(textOf(block.subarray(start + 1, at)));
        }
        if (byte > SPACE || at === start + 1 || !(stamp >= ticks && stamp < 2 ** 64)) {
          this.refuseStamp(block, start, ticks);
          break;
        }
        ticks = stamp;
      } else if (first <= SPACE && (first === SPACE || (first >= TAB && first <= RETURN))) {
        at = start;
      } else if (first === DOLLAR) {
        this.line = line;
        at = this.obey(block, start);
        line = this.line;
        if (this.flaw || this.isTurnedOff) break;
        continue;
      } else {
        let valueStart = start;
        if ((first | LOWER_CASE) === LETTER_B) {
          valueStart = at;
          while (at + 4 < end && (words.getInt32(at, true) & BUT_LOWEST_BITS) === FOUR_DIGITS) at += 4;
          while (LEVELS[block[at]] !== Level.none) at++;
          if (block[at] > SPACE) {
            this.refuse(block, start, "is not a binary value");
            break;
          }
        } else if (LEVELS[first] === Level.none) {
          if (!OTHER_VALUES.includes(first)) {
            this.refuse(block, start, "is neither a time nor a value");
            break;
          }
          valueStart = at = endOfWord(block, at);
        }
        const valueEnd = at;

        for (byte = block[at]; byte === SPACE || byte === TAB; ) byte = block[++at];
        const codeStart = at;
        let key = 0;
        for (; byte > SPACE; byte = block[++at]) key = (key << 8) | byte;
        const channel = at - codeStart <= 2 ? shortCodes[key] : this.channelOf(block, codeStart, at);
        if (channel === UNDECLARED) {
          this.refuse(block, start, "is the value of no signal that the dump declares");
          break;
        }
        if (watched[channel] !== 0) {
          this.addChange(ticks * tickNs, channel, block, valueStart, valueEnd);
          if (changes.count === Changes.CAPACITY) break;
        }
      }

      // The white space after a word is taken here, which saves a turn of the loop for each.
      if (byte === LINE_FEED) line++;
      else if (byte < TAB) continue;
      at++;
    }
    this.line = line;
    this.ticks = ticks;
    changes.endNs = ticks * tickNs;
    return at;
  }

  private addChange(timeNs: number, channel: number, block: Uint8Array, start: number, end: number): void {
    let value = 0;
    // A value that is shorter than its signal is filled out on the left: with X if it starts with one, else with 0.
    let unknown = LEVELS[block[start]] === Level.unknown ? -1 : 0;
    for (let at = start; at < end; at++) {
      const level = LEVELS[block[at]];
      value = (value << 1) | (level & 1);
      unknown = (unknown << 1) | (level >> 1);
    }
    this.changes.add(timeNs, channel, value, unknown);
  }

  private channelOf(block: Uint8Array, start: number, end: number): number {
    let text = "";
    for (let at = start; at < end; at++) text += String.fromCharCode(block[at]);
    return this.codes.get(text) ?? UNDECLARED;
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

  private refuseStamp(block: Uint8Array, start: number, ticks: number): void {
    const digits = textOf(block.subarray(start + 1, endOfWord(block, start)));
    const goesBack = /^\d+$/.test(digits) && Number(digits) < ticks;
    this.refuse(block, start, goesBack ? `goes back in time, from #${ticks}` : "is not a time");
  }

  private refuse(block: Uint8Array, at: number, why: string): void {
    const rest = textOf(block.subarray(at, block.indexOf(LINE_FEED, at))).trimEnd();
    this.flaw = { message: `${quoted(rest)} ${why}`, at };
  }
}

function endOfWord(block: Uint8Array, from: number): number {
  let at = from;
  while (block[at] > SPACE) at++;
  return at;
}
