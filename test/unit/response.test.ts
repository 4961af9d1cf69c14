/** The camera's wide response, and the photograph that is taken without a graphics card. */
import { describe, expect, test } from "vitest";
import { develop } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import { toFace } from "../../devices/camera/optics.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import { widen } from "../../devices/camera/response.ts";
import { loadProgram, Machine } from "../../src/index.ts";
import type { Choices } from "../../src/setup/setup.ts";
import { QuickCamera } from "../../web/tube/quick-camera.ts";
import { camera, refusalOf, TUBE } from "../support/machines.ts";
import { VGA_DOT_NS, vgaTimeNs } from "../support/moments.ts";

const filled = (colour: string) => `color ${colour}\nfillpolygon 0 0 720 0 720 480 0 480`;
const FRAME_NS = Math.round(800 * 525 * VGA_DOT_NS);
const NOW_NS = vgaTimeNs(3, 400, 300);

const instant = (source: string, choices: Choices, endNs = NOW_NS) =>
  camera(source, choices).expose(endNs - 40, endNs);

/** The light of each layer in a cell, against white's. */
function levelsAt(
  { layers, columns, fullWhite }: ReturnType<typeof instant>,
  x: number,
  y: number,
): number[] {
  return layers.map(({ light }) => light[y * columns + x] / fullWhite);
}

function pixelAt({ width, height, data }: RgbaImage, [x, y]: readonly number[]): number[] {
  const at = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
  return [...data.subarray(at, at + 3)];
}

describe("the wide response", () => {
  test("shows five decades of P4's decay as a trail that never stops fading, within one and a half", () => {
    const exposure = instant(filled("white"), { machine: "raster" });
    const rows = [300, 299, 297, 290, 270, 240, 210, 180, 20, 400, 310];
    const linear = rows.map((y) => levelsAt(exposure, 399, y)[0]);
    const widened = widen(exposure);
    const wide = rows.map((y) => levelsAt(widened, 399, y)[0]);
    expect(linear[0] / linear[7]).toBeGreaterThan(1e5);
    expect(wide[0] / wide[7]).toBeLessThan(10 ** 1.5);
    expect(wide).toEqual(wide.toSorted((a, b) => b - a));
    // Even just ahead of the beam it is ten times the light that the glass reflects.
    expect(wide.at(-1)).toBeGreaterThan(0.04);
  });

  test("keeps a colour whose red has long gone out", () => {
    const exposure = instant(filled("#ff8040"), { machine: "shadow-mask" });
    const [litRed, litGreen] = levelsAt(exposure, 100, 50);
    const [red, green, blue] = levelsAt(widen(exposure), 100, 50);
    expect(litRed / litGreen).toBeLessThan(0.01);
    expect(green / red).toBeCloseTo((128 / 255) ** 2.4, 1);
    expect(blue / red).toBeCloseTo((64 / 255) ** 2.4, 1);
  });

  test("shows what the beam last painted, and not what is in memory", () => {
    // The fill is on show in the second and third frames, and cleared as the fourth begins.
    const shown = widen(instant(`${filled("white")}\nwait\nwait\nwait\nclear`, { machine: "raster" }));
    expect(levelsAt(shown, 100, 290)[0]).toBeLessThan(1e-6);
    expect(levelsAt(shown, 100, 310)[0]).toBeGreaterThan(0.04);
  });

  test("is the same in every frame of a still picture, however long the tube has been on", () => {
    const { expose } = camera(filled("white"), { machine: "raster", mode: "classroom" });
    const levels = Array.from({ length: 70 }, (_, i) => {
      const endNs = Math.round(((i + 2.5) * 1e9) / 60);
      return levelsAt(widen(expose(endNs - 1000, endNs)), 5, 20)[0];
    });
    expect(Math.min(...levels)).toBeGreaterThan(0.04);
    expect(Math.max(...levels) / Math.min(...levels)).toBeCloseTo(1, 2);
  });

  test("keeps a short phosphor's strokes readable on a vector tube", () => {
    const exposure = instant("line 0 240 639 240", { machine: "vector", phosphor: "P31" }, 60e6);
    const brightest = ({ layers, fullWhite }: typeof exposure) =>
      layers[0].light.reduce((a, b) => Math.max(a, b)) / fullWhite;
    expect(brightest(exposure)).toBeLessThan(1e-6);
    expect(brightest(widen(exposure))).toBeGreaterThan(0.04);
  });

  test.each(["shadow-mask", "vector", "dvst", "lcd"])("leaves a whole frame of %s as it is", (machine) => {
    const exposure = camera("line 0 0 99 99", { machine }).expose(2 * FRAME_NS, 3 * FRAME_NS);
    expect(widen(exposure)).toBe(exposure);
  });
});

describe("the library's photograph", () => {
  const machine = new Machine(loadProgram("grey.df", filled("lightgray")), { machine: "raster" });
  machine.run({ timeNs: NOW_NS });
  const light = machine.light(40);
  const spot = toFace(400.5 / 640, 300.5 / 480, TUBE);

  test("is linear and has no spot, unless the wide response is asked for", () => {
    const [linear, wide] = [light.photograph(320), light.photograph(320, { response: "wide" })];
    const halo = [spot[0] + 0.008, spot[1] + 0.008];
    expect(pixelAt(wide, spot)).toEqual([255, 255, 255]);
    expect([pixelAt(linear, halo)[1] < 20, pixelAt(wide, halo)[1] > 150]).toEqual([true, true]);
  });

  test("refuses a response that there is not", () => {
    expect(refusalOf(() => light.photograph(32, { response: "log" as "wide" }))).toContain(
      "linear or wide, not 'log'",
    );
  });
});

test.each<[string, Choices]>([
  ["a mask", { machine: "shadow-mask" }],
  ["large pixels", { machine: "raster", mode: "classroom" }],
  ["strokes", { machine: "vector" }],
  ["a panel", { machine: "lcd" }],
])("the quick camera takes the same photograph of %s, to within two levels on average", (_, choices) => {
  const source =
    "color yellow\ncircle 16 12 9\ncircle 320 240 200\ncolor lightblue\nwidth 9\nline 0 0 639 479\nline 0 300 639 300";
  const picture = develop(instant(source, choices), undefined, "wide");
  const [quick, full] = [new QuickCamera().photograph(picture, 320), photograph(picture, 320)];
  const difference = quick.data.reduce((sum, level, at) => sum + Math.abs(level - full.data[at]), 0);
  expect(difference / (3 * 320 * 240)).toBeLessThan(2);
});
