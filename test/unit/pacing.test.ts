import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { singleFile } from "../../src/program/bundle.ts";
import { Emulator } from "../../web/worker/emulator.ts";
import type { Pace, Report } from "../../web/worker/protocol.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Plays under a clock of the test's own, to a page that takes a picture every `refreshMs`. */
async function playing(source: string, refreshMs: number, pace: Pace = { position: 1, allowFlicker: false }) {
  const emulator = new Emulator();
  const reports: Report[] = [];
  emulator.connect(([report]) => {
    reports.push(report);
    return new Promise((resolve) => setTimeout(() => resolve([]), refreshMs));
  });
  await emulator.load({ program: singleFile("a.df", source), machine: "raster", mode: "classroom" }, false);
  emulator.setPace(pace);
  emulator.play();
  const secondsRun = () => {
    emulator.pause();
    return reports[reports.length - 1].readout.timeNs / 1e9;
  };
  return { reports, secondsRun };
}

test.each([60, 75, 144, 0.01])(
  "two seconds are two emulated seconds on a page that shows %d pictures a second",
  async (hz) => {
    const { secondsRun } = await playing("point 1 1", 1000 / hz);
    await vi.advanceTimersByTimeAsync(2000);
    expect(secondsRun()).toBeCloseTo(2, 1);
  },
);

test("time lost while the host sleeps is not made up, and the page is told", async () => {
  const { reports, secondsRun } = await playing("point 1 1", 1);
  await vi.advanceTimersByTimeAsync(500);
  const now = performance.now.bind(performance);
  const sleeping = vi.spyOn(performance, "now").mockImplementation(() => now() + 3_600_000);
  await vi.advanceTimersByTimeAsync(500);
  expect(secondsRun()).toBeCloseTo(1.1, 1);
  expect(Math.min(...reports.map(({ readout }) => readout.keptUp))).toBeLessThan(0.9);
  sleeping.mockRestore();
});

const STROBE = "top: fillpolygon 0 0 32 0 32 24 0 24\nwait\nwait\nwait\nclear\nwait\nwait\nwait\njump top";

test.each([
  ["a program that strobes", STROBE, 1],
  ["slow motion", "floodfill 0 0", 0.8],
])("%s flashes more than three times a second only if that is allowed", async (_what, source, position) => {
  const flashesASecond = async (allowFlicker: boolean) => {
    const { reports, secondsRun } = await playing(source, 1, { position, allowFlicker });
    await vi.advanceTimersByTimeAsync(3000);
    const isBright = reports.flatMap(({ picture }) =>
      picture ? [picture.light.data[4 * (32 * 12 + 16)] > 128] : [],
    );
    secondsRun();
    return isBright.filter((bright, i) => bright && !isBright[i - 1]).length / 3;
  };
  expect(await flashesASecond(true)).toBeGreaterThan(6);
  expect(await flashesASecond(false)).toBeLessThanOrEqual(3.4);
});
