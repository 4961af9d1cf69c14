import { expect, test } from "vitest";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";

test("steps prints the textbook table as CSV", () => {
  const { stdout, status } = workspace().flyback("steps line bresenham 20 10 30 18 --format csv");
  expect(stdout).toMatch(/^k,p,x,y\n0,6,21,11\n1,2,22,12\n(.*\n){7}9,10,30,18\n$/);
  expect(status).toBe(0);
});

test("negative numbers are not taken for options, and points may have brackets", SLOW, () => {
  const { flyback } = workspace();
  const { rows } = JSON.parse(flyback("steps --format json line bresenham -9 -9 (−2,-5)").stdout);
  expect(rows[0].values).toEqual([0, 1, -8, -8]);
  expect(flyback("steps clip sutherland-hodgman -4 2 4 10 12 2 0 0 10 8 --format csv").stdout).toContain(
    '\n0,left,"(-4, 2)","(4, 10)",0,1,"(0, 6) (4, 10)"\n',
  );
});

test("the plain table gives each step's reason", () => {
  expect(workspace().flyback("steps circle midpoint 10").stdout.split("\n").slice(0, 2)).toEqual([
    "k   p  x   y",
    "0  -9  1  10  p = -9 is negative, so y stays: plot (1, 10).",
  ]);
});

test("race has a row for each algorithm, and --no-fpu slows only some", () => {
  const { flyback } = workspace();
  const [fast, slow] = ["", " --no-fpu"].map((option) =>
    flyback(`race line 0 0 -30 20 --format csv${option}`).stdout.split("\n"),
  );
  expect(fast[0]).toBe("algorithm,cycles,pixels,cycles_per_pixel,differing");
  expect(fast[1]).toMatch(/^bresenham,\d+,31,[\d.]+,0$/);
  expect([slow[1] === fast[1], slow[2] === fast[2]]).toEqual([true, false]);
});

test("--set takes the FPU out of a whole machine", () => {
  const { flyback } = workspace({ "polar.df": "algorithm circle polar\ncircle 320 240 200" });
  const [fast, slow] = [true, false].map((fpu) =>
    Number(/(\d+) frames/.exec(flyback(`run polar.df --set displayProcessor.fpu=${fpu}`).stderr)?.[1]),
  );
  expect(slow).toBeGreaterThan(2 * fast);
});

test.each([
  ["steps line dda 1 2 3 four", "'four' is not a number"],
  ["steps circle midpoint", "takes 'r'"],
  ["steps circle midpoint 5 --format xml", "table, csv, json"],
  ["race square 5", "must be one of line, circle, ellipse"],
])("%s is bad input", (args, message) => {
  expect(workspace().flyback(args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
