import { expect, test } from "vitest";
import { loadProgram, Machine } from "../../src/index.ts";
import { singleFile } from "../../src/program/bundle.ts";
import { parseClock } from "../../src/setup/clock.ts";
import { fromFragment, toFragment } from "../../web/storage/link.ts";
import { setupFor } from "../../web/worker/setup.ts";

const DOT = loadProgram("dot.df", "point 1 1");

test.each([1, 100])(
  "at %d MHz a loop runs that many cycles a microsecond, and delay keeps time",
  (clockMHz) => {
    const source =
      '#include <dos.h>\n#include <stdio.h>\nint main(void) { delay(20); puts("up"); for (;;); }';
    const machine = new Machine(loadProgram("a.c", source), { clockMHz });
    machine.run({ timeNs: 19e6 });
    expect(machine.output).toBe("");
    machine.run({ timeNs: 21e6 });
    expect(machine.output).toBe("up\n");
    expect(machine.registers().cpu.cycle).toBeCloseTo(40_000 * clockMHz, -2);
  },
);

test("a value set by its key stands, and a machine with one processor gains no other", () => {
  const profileOf = (options: object) =>
    new Machine(DOT, { clockMHz: 8, ...options }).trace.header.machine.profile;
  expect(profileOf({ set: { "cpu.clockKHz": 2000 } })).toMatchObject({
    cpu: { clockKHz: 2000 },
    displayProcessor: { clockKHz: 8000 },
  });
  expect(profileOf({ machine: "raster-shared" })).not.toHaveProperty("displayProcessor");
});

test("a link carries it", () => {
  const settings = fromFragment(
    toFragment({ program: singleFile("a.df", ""), machine: "vector", clockMHz: 33 }),
  );
  expect(setupFor(settings, DOT).profile.displayProcessor?.clockKHz).toBe(33_000);
});

test("it is read with or without a unit, and refused outside its range", () => {
  expect(["100", " 4.77 MHz", "500kHz", "1GHz"].map((text) => parseClock(text, "--clock"))).toEqual([
    100, 4.77, 0.5, 1000,
  ]);
  expect(() => parseClock("fast", "--clock")).toThrow("'fast' is not a clock");
  for (const clockMHz of [0, -1, 1001, Number.NaN])
    expect(() => new Machine(DOT, { clockMHz })).toThrow("from 0.001 to 1000 MHz");
});
