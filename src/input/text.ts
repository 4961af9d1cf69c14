import { InputError } from "./diagnostics.ts";

export const MAX_FILE_BYTES = 32 * 1024 * 1024;
export const MAX_TEXT_BYTES = 4 * 1024 * 1024;

/** Windows-1252 from 0x80 to 0x9f, where it differs from Latin-1. Some releases of Node 20 get these wrong. */
const WINDOWS_1252_HIGH = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const UTF_8_OR_HIGH_BYTE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g;
const CTRL_Z = "\x1a";

/** The one place where a text file is read: however it was saved, the rest of Flyback sees it clean. */
export function decodeText(bytes: Uint8Array, fileName: string): string {
  if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(fileName, MAX_TEXT_BYTES);
  const text = cleanText(decodeCharacters(bytes));
  if (text.includes("\0")) throw new InputError("this is not a text file: it holds zero bytes", fileName);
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

/** UTF-16 if it looks like it; else UTF-8 if valid; else Windows-1252. */
export function decodeCharacters(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // A UTF-8 file with one stray byte keeps the rest of its characters.
    const latin1 = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
    return latin1.replace(UTF_8_OR_HIGH_BYTE, (found) => {
      if (found.length > 1)
        return new TextDecoder().decode(Uint8Array.from(found, (byte) => byte.charCodeAt(0)));
      return WINDOWS_1252_HIGH[found.charCodeAt(0) - 0x80] ?? found;
    });
  }
}
