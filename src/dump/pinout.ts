/** Which of a dump's wires go to the monitor, and the usual ways of packing them into buses. */
import { type DumpSignal, joined, type Pin } from "./signals.ts";

export const COLOURS = ["red", "green", "blue"] as const;
export const WIDEST_COLOUR = 16;
export type ColourPins = Readonly<Partial<Record<(typeof COLOURS)[number], Pin>>>;

/** A blanking or display-enable wire. */
export interface Blanking {
  readonly pin: Pin;
  readonly isHighInPicture: boolean;
  /** It goes to a video DAC, which makes the colour black. Any other only shows where the picture's edges are. */
  readonly isAtDac: boolean;
  /** Who says that it is one: the user, or its name, beside the sync pins or further in. */
  readonly origin: "given" | "pins" | "inside";
}

export interface Pinout extends ColourPins {
  readonly hsync: Pin;
  readonly vsync: Pin;
  readonly blanking?: Blanking;
  /** The blanking wire is made to do the DAC's work. */
  readonly gatesColour?: boolean;
}

/** The bits of red, green and blue in a bus of each width. Any that are left over are at the top. */
const PACKINGS = new Map<number, readonly number[]>([
  ...[1, 2, 3, 4, 5, 6, 8, 10].map((bits): [number, number[]] => [3 * bits, [bits, bits, bits]]),
  [8, [3, 3, 2]],
  [16, [5, 6, 5]],
  [32, [8, 8, 8]],
]);

/** Undefined for a width that has no usual packing. One wire is white. */
export function coloursOfBus(bus: Pin, slice: (from: number, count: number) => Pin): ColourPins | undefined {
  const width = bus.bits.length;
  if (width === 1) return { red: bus, green: bus, blue: bus };
  const [red, green, blue] = PACKINGS.get(width) ?? [];
  if (!red) return undefined;
  const from = width - red - green - blue;
  return { red: slice(from, red), green: slice(from + red, green), blue: slice(from + red + green, blue) };
}

export const TINY_TAPEOUT_WIRES = 8;

/** Tiny Tapeout's VGA board. From bit 7 down, its wires are hsync, B0, G0, R0, vsync, B1, G1 and R1. */
export function tinyTapeoutPinout([hsync, b0, g0, r0, vsync, b1, g1, r1]: readonly Pin[]): Pinout {
  return { hsync, vsync, red: joined([r1, r0]), green: joined([g1, g0]), blue: joined([b1, b0]) };
}

/** The highest first. */
export function wiresOf(signal: DumpSignal): Pin[] {
  return signal.bits.map((_, i) => signal.slice(i));
}

export function colourPinsOf(colours: ColourPins): Pin[] {
  return COLOURS.flatMap((colour) => colours[colour] ?? []);
}

/** What was taken for each role, in the words of `--map`. */
export function rolesOf({ hsync, vsync, red, green, blue, blanking }: Pinout): Record<string, string> {
  const role = blanking?.isHighInPicture && !blanking.isAtDac ? "enable" : "blank";
  const pins = Object.entries({ hsync, vsync, red, green, blue, [role]: blanking?.pin });
  return Object.fromEntries(pins.flatMap(([name, pin]) => (pin ? [[name, pin.path]] : [])));
}
