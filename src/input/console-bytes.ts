import { byLabel, byTable, DOS_437 } from "./code-pages.ts";
import { UTF_8_OR_HIGH_BYTE } from "./text.ts";

/**
 * Two of DOS's box characters can also be UTF-8: the end of "┌──┐" spells Ŀ. As in the firmware's decode.c, they are
 * DOS's if such a byte came before them, or if they would spell something outlandish.
 */
const BOX_PAIR = /^[\xc2-\xdf][\xb0-\xbf]$/;
const OUTLANDISH = /^[\xc7-\xcd\xda-\xdf]/;

/** What a program has printed. Its strings are UTF-8, but a byte such as `printf("%c", 219)` is one of DOS's. */
export function decodeConsole(bytes: readonly number[]): string {
  const oneEach = bytes.map((byte) => String.fromCharCode(byte)).join("");
  let endOfBox = -1;
  return oneEach.replace(UTF_8_OR_HIGH_BYTE, (found, index: number) => {
    const isBoxPair = BOX_PAIR.test(found) && (index === endOfBox || OUTLANDISH.test(found));
    if (found.length > 1 && !isBoxPair) return byLabel("utf-8")(found);
    if (found >= "\xb0") endOfBox = index + found.length;
    return byTable(DOS_437)(found);
  });
}
