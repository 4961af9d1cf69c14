import { describe, expect, test } from "vitest";
import { describeFault } from "../../../src/cpu/index.ts";
import * as rv from "../../support/encode.ts";
import { CODE, DATA, DEVICE, LAYOUT, Rig, run } from "./rig.ts";

const { a0, a1, ra, sp, zero, CSR, li } = rv;
const byName = { ...rv };

test.each([
  [8, rv.lw(a0, a1, 0), /^null pointer: read from address 0x00000008/],
  [0, rv.sb(a0, a1, 0), /^null pointer: write to address 0x00000000/],
  [0xdead_beef, rv.lw(a0, a1, 0), /^wild pointer: read from address 0xdeadbeef/],
  [LAYOUT.size - 2, rv.sw(a0, a1, 0), /^wild pointer: write to address 0x0001fffe/],
  [0x4000_0000, rv.sw(a0, a1, 0), /^wild pointer: write to address 0x40000000/],
  [CODE, rv.sw(a0, a1, 4), /0x00010004, which holds code/],
  [0, rv.jalr(ra, a1, 0), /^null pointer: call or jump/],
  [DEVICE, rv.jalr(ra, a1, 0), /^jump to the wild address 0x10000000/],
  [CODE + 2, rv.jalr(ra, a1, 0), /0x00010002, which is not a multiple of 4/],
  [0, 0x4501_4501, /^illegal instruction 0x45014501.*compressed.*-march=rv32imfd/],
  [0, 0x00b5_252f, /^illegal instruction 0x00b5252f.*atomic/],
  [0, 0, /empty memory/],
  [0, rv.csrr(a0, 0xc01), /control register 0xc01/],
  [0, rv.ebreak, /^breakpoint/],
  [0, rv.ecall, /^unknown system call/],
])("with a1 = %i and no handler, the word %i halts at its own address: %s", (pointer, word, message) => {
  const { fault, halted, pc, x } = run(li(a1, pointer | 0), word);
  expect([halted, pc, fault?.pc, x[ra]]).toEqual([true, CODE + 8, CODE + 8, 0]);
  expect(fault && describeFault(fault, LAYOUT)).toMatch(message);
});

test("running off the end of memory is a wild jump", () => {
  const rig = new Rig([li(a1, LAYOUT.size - 4), rv.jalr(zero, a1, 0)]);
  rig.core.memory.write(LAYOUT.size - 4, 4, rv.nop);
  expect(rig.run().fault).toMatchObject({ kind: "wild-jump", address: LAYOUT.size });
});

test("reset clears a fault and keeps the clock", () => {
  const core = run(rv.addi(a0, zero, 1), rv.ebreak);
  core.reset(CODE);
  expect([core.halted, core.fault, core.x[a0], core.x[sp], core.cycle]).toEqual([
    false,
    undefined,
    0,
    LAYOUT.size - 16,
    2,
  ]);
});

describe("stack overflow", () => {
  test("halts at the limit, before sp changes, even with a handler", () => {
    const { fault, x } = run(rv.csrWrite(CSR.mtvec, CODE), rv.addi(sp, sp, -16), rv.jal(zero, -4));
    expect(fault).toEqual({ kind: "stack-overflow", pc: CODE + 12, address: LAYOUT.stackLimit - 16 });
    expect(x[sp]).toBe(LAYOUT.stackLimit);
    expect(fault && describeFault(fault, LAYOUT)).toMatch(/^stack overflow/);
  });

  test.each([
    ["add", -0x8000],
    ["sub", 0x8000],
    ["sub", 2 ** 30],
    ["sub", 3 * 2 ** 30],
  ] as const)("is caught in %s of %i", (name, size) => {
    expect(run(li(a0, size | 0), byName[name](sp, sp, a0)).fault?.kind).toBe("stack-overflow");
  });

  test("leaves alone a program that keeps a stack of its own", () => {
    expect(run(li(sp, DATA), rv.addi(sp, sp, -16)).x[sp]).toBe(DATA - 16);
  });
});
