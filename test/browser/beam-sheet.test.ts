/** The beam at five speeds on the four main tubes. docs/beam.md says how its screenshots become the sheet there. */
import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";
import { goTo, SUNDOWN, VGA_DOT_NS, vgaTimeNs } from "../support/moments.ts";

const open = useBrowser({ webgl: true });
const PICTURES_A_SECOND = 60;
const PASS_NS = 16_666_667;

/** A speed of the slider, and a moment to catch the beam at. */
type Shot = readonly [speed: number, timeNs: number];

const RASTER_SHOTS: Shot[] = [
  [100, vgaTimeNs(20, 0, 0)],
  [70, vgaTimeNs(20, 392, 246)],
  [45, vgaTimeNs(20, 376, 170)],
  [25, vgaTimeNs(20, 318, 61)],
  [5, vgaTimeNs(20, 424, 173)],
];
const VECTOR_SHOTS: Shot[] = [
  [100, 20 * PASS_NS],
  [60, 20 * PASS_NS + 10e6],
  [33, 20 * PASS_NS + 2.9e6],
  [25, 20 * PASS_NS + 6.2e6],
  [5, 20 * PASS_NS + 5.1e6],
];
const STORAGE_SHOTS: Shot[] = [
  [100, 24 * PASS_NS],
  [75, 34e6],
  [60, 115e6],
  [42, 68e6],
  [20, 131e6],
];

test.each([
  ["shadow-mask", VGA_DOT_NS, RASTER_SHOTS],
  ["raster", VGA_DOT_NS, RASTER_SHOTS],
  ["vector", 1000, VECTOR_SHOTS],
  ["dvst", 1000, STORAGE_SHOTS],
])(
  "on %s the view closes in as the speed falls, and the spot is white-hot in the middle of it",
  SLOW,
  async (machine, finestNs, shots) => {
    const lab = await open(undefined, { viewport: { width: 1200, height: 720 } });
    const zooms: number[] = [];
    for (const [i, [speed, timeNs]] of shots.entries()) {
      const passingNs = (1e9 * (finestNs / 1e9) ** (1 - speed / 100)) / PICTURES_A_SECOND;
      // No two in a row may be alike.
      const exposureNs =
        speed === 100 ? 16_683_218 : Math.round(Math.max(passingNs, Math.min(100, finestNs))) + 1 - (i % 2);
      await goTo(lab, { program: SUNDOWN, machine, timeNs, exposureNs, speed });
      await lab.page.locator("[data-painter=webgl]").waitFor();
      const glass = await lab.glass(`beam-${machine}-${i}`);
      zooms.push(Number(await lab.page.locator(".glass").getAttribute("data-zoom")));
      if (i === shots.length - 1) expect(Math.min(...glass.colourAt([0.5, 0.5]))).toBeGreaterThan(200);
    }
    expect(zooms).toEqual(zooms.toSorted((a, b) => a - b));
    expect([zooms[0], zooms[4] > 4]).toEqual([1, true]);
    expect(await lab.page.locator(".message.warning").count()).toBe(0);
  },
);
