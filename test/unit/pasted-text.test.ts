/** What a text is taken for, with no name to go by. */
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadProgram, Machine } from "../../src/index.ts";
import { EXAMPLES } from "../../src/program/examples.ts";
import { gistOf } from "../../web/programs/gist.ts";
import { isVersionOf } from "../../web/programs/likeness.ts";
import { isProgramKind, PROGRAM_KINDS, recognise } from "../../web/programs/recognise.ts";
import { TEMPLATES } from "../../web/programs/templates.ts";
import { releasedText } from "../support/released.ts";

test.each([...EXAMPLES, ...TEMPLATES])(
  "$name is what its ending says, however it was saved",
  ({ name, text }) => {
    for (const saved of [
      text,
      `\ufeff${text.replaceAll("\n", "\r\n")}`,
      text.replaceAll(" ", "\u00a0").trimEnd(),
    ]) {
      const kind = recognise(saved);
      expect(isProgramKind(kind) && PROGRAM_KINDS[kind].ending).toBe(name.slice(name.lastIndexOf(".")));
    }
  },
);

test.each([
  ["display file", "CIRCLE 320, 240, 50"],
  ["display file", '; as in main() { }\ntop: color red\ncirlce 1 2 3\ntext 5 5 "int main() {"\njump top'],
  ["display file", "// a slip\n# and another\nline 0 0 9 9;"],
  ["c", "main()\n{\n  line(1, 2, 3, 4);\n}"],
  ["c", '#include<graphics.h>\n// using namespace std;\nvoid main(){ outtext("class A { \x1d !A"); }'],
  ["c++", "#include<iostream.h>\nvoid main() {}"],
  ["c++", "#include <graphics.h>\nvoid swap(int &a, int &b);"],
  ["c++", "#include <graphics.h>\nint main() { initwindow(9, 9); }"],
  ["c++", '#include <graphics.h>\nint main() { initgraph(&d, &m, ""); getch(); }'],
  ["c", '#include <graphics.h>\nint main() { int new = 1; initgraph(&d, &m, ""); getch(); }'],
  ["c", '#include <graphics.h>\n#include <conio.h>\nint main() { initgraph(&d, &m, ""); getch(); }'],
  ["glut", "#include <GL/glut.h>\nint main() {}"],
  ["glut", "#include <windows.h>\n#include <gl\\freeglut.h>"],
  ["profile", `// mine\n${readFileSync("devices/profiles/tv.json", "utf8")}`],
  ["lesson", releasedText("page/lesson.json")],
  [
    "modeline",
    '# 800x600 59.86 Hz (CVT 0.48M3)\nModeline "800x600_60.00"   38.25  800 832 912 1024  600 603 607 624 -hsync +vsync',
  ],
  ["modeline", "xrandr --newmode mine 25.175 640 656 752 800 480 490 492 525"],
  ["link", "https://example.org/flyback/#v2.q1Yq-_8\n"],
  ["dump", "$timescale 1ns $end\n$var wire 1 ! hsync $end"],
  ["hardware description", "module vga(input clk);\nendmodule"],
])("is taken for %s: %j", (kind, text) => {
  expect(recognise(text)).toBe(kind);
});

test.each([
  "",
  "line (1, 2, 3, 4);\ncircle (5, 6, 7);",
  "return 0;",
  "void draw(void) { line(1, 2, 3, 4); }",
  "class A { public static void main(String[] a) { } }",
  "line 1 is wrong\nand I cannot see why\nplease help",
  "1 2 3 4 5 6 7 8 9",
  '{ "format": "other" }',
])("is left in doubt: %j", (text) => {
  expect(recognise(text)).toBeUndefined();
});

test("a program with a line changed and its spacing lost is a version of itself, and of no other", () => {
  const [one, other] = TEMPLATES;
  expect(isVersionOf(one.text, one.text.replace("120", "90").replaceAll(", ", ","))).toBe(true);
  expect(isVersionOf(one.text, other.text)).toBe(false);
});

test("the next exercise, which shares two thirds of its lines with the last, is no version of it", () => {
  const lines = Array.from({ length: 30 }, (_, i) => `line 0 0 ${i} 9`);
  expect(isVersionOf(lines.join("\n"), lines.slice(10).join("\n"))).toBe(false);
  expect(isVersionOf(lines.join("\n"), lines.slice(5).join("\n"))).toBe(true);
});

test.each([
  ["#include <graphics.h>\r\n/***\r\n * Lab 3: círculo\r\n */\r\nint main() {}", "Lab 3: círculo"],
  ["; A house\nline 1 2 3 4", "A house"],
  ["void plot(int x)\n{\n// a dot\n}\nint *dda() {}\nint main() {}", "plot, dda"],
  ['int main() { initgraph(&d, &m, "c:/bgi"); printf("\\nEnter the radius"); }', "Enter the radius"],
  ["int main() {}", undefined],
])("%j is listed as %j", (text, gist) => {
  expect(gistOf(text)).toBe(gist);
});

test.each(TEMPLATES)(
  "the template $name draws on a raster and a vector tube, without a warning",
  ({ name, text }) => {
    const program = loadProgram(name, text, { onWarning: expect.unreachable });
    for (const machine of ["shadow-mask", "vector"]) {
      let marks = 0;
      const count = () => marks++;
      const running = new Machine(program, { machine, onPixel: count, onStroke: count });
      expect([running.run().reason, running.warnings]).toEqual(["done", []]);
      expect(marks).toBeGreaterThan(20);
    }
  },
);
