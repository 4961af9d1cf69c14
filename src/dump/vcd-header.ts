/** The declarations at the head of a Value Change Dump (IEEE 1364, section 18). */
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import type { Variable } from "./dump.ts";
import {
  DUMP_FEWER,
  inMebibytes,
  MAX_HEADER_BYTES,
  MAX_SCOPE_DEPTH,
  MAX_SIGNAL_BITS,
  MAX_SIGNALS,
} from "./limits.ts";
import { type DumpText, textOf } from "./text.ts";

export interface VcdHeader {
  readonly variables: readonly Variable[];
  /** The channel of each identifier code. */
  readonly codes: ReadonlyMap<string, number>;
  readonly tickNs?: number;
  readonly sampleNs?: number;
  /** Where the changes begin. */
  readonly bodyOffset: number;
  readonly bodyLine: number;
}

const UNITS_NS: Readonly<Record<string, number>> = { fs: 1e-6, ps: 1e-3, ns: 1, us: 1e3, ms: 1e6, s: 1e9 };
const RATES_HZ: Readonly<Record<string, number>> = { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9 };
/** These are no wires, whatever their names. */
const NOT_WIRES = /^(parameter|real\w*|shortreal|string|event|time)$/;
/** More than any declaration has. The rest of a long comment is not kept. */
const MOST_WORDS = 64;
const WORD_OR_LINE_END = /[^\s]+|\n/g;

export function readVcdHeader(name: string, text: DumpText): VcdHeader {
  const declarations = new Declarations(name);
  let offset = 0;
  let line = 1;
  let words: string[] = [];
  for (const block of text.blocks()) {
    for (const { 0: word, index } of textOf(block).matchAll(WORD_OR_LINE_END)) {
      if (word === "\n") line++;
      else if (words.length === 0) {
        declarations.line = line;
        // What stands between declarations is passed over: sigrok puts a line of its own before the first.
        if (word.startsWith("$") && word !== "$end") words = [word];
        else if (/^#\d+$/.test(word)) throw declarations.error("the changes begin before $enddefinitions");
      } else if (word !== "$end") {
        if (words.length < MOST_WORDS) words.push(word);
      } else if (words[0] === "$enddefinitions") {
        return { ...declarations.found(), bodyOffset: offset + index + word.length, bodyLine: line };
      } else {
        declarations.add(words);
        words = [];
      }
    }
    offset += block.length;
    if (offset > MAX_HEADER_BYTES)
      throw declarations.error(
        `the declarations are longer than the limit of ${inMebibytes(MAX_HEADER_BYTES)}; ${DUMP_FEWER}`,
      );
  }
  const early = text.endAt(line);
  if (early) throw new InputError(early.message, early.place);
  throw declarations.error("the dump ends here, among its declarations, before any signal has a value");
}

class Declarations {
  /** Where the one in hand starts. */
  line = 1;
  private readonly variables: Variable[] = [];
  private readonly codes = new Map<string, number>();
  private scopes: readonly string[] = [];
  private count = 0;
  private tickNs: number | undefined;
  private sampleNs: number | undefined;

  constructor(private readonly file: string) {}

  found() {
    const { variables, codes, tickNs, sampleNs } = this;
    return { variables, codes, tickNs, sampleNs };
  }

  error(message: string): InputError {
    return new InputError(message, { file: this.file, line: this.line, column: 1 });
  }

  add([keyword, ...words]: readonly string[]): void {
    if (keyword === "$var") this.addVariable(words);
    else if (keyword === "$scope") this.enter(words[1] ?? words[0] ?? "");
    else if (keyword === "$upscope") this.scopes = this.scopes.slice(0, -1);
    else if (keyword === "$timescale") this.setTimescale(words.join(""));
    else if (keyword === "$comment") this.noteSampleRate(words.join(" "));
  }

  private enter(scope: string): void {
    if (this.scopes.length >= MAX_SCOPE_DEPTH)
      throw this.error(`scopes are nested deeper than the limit of ${MAX_SCOPE_DEPTH}`);
    this.scopes = [...this.scopes, printable(scope)];
  }

  private setTimescale(text: string): void {
    const [, count, unit] = /^(\d+\.?\d*)([fpnum]?s)(?:ec)?$/.exec(text.toLowerCase()) ?? [];
    const tickNs = Number(count) * UNITS_NS[unit];
    if (!(tickNs > 0 && tickNs <= 100 * UNITS_NS.s))
      throw this.error(`${quoted(text)} is not a timescale, such as 1 ns`);
    // A second is what Icarus writes for a design that has no `timescale.
    this.tickNs = tickNs === UNITS_NS.s ? undefined : tickNs;
  }

  /** As sigrok gives it. */
  private noteSampleRate(comment: string): void {
    const [, rate, unit] = /channels at (\d+\.?\d*) ([kMG]?Hz)/.exec(comment) ?? [];
    if (Number(rate) > 0) this.sampleNs = 1e9 / (Number(rate) * RATES_HZ[unit]);
  }

  private addVariable([type, size, code, ...reference]: readonly string[]): void {
    if (type === "port")
      throw this.error("this is an extended VCD; write a plain one, with $dumpvars in place of $dumpports");
    if (reference.length === 0 || reference.includes("$var") || !/^\d+$/.test(size))
      throw this.error("this declaration is damaged: it should read $var TYPE WIDTH CODE NAME $end");
    const width = Number(size);
    if (width > MAX_SIGNAL_BITS)
      throw this.error(
        `${quoted(reference[0])} is wider than the limit of ${MAX_SIGNAL_BITS} bits; ${DUMP_FEWER}`,
      );
    if (++this.count > MAX_SIGNALS)
      throw this.error(`the dump has more signals than the limit of ${MAX_SIGNALS}; ${DUMP_FEWER}`);
    const channel = this.codes.get(code) ?? this.codes.size;
    this.codes.set(code, channel);
    if (width > 0 && !NOT_WIRES.test(type))
      this.variables.push({
        scopes: this.scopes,
        width,
        channel,
        ...nameAndRange(reference.join(" "), width),
      });
  }
}

/** `r [3:0]`, `r[3:0]`, or `r [3]` for one wire of a bus. In `memory[3]` of eight bits, the index is part of the name. */
function nameAndRange(reference: string, width: number): Pick<Variable, "name" | "range"> {
  const written = printable(reference).replace(/^\\/, "");
  const [whole, left, right = left] = / ?[[(](-?\d+)(?: ?: ?(-?\d+))?[\])]$/.exec(written) ?? [];
  if (!whole || whole === written || Math.abs(Number(left) - Number(right)) + 1 !== width)
    return { name: written };
  return { name: written.slice(0, -whole.length), range: [Number(left), Number(right)] };
}

const LONGEST_NAME = 400;

/** Names end up in messages, which control characters must not reach. */
function printable(name: string): string {
  return name.slice(-LONGEST_NAME).replace(/\p{Cc}/gu, "?");
}
