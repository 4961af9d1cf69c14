/** The console's text on the tube, as on DOS: 80 columns of cells that are 8 by 16 pixels. */
import { expect, test } from "vitest";
import { drawing, type PictureOptions, pictureOf } from "../support/pictures.ts";

const [BLUE, RED, LIGHT_GRAY, YELLOW, WHITE] = [1, 4, 7, 14, 15];

function screenOf(source: string, options: PictureOptions = {}) {
  const picture = pictureOf(source, { dialect: "turbo-c", ...options });
  /** The colours of the upper and lower half: for ▀, the text's and the background's. */
  const cell = (column: number, row: number) =>
    [4, 12].map((down) => picture.machine.pixel(8 * column - 5, 16 * (row - 1) + down));
  return { ...picture, cell };
}

const inTextMode = (body: string) => `#include <conio.h>\n#include <stdio.h>\nvoid main() { ${body} }`;

test.each(["raster", "raster-shared"])("gotoxy and colours place text over a picture, on %s", (machine) => {
  const { cell, output } = screenOf(
    drawing(`bar(0, 0, 99, 99); textcolor(YELLOW); textbackground(BLUE);
      gotoxy(10, 5); cprintf("▀"); printf("%c", 223);`),
    { machine },
  );
  expect([cell(9, 5), cell(10, 5), cell(11, 5)]).toEqual([
    [WHITE, WHITE],
    [YELLOW, BLUE],
    [LIGHT_GRAY, 0],
  ]);
  expect(output).toMatch(/^ {9}▀/);
});

test("a guess of Turbo C leaves the tube alone", () => {
  expect(screenOf(drawing('clrscr(); printf("▀");'), { dialect: undefined }).cell(1, 1)).toEqual([0, 0]);
});

test("printf has the colours that clrscr left, and wraps at column 80", () => {
  const { cell } = screenOf(
    inTextMode('textattr(RED + 16 * BLUE); clrscr(); normvideo(); gotoxy(80, 1); printf("▀▄");'),
  );
  expect([cell(80, 1), cell(1, 2), cell(80, 25)]).toEqual([
    [RED, BLUE],
    [BLUE, RED],
    [BLUE, BLUE],
  ]);
});

test("text mode scrolls at row 25, and a picture at row 30 with its text", () => {
  const text = screenOf(inTextMode('gotoxy(1, 25); printf("▀\\n\\n");'));
  expect([23, 24, 25].map((row) => text.cell(1, row)[0])).toEqual([LIGHT_GRAY, 0, 0]);
  const picture = screenOf(drawing('putpixel(300, 100, RED); for (int i = 0; i < 30; i++) puts("");'));
  expect([100, 84].map((y) => picture.machine.pixel(300, y))).toEqual([0, RED]);
});

test("a window holds cprintf, clreol and scrolling, and is where places are counted from", () => {
  const { cell, output } = screenOf(
    inTextMode(`window(11, 3, 12, 4); textcolor(RED); cprintf("▀▀▄▄█");
      textbackground(BLUE); clreol(); int x = wherex(), y = wherey(); gotoxy(1, 1); window(1, 9, 80, 25);
      printf("[%d %d]", x, y);`),
  );
  expect([cell(11, 3), cell(11, 4), cell(12, 4), cell(13, 4)]).toEqual([
    [0, RED],
    [RED, RED],
    [BLUE, BLUE],
    [0, 0],
  ]);
  expect(output).toContain("[2 2]");
});

test("typing is echoed, and rubbed out", () => {
  const { block } = screenOf(inTextMode('char s[9]; scanf("%s", s);'), { input: "-_\b\n" });
  expect([block(0, 6, 16, 1), block(0, 14, 16, 1)].flat()).toEqual([".77777..........", "................"]);
});

test("movetext carries characters and colours", () => {
  const { cell } = screenOf(inTextMode('textattr(0x1e); cputs("▀"); movetext(1, 1, 1, 1, 40, 20);'));
  expect(cell(40, 20)).toEqual([YELLOW, BLUE]);
});

test("initgraph clears the text, and the picture outlasts closegraph until there is more", () => {
  const program = (after: string) =>
    `#include <graphics.h>\nvoid main() { int d = DETECT, m; gotoxy(5, 5); printf("█");
      initgraph(&d, &m, ""); putpixel(300, 300, RED); closegraph(); ${after} }`;
  const [left, replaced] = ['clrscr(); printf("\\n");', 'printf("█");'].map((after) =>
    screenOf(program(after)),
  );
  expect([left.cell(5, 5)[0], left.machine.pixel(300, 300)]).toEqual([0, RED]);
  expect([replaced.cell(1, 1)[0], replaced.machine.pixel(300, 300)]).toEqual([LIGHT_GRAY, 0]);
});

test("a beam writes the text in strokes", () => {
  let strokes = 0;
  screenOf(inTextMode('printf("L");'), { machine: "dvst", onStroke: () => strokes++ });
  expect(strokes).toBe(2);
});
