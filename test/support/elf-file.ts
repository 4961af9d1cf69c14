import { bytesOf } from "./encode.ts";

/** Where the first word is loaded, and where the program starts. */
export const LOAD_ADDRESS = 0x10000;

const [FILE_HEADER_BYTES, SEGMENT_HEADER_BYTES] = [52, 32];
const [EXECUTABLE, RISC_V, LOADED, READ_AND_EXECUTE] = [2, 243, 1, 5];

const halves = (low: number, high: number) => low | (high << 16);

/** The smallest RV32 executable: one segment of code, and no sections. */
export function elfFile(words: readonly number[]): Uint8Array {
  const size = 4 * words.length;
  // "\x7fELF", then 32 bits, little-endian, version 1.
  const identity = [0x464c_457f, 0x0001_0101, 0, 0];
  const fileHeader = [
    ...[...identity, halves(EXECUTABLE, RISC_V), 1, LOAD_ADDRESS, FILE_HEADER_BYTES, 0, 0],
    ...[halves(FILE_HEADER_BYTES, SEGMENT_HEADER_BYTES), halves(1, 0), 0],
  ];
  const offset = FILE_HEADER_BYTES + SEGMENT_HEADER_BYTES;
  const segmentHeader = [LOADED, offset, LOAD_ADDRESS, LOAD_ADDRESS, size, size, READ_AND_EXECUTE, 4];
  return bytesOf([...fileHeader, ...segmentHeader, ...words]);
}
