import { describe, expect, test } from "vitest";
import * as rv from "../../support/encode.ts";
import { CODE, type Code, DEVICE, NO_DEVICE, Rig, run } from "./rig.ts";

const { a0, a1, a2, ra, zero, CSR, li, nop } = rv;
const HANDLER = CODE + 0x200;
/** Where a test's own code starts, after the set-up. */
const BODY = CODE + 24;
const [MIE, MPIE] = [8, 0x80];
const enableInterrupts = rv.csrrsi(zero, MIE, CSR.mstatus);
const spin = rv.jal(zero, 0);

/** Every line is enabled in mie. Unless told otherwise, the handler and all its vectors spin. */
function withHandler(body: Code, { mode = 0, handler = Array<number>(32).fill(spin) } = {}): Rig {
  const rig = new Rig([rv.csrWrite(CSR.mtvec, HANDLER + mode), rv.csrWrite(CSR.mie, -1), ...body]);
  rig.core.memory.bytes.set(rv.bytesOf(handler), HANDLER);
  return rig;
}

describe("exceptions", () => {
  test.each([
    ["a misaligned jump", [nop, rv.jal(ra, 6)], 0, BODY + 10],
    ["an illegal instruction", [nop, -1], 2, -1],
    ["ebreak", [nop, rv.ebreak], 3, BODY + 4],
    ["a load from nowhere", [nop, rv.lw(ra, zero, 12)], 5, 12],
    ["a load that the bus refuses", [rv.lui(a1, NO_DEVICE >> 12), rv.lw(ra, a1, 0)], 5, NO_DEVICE],
    ["a store that the bus refuses", [rv.lui(a1, NO_DEVICE >> 12), rv.sw(ra, a1, 0)], 7, NO_DEVICE],
    ["a store to code", [rv.lui(a1, CODE >> 12), rv.sb(ra, a1, 1)], 7, CODE + 1],
    ["ecall", [nop, rv.ecall], 11, 0],
  ])("%s traps to the base of mtvec and does not retire", (_, body, mcause, mtval) => {
    const rig = withHandler(body, { mode: 1 });
    while (rig.core.pc !== HANDLER && rig.core.cycle < 100) rig.core.runUntil(100);
    expect(rig.core.control).toMatchObject({ mcause, mtval, mepc: BODY + 4 });
    expect([rig.core.pc, rig.core.x[ra], rig.core.counters().instructions]).toEqual([HANDLER, 0, 7]);
  });

  test("a wild jump traps at its target, and the fault made from it blames the jump", () => {
    const core = withHandler([rv.jalr(ra, zero, 64)]).run();
    expect(core.control).toMatchObject({ mcause: 1, mepc: 64, mtval: 64 });
    expect(core.faultFromTrap()).toEqual({ kind: "wild-jump", pc: BODY, address: 64 });
  });

  test("faultFromTrap gives the fault that a core with no handler gives", () => {
    const fault = withHandler([rv.sw(a0, zero, -4)])
      .run()
      .faultFromTrap();
    expect(fault).toEqual({ kind: "wild-write", pc: BODY, address: 0xffff_fffc });
  });

  test("the machine is offered an ecall only while there is no handler", () => {
    const [bare, handled] = [new Rig([rv.ecall, rv.addi(a0, zero, 1)]), withHandler([rv.ecall])];
    bare.onEnvironmentCall = handled.onEnvironmentCall = () => true;
    expect([bare.run().x[a0], handled.run().control.mcause]).toEqual([1, 11]);
  });
});

describe("interrupts", () => {
  test.each([
    [(1 << 7) | (1 << 3) | (1 << 11), 11],
    [(1 << 7) | (1 << 3), 3],
    [1 << 7, 7],
    [(1 << 11) | (1 << 17) | (1 << 19), 17],
    [1 << 31, 31],
  ])("of the lines %i, line %i is taken, through its vector", (lines, line) => {
    const rig = withHandler([enableInterrupts, nop], { mode: 1 });
    rig.core.interruptLines = lines;
    const { pc, control } = rig.run();
    expect([pc, control.mcause >>> 0, control.mepc]).toEqual([HANDLER + 4 * line, 2 ** 31 + line, BODY + 4]);
  });

  test("entry saves and clears MIE, and mret restores it", () => {
    const handler = [rv.csrr(a0, CSR.mstatus), rv.csrrw(zero, zero, CSR.mie), rv.mret];
    const rig = withHandler([enableInterrupts, rv.csrr(a1, CSR.mstatus), spin], { handler });
    rig.core.interruptLines = 1 << 7;
    const { x } = rig.run();
    expect([x[a0] & (MIE | MPIE), x[a1] & (MIE | MPIE)]).toEqual([MPIE, MIE | MPIE]);
  });

  test("a line raised in a bus callback is taken after that instruction, at the cost of an entry", () => {
    const rig = withHandler([enableInterrupts, rv.lui(a1, DEVICE >> 12), rv.sw(a0, a1, 0), nop], {
      handler: [rv.csrr(a2, CSR.cycle), spin],
    });
    rig.onAccess = () => {
      rig.core.interruptLines = 1 << 16;
    };
    const { control, x } = rig.run();
    expect([control.mepc, x[a2] - rig.accesses[0].cycle]).toEqual([BODY + 12, 2 + 4]);
  });

  test("wfi wakes for an enabled line even with MIE clear", () => {
    const rig = new Rig([rv.csrWrite(CSR.mie, 1 << 16), rv.wfi, rv.addi(a0, zero, 1), spin]);
    const core = rig.run();
    core.interruptLines = 1 << 17;
    core.runUntil(100);
    expect([core.asleep, core.interruptible, core.x[a0]]).toEqual([true, false, 0]);
    core.interruptLines = 1 << 16;
    core.runUntil(101);
    expect([core.asleep, core.x[a0]]).toEqual([false, 1]);
  });

  test("an interrupt that ends a wfi returns to the instruction after it", () => {
    const rig = withHandler([enableInterrupts, rv.wfi]);
    expect(rig.run().interruptible).toBe(true);
    rig.core.interruptLines = 1 << 7;
    expect(rig.run().control.mepc).toBe(BODY + 8);
  });

  test("mip shows the lines as the machine leaves them in synchronize", () => {
    const rig = new Rig([rv.csrr(a0, CSR.mip)]);
    rig.onSynchronize = () => {
      rig.core.interruptLines = -1;
    };
    expect(rig.run().x[a0] >>> 0).toBe(0xffff_0888);
  });
});

describe("control registers", () => {
  test.each([
    ["misa", 0x4000_1128],
    ["mstatus", 0x8000_7888],
    ["mie", 0xffff_0888],
    ["mip", 0],
    ["mtvec", 0xffff_fffd],
    ["mepc", 0xffff_fffc],
    ["mscratch", 0xffff_ffff],
    ["fcsr", 0xff],
  ] as const)("after a write of all ones, %s holds only its legal bits", (name, value) => {
    expect(new Rig([rv.csrWrite(CSR[name], -1), rv.csrr(a0, CSR[name]), spin]).run().x[a0] >>> 0).toBe(value);
  });

  test("set and clear return the old value", () => {
    const { x, control } = run(
      rv.csrrwi(zero, 5, CSR.mscratch),
      li(a1, 6),
      rv.csrrc(a1, a1, CSR.mscratch),
      rv.csrrsi(a2, 8, CSR.mscratch),
    );
    expect([x[a1], x[a2], control.mscratch]).toEqual([5, 1, 9]);
  });

  test.each([
    ["a write to cycle", rv.csrrw(zero, zero, CSR.cycle)],
    ["setting no bits of mhartid from a register other than x0", rv.csrrs(a0, a1, CSR.mhartid)],
    ["reading sstatus", rv.csrr(a0, 0x100)],
    ["sret", 0x1020_0073],
  ])("%s is illegal", (_, word) => {
    expect(run(word).fault).toEqual({ kind: "illegal-instruction", pc: CODE, instruction: word >>> 0 });
  });
});
