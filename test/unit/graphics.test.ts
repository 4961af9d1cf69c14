/** What graphics.h draws. The expected pixels are worked out from docs/graphics.md. */
import { describe, expect, test } from "vitest";
import type { Choices } from "../../src/setup/setup.ts";
import { colourAt, cProgram, runToEnd } from "../support/machines.ts";

const OPEN = 'int gd = DETECT, gm; initgraph(&gd, &gm, "C:\\\\TC\\\\BGI");';

function draw(body: string, choices: Choices = {}, before = "") {
  const run = runToEnd(cProgram(`${OPEN} ${body}`, before), choices);
  expect(run.machine.fault).toBeUndefined();
  const pixels = new Map(run.writes.map(({ x, y, value }) => [`${x},${y}`, value]));
  const at = (x: number, y: number) => pixels.get(`${x},${y}`) ?? 0;
  /** Pixel values as hexadecimal digits, with a dot for 0. */
  const row = (y: number, left: number, count: number) =>
    Array.from({ length: count }, (_, i) => (at(left + i, y) ? at(left + i, y).toString(16) : ".")).join("");
  const lit = run.writes.filter(({ x, y }) => at(x, y) !== 0);
  const bounds = () => {
    const [xs, ys] = [lit.map(({ x }) => x), lit.map(({ y }) => y)];
    return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  };
  return { ...run, at, row, lit, bounds };
}

describe("lines", () => {
  test("styles repeat their 16 bits, and curves ignore them", () => {
    const { row, at } = draw(`for (int s = 0; s <= 4; s++) { setlinestyle(s, 0x8001, 1); line(0, s, 15, s); }
      circle(50, 50, 1);`);
    expect([0, 1, 2, 3, 4].map((y) => row(y, 0, 16))).toEqual([
      "ffffffffffffffff",
      "ff..ff..ff..ff..",
      "ffffff...ffff...",
      "fffff...fffff...",
      "f..............f",
    ]);
    expect([at(51, 50), at(49, 50), at(50, 49), at(50, 51)]).toEqual([15, 15, 15, 15]);
  });

  test("thickness widens lines, but not pixels", () => {
    const { bounds, lit } = draw(
      "setlinestyle(0, 0, THICK_WIDTH); line(10, 10, 19, 10); putpixel(30, 10, 1);",
    );
    expect([bounds(), lit.length]).toEqual([[10, 9, 30, 11], 31]);
  });

  test.each(["raster", "raster-shared"])("xor applies to lines and not to circles, on %s", (machine) => {
    const { at, row } = draw(
      `setwritemode(XOR_PUT); rectangle(0, 0, 3, 2);
      for (int i = 0; i < 2; i++) { line(0, 9, 9, 9); circle(50, 50, 5); }`,
      { machine },
    );
    expect([0, 1, 2, 9].map((y) => row(y, 0, 4))).toEqual(["ffff", "f..f", "ffff", "...."]);
    expect(at(55, 50)).toBe(15);
  });

  test("only the relative calls move the current position, and drawpoly stays open", () => {
    const { output, at } = draw(`moveto(5, 5); linerel(4, 0); line(0, 0, 1, 1); moverel(1, 2); outtext("ab");
      printf("%d %d", getx(), gety()); int p[] = {100, 0, 110, 0, 110, 10}; drawpoly(3, p);`);
    expect([output(), at(7, 5), at(110, 5), at(105, 5)]).toEqual(["26 7", 15, 15, 0]);
  });

  test("floats are cut, and a colour above 15 keeps its low four bits", () => {
    expect(draw("putpixel(1.9, 0.9f, 20); setcolor(30); line(3.5, 0, 4.5, 0);").row(0, 0, 6)).toBe(".4.ee.");
  });
});

test("a viewport moves the origin and clips, and a bad one changes nothing", () => {
  const { row, output } = draw(`setviewport(2, 1, 5, 3, 1); setviewport(9, 0, 3, 3, 0);
    line(-9, 0, 9, 0); bar(-9, 1, 9, 9); putpixel(0, 0, RED);
    printf("%d %d", graphresult(), getpixel(0, 0)); putpixel(4, 0, RED); putpixel(1, 0, RED);
    setviewport(3, 2, 4, 2, 0); clearviewport(); putpixel(4, 0, BLUE);`);
  expect([0, 1, 2, 3, 4].map((y) => row(y, 0, 8))).toEqual([
    "........",
    "..44ff..",
    "..f..f.1",
    "..ffff..",
    "........",
  ]);
  expect(output()).toBe("-11 4");
});

describe("arcs", () => {
  test.each([
    ["0, 90", [100, 80, 120, 100]],
    ["180, 360", [80, 100, 120, 120]],
    ["270, 90", [100, 80, 120, 120]],
    ["-90, 0", [100, 100, 120, 120]],
    ["0, 360", [80, 80, 120, 120]],
  ])("%s runs anticlockwise", (angles, box) => {
    expect(draw(`arc(100, 100, ${angles}, 20);`).bounds()).toEqual(box);
  });

  test("getarccoords gives the ends", () => {
    const { output } = draw(`struct arccoordstype a; arc(100, 100, 30, 180, 20); getarccoords(&a);
      printf("%d %d %d %d", a.xstart, a.ystart, a.xend, a.yend);`);
    expect(output()).toBe("117 90 80 100");
  });
});

describe("fills", () => {
  test("a bar includes its corners and has no outline, but bar3d has", () => {
    const { row } = draw("setfillstyle(SOLID_FILL, RED); bar(3, 2, 1, 0); bar3d(5, 0, 7, 2, 0, 0);");
    expect([0, 1, 2, 3].map((y) => row(y, 0, 9))).toEqual([
      ".444.fff.",
      ".444.f4f.",
      ".444.fff.",
      ".........",
    ]);
  });

  test("a pattern is aligned to the screen, and paints its gaps with the background", () => {
    const { row } =
      draw(`bar(0, 0, 9, 9); setfillstyle(HATCH_FILL, GREEN); setfillstyle(13, RED); bar(1, 0, 9, 1);
      setfillstyle(EMPTY_FILL, RED); bar(1, 2, 8, 2); setfillpattern("\\0\\0\\0\\xf0\\0\\0\\0", BLUE); bar(0, 3, 9, 3);`);
    expect([0, 1, 2, 3].map((y) => row(y, 0, 10))).toEqual([
      "f222222222",
      "f...2...2.",
      "f........f",
      "1111....11",
    ]);
  });

  test("floodfill spreads over every colour but the border's, its own too", () => {
    const { row } = draw(`rectangle(0, 0, 8, 2); putpixel(3, 1, RED); putpixel(5, 1, BLUE);
      setfillstyle(SOLID_FILL, RED); floodfill(1, 1, WHITE);`);
    expect(row(1, 0, 10)).toBe("f4444444f.");
  });

  test.each([
    "pieslice(50, 50, 20, 250, 30)",
    "pieslice(50, 50, 100, 130, 40)",
    "sector(50, 50, 300, 45, 40, 20)",
    "sector(50, 50, -30, 30, 40, 20)",
    "fillellipse(50, 50, 40, 13)",
    "int p[] = {10, 10, 90, 30, 40, 80}; fillpoly(3, p)",
  ])("%s fills just what its outline encloses", (shape) => {
    const { output } = draw(
      `setfillstyle(SOLID_FILL, RED); ${shape}; int before = count(RED);
      setviewport(0, 0, 99, 99, 1); setfillstyle(SOLID_FILL, BLUE); floodfill(0, 0, WHITE);
      printf("%d %d %d", before > 200, before - count(RED), count(BLACK));`,
      {},
      "int count(int c) { int n = 0; for (int i = 0; i < 10000; i++) n += getpixel(i % 100, i / 100) == c; return n; }",
    );
    expect(output()).toBe("1 0 0");
  });

  test("a slice runs from its smaller angle to its larger", () => {
    expect(draw("pieslice(100, 100, 180, 90, 20);").bounds()).toEqual([80, 80, 100, 100]);
  });
});

describe("text", () => {
  const points = (body: string) => new Set(draw(body).lit.map(({ x, y }) => `${x},${y}`));
  const moved = (from: Set<string>, move: (x: number, y: number) => number[]) =>
    new Set([...from].map((point) => move(...(point.split(",").map(Number) as [number, number])).join()));

  test("justification places the text's box", () => {
    expect(points('settextjustify(CENTER_TEXT, BOTTOM_TEXT); outtextxy(112, 108, "abc");')).toEqual(
      points('outtextxy(100, 100, "abc");'),
    );
  });

  test("vertical text is turned anticlockwise", () => {
    const across = points('settextstyle(DEFAULT_FONT, HORIZ_DIR, 2); outtextxy(0, 0, "Fg");');
    expect(points('settextstyle(DEFAULT_FONT, VERT_DIR, 2); outtextxy(0, 0, "Fg");')).toEqual(
      moved(across, (x, y) => [y, 31 - x]),
    );
  });

  // From Borland's CHR files: the height of an H, and that of a line, which is the header's top less its bottom.
  test.each([
    [1, 21, 31],
    [2, 6, 9],
    [3, 21, 32],
    [4, 21, 32],
    [5, 21, 37],
    [6, 21, 35],
    [7, 21, 31],
    [8, 21, 35],
    [9, 42, 55],
    [10, 40, 60],
  ])("font %i has capitals of %i pixels, on the bottom of a line of %i", (font, capital, line) => {
    const { bounds, output } = draw(`settextstyle(${font}, HORIZ_DIR, 4); outtextxy(100, 100, "Hexamer");
      printf("%d %d", textwidth("Hexamer"), textheight("H"));`);
    const [width, height] = output().split(" ").map(Number);
    const [left, top, right, bottom] = bounds();
    expect(height).toBe(line);
    expect(left).toBeGreaterThanOrEqual(99);
    expect((right - 100) / width).toBeCloseTo(1, 1);
    expect(Math.abs(bottom - (100 + line))).toBeLessThanOrEqual(2);
    expect(Math.abs(top - (100 + line - capital))).toBeLessThanOrEqual(2);
  });
});

describe("colours", () => {
  const shown = (run: ReturnType<typeof draw>) => [0, 1].map((x) => colourAt(run.machine, x, 0));

  test("setbkcolor changes the background at once, and what BLACK draws, as on DOS", () => {
    expect(shown(draw("putpixel(0, 0, RED); setbkcolor(BLUE); putpixel(0, 0, BLACK);"))).toEqual([
      0xaa, 0xaa,
    ]);
  });

  test.each([8, 24])("after a clear to a colour, BLACK is black, at %i bits", (depth) => {
    const run = draw(
      'setbkcolor(WHITE); cleardevice(); putpixel(0, 0, BLACK); printf("%d %d", getpixel(0, 0), getpixel(1, 0));',
      { depth },
    );
    expect([shown(run), run.output()]).toEqual([[0, 0xffffff], "0 15"]);
  });

  test("the palette changes what is already drawn, until graphdefaults", () => {
    const body =
      "putpixel(0, 0, 1); putpixel(1, 0, 2); setpalette(1, EGA_BROWN); setrgbpalette(2, 63, 21, 0);";
    expect(shown(draw(body))).toEqual([0xaa5500, 0xff5500]);
    expect(shown(draw(`${body} graphdefaults();`))).toEqual([0x0000aa, 0x00aa00]);
  });

  test.each([8, 24])("getpixel gives back a COLOR, at %i bits", (depth) => {
    const body = `putpixel(0, 0, COLOR(1, 2, 3)); int c = getpixel(0, 0);
      printf("%d %d %d", c == COLOR(1, 2, 3), GREEN_VALUE(c), COLOR(255, 255, 255));`;
    expect(draw(body, { depth }).output()).toBe("1 2 15");
  });
});

test.each(["raster", "raster-shared"])("putimage combines pixels in five ways, on %s", (machine) => {
  const { row } = draw(
    `putpixel(0, 0, 3); putpixel(1, 0, 12); void *image = malloc(imagesize(0, 0, 1, 0)); getimage(0, 0, 1, 0, image);
    setfillstyle(SOLID_FILL, 6); bar(0, 1, 9, 1); for (int op = 0; op < 5; op++) putimage(2 * op, 1, image, op);
    putimage(-1, 2, image, COPY_PUT);`,
    { machine },
  );
  expect([row(1, 0, 10), row(2, 0, 2)]).toEqual(["3c5a7e24c3", "c."]);
});

test("swapbuffers shows the page that was drawn in, and initgraph starts afresh", () => {
  const body = "setactivepage(1); putpixel(0, 0, RED); swapbuffers(); putpixel(0, 0, BLUE);";
  expect(colourAt(draw(body).machine, 0, 0)).toBe(0xaa0000);
  expect(colourAt(draw(`${body} initgraph(&gd, &gm, 0); setvisualpage(1);`).machine, 0, 0)).toBe(0);
});

test("writes stay in order when the CPU and the display processor take turns", () => {
  const { writes } = draw(`for (int x = 0; x < 60; x++) {
      if (x % 7 == 0) getpixel(0, 0);
      if (x % 11 == 0) line(x, 0, x, 0); else putpixel(x, 0, 1 + x / 5); }`);
  expect(writes.map(({ x, value }) => [x, value])).toEqual(
    Array.from({ length: 60 }, (_, x) => [x, x % 11 ? 1 + Math.floor(x / 5) : 15]),
  );
});

describe.each(["vector", "dvst"])("on %s", (machine) => {
  test("settings and outlines need no explaining", () => {
    const { warnings, strokes } = draw(
      `initwindow(800, 600); setfillstyle(HATCH_FILL, RED); setbkcolor(BLUE); setlinestyle(DASHED_LINE, 0, 3);
      arc(99, 99, 0, 90, 50); line(0, 0, 50, 50); settextstyle(0, VERT_DIR, 2); outtextxy(9, 9, "a"); swapbuffers();`,
      { machine },
    );
    expect([warnings, strokes.length > 20]).toEqual([[], true]);
  });

  test("filled shapes keep their outlines, with one explanation", () => {
    const filled = draw("bar(1, 1, 9, 9); fillellipse(50, 50, 9, 5); floodfill(50, 50, WHITE);", { machine });
    const outlined = draw("rectangle(1, 1, 9, 9); ellipse(50, 50, 0, 360, 9, 5);", { machine });
    const ends = ({ strokes }: typeof filled) => new Set(strokes.map(({ x1, y1 }) => `${x1},${y1}`));
    expect(ends(filled)).toEqual(ends(outlined));
    expect(filled.warnings).toEqual([expect.stringContaining("only outlines")]);
  });
});
