import { describe, expect, test } from "vitest";
import { develop } from "../../devices/camera/develop.ts";
import { toFace } from "../../devices/camera/optics.ts";
import { photograph } from "../../devices/camera/photograph.ts";
import { PHOSPHORS } from "../../devices/phosphor/phosphors.ts";
import { History } from "../../src/history/history.ts";
import type { Choices } from "../../src/setup/setup.ts";
import { SLOW } from "../support/effort.ts";
import { boot, camera, rasterOf, TUBE, total } from "../support/machines.ts";

/** One white pixel, struck once, 10 lines and 5 dots into the classroom mode's first frame. */
const ONE_FLASH = "point 5 10\nwait\nclear";
const FLASH_NS = (405 * 1e6) / 72;

/** How long after the flash its light falls to `level` of what it began at, by bisection on exposures. */
function timeToFall(choices: Choices, layer: number, level: number, scaleNs: number): number {
  const windowNs = Math.max(20, Math.round(scaleNs / 2000));
  const brightness = (afterNs: number) => {
    const startNs = Math.ceil(FLASH_NS + afterNs);
    return total(
      camera(ONE_FLASH, { ...choices, mode: "classroom" }).expose(startNs, startNs + windowNs).layers[layer]
        .light,
    );
  };
  const first = brightness(1);
  let [early, late] = [scaleNs / 2, scaleNs * 2];
  for (let round = 0; round < 10; round++) {
    const middle = (early + late) / 2;
    if (brightness(middle) > level * first) early = middle;
    else late = middle;
  }
  return (early + late) / 2;
}

/** Microseconds to 10 %, from the sources that the phosphors' files name. */
const PERSISTENCES = {
  P1: [27e3],
  P4: [60],
  P7: [305, 350e3],
  P11: [274],
  P22: [850, 35, 80],
  P31: [38],
  P39: [150e3],
  RG: [27e3, 27e3],
};

describe("persistence", () => {
  test("is stated for every phosphor", () => {
    expect(
      Object.fromEntries(PHOSPHORS.map(({ name, layers }) => [name, layers.map((l) => l.tenPercentUs)])),
    ).toEqual(PERSISTENCES);
  });

  test.each(Object.entries(PERSISTENCES))(
    "%s falls to 10 %% in its stated time, within 2 %%",
    SLOW,
    (phosphor, times) => {
      for (const [layer, us] of times.entries()) {
        for (const machine of ["raster", "shadow-mask"]) {
          expect(
            Math.abs(timeToFall({ machine, phosphor }, layer, 0.1, us * 1000) / (us * 1000) - 1),
          ).toBeLessThan(0.02);
        }
      }
    },
  );

  test("a slow component carries P31 on to 1 % at 250 µs, where one exponential would be there at 76", () => {
    expect(timeToFall({ phosphor: "P31" }, 0, 0.01, 250e3) / 250e3).toBeCloseTo(1, 1);
  });

  test.each([10e3, 5e6, 2e9])("a user's own of %d ns is met", (persistenceNs) => {
    expect(Math.abs(timeToFall({ persistenceNs }, 1, 0.1, persistenceNs) / persistenceNs - 1)).toBeLessThan(
      0.02,
    );
  });
});

describe("exposure", () => {
  const MOVING =
    "top: color 12\nrmove 3 1\nrdraw 2 9\nrmove 0 -9\ncolor 11\ncircle 9 9 7\nwait\nclear\njump top";

  test.each(["P22", "P7", "P39", "P4"])("two that adjoin add up to one long one, on %s", (phosphor) => {
    for (const [start, middle, end] of [
      [3e6, 21_234_567, 58e6],
      [19_000_001, 19_000_050, 19_100_000],
      [0, 50e6, 100e6],
    ]) {
      const choices = { phosphor, mode: "classroom" };
      const whole = camera(MOVING, choices).expose(start, end);
      const parts = camera(MOVING, choices);
      const [first, second] = [parts.expose(start, middle), parts.expose(middle, end)];
      whole.layers.forEach(({ light }, layer) => {
        const errors = light.map((cell, i) =>
          Math.abs(first.layers[layer].light[i] + second.layers[layer].light[i] - cell),
        );
        expect(total(light)).toBeGreaterThan(0);
        expect(total(errors) / total(light)).toBeLessThan(1e-5);
      });
    }
  });

  test("all of a strike's energy comes out as light, and grey has the gun's gamma", () => {
    const light = (colour: string) =>
      total(
        camera(`color ${colour}\n${ONE_FLASH}`, { machine: "raster", mode: "classroom" }).expose(0, 100e6)
          .layers[0].light,
      );
    expect(light("white")).toBeCloseTo(1, 5);
    expect(light("#808080")).toBeCloseTo((128 / 255) ** 2.4, 5);
  });

  test("a frame's worth is the same picture whenever it starts", () => {
    const { expose } = camera("floodfill 0 0", { mode: "classroom" });
    for (const startNs of [200e6, 223_456_789, 260e6]) {
      const { layers, fullWhite } = expose(startNs, startNs + 1e9 / 60);
      expect(fullWhite).toBeCloseTo(1, 4);
      for (const { light } of layers)
        expect(Math.max(...light.map((cell) => Math.abs(cell - 1)))).toBeLessThan(0.01);
    }
  });

  test("a short one is brightest at the dot that the registers name, and dark ahead of it", () => {
    const { machine, screen, expose } = camera("fillpolygon 0 0 640 0 640 480 0 480", { machine: "raster" });
    const { layers, columns } = expose(40e6, 40e6 + 40);
    const { x, y } = rasterOf(machine).video.counters;
    const { light } = layers[0];
    const brightest = light.indexOf(light.reduce((a, b) => Math.max(a, b)));
    expect(Math.abs(brightest - (y * columns + x))).toBeLessThanOrEqual(1);
    expect(light[y * columns + x + 1] / light[brightest]).toBeLessThan(1e-6);
    expect(screen.beam?.(machine.timeNs)).toEqual({
      u: (x + 0.5) / 640,
      v: expect.closeTo((y + 0.5) / 480, 5),
      currents: [expect.closeTo(1)],
    });
  });

  test("a tube that is connected late shows what one connected all along does", () => {
    const choices = { phosphor: "P1", mode: "classroom" };
    const { machine } = boot(MOVING, choices);
    const history = new History(machine);
    while (machine.run({ frames: 1 }) && machine.frames < 70) history.keep();
    const late = history.expose(900e6, 903e6).layers[0].light;
    const early = camera(MOVING, choices).expose(900e6, 903e6).layers[0].light;
    expect(total(late.map((cell, i) => Math.abs(cell - early[i]))) / total(early)).toBeLessThan(1e-4);
  });
});

describe("interlace on the glass", () => {
  /** The rows that each field of the third frame lights. */
  function litRows(vTotal: number, flag = ""): number[][] {
    const { machine, screen } = camera("floodfill 0 0", {
      machine: "raster",
      mode: `0.05 32 33 37 40 8 10 12 ${vTotal} interlace ${flag}`,
    });
    machine.run({ frames: 2 });
    return [0, 1].map(() => {
      screen.openShutter(machine.timeNs);
      machine.run({ fields: 1 });
      const { light } = screen.closeShutter(machine.timeNs).layers[0];
      return [0, 1, 2, 3, 4, 5, 6, 7].filter((row) => light[32 * row] > 0.5);
    });
  }

  test.each([15, 16])(
    "the half line puts one field between the lines of the other, given a total of %i",
    (vTotal) => {
      expect(litRows(vTotal)).toEqual([
        [0, 2, 4, 6],
        [1, 3, 5, 7],
      ]);
    },
  );

  test("without it the fields pair", () => {
    expect(litRows(16, "Paired")).toEqual([
      [0, 2, 4, 6],
      [0, 2, 4, 6],
    ]);
  });
});

describe("a photograph", () => {
  const BARS =
    "color #ff0000\nfillpolygon 0 0 16 0 16 12 0 12\ncolor #ffffff\nfillpolygon 16 12 32 12 32 24 16 24";

  /** The mean red, green and blue around a place in the picture. */
  function colourNear(choices: Choices, u: number, v: number): number[] {
    const { width, height, data } = photograph(
      develop(camera(BARS, { ...choices, mode: "classroom" }).expose(50e6, 50e6 + 1e9 / 60)),
      320,
    );
    const [x, y] = toFace(u, v, TUBE);
    const at = (i: number) =>
      4 * ((Math.round(y * height) + (i % 19) - 9) * width + Math.round(x * width) + (i % 5));
    return [0, 1, 2].map(
      (primary) => Array.from({ length: 95 }, (_, i) => data[at(i) + primary]).reduce((a, b) => a + b) / 95,
    );
  }

  test("shows each colour in its place, and P22's three make white", () => {
    const [red, green, blue] = colourNear({}, 0.25, 0.25);
    expect([red > 200, green < 100, blue < 60]).toEqual([true, true, true]);
    const white = colourNear({}, 0.75, 0.75);
    expect(Math.min(...white)).toBeGreaterThan(215);
    expect(Math.max(...white) - Math.min(...white)).toBeLessThan(4);
    expect(Math.max(...colourNear({}, 0.8, 0.2))).toBeLessThan(20);
  });

  test("has the phosphor's colour on a monochrome tube, whatever was drawn", () => {
    const [red, green, blue] = colourNear({ machine: "raster", phosphor: "P31" }, 0.25, 0.25);
    expect(green).toBeGreaterThan(1.5 * Math.max(red, blue));
  });
});
