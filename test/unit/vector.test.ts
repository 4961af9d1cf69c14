import { describe, expect, test } from "vitest";
import type { Exposure } from "../../devices/screen.ts";
import type { Stroke } from "../../devices/signals.ts";
import { EXAMPLES } from "../../src/program/examples.ts";
import { boot, camera, cProgram, runToEnd, total } from "../support/machines.ts";

const VECTOR = { machine: "vector" };
const DVST = { machine: "dvst" };
const ON_GRID = "window 0 0 4095 3119\n";
const ends = ({ x0, y0, x1, y1 }: Stroke) => [x0, y0, x1, y1];

/** The brightest cell within two of a place on the grid, against full white. */
function lightAt({ layers, columns, rows, fullWhite }: Exposure, x: number, y: number, layer = 0): number {
  const cells = Array.from(
    { length: 25 },
    (_, i) => (rows - 3 - (y >> 2) + Math.floor(i / 5)) * columns + (x >> 2) - 2 + (i % 5),
  );
  return Math.max(...cells.map((cell) => layers[layer].light[cell])) / fullWhite;
}

describe("the vector machine", () => {
  test("lays the mode's pixels over the grid, and cuts lines at its edge", () => {
    const { strokes } = runToEnd(
      "line 0 0 639 479\nline -639 479 639 479\npoint 0 479\nline -9 -9 -1 900",
      VECTOR,
    );
    expect(strokes.slice(0, 4).map(ends)).toEqual([
      [0, 3119, 4095, 0],
      [0, 0, 4095, 0],
      [0, 0, 0, 0],
      [0, 3119, 4095, 0],
    ]);
    expect(strokes.slice(0, 3).map(({ kind }) => kind)).toEqual(["vector", "vector", "point"]);
  });

  test("draws across the screen in about a VT11's 200 µs, and settles in 18", () => {
    const { records } = runToEnd(`${ON_GRID}line 0 9 4000 9`, VECTOR);
    expect(records[1].vector).toEqual({
      strokes: 1,
      drawNs: 200_200,
      moveNs: 17_602,
      idleNs: 16_666_667 - 217_802,
    });
    expect(records[1].refreshHz).toBeCloseTo(60, 4);
    expect(Object.keys(records[1])).not.toContain("raster");
  });

  test("doubling a long display file halves its refresh rate, and leaves the raster's unchanged", () => {
    const rate = (lines: number, machine: string) =>
      runToEnd("line 0 0 639 400\n".repeat(lines), { machine }).records.at(-1)?.refreshHz ?? 0;
    expect(rate(300, "vector") / rate(600, "vector")).toBeCloseTo(2, 1);
    expect(rate(600, "raster")).toBe(rate(300, "raster"));
  });

  test("flickers once the picture has grown", () => {
    const flickers = (lines: number) =>
      runToEnd("line 0 0 639 400\n".repeat(lines), VECTOR).records[1].flicker.belowFusion;
    expect([flickers(20), flickers(200)]).toEqual([false, true]);
  });

  test("makes a circle of joined chords that keep within two units of it", () => {
    const { strokes, records } = runToEnd(`${ON_GRID}circle 2000 1500 1000`, VECTOR);
    const chords = strokes.slice(0, records[0].vector?.strokes);
    chords.forEach(({ x0, y0, x1, y1 }, i) => {
      expect([x0, y0]).toEqual(ends(chords.at(i - 1) ?? chords[0]).slice(2));
      expect(Math.abs(Math.hypot((x0 + x1) / 2 - 2000, (y0 + y1) / 2 - 1500) - 1000)).toBeLessThan(2);
    });
  });

  test("draws text in strokes, within the cells of the bitmap font", () => {
    const { strokes } = runToEnd('textsize 8\ntext 100 100 "WM"', VECTOR);
    expect(new Set(strokes.map(({ kind }) => kind))).toEqual(new Set(["text"]));
    const [xs, ys] = [
      strokes.map(({ x1 }) => (x1 * 639) / 4095),
      strokes.flatMap(({ y0, y1 }) => [y0, y1]).map((y) => 479 - (y * 479) / 3119),
    ];
    expect([
      Math.min(...xs) >= 100,
      Math.max(...xs) <= 228,
      Math.round(Math.min(...ys)),
      Math.round(Math.max(...ys)),
    ]).toEqual([true, true, 100, 155]);
  });

  test("skips a fill, and says why once", () => {
    const { strokes, warnings } = runToEnd("fillpolygon 0 0 90 0 0 90\nfloodfill 5 5", VECTOR);
    expect([strokes, warnings]).toEqual([
      [],
      [expect.stringMatching(/area fill is skipped.*no frame buffer/)],
    ]);
  });

  test("refreshes what came after the last clear, and a loop with a wait animates", () => {
    const passes = (source: string) => {
      const { machine, strokes } = boot(ON_GRID + source, VECTOR);
      return [1, 2, 3, 4].map(
        () =>
          machine.run({ frames: 1 }) &&
          strokes
            .splice(0)
            .map(({ x0 }) => x0)
            .join(),
      );
    };
    expect(passes("point 1 0\nwait\nclear\npoint 2 0\nwait\npoint 3 0")).toEqual(["1", "2", "3", "2,3"]);
    expect(passes("top: rmove 5 0\nrdraw 0 0\nwait\njump top")).toEqual(["5", "10", "15", "20"]);
    expect(passes("top: point 7 0\njump top")).toEqual(["7", "7", "7", "7"]);
  });

  test("a program that rewrites its file between passes moves the picture", () => {
    const body =
      "display_start(file); for (;;) { VIDEO_PENDING = 1 << IRQ_RETRACE; wait_for_interrupt(IRQ_RETRACE); file[1] += 71; }";
    const { machine, strokes } = boot(
      cProgram(body, "int file[] = {DF_HEADER(DF_POINT, 2), 0, 0, DF_END};"),
      VECTOR,
    );
    machine.run({ frames: 4 });
    expect(strokes.map(({ x0 }) => x0)).toEqual([0, 455, 910, 1365]);
  });

  test("graphics.h animates at the full rate, one picture a pass", () => {
    const { machine, records } = boot(
      cProgram(
        "for (int i = 0;; i++) { cleardevice(); line(i, 0, i, 9); line(0, i, 9, i); setvisualpage(0); }",
      ),
      VECTOR,
    );
    machine.run({ frames: 8 });
    expect(records.slice(1).map(({ vector }) => vector?.strokes)).toEqual([2, 2, 2, 2, 2, 2, 2]);
  });
});

describe("a vector tube's light", () => {
  const CROSS = `${ON_GRID}line 1002 1502 3002 1502\nline 2002 502 2002 2502\npoint 502 502\nline 400 2000 1400 2377`;

  test("is doubled at a crossing, brighter at a point, and even along a slanting line", () => {
    const exposure = camera(CROSS, VECTOR).expose(200e6, 200e6 + 1e9 / 60);
    const line = lightAt(exposure, 1500, 1502);
    expect(lightAt(exposure, 2002, 1502) / line).toBeCloseTo(2, 1);
    expect(lightAt(exposure, 502, 502) / line).toBeGreaterThan(3);
    expect(lightAt(exposure, 3002, 1502) / line).toBeGreaterThan(1.05);
    const { layers, columns } = exposure;
    const sums = [150, 151, 152, 153, 200, 301].map((column) =>
      total(layers[0].light.filter((_, cell) => cell % columns === column && cell < 300 * columns)),
    );
    expect(Math.max(...sums) / Math.min(...sums)).toBeLessThan(1.03);
  });

  test.each(["vector", "penetration", "dvst"])(
    "adds up over adjoining exposures on %s, even in mid-stroke",
    (machine) => {
      const [first] = runToEnd(CROSS, { machine }).strokes;
      const middleNs = first.startNs + first.rampNs / 3;
      const whole = total(camera(CROSS, { machine }).expose(0, 40e6).layers[0].light);
      const { expose } = camera(CROSS, { machine });
      const parts = [expose(0, middleNs), expose(middleNs, 21e6), expose(21e6, 40e6)];
      expect(parts.reduce((sum, { layers }) => sum + total(layers[0].light), 0) / whole).toBeCloseTo(1, 3);
      expect(lightAt(parts[0], 1600, 1502)).toBeGreaterThan(50 * lightAt(parts[0], 1750, 1502));
    },
  );
});

describe("the light pen", () => {
  const FILE =
    "int file[] = {DF_HEADER(DF_LINE, 4), 0, 100, 639, 100, DF_HEADER(DF_LINE, 4), 0, 200, 639, 200, DF_END};";
  const REPORT =
    'display_start(file); wait_for_interrupt(IRQ_PEN); printf("%d %d,%d %d", (int *)PEN_ADDRESS - file, PEN_X, PEN_Y, at = TIMER_LOW);';

  test("interrupts as the beam passes under it, and names the instruction", () => {
    const { machine, output, strokes } = boot(cProgram(`int at; ${REPORT}`, FILE), VECTOR);
    machine.schedule({ timeNs: machine.timeNs, point: { x: 320, y: 150, buttons: 0 } });
    machine.run({ frames: 2 });
    expect(output()).toBe("");
    machine.schedule({ timeNs: machine.timeNs, point: { x: 480, y: 202, buttons: 0 } });
    machine.run({ frames: 1 });
    const [word, place, microseconds] = output().split(" ");
    const { startNs, rampNs } = strokes[5];
    expect([word, place]).toEqual(["5", "480,200"]);
    expect(Math.abs(Number(microseconds) - (startNs + 0.75 * rampNs) / 1000)).toBeLessThan(4);
  });

  test("the example picks a shape and drags it", () => {
    const { machine, output, strokes } = boot(
      EXAMPLES.find(({ name }) => name === "pick-and-drag.c")?.text ?? "",
      VECTOR,
    );
    for (const [x, buttons] of [
      [150, 0],
      [150, 1],
      [221, 1],
      [221, 0],
      [300, 0],
    ]) {
      machine.schedule({ timeNs: machine.timeNs, point: { x, y: 190, buttons } });
      machine.run({ frames: 3 });
    }
    expect(output()).toContain("Picked shape 1.");
    expect((strokes.at(-12)?.x0 ?? 0) - strokes[0].x0).toBe(455);
  });
});

describe("beam penetration", () => {
  const COLOURS = ["red", "#ffa000", "yellow", "green"];
  const SOURCE =
    ON_GRID +
    COLOURS.map((colour, i) => `color ${colour}\nline 500 ${502 + 400 * i} 3000 ${502 + 400 * i}`).join("\n");

  test("has four colours, from all red to all green", () => {
    const exposure = camera(SOURCE, { machine: "penetration" }).expose(50e6, 70e6);
    const greenShares = COLOURS.map((_, i) =>
      [0, 1].map((layer) => lightAt(exposure, 2000, 502 + 400 * i, layer)),
    ).map(([red, green]) => green / (red + green));
    expect(greenShares).toEqual([
      expect.closeTo(0),
      expect.closeTo(0.2, 1),
      expect.closeTo(0.5, 1),
      expect.closeTo(1),
    ]);
  });

  test("shows the time to switch in the trace: a VR20's 1600 µs up and 300 down", () => {
    expect(runToEnd(SOURCE, { machine: "penetration" }).records[1].vector).toMatchObject({
      switches: 4,
      switchNs: 1_900_000,
    });
  });
});

describe("the storage tube", () => {
  const LINE = `${ON_GRID}line 500 1502 3500 1502\n`;
  const levels = (exposure: Exposure) => [lightAt(exposure, 2000, 1502), lightAt(exposure, 2000, 500)];

  test("is still lit a minute later, with no further strokes; then dims, until a key", () => {
    const { expose, records, strokes, machine, screen } = camera(LINE, DVST);
    const [line, background] = levels(expose(1e9, 1.02e9));
    expect(line / background).toBeGreaterThan(50);
    expect(levels(expose(61e9, 61.02e9))[0]).toBeCloseTo(line, 4);
    expect([strokes.length, screen.isStill?.(2e9, 61e9), screen.isStill?.(2e9, 91e9)]).toEqual([
      1,
      true,
      false,
    ]);
    expect(records.at(-1)).toMatchObject({
      refreshHz: 0,
      storage: { strokes: 0, erases: 0 },
      flicker: { belowFusion: false },
    });
    expect(records[3600].startNs).toBe(60e9);

    expect(levels(expose(91e9, 91.02e9))[0] / line).toBeCloseTo(0.2, 3);
    machine.schedule({ timeNs: machine.timeNs, type: "k" });
    expect(levels(expose(92e9, 92.02e9))[0]).toBeCloseTo(line, 4);
  });

  test("writes with a spot far brighter than the stored line", () => {
    const { expose } = camera(LINE, DVST);
    expect(levels(expose(2e6, 3e6))[0] / levels(expose(1e9, 1.001e9))[0]).toBeGreaterThan(4);
  });

  test("erases with a flash, and makes the next stroke wait", () => {
    const { expose, strokes, records } = camera(`${LINE}clear\npoint 9 9`, DVST);
    expect(levels(expose(100e6, 110e6))[1]).toBeGreaterThan(0.5);
    expect(Math.max(...levels(expose(400e6, 410e6)))).toBeLessThan(0.001);
    expect(Math.max(...levels(expose(1e9, 1.01e9)))).toBeLessThan(0.01);
    expect(strokes[1].startNs - strokes[0].startNs).toBeGreaterThan(700e6);
    expect(records.filter(({ storage }) => storage?.erases)).toHaveLength(1);
  });

  test("shows write-through only while it is redrawn", () => {
    const { expose } = camera(`beam writethrough\n${LINE}`, DVST);
    expect([levels(expose(0, 16e6))[0] > 0.2, levels(expose(1e9, 1.01e9))[0] < 0.01]).toEqual([true, true]);
  });

  test("explains an attempt to erase a part, which changes nothing", () => {
    const { expose, warnings } = camera(`${LINE}color black\nline 500 1502 3500 1502`, DVST);
    expect(levels(expose(1e9, 1.01e9))[0]).toBeGreaterThan(0.5);
    expect(warnings).toEqual([expect.stringContaining("cannot erase part of its picture")]);
  });
});
