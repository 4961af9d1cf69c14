// @module-tag slow
import fc from "fast-check";
import { expect, test } from "vitest";
import { stepTable } from "../../src/steps/index.ts";
import { casesToTry } from "../support/effort.ts";
import { pixelsOf } from "../support/machines.ts";

const SMALL = { mode: '"small" 20 256 260 270 280 256 258 260 264' };
const RUNS = { seed: 20_240, numRuns: casesToTry(12) };
const coordinate = fc.integer({ min: 0, max: 255 });

test.each(["bresenham", "dda", "slope-intercept"])(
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
      { ...RUNS, numRuns: casesToTry(25) },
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
  const half = fc.integer({ min: 1, max: 127 });
  fc.assert(
    fc.property(half, half, (rx, ry) => {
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
      for (const algorithm of ["scan-line", "odd-even"]) {
        const source = `algorithm fill ${algorithm}\nfillpolygon ${vertices.flat().join(" ")}`;
        expect(pixelsOf(source, { mode: "classroom" })).toEqual(inside);
      }
    }),
    RUNS,
  );
});

const FEW = { ...RUNS, numRuns: casesToTry(6) };
const CLASSROOM = { mode: "classroom" };
const radius = fc.integer({ min: 1, max: 120 });
const asSet = (pixels: number[][]) => new Set(pixels.map(String));
const aboutCentre = (source: string) => pixelsOf(source, SMALL).map(([x, y]) => [x - 128, y - 128]);

/** Whether a flood of the background, by four neighbours, is kept from the corner. */
const isClosed = (shape: string) =>
  !asSet(pixelsOf(`${shape}\ncolor 2\nfloodfill 128 128`, SMALL)).has("0,0");

test.each([
  ["bresenham", 0.5],
  ["polar", 0.71],
  ["dda", 1],
])("a %s circle has no gap, and stays within %f of its radius", (algorithm, error) => {
  fc.assert(
    fc.property(radius, (r) => {
      const circle = `algorithm circle ${algorithm}\ncircle 128 128 ${r}`;
      const pixels = aboutCentre(circle);
      expect(Math.max(...pixels.map(([x, y]) => Math.abs(Math.hypot(x, y) - r)))).toBeLessThan(error);
      expect(isClosed(circle)).toBe(true);
      if (algorithm !== "dda") expect(asSet(pixels.map(([x, y]) => [-y, x]))).toEqual(asSet(pixels));
    }),
    FEW,
  );
});

test("a polar ellipse has no gap, and a direct one a pixel above and below in each column", () => {
  fc.assert(
    fc.property(radius, radius, (rx, ry) => {
      expect(isClosed(`algorithm ellipse polar\nellipse 128 128 ${rx} ${ry}`)).toBe(true);
      const direct = aboutCentre(`algorithm ellipse direct\nellipse 128 128 ${rx} ${ry}`);
      expect(new Set(direct.map(([x]) => x)).size).toBe(2 * rx + 1);
      for (const [x, y] of direct)
        expect(Math.abs(Math.abs(y) - ry * Math.sqrt(1 - (x / rx) ** 2))).toBeLessThan(0.501);
    }),
    FEW,
  );
});

test("a filled ellipse is its outline and all that this encloses, each pixel once", () => {
  const small = fc.integer({ min: 2, max: 11 });
  fc.assert(
    fc.property(small, small, (rx, ry) => {
      const outline = rx === ry ? `circle 16 12 ${rx}` : `ellipse 16 12 ${rx} ${ry}`;
      const flooded = pixelsOf(`${outline}\ncolor 2\nfloodfill 16 12`, CLASSROOM);
      expect(pixelsOf(`fillellipse 16 12 ${rx} ${ry}`, CLASSROOM).sort()).toEqual(flooded.sort());
    }),
    FEW,
  );
});

test("two arcs between the same angles make the whole circle, and overlap only at their ends", () => {
  const angle = fc.integer({ min: 0, max: 359 });
  fc.assert(
    fc.property(radius, angle, angle, (r, start, end) => {
      fc.pre(start !== end);
      const [one, other] = [`${start} ${end}`, `${end} ${start}`].map((ends) =>
        aboutCentre(`arc 128 128 ${r} ${r} ${ends}`),
      );
      const whole = aboutCentre(`circle 128 128 ${r}`);
      expect(asSet([...one, ...other])).toEqual(asSet(whole));
      expect(one.length + other.length - whole.length).toBeLessThanOrEqual(4);
      const middle = ((start + ((end - start + 360) % 360) / 2) * Math.PI) / 180;
      expect(one.some(([x, y]) => Math.hypot(x - r * Math.cos(middle), y + r * Math.sin(middle)) < 1.5)).toBe(
        true,
      );
    }),
    FEW,
  );
});

test("recursive seed fills give the pixels of those by spans", () => {
  const near = fc.integer({ min: 0, max: 31 });
  const lines = fc.array(fc.tuple(fc.constantFrom(1, 2, 15), near, near, near, near), { maxLength: 8 });
  const fill = fc.constantFrom(
    "floodfill 9 9 4",
    "floodfill 9 9 8",
    "boundaryfill 9 9 15 4",
    "boundaryfill 9 9 15 8",
  );
  fc.assert(
    fc.property(lines, fill, (walls, instruction) => {
      const picture = walls.map(([colour, ...ends]) => `color ${colour}\nline ${ends.join(" ")}\n`).join("");
      const [spans, recursive] = ["spans", "recursive"].map((algorithm) =>
        pixelsOf(`${picture}color 2\nalgorithm seed ${algorithm}\n${instruction}`, CLASSROOM).sort(),
      );
      expect(recursive).toEqual(spans);
    }),
    RUNS,
  );
});

const signed = fc.integer({ min: -20, max: 20 });

test("the two line clippers agree, and keep just the points of the line that are in the window", () => {
  fc.assert(
    fc.property(signed, signed, signed, signed, (x0, y0, x1, y1) => {
      const [one, other] = ["cohen-sutherland", "liang-barsky"].map(
        (algorithm) =>
          stepTable("clip", algorithm, [x0, y0, x1, y1, -8, -5, 10, 7]).rows.at(-1)?.outline ?? [],
      );
      expect(other).toEqual(one);
      const samples = Array.from({ length: 1001 }, (_, i) => [
        x0 + (i * (x1 - x0)) / 1000,
        y0 + (i * (y1 - y0)) / 1000,
      ]);
      const inside = samples.filter(([x, y]) => x >= -8 && x <= 10 && y >= -5 && y <= 7).length;
      const kept = one.length > 0 ? Math.hypot(one[1][0] - one[0][0], one[1][1] - one[0][1]) : 0;
      expect(Math.abs(kept - (inside / 1000) * Math.hypot(x1 - x0, y1 - y0))).toBeLessThan(0.12);
    }),
    { ...RUNS, numRuns: casesToTry(40) },
  );
});

test("the parts of a polygon that Sutherland and Hodgman leave in four windows add up to its area", () => {
  const area = (points: number[][]) =>
    points.reduce((sum, [x, y], i) => {
      const [nextX, nextY] = points[(i + 1) % points.length];
      return sum + (x * nextY - nextX * y) / 2;
    }, 0);
  const WINDOWS = ["-20 -20 3 2", "3 -20 20 2", "-20 2 3 20", "3 2 20 20"].map((box) =>
    box.split(" ").map(Number),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(signed, signed), { minLength: 3, maxLength: 8 }), (vertices) => {
      const parts = WINDOWS.map(
        (box) =>
          stepTable("clip", "sutherland-hodgman", [...vertices.flat(), ...box]).rows.at(-1)?.outline ?? [],
      );
      expect(parts.reduce((sum, part) => sum + area(part), 0)).toBeCloseTo(area(vertices), 3);
    }),
    FEW,
  );
});
