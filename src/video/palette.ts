import type { Depth } from "../../devices/profiles/schema.ts";

/** The sixteen EGA colours, as 0xrrggbb, in index order. */
export const EGA_COLOURS = {
  black: 0x000000,
  blue: 0x0000aa,
  green: 0x00aa00,
  cyan: 0x00aaaa,
  red: 0xaa0000,
  magenta: 0xaa00aa,
  brown: 0xaa5500,
  lightgray: 0xaaaaaa,
  darkgray: 0x555555,
  lightblue: 0x5555ff,
  lightgreen: 0x55ff55,
  lightcyan: 0x55ffff,
  lightred: 0xff5555,
  lightmagenta: 0xff55ff,
  yellow: 0xffff55,
  white: 0xffffff,
} as const;

export const PALETTE_SIZE = 256;

/**
 * The lookup table at power-on: the EGA colours, a 6 × 6 × 6 cube and 24 greys. One and two bits a pixel
 * would not reach white in that, so they start with black and white, and with CGA's four colours.
 */
export function powerOnPalette(depth: Depth): Uint32Array {
  const palette = new Uint32Array(PALETTE_SIZE);
  palette.set(Object.values(EGA_COLOURS));
  for (let i = 0; i < 216; i++) {
    palette[16 + i] = 0x33 * ((Math.floor(i / 36) << 16) | ((Math.floor(i / 6) % 6) << 8) | (i % 6));
  }
  for (let i = 0; i < 24; i++) palette[232 + i] = 0x010101 * (8 + 10 * i);

  const { black, lightcyan, lightmagenta, white } = EGA_COLOURS;
  if (depth === 1) palette.set([black, white]);
  if (depth === 2) palette.set([black, lightcyan, lightmagenta, white]);
  return palette;
}
