import { expect, test } from "vitest";
import type { CompileOptions } from "../../../src/compiler/index.ts";
import { nearestFloat } from "../../../src/compiler/preprocess/literals.ts";
import { preprocess } from "../../../src/compiler/preprocess/preprocessor.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import { errorFrom } from "./rig.ts";

function expand(text: string, options: Partial<CompileOptions> = {}): string {
  const tokens = preprocess({ name: "test.c", text }, { systemHeaders: {}, ...options }, () => {});
  return tokens
    .map((token) => token.text)
    .join(" ")
    .trim();
}

const QUOTE = "#define quote(x) #x\n#define show(x) quote(x)\n";

test.each([
  ["a macro does not expand inside itself", "#define a a b\n#define b a\na b", "a a a b"],
  ["a name painted once stays so", "#define f(x) x\n#define g f(g)\nf(g)", "g"],
  ["a function-like name without arguments stays", "#define f(x) 1\nf + f\n(2)", "f + 1"],
  ["a replacement can take arguments that follow it", "#define f g\n#define g(x) [x]\nf(1)", "[ 1 ]"],
  ["commas in parentheses do not split arguments", "#define f(x, y) y x\nf((1, 2), 3)", "3 ( 1 , 2 )"],
  ["# escapes strings and shrinks spaces", `${QUOTE}quote(  a   "b\\n"  )`, '"a \\"b\\\\n\\""'],
  ["# sees the argument unexpanded", `${QUOTE}#define N 4\nquote(N) show(N)`, '"N" "4"'],
  ["the space before an empty expansion survives", `${QUOTE}#define none\nshow(a none+b)`, '"a +b"'],
  [
    "## joins, and the result is scanned again",
    "#define j(a, b) a ## b\n#define xy 7\nj(x, y) j(<, <=)",
    "7 <<=",
  ],
  ["## skips empty arguments", "#define j(a, b, c) a ## b ## c\nj(1, , 3) j(, , 4) j(, , )", "13 4"],
  ["variadic macros", "#define f(a, ...) a(__VA_ARGS__)\nf(g, 1, 2) f(h)", "g ( 1 , 2 ) h ( )"],
  [
    "a comma before no arguments goes",
    "#define f(a, ...) (a, ## __VA_ARGS__)\nf(1) f(1, 2)",
    "( 1 ) ( 1 , 2 )",
  ],
  ["lines are spliced first", "#define lo\\\nng 1 // \\\n2\nlong", "1"],
  ["#if has 64 bits and unsigned rules", "#if (1 << 40) > 0 && -1 > 0u && -7 / 2 == -3\nyes\n#endif", "yes"],
  ["#if does not evaluate what it skips", "#if 0 && 1 / 0 || (1 ? 2 : 1 % 0)\nyes\n#endif", "yes"],
  [
    "only the first true branch is taken",
    "#if X\na\n#elif defined __FLYBACK__\nb\n#elif 1 / 0\nc\n#else\nd\n#endif",
    "b",
  ],
  [
    "skipped text may be anything",
    "#if 0\nit's “odd”\n#nonsense\n#if 1\n#else\nno\n#endif\n#endif\nyes",
    "yes",
  ],
  ["#line", '__LINE__\n#line 50 "other.c"\n__LINE__ __FILE__', '1 50 "other.c"'],
  ["the date and time are fixed", "__DATE__ __TIME__", '"Jan  1 1970" "00:00:00"'],
  ["digraphs and _Pragma", '%:define a <: :>\n_Pragma("x") a <% %>', "[ ] { }"],
])("%s", (_, text, expected) => {
  expect(expand(text)).toBe(expected);
});

test("system headers match in any letter case, and #pragma once holds across spellings", () => {
  const systemHeaders = { "graphics.h": "#pragma once\nbgi" };
  expect(expand('#include <GRAPHICS.H>\n#define H "Graphics.h"\n#include H', { systemHeaders })).toBe("bgi");
});

test("a quoted header is looked for beside the file that includes it, before the system's", () => {
  const readLocalHeader = (name: string, from: string) => ({
    name,
    text: name === "a.h" ? '#include "b.h"' : `"${from}"`,
  });
  expect(
    expand('#include "a.h"\n#include <b.h>', { readLocalHeader, systemHeaders: { "b.h": "system" } }),
  ).toBe('"a.h" system');
});

test("a header that the host refuses is reported at the directive", () => {
  const readLocalHeader = () => {
    throw new InputError("not allowed");
  };
  expect(errorFrom(() => expand('\n#include "../x.h"', { readLocalHeader }))).toMatchObject({
    line: 2,
    column: 10,
    message: "not allowed",
  });
});

test("fractions round once, to even", () => {
  const halfway = 2n ** 24n + 1n;
  expect(nearestFloat(halfway, 1n, true)).toBe(2 ** 24);
  // By way of a double, this would fall on the halfway point and go down.
  expect(nearestFloat(halfway * 2n ** 60n + 1n, 2n ** 60n, true)).toBe(2 ** 24 + 2);
  expect(nearestFloat(1n, 10n, false)).toBe(0.1);
  expect(nearestFloat(5n, 10n ** 324n, false)).toBe(Number.MIN_VALUE);
  expect(nearestFloat(10n ** 39n, 1n, true)).toBe(Number.POSITIVE_INFINITY);
});
