import fc from "fast-check";
import { expect, test } from "vitest";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { DEPTHS } from "../../devices/profiles/schema.ts";
import type { Machine, RunLimit } from "../../src/machine/machine.ts";
import { findTimingFault, type Timing } from "../../src/video/timing.ts";
import { boot, cProgram } from "../support/machines.ts";

const between = (min: number, max: number) => fc.integer({ min, max });

/** Tiny and fast, so that a run of a few milliseconds holds several frames. */
const timings: fc.Arbitrary<Timing> = fc
  .record({
    clock: between(200, 700),
    across: fc.tuple(between(4, 24), between(0, 3), between(1, 4), between(0, 4)),
    down: fc.tuple(between(4, 16), between(0, 3), between(1, 3), between(1, 4)),
    interlaced: fc.boolean(),
    scanRepeat: between(1, 2),
  })
  .map(({ clock, across: [h, hFront, hSync, hBack], down: [v, vFront, vSync, vBack], ...flags }) => {
    const hTotal = h + hFront + hSync + hBack;
    const vTotal = v + vFront + vSync + vBack;
    return {
      ...{ hActive: h, hSyncStart: h + hFront, hSyncEnd: hTotal - hBack, hTotal },
      ...{ vActive: v, vSyncStart: v + vFront, vSyncEnd: vTotal - vBack, vTotal },
      ...{ hSyncPositive: false, vSyncPositive: true, ...flags },
      pixelClockKHz: Math.ceil((clock * hTotal * vTotal * flags.scanRepeat) / 1000),
    };
  })
  .filter((timing) => !findTimingFault(timing));

/** In a template, each `#` becomes a small random number. */
function fromTemplates(templates: string[]): fc.Arbitrary<string> {
  return fc
    .tuple(fc.constantFrom(...templates), fc.array(between(0, 24), { minLength: 6, maxLength: 6 }))
    .map(([template, numbers]) => numbers.reduce((text, number) => text.replace("#", `${number}`), template));
}

const statements = fromTemplates([
  "setcolor(#); line(#, #, #, #);",
  "circle(#, #, #);",
  "putpixel(#, #, #); sum += getpixel(#, #);",
  "DISPLAY(DF_FILLPOLYGON, #, #, #, #, #, #);",
  "DISPLAY(DF_WAIT, # & 1);",
  "DISPLAY(DF_PALETTE, #, sum);",
  "DISPLAY(DF_SHOWPAGE, # & 1);",
  "cleardevice();",
  "PIXEL(#, #) = sum; sum += PIXEL(#, #);",
  "for (int i = 0; i < 40; i++) sum = sum * 3 + PIXEL(#, #) + DISPLAY_START;",
  "SPAN_X = #; SPAN_Y = #; SPAN_VALUE = #; SPAN_LENGTH = #;",
  "PORT_RASTER_OP = # % 5;",
  "VIDEO_PALETTE(# & 15) = sum * 2654435761u;",
  "VIDEO_START = #;",
  "VIDEO_X = #;",
  "VIDEO_Y = #;",
  "VIDEO_H_TOTAL += # % 3; VIDEO_CLOCK_KHZ += # % 5 - 2;",
  "VIDEO_FLAGS ^= FLAG_INTERLACED;",
  "FRAME_DEPTH = 1 << # % 4; FRAME_WIDTH = # + 1;",
  "VIDEO_LINE_COMPARE = #; on_interrupt(IRQ_LINE, on_line);",
  "TIMER_ALARM_HIGH = 0; TIMER_ALARM_LOW = TIMER_LOW + 9 * #; on_interrupt(IRQ_TIMER, on_alarm);",
  "VIDEO_PENDING = 1 << IRQ_RETRACE; wait_for_interrupt(IRQ_RETRACE);",
  "sum = sum * 31 + VIDEO_X + 64 * VIDEO_Y + VIDEO_STATUS + TIMER_LOW + DISPLAY_BUSY;",
  "{ unsigned limit = DISPLAY_LIMIT; DISPLAY_LIMIT = DISPLAY_START; DISPLAY_LIMIT = limit; }",
  "if (kbhit()) sum += getch();",
  "for (int i = 0; i < 20 * #; i++) sum += i / 3.0;",
  "if (++visits > 40 + #) *(int *)0 = 0;",
]);

const HANDLERS = `
  volatile unsigned sum; int visits;
  void on_line(void) { VIDEO_PENDING = 1 << IRQ_LINE; VIDEO_PALETTE(0) = sum += VIDEO_X; }
  void on_alarm(void) { TIMER_ALARM_LOW = TIMER_LOW + 333; PIXEL(1, 1) = sum += VIDEO_Y; }`;

const instructions = fromTemplates([
  "line # # # #",
  "color #",
  "ellipse # # # #",
  "fillpolygon # # # # # #",
  "floodfill # # 8",
  'text # # "Hi"',
  "rasterop xor",
  "algorithm line dda",
  "palette # yellow",
  "drawpage 1\nshowpage 1",
  "clear",
  "wait",
  "wait retrace",
]);

const programs = fc.oneof(
  {
    weight: 3,
    arbitrary: fc
      .array(statements, { minLength: 3, maxLength: 14 })
      .map((body) => cProgram(`for (;;) {${body.join("\n")}}`, HANDLERS)),
  },
  {
    weight: 1,
    arbitrary: fc
      .array(instructions, { minLength: 1, maxLength: 10 })
      .map((body) => `top:\n${body.join("\n")}\njump top`),
  },
);

const profiles = fc
  .tuple(fc.constantFrom(...PROFILES), between(2000, 30_000), between(2000, 30_000), fc.boolean())
  .map(([profile, cpuKHz, displayKHz, inStep]) => ({
    ...profile,
    cpu: { clockKHz: cpuKHz },
    displayProcessor: { ...profile.displayProcessor, clockKHz: inStep ? cpuKHz : displayKHz },
  }));

const slices: fc.Arbitrary<RunLimit> = fc.oneof(
  fc.record({ timeNs: between(1, 300) }),
  fc.record({ timeNs: between(1, 900_000) }),
  fc.record({ dots: between(1, 90) }),
  fc.record({ lines: between(1, 9) }),
  fc.constant({ fields: 1 }),
);

function stateOf({ board, timeNs, fault }: Machine) {
  const { cpu, displayProcessor, video, frameBuffer, displayControl } = board;
  const cores = [cpu, displayProcessor].map(({ core }) => ({
    ...core.snapshot(),
    interruptLines: "sampled afresh before each use",
    data: Buffer.from(
      core.memory.bytes.subarray(core.memory.writableStart, core.memory.writableStart + 0x6000),
    ).toString("hex"),
    stack: Buffer.from(core.memory.bytes.subarray(-0x800)).toString("hex"),
  }));
  const pixels = Buffer.from(frameBuffer.bytes.subarray(0, 0x2000)).toString("hex");
  return {
    timeNs,
    fault,
    cores,
    pixels,
    counters: video.counters,
    events: video.events,
    palette: video.palette,
    displayControl,
  };
}

test("the fast path, sliced at random, gives the state, trace and light of one-tick stepping", () => {
  const RUN_NS = 9e6;
  let frames = 0;
  let writes = 0;
  fc.assert(
    fc.property(
      programs,
      profiles,
      timings,
      fc.constantFrom(...DEPTHS),
      fc.array(slices, { minLength: 1, maxLength: 12 }),
      (source, profile, timing, depth, limits) => {
        const [plain, fast] = [true, false].map((oneTick) => {
          const booted = boot(
            source,
            { machine: profile, mode: { name: "random", timing }, depth },
            { oneTick },
          );
          const { machine } = booted;
          const tube = machine.connectTube();
          for (const endNs of [RUN_NS / 2, RUN_NS]) {
            for (let i = 0; machine.timeNs < endNs; i++) {
              const limit = oneTick || i > 200 ? {} : limits[i % limits.length];
              const timeNs = Math.min(limit.timeNs ?? RUN_NS, endNs - machine.timeNs);
              if (machine.run({ ...limit, timeNs }).reason === "fault") break;
            }
            machine.type("k");
          }
          return { ...booted, light: tube.closeShutter(machine.timeNs).layers[0].light };
        });

        expect(fast.records).toEqual(plain.records);
        expect(JSON.stringify(fast.writes)).toBe(JSON.stringify(plain.writes));
        expect(stateOf(fast.machine)).toEqual(stateOf(plain.machine));
        expect(
          Math.max(...fast.light.map((light, cell) => Math.abs(light - plain.light[cell]))),
        ).toBeLessThan(1e-4);
        frames += plain.records.length;
        writes += plain.writes.length;
      },
    ),
    { seed: 1977, numRuns: 80 },
  );
  expect(frames).toBeGreaterThan(150);
  expect(writes).toBeGreaterThan(10_000);
});
