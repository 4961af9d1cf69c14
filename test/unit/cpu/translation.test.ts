import { afterEach, expect, test, vi } from "vitest";
import * as rv from "../../support/encode.ts";
import { CODE, DATA, executableOf, Rig, segmentOf } from "./rig.ts";

const { zero, t0 } = rv;
const countBy = (step: number) => [rv.addi(t0, t0, step), rv.jal(zero, -4)];
/** An addition and a jump. */
const LAP_CYCLES = 3;
const LAPS = 20_000;

function hotRig(): Rig {
  const rig = new Rig(countBy(1));
  rig.run(LAPS * LAP_CYCLES);
  return rig;
}

function gainOverTenLaps(rig: Rig): number {
  const before = rig.core.x[t0];
  return rig.run(rig.core.cycle + 10 * LAP_CYCLES).x[t0] - before;
}

afterEach(() => vi.unstubAllGlobals());

test("a hot loop is translated", () => {
  const { core } = hotRig();
  expect(core.translations.entryAt(CODE)).toBeDefined();
  expect([core.x[t0], core.counters().instructions]).toEqual([LAPS, 2 * LAPS]);
});

test("translated code follows a load, a write and a restore", () => {
  const rig = hotRig();
  const { memory } = rig.core;
  const saved = memory.snapshot();
  memory.load(executableOf(segmentOf(countBy(2))));
  expect(gainOverTenLaps(rig)).toBe(20);
  rig.run(3 * LAPS * LAP_CYCLES);
  memory.write(CODE, 4, rv.addi(t0, t0, 3));
  expect(gainOverTenLaps(rig)).toBe(30);
  rig.run(5 * LAPS * LAP_CYCLES);
  memory.restore(saved);
  expect(gainOverTenLaps(rig)).toBe(10);
});

test("where the host forbids making code, the interpreter carries on", () => {
  const refuse = vi.fn(function forbidden() {
    throw new EvalError("Code generation from strings disallowed");
  });
  vi.stubGlobal("Function", refuse);
  const { core } = hotRig();
  vi.unstubAllGlobals();
  expect(refuse).toHaveBeenCalledOnce();
  expect(core.x[t0]).toBe(LAPS);
});

test("a watch sees every pass through translated code, on its own tick", () => {
  const rig = hotRig();
  const { core } = rig;
  const hits: number[][] = [];
  core.watch(new Set([CODE + 4]), (pc) => hits.push([pc, core.cycle - LAPS * LAP_CYCLES, core.x[t0] - LAPS]));
  rig.run(core.cycle + 2 * LAP_CYCLES);
  expect(hits).toEqual([
    [CODE + 4, 1, 1],
    [CODE + 4, 4, 2],
  ]);
});

test("a store from translated code reaches the next snapshot", () => {
  const rig = new Rig([rv.li(10, DATA), rv.addi(t0, t0, 1), rv.sw(t0, 10, 0), rv.jal(zero, -8)]);
  const { memory } = rig.run(100_000);
  memory.snapshot();
  const stored = rig.run(100_100).peekWord(DATA);
  const saved = memory.snapshot();
  rig.run(100_200);
  memory.restore(saved);
  expect(memory.peekWord(DATA)).toBe(stored);
});
