import { describe, expect, test } from "vitest";
import type { RasterInput } from "../../devices/signals.ts";
import { Clock } from "../../src/base/clock.ts";
import { STANDARD_MODES } from "../../src/video/standard-modes.ts";
import { STANDARD_TIMINGS } from "../fixtures/standard-timings.ts";
import { boot, colourAt, cProgram, rasterOf, runToEnd } from "../support/machines.ts";

const sum = (parts: readonly number[]) => parts.reduce((total, part) => total + part, 0);

/** Notes when things happen on the cable. */
function probe() {
  const seen = { hSyncs: [] as number[], vSyncs: [] as number[], videoStarts: [] as number[] };
  const input: RasterInput = {
    tune() {},
    horizontalSync: (timeNs) => seen.hSyncs.push(timeNs),
    verticalSync: (timeNs) => seen.vSyncs.push(timeNs),
    video: (timeNs, _rgb, offset) => offset === 0 && seen.videoStarts.push(timeNs),
  };
  return { ...seen, input };
}

describe("the standard modes", () => {
  test("are all there", () => {
    expect(STANDARD_MODES.map(({ id }) => id)).toEqual(STANDARD_TIMINGS.map(([id]) => id));
    expect(new Set(STANDARD_MODES.map(({ name }) => name)).size).toBe(83);
  });

  test.each(STANDARD_TIMINGS)(
    "%s has the standard's counts and times",
    (mode, fieldHz, fields, dots, lines) => {
      const { machine, records } = boot("", { mode });
      const cable = probe();
      rasterOf(machine).video.connect(cable.input);
      machine.run({ frames: 2 });

      const fieldLines = sum(lines) + (fields - 1) / 2;
      const frameNs = (1e9 * fields) / fieldHz;
      for (const [frame, record] of records.entries()) {
        expect(record.raster).toEqual({
          dots: sum(dots) * fieldLines * fields,
          lines: fieldLines * fields,
          activeLines: lines[0] * fields,
          fetches: dots[0] * lines[0] * fields,
          horizontalRetraces: fieldLines * fields,
          verticalRetraces: fields,
          fields: [0, 1]
            .slice(0, fields)
            .map((firstY) => ({ lines: fieldLines, activeLines: lines[0], firstY })),
        });
        expect(record.refreshHz * fields).toBeCloseTo(fieldHz, 5);
        expect(Math.abs(record.durationNs - frameNs)).toBeLessThan(1.3);
        expect(Math.abs(record.startNs - frame * frameNs)).toBeLessThan(1.3);
      }
      expect(records).toHaveLength(2);

      // The porches, from the signals. The first field's front porch has the half line.
      const lineNs = frameNs / fields / fieldLines;
      expect((cable.hSyncs[0] / lineNs) * sum(dots)).toBeCloseTo(dots[0] + dots[1], 3);
      for (let field = 0; field < fields; field++) {
        const lastLineNs = cable.videoStarts[(field + 1) * lines[0] - 1];
        const frontPorch = (cable.vSyncs[field] - lastLineNs - cable.hSyncs[0]) / lineNs;
        expect(frontPorch).toBeCloseTo(lines[1] + (fields - 1 - field) / 2, 3);
      }
      expect((cable.vSyncs[1] - cable.vSyncs[0]) / lineNs).toBeCloseTo(fieldLines, 3);
    },
  );

  test.each(STANDARD_TIMINGS.filter((_, i) => i % 10 === 3))(
    "%s has the standard's sync widths",
    (mode, _hz, fields, dots, lines) => {
      const { counters } = rasterOf(boot("", { mode }).machine).video;
      const high = { hSync: 0, vSync: 0 };
      for (let left = sum(dots) * (sum(lines) * fields + fields - 1); left > 0; ) {
        const run = counters.dotsToNextEdge;
        if (counters.hSync) high.hSync += run;
        if (counters.vSync) high.vSync += run;
        counters.count(run);
        left -= run;
      }
      expect(high).toEqual({
        hSync: dots[2] * (sum(lines) * fields + fields - 1),
        vSync: lines[2] * sum(dots) * fields,
      });
    },
  );
});

test("480i has two fields of 262.5 lines, on alternate rows", () => {
  const { machine, records } = boot("", { mode: "480i" });
  const { counters } = rasterOf(machine).video;
  const rows: number[][] = [[], []];
  while (machine.frames === 0) {
    if (!counters.vBlank) rows[counters.field].push(counters.y);
    machine.run({ lines: 1 });
  }
  expect(rows).toEqual([0, 1].map((first) => Array.from({ length: 240 }, (_, i) => first + 2 * i)));
  expect(records[0].raster.fields.map(({ lines }) => lines)).toEqual([262.5, 262.5]);
});

test("DoubleScan shows each row on two lines", () => {
  const { machine, records } = boot("", {
    mode: '"320x200" 12.588 320 336 384 400 200 204 205 225 doublescan',
  });
  machine.run({ lines: 5 });
  expect(rasterOf(machine).video.counters.y).toBe(2);
  machine.run({ frames: 1 });
  expect(records[0].raster).toMatchObject({ lines: 450, activeLines: 400, fetches: 320 * 400 });
  expect(records[0].refreshHz).toBeCloseTo(12_588_000 / 400 / 450, 6);
});

test("a run says how far it went and why it stopped", () => {
  const { machine } = boot("", { mode: "classroom" });
  const { counters } = rasterOf(machine).video;
  expect(machine.run({ dots: 43 })).toEqual({ reason: "dots", elapsedNs: Math.floor(43e6 / 72), frames: 0 });
  expect([counters.x, counters.y]).toEqual([3, 1]);
  expect(machine.run({ frames: 5, timeNs: 20e6 })).toEqual({ reason: "timeNs", elapsedNs: 20e6, frames: 1 });
  expect(machine.run({ frames: 2 })).toMatchObject({ reason: "frames", frames: 2 });
  expect(machine.timeNs).toBe(50e6);
});

test("clocks are exact after a day, and after a hundred", () => {
  for (const kHz of [72, 25_175, 317_000, 999_999]) {
    for (const days of [1, 100]) {
      const clock = new Clock(kHz);
      for (let tick = days * 86_400_000 * kHz - 50, end = tick + 100; tick < end; tick++) {
        const timeNs = Number((BigInt(tick) * 1_000_000n) / BigInt(kHz));
        expect([clock.timeNs(tick), clock.ticksBefore(timeNs), clock.ticksBefore(timeNs + 1)]).toEqual([
          timeNs,
          tick,
          tick + 1,
        ]);
      }
    }
  }
});

describe("a write in mid-frame", () => {
  const AT_LINE_10 = "while (VIDEO_FRAME < 1 || VIDEO_Y != 10 || VIDEO_X < 8);";

  /** What goes down the cable in one frame, as the red level of each dot. */
  function redOfFrame(body: string, frame: number): number[][] {
    const { machine } = boot(cProgram(body), { mode: "classroom" });
    machine.run({ frames: frame });
    const lines: number[][] = [];
    rasterOf(machine).video.connect({
      ...probe().input,
      horizontalSync: () => lines.push([]),
      tune: () => lines.push([]),
      video: (_timeNs, rgb, offset, count) => {
        for (let i = 0; i < count; i++) lines.at(-1)?.push(rgb[offset + 3 * i]);
      },
    });
    machine.run({ frames: 1 });
    return lines.filter((line) => line.length > 0);
  }

  test("to the lookup table shows from the next dot", () => {
    const lines = redOfFrame(`${AT_LINE_10} VIDEO_PALETTE(0) = 0x800000;`, 1);
    expect(lines.flat().indexOf(0x80)).toBe(10 * 32 + 9);
  });

  test("to the start address shows from the next field", () => {
    const body = `PIXEL(0, 20) = RED; ${AT_LINE_10} VIDEO_START = 5 * FRAME_STRIDE;`;
    expect([1, 2].map((frame) => redOfFrame(body, frame).findIndex((line) => line[0] > 0))).toEqual([20, 15]);
  });

  test("to a pixel shows in this frame only if the beam has not passed it", () => {
    const lines = redOfFrame(`${AT_LINE_10} PIXEL(8, 10) = RED; PIXEL(9, 10) = RED; PIXEL(0, 3) = RED;`, 1);
    expect(lines.flat().flatMap((red, dot) => (red ? [dot] : []))).toEqual([10 * 32 + 9]);
  });

  test("to X and Y moves the next line, and the trace counts what happened", () => {
    const { records } = runToEnd(cProgram(`${AT_LINE_10} VIDEO_Y = 4; VIDEO_X = 30;`), { mode: "classroom" });
    expect(records[1].raster).toMatchObject({
      lines: 37,
      activeLines: 31,
      dots: 37 * 40 - 30,
      fetches: 31 * 32 - 30,
    });
    expect(records[2].raster.lines).toBe(30);
  });

  test("to the timing takes effect with the next frame", () => {
    const body = `${AT_LINE_10} VIDEO_CLOCK_KHZ = 100; VIDEO_H_TOTAL = 50; VIDEO_V_TOTAL = 41; VIDEO_FLAGS = FLAG_INTERLACED;`;
    const { records } = runToEnd(cProgram(body), { mode: "classroom" });
    expect(records.map(({ raster }) => raster.dots)).toEqual([1200, 1200, 2050]);
    expect(records[2]).toMatchObject({
      durationNs: 20.5e6,
      raster: { fields: [{ lines: 20.5 }, { lines: 20.5 }] },
    });
  });

  test("of a timing that makes no sense is refused, once", () => {
    const body = 'VIDEO_H_TOTAL = 5; delay(60); printf("%d", VIDEO_STATUS & STATUS_TIMING_REFUSED);';
    const { records, warnings, output } = runToEnd(cProgram(body), { mode: "classroom" });
    expect(new Set(records.map(({ raster }) => raster.dots))).toEqual(new Set([1200]));
    expect(warnings).toEqual([expect.stringContaining("the horizontal total is 5")]);
    expect(output()).toBe("32");
  });

  test("by a line interrupt comes in that line's horizontal blanking", () => {
    const handler =
      'void line_done(void) { VIDEO_PENDING = 1 << IRQ_LINE; printf("%d,%d ", VIDEO_X, VIDEO_Y); VIDEO_PALETTE(0) = 7; }';
    const body =
      'VIDEO_LINE_COMPARE = 12; on_interrupt(IRQ_LINE, line_done); wait_for_interrupt(IRQ_RETRACE); printf("%d", VIDEO_Y);';
    const { machine, output } = runToEnd(cProgram(body, handler), { mode: "classroom" });
    expect(output()).toBe("32,12 24");
    expect(colourAt(machine, 0, 0)).toBe(7);
  });
});
