/** Bytes and numbers as short strings, so that objects and images are compact JSON. */

/** Stretches of bytes in base 64, each at its offset. Everything between them is zero. */
export type Runs = readonly (readonly [offset: number, base64: string])[];

/** Fewer zeros than this are not worth starting a new run for. */
const SHORTEST_GAP = 32;
const CHUNK = 4096;

function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let from = 0; from < bytes.length; from += CHUNK)
    text += String.fromCharCode(...bytes.subarray(from, from + CHUNK));
  return btoa(text);
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function packBytes(bytes: Uint8Array): Runs {
  const runs: [number, string][] = [];
  for (let start = 0; start < bytes.length; start++) {
    if (bytes[start] === 0) continue;
    let last = start;
    for (let index = start; index < bytes.length && index - last <= SHORTEST_GAP; index++)
      if (bytes[index] !== 0) last = index;
    runs.push([start, toBase64(bytes.subarray(start, last + 1))]);
    start = last;
  }
  return runs;
}

export function unpackBytes(runs: Runs, into: Uint8Array, at = 0): void {
  for (const [offset, base64] of runs) into.set(fromBase64(base64), at + offset);
}

/** The offset past the last byte that is not zero. */
export function extentOf(runs: Runs): number {
  const last = runs.at(-1);
  return last ? last[0] + atob(last[1]).length : 0;
}

/** Whole numbers of either sign, in seven bits to a byte, so that small ones take one. */
export function packNumbers(numbers: readonly number[]): string {
  const bytes: number[] = [];
  for (const number of numbers) {
    let rest = ((number << 1) ^ (number >> 31)) >>> 0;
    for (; rest >= 0x80; rest >>>= 7) bytes.push(0x80 | (rest & 0x7f));
    bytes.push(rest);
  }
  return toBase64(Uint8Array.from(bytes));
}

export function unpackNumbers(packed: string): number[] {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const byte of fromBase64(packed)) {
    value |= (byte & 0x7f) << shift;
    shift += 7;
    if (byte & 0x80) continue;
    numbers.push((value >>> 1) ^ -(value & 1));
    [value, shift] = [0, 0];
  }
  return numbers;
}
