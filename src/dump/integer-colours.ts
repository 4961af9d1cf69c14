/** Colours that are integers. A dump gives each 32 bits and not its range, so that is taken from the values that they have. */
import { type Audition, EDGES_OF_FRAMES } from "./activity.ts";
import { COLOURS, type ColourPins, colourPinsOf, WIDEST_COLOUR } from "./pinout.ts";
import type { Pin } from "./signals.ts";

export const INTEGER_BITS = 32;

export const integersAmong = (colours: ColourPins) =>
  colourPinsOf(colours).filter(({ bits }) => bits.length === INTEGER_BITS);

function lowestBits({ path, bits }: Pin, count: number): Pin {
  return { path: `${path}[${count - 1}:0]`, bits: bits.slice(-count) };
}

/** A high bit may be set only late in a frame. */
export function inviteIntegers(colours: ColourPins, audition: Audition): void {
  for (const pin of integersAmong(colours)) audition.invite(lowestBits(pin, WIDEST_COLOUR), EDGES_OF_FRAMES);
}

/** All are cut to the width of the largest value, so that a colour which is only ever dim stays dim. */
export function withIntegersCut(colours: ColourPins, audition: Audition): ColourPins {
  const integers = integersAmong(colours);
  const widths = integers.map((pin) => {
    const lowestFirst = audition.ofEachWire(lowestBits(pin, WIDEST_COLOUR)).toReversed();
    return lowestFirst.findLastIndex(({ isEverHigh }) => isEverHigh) + 1;
  });
  const cut = (pin?: Pin) => (pin && integers.includes(pin) ? lowestBits(pin, Math.max(1, ...widths)) : pin);
  return Object.fromEntries(COLOURS.map((colour) => [colour, cut(colours[colour])]));
}
