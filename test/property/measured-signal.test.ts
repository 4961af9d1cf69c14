/** What is measured from the edges of Flyback's own controller is the modeline that it was given. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { Machine } from "../../src/library/machine.ts";
import { recordSignal } from "../../src/library/record-signal.ts";
import "../../src/node/vitest.ts";
import { loadProgram } from "../../src/program/load.ts";
import { analyse } from "../../src/signal/analyser.ts";
import { figuresOfTiming, placePicture } from "../../src/signal/figures.ts";
import { surveySync } from "../../src/signal/sync-survey.ts";
import { followSignals } from "../../src/trace/signals.ts";
import { findMode } from "../../src/video/modes.ts";
import { casesToTry } from "../support/effort.ts";
import { boot } from "../support/machines.ts";

const BLANK = loadProgram("blank.df", "end");

const axis = (leastActive: number) =>
  fc.record({
    active: fc.integer({ min: leastActive, max: 40 }),
    frontPorch: fc.nat(12),
    sync: fc.integer({ min: 1, max: 50 }),
    backPorch: fc.integer({ min: 0, max: 12 }),
    polarity: fc.constantFrom("+", "-"),
  });

test("a trace's `signal` is the modeline, from the first frame on", () => {
  const flags = fc.constantFrom("", "DoubleScan", "Interlace");
  const check = fc.property(axis(1), axis(6), flags, (across, down, flag) => {
    const [horizontal, vertical] = [across, down].map((one) => ({
      ...one,
      total: one.active + one.frontPorch + one.sync + one.backPorch,
    }));
    fc.pre(vertical.total >= vertical.active + 2);
    // With no front porch, an odd number of interlaced lines has vertical sync start inside the last of them.
    fc.pre(flag !== "Interlace" || vertical.active % 2 === 0 || vertical.frontPorch > 0);
    const numbers = [horizontal, vertical].flatMap(({ active, frontPorch, sync, total }) => [
      ...[active, active + frontPorch, active + frontPorch + sync, total],
    ]);
    const kHz = Math.ceil(horizontal.total * vertical.total * 0.5);
    const isPaired = flag === "Interlace" && vertical.total % 2 === 0;
    const mode = `${kHz / 1000} ${numbers.join(" ")} ${across.polarity}hsync ${down.polarity}vsync ${flag} ${isPaired ? "Paired" : ""}`;
    const { machine, records } = boot("end", { mode });
    machine.run({ frames: 2 });
    const repeat = flag === "DoubleScan" ? 2 : 1;
    const lines = Object.entries(vertical).map(([key, value]) => [
      key,
      typeof value === "number" ? value * repeat : value,
    ]);
    const signal = { dotNs: 1e6 / kHz, horizontal, vertical: Object.fromEntries(lines) };
    expect(
      records.map((record) => record.signal),
      mode,
    ).toEqual([signal, signal]);
  });
  fc.assert(check, { seed: 12, numRuns: casesToTry(25) });
});

test("toMeetMode names a wrong width, position and polarity", () => {
  const machine = new Machine(BLANK, { mode: "25.175 640 640 641 800 480 523 524 525 +hsync +vsync" });
  machine.run({ frames: 1 });
  for (const figure of [
    "horizontal.sync: expected 96, actual 1",
    "vertical.frontPorch: expected 10, actual 43",
    'horizontal.polarity: expected "-", actual "+"',
  ])
    expect(() => expect(machine).toMeetMode("640x480@60")).toThrow(`frame 0: signal.${figure}`);
});

test("a recording of the controller is analysed as a dump is", () => {
  const mode = "1.25 64 67 74 80 480 488 494 525 interlace";
  const { tape, dotNs } = recordSignal(new Machine(BLANK, { mode }), 2);
  const standard = figuresOfTiming(findMode("vga", "test").timing);
  const { horizontal, vertical } = placePicture(analyse(tape, surveySync(tape), dotNs), standard);
  expect(horizontal.figures).toMatchObject({ active: 64, frontPorch: 3, sync: 7, backPorch: 6 });
  expect(vertical.figures).toMatchObject({ active: 480, frontPorch: 8, sync: 6, backPorch: 31 });
});

test.each([
  ["480i", 15_734],
  // It is hurried by every second pulse.
  ["vga", 31_469 / 2],
  // No multiple of this period is in range, so it runs at about its own 4 % below 15,734 Hz.
  ["svga", 15_105],
])("the deflection of a television that is sent %s flies back %d times a second", (mode, hz) => {
  const { machine } = boot("end", { machine: "tv", mode });
  const crossingsNs: number[] = [];
  let before = 0;
  const finish = followSignals(machine, ["deflect_x"], (timeNs, _signal, value) => {
    if (before < 0 && value >= 0) crossingsNs.push(timeNs);
    before = value;
  });
  machine.run({ timeNs: 2e6 });
  finish();
  const measuredHz =
    (1e9 * (crossingsNs.length - 3)) / (crossingsNs[crossingsNs.length - 1] - crossingsNs[2]);
  expect(measuredHz / hz).toBeCloseTo(1, 1.5);
});
