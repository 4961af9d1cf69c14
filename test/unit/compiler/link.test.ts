import { expect, test } from "vitest";
import { SYSTEM_MEMORY } from "../../../src/bus/memory-map.ts";
import { link, loadImage } from "../../../src/compiler/index.ts";
import { build, errorFrom, exitCodeOf, libraryOf, objectOf, RUNTIME, run, warningsOf } from "./rig.ts";
import { SAMPLES } from "./samples.ts";

const systemHeaders = {
  "math.h":
    "double round(double); double y1(double); int rounded_sum(double, double); static inline double half(double x) { return x / 2; }",
  "iostream.h": "class round;",
};
const MATH = libraryOf(`double round(double x) { return (int)(x + 0.5); } double y1(double x) { return x; }
  int rounded_sum(double a, double b) { return round(a) + round(b) + y1(0); }`);
const runWithMath = (text: string) => exitCodeOf(build(text, { systemHeaders }, [RUNTIME, MATH]));

test("code comes first and is read-only; data follows, and then the heap", () => {
  const { segments, symbols } = build(
    "extern char __heap_start[]; char odd = 1; int main(void) { return odd + *__heap_start; }",
  );
  const [code, data] = segments;
  expect(segments.map(({ writable }) => writable)).toEqual([false, true]);
  expect([code.address, data.address]).toEqual([0x1_0000, 0x1_0000 + code.size]);
  expect([symbols.get("odd"), symbols.get("__heap_start")]).toEqual([data.address, data.address + 16]);
});

test("only what _start can reach is kept, or needs a definition", () => {
  const { symbols } = build(
    "int absent(void), idle; int unused(void) { return absent() + idle; } int main(void) { if (0) absent(); }",
  );
  expect([...symbols.keys()].sort()).toEqual(["__heap_start", "_start", "main"]);
});

test("units share external names and keep static ones apart", () => {
  const first = objectOf(
    "static int n = 1; int shared = 100; inline int one(void) { return 1; } int get(void) { return n * one(); }",
    {},
    "a.c",
  );
  const second = objectOf(
    "static int n = 20; extern int shared; int one(void) { return 1; } int get(void); int main(void) { return get() + n + shared; }",
  );
  expect(exitCodeOf(link([first, second], [RUNTIME], SYSTEM_MEMORY))).toBe(121);
});

test.each([
  ["with the same type", "#include <math.h>\ndouble round(double x) { return 100; } int y = 0;"],
  ["with another type", "#include <math.h>\nint round(float x) { return 100; } int y1 = 0;"],
  ["before the header", "int round(float x) { return 100; } int y1 = 0;\n#include <math.h>"],
  [
    "as static",
    "#include <math.h>\nstatic double round(double x) { return 100; } enum { y1 }; int half(void) { return 0; }",
  ],
])("a program's own round, %s, silently serves the program but not the library", (_, definitions) => {
  const source = `${definitions}\nint main(void) { return round(1) + rounded_sum(1.6, 2.6); }`;
  expect(runWithMath(source)).toBe(105);
  expect(warningsOf(source, { systemHeaders })).toEqual([]);
});

test("the compiler's own calls go to the library", () => {
  expect(
    run("int memset(void) { return 7; } int main(void) { int a[99] = {1}; return a[98] + memset(); }"),
  ).toBe(7);
});

test("an undeclared library function gets its real prototype, without a warning", () => {
  const source = "int main(void) { return round(7) + half(8); }";
  expect(runWithMath(source)).toBe(11);
  expect(warningsOf(source, { systemHeaders })).toEqual([]);
  expect(runWithMath("double round(); int main(void) { return round(7); }")).toBe(7);
});

test.each([
  [
    "void draw(void);\nint main(void) {\n  draw(); }",
    { line: 3, column: 3, lineText: "  draw(); }" },
    "'draw' is declared, but no file of the program defines it",
  ],
  ["int mian(void) { return 0; }", { line: 1, column: 1 }, "no function called 'main'"],
  ["int a[9];\nint big[9000000]; int main(void) { return *a + *big; }", { line: 2, column: 5 }, "too big"],
  ["\nint main;", { line: 2, column: 5 }, "not a function"],
])("linking %j fails at a place", (source, place, message) => {
  expect(errorFrom(() => build(source))).toMatchObject({
    file: "test.c",
    ...place,
    message: expect.stringContaining(message),
  });
});

test("two units cannot define one name", () => {
  const objects = ["a.c", "b.c"].map((name) => objectOf("int main(void) { return 0; }", {}, name));
  expect(errorFrom(() => link(objects, [RUNTIME], SYSTEM_MEMORY))).toMatchObject({
    file: "b.c",
    message: "'main' is already defined in a.c",
  });
});

test("large arrays of zeros take no room in an image", () => {
  const program = build(
    "int a[1000000] = {0}, b[1000000], c[1000000] = {7}; int main(void) { int d[1000] = {0}; return a[999999] + b[5] + c[0] + d[999]; }",
  );
  expect(JSON.stringify(program.image).length).toBeLessThan(5000);
  expect(program.segments[1].bytes.length).toBeLessThan(16);
  expect(exitCodeOf(program)).toBe(7);
});

test.each(SAMPLES)("objects and images are plain JSON: %s", (_, result, source) => {
  const throughJson = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data));
  const object = objectOf(source);
  expect(throughJson(object)).toStrictEqual(object);
  expect(exitCodeOf(loadImage(throughJson(link([object], [RUNTIME], SYSTEM_MEMORY).image)))).toBe(result);
});
