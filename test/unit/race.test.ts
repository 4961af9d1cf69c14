import { expect, test } from "vitest";
import { race } from "../../src/steps/index.ts";
import { refusalOf, runToEnd } from "../support/machines.ts";

test("the line algorithms differ only where the true line is halfway between two pixels", () => {
  const [bresenham, dda] = race("line", [0, 0, 4, -2]);
  expect(bresenham).toMatchObject({
    algorithm: "bresenham",
    differing: [],
    cyclesPerPixel: bresenham.cycles / 5,
  });
  // At y = −0.5 and −1.5, Bresenham's rule steps on and the DDA rounds up.
  expect(dda.differing.map(String).sort()).toEqual(["1,-1", "1,0", "3,-1", "3,-2"]);
});

test("the polynomial circle lacks the pixels where the curve is steep", () => {
  const polynomial = race("circle", [5]).find(({ algorithm }) => algorithm === "polynomial");
  expect(polynomial?.differing.filter(([x, y]) => x > 0 && y > 0).join(" ")).toBe("5,1 5,2");
});

test("without an FPU the integer routines cost the same, and the others several times as much", () => {
  for (const [shape, numbers] of [
    ["line", [0, 0, 300, 200]],
    ["circle", [100]],
  ] as const) {
    const [fast, slow] = [false, true].map((softFloat) => race(shape, numbers, { softFloat }));
    fast.forEach(({ algorithm, cycles, pixels }, i) => {
      expect(slow[i].pixels).toEqual(pixels);
      if (/bresenham|midpoint/.test(algorithm)) expect(slow[i].cycles).toBe(cycles);
      else expect(slow[i].cycles).toBeGreaterThan(4 * cycles);
    });
  }
});

test.each([true, false])("a race counts the machine's own cycles, with fpu %s", (fpu) => {
  const { writes } = runToEnd("algorithm line dda\nline 0 0 400 300", {
    set: { "displayProcessor.fpu": fpu },
  });
  // The display processor's clock is 25 MHz.
  const cyclesPerPixel = (writes[400].timeNs - writes[0].timeNs) / 40 / 400;
  const [, dda] = race("line", [0, 0, 400, 300], { softFloat: !fpu });
  expect(dda.cyclesPerPixel / cyclesPerPixel).toBeCloseTo(1, 1);
});

test("a CPU that draws for itself can lose its FPU too", () => {
  const [fast, slow] = [true, false].map((fpu) => {
    const choices = { machine: "raster-shared", set: { "cpu.fpu": fpu } };
    const { writes } = runToEnd("algorithm line dda\nline 0 0 300 200", choices);
    return writes[300].timeNs - writes[0].timeNs;
  });
  expect(slow).toBeGreaterThan(2 * fast);
});

test("the numbers are checked", () => {
  expect(refusalOf(() => race("ellipse", [5]))).toContain("takes 'rx ry'");
});
