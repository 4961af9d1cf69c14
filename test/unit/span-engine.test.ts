/** The span engine's search, stipple and copy, with the costs that docs/registers.md gives. */
import { describe, expect, test } from "vitest";
import { FrameBuffer } from "../../src/video/frame-buffer.ts";
import { PixelPort } from "../../src/video/pixel-port.ts";

describe("the span engine", () => {
  function portWithDotAt(x: number) {
    const port = new PixelPort(new FrameBuffer(100, 1, 8), 8, { beforeWrite() {}, onPixel: undefined });
    port.write(x, 0, 7);
    return port;
  }

  test.each([
    ["finds a value", { from: 0, value: 7, count: 100, wantsEqual: true }, 40, 4 + 6],
    ["finds the end of one, leftwards", { from: 47, value: 0, count: -48, wantsEqual: false }, 40, 4 + 1],
    ["stops after its count", { from: 0, value: 7, count: 16, wantsEqual: true }, 16, 4 + 2],
    ["stops at the edge", { from: 39, value: 7, count: -999, wantsEqual: true }, -1, 4 + 5],
  ])("%s", (_, { from, value, count, wantsEqual }, x, cycles) => {
    const port = Object.assign(portWithDotAt(40), { spanX: from, spanValue: value });
    expect([port.find(count, wantsEqual), port.spanX]).toEqual([cycles, x]);
  });

  test("copies a row from memory, stretched, and without its clear pixels", () => {
    const memory = Uint8Array.of(9, 9, 1, 0, 0, 0xff, 2, 0, 0, 0, 3, 0, 0, 0xff);
    const source = { sourceAddress: 2, sourceBytes: 4, sourceStep: 65536 / 2 };
    const port = Object.assign(portWithDotAt(1), { spanX: -1, ...source });
    expect(port.copy(6, memory)).toBe(4 + 5);
    expect([0, 1, 2, 3, 4, 5].map((x) => port.read(x, 0))).toEqual([1, 7, 0, 3, 3, 0]);
  });

  test("leaves alone the columns that its stipple lacks", () => {
    const port = Object.assign(portWithDotAt(7), { spanX: 6, spanValue: 1, spanStipple: 0b1000_0010 });
    port.span(4);
    expect([6, 7, 8, 9].map((x) => port.read(x, 0))).toEqual([1, 7, 1, 0]);
  });
});
