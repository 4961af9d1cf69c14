import { expect, test } from "vitest";
import { DEFAULT_CYCLE_COSTS } from "../../../src/cpu/index.ts";
import * as rv from "../../support/encode.ts";
import { CODE, DEVICE, Rig, run } from "./rig.ts";

const { a0, a1, a2, sp, zero, CSR, li, nop, opFloat } = rv;
const toDevice = rv.lui(a1, DEVICE >> 12);

// The table in docs/processor.md.
test.each([
  ["add", rv.add(a0, a0, a0), 1],
  ["lw", rv.lw(a0, sp, 0), 2],
  ["sb", rv.sb(a0, sp, 0), 2],
  ["fld", rv.fld(0, sp, 0), 4],
  ["a branch not taken", rv.bne(a0, a0, 4), 1],
  ["a branch taken", rv.beq(a0, a0, 4), 2],
  ["jal", rv.jal(zero, 4), 2],
  ["mulh", rv.mulh(a0, a0, a0), 5],
  ["rem", rv.rem(a0, a0, a0), 34],
  ["fsgnj", opFloat(4, 1, 0)(0, 0, 0), 1],
  ["fadd", opFloat(0, 1, 0)(0, 0, 0), 4],
  ["fmul", opFloat(2, 1, 0)(0, 0, 0), 6],
  ["fmadd", rv.typeR(0x43, 0, 1)(0, 0, 0), 10],
  ["fdiv", opFloat(3, 1, 0)(0, 0, 0), 24],
  ["fsqrt", opFloat(0x0b, 1, 0)(0, 0, 0), 40],
  ["csrr", rv.csrr(a0, CSR.mscratch), 2],
])("the cost of %s", (_, word, cycles) => {
  expect(run(word, rv.csrr(a2, CSR.cycle)).x[a2]).toBe(cycles);
});

test("a profile's costs replace the defaults", () => {
  const costs = { ...DEFAULT_CYCLE_COSTS, alu: 3, multiply: 32 };
  expect(new Rig([nop, rv.mul(a0, a0, a0), rv.csrr(a2, CSR.cycle)], { costs }).run().x[a2]).toBe(35);
});

test("an instruction acts on its first tick, then pays its cost, then its bus waits", () => {
  const rig = new Rig([toDevice, rv.sw(a0, a1, 0), nop]);
  rig.onAccess = () => rig.core.stall(2);
  const ticks = Array.from({ length: 6 }, () => {
    rig.core.tick();
    const { instructions, stallCycles } = rig.core.counters();
    return [instructions, stallCycles];
  });
  expect(ticks.join(" ")).toBe("1,0 2,0 2,0 2,1 2,2 3,2");
});

test("a bus callback sees the instruction's own tick and address, even after days", () => {
  const rig = new Rig([toDevice, rv.mul(a0, a0, a0), rv.sw(a0, a1, 0), rv.lw(a0, a1, 0)]);
  const start = 2 ** 44;
  rig.core.cycle = start;
  rig.onAccess = () => rig.core.stall(10);
  rig.run();
  expect(rig.accesses).toMatchObject([
    { cycle: start + 6, pc: CODE + 8 },
    { cycle: start + 18, pc: CODE + 12 },
  ]);
});

test.each([
  ["a SYSTEM instruction", rv.csrr(a0, CSR.mip), undefined],
  ["a fault", 0, undefined],
  ["endBatch", rv.sw(a0, a1, 0), "endBatch"],
  ["halt", rv.sw(a0, a1, 0), "halt"],
] as const)("runUntil returns one tick into %s", (_, word, request) => {
  const rig = new Rig([toDevice, nop, word, rv.jal(zero, 0)]);
  rig.onAccess = () => request && rig.core[request]();
  rig.core.runUntil(1000);
  expect(rig.core.cycle).toBe(3);
});

test("runUntil stops in the middle of a long instruction, and never runs backwards", () => {
  const { core } = new Rig([rv.div(a0, a0, a0), nop]);
  core.runUntil(10);
  core.runUntil(5);
  expect(core.counters()).toEqual({ cycles: 10, instructions: 1, stallCycles: 0, idleCycles: 0 });
});

test("a sleeping core idles through a year at once", () => {
  const core = run(rv.wfi);
  const year = 25e6 * 86_400 * 365;
  core.runUntil(year);
  expect(core.counters()).toEqual({ cycles: year, instructions: 1, stallCycles: 0, idleCycles: year - 2 });
});

test("one core's bus callback may run another core", () => {
  const counting = (step: number) => [toDevice, rv.addi(a0, a0, step), rv.sw(a0, a1, 0), rv.jal(zero, -8)];
  const [outer, inner] = [new Rig(counting(1)), new Rig(counting(7))];
  outer.onAccess = () => inner.core.runUntil(outer.core.cycle);
  outer.run(16);
  expect(outer.accesses.map(({ value }) => value)).toEqual([1, 2, 3]);
  expect(inner.accesses.map(({ value }) => value)).toEqual([7, 14]);
});

test("the counters have high halves", () => {
  const rig = new Rig([nop, rv.csrr(a0, CSR.cycle), rv.csrr(a1, CSR.mcycleh), rv.csrr(a2, CSR.instret)]);
  rig.core.cycle = 3 * 2 ** 32 + 8;
  expect([...rig.run().x.subarray(a0, a2 + 1)]).toEqual([9, 3, 3]);
});

test("a write to a counter is what the next instruction reads, and leaves the totals alone", () => {
  const core = run(
    li(a0, -1),
    rv.csrrw(zero, a0, CSR.minstret),
    rv.csrr(a1, CSR.minstret),
    rv.csrr(a2, CSR.minstreth),
    rv.csrrwi(zero, 9, CSR.mcycle),
    rv.csrr(a0, CSR.mcycle),
  );
  expect([core.x[a0], core.x[a1], core.x[a2], core.counters().instructions]).toEqual([9, -1, 1, 7]);
});
