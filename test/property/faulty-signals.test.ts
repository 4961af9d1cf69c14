/** However wrong a design is, every monitor shows something of it, and its trace is a trace. */
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import schema from "../../docs/trace.schema.json";
import { insidesOf, Machine } from "../../src/library/machine.ts";
import { formatTrace, readTrace } from "../../src/trace/read.ts";
import { followSignals } from "../../src/trace/signals.ts";
import { casesToTry } from "../support/effort.ts";
import { type Design, measured, programOf } from "../support/signals.ts";

/** A comparison with two limits, as a design has for each sync and each edge of its picture. */
const between = (most: number) =>
  fc.record({
    from: fc.nat(most),
    length: fc.nat(most),
    every: fc.constantFrom(1000, 1000, 1000, 7, 2),
    isLow: fc.boolean(),
  });
type Between = ReturnType<typeof between> extends fc.Arbitrary<infer Value> ? Value : never;
const holds = ({ from, length, every, isLow }: Between, count: number) =>
  (count % every >= from % every && count % every < (from % every) + length) !== isLow;

const designs = fc.record({
  ...{ hsync: between(80), vsync: between(60), across: between(80), down: between(60) },
  lineDots: fc.integer({ min: 1, max: 120 }),
  wobble: fc.constantFrom(0, 0, 1, 30),
  frameLines: fc.integer({ min: 1, max: 80 }),
  frames: fc.constantFrom(0, 0.3, 1, 2.2, 4),
  dotNs: fc.constantFrom(0.5, 2, 3472, 3472, 1e7),
  hasBlank: fc.boolean(),
  loops: fc.boolean(),
  machine: fc.constantFrom("raster", "tv", "lcd", "plasma"),
});

test("any signal plays to its end", () => {
  const isValid = new Ajv2020().compile(schema);
  const check = fc.property(designs, ({ loops, machine: name, ...made }) => {
    const design: Design = {
      ...made,
      hsync: (x) => holds(made.hsync, x),
      vsync: (y) => holds(made.vsync, y),
      isShown: (x, y) => holds(made.across, x) && holds(made.down, y),
      lineDots: (y) => made.lineDots + (y % 3) * made.wobble,
    };
    const machine = new Machine(programOf({ ...measured(design), loops }), { machine: name });
    const finish = followSignals(
      insidesOf(machine).hardware,
      ["video", "deflect_y"],
      (timeNs, _signal, value) => {
        if (!Number.isFinite(timeNs + value)) throw new Error(`The probe gives ${value} at ${timeNs}.`);
      },
    );
    expect(machine.run({ frames: 6, timeNs: 10e9 }).reason).toMatch(loops ? /^frames$/ : /^(frames|done)$/);
    finish();

    expect(machine.trace.frames.filter((record) => !isValid(record))).toEqual([]);
    expect([...readTrace(formatTrace(machine.trace).split("\n"), "trace").frames]).toEqual(
      machine.trace.frames,
    );
    expect(machine.frameBuffer().data.length).toBeGreaterThan(0);
    expect(machine.light().at(0.5, 0.5).every(Number.isFinite)).toBe(true);
  });
  fc.assert(check, { seed: 12, numRuns: casesToTry(10), endOnFailure: true });
});
