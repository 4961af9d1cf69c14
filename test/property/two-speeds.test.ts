import fc from "fast-check";
import { expect, test } from "vitest";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { DEPTHS, type Profile } from "../../devices/profiles/schema.ts";
import { RasterDisplay } from "../../src/displays/raster/raster-display.ts";
import { VectorDisplay } from "../../src/displays/vector/vector-display.ts";
import type { Hardware } from "../../src/machine/hardware.ts";
import type { RunLimit } from "../../src/scheduling/run-limit.ts";
import { findTimingFault, type Timing } from "../../src/video/timing.ts";
import { casesToTry, SLOW } from "../support/effort.ts";
import { boot, cProgram, total } from "../support/machines.ts";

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

const ANYWHERE = [
  "setcolor(#); line(#, #, #, #);",
  "circle(#, #, #);",
  "putpixel(#, #, #); sum += getpixel(#, #);",
  "DISPLAY(DF_FILLPOLYGON, #, #, #, #, #, #);",
  "DISPLAY(DF_WAIT, # & 1);",
  "DISPLAY(DF_PALETTE, #, sum);",
  "DISPLAY(DF_SHOWPAGE, # & 1);",
  "cleardevice();",
  "VIDEO_PALETTE(# & 15) = sum * 2654435761u;",
  "FRAME_WIDTH = # + 1;",
  "TIMER_ALARM_HIGH = 0; TIMER_ALARM_LOW = TIMER_LOW + 9 * #; on_interrupt(IRQ_TIMER, on_alarm);",
  "VIDEO_PENDING = 1 << IRQ_RETRACE; wait_for_interrupt(IRQ_RETRACE);",
  "sum = sum * 31 + TIMER_LOW + DISPLAY_BUSY + DISPLAY_START + VIDEO_PENDING + POINTER_EVENT;",
  "{ unsigned limit = DISPLAY_LIMIT; DISPLAY_LIMIT = DISPLAY_START; DISPLAY_LIMIT = limit; }",
  "if (kbhit()) sum += getch();",
  "for (int i = 0; i < 20 * #; i++) sum += i / 3.0;",
  "if (++visits > 40 + #) *(int *)0 = 0;",
];

const ON_RASTER = [
  "PIXEL(#, #) = sum; sum += PIXEL(#, #);",
  "for (int i = 0; i < 40; i++) sum = sum * 3 + PIXEL(#, #) + DISPLAY_START;",
  "SPAN_X = #; SPAN_Y = #; SPAN_VALUE = #; SPAN_LENGTH = #;",
  "PORT_RASTER_OP = # % 5;",
  "VIDEO_START = #;",
  "VIDEO_START = -#;",
  "VIDEO_X = #;",
  "VIDEO_Y = #;",
  "VIDEO_H_TOTAL += # % 3; VIDEO_CLOCK_KHZ += # % 5 - 2;",
  "VIDEO_FLAGS ^= FLAG_INTERLACED;",
  "FRAME_DEPTH = 1 << # % 4;",
  "VIDEO_LINE_COMPARE = #; on_interrupt(IRQ_LINE, on_line);",
  "sum = sum * 31 + VIDEO_X + 64 * VIDEO_Y + VIDEO_STATUS;",
  "if (!(SYSTEM_FEATURES & HAS_DISPLAY_PROCESSOR)) SHARED_FRAME_BUFFER[# * #] += 9;",
];

const ON_VECTORS = [
  "on_interrupt(IRQ_PEN, on_pen); line(0, 0, 9, 9);",
  "sum += PEN_HIT + PEN_X;",
  "display_finish();",
];

const HANDLERS = `
  volatile unsigned sum; int visits;
  void on_line(void) { VIDEO_PENDING = 1 << IRQ_LINE; VIDEO_PALETTE(0) = sum += VIDEO_X; }
  void on_alarm(void) { TIMER_ALARM_LOW = TIMER_LOW + 333; sum += DISPLAY_START; }
  void on_pen(void) { sum += PEN_ADDRESS + TIMER_LOW; PEN_HIT = 0; }`;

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

function programsFor({ frameBuffer }: Profile): fc.Arbitrary<string | Uint8Array> {
  const statements = fromTemplates([...ANYWHERE, ...(frameBuffer ? ON_RASTER : ON_VECTORS)]);
  const inC = fc
    .array(statements, { minLength: 3, maxLength: 14 })
    .map((body) => cProgram(`for (;;) {${body.join("\n")}}`, HANDLERS));
  const displayFiles = fc
    .tuple(fc.array(instructions, { minLength: 1, maxLength: 10 }), fc.constantFrom("jump top", "end"))
    .map(([body, ending]) => ["top:", ...body, ending].join("\n"));
  const streams = fc
    .uint8Array({ minLength: 20, maxLength: 200, max: 127 })
    .map((bytes) => Uint8Array.of(0x1d, ...bytes));
  return fc.oneof(
    { weight: 4, arbitrary: inC },
    { weight: 2, arbitrary: displayFiles },
    { weight: 1, arbitrary: streams },
  );
}

function withRandomClocks(profile: Profile): fc.Arbitrary<Profile> {
  const { displayProcessor, frameBuffer, tube } = profile;
  const clocks = frameBuffer ? between(2000, 30_000) : between(1000, 6000);
  return fc
    .tuple(clocks, clocks, fc.boolean(), fc.constantFrom(...DEPTHS))
    .map(([cpuKHz, displayKHz, inStep, depth]) => ({
      ...profile,
      cpu: { clockKHz: cpuKHz },
      serial: { baud: 200_000 },
      displayProcessor: displayProcessor && { ...displayProcessor, clockKHz: inStep ? cpuKHz : displayKHz },
      frameBuffer: frameBuffer && { ...frameBuffer, depth },
      tube: tube?.storage ? { ...tube, storage: { ...tube.storage, flashMs: 1, eraseMs: 2 } } : tube,
    }));
}

function slicesFor({ frameBuffer }: Profile): fc.Arbitrary<RunLimit[]> {
  const counted: fc.Arbitrary<RunLimit>[] = frameBuffer
    ? [fc.record({ dots: between(1, 90) }), fc.record({ lines: between(1, 9) })]
    : [fc.record({ strokes: between(1, 4) })];
  const timed = [fc.record({ timeNs: between(1, 300) }), fc.record({ timeNs: between(1, 900_000) })];
  return fc.array(fc.oneof(...timed, ...counted, fc.constant({ fields: 1 })), {
    minLength: 1,
    maxLength: 12,
  });
}

function stateOf({ board, timeNs, fault }: Hardware) {
  const raster = board.display instanceof RasterDisplay ? board.display : undefined;
  const vector = board.display instanceof VectorDisplay ? board.display : undefined;
  const hex = (bytes: Uint8Array, from: number, to?: number) =>
    Buffer.from(bytes.subarray(from, to)).toString("hex");
  const cores = [board.cpu, board.displayProcessor].map((processor) => {
    if (!processor) return undefined;
    const { bytes, writableStart } = processor.core.memory;
    const memory = [hex(bytes, writableStart, writableStart + 0x6000), hex(bytes, -0x800)];
    return { ...processor.core.snapshot(), interruptLines: "sampled afresh before each use", memory };
  });
  const display = raster
    ? [
        hex(raster.frameBuffer.bytes, 0, 0x2000),
        raster.video.counters,
        raster.video.events,
        raster.video.palette,
      ]
    : [vector?.events, vector?.pen, vector?.generator.tally, vector?.generator.busyUntilNs];
  return { timeNs, fault, cores, display, displayControl: board.displayControl };
}

/** Runs for `runNs`, in slices that end at each of `limits` in turn, with some input on the way. */
function runSliced(machine: Hardware, runNs: number, limits: readonly RunLimit[]): void {
  const { cpu, displayProcessor } = machine.board;
  // So that even so short a run is partly translated.
  for (const processor of [cpu, displayProcessor]) if (processor) processor.core.translations.hotVisits = 40;
  for (const endNs of [runNs / 3, runNs]) {
    for (let i = 0; machine.timeNs < endNs; i++) {
      const limit = machine.oneTick || i > 200 ? {} : limits[i % limits.length];
      const timeNs = Math.min(limit.timeNs ?? runNs, endNs - machine.timeNs);
      if (machine.run({ ...limit, timeNs }).reason === "fault") break;
    }
    machine.schedule({ timeNs: machine.timeNs, type: "k" });
    machine.schedule({ timeNs: machine.timeNs, point: { x: 2, y: 2, buttons: 1 } });
  }
}

/** One of each kind of display. */
const QUICK_MACHINES = ["shadow-mask", "vector"];

for (const standard of PROFILES)
  test(
    `on ${standard.name} the fast path, sliced at random, gives the state, trace and light of one-tick stepping`,
    QUICK_MACHINES.includes(standard.name) ? {} : SLOW,
    () => {
      const runNs = standard.frameBuffer ? 9e6 : 54e6;
      const seen = { frames: 0, marks: 0 };
      const cases = fc.tuple(programsFor(standard), withRandomClocks(standard), timings, slicesFor(standard));
      fc.assert(
        fc.property(cases, ([source, profile, timing, limits]) => {
          const choices = { machine: profile, mode: { name: "random", timing } };
          const [plain, fast] = [true, false].map((oneTick) => {
            const booted = boot(source, choices, { oneTick, events: true });
            const { machine } = booted;
            const screen = machine.connectScreen();
            runSliced(machine, runNs, limits);
            const { layers, fullWhite } = screen.closeShutter(machine.timeNs);
            return { ...booted, light: layers[0].light.map((light) => light / fullWhite) };
          });

          expect(fast.records).toEqual(plain.records);
          expect(JSON.stringify([fast.writes, fast.strokes])).toBe(
            JSON.stringify([plain.writes, plain.strokes]),
          );
          expect(stateOf(fast.machine)).toEqual(stateOf(plain.machine));
          expect(
            total(fast.light.map((light, cell) => Math.abs(light - plain.light[cell]))),
          ).toBeLessThanOrEqual(0.002 * total(plain.light));

          // With no screen and nobody watching, pixels are posted and their colours are not looked up.
          const unseen = boot(source, choices, { events: true, onPixel: undefined });
          runSliced(unseen.machine, runNs, limits);
          expect(unseen.records).toEqual(plain.records);
          expect(stateOf(unseen.machine)).toEqual(stateOf(plain.machine));

          seen.frames += plain.records.length;
          seen.marks += plain.writes.length + plain.strokes.length;
        }),
        {
          seed: 1977 + standard.description.length,
          // Fewer than sixteen would draw too little to prove much.
          numRuns: Math.max(16, casesToTry(5)),
          endOnFailure: true,
        },
      );
      expect(seen.frames).toBeGreaterThan(20);
      expect(seen.marks).toBeGreaterThan(50);
    },
  );

test.each([25_000, 17_321])(
  "a CPU at %i kHz that races for the pixels being drawn sees each on its tick",
  (clockKHz) => {
    const source = cProgram(
      `for (;;) {
       setcolor(sum % 15 + 1);
       line(0, 1, 300, 1);
       for (int x = 0; DISPLAY_BUSY; ) {
         for (; x < 300 && PIXEL(x, 1); x++) PIXEL(x, 1) = 0;
         VIDEO_PALETTE(x & 15) = sum = sum * 31 + x;
       }
     }`,
      "unsigned sum;",
    );
    const [plain, fast] = [true, false].map((oneTick) => {
      const booted = boot(source, { set: { "cpu.clockKHz": clockKHz } }, { oneTick, onPixel: undefined });
      runSliced(booted.machine, 18e6, [{}]);
      return booted;
    });
    expect(plain.records[0].frameBuffer?.writes).toBeGreaterThan(5000);
    expect(fast.records).toEqual(plain.records);
    expect(stateOf(fast.machine)).toEqual(stateOf(plain.machine));
  },
);
