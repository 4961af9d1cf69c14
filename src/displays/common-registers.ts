/** The registers that every display has: its interrupts, and a lookup table. */
import { Irq, Register } from "../bus/memory-map.ts";
import type { RegisterSet } from "../bus/register-set.ts";
import { PALETTE_SIZE } from "../video/palette.ts";
import type { DisplayEvents } from "./display.ts";

/** One processor's record of which video events it has acknowledged. */
export class VideoInterrupts {
  private seenRetraces = 0;
  private seenLineMatches = 0;
  private seenFrames = 0;

  constructor(private readonly events: DisplayEvents) {}

  get lines(): number {
    const { retraces, lineMatches, frames } = this.events;
    return (
      (retraces === this.seenRetraces ? 0 : 1 << Irq.RETRACE) |
      (lineMatches === this.seenLineMatches ? 0 : 1 << Irq.LINE) |
      (frames === this.seenFrames ? 0 : 1 << Irq.FRAME)
    );
  }

  registers(): RegisterSet {
    return {
      [Register.VIDEO_FRAME]: { read: () => this.events.frames },
      [Register.VIDEO_PENDING]: {
        read: () => this.lines,
        write: (lines) => this.acknowledge(lines),
        // A 1 lowers a line, so a store of one byte must not write the other bytes' lines back.
        kept: () => 0,
      },
    };
  }

  private acknowledge(lines: number): void {
    if (lines & (1 << Irq.RETRACE)) this.seenRetraces = this.events.retraces;
    if (lines & (1 << Irq.LINE)) this.seenLineMatches = this.events.lineMatches;
    if (lines & (1 << Irq.FRAME)) this.seenFrames = this.events.frames;
  }
}

export function paletteRegisters(
  palette: Uint32Array,
  setColour = (index: number, colour: number): void => {
    palette[index] = colour;
  },
): RegisterSet {
  const registers: RegisterSet = {};
  for (let index = 0; index < PALETTE_SIZE; index++) {
    registers[Register.VIDEO_PALETTE + 4 * index] = {
      read: () => palette[index],
      write: (rgb) => setColour(index, rgb & 0xffffff),
    };
  }
  return registers;
}
