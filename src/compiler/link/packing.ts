/** Bytes and numbers as strings, so that objects and images are compact JSON. */

/** Stretches of bytes in hexadecimal, each at its offset. Everything between them is zero. */
export type Runs = readonly (readonly [offset: number, hex: string])[];

/** Fewer zeros than this are not worth starting a new run for. */
const SHORTEST_GAP = 32;
const HEX_BYTES = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));
const DIGIT_VALUES = Uint8Array.from({ length: 128 }, (_, code) =>
  Number.parseInt(String.fromCharCode(code), 16),
);

/** Longer than base 64, but a tenth smaller once gzipped, since a repeated instruction always reads the same. */
function toHex(bytes: ArrayLike<number>): string {
  let hex = "";
  for (let index = 0; index < bytes.length; index++) hex += HEX_BYTES[bytes[index]];
  return hex;
}

function fromHex(hex: string, bytes: Uint8Array = new Uint8Array(hex.length / 2), at = 0): Uint8Array {
  for (let index = 0; index < hex.length; index += 2)
    bytes[at++] = 16 * DIGIT_VALUES[hex.charCodeAt(index)] + DIGIT_VALUES[hex.charCodeAt(index + 1)];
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
  for (const run of runs) fromHex(run[1], into, at + run[0]);
}

/** The offset past the last byte that is not zero. */
export function extentOf(runs: Runs): number {
  const last = runs.at(-1);
  return last ? last[0] + last[1].length / 2 : 0;
}

/** Whole numbers of either sign, in seven bits to a byte, so that small ones take one. */
export function packNumbers(numbers: readonly number[]): string {
  const bytes: number[] = [];
  numbers.forEach((number) => {
    let rest = ((number << 1) ^ (number >> 31)) >>> 0;
    for (; rest >= 0x80; rest >>>= 7) bytes.push(0x80 | (rest & 0x7f));
    bytes.push(rest);
  });
  return toHex(bytes);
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
