import { expect, test } from "vitest";
import { runBare } from "../../support/bare-core.ts";
import * as rv from "../../support/encode.ts";
import { CODE, type Code, DATA, DEVICE, executableOf, segmentOf } from "./rig.ts";

const { a0, a1, a2, a7, s0, zero, li } = rv;
const text = { address: DATA, bytes: new TextEncoder().encode("héllo"), size: 8, writable: true };
const program = (...code: Code) => executableOf(segmentOf([li(s0, DEVICE), ...code], CODE), text);
const exitWithA0 = [...li(a7, 93), rv.ecall];

test.each([
  [1, DATA, "héllo", 6],
  [2, DATA, "héllo", 6],
  [5, DATA, "", -9],
  [1, 0, "", -14],
])(
  "the Linux write to file %i from address %i prints %j and returns %i",
  (file, address, output, exitCode) => {
    const write = [li(a0, file), li(a1, address), li(a2, 6), li(a7, 64), rv.ecall];
    expect(runBare(program(...write, exitWithA0))).toMatchObject({ output, exitCode, fault: undefined });
  },
);

test("any other system call is a fault", () => {
  expect(runBare(program(li(a7, 214), rv.ecall)).fault?.kind).toBe("environment-call");
});

test("keys are read until only KEY_ENDED is left", () => {
  const echo = [
    rv.lw(a0, s0, 0x200),
    rv.beq(a0, a2, 16),
    rv.lw(a1, s0, 0x204),
    rv.sw(a1, s0, 0),
    rv.jal(zero, -16),
  ];
  expect(runBare(program(li(a2, 2), echo, rv.sw(a0, s0, 8)), { input: "ab" })).toMatchObject({
    output: "ab",
    exitCode: 2,
  });
});

test("the timer counts a microsecond in 25 cycles", () => {
  const delay = Array<number>(3).fill(rv.div(a1, a1, a1));
  expect(runBare(program(delay, rv.lw(a0, s0, 0x100), exitWithA0)).exitCode).toBe(4);
});

test("an abort gives its message", () => {
  expect(runBare(program(li(a0, DATA), rv.sw(a0, s0, 12)))).toMatchObject({
    abortMessage: "héllo",
    exitCode: 134,
  });
});

test("a run ends when the core sleeps or its cycles are used up", () => {
  expect(runBare(program(rv.wfi)).core.asleep).toBe(true);
  expect(runBare(program(rv.jal(zero, 0)), { maxCycles: 999 }).core.cycle).toBe(999);
});
