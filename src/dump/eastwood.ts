/** The text log of Eric Eastwood's VGA Simulator: on every clock, a line such as `40 ns: 1 1 111 000 00`. */
import { InputError } from "../input/diagnostics.ts";
import { COLON, HASH, LINE_FEED, LOWER_CASE, POINT, SLASH, SPACE, ZERO } from "./characters.ts";
import { Changes, type Dump, type EarlyEnd, LEVELS, NO_LEVEL, type OpenFile } from "./dump.ts";
import { MAX_PIN_BITS } from "./limits.ts";
import { DumpText, type Flaw, textOf } from "./text.ts";

const COLUMNS = ["hsync", "vsync", "red", "green", "blue"];
const UNITS_NS = new Map(
  Object.entries({ fs: 1e-6, ps: 1e-3, ns: 1, us: 1e3, ms: 1e6, s: 1e9, sec: 1e9, min: 6e10, hr: 3.6e12 }),
);
const LINE = /^[ \t]*(\d+\.?\d*) *([a-z]{1,3}) *:((?:[ \t]+[01uxzwlh-]+){5})\s*$/gim;
const FORM =
  "a line of the log should read TIME UNIT: HSYNC VSYNC RED GREEN BLUE, as in 40 ns: 1 1 111 000 00";

const unitKey = (key: number, byte: number) => (key << 8) | byte | LOWER_CASE;
/** By the unit's characters as one number, which saves making a string for each line. */
const UNITS_BY_KEY = new Map(
  [...UNITS_NS].map(([unit, ns]) => [new TextEncoder().encode(unit).reduce(unitKey, 0), ns]),
);

export function isEastwoodLog(start: string): boolean {
  return start.search(LINE) >= 0;
}

/** A log declares nothing, so its `start` has to show the widths, the unit and the clock. */
export function openEastwoodLog(name: string, open: OpenFile, start: string): Dump {
  const lines = Array.from(start.matchAll(LINE), ([, time, unit, values]) => {
    const unitNs = UNITS_NS.get(unit.toLowerCase()) ?? 1;
    const decimals = time.split(".")[1]?.length ?? 0;
    const widths = values.match(/\S+/g)?.map((value) => value.length) ?? [];
    return { timeNs: Number(time) * unitNs, tickNs: unitNs / 10 ** decimals, widths };
  });
  const { widths } = lines[0];
  if (widths[0] > 1 || widths[1] > 1 || Math.max(...widths) > MAX_PIN_BITS)
    throw new InputError(`sync has one bit, and a colour at most ${MAX_PIN_BITS}; ${FORM}`, name);
  const tickNs = lines.reduce((least, line) => Math.min(least, line.tickNs), Number.POSITIVE_INFINITY);
  const gapsNs = lines.slice(2).map(({ timeNs }, i) => timeNs - lines[i + 1].timeNs);
  const isClocked = gapsNs.length > 0 && gapsNs.every((gapNs) => Math.abs(gapNs - gapsNs[0]) < tickNs / 2);
  const clockNs = isClocked && gapsNs[0] > 0 ? gapsNs[0] : undefined;

  function* changes(): Generator<Changes, EarlyEnd | undefined> {
    const text = new DumpText(name, open);
    const scanner = new LogScanner(widths);
    const { changes } = scanner;
    for (const block of text.blocks()) {
      for (let at = 0; at < block.length; ) {
        changes.count = 0;
        at = scanner.scan(block, at);
        changes.endNs = scanner.timeNs + (clockNs ?? 0);
        yield changes;
        if (scanner.flaw) return text.endAtFlaw(scanner.flaw, block, scanner.line);
      }
    }
    return text.endAt(scanner.line);
  }

  const variables = COLUMNS.map((column, channel) => ({
    scopes: [],
    name: column,
    width: widths[channel],
    channel,
  }));
  return { variables, channels: COLUMNS.length, tickNs, hasTimescale: true, clockNs, changes };
}

class LogScanner {
  readonly changes = new Changes();
  flaw: Flaw | undefined;
  line = 1;
  timeNs = 0;

  private readonly values = new Int32Array(COLUMNS.length);
  private readonly unknowns = new Int32Array(COLUMNS.length);
  private isFirst = true;
  private at = 0;

  constructor(private readonly widths: readonly number[]) {}

  /** Reads on until the block ends, the batch is full, or a line has a flaw. Returns how far it got. */
  scan(block: Uint8Array, from: number): number {
    const { changes } = this;
    this.at = from;
    while (this.at < block.length && changes.count + COLUMNS.length <= Changes.CAPACITY) {
      const first = this.skipSpace(block);
      const countBefore = changes.count;
      if (first === HASH || first === SLASH) this.at = block.indexOf(LINE_FEED, this.at);
      else if (first !== LINE_FEED) this.readLine(block);
      if (this.flaw) {
        changes.count = countBefore;
        break;
      }
      this.at++;
      this.line++;
    }
    return this.at;
  }

  private readLine(block: Uint8Array): void {
    const start = this.at;
    const timeNs = this.readTime(block);
    let isSound = Number.isFinite(timeNs);
    for (let column = 0; isSound && column < COLUMNS.length; column++)
      isSound = this.readValue(block, column, timeNs);
    if (!isSound || this.skipSpace(block) !== LINE_FEED) this.flaw = { message: FORM, at: this.at };
    else if (timeNs < this.timeNs) this.flaw = { message: "this line goes back in time", at: start };
    else this.timeNs = timeNs;
    this.isFirst = false;
  }

  /** NaN if it is not a number, a unit and a colon. */
  private readTime(block: Uint8Array): number {
    const start = this.at;
    let at = start;
    let time = 0;
    for (; isDigit(block[at]); at++) time = time * 10 + (block[at] - ZERO);
    if (at === start) return Number.NaN;
    if (block[at] === POINT) {
      for (at++; isDigit(block[at]); ) at++;
      time = Number(textOf(block.subarray(start, at)));
    }
    while (block[at] === SPACE) at++;
    let unit = 0;
    for (; block[at] > COLON; at++) unit = unitKey(unit, block[at]);
    this.at = at;
    if (this.skipSpace(block) !== COLON) return Number.NaN;
    this.at++;
    return time * (UNITS_BY_KEY.get(unit) ?? Number.NaN);
  }

  /** Returns whether it is one of its column's width. */
  private readValue(block: Uint8Array, column: number, timeNs: number): boolean {
    this.skipSpace(block);
    let { at } = this;
    let value = 0;
    let unknown = 0;
    for (let level = LEVELS[block[at]]; level !== NO_LEVEL; level = LEVELS[block[++at]]) {
      value = (value << 1) | (level & 1);
      unknown = (unknown << 1) | (level >> 1);
    }
    if (at - this.at !== this.widths[column]) return false;
    this.at = at;
    if (this.isFirst || value !== this.values[column] || unknown !== this.unknowns[column])
      this.changes.add(timeNs, column, value, unknown);
    this.values[column] = value;
    this.unknowns[column] = unknown;
    return true;
  }

  /** Within the line. Returns the byte that it stops at. */
  private skipSpace(block: Uint8Array): number {
    while (block[this.at] <= SPACE && block[this.at] !== LINE_FEED) this.at++;
    return block[this.at];
  }
}

const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9;
