/** What the analyser counts in a signal, and where it takes the picture to be. */
import { describe, expect, test } from "vitest";
import { analyse } from "../../src/signal/analyser.ts";
import { figuresOfTiming, placePicture } from "../../src/signal/figures.ts";
import { BATCH_RUNS, type Recording, RunWriter, Wire } from "../../src/signal/recording.ts";
import { surveySync } from "../../src/signal/sync-survey.ts";
import { Tape } from "../../src/signal/tape.ts";
import { type Design, DOT_NS, LINE_NS, measured, recordingOfDesign, testColour } from "../support/signals.ts";

const ACROSS = { active: 64, frontPorch: 4, sync: 6, backPorch: 6, total: 80, polarity: "-" };
const DOWN = { active: 48, frontPorch: 3, sync: 2, backPorch: 7, total: 60, polarity: "-" };

function placed(design: Design) {
  const { analysis, standard } = measured(design);
  return placePicture(analysis, figuresOfTiming(standard.timing));
}

describe("figures", () => {
  test.each<[string, Design]>([
    ["by colour", {}],
    ["by a blanking wire, on black", { hasBlank: true, colour: () => 0 }],
    ["after X and a reset that holds sync low", { resetNs: 5.3 * LINE_NS }],
    ["with colour half a dot late", { colourDelay: 0.5 }],
  ])("are measured %s", (_how, design) => {
    const { horizontal, vertical } = placed(design);
    expect(horizontal).toMatchObject({ figures: ACROSS, assumed: [], strayLightNs: undefined });
    expect(vertical).toMatchObject({ figures: DOWN, assumed: [], strayLightNs: undefined });
    const { analysis } = measured(design);
    for (const { totals, syncs } of [analysis.horizontal, analysis.vertical])
      expect([totals.length, syncs.length]).toEqual([1, 1]);
  });

  test("black borders leave the porches to the standard, and say so", () => {
    const { horizontal } = placed({ colour: (x, y) => (x > 9 && x < 30 && y > 9 ? 0xff : 0) });
    expect(horizontal).toMatchObject({
      figures: ACROSS,
      edgesFrom: "standard",
      lit: { start: 22, size: 20 },
    });
    expect(horizontal.assumed).toEqual(["active", "frontPorch", "backPorch"]);
  });

  test("the picture follows colour that comes a dot after the blanking wire", () => {
    const { figures } = placed({ hasBlank: true, colourDelay: 1 }).horizontal;
    expect(figures).toEqual({ ...ACROSS, frontPorch: 3, backPorch: 7 });
  });

  test("polarity, width, totals and size are each the signal's own", () => {
    const { horizontal, vertical } = placed({
      ...{ hsync: (x) => x >= 68 && x <= 74, lineDots: () => 81, frameLines: 59 },
      isShown: (x, y) => x <= 64 && y <= 48,
    });
    expect(horizontal.figures).toEqual({
      active: 65,
      frontPorch: 3,
      sync: 7,
      backPorch: 6,
      total: 81,
      polarity: "+",
    });
    expect(vertical.figures).toEqual({ ...DOWN, active: 49, frontPorch: 2, backPorch: 6, total: 59 });
  });

  test("colour that is never blanked is stray light, from the first front porch that follows a pulse", () => {
    const { horizontal } = placed({ isShown: () => true });
    expect(horizontal.figures).toEqual(ACROSS);
    expect(horizontal.strayLightNs).toBeCloseTo(68 * DOT_NS);
  });

  test("one vertical pulse gives a picture and its front porch, but no total", () => {
    const { vertical } = placed({ frames: 0.95 });
    expect(vertical).toMatchObject({ figures: DOWN, assumed: ["total", "backPorch"] });
  });
});

describe("irregularities", () => {
  test("a long line is counted, with the time of its sync", () => {
    const { totals } = measured({ lineDots: (y, frame) => (y === 10 && frame > 0 ? 82 : 80) }).analysis
      .horizontal;
    expect(totals.map(({ value, count }) => [value, count])).toEqual([
      [80, 177],
      [82, 2],
    ]);
    expect(totals[1].firstNs).toBeCloseTo(70 * LINE_NS + 68 * DOT_NS);
  });

  test("a sync that never moves is stuck at its level", () => {
    const { horizontal, vertical } = measured({ vsync: () => true, resetNs: 1000 }).analysis;
    expect([horizontal.stuckAt, vertical.stuckAt, vertical.totals]).toEqual([undefined, "1", []]);
  });

  test("glitches shorter than a dot are noted and passed over", () => {
    const clean = new Tape(recordingOfDesign({ colour: () => testColour(0, 0, 0) }));
    const glitchy: Recording = {
      ...{ hasBlank: false, jitterNs: 0 },
      *read() {
        const writer = new RunWriter();
        for (let run = 0; clean.has(run); run++) {
          const [timeNs, wires] = [clean.timeOf(run), clean.wiresOf(run)];
          writer.set(timeNs, wires & Wire.colour ? wires ^ Wire.hsync ^ Wire.vsync : wires);
          writer.set(timeNs + 5, wires);
        }
        yield writer.finish(clean.endNs);
      },
    };
    const tape = new Tape(glitchy);
    const { horizontal, vertical, glitches } = analyse(tape, surveySync(tape), DOT_NS);
    expect([horizontal.totals, vertical.totals]).toMatchObject([[{ value: 80 }], [{ value: 60 }]]);
    expect(glitches?.count).toBe(3 * 48 - 1);
  });
});

test("a tape goes back beyond what it holds by reading its source again", () => {
  let readings = 0;
  const source = recordingOfDesign({ frames: 25 });
  const read = () => {
    readings++;
    return source.read();
  };
  const tape = new Tape({ ...source, read }, 2 * BATCH_RUNS);
  const at = (run: number) => tape.has(run) && [tape.timeOf(run), tape.wiresOf(run) & Wire.colour];
  expect(at(5)).toEqual([5 * DOT_NS, testColour(5, 0, 0)]);
  expect([at(70_000) !== false, at(69_000) !== false, readings]).toEqual([true, true, 1]);
  expect([at(5), readings]).toEqual([[5 * DOT_NS, testColour(5, 0, 0)], 2]);
  expect([at(1e6), tape.endNs]).toEqual([false, 25 * 4800 * DOT_NS]);
});
