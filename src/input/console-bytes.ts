import { byLabel, DOS_437 } from "./code-pages.ts";

const UTF_8_OR_HIGH_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** What a program has printed. Its strings are UTF-8, but a byte such as `printf("%c", 219)` is one of DOS's. */
export function decodeConsole(bytes: readonly number[]): string {
  const oneEach = bytes.map((byte) => String.fromCharCode(byte)).join("");
  return oneEach.replace(UTF_8_OR_HIGH_BYTE, (found) =>
    found.length === 1 ? DOS_437[found.charCodeAt(0) - 0x80] : byLabel("utf-8")(found),
  );
}
