/** The fast path against one-tick stepping, on random programs with random slices, waits and interrupts. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { type CycleCosts, DEFAULT_CYCLE_COSTS } from "../../src/cpu/index.ts";
import { casesToTry, SLOW } from "../support/effort.ts";
import * as rv from "../support/encode.ts";
import { CODE, DATA, DEVICE, LAYOUT, NO_DEVICE, Rig } from "../unit/cpu/rig.ts";

const { CSR, zero, ra, sp, t0 } = rv;

/** Registers 20 and up hold these, and the random code only reads them. */
const POINTERS = [DATA, DATA + 1, DEVICE, NO_DEVICE - 4, CODE + 0x100, CODE, LAYOUT.size - 4, 0x4000_0000];
const HANDLER_SCRATCH = 31;
const LINES = [0, 0, 0, 0, 1 << 3, 1 << 7, 1 << 16, (1 << 31) | (1 << 11)];

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const target = fc.constantFrom(zero, ra, 10, 11, 12, 13);
const source = fc.constantFrom(zero, ra, sp, 10, 11, 12, 13);
const pointer = fc.oneof(between(20, 22), between(20, 19 + POINTERS.length));
const offset = between(-8, 8);
const distance = fc.oneof(
  { weight: 20, arbitrary: between(-3, 8).map((n) => 4 * (n || 2)) },
  fc.constantFrom(6, -4096),
);

function form<T extends unknown[]>(
  weight: number,
  parts: { [K in keyof T]: fc.Arbitrary<T[K]> },
  encode: (...values: T) => number,
) {
  return { weight, arbitrary: fc.tuple<T>(...parts).map((values) => encode(...values)) };
}

const instruction = fc.oneof(
  form(
    12,
    [between(0, 7), target, source, fc.oneof(between(0, 31), between(0x400, 0x41f), between(-2048, 2047))],
    (f, d, s, n) => rv.typeI(0x13, f)(d, s, n),
  ),
  form(12, [between(0, 7), fc.constantFrom(0, 0, 1, 0x20), target, source, source], (f, g, d, s, t) =>
    rv.typeR(0x33, f, g)(d, s, t),
  ),
  form(3, [fc.constantFrom(rv.lui, rv.auipc), target, between(0, 0xfffff)], (f, d, n) => f(d, n)),
  form(6, [between(0, 7), source, source, distance], (f, s, t, n) => rv.typeB(f)(s, t, n)),
  form(2, [target, distance], rv.jal),
  form(1, [target, fc.oneof(pointer, fc.constantFrom(ra, 24)), offset], rv.jalr),
  form(8, [between(0, 5), target, pointer, offset], (f, d, s, n) => rv.typeI(0x03, f)(d, s, n)),
  form(8, [between(0, 2), source, pointer, offset], (f, t, s, n) => rv.typeS(0x23, f)(t, s, n)),
  form(5, [fc.constantFrom(rv.flw, rv.fld, rv.fsw, rv.fsd), target, pointer, offset], (f, r, s, n) =>
    f(r, s, n),
  ),
  form(
    4,
    [
      fc.constantFrom(0, 1, 2, 3, 4, 0x14, 0x18, 0x1a, 0x1c, 0x1e),
      between(0, 1),
      fc.constantFrom(0, 1, 7),
      target,
      source,
      target,
    ],
    (f, format, mode, d, s, t) => rv.opFloat(f, format, mode)(d, s, t),
  ),
  form(1, [fc.constantFrom(-2048, -16, 16)], (n) => rv.addi(sp, sp, n)),
  form(2, [target, fc.constantFrom(CSR.cycle, CSR.cycleh, CSR.instret, CSR.mip, CSR.fcsr)], rv.csrr),
  form(
    1,
    [fc.constantFrom(rv.csrrs, rv.csrrc), source, fc.constantFrom(CSR.mstatus, CSR.mie, CSR.mcycle)],
    (f, s, csr) => f(zero, s, csr),
  ),
  { weight: 2, arbitrary: fc.constantFrom(rv.wfi, rv.ecall, rv.ebreak, rv.nop, rv.sub(sp, sp, t0)) },
  { weight: 1, arbitrary: fc.noBias(fc.integer()) },
);

const costs: fc.Arbitrary<CycleCosts> = fc
  .array(between(1, 9), { minLength: 15, maxLength: 15 })
  .map((values) => ({
    ...DEFAULT_CYCLE_COSTS,
    ...Object.fromEntries(Object.keys(DEFAULT_CYCLE_COSTS).map((name, i) => [name, values[i]])),
  }));

const scenario = fc.record({
  body: fc.array(instruction, { minLength: 10, maxLength: 60, size: "max" }),
  costs,
  writable: between(0, 3).map((n) => n === 0),
  hasHandler: between(0, 9).map((n) => n > 0),
  startCycle: fc.constantFrom(0, 2 ** 32 - 300, 2 ** 45),
  busSeed: between(1, 2 ** 30),
  hotVisits: fc.constantFrom(1, 2, 3, 8, 10_000),
  postedWait: fc.option(between(0, 5), { freq: 2 }),
  slices: fc.array(fc.tuple(fc.oneof(between(1, 5), between(1, 400)), fc.constantFrom(...LINES)), {
    minLength: 20,
    maxLength: 30,
  }),
});
type Scenario = typeof scenario extends fc.Arbitrary<infer T> ? T : never;

/** The handler skips the interrupted instruction, and the body is a loop. */
function build({
  body,
  costs,
  writable,
  hasHandler,
  startCycle,
  busSeed,
  hotVisits,
  postedWait,
}: Scenario): Rig {
  const h = HANDLER_SCRATCH;
  const handler = [rv.csrr(h, CSR.mepc), rv.addi(h, h, 4), rv.csrrw(zero, h, CSR.mepc), rv.mret];
  const setUp = [
    POINTERS.flatMap((address, i) => rv.li(20 + i, address)),
    [10, 11, 12, 13].flatMap((register) => rv.li(register, Math.imul(busSeed, 0x9e37_79b1 + register))),
    rv.li(t0, 0x800),
    rv.csrWrite(CSR.mtvec, hasHandler ? CODE + 4 : 0),
    rv.csrWrite(CSR.mie, -1),
    rv.csrrsi(zero, hasHandler ? 8 : 0, CSR.mstatus),
  ];
  const loop = [...body, rv.jal(zero, -4 * body.length)];
  const code = [
    rv.jal(zero, 4 + 4 * handler.length),
    handler,
    ...setUp,
    loop,
    Array(8).fill(rv.jal(zero, -32)),
  ];
  const rig = new Rig(code, { costs, writable });
  const { core } = rig;
  core.cycle = startCycle;
  core.translations.hotVisits = hotVisits;
  if (postedWait !== null) rig.postWrites(postedWait);

  let state = busSeed;
  const random = (limit: number) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  rig.onSynchronize = () => {
    core.interruptLines = LINES[random(LINES.length)] * random(2);
  };
  rig.onEnvironmentCall = () => random(4) > 0;
  rig.onAccess = () => {
    // What the bus sees of the core feeds back into the program.
    rig.readValue = (random(128) + core.counters().instructions + core.counters().stallCycles) & 0xff;
    if (random(2) === 0) core.stall(random(12));
    if (random(8) === 0) core.interruptLines = LINES[random(LINES.length)];
    if (random(8) === 0) core.endBatch();
    if (random(1000) === 0) core.halt();
  };
  return rig;
}

const sameMemory = (a: Rig, b: Rig) => Buffer.compare(a.core.memory.bytes, b.core.memory.bytes) === 0;

test("runUntil in any slices is tick repeated", () => {
  let instructions = 0;
  fc.assert(
    fc.property(scenario, (given) => {
      const [slow, fast] = [build(given), build(given)];
      for (const [length, lines] of given.slices) {
        const end = fast.core.cycle + length;
        slow.core.interruptLines = fast.core.interruptLines = lines;
        while (fast.core.cycle < end) fast.core.runUntil(end);
        while (slow.core.cycle < end) slow.core.tick();
        expect(fast.core.snapshot()).toEqual(slow.core.snapshot());
      }
      expect([fast.accesses, fast.postedWrites]).toEqual([slow.accesses, slow.postedWrites]);
      expect(sameMemory(fast, slow)).toBe(true);
      instructions += fast.core.counters().instructions;
    }),
    { seed: 1990, numRuns: casesToTry(200) },
  );
  // Programs that all died early would prove nothing.
  expect(instructions).toBeGreaterThan(200 * casesToTry(200));
});

test("a core restored from a snapshot carries on as the original does", () => {
  fc.assert(
    fc.property(scenario, between(1, 1500), (given, pause) => {
      const [original, copy] = [build(given), build(given)];
      for (const rig of [original, copy]) {
        rig.onAccess = () => rig.core.stall(3);
        rig.onSynchronize = rig.onEnvironmentCall = undefined;
      }
      original.run(given.startCycle + pause);
      copy.core.memory.bytes.set(original.core.memory.bytes);
      copy.core.restore(structuredClone(original.core.snapshot()));
      const end = original.core.cycle + 1000;
      expect(copy.run(end).snapshot()).toEqual(original.run(end).snapshot());
      expect(sameMemory(copy, original)).toBe(true);
    }),
    { seed: 1991, numRuns: casesToTry(25) },
  );
});

test("the two agree on every access and jump at every edge of memory", SLOW, () => {
  const { lb, lbu, lh, lhu, lw, sb, sh, sw, flw, fld, fsw, fsd, jalr } = rv;
  const endOfCode = CODE + 16;
  const addresses = [CODE, endOfCode, LAYOUT.size, DEVICE, NO_DEVICE, 0x4000_0000].flatMap((edge) =>
    Array.from({ length: 10 }, (_, below) => edge - below),
  );
  for (const encode of [lb, lbu, lh, lhu, lw, sb, sh, sw, flw, fld, fsw, fsd, jalr]) {
    for (const address of addresses) {
      for (const firstStep of [rv.nop, rv.csrrw(zero, zero, CSR.mstatus)]) {
        const [slow, fast] = [0, 1].map(() => new Rig([firstStep, rv.li(t0, address), encode(t0, t0, 0)]));
        // Code is translated only once it has run.
        for (const hotVisits of [100, 1]) {
          const end = fast.core.cycle + 12;
          fast.core.translations.hotVisits = hotVisits;
          for (const { core } of [slow, fast]) core.reset(CODE);
          while (fast.core.cycle < end) fast.core.runUntil(end);
          while (slow.core.cycle < end) slow.core.tick();
          expect([fast.core.snapshot(), fast.accesses]).toEqual([slow.core.snapshot(), slow.accesses]);
          expect(sameMemory(fast, slow)).toBe(true);
        }
      }
    }
  }
});
