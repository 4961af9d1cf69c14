/** A machine that shows a dump: its picture, its trace, its past, and what each monitor makes of a faulty signal. */
import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { insidesOf, Machine } from "../../src/library/machine.ts";
import "../../src/node/vitest.ts";
import { refusalOf } from "../support/machines.ts";
import {
  type Design,
  DOT_NS,
  FRAME_NS,
  HEIGHT,
  LINE_DOTS,
  LINE_NS,
  measured,
  pictureOf,
  played,
  programOf,
  SMALL,
  testColour,
  WIDTH,
} from "../support/signals.ts";

const frameOf = (frame: number) => pictureOf((x, y) => testColour(x, y, frame));

describe("the picture", () => {
  test.each<[string, Design, number]>([
    ["a sound design", {}, 2],
    ["one with a long reset", { resetNs: 1.3 * FRAME_NS }, 2],
    ["colour a dot late", { colourDelay: 1 }, 2],
    ["colour a dot and a half late", { colourDelay: 1.5, hasBlank: true }, 2],
    ["a line one dot too long", { lineDots: () => 81 }, 2],
    ["swapped porches", { vsync: (y) => y < 55 || y >= 57 }, 2],
    ["a dump that stops in mid-picture", { frames: 2.5 }, 1],
    ["one that stops before its last sync", { frames: 1.82 }, 1],
    ["one that stops before its first", { frames: 0.82 }, 0],
    ["no vertical sync", { vsync: () => true }, 2],
  ])("is the last whole one, dot for dot, with %s", (_what, design, frame) => {
    expect(played(design).frameBuffer()).toEqual(frameOf(frame));
  });

  test("a design that counts from the start of sync is shown from its first picture", () => {
    const machine = played({
      ...{ hsync: (x) => x >= 6, vsync: (y) => y >= 2, frames: 2 },
      isShown: (x, y) => x >= 12 && x < 76 && y >= 9 && y < 57,
      colour: (x, y, frame) => testColour(x - 12, y - 9, frame),
    });
    expect(machine.frameBuffer()).toEqual(frameOf(1));
    expect(machine.trace.frames).toHaveLength(1);
    expect(machine).toMeetMode(SMALL);
  });

  test("a line that starts late is shifted, as its sync places it", () => {
    const colour = (x: number) => (x === 20 ? 0xffffff : 0);
    const machine = played({ colour, lineDots: (y) => (y === 9 ? 82 : 80) });
    expect(machine.frameBuffer()).toEqual(pictureOf((x, y) => colour(y === 10 ? x - 2 : x)));
  });

  test("black borders keep their place", () => {
    const colour = (x: number, y: number) => (x > 20 && x < 30 && y > 5 && y < 9 ? 0xffffff : 0);
    expect(played({ colour }).frameBuffer()).toEqual(pictureOf(colour));
  });

  test("part of a picture is shown, with a warning", () => {
    const machine = played({ frames: 0.25 });
    expect(machine.frameBuffer()).toEqual(pictureOf((x, y) => (y < 15 ? testColour(x, y, 0) : 0)));
    expect(machine.warnings).toEqual([expect.stringContaining("ends before one whole picture")]);
  });
});

describe("a run", () => {
  test("ends with the dump, and has a record of each whole frame", () => {
    const machine = new Machine(programOf(measured({ resetNs: 12_345 })));
    expect(machine.run({ frames: 10 })).toMatchObject({ reason: "done", frames: 3 });
    const rgbOf = (frame: number) => frameOf(frame).data.filter((_, i) => i % 4 < 3);
    expect(machine.trace.frames.map(({ frameBuffer }) => frameBuffer?.crc32)).toEqual(
      [0, 1, 2].map(rgbOf).map((rgb) => crc32(rgb)),
    );
    expect(machine.trace.frames[2]).toMatchObject({ refreshHz: 60, cpu: { cycles: 0 } });
    expect(machine).toMeetMode(SMALL);
  });

  test("steps by dots and lines, and goes back", () => {
    const machine = new Machine(programOf(measured({ frames: 30 })));
    machine.run({ lines: 70 });
    machine.run({ dots: 5 });
    expect(machine.registers().video).toMatchObject({ x: 5, y: 10, hBlank: false });
    expect(machine.timeNs).toBe(Math.floor(70 * LINE_NS + 5 * DOT_NS));
    const early = machine.snapshot();
    machine.run();
    const { frames } = machine.trace;
    expect(machine.pixel(3, 4)).toBe(testColour(3, 4, 29));
    machine.restore(early);
    expect(machine.pixel(3, 4)).toBe(testColour(3, 4, 0));
    machine.run();
    expect(machine.trace.frames).toEqual(frames);
  });

  test("gives the same records and light a tick at a time", () => {
    const [batched, ticked] = [false, true].map((oneTick) => {
      const machine = new Machine(programOf(measured({ lineDots: (y) => 80 + (y % 2), dotNs: 400 })));
      const { hardware } = insidesOf(machine);
      hardware.oneTick = oneTick;
      const screen = hardware.connectScreen();
      machine.run({ frames: 2 });
      return [
        machine.trace.frames,
        screen.closeShutter(machine.timeNs).layers[0].light.map((light) => Math.round(light / 100)),
      ];
    });
    expect(ticked).toEqual(batched);
  });

  test("may loop over the whole frames without a seam", () => {
    const machine = new Machine(programOf({ ...measured({ frames: 2.4, resetNs: 999 }), loops: true }));
    machine.run({ frames: 6 });
    const [a, b, ...rest] = machine.trace.frames.map(({ frameBuffer }) => frameBuffer?.crc32);
    expect(a).not.toBe(b);
    expect(rest).toEqual([a, b, a, b]);
    expect(machine).toMeetMode(SMALL);
    expect(machine.timeNs).toBe(1e8);
  });

  test("is at the standard's rate where the dump has no timescale", () => {
    const machine = new Machine(programOf({ ...measured({ dotNs: 2 }), hasTimescale: false }));
    machine.run();
    expect(machine).toMeetMode(SMALL);
    expect(machine.warnings).toEqual([expect.stringContaining("because it has no timescale")]);
  });

  test("refuses what needs strokes or a processor", () => {
    expect(refusalOf(() => played({}, { machine: "vector" }))).toMatch(/'vector' draws strokes/);
    expect(refusalOf(() => played().run({ cycles: 1 }))).toMatch(/there is no processor/);
    expect(() => expect(played()).not.toTear()).toThrow("A dump holds only sync and video");
    expect(() => expect(played()).toDrawWithinCycles(1)).toThrow("it has no processor");
  });
});

describe("on the glass", () => {
  const spot = (x: number, y: number) => (x === 20 && y === 30 ? 0xffffff : 0);
  function brightest(design: Design, machine = "raster"): number[][] {
    const light = played({ colour: spot, hasBlank: true, ...design }, { machine }).light();
    const cells = Array.from({ length: WIDTH * HEIGHT }, (_, i) => [i % WIDTH, Math.floor(i / WIDTH)]);
    return cells.filter(([x, y]) => light.at((x + 0.5) / WIDTH, (y + 0.5) / HEIGHT)[1] > 0.3);
  }

  test.each(["raster", "shadow-mask", "lcd", "plasma"])("%s shows a sound signal in its place", (machine) => {
    expect(brightest({}, machine)).toEqual([[20, 30]]);
  });

  test("a late sync moves the picture up, or to the left", () => {
    expect(brightest({ vsync: (y) => y < 55 || y >= 57 })).toEqual([[20, 26]]);
    expect(brightest({ hsync: (x) => x < 72 || x >= 78 })).toEqual([[16, 30]]);
  });

  test("the beam sweeps from power-on, though the picture is lines out of place", () => {
    const machine = new Machine(programOf(measured({ vsync: (y) => y < 55 || y >= 57 })));
    const screen = insidesOf(machine).hardware.connectScreen();
    machine.run({ dots: LINE_DOTS + 20 });
    expect(screen.beam?.(machine.timeNs).u).toBeCloseTo(20 / WIDTH, 1);
  });

  test("the faint copy lies where the picture does, and a picture that rolls has none", () => {
    const litInCopy = (design: Design) => {
      const { page } = insidesOf(played({ colour: spot, hasBlank: true, ...design })).hardware.board
        .inspector;
      const at = (page?.imageOnGlass?.().data.findIndex((level, i) => level > 0 && i % 4 < 3) ?? -1) / 4;
      return at < 0 ? [] : [[at % WIDTH, Math.floor(at / WIDTH)]];
    };
    const late: Design = { hsync: (x) => x < 72 || x >= 78, vsync: (y) => y < 55 || y >= 57 };
    expect(litInCopy(late)).toEqual([[16, 26]]);
    expect(litInCopy({ vsync: () => true })).toEqual([]);
  });

  test("with no vertical sync a tube rolls, and a panel stays dark", () => {
    const rows = [3, 4, 5].map((frames) => brightest({ vsync: () => true, frames })[0][1]);
    // The oscillator is 4 % slow, which is 2.5 lines a frame.
    expect([rows[0] - rows[2], rows[0] > rows[1]]).toEqual([5, true]);
    expect(brightest({ vsync: () => true }, "lcd")).toEqual([]);
    expect(played({ vsync: () => true }).warnings).toEqual([expect.stringContaining("the picture rolls")]);
  });

  test("with no horizontal sync an upright line is torn", () => {
    const lit = brightest({ hsync: () => true, colour: (x) => (x === 20 ? 0xffffff : 0) });
    expect(new Set(lit.map(([x]) => x)).size).toBeGreaterThan(15);
  });

  test("a vertical sync on every other line is out of range", () => {
    const design = { vsync: (y: number) => y % 2 === 0 };
    expect(brightest(design)).toEqual([]);
    expect(played(design).warnings).toEqual([expect.stringContaining("out of range")]);
  });
});
