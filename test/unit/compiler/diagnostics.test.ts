import { expect, test } from "vitest";
import { errorFrom, objectOf, warningsOf } from "./rig.ts";

/** In each source, `‸` stands where the message must point. */
function marked(source: string) {
  const before = source.slice(0, source.indexOf("‸")).split("\n");
  const text = source.replace("‸", "");
  const line = before.length;
  return {
    text,
    place: {
      file: "test.c",
      line,
      column: before[line - 1].length + 1,
      lineText: text.split("\n")[line - 1],
    },
  };
}

const inMain = (body: string) =>
  `struct s { int a; } s, *p; int n, v[2]; float x; void f(int);\nint main(void) {\n${body}\n}`;

test.each([
  [inMain("n = 1‸\nn = 2;"), "expected ';' after '1'"],
  [inMain("f(‸“hi);"), "“ is a curly quote"],
  [inMain("n = 3 ‸– 1;"), "type a plain -"],
  [inMain("n = 1;‸\u200b"), "invisible character (U+200B)"],
  [inMain('f(‸"open);'), 'the closing " is missing'],
  [inMain("‸N = 1;"), "did you mean 'n'?"],
  [inMain("‸bool b;"), "it needs #include <stdbool.h>"],
  [inMain("‸f(1, 2);"), "'f' takes 1 argument, not 2"],
  [inMain("f(‸s);"), "argument 1 of 'f' needs 'int', but this is 'struct s'"],
  [inMain("n ‸= f(1);"), "gives no value"],
  [inMain("n = ‸2(n + 1);"), "is an operator such as '*' missing"],
  [inMain("n = x ‸% 2;"), "use fmod"],
  [inMain("if (n + 1 ‸= 2) {}"), "to compare, write '=='"],
  [inMain("v ‸= v;"), "a whole array cannot be assigned"],
  [inMain("p‸.a = 1;"), "write '->a'"],
  [inMain("s.‸b = 1;"), "'struct s' has no member called 'b'"],
  [inMain("const int c = 1; c‸++;"), "'c' is const"],
  [inMain("int a; float ‸a;"), "already declared on line 3"],
  [inMain("if (n); {} ‸else {}"), "this 'else' has no 'if'"],
  [inMain("‸break;"), "inside a loop or a switch"],
  [inMain("switch (n) { case 1: ‸case 2 - 1: ; }"), "already has a case 1"],
  [inMain("goto ‸away;"), "no label called 'away'"],
  [inMain("goto ‸in; { int a[n]; in: ; }"), "variable-length array 'a'"],
  [inMain("n = ‸09;"), "octal"],
  [inMain("if (n) {\n}\nvoid ‸g(void) {"), "is a '}' missing"],
  [inMain("double ‸_Complex z;"), "complex numbers (_Complex)"],
  [inMain("‸_Complex double z;"), "complex numbers (_Complex)"],
  [inMain('‸asm("nop");'), "inline assembly"],
  [inMain("__builtin_csr_read(‸n);"), "must be a constant"],
  ["int main(void) ‸{\n  if (1) {\n}", "this '{' is never closed"],
  ["int main(void);\n‸{ }", "stray ';'"],
  ["struct s { int a; }\n‸int main(void) {}", "is a ';' missing"],
  ["int a = 1, b = ‸a;", "must start with a constant"],
  ["int f(int);\nint ‸f(float x) {}", "does not match 'int f(int)', declared on line 1"],
  ["int main(void) { g(1); }\nfloat ‸g(float x) {}", "put 'float g(float);' above that call"],
  ["#define TWICE(x) (x + missing)\nint main(void) { return ‸TWICE(1); }", "'missing' has not been declared"],
  ["int a; \\\n int b = ‸;", "expected a value before ';'"],
  ["#include ‸<nothing.h>", "cannot find the header 'nothing.h'"],
  ["#‸ifdef X\nint a;", "has no #endif"],
  ["#‸error stop \u001b[2J", "#error stop ?[2J"],
  ["int a; ‸/* open", "never closed"],
])("%j is an error", (source, message) => {
  const { text, place } = marked(source);
  expect(errorFrom(() => objectOf(text))).toEqual({ ...place, message: expect.stringContaining(message) });
});

test.each([
  [inMain("p ‸= 5;"), "is an '&' missing?"],
  [inMain("f(‸v);"), "needs 'int', but this is 'int *'"],
  [inMain("p ‸= &x;"), "needs 'struct s *'"],
  [inMain("n = p ‸== 1;"), "mixes"],
  [inMain('char *text = ‸"dda\\gi";'), "'\\g' is not an escape"],
  [inMain("‸later(1);"), "'later' has not been declared"],
  [inMain("int a[1] = {1, ‸2};"), "too many values"],
  [inMain("n = n ‸/ 0;"), "divides by zero"],
  ["void f(void) { ‸return 1; }", "is void"],
  ["int main(void) { ‸g(1); } void g(int n) {}", "has not been declared"],
  ["‸draw() {}", "'int' is assumed"],
  ["#define A 1\n#define ‸A 2", "already defined"],
])("%j is only a warning", (source, message) => {
  const { text, place } = marked(source);
  expect(warningsOf(text)).toEqual([{ place, message: expect.stringContaining(message) }]);
});

test("#line moves the place but keeps the text of the line", () => {
  expect(errorFrom(() => objectOf('#line 90 "a.y"\nint 5;'))).toMatchObject({
    file: "a.y",
    line: 90,
    lineText: "int 5;",
  });
});
