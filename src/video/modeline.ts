/** X11 modelines, as cvt, gtf, xrandr, xorg.conf and the Xorg log spell them. */
import { type Diagnostic, InputError, type Place } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import {
  findTimingFault,
  hasHalfLine,
  linesPerFrame,
  type Mode,
  type Timing,
  type TimingNumber,
} from "./timing.ts";

const NUMBERS = [
  ["pixelClockKHz", "the dot clock in MHz"],
  ["hActive", "the width"],
  ["hSyncStart", "the start of horizontal sync"],
  ["hSyncEnd", "the end of horizontal sync"],
  ["hTotal", "the horizontal total"],
  ["vActive", "the height"],
  ["vSyncStart", "the start of vertical sync"],
  ["vSyncEnd", "the end of vertical sync"],
  ["vTotal", "the vertical total"],
] as const;

const FLAGS = new Map<string, Partial<Timing>>([
  ["+hsync", { hSyncPositive: true }],
  ["-hsync", { hSyncPositive: false }],
  ["+vsync", { vSyncPositive: true }],
  ["-vsync", { vSyncPositive: false }],
  ["interlace", { interlaced: true }],
  ["interlaced", { interlaced: true }],
]);
/** These choose how sync is wired, and change no timing. */
const IGNORED_FLAGS = ["composite", "csync", "+csync", "-csync", "bcast"];

const MAX_LENGTH = 4096;
const NAME_OF_UNNAMED = "modeline";

/** What the tools print around the numbers and flags. It is blanked, not cut, so that columns stay true. */
const DECORATION = [
  /^[^"\n]*?\b(?:modeline|xrandr\s+--newmode)\b/gim, // the keyword, and a stamp or comment before it
  /#.*/g, // a comment
  /\([^()\n]*\)/g, // xrandr's id and the log's line rate
  /(?<=["”])x[\d.]+/g, // the log's refresh rate
  /(?<=\d)\s*MHz\b|[*+](?:current|preferred)\b/gi,
  /\b[hv]:\s*(?:width|height)\b|\bclock\s+[\d.]+\s*k?Hz\b|\b(?:start|end|total)\b(?=\s+\d)|\bskew\s+\d+/gi, // xrandr --verbose
  /\b(?:EndMode|Mode|DotClock|HTimings|VTimings|Flags)\b(?=\s|$)/gi, // the long form of xorg.conf
];

interface Word {
  readonly text: string;
  readonly isQuoted: boolean;
  readonly place: Place;
}

export function parseModeline(text: string, origin: string, warn?: (warning: Diagnostic) => void): Mode {
  if (text.length > MAX_LENGTH)
    throw new InputError(`a modeline has at most ${MAX_LENGTH} characters`, origin);
  const words = splitWords(text, origin);
  const isName = (word?: Word) => word !== undefined && (word.isQuoted || !/^[\d.,]+$/.test(word.text));
  const name = (isName(words[0]) && words.shift()?.text) || NAME_OF_UNNAMED;

  const { flags, numbers } = readFlags(words, warn);
  if (numbers.length > NUMBERS.length) {
    throw new InputError("one number too many: a modeline has a clock and eight counts", numbers[9].place);
  }
  const values = NUMBERS.map(([field, meaning], i) => {
    if (i < numbers.length) return [field, readNumber(numbers[i], field, meaning)];
    const example = '"640x480" 25.175 640 656 752 800 480 490 492 525';
    throw new InputError(
      `the modeline ends before ${meaning}; a whole one is like ${example}`,
      words.at(-1)?.place ?? origin,
    );
  });
  const timing: Timing = {
    ...(Object.fromEntries(values) as Record<TimingNumber, number>),
    ...{ hSyncPositive: false, vSyncPositive: false, interlaced: false, scanRepeat: 1 },
    ...flags,
  };

  const placeOf = (field: TimingNumber) =>
    numbers[NUMBERS.findIndex(([key]) => key === field)]?.place ?? origin;
  const fault = findTimingFault(timing);
  if (fault) throw new InputError(fault.reason, placeOf(fault.field));
  if (timing.interlaced && !hasHalfLine(timing)) {
    warn?.({
      message: `with an even total of ${linesPerFrame(timing)} lines there is no half line, so the fields pair: both land on the same lines of the tube`,
      place: placeOf("vTotal"),
    });
  }
  return { name, timing };
}

function splitWords(text: string, origin: string): Word[] {
  const lines = text.split(/\r\n?|\n/);
  const blank = (match: string) => match.replace(/[^\n]/g, " ");
  const bare = DECORATION.reduce((rest, pattern) => rest.replace(pattern, blank), lines.join("\n"));
  return bare.split("\n").flatMap((line, index) =>
    [...line.matchAll(/["“]([^"”]*)["”]|\S+/g)].map((match) => ({
      text: match[1] ?? match[0],
      isQuoted: match[1] !== undefined,
      place: { file: origin, line: index + 1, column: match.index + 1, lineText: lines[index] },
    })),
  );
}

/** Flags may stand among the numbers, as they do in xrandr's listing. */
function readFlags(
  words: Word[],
  warn?: (warning: Diagnostic) => void,
): { flags: Partial<Timing>; numbers: Word[] } {
  let flags: Partial<Timing> = {};
  let scanRepeat = 1;
  const numbers: Word[] = [];
  for (let i = 0; i < words.length; i++) {
    const { text, place } = words[i];
    const flag = text.toLowerCase();
    if (/^[-+]?[\d.]/.test(flag)) numbers.push(words[i]);
    else if (FLAGS.has(flag)) flags = { ...flags, ...FLAGS.get(flag) };
    else if (flag === "doublescan") scanRepeat *= 2;
    else if (flag === "vscan" || flag === "hskew") {
      const value = words[++i]?.text ?? "";
      if (!/^\d+$/.test(value)) throw new InputError(`${text} needs a whole number after it`, place);
      if (flag === "vscan") scanRepeat *= Math.max(1, Number(value));
      else if (Number(value) > 0) warn?.({ message: "HSkew is ignored", place });
    } else if (!IGNORED_FLAGS.includes(flag)) {
      const known = [...FLAGS.keys(), "doublescan", "vscan", "hskew", ...IGNORED_FLAGS];
      throw new InputError(
        `${quoted(text)} is neither a number nor a modeline flag${suggest(flag, known)}`,
        place,
      );
    }
  }
  return { flags: { ...flags, scanRepeat }, numbers };
}

function readNumber({ text, place }: Word, field: TimingNumber, meaning: string): number {
  // Older cvt and gtf print the decimal comma of the user's locale.
  if (field === "pixelClockKHz" && /^\d*[.,]?\d+$/.test(text))
    return Math.round(Number(text.replace(",", ".")) * 1000);
  if (/^\d+$/.test(text)) return Number(text);
  const kind = field === "pixelClockKHz" ? "a positive number" : "a positive whole number";
  throw new InputError(`${meaning} must be ${kind}, not ${quoted(text)}`, place);
}
