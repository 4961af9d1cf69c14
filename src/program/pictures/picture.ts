import { InputError } from "../../input/diagnostics.ts";

/** A photograph from a phone has about 12 million. */
export const MOST_PIXELS = 16 * 1024 * 1024;
export const LONGEST_SIDE = 8192;

/** Red, green, blue and alpha bytes, by rows from the top. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** Before anything is allocated for it. */
export function checkSize(width: number, height: number): void {
  if (!(width >= 1 && height >= 1)) throw new Error(`its size is ${width} × ${height}`);
  if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS)
    throw new InputError(
      `is ${width} × ${height}, and a picture may have ${LONGEST_SIDE} pixels a side and 16 million in all`,
    );
}
