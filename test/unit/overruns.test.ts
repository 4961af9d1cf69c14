/** Programs that write outside an array, as many that work on a PC do. */
import { expect, test } from "vitest";
import { runToEnd } from "../support/machines.ts";

const run = (source: string, input = "") => runToEnd(`#include <stdio.h>\n${source}`, {}, input);

test.each([
  [
    "a caption that is too long leaves its neighbours alone",
    `int main(void) { char caption[4]; int sizes[2] = {1, 2}; sprintf(caption, "%50s", "end");
      printf("%s %d %d", caption + 47, sizes[0], sizes[1]); }`,
    "end 1 2",
  ],
  [
    "a function that counts from 1, or back to -1, still returns",
    `int sum(void) { int a[4], total = 0; for (int i = -1; i <= 40; i++) a[i] = i; printf("%d ", a[40]); return a[4]; }
      int main(void) { int kept = sum(); printf("%d", kept); }`,
    "40 4",
  ],
  [
    "globals and arrays in structs have room too",
    `int x[2], y[2]; int main(void) { struct { int at[2]; } first, second; y[0] = second.at[0] = 7;
      for (int i = 0; i < 9; i++) x[i] = first.at[i] = i; printf("%d %d", y[0], second.at[0]); }`,
    "7 7",
  ],
  [
    "arrays of length 0 stay apart",
    `int n; int main(void) { int x[n], y[n]; for (int i = 0; i < 9; i++) x[i] = i, y[i] = -i; printf("%d %d", x[8], y[8]); }`,
    "8 -8",
  ],
])("%s", (_, source, expected) => {
  const { machine, output } = run(source);
  expect([machine.fault, output()]).toEqual([undefined, expected]);
});

test("an array that is declared before its length is read works, with a warning", () => {
  const source = `int main(void) { int n, a[n][n + 1]; scanf("%d", &n);
    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) a[i][j] = 10 * i + j; printf("%d %d", a[1][2], a[2][2]); }`;
  expect(run(source, "3").output()).toBe("12 22");
});

test.each([
  [
    "a loop that never ends",
    "int main(void) {\n int other[9], points[8];\n for (int i = 0;; i++) points[i] = other[0] = i; }",
    "the array 'points' (int [8], 32 bytes, declared on line 3)",
  ],
  [
    "a wild index, through a parameter",
    "float grid[2][3];\nvoid set(float rows[][3], int i) { rows[i][0] = 1; }\nint main(void) { set(grid, 1 << 24); }",
    "the array 'grid' (float [2][3], 24 bytes, declared on line 2)",
  ],
  [
    "text from the library",
    'int main(void) {\n char name[4] = "", caption[8];\n sprintf(caption, "%99999s", name); }',
    "the array 'caption' (char [8], 8 bytes, declared on line 3)",
  ],
  [
    "a return through an address that a callee overwrote",
    `void small(void) { char few[2] = ""; puts(few); }
void fill(void) { int many[3]; for (int i = 0; i < 400; i++) many[i] = -4; }\nint main(void) { small(); fill(); }`,
    "the array 'many' (int [3], 12 bytes, declared on line 3)",
  ],
  [
    "a return after an array of variable length",
    "int n = 1;\nint main(void) { int row[n]; for (int i = 0; i < 400; i++) row[i] = 0; putchar(0); }",
    "the array 'row' (of variable length, declared on line 3)",
  ],
])("after %s, the message names the likely array", (_, source, array) => {
  expect(run(source).machine.fault?.message).toContain(`; the program probably ran outside ${array}`);
});

test("a far pointer to a PC's screen is named as that", () => {
  const { machine } = run("int main(void) { char far *screen = (char far *)0xA0000000L; screen[320] = 4; }");
  expect(machine.fault?.message).toContain("on a PC that is video memory");
});

test.each([
  "int main(void) { int a[4] = {0}, *p = 0; p[a[1]] = 1; }",
  "int main(void) { char text[9]; void (*f)(char *) = 0; f(text); }",
  'int main(void) { char text[9]; sprintf(text, "%s", (char *)0x7000000); }',
])("%s blames no array", (source) => {
  expect(run(source).machine.fault?.message).toMatch(/^(null|wild) pointer[^;]*$/);
});
