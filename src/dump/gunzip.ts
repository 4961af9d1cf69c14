/** Unpacks a gzip stream piece by piece, and checks it, which fflate leaves to its caller. */
import crc32 from "crc-32";
import { Gunzip } from "fflate";

/** Deflate packs 1000 to 1 at best, so this bounds what one step can unpack to. */
const STEP_BYTES = 1 << 14;
/** A checksum, and then a length. */
const TRAILER_BYTES = 8;
const FFLATE_UNEXPECTED_END = 0;

export type GzipEnd = "whole" | "cut" | "damaged";

export function isGzip(start: Uint8Array): boolean {
  return start[0] === 0x1f && start[1] === 0x8b;
}

export function* gunzip(pieces: Iterable<Uint8Array>): Generator<Uint8Array, GzipEnd> {
  const unpacked: Uint8Array[] = [];
  let checksum = 0;
  let length = 0;
  const stream = new Gunzip((bytes) => {
    checksum = crc32.buf(bytes, checksum);
    length += bytes.length;
    unpacked.push(bytes);
  });
  // Files that were joined end to end have a trailer each. Only the last is checked.
  stream.onmember = () => {
    checksum = length = 0;
  };
  const push = (bytes: Uint8Array, isLast: boolean): GzipEnd => {
    try {
      stream.push(bytes, isLast);
      return "whole";
    } catch (error) {
      return (error as { code?: number }).code === FFLATE_UNEXPECTED_END ? "cut" : "damaged";
    }
  };

  let trailer: number[] = [];
  for (const piece of pieces) {
    trailer = [...trailer, ...piece.subarray(-TRAILER_BYTES)].slice(-TRAILER_BYTES);
    for (let at = 0; at < piece.length; at += STEP_BYTES) {
      // A copy, since fflate keeps what it cannot use yet, and the piece is only lent.
      const end = push(new Uint8Array(piece.subarray(at, at + STEP_BYTES)), false);
      yield* unpacked.splice(0);
      if (end !== "whole") return end;
    }
  }
  const end = push(new Uint8Array(), true);
  yield* unpacked.splice(0);
  if (end !== "whole" || trailer.length < TRAILER_BYTES) return "cut";
  const stated = new DataView(Uint8Array.from(trailer).buffer);
  // Where the length is not this stream's, those bytes are no trailer: it was cut off, or padding follows it.
  if (stated.getUint32(4, true) !== length % 2 ** 32) return "cut";
  return stated.getInt32(0, true) === checksum ? "whole" : "damaged";
}
