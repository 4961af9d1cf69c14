import { expect, test } from "vitest";
import { formatTrace, loadProgram, Machine } from "../../src/index.ts";
import { insidesOf } from "../../src/library/machine.ts";
import { readTrace } from "../../src/trace/read.ts";
import { cProgram, refusalOf } from "../support/machines.ts";

const MS = 1e6;
const machineFor = (body: string) => new Machine(loadProgram("a.c", cProgram(body)));

/** Prints what `sample` is 50, 150, … 950 ms after power-on. */
const sampling = (sample: string) =>
  machineFor(`delay(50); for (int i = 0; i < 10; i++) { printf("%d", ${sample}); delay(100); }`);

function outputOf(machine: Machine): string {
  machine.run();
  return machine.output;
}

test("keys are down from press to release, two at once too", () => {
  const machine = sampling("(GetAsyncKeyState(VK_LEFT) < 0) + 2 * (GetAsyncKeyState('A') < 0)");
  machine
    .press("ArrowLeft", 100 * MS)
    .press("a", 400 * MS)
    .release("left", 600 * MS)
    .release("KeyA", 800 * MS);
  expect(outputOf(machine)).toBe("0111332200");
});

test("a tap between two looks is seen once, in the low bit", () => {
  const machine = sampling("GetAsyncKeyState(VK_SPACE)");
  expect(outputOf(machine.press("Space", 200 * MS).release("Space", 210 * MS))).toBe("0010000000");
});

test("Shift is down while either Shift key is", () => {
  const machine = sampling("GetKeyState(VK_SHIFT) < 0");
  machine.press("ShiftLeft", 100 * MS).press("ShiftRight", 200 * MS);
  expect(outputOf(machine.release("ShiftLeft", 300 * MS).release("ShiftRight", 500 * MS))).toBe("0111100000");
});

test("a press types what DOS would, or the text of another layout", () => {
  const machine = machineFor('for (;;) printf("%d ", getch());');
  const tap = (key: string, text?: string) => machine.press(key, 0, text).release(key);
  for (const key of ["ArrowUp", "F11", "Enter", "a"]) tap(key);
  tap("KeyQ", "é");
  machine.press("Shift");
  tap("1").release("Shift").press("Ctrl");
  tap("c").release("Ctrl");
  expect(outputOf(machine)).toBe("0 72 0 133 13 97 195 169 33 3 ");
});

test("a held key repeats 30 times a second after 250 ms, and stops with its release", () => {
  const machine = machineFor("for (;;) putchar(getch());");
  expect(outputOf(machine.press("x").release("x", 1240 * MS))).toBe("x".repeat(1 + 30));
});

test("repeats do not pile up behind a slow program", () => {
  const machine = machineFor("for (;;) { putchar(getch()); delay(500); }");
  // Taken at 0, 500 and 1000 ms, and one more that was waiting at the release.
  expect(outputOf(machine.press("x").release("x", 1200 * MS))).toBe("xxxx");
});

test("asking whether a key is down takes no pressed key from getch", () => {
  const machine = machineFor(
    "GetAsyncKeyState(VK_UP); delay(200); GetAsyncKeyState(VK_UP); for (;;) putchar(getch());",
  );
  expect(outputOf(machine.press("a").release("a").press("b").release("b"))).toBe("ab");
});

test("a trace keeps presses and releases", () => {
  const machine = machineFor("getch();").press("a", 5).release("a", 9);
  machine.run();
  expect(readTrace(formatTrace(machine.trace).split("\n"), "t").plan.inputs).toEqual([
    { timeNs: 5, press: "KeyA" },
    { timeNs: 9, release: "KeyA" },
  ]);
});

test("an unknown key is refused, with a suggestion", () => {
  expect(refusalOf(() => machineFor("").press("ArrowLetf"))).toMatch(/no key 'ArrowLetf'.*'ArrowLeft'/);
});

test("the machine knows when a program has read the pointer", () => {
  const isRead = (body: string) => {
    const machine = machineFor(body);
    machine.run();
    return insidesOf(machine).hardware.board.terminal.pointer.isRead;
  };
  expect([isRead("circle(9, 9, 5); /* mouse */"), isRead("ismouseclick(WM_LBUTTONDOWN);")]).toEqual([
    false,
    true,
  ]);
});
