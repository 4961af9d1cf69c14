/** The cable from a design's pins to the monitor: it turns changes of a dump's channels into the state of the wires. */
import { Wire } from "../signal/recording.ts";
import { COLOURS, type Pinout } from "./pinout.ts";
import type { Pin } from "./signals.ts";

const COLOUR_BITS = 8;
const placeOf = (wire: number) => Math.log2(wire);

/** Neighbouring bits of a channel that go to neighbouring wires. */
interface Strand {
  from: number;
  to: number;
  mask: number;
}

export class Cable {
  /** 1 for each channel that is connected. */
  readonly connected: Uint8Array;
  private readonly strands: Strand[][] = [];
  /** For each colour, from the design's level to one of 0 to 255. */
  private readonly scales: Uint8Array[];
  /** The level of the blanking wire in the picture, in its place among the wires. */
  private readonly inPicture: number;
  private readonly gatesColour: boolean;
  /** As the pins have them, before scaling. */
  private levels = 0;
  private unknown = 0;

  constructor(pinout: Pinout, channels: number) {
    const { hsync, vsync, blanking } = pinout;
    this.connected = new Uint8Array(channels);
    this.connect(hsync, placeOf(Wire.hsync));
    this.connect(vsync, placeOf(Wire.vsync));
    this.connect(blanking?.pin, placeOf(Wire.blank));
    this.scales = COLOURS.map((colour, i) => scaleOf(this.connect(pinout[colour], COLOUR_BITS * (2 - i))));
    this.inPicture = blanking?.isHighInPicture ? Wire.blank : 0;
    this.gatesColour = pinout.gatesColour ?? false;
  }

  /** Returns the wires as they then are. */
  change(channel: number, value: number, unknown: number): number {
    for (const { from, to, mask } of this.strands[channel]) {
      const others = ~(mask << to);
      this.levels = (this.levels & others) | (((value >> from) & mask) << to);
      this.unknown = (this.unknown & others) | (((unknown >> from) & mask) << to);
    }
    return this.wires();
  }

  private wires(): number {
    const { levels, unknown, scales } = this;
    const blank = ((levels ^ this.inPicture) | unknown) & Wire.blank;
    let wires = (levels & (Wire.hsync | Wire.vsync)) | blank;
    if (unknown & Wire.hsync) wires |= Wire.hsyncUnknown;
    if (unknown & Wire.vsync) wires |= Wire.vsyncUnknown;
    if (blank && this.gatesColour) return wires;
    if (unknown & Wire.colour) wires |= Wire.colourUnknown;
    return (
      wires |
      (scales[0][(levels >> 16) & 255] << 16) |
      (scales[1][(levels >> 8) & 255] << 8) |
      scales[2][levels & 255]
    );
  }

  /** Its lowest bit goes to the wire at `lowest`, and of more than eight only the highest go. Returns how many do. */
  private connect(pin: Pin | undefined, lowest: number): number {
    const bits = pin?.bits.slice(0, COLOUR_BITS) ?? [];
    bits.forEach(({ channel, shift }, i) => {
      const to = lowest + bits.length - 1 - i;
      this.strands[channel] ??= [];
      const last = this.strands[channel].at(-1);
      if (last?.from === shift + 1 && last.to === to + 1)
        Object.assign(last, { from: shift, to, mask: 2 * last.mask + 1 });
      else this.strands[channel].push({ from: shift, to, mask: 1 });
      this.connected[channel] = 1;
      this.unknown |= 1 << to;
    });
    return bits.length;
  }
}

function scaleOf(bits: number): Uint8Array {
  const highest = Math.max(1, 2 ** bits - 1);
  return Uint8Array.from({ length: highest + 1 }, (_, level) => Math.round((255 * level) / highest));
}
