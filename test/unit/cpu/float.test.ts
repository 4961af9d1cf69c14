import { expect, test } from "vitest";
import * as rv from "../../support/encode.ts";
import { Rig, run } from "./rig.ts";

const { a0, zero, CSR, opFloat } = rv;
const [RNE, RTZ, RDN, RUP, RMM, DYN] = [0, 1, 2, 3, 4, 7];
const [NX, UF, OF, DZ, NV] = [1, 2, 4, 8, 16];
const [SINGLE, DOUBLE] = [0, 1];
const EPSILON = Number.EPSILON;

const arithmetic = (funct5: number) => (mode: number) => opFloat(funct5, DOUBLE, mode)(0, 1, 2);
const [fadd, fsub, fmul, fdiv] = [0, 1, 2, 3].map(arithmetic);
const fsqrt = (mode: number) => opFloat(0x0b, DOUBLE, mode)(0, 1, 0);
const fmadd = (mode: number) => rv.typeR(0x43, mode, (3 << 2) | DOUBLE)(0, 1, 2);
const fmin = opFloat(5, DOUBLE, 0)(0, 1, 2);

/** Operands go to f1, f2 and f3. */
function calculate(code: number | number[], ...operands: number[]) {
  const rig = new Rig([code]);
  rig.core.float.registers.doubles.set(operands, 1);
  return rig.run();
}

test.each([
  ["a tie goes to even", fadd(RNE), [1, EPSILON / 2], 1, NX],
  ["a tie goes away from zero", fadd(RMM), [1, EPSILON / 2], 1 + EPSILON, NX],
  ["rounding up", fadd(RUP), [1, 1e-300], 1 + EPSILON, NX],
  ["rounding down", fsub(RDN), [-1, 1e-300], -1 - EPSILON, NX],
  ["rounding towards zero", fsub(RTZ), [1, 1e-300], 1 - EPSILON / 2, NX],
  ["an exact sum", fadd(RNE), [0.5, 0.25], 0.75, 0],
  ["x - x is +0", fsub(RNE), [3, 3], 0, 0],
  ["x - x is -0 when rounding down", fsub(RDN), [3, 3], -0, 0],
  ["overflow", fmul(RNE), [1e200, 1e200], Infinity, OF | NX],
  ["overflow towards zero", fmul(RTZ), [1e200, 1e200], Number.MAX_VALUE, OF | NX],
  ["an exact subnormal is no underflow", fmul(RNE), [2 * Number.MIN_VALUE, 0.5], Number.MIN_VALUE, 0],
  ["underflow", fmul(RNE), [Number.MIN_VALUE, 0.5], 0, UF | NX],
  ["tininess is judged after rounding", fmul(RNE), [2 ** -1022 * (1 + EPSILON), 1 - EPSILON], 2 ** -1022, NX],
  ["division by zero", fdiv(RNE), [-1, 0], -Infinity, DZ],
  ["0 / 0", fdiv(RNE), [0, 0], NaN, NV],
  ["an exact root", fsqrt(RUP), [6.25], 2.5, 0],
  ["the root of 2", fsqrt(RNE), [2], Math.SQRT2, NX],
  ["the root of -1", fsqrt(RNE), [-1], NaN, NV],
  ["a fused product is not rounded", fmadd(RNE), [1 + EPSILON, 1 - EPSILON, -1], -EPSILON * EPSILON, 0],
  ["infinity × 0 + a quiet NaN", fmadd(RNE), [Infinity, 0, NaN], NaN, NV],
  ["the minimum of the zeros", fmin, [0, -0], -0, 0],
  ["the minimum of a NaN and a number", fmin, [NaN, 4], 4, 0],
])("%s", (_, word, operands, result, flags) => {
  const { float } = calculate(word, ...operands);
  expect([float.registers.doubles[0], float.flags]).toEqual([result, flags]);
});

// The specification's table of the domains of conversions.
test.each([
  [NaN, 0x7fff_ffff, 0xffff_ffff],
  [Infinity, 0x7fff_ffff, 0xffff_ffff],
  [-Infinity, 0x8000_0000, 0],
  [2 ** 32, 0x7fff_ffff, 0xffff_ffff],
  [-(2 ** 31) - 1, 0x8000_0000, 0],
])("%d converts to the signed %i and the unsigned %i, and is invalid", (value, ...expected) => {
  for (const unsigned of [0, 1]) {
    const { x, float } = calculate(opFloat(0x18, DOUBLE, RTZ)(a0, 1, unsigned), value);
    expect([x[a0] >>> 0, float.flags]).toEqual([expected[unsigned], NV]);
  }
});

test.each([
  [RNE, -2],
  [RTZ, -2],
  [RDN, -3],
  [RUP, -2],
  [RMM, -3],
])("with frm %i, -2.5 converts to %i", (mode, result) => {
  const { x, float } = calculate(
    [rv.csrrwi(zero, mode, CSR.frm), opFloat(0x18, DOUBLE, DYN)(a0, 1, 0)],
    -2.5,
  );
  expect([x[a0], float.flags]).toEqual([result, NX]);
});

test("a single that is not boxed is the canonical NaN, and results are boxed", () => {
  const { registers, flags } = calculate(opFloat(0, SINGLE, RNE)(0, 1, 1), 1).float;
  expect([registers.high(0), registers.low(0), flags]).toEqual([-1, 0x7fc0_0000, 0]);
});

test("flags accrue, and fcsr shows them under the rounding mode", () => {
  const code = [fdiv(RNE), fsqrt(RNE), rv.csrrwi(zero, RUP, CSR.frm), rv.csrr(a0, CSR.fcsr)];
  expect(calculate(code, 2, 0).x[a0]).toBe((RUP << 5) | DZ | NX);
});

test.each([
  ["a reserved rounding mode", [fadd(5)]],
  ["a reserved mode in frm", [rv.csrrwi(zero, 6, CSR.frm), fadd(DYN)]],
  ["half precision", [opFloat(0, 2, RNE)(0, 1, 2)]],
  ["arithmetic with the unit off", [rv.csrrw(zero, zero, CSR.mstatus), fadd(RNE)]],
  ["a load with the unit off", [rv.csrrw(zero, zero, CSR.mstatus), rv.fld(0, rv.sp, 0)]],
  ["fcsr with the unit off", [rv.csrrw(zero, zero, CSR.mstatus), rv.csrr(a0, CSR.fcsr)]],
])("%s is illegal", (_, code) => {
  expect(run(code).fault).toMatchObject({
    kind: "illegal-instruction",
    instruction: code[code.length - 1] >>> 0,
  });
});
