import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, loadProgram, Machine, timingOf } from "../../src/index.ts";
import { CLASSROOM, logOf, PINS, simulate, vcdOf, WRITERS } from "../support/dumps.ts";
import { casesToTry } from "../support/effort.ts";

const SIMULATION = simulate(CLASSROOM);
const VCD = vcdOf(SIMULATION, [...PINS, ["tb.video_on", 1, "on"]]);
const SAMPLES = [VCD, vcdOf(SIMULATION, PINS, WRITERS.sigrok), logOf(SIMULATION, 40), gzipSync(VCD)].map(
  (one) => Buffer.from(one),
);
const SPLINTERS = [
  "",
  "\n",
  " ",
  "#",
  "b",
  "x",
  "0",
  "1",
  "9999999999",
  "$end",
  "$comment ",
  "$dumpoff",
  "[",
  "\0",
  "\xff",
];

/** Half of them fall in the declarations, which are a small part of a file. */
const mutation = fc.record({
  at: fc.oneof(fc.nat(400), fc.nat(1e6)),
  removes: fc.constantFrom(0, 1, 1, 2, 9, 300, 1e6),
  adds: fc.constantFrom(...SPLINTERS),
});

test("a damaged dump is read in part or refused with its place, and what is read can be judged and shown", () => {
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(
    fc.constantFrom(...SAMPLES),
    fc.array(mutation, { minLength: 1, maxLength: 3 }),
    (sample, mutations) => {
      const bytes = mutations.reduce((text, { at, removes, adds }) => {
        const from = at % (text.length + 1);
        return Buffer.concat([
          text.subarray(0, from),
          Buffer.from(adds, "latin1"),
          text.subarray(from + removes),
        ]);
      }, sample);
      try {
        const program = loadProgram("a.vcd", bytes);
        expect(JSON.stringify(timingOf(program))).not.toMatch(/NaN|Infinity|undefined/);
        const machine = new Machine(program);
        machine.run({ frames: 2 });
        expect(machine.frameBuffer().width).toBeGreaterThan(0);
        outcomes.read++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        expect(error.place).toBeDefined();
        outcomes.refused++;
      }
    },
  );
  fc.assert(property, { seed: 12, numRuns: casesToTry(70) });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(10);
});
