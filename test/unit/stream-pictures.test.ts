/** What a Tektronix stream looks like on the glass: its greys, and its text at the edges. */
import { describe, expect, test } from "vitest";
import type { Exposure } from "../../devices/screen.ts";
import { readStream } from "../../src/program/stream.ts";
import { camera, runToEnd } from "../support/machines.ts";

const [GS, US, ESC] = ["\x1d", "\x1f", "\x1b"];

/** In the 4010's ten bits. */
function address(x: number, y: number): string {
  return String.fromCharCode(0x20 | (y >> 5), 0x60 | (y & 31), 0x20 | (x >> 5), 0x40 | (x & 31));
}

describe("a storage tube", () => {
  const stored = (source: string) =>
    camera(`window 0 0 1023 779\n${source}`, { machine: "dvst" }).expose(1e9, 1.02e9);
  const lightAt = ({ layers, columns, rows }: Exposure, x: number, y: number) =>
    layers[0].light[(rows - 1 - y) * columns + x];
  /** Against white at (500, 100), and without the flood's own glow. */
  const greyAt = (exposure: Exposure, x: number, y: number) => {
    const [dark, white] = [lightAt(exposure, 9, 9), lightAt(exposure, 500, 100)];
    return (lightAt(exposure, x, y) - dark) / (white - dark);
  };
  const patch = (y: number) => [-1, 0, 1].map((dy) => `line 490 ${y + dy} 510 ${y + dy}\n`).join("");

  test("keeps each stroke at its intensity, by the gun's gamma, however often it is drawn", () => {
    const exposure = stored(
      `${patch(100)}color #404040\n${patch(200).repeat(9)}color #c0c0c0\n${patch(300)}`,
    );
    expect(greyAt(exposure, 500, 200)).toBeCloseTo((0x40 / 255) ** 2.4, 3);
    expect(greyAt(exposure, 500, 300)).toBeCloseTo((0xc0 / 255) ** 2.4, 3);
  });

  test("shows the brighter of two strokes, whichever came first", () => {
    const exposure = stored(
      `${patch(100)}${patch(200)}color #404040\n${patch(200)}${patch(300)}color white\n${patch(300)}`,
    );
    expect([greyAt(exposure, 500, 200), greyAt(exposure, 500, 300)]).toEqual([1, 1]);
  });
});

describe.each(["dvst", "vector", "raster"])("text on %s", (machine) => {
  /** The ink of a text, in units of the grid or in pixels. */
  function inkOf(size: string, x: number, y: number, text: string) {
    const stream = Buffer.from(`${ESC}${size}${GS}${address(x, y)}${US}${text}`);
    const { strokes, writes } = runToEnd(stream, { machine, baud: 115_200 });
    const ends = strokes.flatMap(({ x0, y0, x1, y1 }) => [
      { x: x0, y: y0 },
      { x: x1, y: y1 },
    ]);
    const [xs, ys] = (["x", "y"] as const).map((axis) => [...ends, ...writes].map((point) => point[axis]));
    const [top, right] = [Math.max(...ys), Math.max(...xs)];
    return { top, right, height: top - Math.min(...ys), width: right - Math.min(...xs) };
  }

  test.each([
    ["8", 767, "TEFT"],
    ["8", 767, "($)"],
    ["9", 779, "TEFT"],
    [":", 775, "[#]"],
    [";", 0, "Tgjy"],
    ["8", 0, "Tgjy"],
  ])("in size %s on row %i is as tall as in the middle: %s", (size, y, text) => {
    const ink = inkOf(size, 100, y, text);
    expect(Math.abs(ink.height - inkOf(size, 100, 400, text).height)).toBeLessThanOrEqual(1);
    expect(ink.top).toBeLessThan(3120);
  });

  test.each([
    ["8", 74],
    [";", 133],
  ])("in size %s has all of column %i", (size, columns) => {
    const last = inkOf(size, 0, 400, "H".padStart(columns));
    expect(last.width).toBeGreaterThanOrEqual(0.85 * inkOf(size, 0, 400, "H").width - 1);
    expect(last.right).toBeLessThan(4096);
  });
});

test("text that fits stays where it is put, even near the right edge", () => {
  const stream = Buffer.from(`${GS}${address(990, 400)}${US}||`);
  const { strokes } = runToEnd(stream, { machine: "dvst" });
  expect(strokes.map(({ x0 }) => x0)).toEqual([3960 + 28, 3960 + 56 + 28]);
});

describe("a stream that was saved as text", () => {
  const STREAM = `${GS} \` @'k"_${US}A B`;
  const bytesOf = (text: string, encoding: BufferEncoding = "latin1") =>
    Uint8Array.from(Buffer.from(text, encoding));
  const read = (contents: Uint8Array | string) => {
    const warnings: string[] = [];
    return { bytes: readStream(contents, "a.tek", ({ message }) => warnings.push(message)), warnings };
  };

  test.each([
    ["no-break spaces", bytesOf(STREAM.replaceAll(" ", "\u00a0"), "utf8")],
    ["no-break spaces in a string", STREAM.replaceAll(" ", "\u00a0")],
    ["curly quotes", bytesOf(STREAM.replace("'", "’").replace('"', "”"), "utf8")],
    ["a byte-order mark and a zero-width space", bytesOf(`\ufeff${STREAM}\u200b`, "utf8")],
    ["UTF-16 and no mark", bytesOf(STREAM, "utf16le")],
  ])("with %s is the same stream", (_change, contents) => {
    expect(read(contents)).toEqual({ bytes: bytesOf(STREAM), warnings: [] });
  });

  test("with nothing in it gets a warning", () => {
    expect(read("").warnings).toEqual([expect.stringContaining("is empty")]);
  });

  test("with any other character gets a warning that names it", () => {
    expect(read(bytesOf("20 – 30", "utf8")).warnings).toEqual([
      expect.stringContaining("'–' at character 4"),
    ]);
  });

  test.each([
    ["parity bits", "\x9d\xa0\xe0\xa0\xc0\xc2\xa0"],
    ["padding", `${GS}\0\0\0\0\0 \` @`],
  ])("is told from one with %s", (_what, stream) => {
    expect(read(bytesOf(stream))).toEqual({ bytes: bytesOf(stream), warnings: [] });
  });
});
