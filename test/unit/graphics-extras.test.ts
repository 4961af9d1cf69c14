/** The calls of graphics.h that load files on DOS, ask things of Windows, or come from libgraph. */
import { expect, test } from "vitest";
import { loadProgram, Machine } from "../../src/index.ts";
import { drawing, pictureOf } from "../support/pictures.ts";

test("drivers and fonts that a program links in or installs are found", () => {
  const { output, warnings } = pictureOf(
    drawing(`printf("%d %d %d %d %d", registerbgidriver(EGAVGA_driver) >= 0, registerbgifont(gothic_font),
      registerfarbgifont(small_font_far), installuserfont("C:\\\\TC\\\\BGI\\\\bold.chr"), installuserfont("MINE.CHR"));`),
  );
  expect([output, warnings]).toEqual(["1 4 2 10 6", [expect.stringContaining("installuserfont")]]);
});

test("libgraph's modes and text colour", () => {
  const { output, block } = pictureOf(
    drawing(`driver = VGA; mode = VGAMAX; initgraph(&driver, &mode, NULL); printf("%d ", getmaxx());
      mode = VGA800; initgraph(&driver, &mode, NULL); printf("%d", getmaxy());
      setfontcolor(RED); outtextxy(0, 0, "█"); line(8, 0, 9, 0);`),
  );
  expect([output, ...block(6, 0, 4, 1)]).toEqual(["639 599", "44ff"]);
});

test("getdisplaycolor gives the nearest colour that the screen has, and leaves no mark", () => {
  const { output, machine } = pictureOf(drawing('printf("%d", getdisplaycolor(COLOR(250, 250, 80)));'), {
    depth: 4,
  });
  expect([output, machine.pixel(0, 0)]).toEqual(["14", 0]);
});

test.each(["raster", "raster-shared"])("mouse handlers draw in the midst of other drawing, on %s", (name) => {
  const program = drawing(
    `registermousehandler(WM_LBUTTONDOWN, press); registermousehandler(WM_MOUSEMOVE, move);
    for (int i = 0; presses < 8; i++) putpixel(i % 640, 0, GREEN);
    printf("%d", moved_to);`,
    `volatile int presses, moved_to;
    void press(int x, int y) { putpixel(x, y, RED); presses++; }
    void move(int x, int y) { moved_to = x; }`,
  );
  const reds: number[] = [];
  const onPixel = (_timeNs: number, x: number, _y: number, value: number) => value === 4 && reds.push(x);
  const machine = new Machine(loadProgram("test.c", program), { machine: name, onPixel });
  const columns = [1, 2, 3, 4, 5, 6, 7, 8];
  for (const x of columns) {
    machine.point({ x, y: 9, buttons: 1 }, x * 1_001_003);
    machine.point({ x: x + 100, y: 9, buttons: 0 }, x * 1_001_003 + 500_000);
  }
  machine.run({ frames: 3 });
  expect([reds, machine.output]).toEqual([columns, "8"]);
});

test("running out of colours at 8 bits gives one warning", () => {
  const warningsFor = (count: number) =>
    pictureOf(drawing(`for (int i = 0; i < ${count}; i++) putpixel(i, 0, COLOR(i, 7, 7));`)).warnings;
  expect([warningsFor(240), warningsFor(250)]).toEqual([[], [expect.stringContaining("used up")]]);
});

test("cgets and getpass keep as much of a line as they have room for", () => {
  const { output } = pictureOf(
    drawing(
      `char buffer[6] = {4}; char *line = cgets(buffer); _cprintf("%s %d %s", line, buffer[1], getpass(""));`,
    ),
    { input: "ax\bbcdef\n0123456789\n" },
  );
  expect(output).toBe("abc 3 01234567");
});
