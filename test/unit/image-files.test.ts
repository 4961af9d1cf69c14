import { encode } from "fast-png";
import { describe, expect, test } from "vitest";
import { coloursOf, pictureFiles, runWithFiles } from "../support/projects.ts";

const QUARTERS = [0xc81e32, 0x1eb450, 0x2840dc, 0xf0e68c];
const FILES = pictureFiles(32, (x, y) => QUARTERS[(x >> 4) + 2 * (y >> 4)]);
const levelsOf = (rgb: number) => [rgb >> 16, (rgb >> 8) & 255, rgb & 255];

describe("readimagefile", () => {
  test.each(["bmp", "png", "gif", "jpg"] as const)(
    "stretches a %s over its box, whatever its name",
    (format) => {
      const at = coloursOf(
        runWithFiles('readimagefile("a.jpg", 10, 20, 109, 69);', { "a.jpg": FILES[format] }),
      );
      const corners = [at(10, 20), at(109, 20), at(10, 69), at(109, 69)];
      const errors = corners
        .flatMap(levelsOf)
        .map((level, i) => Math.abs(level - QUARTERS.flatMap(levelsOf)[i]));
      expect(Math.max(...errors)).toBeLessThanOrEqual(format === "jpg" ? 3 : 0);
      expect([at(9, 20), at(110, 20), at(10, 19), at(10, 70)]).toEqual([0, 0, 0, 0]);
    },
  );

  test.each([{}, { depth: 8 }, { machine: "raster-shared", depth: 8 }])(
    "keeps a drawing's own colours, in order with other drawing and within the viewport: %o",
    (options) => {
      const body = `bar(0, 0, 99, 99); setviewport(10, 10, 33, 99, 1);
        readimagefile("a", 0, 0, INT_MAX, INT_MAX); putpixel(1, 0, BLUE);`;
      const machine = runWithFiles(body, { a: FILES.png }, options);
      const at = coloursOf(machine);
      expect([at(25, 25), at(26, 25), at(25, 26), at(33, 41)]).toEqual(QUARTERS);
      expect([at(11, 10), at(34, 10), at(10, 42)]).toEqual([0x0000aa, 0xffffff, 0xffffff]);
      expect(machine.warnings).toEqual([]);
    },
  );

  test("gets 24 bits a pixel, unless a depth is chosen; then a photograph is dithered, and says so", () => {
    const { png } = pictureFiles(64, (x, y) => (x << 18) | (y << 10) | 100);
    const body = 'readimagefile("a", 0, 0, 63, 63);';
    expect(coloursOf(runWithFiles(body, { a: png }))(5, 9)).toBe((5 << 18) | (9 << 10) | 100);
    const dithered = runWithFiles(body, { a: png }, { depth: 8 });
    const at = coloursOf(dithered);
    const block = Array.from({ length: 64 }, (_, i) => levelsOf(at(16 + (i % 8), 40 + (i >> 3))));
    const means = [0, 1, 2].map((primary) => block.reduce((sum, levels) => sum + levels[primary], 0) / 64);
    for (const [primary, mean] of [4 * 19.5, 4 * 43.5, 100].entries())
      expect(Math.abs(means[primary] - mean)).toBeLessThan(4);
    expect(dithered.warnings).toEqual([expect.stringContaining("dithered")]);
  });

  test("leaves what is behind a transparent pixel", () => {
    const a = encode({ width: 2, height: 1, data: Uint8Array.of(1, 2, 3, 255, 4, 5, 6, 0), channels: 4 });
    const at = coloursOf(runWithFiles('bar(0, 0, 9, 9); readimagefile("a", 0, 0, 1, 0);', { a }));
    expect([at(0, 0), at(1, 0)]).toEqual([0x010203, 0xffffff]);
  });

  test.each([
    ["no picture", "hello", "'a' is not a BMP, PNG, JPEG or GIF picture"],
    ...(["bmp", "png", "gif", "jpg"] as const).map(
      (format) =>
        [`half a ${format}`, FILES[format].slice(0, FILES[format].length - 60), "'a' is a damaged"] as const,
    ),
    ["a vast one", FILES.bmp.with(20, 1), "is 65568 × 32, and a picture may have 8192 pixels a side"],
  ])("draws nothing of %s, warns once at its line, and goes on", (_, a, why) => {
    const machine = runWithFiles(
      'for (int i = 0; i < 2; i++) readimagefile("a", 0, 0, 9, 9); printf("on");',
      { a },
    );
    expect([machine.output, machine.pixel(0, 0)]).toEqual(["on", 0]);
    expect(machine.warnings).toEqual([expect.stringMatching(/^main\.c:\d+:\d+: /)]);
    expect(machine.warnings[0]).toContain(why);
  });

  test("is skipped on a vector machine, with a warning", () => {
    const { warnings } = runWithFiles(
      'readimagefile("a", 0, 0, 9, 9);',
      { a: FILES.png },
      { machine: "vector" },
    );
    expect(warnings).toEqual([expect.stringContaining("no frame buffer")]);
  });
});

test.each([8, 24])("writeimagefile makes a BMP of the screen's colours at %i bits", (depth) => {
  const body = 'putpixel(5, 5, RED); putpixel(6, 6, BLUE); writeimagefile("a.bmp", 5, 5, 6, 6, 1, 0);';
  const bmp = runWithFiles(body, {}, { depth }).savedFiles().get("a.bmp") ?? new Uint8Array();
  // Rows from the bottom, as blue, green and red, each padded to 8 bytes.
  expect([...bmp.subarray(54)]).toEqual([0, 0, 0, 0xaa, 0, 0, 0, 0, 0, 0, 0xaa, 0, 0, 0, 0, 0]);
  expect([...new Int32Array(bmp.slice(2, 30).buffer)]).toEqual([70, 0, 54, 40, 2, 2, 1 | (24 << 16)]);
});
