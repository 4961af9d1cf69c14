/** An address or a word as messages show it: `0x0001f00c`. */
export function hex(value: number): string {
  return `0x${(value < 0 ? value >>> 0 : value).toString(16).padStart(8, "0")}`;
}
