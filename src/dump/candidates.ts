/** The signals whose names say that they could be the monitor's, each with a score for how likely that is. */
import { INTEGER_BITS } from "./integer-colours.ts";
import { type Meaning, meaningsOf, type NamedRole } from "./names.ts";
import { COLOURS, type ColourPins, coloursOfBus, TINY_TAPEOUT_WIRES, WIDEST_COLOUR } from "./pinout.ts";
import { type DumpSignal, joined, type Pin } from "./signals.ts";

export interface Candidate {
  readonly scope: string;
  readonly pattern: string;
  readonly score: number;
}

export interface WireCandidate extends Candidate {
  readonly pin: DumpSignal;
  readonly role: NamedRole;
}

export interface ColourCandidate extends Candidate {
  readonly pins: ColourPins;
}

/** Each list has the likeliest first. */
export interface Candidates {
  readonly hsync: readonly WireCandidate[];
  readonly vsync: readonly WireCandidate[];
  readonly blanking: readonly WireCandidate[];
  readonly clock: readonly WireCandidate[];
  readonly colours: readonly ColourCandidate[];
  readonly tinyTapeout?: DumpSignal;
}

/** The pins are in the outermost scope, and what lies further in may not have reached them. */
const COST_OF_A_SCOPE = 1.5;
const MOST_OF_A_ROLE = 32;
/** An integer with a colour's name is more often a constant or a test bench's variable. */
const COST_OF_AN_INTEGER = 3;

type Named = WireCandidate & Meaning;

export function candidatesAmong(signals: readonly DumpSignal[]): Candidates {
  const meanings = new Map<string, Meaning[]>();
  const named = signals.flatMap((pin): Named[] => {
    const known = meanings.get(pin.name) ?? meaningsOf(pin.name);
    meanings.set(pin.name, known);
    return known.map((one) => ({
      ...one,
      pin,
      scope: pin.scope,
      score: one.score - COST_OF_A_SCOPE * pin.depth,
    }));
  });
  const wires = (...roles: NamedRole[]) =>
    likeliest(named.filter(({ role, pin }) => roles.includes(role) && pin.width === 1));
  const tinyTapeout = signals
    .filter(({ name, width }) => /^uo_out$/i.test(name) && width === TINY_TAPEOUT_WIRES)
    .sort((a, b) => a.depth - b.depth)[0];
  return {
    ...{
      hsync: wires("hsync"),
      vsync: wires("vsync"),
      blanking: wires("enable", "blank"),
      clock: wires("clock"),
    },
    colours: likeliest([...separateColours(named), ...colourBuses(named)]),
    tinyTapeout,
  };
}

function likeliest<One extends Candidate>(candidates: readonly One[]): One[] {
  return candidates.toSorted((a, b) => b.score - a.score).slice(0, MOST_OF_A_ROLE);
}

/** Red, green and blue go together if they share a scope and the rest of their names. */
function separateColours(named: readonly Named[]): ColourCandidate[] {
  const groups = new Map<string, Named[]>();
  for (const one of named) {
    const fits = one.pin.width <= WIDEST_COLOUR || one.pin.width === INTEGER_BITS;
    if (!fits || !COLOURS.some((colour) => colour === one.role)) continue;
    const key = `${one.scope} ${bitNumberOf(one) === undefined ? one.pattern : one.pattern.replace(/\d+/, "#")}`;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(one);
  }
  return [...groups.values()].flatMap((group) => {
    const found = COLOURS.flatMap((colour): [string, Pin][] => {
      const wires = group.filter(({ role }) => role === colour);
      return wires.length > 0 ? [[colour, pinOf(wires)]] : [];
    });
    const missing = COLOURS.length - found.length;
    const [{ scope, pattern, score }] = group;
    // A lone `b` is no colour, and nor is a lone `red_led`.
    if (missing > 0 && group.some(({ isVague, pattern }) => isVague || /led|btn|sw/.test(pattern))) return [];
    const forNumber = bitNumberOf(group[0]) === undefined ? 0 : 1;
    const doubt = missing + (group[0].pin.width === INTEGER_BITS ? COST_OF_AN_INTEGER : 0);
    return [{ scope, pattern, score: score + forNumber + 0.25 - doubt, pins: Object.fromEntries(found) }];
  });
}

/** Of a wire such as `R0` or `vga_r_3`. */
function bitNumberOf({ pin, pattern }: Named): number | undefined {
  const digits = pin.width === 1 ? /\* (\d+)/.exec(pattern)?.[1] : undefined;
  return digits === undefined ? undefined : Number(digits);
}

function pinOf(wires: readonly Named[]): Pin {
  if (bitNumberOf(wires[0]) === undefined) return wires[0].pin;
  const highestFirst = wires.toSorted((a, b) => (bitNumberOf(b) ?? 0) - (bitNumberOf(a) ?? 0));
  return joined(highestFirst.slice(0, WIDEST_COLOUR).map(({ pin }) => pin));
}

function colourBuses(named: readonly Named[]): ColourCandidate[] {
  return named.flatMap(({ role, pin, scope, pattern, score, isVague }) => {
    // 32 bits is the width of every integer and parameter.
    const pins =
      role === "rgb" && pin.width < 32 && coloursOfBus(pin, (from, count) => pin.slice(from, count));
    const doubt = (isVague ? 0.75 : 0) + (pin.width === 1 ? 1 : 0);
    return pins ? [{ scope, pattern, score: score - doubt, pins }] : [];
  });
}
