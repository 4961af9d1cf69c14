import { describe, expect, test } from "vitest";
import { develop } from "../../devices/camera/develop.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import type { Exposure } from "../../devices/screen.ts";
import { type Choices, resolveSetup } from "../../src/setup/setup.ts";
import { camera, colourAt, cProgram, pixelsOf, refusalOf, runToEnd, total } from "../support/machines.ts";

const WHITE = "fillpolygon 0 0 4000 0 4000 4000 0 4000";
const FRAME_NS = 1e9 / 60;
const steady = (source: string, choices: Choices) =>
  camera(source, { mode: "classroom", ...choices }).expose(200e6, 200e6 + FRAME_NS);

/** The middle and the standard deviation of a layer's light, in cells. */
function spreadOf({ layers, columns }: Exposure, layer = 0) {
  const { light } = layers[layer];
  const mean = (of: (cell: number) => number) =>
    light.reduce((sum, value, cell) => sum + value * of(cell), 0) / total(light);
  const x = mean((cell) => cell % columns);
  return {
    x,
    y: mean((cell) => Math.floor(cell / columns)),
    sigma: Math.sqrt(mean((cell) => ((cell % columns) - x) ** 2)),
  };
}

describe("the shadow mask", () => {
  /** The parts of a close-up in which each primary is the brightest. */
  function glowing(set: Choices["set"]): number[] {
    const { data } = photograph(develop(steady(WHITE, { set })), 160, { x: 0.5, y: 0.5, zoom: 60 });
    const counts = [0, 0, 0];
    for (let at = 0; at < data.length; at += 4) {
      const most = Math.max(...data.subarray(at, at + 3));
      if (most > 200) counts[data.subarray(at, at + 3).indexOf(most)] += 4 / data.length;
    }
    return counts;
  }

  test.each(["delta", "inline"])("%s: with only the red gun on, only red dots glow", (kind) => {
    const all = glowing({ "tube.mask.kind": kind });
    for (const share of all) expect(share).toBeGreaterThan(0.15);
    expect(glowing({ "tube.mask.kind": kind, "tube.mask.guns": "r" })).toEqual([
      expect.closeTo(all[0], 1),
      0,
      0,
    ]);
  });

  test("a convergence error parts the colours: every way for delta guns, and sideways for inline", () => {
    const offsets = (kind: string) => {
      const exposure = steady("point 320 240", {
        mode: "vga",
        set: { "tube.mask.kind": kind, "tube.mask.convergenceMm": 1.3 },
      });
      return [0, 1, 2]
        .map((layer) => spreadOf(exposure, layer))
        .map(({ x, y }) => [x - 320, y - 240].map((cells) => Math.round(10 * cells) / 10 + 0));
    };
    // 1.3 mm of 260 is 3.2 of 640 dots.
    expect(offsets("inline")).toEqual([
      [-3.2, 0],
      [0, 0],
      [3.2, 0],
    ]);
    expect(offsets("delta")).toEqual([
      [-2.8, 1.6],
      [2.8, 1.6],
      [0, -3.2],
    ]);
  });
});

describe.each(["raster", "tv", "vector", "penetration"])("the gun of %s", (machine) => {
  const expose = (set: Choices["set"]) =>
    camera("color green\npalette 2 white\ncolor 2\nline 400 200 400 280", { machine, set }).expose(
      100e6,
      200e6,
    );
  const normal = total(expose({}).layers[0].light);

  test("dims with a more negative grid, by its gamma, and is cut off in the end", () => {
    expect(total(expose({ "tube.gun.gridV": -75 }).layers[0].light) / normal).toBeCloseTo(0.5 ** 2.4, 3);
    expect(total(expose({ "tube.gun.gridV": -100 }).layers[0].light)).toBeLessThan(1e-9);
  });

  test("spreads the same light wider when out of focus", () => {
    const blurred = expose({ "tube.gun.focus": 0.6 });
    expect(total(blurred.layers[0].light) / normal).toBeCloseTo(1, 1);
    expect(spreadOf(blurred).sigma).toBeGreaterThan(spreadOf(expose({})).sigma + 1.5);
  });

  test("at more voltage is bent less: as 1/V by plates, and as 1/√V by coils", () => {
    const offset = (exposure: Exposure) =>
      (spreadOf(exposure).x + 0.5 - exposure.columns / 2) * exposure.face.size;
    const sizes = ["electrostatic", "magnetic"].map(
      (kind) => offset(expose({ "tube.gun.anode": 1.21, "tube.gun.deflection": kind })) / offset(expose({})),
    );
    expect(sizes).toEqual([expect.closeTo(1 / 1.21, 2), expect.closeTo(1 / 1.1, 2)]);
  });
});

describe("the television", () => {
  const FIELD_NS = 1001e6 / 60;
  /** The row and the spread across the screen of a small mark, in each of several fields. */
  function marks(mode: string) {
    const { expose, warnings } = camera("line 100 200 104 200\nline 100 201 104 201", {
      machine: "tv",
      mode,
      persistenceNs: 1e4,
    });
    const spreads = [4, 5, 6, 7, 8, 9]
      .map((field) => expose(field * FIELD_NS, (field + 1) * FIELD_NS))
      .filter(({ layers }) => total(layers[0].light) > 0.01)
      .map((one) => spreadOf(one));
    const range = (values: number[]) => Math.max(...values) - Math.min(...values);
    return {
      across: range(spreads.map(({ x }) => x)),
      down: range(spreads.map(({ y }) => y)),
      first: spreads[0],
      warnings,
    };
  }

  test("locks to 480i, dot for dot", () => {
    expect(marks("480i")).toMatchObject({
      across: expect.closeTo(0),
      down: expect.closeTo(1),
      first: { x: expect.closeTo(102), y: expect.closeTo(200) },
      warnings: [],
    });
  });

  test("rolls at 50 Hz, tears at a wrong line rate, and says why", () => {
    const rolling = marks("576i");
    expect([rolling.across < 1, rolling.down > 50]).toEqual([true, true]);
    expect(rolling.warnings).toEqual([expect.stringMatching(/rolls: vertical sync is 50.0 Hz/)]);
    const torn = marks("15.5 720 739 801 858 480 488 494 601 interlace");
    expect(torn.across).toBeGreaterThan(50);
    expect(torn.warnings).toEqual([expect.stringMatching(/tears: horizontal sync is 18.1 kHz/)]);
  });

  test("a one-pixel horizontal line twitters, and a two-pixel one does not", () => {
    const ratio = (source: string) => {
      const { expose } = camera(source, { machine: "tv" });
      const [even, odd] = [6, 7].map((field) =>
        total(expose(field * FIELD_NS, (field + 1) * FIELD_NS).layers[0].light),
      );
      return odd / even;
    };
    expect(ratio("line 0 100 700 100")).toBeLessThan(0.01);
    expect(ratio("width 2\nline 0 100 700 100")).toBeCloseTo(1, 2);
  });
});

describe("raster-shared", () => {
  const DRAWING = cProgram("for (int i = 0; i < 200; i++) line(0, i, 639, 479 - i); closegraph();");

  test("draws the same pixels, at a cost to the CPU that the stall cycles show", () => {
    const [own, shared] = ["shadow-mask", "raster-shared"].map((machine) => runToEnd(DRAWING, { machine }));
    expect(shared.records.at(-1)?.frameBuffer).toEqual(own.records.at(-1)?.frameBuffer);
    expect(shared.records[1].displayProcessor).toBeUndefined();
    expect(own.records[1].cpu).toMatchObject({ stallCycles: 0, instructions: 0 });
    // 480 lines of 640 bytes, two bytes a cycle, and one wait for each pixel written.
    const { cpu, frameBuffer } = shared.records[1];
    expect(Math.abs(cpu.stallCycles - 480 * 320 - (frameBuffer?.writes ?? 0))).toBeLessThan(3);
    expect(shared.records.length).toBeGreaterThan(1.3 * own.records.length);
  });

  test("runs a display file by itself, and a deeper picture takes more of the bus", () => {
    expect(pixelsOf("circle 50 50 20", { machine: "raster-shared" })).toEqual(pixelsOf("circle 50 50 20"));
    const stalls = (depth: number) =>
      runToEnd(cProgram("for (volatile int i = 0; i < 200000; i++);"), { machine: "raster-shared", depth })
        .records[1].cpu.stallCycles;
    expect(stalls(8) / stalls(1)).toBeCloseTo(8, 1);
  });

  test("has its frame buffer in system memory", () => {
    const { machine, output, writes } = runToEnd(
      cProgram('SHARED_FRAME_BUFFER[2 * 640 + 3] = RED; printf("%d", getpixel(3, 2));'),
      { machine: "raster-shared" },
    );
    expect([output(), colourAt(machine, 3, 2), writes]).toMatchObject([
      "4",
      0xaa0000,
      [{ x: 3, y: 2, value: 4 }],
    ]);
  });
});

describe("flat panels", () => {
  /** One pixel's light in each of `count` equal times. */
  function lightOverTime(
    source: string,
    machine: string,
    startNs: number,
    stepNs: number,
    count: number,
  ): number[] {
    const { expose } = camera(source, { machine, mode: "classroom" });
    return Array.from(
      { length: count },
      (_, i) =>
        expose(startNs + i * stepNs, startNs + (i + 1) * stepNs).layers[1].light[32 * 10 + 5] / stepNs,
    );
  }

  test("an LCD goes from 10 % to 90 % in its response time, and then holds", () => {
    const levels = lightOverTime("point 5 10", "lcd", 0, 100e3, 1500);
    expect(
      (levels.findIndex((level) => level > 0.9) - levels.findIndex((level) => level > 0.1)) / 10,
    ).toBeCloseTo(15, 0);
    expect(Math.min(...levels.slice(1000))).toBeGreaterThan(0.999);
  });

  test("a plasma cell is only ever on or off, in eight sub-fields that double", () => {
    const levels = lightOverTime("point 5 10", "plasma", 2 * FRAME_NS - 2.874e6, 2000, 8333);
    const pulses = levels
      .map((level) => (level > 0.5 ? "#" : " "))
      .join("")
      .trim()
      .split(/ +/)
      .map(({ length }) => length);
    const unit = (0.45 * FRAME_NS) / 255 / 2000;
    expect(pulses.map((length) => Math.round(length / unit))).toEqual([1, 2, 4, 8, 16, 32, 64, 128]);
  });

  test.each(["lcd", "plasma"])("%s gives a grey its gamma, over a frame", (machine) => {
    const { layers, fullWhite } = steady("color #808080\npoint 0 0", { machine });
    expect(layers[0].light[0] / fullWhite).toBeCloseTo((128 / 255) ** 2.2, 2);
  });
});

describe("flicker", () => {
  const flickerOf = (choices: Choices) => runToEnd("point 5 10", choices).records[1].flicker;

  test("follows Farrell's method, as worked by hand", () => {
    // 100 cd/m²: a pupil of 2.72 mm, 580 trolands, twice that at the fundamental; 14.6 + 6.999 ln 1160.
    expect(flickerOf({ machine: "raster", phosphor: "P31", set: { "tube.luminance": 100 } })).toEqual({
      modulationDepth: 1,
      fusionHz: 64,
      belowFusion: true,
    });
  });

  test("goes with a faster refresh, a longer persistence, or less light", () => {
    const AT_50_HZ = { machine: "raster", mode: "576p" };
    expect(flickerOf(AT_50_HZ).belowFusion).toBe(true);
    for (const change of [
      { mode: "vga" },
      { phosphor: "P39" },
      { set: { "tube.gun.gridV": -85 } },
      { machine: "lcd" },
    ]) {
      expect(flickerOf({ ...AT_50_HZ, ...change }).belowFusion).toBe(false);
    }
  });

  test("has the modulation depth that the emulated screen shows", () => {
    const choices = { machine: "raster", mode: "classroom", phosphor: "P1" };
    const { expose } = camera("point 5 10", choices);
    const levels = Array.from({ length: 850 }, (_, i) =>
      total(expose(300e6 + i * 20e3, 300e6 + (i + 1) * 20e3).layers[0].light),
    );
    const [most, least] = [Math.max(...levels), Math.min(...levels)];
    expect(flickerOf(choices).modulationDepth).toBeCloseTo((most - least) / (most + least), 2);
  });
});

test.each([
  [
    { "tube.gun.focuss": 1 },
    "set: 'tube.gun.focuss' is not a known key; here are gridV, focus, anode, deflection",
  ],
  [{ "tube.mask.kind": "round" }, `set: 'tube.mask.kind' must be one of "delta", "inline"`],
  [
    { "frameBuffer.sharedBusBytes": 2 },
    "set: 'frameBuffer.sharedBusBytes' is for a machine with no 'displayProcessor'",
  ],
  [{ panel: { kind: "lcd", gamma: 2, responseMs: 5 } }, "set: 'tube' or 'panel' is needed, and not both"],
])("a profile with %j is refused", (set, message) => {
  expect(refusalOf(() => resolveSetup({ set }))).toBe(message);
});
