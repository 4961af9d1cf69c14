import fc from "fast-check";
import { expect, test } from "vitest";
import { SLOW } from "../../support/effort.ts";
import { run } from "./rig.ts";
import { SAMPLES } from "./samples.ts";

test.each(SAMPLES)("%s", (_, result, source) => {
  expect(run(source)).toBe(result);
  expect(run(source, { stripVariables: true })).toBe(result);
});

/** JavaScript's operators on 32 bits, as the model for C's on `int` and `unsigned`. */
const MODELS: readonly (readonly [
  type: string,
  operator: string,
  model: (a: number, b: number) => number,
])[] = [
  ["unsigned", "+", (a, b) => a + b],
  ["unsigned", "-", (a, b) => a - b],
  ["unsigned", "*", Math.imul],
  ["int", "/", (a, b) => a / b],
  ["int", "%", (a, b) => a % b],
  ["unsigned", "/", (a, b) => (a >>> 0) / (b >>> 0)],
  ["unsigned", "%", (a, b) => (a >>> 0) % (b >>> 0)],
  ["int", "&", (a, b) => a & b],
  ["int", "^", (a, b) => a ^ b],
  ["int", "<=", (a, b) => Number(a <= b)],
  ["unsigned", ">", (a, b) => Number(a >>> 0 > b >>> 0)],
  ["int", "!=", (a, b) => Number(a !== b)],
];

test("an operator gives the same result whichever of its operands are constants", SLOW, () => {
  const operand = fc.oneof(
    fc.integer(),
    fc.integer({ min: -2050, max: 2050 }),
    fc.nat(31).map((shift) => 1 << shift),
  );
  const property = fc.property(
    fc.constantFrom(...MODELS),
    operand,
    operand.filter(Boolean),
    ([type, operator, model], a, b) => {
      const [left, right] = [`(${type})${a}`, `(${type})${b}`];
      const forms = [
        `a ${operator} b`,
        `a ${operator} ${right}`,
        `${left} ${operator} b`,
        `${left} ${operator} ${right}`,
      ];
      const agreeing = forms.map((form) => `((int)(${form}) == (int)${model(a, b) | 0})`).join(" + ");
      expect(run(`${type} a = ${left}, b = ${right}; int main(void) { return ${agreeing}; }`)).toBe(4);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("long long shifts by every count, constant or not", () => {
  const value = 0x8123_4567_89ab_cdefn;
  const checks = Array.from({ length: 64 }, (_, count) => {
    const shift = BigInt(count);
    const expected = [
      ["u <<", value << shift],
      ["u >>", value >> shift],
      ["s >>", BigInt.asIntN(64, value) >> shift],
    ] as const;
    const tests = expected.map(
      ([left, result]) =>
        `good += (${left} ${count}) == ${BigInt.asUintN(64, result)}u && (${left} n) == (${left} ${count});`,
    );
    return `n = ${count}; ${tests.join(" ")}`;
  });
  expect(
    run(
      `unsigned long long u = ${value}u; long long s = ${value}u; int main(void) { int n, good = 0; ${checks.join("\n")} return good; }`,
    ),
  ).toBe(192);
});
