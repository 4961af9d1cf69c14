import { describe, expect, test } from "vitest";
import { ALGORITHMS } from "../../src/display-file/algorithms.ts";
import { editFirmware } from "../../src/program/edit-firmware.ts";
import { FIRMWARE_SOURCES, isEditable } from "../../src/program/firmware-sources.ts";
import { STEP_EXERCISES, type StepTable, stepTable } from "../../src/steps/index.ts";
import { pixelsOf, refusalOf } from "../support/machines.ts";

const column = ({ columns, rows }: StepTable, name: string) =>
  rows.map(({ values }) => values[columns.indexOf(name)]).join(" ");
const numbersOf = (text: string) => text.split(" ").map(Number);

test.each([
  ["line dda", "2 3 12 8", { y: "3 4 4 5 5 6 6 7 7 8 8" }],
  ["line dda", "0 0 4 6", { x: "0 1 1 2 3 3 4" }],
  ["line dda", "5 4 12 7", { y: "4 4 5 5 6 6 7 7" }],
  ["line bresenham", "20 10 30 18", { p: "6 2 -2 14 10 6 2 -2 14 10", y: "11 12 12 13 14 15 16 16 17 18" }],
  ["line bresenham", "1 1 8 5", { p: "1 -5 3 -3 5 -1 7", y: "2 2 3 3 4 4 5", k: "0 1 2 3 4 5 6" }],
  ["circle midpoint", "10", { p: "-9 -6 -1 6 -3 8 5", x: "1 2 3 4 5 6 7", y: "10 10 10 9 9 8 7" }],
  ["circle midpoint", "15", { p: "-14 -11 -6 1 -18 -7 6 -5 12 7 6", y: "15 15 15 14 14 14 13 13 12 11 10" }],
])("the course's worked example: %s %s", (routine, numbers, expected) => {
  const [primitive, algorithm] = routine.split(" ");
  const table = stepTable(primitive, algorithm, numbersOf(numbers));
  for (const [name, values] of Object.entries(expected)) expect(column(table, name)).toBe(values);
});

test.each([
  ["line bresenham", "-9 -9 -2 -5", { p: "1 -5 3 -3 5 -1 7", y: "-8 -8 -7 -7 -6 -6 -5" }],
  ["line slope-intercept", "0 0 -4 -2", { exact: "0 -0.5 -1 -1.5 -2", y: "0 0 -1 -1 -2" }],
  ["line antialiased", "0 0 4 1", { share: "1 0.75 0.5 0.25 1", y: "0 0 0 0 1" }],
  ["circle bresenham", "10", { d: "-17 -11 -1 13 -5 17 11", y: "10 10 10 9 9 8 7" }],
  ["circle polynomial", "5", { y: "5 5 5 4 3 0" }],
  ["circle polar", "2", { theta: "0 22.5 45", x: "2 2 1", y: "0 1 1" }],
  ["circle dda", "1", { x: "1 1 0 -1 -1 0", y: "0 -1 -1 0 1 1" }],
  ["ellipse midpoint", "8 6", { p: "-332 -224 -44 208 -108 288 244 -23 361 297", y: "6 6 6 5 5 4 3 2 1 0" }],
  ["ellipse direct", "5 10", { y: "10 10 9 8 6 0" }],
  ["fill scan-line", "0 -2 4 0 0 2", { y: "-2 -1 0 1", crossings: "0 0 0 2 0 4 0 2" }],
  [
    "clip cohen-sutherland",
    "-4 2 16 12 0 0 10 8",
    { code0: "0001 0000 0000 0000", code1: "1010 1010 1000 0000" },
  ],
  ["clip liang-barsky", "-4 2 16 12 0 0 10 8", { q: "-4 14 2 6 ", u2: "1 0.7 0.7 0.6 0.6", x1: "    8" }],
])("from the formulas: %s %s", (routine, numbers, expected) => {
  const [primitive, algorithm] = routine.split(" ");
  const table = stepTable(primitive, algorithm, numbersOf(numbers));
  for (const [name, values] of Object.entries(expected)) expect(column(table, name)).toBe(values);
});

test("a row has its source line, candidates, pixel and reason", () => {
  const { rows, file, startPixels, curve } = stepTable("line", "bresenham", [20, 10, 30, 18]);
  expect(rows[2]).toMatchObject({
    values: [2, -2, 23, 12],
    pixels: [[23, 12]],
    decision: "p = -2 is negative, so y stays: plot (23, 12).",
  });
  expect(rows[2].candidates.join(" ")).toBe("23,12 23,13");
  expect(FIRMWARE_SOURCES[file].split("\n")[rows[2].line - 1]).toContain("if (p >= 0)");
  expect([startPixels, curve[0]].map((points) => points.join(" "))).toEqual(["20,10", "20,10 30,18"]);
});

test("Sutherland and Hodgman's outline is cut by one edge after another", () => {
  const { rows } = stepTable("clip", "sutherland-hodgman", [-4, 2, 4, 10, 12, 2, 0, 0, 10, 8]);
  expect(rows[2].outline?.join(" ")).toBe("0,6 4,10 12,2 0,2 0,6");
  expect(new Set(rows.at(-1)?.outline?.map(String))).toEqual(
    new Set(["0,6", "2,8", "6,8", "10,4", "10,2", "0,2"]),
  );
});

test.each(STEP_EXERCISES.filter(({ primitive }) => primitive !== "clip"))(
  "the table of $primitive $algorithm has the pixels that the machine draws",
  ({ primitive, algorithm, example }) => {
    const { rows, startPixels } = stepTable(primitive, algorithm, example);
    const centre = /circle|ellipse/.test(primitive) ? "0 0" : "";
    const shape = `${primitive === "fill" ? "fillpolygon" : primitive} ${centre} ${example.join(" ")}`;
    const drawn = pixelsOf(`algorithm ${primitive} ${algorithm}\ntranslate 50 50\n${shape}`);
    expect([...startPixels, ...rows.flatMap(({ pixels }) => pixels)]).toEqual(
      drawn.map(([x, y]) => [x - 50, y - 50]),
    );
  },
);

test("every algorithm has a source file that can be edited", () => {
  expect(ALGORITHMS.filter(({ file }) => !isEditable(file))).toEqual([]);
});

describe("an edited routine", () => {
  const FILE = "scan/circle-midpoint.c";
  const tableWith = (before: string, after: string) => {
    const firmware = editFirmware({ [FILE]: FIRMWARE_SOURCES[FILE].replaceAll(before, after) });
    return stepTable("circle", "midpoint", [10], firmware);
  };

  test("changes the table, wherever its lines have moved to", () => {
    const table = tableWith("int p = 1 - r;", "\n\nint p = 3 - r;");
    expect(column(table, "p")).toBe("-7 -4 1 -10 -1 10 7");
    expect(column(table, "y")).toBe("10 10 9 9 9 8 7");
  });

  test("can add a column", () => {
    expect(column(tableWith("then: x y", "then: x y next=p"), "next")).toBe("-6 -1 6 -3 8 5 6");
  });

  test.each([
    ["x++;", "x++", /:\d+:\d+: expected/],
    ["x++;", "while (r);", /:19:\d+: the midpoint circle routine has not finished .* endless/],
    ["while (x < y)", "for (;;)", /has not finished after 20000 steps/],
    ["x++;", "*(volatile int *)0 = 1;", /:19:\d+: the midpoint circle routine crashed: .*null/i],
    ["x++;", "__builtin_wfi();", /waits for an interrupt/],
    ["/* step: p */", "", /needs a comment such as/],
    ["step: p", "step: error", /:13:\d+: the step table needs 'error', which is not a variable here/],
    ["step: p", "step: p+1", /'p\+1' is not a column/],
    ["step: p", "step: p[0:x]", /'p' is not an array/],
    ["#include", "/* step: p */\n#include", /:3:1: a 'step:' comment must be on the line of a statement/],
  ])("with %j changed to %j is refused, with its place", (before, after, message) => {
    const refusal = refusalOf(() => tableWith(before, after));
    expect(refusal).toMatch(`firmware/${FILE}:`);
    expect(refusal).toMatch(message);
  });

  test("must keep its name", () => {
    expect(refusalOf(() => tableWith("circle_midpoint", "mine"))).toContain("circle_midpoint");
  });
});

test.each([
  ["square", "dda", [], "the primitive must be one of line, circle, ellipse, fill, clip"],
  ["line", "bresenam", [], "did you mean 'bresenham'?"],
  ["line", "dda", [1, 2, 3], "takes 'x0 y0 x1 y1', but 3 numbers were given"],
  ["line", "dda", [1, 2, 3, 4.5], "number 4 must be whole"],
  ["line", "dda", [1, Number.NaN, 3, 4], "number 2 must be from -2000 to 2000"],
  ["circle", "dda", [-1], "number 1 must be from 0 to 2000"],
  ["fill", "scan-line", [0, 0, 5, 0, 5, 5, 1], "but 7 numbers were given"],
  ["fill", "scan-line", [0, 0, 2000, 0, 0, 2000], "writes more than 500000 pixels"],
  ["clip", "liang-barsky", [0, 0, 1, 1, 5, 0, 2, 9], "each least before its most"],
])("%s %s %j is refused", (primitive, algorithm, numbers, message) => {
  expect(refusalOf(() => stepTable(primitive, algorithm, numbers))).toContain(message);
});
