/** Every instruction that computes, over edge and seeded random operands, against qemu-riscv32. */
import { afterAll, describe, expect, test } from "vitest";
import { loadElf } from "../../../src/program/elf/index.ts";
import { runBare } from "../../support/bare-core.ts";
import { conversionEdges, edges, type Kind, type Operands, RandomOperands } from "./operands.ts";
import { Toolchain } from "./toolchain.ts";

/** Raise this for a longer hunt. */
const RANDOM_CASES = Number(process.env.FLYBACK_QEMU_CASES ?? 1500);
const CASE_BYTES = 24;
const RESULT_BYTES = 16;
const MODES = ["rne", "rtz", "rdn", "rup", "rmm"];

const tools = new Toolchain();
afterAll(() => tools.remove());

/**
 * Runs each snippet on each case. Operands arrive in both a1, a2 and fa1, fa2, fa3, and s0 points at them;
 * a0, fa0 and fcsr go to standard output.
 */
function program(snippets: readonly string[], casesPath: string, count: number): string {
  const loops = snippets.map(
    (snippet) => `
      la s0, cases; la s1, results; li s2, ${count}
  9:  lw a1, 0(s0); lw a2, 8(s0); fld fa1, 0(s0); fld fa2, 8(s0); fld fa3, 16(s0)
      li a0, 0; fcvt.d.w fa0, zero; fscsr zero
      ${snippet}
      frcsr t0; sw a0, 0(s1); sw t0, 4(s1); fsd fa0, 8(s1)
      addi s0, s0, ${CASE_BYTES}; addi s1, s1, ${RESULT_BYTES}; addi s2, s2, -1; bnez s2, 9b
      li a0, 1; la a1, results; sub a2, s1, a1; li a7, 64; ecall`,
  );
  return `
      .option norelax; .globl _start
  _start: ${loops.join("")}
      li a0, 0; li a7, 93; ecall
      .section .rodata; .balign 8
  cases: .incbin "${casesPath}"
      .bss; .balign 8
  results: .space ${count * RESULT_BYTES}
  `;
}

function expectAgreement(snippets: readonly string[], cases: readonly Operands[]): void {
  const table = BigUint64Array.from(cases.flatMap(([a, b = 0n, c = 0n]) => [a, b, c]));
  const elf = tools.assemble(
    program(snippets, tools.save("cases", new Uint8Array(table.buffer)), cases.length),
  );
  const theirs = tools.qemu();
  const ours = runBare(loadElf(elf, "program.elf"));
  expect([ours.fault, ours.exitCode, theirs.exitCode]).toEqual([undefined, 0, 0]);
  expect(theirs.output.length).toBe(snippets.length * cases.length * RESULT_BYTES);

  const firstDifference = theirs.output.findIndex((byte, index) => byte !== ours.outputBytes[index]);
  const index = Math.floor(Math.max(0, firstDifference) / RESULT_BYTES);
  const outcome = (output: Uint8Array) => {
    const view = new DataView(output.buffer, index * RESULT_BYTES);
    return {
      snippet: snippets[Math.floor(index / cases.length)],
      operands: cases[index % cases.length].map((bits) => bits.toString(16)),
      a0: view.getUint32(0, true).toString(16),
      fcsr: view.getUint32(4, true).toString(2),
      fa0: view.getBigUint64(8, true).toString(16),
    };
  };
  expect(outcome(ours.outputBytes)).toEqual(outcome(theirs.output));
}

function casesOf(kind: Kind, operandCount: number): Operands[] {
  const values =
    operandCount === 1 && kind !== "integer" ? [...edges(kind), ...conversionEdges(kind)] : edges(kind);
  let combinations: Operands[] = [[]];
  for (let i = 0; i < operandCount; i++) {
    combinations = combinations.flatMap((first) => values.map((value) => [...first, value]));
  }
  const random = new RandomOperands(0x2545_f491 + operandCount);
  return [...combinations, ...Array.from({ length: RANDOM_CASES }, () => random.tuple(kind, operandCount))];
}

const each = (names: string, snippet: (name: string) => string | string[]) =>
  names.split(" ").flatMap(snippet);
const inEveryMode = (instruction: string) => MODES.map((mode) => `${instruction}, ${mode}`);

describe("integer", () => {
  const pairs = casesOf("integer", 2);
  const singles = casesOf("integer", 1);

  test("register operations, multiplication and division", () => {
    const names = "add sub sll slt sltu xor srl sra or and mul mulh mulhsu mulhu div divu rem remu";
    expectAgreement(
      each(names, (name) => [`${name} a0, a1, a2`, `${name} zero, a1, a2; mv a0, zero`]),
      pairs,
    );
  });

  test("immediate operations", () => {
    const immediates = [-2048, -1, 0, 1, 0x555, 2047];
    const snippets = [
      ...each("addi slti sltiu xori ori andi", (name) => immediates.map((n) => `${name} a0, a1, ${n}`)),
      ...each("slli srli srai", (name) => [0, 1, 13, 31].map((n) => `${name} a0, a1, ${n}`)),
      ...each("lui auipc", (name) => [0, 1, 0x7ffff, 0x80000, 0xfffff].map((n) => `${name} a0, ${n}`)),
    ];
    expectAgreement(snippets, singles);
  });

  test("branches, jumps and fences", () => {
    const snippets = [
      ...each("beq bne blt bge bltu bgeu", (name) => `${name} a1, a2, 1f; li a0, 1; 1:`),
      "jal a0, 1f; li a0, 1; 1:",
      "la a0, 1f; jalr a0, 1(a0); li a0, 1; 1:",
      "la t1, 1f + 2044; jalr a0, -2044(t1); li a0, 1; 1:",
      "fence; fence rw, w; .word 0x0000100f",
    ];
    expectAgreement(snippets, pairs);
  });

  test("loads and stores at every alignment", () => {
    const offsets = [0, 1, 2, 3, 5];
    const store = (instruction: string) =>
      offsets.map(
        (n) =>
          `fsd fa3, -16(sp); fsd fa3, -8(sp); ${instruction}, ${n - 16}(sp); fld fa0, -13(sp); lw a0, -16(sp)`,
      );
    const snippets = [
      ...each("lb lbu lh lhu lw", (name) => offsets.map((n) => `${name} a0, ${n}(s0)`)),
      ...each("flw fld", (name) => offsets.map((n) => `${name} fa0, ${n}(s0)`)),
      ...each("sb sh sw", (name) => store(`${name} a1`)),
      ...each("fsw fsd", (name) => store(`${name} fa1`)),
    ];
    expectAgreement(snippets, casesOf("double", 3).slice(-RANDOM_CASES));
  });

  test("the floating-point control registers", () => {
    const snippets = each("fflags frm fcsr", (csr) => [
      ...each("csrrw csrrs csrrc", (name) => `fscsr a1; ${name} a0, ${csr}, a2`),
      ...each("csrrwi csrrsi csrrci", (name) => `fscsr a1; ${name} a0, ${csr}, 21`),
    ]);
    expectAgreement(snippets, pairs);
  });

  test("conversions and moves to floating point", () => {
    const snippets = [
      ...each("fcvt.s.w fcvt.s.wu", (name) => inEveryMode(`${name} fa0, a1`)),
      ...each("fcvt.d.w fcvt.d.wu fmv.w.x", (name) => `${name} fa0, a1`),
    ];
    expectAgreement(snippets, singles);
  });
});

describe.each([
  ["single", "s"],
  ["double", "d"],
] as const)("%s precision", (kind, f) => {
  test("arithmetic in every rounding mode", () => {
    const snippets = [
      ...each("fadd fsub fmul fdiv", (name) => inEveryMode(`${name}.${f} fa0, fa1, fa2`)),
      // With the inexact flag already up, the core takes a short cut.
      ...each("fadd fsub fmul fdiv", (name) => inEveryMode(`fsflagsi 1; ${name}.${f} fa0, fa1, fa2`)),
      ...MODES.map((_, mode) => `fsrmi ${mode}; fdiv.${f} fa0, fa1, fa2, dyn`),
    ];
    expectAgreement(snippets, casesOf(kind, 2));
  });

  test("fused multiply-add in every rounding mode", () => {
    const snippets = each("fmadd fmsub fnmsub fnmadd", (name) =>
      inEveryMode(`${name}.${f} fa0, fa1, fa2, fa3`),
    );
    expectAgreement(snippets, casesOf(kind, 3));
  });

  test("comparisons, minimum, maximum and sign injection", () => {
    const snippets = [
      ...each("feq flt fle", (name) => `${name}.${f} a0, fa1, fa2`),
      ...each("fmin fmax fsgnj fsgnjn fsgnjx", (name) => `${name}.${f} fa0, fa1, fa2`),
    ];
    expectAgreement(snippets, casesOf(kind, 2));
  });

  test("square root, conversions and classes", () => {
    const snippets = [
      ...inEveryMode(`fsqrt.${f} fa0, fa1`),
      `fmul.${f} fa0, fa1, fa1; fsflags zero; fsqrt.${f} fa0, fa0`,
      ...each("fcvt.w fcvt.wu", (name) => inEveryMode(`${name}.${f} a0, fa1`)),
      ...(kind === "single" ? ["fcvt.d.s fa0, fa1"] : inEveryMode("fcvt.s.d fa0, fa1")),
      `fclass.${f} a0, fa1`,
      "fmv.x.w a0, fa1",
    ];
    expectAgreement(snippets, casesOf(kind, 1));
  });
});
