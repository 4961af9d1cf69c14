/** The worker's end of the page, with a listener that fails. */
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { singleFile } from "../../src/program/bundle.ts";
import { Emulator } from "../../web/worker/emulator.ts";
import type { Report } from "../../web/worker/protocol.ts";

const STILL = { program: singleFile("a.df", "line 0 0 20 20"), machine: "raster", mode: "classroom" };

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** The page fails to show each report that `fails` picks. */
function connected(fails: (report: Report, lost: number) => boolean) {
  const emulator = new Emulator();
  const page = { shown: [] as Report[], lost: 0 };
  emulator.connect(async ([report]) => {
    if (fails(report, page.lost)) throw new Error(`Failure ${++page.lost}`);
    page.shown.push(report);
    return [];
  });
  return { emulator, page };
}

const isLit = ({ picture }: Report) => picture?.light.data.some((byte, i) => i % 4 < 3 && byte > 99) ?? false;

test("while playing, reports go on after a lost one, and its picture comes again though it is still", async () => {
  const { emulator, page } = connected((report, lost) => lost === 0 && isLit(report));
  await emulator.load(STILL, true);
  emulator.play();
  await vi.advanceTimersByTimeAsync(500);
  expect(page.lost).toBe(1);
  expect(page.shown.at(-1)?.readout.timeNs).toBeGreaterThan(450e6);
  expect(page.shown.some(isLit)).toBe(true);
  expect(console.error).toHaveBeenCalledOnce();
});

test("while paused, a lost report is made again, of the same moment", async () => {
  const [failing, sound] = [connected((_, lost) => lost === 0), connected(() => false)];
  for (const { emulator } of [failing, sound]) await emulator.load(STILL, true);
  await vi.advanceTimersByTimeAsync(100);
  expect(failing.page.shown.map(isLit)).toEqual([true]);
  expect(failing.page.shown[0].readout).toEqual(sound.page.shown[0].readout);
});

test("a page that always fails is not asked for ever", async () => {
  const { emulator, page } = connected(() => true);
  await emulator.load(STILL, true);
  await vi.advanceTimersByTimeAsync(100);
  expect(page.lost).toBe(4);
});
