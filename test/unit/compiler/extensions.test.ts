/** What a comparison with gcc on Linux cannot show of its extensions: errors, and what only other compilers take. */

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/input/diagnostics.ts";
import { errorFrom, objectOf, run, warningsOf } from "./rig.ts";

const inMain = (body: string) => `int main(void) { int n = 3; ${body} }`;

test.each([
  [inMain("int a[n] = {4, 5}; return 100 * a[0] + 10 * a[1] + a[2];"), 450],
  [inMain("int a[n][n] = {{1}, {2, 3}}; return 100 * a[0][0] + 10 * a[1][1] + a[2][2] + a[0][1];"), 130],
  [inMain('char text[n + 2] = "ab"; return text[1] + text[4];'), 98],
  [inMain("struct { char c; int i; } a[n] = {{1, 2}, {3, 4}}; return a[1].i + a[2].i;"), 4],
  ["struct { int n, a[]; } s = {2, {4, 5}}; int after = 7; int main(void) { return s.a[1] + after; }", 12],
  [`#define SUM(a, ...) a __VA_OPT__(+ (__VA_ARGS__))\n${inMain("return SUM(1) + SUM(10, 100);")}`, 111],
  [`#ifdef _WIN32\n${inMain("return 1;")}\n#else\n${inMain("return 2;")}\n#endif`, 2],
  [`#ifdef _WIN32\n${inMain("return 1;")}\n#else\n#include <termios.h>\n#endif`, 1],
  [inMain("char block = '█'; return (block == (char)219) + 10 * '♥' + 100 * (L'█' == 0x2588);"), 131],
  [inMain("typeof(n) typeof = 2; return typeof;"), 2],
  [
    `__declspec(dllexport) int __stdcall f(unsigned __int64 n) { return sizeof n; } int __cdecl main() { return f(1); }`,
    8,
  ],
  ['struct s { int a; _Static_assert(1, "inside"); }; int main(void) { return sizeof(struct s); }', 4],
])("%j gives %i", (source, result) => {
  expect(run(source)).toBe(result);
});

test.each([
  ['_Static_assert(sizeof(int) == 2, "needs " "DOS");', "this static assertion fails: needs DOS"],
  [inMain("switch (n) { case 1 ... 5: case 4: ; }"), "already has a case 4"],
  [inMain("switch (n) { case 4 ... 5: case 1 ... 9: ; }"), "already has a case 4"],
  [inMain("return _Generic(n, float: 1);"), "no choice for 'int'"],
  ["int n = ({ 1; });", "only in a function"],
  ["int a[9] = {[5 ... 2] = 1};", "this range is empty"],
  ["char a[2000][2000] = {[0 ... 1999][0 ... 1999] = 1};", "at most 1,000,000 values"],
  ["int n __attribute__((unused);", "never closed"],
  ['char *text = R"(open";', "never closed"],
  [inMain("int a[n][n]; int f(void) { return a[0][0]; }"), "must get it as a parameter"],
  [inMain("void *next = &&done; done: ;"), "the address of a label"],
])("%j is an error", (source, message) => {
  expect(errorFrom(() => objectOf(source)).message).toContain(message);
});

test.each([
  [inMain("int count; int a[count];"), ["'count' has no value yet"]],
  [inMain("int count; count = 2; int a[count];"), []],
  [inMain("int count; for (;; count = 2) if (n--) { int a[count]; }"), []],
  ["struct s { char c __attribute__((aligned(2 * 4))); };", ["must be a plain number"]],
])("%j has the warnings %j", (source, messages) => {
  expect(warningsOf(source).map(({ message }) => message)).toEqual(
    messages.map((part) => expect.stringContaining(part)),
  );
});

test.each(["packing", "ranges", "statement-expressions", "nested-functions", "pragmas"])(
  "%s.c with words moved about compiles or has a located error",
  (name) => {
    const text = readFileSync(new URL(`../../peers/gcc/programs/${name}.c`, import.meta.url), "utf8");
    const words = text.replace(/^#include.*/gm, "").split(/\b|(?=[^\w\s])/);
    const index = fc.nat(words.length - 1);
    const property = fc.property(
      fc.array(fc.tuple(index, index), { minLength: 1, maxLength: 3 }),
      (moves) => {
        const moved = moves.reduce((all, [to, from]) => all.with(to, words[from]), words);
        try {
          objectOf(moved.join(""));
        } catch (error) {
          expect(error instanceof InputError && typeof error.place).toBe("object");
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  },
);

test("an attribute that would have a function called says that it is ignored", () => {
  const [warning] = warningsOf(
    "__attribute__((constructor)) void early(void) {} int main(void) { return 0; }",
  );
  expect(warning.message).toMatch(/'constructor' is ignored/);
});

test("an accented letter in single quotes is its byte in code page 437", () => {
  const source = "int main(void) { return (unsigned char)'é'; }";
  expect([run(source), warningsOf(source)]).toEqual([0x82, []]);
});
