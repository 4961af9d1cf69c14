import { describe, expect, test } from "vitest";
import { DEPTHS } from "../../devices/profiles/schema.ts";
import { formatDiagnostic } from "../../src/input/diagnostics.ts";
import { boot, colourAt, cProgram, pixelsOf, runToEnd } from "../support/machines.ts";

describe("graphics.h", () => {
  test("draws the pixels that a display file does", () => {
    const body =
      'int d = DETECT, m; initgraph(&d, &m, ""); line(20, 10, 30, 18); circle(50, 50, 15); putpixel(3, 40, RED); outtextxy(1, 1, "Four");';
    const { machine, writes } = runToEnd(cProgram(`${body} closegraph();`));
    expect(writes.map(({ x, y }) => [x, y])).toEqual(
      pixelsOf('line 20 10 30 18\ncircle 50 50 15\npoint 3 40\ntext 1 1 "Four"'),
    );
    expect([colourAt(machine, 3, 40), colourAt(machine, 20, 10), colourAt(machine, 2, 1)]).toEqual([
      0xaa0000, 0xffffff, 0xffffff,
    ]);
  });

  test.each(DEPTHS)("getpixel sees all that was drawn before it, at %i bits", (depth) => {
    const body =
      'line(0, 0, 400, 400); printf("%d %d %d", getpixel(400, 400), getpixel(400, 0), getpixel(-1, 9999));';
    expect(runToEnd(cProgram(body), { depth }).output()).toBe("15 0 0");
  });

  test("loses nothing when the queue fills many times over", () => {
    const { writes } = runToEnd(
      cProgram("for (int i = 0; i < 9000; i++) putpixel(i % 640, i / 640, i % 15 + 1);"),
    );
    expect(writes.map(({ x, y, value }) => `${y * 640 + x}:${value}`).join()).toBe(
      Array.from({ length: 9000 }, (_, i) => `${i}:${(i % 15) + 1}`).join(),
    );
  });

  test("delay sleeps in emulated time", () => {
    const { writes, records } = runToEnd(cProgram("putpixel(0, 0, 1); delay(250); putpixel(0, 0, 2);"));
    expect((writes[1].timeNs - writes[0].timeNs) / 1e6).toBeCloseTo(250, 0);
    expect(records[5].cpu).toMatchObject({ instructions: 0, idleCycles: records[5].cpu.cycles });
  });
});

describe("the end of a run", () => {
  test("is one whole frame after the picture is done", () => {
    expect(runToEnd(cProgram("")).records).toHaveLength(2);
    expect(runToEnd(cProgram("delay(40);")).records).toHaveLength(4);
  });

  test("waits for the display processor, after the program has returned", () => {
    const { machine, records } = runToEnd(cProgram("for (int i = 0; i < 400; i++) line(0, i, 639, i);"));
    expect(colourAt(machine, 639, 399)).toBe(0xffffff);
    expect(records.slice(-2).map(({ frameBuffer }) => frameBuffer.writes > 0)).toEqual([true, false]);
  });

  test("comes when the program waits for a key that will not come", () => {
    const { ending, output } = runToEnd(
      cProgram('int n; scanf("%d", &n); printf("%d %c", n, getch()); getch(); puts("never");'),
      {},
      "42\r\nk",
    );
    expect([ending, output()]).toEqual(["done", "42 k"]);
  });

  test("a key typed later wakes the program", () => {
    const { machine, output } = boot(cProgram("putchar(getch());"));
    machine.run({ frames: 2 });
    expect([machine.pictureIsDone, output()]).toEqual([true, ""]);
    machine.schedule({ timeNs: machine.timeNs, type: "z" });
    machine.run({ lines: 5 });
    expect(output()).toBe("z");
  });
});

test.each([
  [
    "a wild pointer",
    "int main(void) {\n int *p = (int *)0x7654320;\n *p = 1;\n}",
    /^test\.c:3:\d+: wild pointer: write to address 0x07654320/,
  ],
  [
    "a null pointer in the library",
    '#include <string.h>\nint main(void) {\n\n strcpy(0, "x");\n}',
    /^test\.c:4:\d+: null pointer.*\(in strcpy\)/,
  ],
  [
    "a stack overflow",
    "int f(int n) { return f(n + 1) + n; }\nint main(void) { return f(0); }",
    /^test\.c:1:\d+: stack overflow/,
  ],
  [
    "an illegal instruction",
    "int code[1];\nint main(void) {\n ((void (*)(void))code)();\n}",
    /^test\.c:3:\d+: illegal instruction/,
  ],
  [
    "a failed assertion",
    "#include <assert.h>\nint main(void) {\n assert(1 > 2);\n}",
    /^test\.c:3:\d+: .*1 > 2/,
  ],
  [
    "a read-only register",
    "#include <flyback.h>\nint main(void) {\n VIDEO_STATUS = 1;\n}",
    /^test\.c:3:\d+: .*0x10000408/,
  ],
  [
    "a fault with a handler installed",
    "#include <flyback.h>\nvoid h(void) {}\nint main(void) {\n on_interrupt(IRQ_LINE, h);\n return *(int *)8;\n}",
    /^test\.c:5:\d+: null pointer/,
  ],
])("%s stops the machine and names the line", (_what, source, message) => {
  const { machine, ending } = runToEnd(source);
  expect(ending).toBe("fault");
  expect(formatDiagnostic(machine.fault ?? { message: "" })).toMatch(message);
  expect(machine.run({ frames: 1 })).toEqual({ reason: "fault", elapsedNs: 0, frames: 0 });
});

test("each frame accounts for every cycle of both processors", () => {
  const { records } = runToEnd(cProgram("for (int i = 0; i < 300; i++) circle(320, 240, i); delay(20);"));
  for (const { cpu, displayProcessor, durationNs } of records) {
    for (const { cycles, instructions, stallCycles, idleCycles } of [cpu, displayProcessor]) {
      expect(Math.abs(cycles - durationNs / 40)).toBeLessThan(1);
      expect(instructions + stallCycles + idleCycles).toBeLessThanOrEqual(cycles);
    }
  }
  expect(records[1].displayProcessor.idleCycles).toBe(0);
});
