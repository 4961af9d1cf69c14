import { byLabel, decodeWindows1252, type Guess, guessCodePage } from "./code-pages.ts";
import { type Diagnostic, InputError } from "./diagnostics.ts";

export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const MAX_TEXT_BYTES = 4 * 1024 * 1024;

export const UTF_8_OR_HIGH_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const CTRL_Z = "\x1a";

/** The one place where a text file is read: however it was saved, the rest of Flyback sees it clean. */
export function decodeText(
  bytes: Uint8Array,
  fileName: string,
  onWarning?: (warning: Diagnostic) => void,
): string {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(fileName, MAX_TEXT_BYTES);
  const guess = guessCharacters(bytes);
  const text = cleanText(guess.text);
  if (text.includes("\0")) throw new InputError("this is not a text file: it holds zero bytes", fileName);
  if (guess.doubt) {
    const message = `the file is not UTF-8, and its code page is in doubt: ${guess.doubt}; save it as UTF-8 to be sure`;
    onWarning?.({ message, place: fileName });
  }
  return text;
}

export function tooLarge(fileName: string, limitBytes: number): InputError {
  return new InputError(`the file is larger than the limit of ${limitBytes / 1024 / 1024} MiB`, fileName);
}

/** Undoes what editors, web pages and DOS do to text. */
export function cleanText(text: string): string {
  let end = text.length;
  while (end > 0 && `${CTRL_Z}\0\r\n`.includes(text[end - 1])) end--;
  const ending = /[\r\n]/.test(text.slice(end)) ? "\n" : "";
  return (
    text
      .slice(0, end)
      .replace(/\r\r\n|\r\n?/g, "\n")
      .replace(/[\ufeff\u200b]/g, "")
      .replace(/\p{Zs}/gu, " ") + ending
  );
}

/** By the byte-order mark, or else by every other byte being zero. */
export function utf16Of([first, second, third, fourth]: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return "utf-16be";
  return undefined;
}

/** UTF-16 if it looks like it; else UTF-8 if valid; else the likeliest code page. */
export function decodeCharacters(bytes: Uint8Array): string {
  return guessCharacters(bytes).text;
}

function guessCharacters(bytes: Uint8Array): Guess {
  const utf16 = utf16Of(bytes);
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const oneEach = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return isDamagedUtf8(oneEach)
      ? { text: oneEach.replace(UTF_8_OR_HIGH_BYTE, decodePiece) }
      : guessCodePage(oneEach);
  }
}

const decodePiece = (piece: string) => (piece.length > 1 ? byLabel("utf-8") : decodeWindows1252)(piece);

/** UTF-8 with stray bytes pasted in has whole words of its own. In a code page, UTF-8 turns up only amid other bytes. */
function isDamagedUtf8(bytes: string): boolean {
  const runs = bytes.match(/[\x80-\xff]+/g) ?? [];
  const isUtf8 = (run: string) => run.match(UTF_8_OR_HIGH_BYTE)?.every((piece) => piece.length > 1);
  const whole = runs.filter(isUtf8).length;
  return whole > 0 && runs.filter((run) => run.length > 2 && !isUtf8(run)).length < whole / 4;
}
