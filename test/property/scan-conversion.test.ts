import fc from "fast-check";
import { expect, test } from "vitest";
import { pixelsOf } from "../support/machines.ts";

const SMALL = { mode: '"small" 20 256 260 270 280 256 258 260 264' };
const RUNS = { seed: 20_240, numRuns: 60 };
const coordinate = fc.integer({ min: 0, max: 255 });

test.each(["bresenham", "dda"])(
  "a %s line has both ends, no gap, and stays within half a pixel",
  (algorithm) => {
    fc.assert(
      fc.property(coordinate, coordinate, coordinate, coordinate, (x0, y0, x1, y1) => {
        const pixels = pixelsOf(`algorithm line ${algorithm}\nline ${x0} ${y0} ${x1} ${y1}`, SMALL);
        const [dx, dy] = [x1 - x0, y1 - y0];
        const major = Math.max(Math.abs(dx), Math.abs(dy));
        expect(pixels).toEqual(
          expect.arrayContaining([
            [x0, y0],
            [x1, y1],
          ]),
        );
        expect(pixels).toHaveLength(major + 1);
        expect(new Set(pixels.map(([x, y]) => (Math.abs(dx) === major ? x : y))).size).toBe(major + 1);
        // The cross product over the major length is the distance along the minor axis.
        for (const [x, y] of pixels)
          expect(2 * Math.abs((x - x0) * dy - (y - y0) * dx)).toBeLessThanOrEqual(major);
      }),
      { ...RUNS, numRuns: 150 },
    );
  },
);

test("a circle stays within half a pixel of its radius", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 127 }), (r) => {
      const pixels = pixelsOf(`circle 128 128 ${r}`, SMALL);
      expect(Math.abs(pixels.length - 4 * Math.SQRT2 * r)).toBeLessThan(5);
      for (const [x, y] of pixels) expect(Math.abs(Math.hypot(x - 128, y - 128) - r)).toBeLessThan(0.5);
    }),
    RUNS,
  );
});

test("an ellipse is symmetric, unbroken, reaches its four tips and follows the true curve", () => {
  const radius = fc.integer({ min: 1, max: 127 });
  fc.assert(
    fc.property(radius, radius, (rx, ry) => {
      const pixels = pixelsOf(`ellipse 128 128 ${rx} ${ry}`, SMALL).map(([x, y]) => [x - 128, y - 128]);
      const drawn = new Set(pixels.map(String));
      expect(pixels.filter(([x, y]) => !drawn.has(`${-x},${y}`) || !drawn.has(`${x},${-y}`))).toEqual([]);

      const arc = pixels.filter(([x, y]) => x >= 0 && y >= 0);
      expect([arc[0], arc.at(-1)]).toEqual([
        [0, ry],
        [rx, 0],
      ]);
      const level = (x: number, y: number) => (Math.max(0, x) / rx) ** 2 + (Math.max(0, y) / ry) ** 2;
      arc.forEach(([x, y], i) => {
        if (i > 0) expect(Math.max(x - arc[i - 1][0], arc[i - 1][1] - y)).toBe(1);
        expect([level(x - 1, y - 1) < 1, level(x + 1, y + 1) > 1]).toEqual([true, true]);
      });
    }),
    RUNS,
  );
});

test("a filled polygon is the pixels that pass the odd-even test", () => {
  const near = fc.integer({ min: -10, max: 40 });
  fc.assert(
    fc.property(fc.array(fc.tuple(near, near), { minLength: 3, maxLength: 9 }), (vertices) => {
      const crossesRay = (x: number, y: number, [ax, ay]: number[], [bx, by]: number[]) =>
        ay > y !== by > y && Math.sign(by - ay) * ((bx - ax) * (y - ay) - (x - ax) * (by - ay)) > 0;
      const inside: number[][] = [];
      for (let y = 0; y < 24; y++) {
        for (let x = 0; x < 32; x++) {
          const crossed = vertices.filter((a, i) => crossesRay(x, y, a, vertices[(i + 1) % vertices.length]));
          if (crossed.length % 2 === 1) inside.push([x, y]);
        }
      }
      expect(pixelsOf(`fillpolygon ${vertices.flat().join(" ")}`, { mode: "classroom" })).toEqual(inside);
    }),
    RUNS,
  );
});
