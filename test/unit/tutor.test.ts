import { describe, expect, test } from "vitest";
import { loadProgram, Machine, timingOf } from "../../src/index.ts";
import {
  type Change,
  type Design,
  PINS,
  type Probe,
  pictureOf,
  type Simulation,
  simulate,
  VGA,
  vcdOf,
  WRITERS,
  wrongDots,
} from "../support/dumps.ts";
import { SLOW } from "../support/effort.ts";

const WITH_ENABLE: Probe[] = [...PINS, ["tb.dut.video_on", 1, "on"]];
const SOUND = simulate(VGA);
const SVGA_72 = { across: [800, 56, 120, 64], down: [600, 37, 6, 23], polarity: "++", dotNs: 20 } as const;

const judge = (simulation: Simulation, probes = PINS, mode?: string) =>
  timingOf(loadProgram("a.vcd", vcdOf(simulation, probes), { mode }));
const codesOf = ({ faults }: ReturnType<typeof judge>) => faults.map(({ code }) => code);
const withMore = ({ changes, endNs }: Simulation, more: readonly Change[]) => ({
  changes: [...changes, ...more].sort((a, b) => a.timeNs - b.timeNs),
  endNs,
});

test("a sound controller's figures are the standard's", () => {
  expect(judge(SOUND)).toMatchObject({
    ...{ mode: "640x480@60", dotClockKHz: 25000, refreshHz: expect.closeTo(25e6 / 800 / 525, 2) },
    horizontal: { active: 640, frontPorch: 16, sync: 96, backPorch: 48, total: 800, polarity: "-" },
    vertical: { active: 480, frontPorch: 10, sync: 2, backPorch: 33, total: 525, polarity: "-" },
    ...{ faults: [], warnings: [], assumed: [] },
  });
});

describe("no false alarm, and the exact picture", SLOW, () => {
  const square = (x: number, y: number) => (x >= 100 && x < 203 && y >= 50 && y < 99 ? 0xfff : 0);
  test.for<[string, Partial<Design>, RegExp?]>([
    ["colour a dot late", { lateNs: 40 }],
    ["colour a quarter of a dot early", { lateNs: -10 }],
    ["colour half a dot late", { lateNs: 20 }],
    ["colour two dots late", { lateNs: 80 }, /2 dots too far right/],
    ["vertical sync that changes with horizontal sync", { stepsAt: 656 }],
    ["counters that start in their pulses", { start: [656, 490] }],
    ["black borders", { colour: square }, /black borders/],
    ["a clock that is 20 times too fast", { dotNs: 2 }, /500 MHz, not 25.175 MHz/],
    ["a timescale that is 1000 times too long", { dotNs: 39_722 }, /timescale/],
    ["a dump of one frame", { frames: 1 }, /the frame's total .* could not be measured/],
    ["a dump that ends before vertical sync", { frames: 0.92 }, /vertical figures could not be measured/],
    ["IBM's 640 × 400", { down: [400, 12, 2, 35], polarity: "-+" }],
  ])("%s", ([_name, change, warning]) => {
    const design = { ...VGA, ...change };
    const program = loadProgram("a.vcd", vcdOf(simulate(design)));
    expect(timingOf(program)).toMatchObject({
      faults: [],
      warnings: warning ? [expect.stringMatching(warning)] : [],
    });
    expect(wrongDots(pictureOf(program), design)).toBe(0);
  });

  test("a line counter that steps a clock late makes no 481st row", () => {
    for (const probes of [PINS, WITH_ENABLE])
      expect(codesOf(judge(simulate({ ...VGA, stepsAt: 1 }), probes))).toEqual([]);
  });

  test("an enable from deep inside a pipeline is passed over", () => {
    const early = SOUND.changes.map((one) => (one.pin === "on" ? { ...one, timeNs: one.timeNs - 160 } : one));
    const report = judge(withMore({ ...SOUND, changes: [] }, early), WITH_ENABLE);
    expect(report).toMatchObject({ horizontal: { frontPorch: 16 }, faults: [] });
  });

  test("glitches are counted", () => {
    const glitches = [3e6, 9e6].flatMap((timeNs) =>
      [0, 1].map((value) => ({ timeNs: timeNs + 7 * value, pin: "hsync", value }) as const),
    );
    expect(judge(withMore(SOUND, glitches))).toMatchObject({
      faults: [],
      warnings: [expect.stringMatching(/2 glitches .* first at 3 ms/)],
    });
  });

  test("a clock that stops after two frames", () => {
    expect(judge({ ...SOUND, endNs: SOUND.endNs + 1e6 })).toMatchObject({
      faults: [],
      warnings: [expect.stringMatching(/stops at 35/)],
    });
  });

  test("a capture with fewer samples than dots", () => {
    const { changes, endNs } = simulate({ ...VGA, dotNs: 1e3 / 25.175 });
    const sampled = changes.map((one) => ({ ...one, timeNs: 50 * Math.ceil(one.timeNs / 50) }));
    const vcd = vcdOf({ changes: sampled, endNs }, PINS, WRITERS.sigrok).replace("at 100 MHz", "at 20 MHz");
    expect(timingOf(loadProgram("a.vcd", vcd))).toMatchObject({ horizontal: { active: 640 }, faults: [] });
  });

  test("what was not measured is null", () => {
    expect(judge(simulate({ ...VGA, frames: 0.3 }))).toMatchObject({
      ...{ mode: "640x480@60", refreshHz: null, horizontal: { total: 800 } },
      vertical: { total: null, sync: null, polarity: null, active: null },
    });
  });
});

describe("one mistake gives one fault", () => {
  test.for<[string, Partial<Design>, RegExp]>([
    [
      "line-total",
      { across: [640, 16, 96, 49] },
      /^a line has 801 dots, not 800: does the counter wrap one too late\? First at 26.44 µs/,
    ],
    ["line-total", { across: [640, 17, 96, 48] }, /801 dots/],
    ["line-total", { across: [640, 16, 96, 272] }, /1024 dots.*overflow/],
    ["line-total", { across: [640, 16, 44, 0] }, /700 dots/],
    ["line-total", { ...SVGA_72, across: [800, 56, 120, 65] }, /1041 dots, not 1040/],
    ["frame-total", { down: [480, 10, 2, 29] }, /521 lines, not 525: is the back porch set to 29/],
    ["frame-total", { down: [480, 11, 2, 31] }, /524 lines/],
    ["frame-total", { down: [480, 10, 2, 20] }, /512 lines.*the bits/],
    ["frame-total", { ...SVGA_72, down: [600, 37, 6, 24] }, /667 lines, not 666/],
    ["sync-width", { across: [640, 16, 97, 47] }, /97 dots, not 96: /],
    ["sync-width", { across: [640, 16, 97, 48] }, /97 dots, not 96, so that a line has 801/],
    ["sync-width", { down: [480, 10, 3, 32] }, /3 lines, not 2/],
    ["sync-polarity", { polarity: "++" }, /horizontal and vertical sync is positive/],
    ["sync-polarity", { polarity: "-+" }, /of vertical sync/],
    ["picture-size", { across: [641, 15, 96, 48], down: [481, 9, 2, 33] }, /641 dots wide.*481 lines high/],
    ["picture-position", { down: [480, 33, 2, 10] }, /23 lines too far up.*swapped/],
    ["picture-position", { across: [640, 48, 96, 16] }, /32 dots too far left.*swapped/],
    ["picture-position", { lateNs: 8 * 40 }, /8 dots too far right/],
    ["unblanked", { isUnblanked: true }, /during horizontal and vertical sync/],
    [
      "unsteady",
      { extraDots: (line) => Number(line === 100) },
      /800 dots at one time and 801 at another.*First at 3.22644 ms/,
    ],
    ["unsteady", { extraDots: (line) => line % 2 }, /80[01] dots at one time/],
  ])("%s: %j", ([code, change, words]) => {
    const simulation = simulate({ ...VGA, ...change });
    // The picture's edges are found in another way where there is an enable.
    for (const probes of /picture|unblanked/.test(code) ? [PINS, WITH_ENABLE] : [PINS])
      expect(judge(simulation, probes).faults).toMatchObject([
        { code, message: expect.stringMatching(words) },
      ]);
  });

  test.each<[string, Design["isOn"]]>([
    ["is only blanked across", (x) => x < 640],
    ["is only blanked down", (_x, y) => y < 480],
    ["shows on one line of blanking", (x, y) => x < 640 && (y < 480 || y === 500)],
  ])("colour that %s", (_name, isOn) => {
    expect(judge(simulate({ ...VGA, isOn }))).toMatchObject({
      vertical: { active: 480 },
      faults: [{ code: "unblanked" }],
    });
  });

  test("too few rows show only with an enable", () => {
    const short = simulate({ ...VGA, isOn: (x, y) => x < 640 && y > 0 && y < 480 });
    expect([PINS, WITH_ENABLE].map((probes) => codesOf(judge(short, probes)))).toEqual([
      [],
      ["picture-size"],
    ]);
  });

  test.each<[string, Probe[], RegExp]>([
    ["horizontal sync is stuck", PINS.with(0, ["tb.hsync", 1]), /horizontal sync stays at 1/],
    ["vertical sync is stuck", PINS.with(1, ["tb.vsync", 1]), /vertical sync stays at 1/],
    [
      "the syncs are swapped",
      [
        ["tb.hsync", 1, "vsync"],
        ["tb.vsync", 1, "hsync"],
      ],
      /swapped/,
    ],
  ])("%s", (_name, probes, words) => {
    expect(judge(SOUND, probes).faults).toMatchObject([
      { code: "no-sync", message: expect.stringMatching(words) },
    ]);
  });
});

test("separate mistakes give a fault each", () => {
  const careless = simulate({ across: [641, 16, 96, 48], down: [481, 10, 2, 33], polarity: "++" });
  expect(codesOf(judge(careless))).toEqual(["line-total", "frame-total", "sync-polarity", "picture-size"]);
});

test("a mode that is asked for is the one judged by", () => {
  expect(judge(SOUND, PINS, "640x480@72")).toMatchObject({ mode: "640x480@72", horizontal: { total: 800 } });
});

test.each([
  ["rounded to the nanosecond", WRITERS.ModelSim],
  ["sampled at 100 MHz", WRITERS.sigrok],
])("801 dots are told from 800 in times that are %s", SLOW, (_name, habits) => {
  for (const back of [48, 49]) {
    const vcd = vcdOf(simulate({ ...VGA, across: [640, 16, 96, back], dotNs: 1e3 / 25.175 }), PINS, habits);
    const report = timingOf(loadProgram("a.vcd", vcd));
    expect(report).toMatchObject({ dotClockKHz: 25175, horizontal: { active: 640, total: 752 + back } });
    expect(codesOf(report)).toEqual(back === 48 ? [] : ["line-total"]);
  }
});

test("a program is judged as a dump is", () => {
  const program = loadProgram("a.df", "line 0 0 9 9");
  expect(timingOf(new Machine(program, { mode: "classroom" }))).toMatchObject({
    mode: "classroom",
    faults: [],
  });
  const mode = '"late" 0.072 32 33 37 41 24 25 27 30';
  expect(codesOf(timingOf(new Machine(program, { mode })))).toEqual(["line-total"]);
});

describe("a mistake that would mislead the tutor", SLOW, () => {
  const { changes, endNs } = SOUND;

  test("vertical sync from the dot counter is one fault, in the usual mode", () => {
    const copies = changes.flatMap((one) => (one.pin === "hsync" ? [{ ...one, pin: "vsync" as const }] : []));
    const report = judge(withMore({ changes: changes.filter(({ pin }) => pin !== "vsync"), endNs }, copies));
    expect(report).toMatchObject({
      mode: "640x480@60",
      faults: [{ code: "no-sync", message: expect.stringContaining("equally often") }],
      ...{ refreshHz: null, horizontal: { total: 800 }, vertical: { total: null } },
    });
  });

  test.for([521, 524, 526])("a frame of %i lines is named in a dump of 20 ms", (lines) => {
    const short = simulate({ ...VGA, down: [480, 10, 2, lines - 492], frames: 1.2 });
    for (const probes of [PINS, WITH_ENABLE])
      expect(judge(short, probes)).toMatchObject({
        faults: [{ code: "frame-total" }],
        vertical: { total: lines },
      });
  });

  test("with a black border, such a frame does not make the picture too high", () => {
    const colour = (_x: number, y: number) => (y > 0 ? 0xfff : 0);
    const short = simulate({ ...VGA, down: [480, 10, 2, 29], frames: 1.2, colour });
    expect(judge(short)).toMatchObject({ faults: [], vertical: { total: null } });
  });

  test("an enable with || for && does not turn sync upside down", () => {
    const design = { ...VGA, isOn: (x: number, y: number) => x < 640 || y < 480 };
    expect(codesOf(judge(simulate(design), WITH_ENABLE))).toEqual(["unblanked"]);
  });

  test("a picture that is rounded to the standard's dots is not too wide", () => {
    // 25.4 µs of a line of 31.72 µs are 640.6 of its 800 dots.
    const design = { ...VGA, across: [635, 15, 95, 48], lateNs: -10, colour: () => 0xfff } as const;
    expect(judge(simulate(design))).toMatchObject({ faults: [], horizontal: { active: 640 } });
  });

  test.for<[string, Partial<Design>, RegExp]>([
    ["a picture that runs into the next pulse", { lateNs: 1200 }, /30 dots too far right/],
    ["colour four registers late", { lateNs: 160 }, /4 dots too far right.*more registers than sync/],
    [
      "a picture that starts with the pulse",
      { stepsAt: 656, isOn: (x, y) => (x + 144) % 800 < 640 && y < 480 },
      /wait 144 dots/,
    ],
  ])("%s has its own hint", ([_name, change, hint]) => {
    expect(judge(simulate({ ...VGA, ...change })).faults).toMatchObject([
      { message: expect.stringMatching(hint) },
    ]);
  });
});
