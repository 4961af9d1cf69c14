import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/input/diagnostics.ts";
import { SLOW } from "../../support/effort.ts";
import { build, errorFrom, run, warningsOf } from "./rig.ts";
import { SAMPLES } from "./samples.ts";

const MANY = 20_000;
const nest = (open: string, core: string, close: string, depth = MANY) =>
  open.repeat(depth) + core + close.repeat(depth);
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");
const inMain = (body: string) =>
  `int n = 1, *p = &n; struct s { struct s *next; } s = {&s}; int f(int n) { return n; } int main(void) { ${body} }`;

test.each([
  ["parentheses", inMain(`return ${nest("(", "1", ")")};`), "nested too deeply"],
  ["blocks", inMain(nest("{", "", "}")), "nested too deeply"],
  ["prefix operators", inMain(`return ${nest("!", "n", "")};`), "nested too deeply"],
  ["casts", inMain(`return ${nest("(int)", "n", "")};`), "nested too deeply"],
  ["assignments", inMain(`${nest("n = ", "1", "")};`), "nested too deeply"],
  ["conditionals", inMain(`return ${nest("n ? 1 : ", "1", "")};`), "nested too deeply"],
  ["loops", inMain(nest("while (n) ", ";", "")), "nested too deeply"],
  ["a sum", inMain(`return ${nest("", "n", " + n")};`), "operators in a chain"],
  ["members", inMain(`${nest("", "(&s)", "->next")};`), "operators in a chain"],
  ["declarators", `int ${nest("(", "a", ")")};`, "nested too deeply"],
  ["pointers", `int ${nest("*", "a", "")};`, "too complicated"],
  ["dimensions", `int ${nest("", "a", "[1]")};`, "dimensions"],
  ["initialisers", `int a = ${nest("{", "1", "}")};`, "nested too deeply"],
  ["structs", nest("struct {", "int a;", "} a;"), "nested too deeply"],
  [
    "structs by name",
    `struct s0 { int a; };${lines(999, (n) => `struct s${n + 1} { struct s${n} a; };`)}`,
    "nested too deeply",
  ],
  [
    "types that double",
    `typedef int t0;${lines(99, (n) => `typedef void t${n + 1}(t${n} *, t${n} *);`)}`,
    "too complicated",
  ],
  ["#if", `#if ${nest("(", "1", ")")}\n#endif`, "nested too deeply"],
  ["macro calls", `#define f(x) x\n${nest("f(", "1", ")", 200)}`, "nested too deeply"],
  [
    "macros that double",
    `#define m0\n${lines(60, (n) => `#define m${n + 1} m${n} m${n}`)}\nm60`,
    "too much text",
  ],
  [
    "strings that double",
    `#define q(x) #x\n#define s(x) q(x x)\n${nest("s(", "a", ")", 60)}`,
    "too much text",
  ],
  ["a header that includes itself", "#include <self.h>", "include itself"],
  ["includes", lines(3000, () => "#include <empty.h>"), "too many #include"],
  ["tokens", ";".repeat(1_000_001), "1,000,000 tokens"],
  ["characters", " ".repeat(8_000_001), "8,000,000 characters"],
  ["a name", `int ${"a".repeat(MANY)};`, "too long"],
  ["an array", "int a[100000][100000];", "too big"],
  ["a designator", "int a[] = {[2000000000] = 1};", "too big"],
  ["a frame", inMain("char a[60000000], b[60000000];"), "do not fit"],
  ["variables", inMain(lines(3000, (n) => `int v${n};`)), "2,000 variables"],
  ["arguments", `int g(); ${inMain(`g(${nest("", "1", ", 1", 200)});`)}`, "127 arguments"],
  ["code", inMain(`struct { int a[16]; } a, b; ${nest("", "n", ", a = b")};`), "at most 1 MiB"],
])("too much is refused: %s", SLOW, (_, source, message) => {
  const systemHeaders = { "self.h": "#include <self.h>", "empty.h": "" };
  expect(errorFrom(() => build(source, { systemHeaders })).message).toContain(message);
});

test.each([
  ["parentheses", `return ${nest("(", "n", ")", 120)};`, 1],
  ["calls", `return ${nest("f(", "n", ")", 120)};`, 1],
  ["blocks", nest("{", "return n;", "}", 120), 1],
  ["a sum", `return ${nest("", "n", " + n", 290)};`, 291],
  ["conjunctions", `return ${nest("", "n", " && n", 290)};`, 1],
  ["members", `return ${nest("", "(&s)", "->next", 140)} == &s;`, 1],
  ["else if", `n = 2999; ${lines(3000, (n) => `if (n == ${n}) return ${n}; else`)} return 0;`, 2999],
  ["case labels", `switch (n) { ${lines(3000, (n) => `case ${n}:`)} return 5; }`, 5],
  ["a string", `return sizeof "${"é".repeat(1_000_000)}";`, 2_000_001],
])("much is accepted: %s", (_, body, result) => {
  expect(run(inMain(body))).toBe(result);
});

test("warnings stop at a hundred", () => {
  expect(warningsOf(inMain("p = 1;".repeat(500)))).toHaveLength(100);
});

const PIECES = /\w+|"[^"]*"|\s+|./g;
const SOURCES = SAMPLES.map(([, , source]) => [...(source.match(PIECES) ?? [])]);
const VOCABULARY = [
  ...new Set(SOURCES.flat()),
  "\n#",
  "\\",
  "'",
  '"',
  "/*",
  "extern",
  "sizeof",
  "0x",
  "1e999",
  "\0",
  "😀",
];
const [WORDS, SIGNS] = [
  VOCABULARY.filter((piece) => /^\w/.test(piece)),
  VOCABULARY.filter((piece) => /^[^\w\s]/.test(piece)),
];

/** Swapping like for like tends to get past the parser, and so reaches the later stages. */
function mutate(pieces: string[], how: number, where: number, choice: number): void {
  const index = where % pieces.length;
  const pick = (from: readonly string[]) => from[choice % from.length];
  const isWord = /^\w/.test(pieces[index]);
  if (how === 0) pieces.splice(index, 1 + (choice % 3));
  else if (how === 1) pieces.splice(index, 0, pick(VOCABULARY), " ");
  else if (how === 2) pieces[index] = pick(isWord ? WORDS : SIGNS);
  else
    pieces[index] = isWord
      ? pick(pieces.filter((piece) => /^\w/.test(piece)))
      : `${pieces[index]} ${pick(SIGNS)}`;
}

test("a mutated program either links or gets an error with a place", SLOW, () => {
  const anywhere = fc.noBias(fc.nat());
  const edits = fc.array(fc.tuple(fc.nat(4), anywhere, anywhere), { minLength: 1, maxLength: 2 });
  const outcomes = new Set<string>();
  const property = fc.property(fc.constantFrom(...SOURCES), edits, (original, changes) => {
    const pieces = [...original];
    for (const change of changes) mutate(pieces, ...change);
    try {
      build(pieces.join(""));
      outcomes.add("linked");
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.place).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
      outcomes.add("refused");
    }
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
  expect(outcomes).toEqual(new Set(["linked", "refused"]));
});
