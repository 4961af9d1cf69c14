import { expect, test } from "vitest";
import { runBare } from "../../support/bare-core.ts";
import { build, run, steps } from "./rig.ts";

function functionIn(source: string, name: string) {
  const program = build(`${source} void *volatile kept = ${name}; int main(void) { return !kept; }`);
  const found = program.debug.functionAt(program.symbols.get(name) ?? 0);
  return { instructions: (found?.size ?? 0) / 4, frameSize: found?.unwind?.frameSize ?? 0 };
}

const range = (count: number) => Array.from({ length: count }, (_, index) => index);

test.each([
  ["an offset goes into the load", "void f(struct { int a, b[4]; } *p) { p->a = p->b[3]; }", 3],
  ["constants are folded into one immediate", "void f(int *p, int n) { *p = n + (2 * 3 + 4); }", 3],
  ["a comparison goes into its branch", "void f(int *p, int a, int b) { if (a < b) *p = 0; }", 3],
  [
    "device registers share their upper half",
    "void f(int n) { *(volatile int *)0x10000004 = n; *(volatile int *)0x10000008 = n; }",
    4,
  ],
  [
    "a small inline function leaves no call",
    "static inline int twice(int n) { return n * 2; } void f(int *p) { *p = twice(21); }",
    4,
  ],
])("%s, and a leaf has no frame", (_, source, most) => {
  const { instructions, frameSize } = functionIn(source, "f");
  expect(instructions).toBeLessThanOrEqual(most);
  expect(frameSize).toBe(0);
});

test("a recursive fill needs 32 bytes a call", () => {
  const source = `int get(int x, int y) { return x + y; }
    void fill(int x, int y, int old, int new) {
      if (get(x, y) != old) return;
      fill(x + 1, y, old, new); fill(x - 1, y, old, new); fill(x, y + 1, old, new); fill(x, y - 1, old, new);
    }`;
  expect(functionIn(source, "fill").frameSize).toBeLessThanOrEqual(32);
});

test("a dense switch costs the same for every case", () => {
  const cases = range(100)
    .map((n) => `case ${n}: return ${n + 1};`)
    .join(" ");
  const counts = [0, 37, 98].map(
    (n) =>
      runBare(build(`int n = ${n}; int main(void) { switch (n) { ${cases} } }`)).core.counters().instructions,
  );
  expect(new Set(counts).size).toBe(1);
});

test("branches reach across a long body, and offsets across a large frame", () => {
  const body = "total += far[5000];".repeat(600);
  expect(
    run(`int main(void) { int near[3000], far[6000], total = 0; far[5000] = near[2999] = 1;
    for (int i = 0; i < 4; i++) if (i != 2) { ${body} } return total + near[2999]; }`),
  ).toBe(1801);
});

test("more live values than registers survive calls", () => {
  const declarations = range(40)
    .map((n) => `int i${n} = same(${n}); double d${n} = same(${n}) / 2.0;`)
    .join(" ");
  const sum = range(40)
    .map((n) => `i${n} + d${n}`)
    .join(" + ");
  expect(run(`int same(int n) { return n; } int main(void) { ${declarations} return ${sum}; }`)).toBe(
    780 + 390,
  );
});

test("arguments that change places are not lost", () => {
  const source = `int digits(int a, int b, int c, double x, double y) { return a * 10000 + b * 1000 + c * 100 + x * 10 + y; }
    int turn(int a, int b, int c, double x, double y) { return digits(b, c, a, y, x); }
    int main(void) { return turn(1, 2, 3, 4, 5); }`;
  expect(run(source, { stripVariables: true })).toBe(23154);
});

test.each([
  ["recursion", "int main(void) { return main() + 1; }"],
  ["a large frame", "int main(void) { volatile char big[50000000]; return big[0]; }"],
  ["a variable-length array", "int n = 50000000; int main(void) { volatile char big[n]; return big[0]; }"],
])("the core sees the stack overflow of %s", (_, source) => {
  expect(runBare(build(source)).fault?.kind).toBe("stack-overflow");
});

test("each control-register builtin returns the old value", () => {
  expect(
    run(`int main(void) { __builtin_csr_write(0x340, 5); int a = __builtin_csr_set(0x340, 2), b = __builtin_csr_clear(0x340, 1);
    int c = __builtin_csr_write(0x340, 9); return a * 1000 + b * 100 + c * 10 + __builtin_csr_read(0x340); }`),
  ).toBe(5769);
});

test("__builtin_wfi sleeps and __builtin_trap stops", () => {
  expect(runBare(build("int main(void) { __builtin_wfi(); }")).core.asleep).toBe(true);
  expect(runBare(build("int main(void) { __builtin_trap(); }")).fault?.kind).toBe("breakpoint");
});

test("an interrupt handler leaves every register as it was, and the backtrace leads out of it", () => {
  const program = build(`volatile double third = 1;
    double divide(double a, double b, int c) { return a / b + c; }
    __attribute__((interrupt)) void handler(void) { third = divide(third, 3, 0); __builtin_csr_write(0x304, 0); }
    int main(void) { __builtin_csr_write(0x305, (unsigned)handler); __builtin_csr_write(0x304, 1 << 16); __builtin_csr_set(0x300, 8); return 0; }`);
  const states: unknown[] = [];
  const outermost = new Set<string>();
  let wasInHandler = false;
  let before: unknown;
  for (const core of steps(program)) {
    const names = program.backtrace(core, 9).map((frame) => frame.functionName);
    const inHandler = names.includes("handler");
    const state = structuredClone([core.x, core.float.registers.words, core.float.flags]);
    if (inHandler) outermost.add(names.slice(-3).join(" "));
    if (inHandler && !wasInHandler) before = state;
    if (!inHandler && wasInHandler) states.push(state);
    wasInHandler = inHandler;
    core.interruptLines = 1 << 16;
  }
  expect(states).toEqual([before]);
  expect([...outermost]).toEqual(["handler main _start"]);
});
