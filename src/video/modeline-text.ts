/** Finds a modeline in all that a tool prints around it, or in a configuration file, and splits it into words. */
import { type Diagnostic, InputError, type Place } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";

export interface Word {
  readonly text: string;
  readonly isQuoted: boolean;
  readonly place: Place;
}

export interface Modeline {
  readonly name?: string;
  /** Its numbers and flags. */
  readonly words: Word[];
}

/** Where a modeline may begin: just after its keyword, if it has one. */
interface Start {
  readonly row: number;
  readonly column: number;
}

type Found = Modeline & Start;

const MAX_LENGTH = 256 * 1024;
const MOST_LINES_IN_ONE = 24;
const MOST_WORDS_IN_ONE = 24;
const NUMBERS_IN_ONE = 9;

const OPENINGS = [
  /\bmodeline\b|--newmode\b/gi,
  /^\s*Mode(?=\s+")/gi, // the long form of xorg.conf
  /^(?=\s*\S+\s+\(0x[\da-f]+\)\s+[\d.]+\s*MHz)/gi, // xrandr --verbose
];
/** Looked for only if there is none of those: just nine numbers, after a quoted name or at the start of a line. */
const BARE_OPENING = /(?=(?:"[^"]{0,200}"\s+|^\s*)[\d.,]+(?:\s+\d+){8}\b(?!\s+[\da-f]+\b))/g;

/** What a shell, a configuration file or Markdown may put after a modeline, on its line. */
const CLOSING = /^(?:[;&|`]|(?:modeline|xrandr|option|endsection|endmode)$)/i;
const QUOTED = /["“]([^"”]{0,200})["”]|(?<!\S)'([^']{0,200})'(?!\S)/;

/** What the tools print among the numbers and flags. */
const DECORATIONS = [
  /#.*/, // a comment
  /\\\s*$/, // a shell's line that goes on
  /\([^()]*\)/, // xrandr's id and the log's line rate
  /(?<=["”])x[\d.]+/, // the log's refresh rate
  /MHz\b|[*+](?:current|preferred)\b/,
  /\b[hv]:\s*(?:width|height)\b|\bclock\s+[\d.]+\s*k?Hz\b|\b(?:start|end|total)\b(?=\s+\d)|\bskew\s+\d+/, // xrandr --verbose
  /\b(?:Mode|DotClock|HTimings|VTimings|Flags)(?=\s|$)/, // the long form of xorg.conf
];
const PLAIN_WORD = /[\d.,]+(?=MHz\b)|[;&|`]|[^\s#;&|`]+/;
const TOKEN = new RegExp(
  [QUOTED.source, `(${DECORATIONS.map(({ source }) => source).join("|")})`, PLAIN_WORD.source].join("|"),
  "gi",
);

const isNumber = ({ text, isQuoted }: Word) => !isQuoted && /^[\d.,]+$/.test(text);
const looksLikeFlag = ({ text }: Word) =>
  /^(?:[-+][hvc]s|(?:interlaced?|doublescan|paired|vscan|hskew|composite|csync|bcast)$)/i.test(text);
const isNumberOrFlag = (word: Word) => isNumber(word) || looksLikeFlag(word);
/** Prose may hold a keyword too, but no run of numbers follows it. */
const hasNumbers = ({ words }: Modeline) => words.filter(isNumber).length > 2 && isNumberOrFlag(words[0]);

/** Of several, it takes the one that the text marks as current or preferred, and otherwise the first. */
export function pickModeline(text: string, origin: string, warn?: (warning: Diagnostic) => void): Modeline {
  if (text.length > MAX_LENGTH)
    throw new InputError(`the text around a modeline has at most ${MAX_LENGTH} characters`, origin);
  const printed = new PrintedText(text, origin);
  const found = printed.modelines();
  if (found.length === 0) return printed.asOneModeline();

  const marked = printed.markedAmong(found);
  const picked = marked ?? found[0];
  const different = new Set(found.map(({ words }) => words.map(({ text }) => text.toLowerCase()).join()))
    .size;
  if (different > 1) {
    const which = marked ? "the one that it marks as current or preferred" : "the first";
    const name = picked.name === undefined ? "" : `, ${quoted(picked.name)},`;
    warn?.({
      message: `the text holds ${different} modelines, and ${which}${name} is used; give one alone to choose it`,
      place: picked.words[0].place,
    });
  }
  return picked;
}

class PrintedText {
  private readonly lines: string[];

  constructor(
    private readonly text: string,
    private readonly origin: string,
  ) {
    this.lines = text.split(/\r\n?|\n/);
  }

  /** One that is commented out counts only if all are, as when a shell has joined cvt's two lines. */
  modelines(): Found[] {
    const opened = this.read(OPENINGS).filter(hasNumbers);
    const all = opened.length > 0 ? opened : this.read([BARE_OPENING]);
    const live = all.filter(({ row, column }) => !this.lines[row].slice(0, column).includes("#"));
    return live.length > 0 ? live : all;
  }

  /** For a text in which none was found. It may be one that is oddly laid out; if not, reading it shows why. */
  asOneModeline(): Modeline {
    const [opened] = this.read(OPENINGS).filter(({ words }) => words.every(isNumberOrFlag));
    if (opened) return opened;
    const words = this.lines.flatMap((_, row) => this.wordsOnLine({ row, column: 0 }));
    if (/\bHfront\b/.test(this.text))
      throw new InputError(
        "there is no modeline here: edid-decode prints them if its first option is -X",
        this.origin,
      );
    if (words.length > MOST_WORDS_IN_ONE)
      throw new InputError("there is no modeline in this text", this.origin);
    return named(words.filter(({ text }) => !/^(?:modeline|endmode)$/i.test(text)));
  }

  markedAmong(found: Found[]): Found | undefined {
    const { lines } = this;
    const preferredName = /^[^#\n]*?"PreferredMode"\s+"([^"]*)"/im.exec(this.text)?.[1];
    return (
      found.find(({ row }) => lines[row].includes("*current")) ??
      found.find(({ name }) => name !== undefined && name === preferredName) ??
      found.find(({ row }) => lines[row].includes("+preferred")) ??
      // A monitor's first detailed timing is the one that it prefers.
      found.find(({ row }) => /\bDTD +1:/.test(lines[row - 1] ?? ""))
    );
  }

  private read(openings: RegExp[]): Found[] {
    const starts = this.lines.flatMap((line, row) =>
      openings
        .flatMap((opening) => [...line.matchAll(opening)])
        .map((match) => ({ row, column: match.index + match[0].length })),
    );
    return starts.map((start) => ({ ...start, ...withoutTrailingText(named(this.wordsFrom(start))) }));
  }

  /** The rest of its line, and the lines after it for as long as they have numbers that it lacks, or flags. */
  private wordsFrom(start: Start): Word[] {
    const words: Word[] = [];
    const endRow = Math.min(this.lines.length, start.row + MOST_LINES_IN_ONE);
    for (let { row, column } = start; row < endRow; row++, column = 0) {
      const more = this.wordsOnLine({ row, column }, CLOSING);
      const [first] = more;
      const lacksNumbers = words.filter(isNumber).length < NUMBERS_IN_ONE;
      if (first && words.length > 0 && !looksLikeFlag(first) && !(lacksNumbers && isNumber(first))) break;
      const closing = more.findIndex(({ text, isQuoted }) => !isQuoted && CLOSING.test(text));
      if (closing >= 0) return [...words, ...more.slice(0, closing)];
      words.push(...more);
    }
    return words;
  }

  /** It stops after a word that matches `last`. */
  private wordsOnLine({ row, column }: Start, last?: RegExp): Word[] {
    const lineText = this.lines[row];
    const words: Word[] = [];
    for (const match of lineText.slice(column).matchAll(TOKEN)) {
      const [whole, doubleQuoted, singleQuoted, decoration] = match;
      if (decoration !== undefined) continue;
      const text = doubleQuoted ?? singleQuoted ?? whole;
      const place = { file: this.origin, line: row + 1, column: column + match.index + 1, lineText };
      words.push({ text, isQuoted: text !== whole, place });
      if (last?.test(whole)) break;
    }
    return words;
  }
}

function named(words: Word[]): Modeline {
  const [first, ...rest] = words;
  return first && !isNumber(first) ? { name: first.text || undefined, words: rest } : { words };
}

/** Where lines have been joined, other text follows on the same one. But a stray word alone may be a misspelt flag. */
function withoutTrailingText({ name, words }: Modeline): Modeline {
  const end = words.findIndex((word) => !isNumberOrFlag(word));
  const rest = end < NUMBERS_IN_ONE ? [] : words.slice(end);
  const isOtherText = (rest.length > 1 || rest[0]?.text.endsWith(":")) && !rest.some(looksLikeFlag);
  return { name, words: isOtherText ? words.slice(0, end) : words };
}
