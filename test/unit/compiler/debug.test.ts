import { expect, test } from "vitest";
import { callFrames, type LinkedProgram, readVariable, type Variable } from "../../../src/compiler/index.ts";
import type { Core } from "../../../src/cpu/index.ts";
import { runBare } from "../../support/bare-core.ts";
import { build, steps } from "./rig.ts";

const RETURN = 0x0000_8067;
const linksToRa = (word: number) => (word & 0xff7) === 0x0e7;

function valuesOf(program: LinkedProgram, core: Core, depth = 0, variables?: Variable[]) {
  const frame = callFrames(program.debug, core, depth + 1)[depth];
  const processor = {
    pc: core.pc,
    x: core.x,
    floatWords: core.float.registers.words,
    peekWord: (address: number) => core.peekWord(address),
  };
  const inScope = variables ?? program.debug.variablesAt(frame.address);
  return Object.fromEntries(
    inScope.map((variable) => [variable.name, readVariable(variable, frame, processor)]),
  );
}

function visit<Seen>(program: LinkedProgram, line: number, look: (core: Core) => Seen): Seen[] {
  const breakpoints = program.debug.addressesOf("test.c", line);
  const seen: Seen[] = [];
  for (const core of steps(program)) if (breakpoints.includes(core.pc)) seen.push(look(core));
  return seen;
}

const trace = (program: LinkedProgram, core: Core, limit = 9) =>
  program.backtrace(core, limit).map(({ functionName, line }) => `${functionName}:${line}`);

test("at every instruction, the frames are the calls that were seen to be made", () => {
  const program = build(`int leaf(int n) { return n + 1; }
    int large(int n) { volatile int pad[2000]; pad[1999] = leaf(n); return pad[1999]; }
    int many(int n, ...) { return n ? large(n) : 0; }
    int grow(int n) { int a[n + 1]; a[n] = many(n, 1, 2.0); if (n == 0) return 0; char b[n]; b[0] = grow(n - 1); return a[n] + b[0]; }
    int main(void) { int (*volatile f)(int) = grow; return f(3); }`);
  const calls: number[] = [];
  let deepest = 0;
  for (const core of steps(program)) {
    expect(callFrames(program.debug, core, 99).map(({ address }) => address)).toEqual([core.pc, ...calls]);
    const word = core.peekWord(core.pc) ?? 0;
    if (linksToRa(word)) deepest = Math.max(deepest, calls.unshift(core.pc));
    if (word === RETURN) calls.shift();
  }
  expect(deepest).toBe(7);
});

test("a fault is traced through inlined calls to the line and column", () => {
  const program = build(`static inline int get(int *p) {
  return 1 + *p; }
int use(int *p) { return
    get(p); }
int main(void) { return use(0); }`);
  const { core } = runBare(program);
  expect(program.backtrace(core, 9)).toMatchObject([
    { functionName: "get", file: "test.c", line: 2, column: 14, inLibrary: false },
    { functionName: "use", line: 4, column: 5 },
    { functionName: "main", line: 5, column: 25 },
    { functionName: "_start", file: "runtime.c", inLibrary: true },
  ]);
});

test("after a jump through a wild pointer, the caller is found from ra", () => {
  const program = build(
    "int data[4]; void call(void) {\n ((void (*)(void))data)(); }\nint main(void) { call(); }",
  );
  const { core } = runBare(program);
  expect(core.pc).toBe(program.symbols.get("data"));
  expect(trace(program, core)).toEqual(["undefined:undefined", "call:2", "main:3", "_start:2"]);
});

test("a backtrace stops at its limit", () => {
  const program = build("int down(int n) { return down(n + 1) + 1; }\nint main(void) { return down(0); }");
  expect(trace(program, runBare(program).core, 3)).toEqual(["down:1", "down:1", "down:1"]);
});

test("Bresenham's table can be read at a line that is only an inlined call", () => {
  const program = build(`volatile int pixel; static inline void plot(int x, int y) { pixel = x; pixel = y; }
    void line(int x, int y, int x1, int y1) {
      int dx = x1 - x, dy = y1 - y, p = 2 * dy - dx;
      while (x++ < x1) {
        if (p >= 0) y++;
        plot(x, y);
        p += p >= 0 ? 2 * dy - 2 * dx : 2 * dy;
      }
    }
    int main(void) { line(20, 10, 30, 18); }`);
  const rows = visit(program, 6, (core) => valuesOf(program, core));
  expect(rows.map(({ p }) => p)).toEqual([6, 2, -2, 14, 10, 6, 2, -2, 14, 10]);
  expect(rows[0]).toEqual({ x: 21, y: 11, x1: 30, y1: 18, dx: 10, dy: 8, p: 6 });
});

test("variables of every kind are read in the caller's frame, even after their last use", () => {
  const program = build(`struct point { short x; int flag : 3; union { char tag[2]; }; };
    unsigned total = 4000000000u;
    void stop(double d) { for (int a = 0, b = 1; a < 1; a++) { if (d > 9) stop(d); d += b;
      total++; } }
    void show(struct point by_value, long long wide, int n) {
      static int calls = 5; float f = 0.5f; double d = -2.25; int hidden = 1, grid[2][2] = {1, 2, 3}, row[n], *none = 0;
      { int gone = 9; } row[0] = calls++;
      for (char hidden = -7; hidden == -7; hidden++) stop(d * f * d);
      int later = 0;
    }
    int main(void) { show((struct point){-1, -2, {"a"}}, -5000000000, 3); }`);
  const [[locals, globals]] = visit(program, 4, (core) => [
    valuesOf(program, core, 1),
    valuesOf(program, core, 0, program.debug.globals()),
  ]);
  expect(locals).toEqual({
    by_value: { x: -1, flag: -2, tag: [97, 0] },
    wide: -5000000000n,
    n: 3,
    calls: 6,
    f: 0.5,
    d: -2.25,
    hidden: -7,
    grid: [
      [1, 2],
      [3, 0],
    ],
    row: expect.any(Number),
    none: 0,
  });
  expect(globals).toEqual({ total: 4000000000 });
});

test("floating-point registers are read, and types are named as in C", () => {
  const program = build(
    "void f(float a, double b, const char *(*g)[2]) {\n a += b;\n b = a; }\nint main(void) { f(1.5f, 2, 0); }",
  );
  expect(visit(program, 3, (core) => valuesOf(program, core))[0]).toEqual({ a: 3.5, b: 2, g: 0 });
  const [address] = program.debug.addressesOf("test.c", 2);
  expect(program.debug.variablesAt(address).map(({ type }) => type.name)).toEqual([
    "float",
    "double",
    "const char *(*)[2]",
  ]);
  expect(program.debug.addressesOf("other.c", 2)).toEqual([]);
});
