/** Text beyond ASCII, in dots and in strokes. */
import { describe, expect, test } from "vitest";
import { assemble } from "../../src/display-file/assembler.ts";
import { listDisplayFile } from "../../src/display-file/listing.ts";
import { DOS_437 } from "../../src/input/code-pages.ts";
import { drawing, type PictureOptions, pictureOf } from "../support/pictures.ts";

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));
const LATIN = [...range(0xa1, 0x17f), ...range(0x1ea0, 0x1ef9), ..."ƠơƯưȘșȚț"];
const PER_ROW = 20;

/** Each text's cell of `side` pixels, drawn after `setup`. */
function cellsOf(texts: readonly string[], setup = "", side = 8, options: PictureOptions = {}) {
  const program = drawing(
    `${setup} for (int i = 0; i < ${texts.length}; i++)
      outtextxy(i % ${PER_ROW} * ${side}, i / ${PER_ROW} * ${side}, texts[i]);`,
    `char *texts[] = {${texts.map((text) => `"${text}"`).join()}};`,
  );
  const { block, warnings } = pictureOf(program, options);
  const cells = texts.map((_, i) =>
    block((i % PER_ROW) * side, Math.floor(i / PER_ROW) * side, side, side).join("\n"),
  );
  return { cells, warnings };
}

describe.each([
  ["dots", "", 8],
  ["strokes", "settextstyle(SIMPLEX_FONT, 0, 2);", 30],
])("in %s", (_, setup, side) => {
  test("the letters of Western and Central Europe each have a glyph of their own", () => {
    const letters = [
      ..."aeinouszcAEINOUSZCáàâäãåæçéèêëíìîïñóòôöõøúùûüßÁÀÂÄÃÅÇÉÑÓÖØÚÜąćęłńśźżŚŻčěřšžőűğışŠ°±×¿¡",
    ];
    const { cells, warnings } = cellsOf(letters, setup, side);
    expect([new Set(cells).size, warnings]).toEqual([letters.length, []]);
  });

  test("a letter is drawn as Unicode takes it apart", () => {
    // Their marks are by custom drawn elsewhere than their names say.
    const composed = LATIN.filter(
      (letter) => letter.normalize("NFD") !== letter && !"ďľĽťģ".includes(letter),
    );
    const apart = composed.map((letter) => letter.normalize("NFD"));
    expect(cellsOf(apart, setup, side)).toEqual(cellsOf(composed, setup, side));
  });

  test("a byte that the program makes is read by DOS's code page", () => {
    const bytes = range(0x80, 0xff).map((byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
    const made = cellsOf([...bytes, "\\1", "\\30"], setup, side);
    expect(made).toEqual({ cells: cellsOf([...DOS_437, "☺", "↑"], setup, side).cells, warnings: [] });
  });
});

test("nothing in Latin-1 or Latin Extended-A lacks a glyph", () => {
  const { cells, warnings } = cellsOf(LATIN);
  expect([cells.filter((cell) => !cell.includes("f")), warnings]).toEqual([[], []]);
});

test("in WinBGIm a byte is read by Windows' code page", () => {
  const options = { dialect: "winbgim" } as const;
  expect(cellsOf(["\\xe9", "\\xb0", "\\x80"], "", 8, options)).toEqual(cellsOf([..."é°€"], "", 8, options));
});

test("box characters join, though their bytes could be UTF-8", () => {
  const { block } = pictureOf(
    drawing('outtextxy(0, 0, "\\xda\\xc4\\xbf"); outtextxy(0, 8, "\\xc9\\xcd\\xbb");'),
  );
  expect([...block(0, 2, 24, 3), ...block(0, 10, 24, 4)]).toEqual([
    "........................",
    "...fffffffffffffffff....",
    "...f...............f....",
    "..fffffffffffffffffff...",
    "..f.................f...",
    "..f.fffffffffffffff.f...",
    "..f.f.............f.f...",
  ]);
});

test("two corners side by side are two characters", () => {
  const { output } = pictureOf(drawing('printf("%d %d", textwidth("\\xc9\\xbb"), textwidth("\\xc8\\xbc"));'));
  expect(output).toBe("16 16");
});

test("a box of DOS's bytes keeps its corners on the console, beside UTF-8", () => {
  const { output } = pictureOf(
    drawing('printf("\\xda\\xc4\\xc4\\xbf \\xc9\\xcd\\xbb \\xc8\\xbc \\xc3\\xc4\\xb4 ó İ");'),
  );
  expect(output).toBe("┌──┐ ╔═╗ ╚╝ ├─┤ ó İ");
});

test("textwidth counts characters, and an accent takes no room", () => {
  const { output } = pictureOf(
    drawing(`printf("%d %d ", textwidth("Rotación 30°"), textwidth("e\u0301\\xdb"));
      settextstyle(TRIPLEX_FONT, 0, 4); printf("%d", textwidth("Rotación") - textwidth("Rotacion"));`),
  );
  expect(output).toBe("96 16 0");
});

test.each([
  ["test.c", drawing('for (int i = 0; i < 3; i++) outtextxy(0, 0, "a漢字b");')],
  ["test.df", 'text 0 0 "a漢字b"\nstroketext 0 99 9 9 "漢"'],
])("characters with no glyph take a cell each, and give one warning: %s", (name, source) => {
  const { block, warnings } = pictureOf(source, { name });
  expect(warnings).toEqual([expect.stringContaining("no glyph for '漢' (U+6F22)")]);
  expect(block(8, 0, 16, 2)).toEqual([".fffff...fffff..", ".f...f...f...f.."]);
});

test("a display file's text is clipped by characters, and listed as it was written", () => {
  const source = 'clip 8 0 23 7\nalgorithm textclip character\ntext 0 0 "ñ█é█"';
  const { block } = pictureOf(source, { name: "test.df" });
  expect(block(0, 7, 32, 1)).toEqual(["........ffffffff................"]);
  expect(listDisplayFile(assemble(source, "test.df"))).toContain('text 0 0 "ñ█é█"');
});
