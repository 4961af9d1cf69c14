/** An address or a word as messages show it: `0x0001f00c`. */
export function hex(value: number): string {
  return `0x${(value < 0 ? value >>> 0 : value).toString(16).padStart(8, "0")}`;
}

/** A word's digits alone, for listings. */
export function hexDigits(value: number, digits = 8): string {
  return (value >>> 0).toString(16).padStart(digits, "0");
}
