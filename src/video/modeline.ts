/** From the words of an X11 modeline to a mode. */
import { type Diagnostic, InputError, type Place } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { mendPerFieldCounts } from "./modeline-quirks.ts";
import { pickModeline, type Word } from "./modeline-text.ts";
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

const NAME_OF_UNNAMED = "modeline";

type Warn = (warning: Diagnostic) => void;

/** `keepsTotal` leaves an even interlaced total as it is, as the flag `Paired` does. */
export function parseModeline(text: string, origin: string, warn?: Warn, keepsTotal = false): Mode {
  const { name = NAME_OF_UNNAMED, words } = pickModeline(text, origin, warn);
  const { flags, numbers, paired } = readFlags(words, warn);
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
  const written: Timing = {
    ...(Object.fromEntries(values) as Record<TimingNumber, number>),
    ...{ hSyncPositive: false, vSyncPositive: false, interlaced: false, scanRepeat: 1 },
    ...flags,
  };

  const placeOf = (field: TimingNumber) =>
    numbers[NUMBERS.findIndex(([key]) => key === field)]?.place ?? origin;
  const warnOfTotal = (message: string) => warn?.({ message, place: placeOf("vTotal") });
  if (paired && !hasEvenInterlace(written))
    throw new InputError("Paired needs Interlace, and an even vertical total", paired);

  const timing =
    paired || keepsTotal
      ? written
      : withOddTotal(mendPerFieldCounts(name, written, warnOfTotal), warnOfTotal);
  const fault = findTimingFault(timing);
  if (fault) throw new InputError(fault.reason, placeOf(fault.field));
  if (timing.interlaced && !hasHalfLine(timing) && !paired) {
    const remedy = timing.scanRepeat === 1 ? `; a total of ${timing.vTotal + 1} interlaces` : "";
    warnOfTotal(
      `with an even total of ${linesPerFrame(timing)} lines there is no half line, so the fields pair: both land on the same lines of the tube${remedy}`,
    );
  }
  return { name, timing };
}

function hasEvenInterlace({ interlaced, vTotal }: Timing): boolean {
  return interlaced && vTotal % 2 === 0;
}

/** The X server does the same in xf86SetModeCrtc, which is why `cvt -i` can print an even total. */
function withOddTotal(timing: Timing, warn: (message: string) => void): Timing {
  if (!hasEvenInterlace(timing)) return timing;
  const vTotal = timing.vTotal + 1;
  warn(`interlace needs an odd total, so ${timing.vTotal} lines become ${vTotal}, as in the X server`);
  return { ...timing, vTotal };
}

/** Flags may stand among the numbers, as they do in xrandr's listing. */
function readFlags(words: Word[], warn?: Warn): { flags: Partial<Timing>; numbers: Word[]; paired?: Place } {
  let paired: Place | undefined;
  let flags: Partial<Timing> = {};
  let scanRepeat = 1;
  const numbers: Word[] = [];
  for (let i = 0; i < words.length; i++) {
    const { text, place } = words[i];
    const flag = text.toLowerCase();
    if (/^[-+]?[\d.]/.test(flag)) numbers.push(words[i]);
    else if (FLAGS.has(flag)) flags = { ...flags, ...FLAGS.get(flag) };
    else if (flag === "doublescan") scanRepeat *= 2;
    else if (flag === "paired") paired = place;
    else if (flag === "vscan" || flag === "hskew") {
      const value = words[++i]?.text ?? "";
      if (!/^\d+$/.test(value)) throw new InputError(`${text} needs a whole number after it`, place);
      if (flag === "vscan") scanRepeat *= Math.max(1, Number(value));
      else if (Number(value) > 0) warn?.({ message: "HSkew is ignored", place });
    } else if (!IGNORED_FLAGS.includes(flag)) {
      const known = [...FLAGS.keys(), "doublescan", "paired", "vscan", "hskew", ...IGNORED_FLAGS];
      throw new InputError(
        `${quoted(text)} is neither a number nor a modeline flag${suggest(flag, known)}`,
        place,
      );
    }
  }
  return { flags: { ...flags, scanRepeat }, numbers, paired };
}

function readNumber({ text, place }: Word, field: TimingNumber, meaning: string): number {
  // Older cvt and gtf print the decimal comma of the user's locale.
  if (field === "pixelClockKHz" && /^\d*[.,]?\d+$/.test(text))
    return Math.round(Number(text.replace(",", ".")) * 1000);
  if (/^\d+$/.test(text)) return Number(text);
  const kind = field === "pixelClockKHz" ? "a positive number" : "a positive whole number";
  throw new InputError(`${meaning} must be ${kind}, not ${quoted(text)}`, place);
}
