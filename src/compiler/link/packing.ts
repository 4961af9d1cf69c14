/** Bytes and numbers as strings, so that objects and images are compact JSON. */

/** Stretches of bytes in hexadecimal, each at its offset. Everything between them is zero. */
export type Runs = readonly (readonly [offset: number, hex: string])[];

/** Fewer zeros than this are not worth starting a new run for. */
const SHORTEST_GAP = 32;
const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

/** Longer than base 64, but a tenth smaller once gzipped, since a repeated instruction always reads the same. */
function toHex(bytes: Uint8Array): string {
  let hex = "";
  for (const byte of bytes) hex += HEX_BYTES[byte];
  return hex;
}

function fromHex(hex: string): Uint8Array {
  const digitAt = (index: number) => (hex.charCodeAt(index) & 15) + 9 * (hex.charCodeAt(index) >> 6);
  const bytes = new Uint8Array(hex.length / 2);
  for (let index = 0; index < bytes.length; index++)
    bytes[index] = 16 * digitAt(2 * index) + digitAt(2 * index + 1);
  return bytes;
}

export function packBytes(bytes: Uint8Array): Runs {
  const runs: [number, string][] = [];
  for (let start = 0; start < bytes.length; start++) {
    if (bytes[start] === 0) continue;
    let last = start;
    for (let index = start; index < bytes.length && index - last <= SHORTEST_GAP; index++)
      if (bytes[index] !== 0) last = index;
    runs.push([start, toHex(bytes.subarray(start, last + 1))]);
    start = last;
  }
  return runs;
}

export function unpackBytes(runs: Runs, into: Uint8Array, at = 0): void {
  for (const [offset, hex] of runs) into.set(fromHex(hex), at + offset);
}

/** The offset past the last byte that is not zero. */
export function extentOf(runs: Runs): number {
  const last = runs.at(-1);
  return last ? last[0] + last[1].length / 2 : 0;
}

/** Whole numbers of either sign, in seven bits to a byte, so that small ones take one. */
export function packNumbers(numbers: readonly number[]): string {
  const bytes: number[] = [];
  for (const number of numbers) {
    let rest = ((number << 1) ^ (number >> 31)) >>> 0;
    for (; rest >= 0x80; rest >>>= 7) bytes.push(0x80 | (rest & 0x7f));
    bytes.push(rest);
  }
  return toHex(Uint8Array.from(bytes));
}

export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const byte of fromHex(packed)) {
    value |= (byte & 0x7f) << shift;
    shift += 7;
    if (byte & 0x80) continue;
    numbers.push((value >>> 1) ^ -(value & 1));
    [value, shift] = [0, 0];
  }
  return numbers;
}
