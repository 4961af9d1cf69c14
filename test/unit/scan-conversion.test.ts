import { describe, expect, test } from "vitest";
import { SLOW } from "../support/effort.ts";
import { boot, colourAt, pageOf, pixelsOf, runToEnd } from "../support/machines.ts";

const xs = (pixels: number[][]) => pixels.map(([x]) => x);
const ys = (pixels: number[][]) => pixels.map(([, y]) => y);
const asSet = (pixels: number[][]) => new Set(pixels.map(String));

/** The first quadrant of a curve drawn about (100, 100), from the top of the y axis on. */
function quadrant(instruction: string): number[][] {
  return pixelsOf(instruction)
    .map(([x, y]) => [x - 100, y - 100])
    .filter(([x, y]) => x >= 0 && y >= 0)
    .sort((a, b) => a[0] - b[0] || b[1] - a[1]);
}

describe("the course's worked examples", () => {
  test("DDA", () => {
    expect(ys(pixelsOf("algorithm line dda\nline 2 3 12 8"))).toEqual([3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8]);
    expect(xs(pixelsOf("algorithm line dda\nline 0 0 4 6"))).toEqual([0, 1, 1, 2, 3, 3, 4]);
    expect(ys(pixelsOf("algorithm line dda\nline 5 4 12 7"))).toEqual([4, 4, 5, 5, 6, 6, 7, 7]);
  });

  test("Bresenham, whichever end is given first", () => {
    const first = [10, 11, 12, 12, 13, 14, 15, 16, 16, 17, 18].map((y, i) => [20 + i, y]);
    expect(pixelsOf("line 20 10 30 18")).toEqual(first);
    expect(pixelsOf("line 30 18 20 10")).toEqual(first);
    expect(ys(pixelsOf("line 1 1 8 5"))).toEqual([1, 2, 2, 3, 3, 4, 4, 5]);
  });

  test.each([
    [10, [10, 10, 10, 9, 9, 8, 7]],
    [15, [15, 15, 15, 14, 14, 14, 13, 13, 12, 11, 10]],
  ])("the midpoint circle of radius %i, each pixel once", (r, heights) => {
    const octant = [r, ...heights].map((y, x) => [x, y]);
    const mirrored = octant.flatMap(([x, y]) =>
      [-1, 1].flatMap((i) =>
        [-1, 1].flatMap((j) => [
          [i * x, j * y],
          [j * y, i * x],
        ]),
      ),
    );
    const drawn = pixelsOf(`circle 100 100 ${r}`);
    expect(asSet(drawn)).toEqual(asSet(mirrored.map(([x, y]) => [100 + x, 100 + y])));
    expect(drawn).toHaveLength(asSet(drawn).size);
  });

  test("the midpoint ellipse with radii 8 and 6, as worked by hand from p = -332", () => {
    expect(quadrant("ellipse 100 100 8 6").join(" ")).toBe("0,6 1,6 2,6 3,6 4,5 5,5 6,4 7,3 8,2 8,1 8,0");
  });

  test("line styles", () => {
    expect(xs(pixelsOf("style dotted\nline 1 0 16 0"))).toEqual([5, 10, 15]);
    expect(xs(pixelsOf("style dashed\nline 1 0 16 0"))).toEqual([1, 2, 3, 8, 9, 10, 11, 16]);
    expect(xs(pixelsOf("style dashdot\nline 1 0 16 0"))).toEqual([1, 2, 3, 6, 9, 10, 11, 12, 15]);
  });
});

test("a shape of no size is one pixel, and a flat ellipse a line", () => {
  for (const shape of [
    "line 5 5 5 5",
    "algorithm line dda\nline 5 5 5 5",
    "circle 5 5 0",
    "ellipse 5 5 0 0",
  ]) {
    expect(pixelsOf(shape)).toEqual([[5, 5]]);
  }
  expect(asSet(pixelsOf("ellipse 50 50 20 0"))).toEqual(asSet(pixelsOf("line 30 50 70 50")));
  expect(asSet(pixelsOf("ellipse 50 50 0 20"))).toEqual(asSet(pixelsOf("line 50 30 50 70")));
});

test("a thick line is widened across its minor axis", () => {
  expect(pixelsOf("width 3\nline 5 5 6 5").join(" ")).toBe("5,4 5,5 5,6 6,4 6,5 6,6");
  expect(pixelsOf("width 3\nline 5 5 5 6").join(" ")).toBe("4,5 5,5 6,5 4,6 5,6 6,6");
});

test("clipping keeps exactly the pixels that are on the screen", () => {
  const shapes = (dx: number, dy: number) =>
    `line ${dx - 30} ${dy - 7} ${dx + 60} ${dy + 40}\ncircle ${dx + 2} ${dy + 3} 20\ntext ${dx - 4} ${dy + 19} "Clip me"
     fillpolygon ${dx - 9} ${dy + 5} ${dx + 50} ${dy - 8} ${dx + 20} ${dy + 60}\nwidth 4\nellipse ${dx + 30} ${dy} 9 5`;
  const whole = pixelsOf(shapes(200, 200)).map(([x, y]) => [x - 200, y - 200]);
  expect(pixelsOf(shapes(0, 0), { mode: "classroom" })).toEqual(
    whole.filter(([x, y]) => x >= 0 && x < 32 && y >= 0 && y < 24),
  );
});

test("the longest line still crosses the screen where it should", () => {
  for (const algorithm of ["bresenham", "dda"]) {
    const drawn = pixelsOf(`algorithm line ${algorithm}\nline -32767 -32767 32767 32767`, {
      mode: "classroom",
    });
    expect(drawn).toEqual(Array.from({ length: 24 }, (_, i) => [i, i]));
  }
});

test("an eight-connected fill leaks through a diagonal, and a four-connected one does not", () => {
  const DIAMOND = "polygon 10 5 15 10 10 15 5 10\ncolor 2\n";
  const outline = pixelsOf(DIAMOND).length;
  const filled = (fill: string) => pixelsOf(DIAMOND + fill, { mode: "classroom" }).length - outline;
  // |x| + |y| < 5 holds for 41 pixels, and the outline has 20.
  expect([filled("boundaryfill 10 10 15 4"), filled("floodfill 10 10 4")]).toEqual([41, 41]);
  expect([filled("boundaryfill 10 10 white 8"), filled("floodfill 10 10 8")]).toEqual([768 - 20, 768 - 20]);
});

test("a boundary fill covers other colours, and a flood fill stops at them", () => {
  const BOX = "polygon 0 0 10 0 10 10 0 10\ncolor 4\nline 5 1 5 9\ncolor 2\n";
  const before = pixelsOf(BOX).length;
  expect(pixelsOf(`${BOX}boundaryfill 2 2 15`).length - before).toBe(81);
  expect(pixelsOf(`${BOX}floodfill 2 2`).length - before).toBe(36);
});

test("text is drawn in cells of eight dots, from its top left", () => {
  const drawn = pixelsOf('text 10 20 " T"');
  expect(drawn.join(" ")).toBe("19,20 20,20 21,20 22,20 23,20 21,21 21,22 21,23 21,24 21,25 21,26");
  expect(pixelsOf('textsize 3\ntext 10 20 " T"')).toHaveLength(9 * drawn.length);
});

test("every printable character has a glyph of its own", () => {
  const characters = Array.from({ length: 94 }, (_, i) => String.fromCharCode(33 + i));
  const source = characters
    .map((c, i) => `text ${8 * (i % 47)} ${i < 47 ? 0 : 8} "${c.replace(/["\\]/, "\\$&")}"`)
    .join("\n");
  const glyphs = characters.map(() => "");
  for (const [x, y] of pixelsOf(source)) glyphs[(x >> 3) + 47 * (y >> 3)] += `${x & 7}${y & 7}`;
  expect(new Set(glyphs.filter(Boolean)).size).toBe(94);
});

test("a point is rounded, or goes to the pixel that it lies in", () => {
  expect(
    pixelsOf("point 2.5 3.4\nalgorithm point floor\npoint 2.5 3.9\nscale 0.7 1\npoint 10 1").join(" "),
  ).toBe("3,3 2,3 7,1");
});

test("an anti-aliased line shares its intensity, where the depth has shades", () => {
  const greens = (depth: number) => {
    const { machine } = runToEnd("color #00ff00\nalgorithm line antialiased\nline 0 0 4 1", { depth });
    return [0, 1].map((y) => [0, 1, 2, 3, 4].map((x) => (colourAt(machine, x, y) >> 8) & 255).join(" "));
  };
  for (const depth of [8, 24]) expect(greens(depth)).toEqual(["255 191 127 63 0", "0 63 127 191 255"]);
  expect(greens(1)).toEqual(["255 255 255 0 0", "0 0 255 255 255"]);
});

test("a line pattern is read from its high bit, and lasts until the next style", () => {
  expect(xs(pixelsOf("linepattern 0xc001\nline 0 0 17 0"))).toEqual([0, 1, 15, 16, 17]);
  expect(pixelsOf("linepattern 0xc001\nstyle solid\nline 0 0 17 0")).toHaveLength(18);
});

test.each([
  ["0xcccc", "dotted"],
  ["0xf8f8", "dashed"],
  ["0xfc78", "dashdot"],
  ["0xf0ff", "longdash"],
  ["0xffff", "solid"],
])("a vector generator draws the pattern %s as %s", (bits, style) => {
  const { strokes } = runToEnd(`linepattern ${bits}\nline 0 0 99 0\nstyle ${style}\nline 0 0 99 0`, {
    machine: "dvst",
  });
  expect(strokes[0].dashes).toBe(strokes[1].dashes);
});

test.each([
  "fillpolygon 0 0 16 0 16 16 0 16",
  "fillcircle 8 8 20",
  "floodfill 3 3",
  "boundaryfill 3 3 9 8",
  "algorithm seed recursive\nfloodfill 3 3",
])("a fill pattern is tied to the screen in %j, even on a background of the old colour", (fill) => {
  const { writes } = runToEnd(`fillpattern 0x80000000 0x00000003 0\n${fill}`, { mode: "classroom" });
  const cell = writes.filter(({ x, y }) => x >= 8 && x < 16 && y >= 8 && y < 16);
  expect(cell).toHaveLength(64);
  expect(asSet(cell.filter(({ value }) => value).map(({ x, y }) => [x, y]))).toEqual(
    new Set(["8,8", "14,15", "15,15"]),
  );
});

test("a boundary fill stops at its own colour unless it is told to go through, each time", () => {
  const BOX = "polygon 0 0 10 0 10 10 0 10\ncolor 2\nline 5 1 5 9\n";
  const before = pixelsOf(BOX).length;
  expect(pixelsOf(`${BOX}boundaryfill 2 2 15`).length - before).toBe(36);
  expect(pixelsOf(BOX + "boundaryfill 2 2 15 4-through\n".repeat(2)).length - before).toBe(2 * 81);
});

test.each([
  ["shadow-mask", "floodfill 0 0 4"],
  ["raster-shared", "boundaryfill 320 240 15 8"],
])("a recursive fill of the whole 640 × 480 screen finishes on %s", SLOW, (name, fill) => {
  const source = `color white\nalgorithm seed recursive\n${fill}`;
  const { machine } = boot(source, { machine: name, mode: "640x480@60" }, { onPixel: undefined });
  machine.run({ until: () => machine.pictureIsDone, timeNs: 120e9 });
  expect([machine.fault, machine.pictureIsDone]).toEqual([undefined, true]);
  expect(pageOf(machine).data.includes(0)).toBe(false);
});
