/** A Tektronix stream is bytes, line ends and all. This undoes what a shell, an editor or a web page did to them. */
import type { Diagnostic } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { decodeCharacters, utf16Of } from "../input/text.ts";

/** What text gets in place of a stream's own characters. Each of those is also a part of an address. */
const STAND_INS: readonly (readonly [typeset: RegExp, plain: string])[] = [
  [/\p{Zs}/gu, " "],
  [/[\ufeff\u200b]/g, ""],
  [/[‘’]/g, "'"],
  [/[“”]/g, '"'],
];

const NOT_ASCII = /\P{ASCII}/gu;
const LARGEST_BYTE = 0xff;
const UNKNOWN = "?".charCodeAt(0);
const BYTE_ORDER_MARKS = ["239,187", "255,254", "254,255"];

export function readStream(
  contents: Uint8Array | string,
  name: string,
  warn?: (warning: Diagnostic) => void,
): Uint8Array {
  if (contents.length === 0) warn?.({ message: "the stream is empty, so nothing is drawn", place: name });
  if (typeof contents === "string") return bytesOfText(contents, name, warn);
  const text = savedAsText(contents);
  return text === undefined ? contents : bytesOfText(text, name, warn);
}

/** Undefined for raw bytes. Those that carry a parity bit are never valid UTF-8. */
function savedAsText(bytes: Uint8Array): string | undefined {
  const hasMark = BYTE_ORDER_MARKS.includes(bytes.subarray(0, 2).join());
  if (hasMark || isUnmarkedUtf16(bytes)) return decodeCharacters(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Padding with zero bytes can look like UTF-16 at the start of a stream, but not all the way through. */
function isUnmarkedUtf16(bytes: Uint8Array): boolean {
  const encoding = utf16Of(bytes);
  const highByte = encoding === "utf-16le" ? 1 : 0;
  return encoding !== undefined && bytes.every((byte, i) => i % 2 !== highByte || byte === 0);
}

function bytesOfText(text: string, name: string, warn?: (warning: Diagnostic) => void): Uint8Array {
  const plain = STAND_INS.reduce((rest, [typeset, own]) => rest.replace(typeset, own), text);
  const first = plain.search(NOT_ASCII);
  if (first < 0) return new TextEncoder().encode(plain);

  const [character] = plain.slice(first, first + 2);
  warn?.({
    message: `the terminal knows only ASCII, so ${quoted(character)} at character ${first + 1}, and any like it, will come out wrong; if an editor or a web page has changed the stream, use the original`,
    place: name,
  });
  // A character below 256 may have been a byte with its parity bit set.
  return Uint8Array.from(plain, (each) =>
    each.charCodeAt(0) <= LARGEST_BYTE ? each.charCodeAt(0) : UNKNOWN,
  );
}
