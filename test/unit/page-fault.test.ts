/** What the page is shown of a program that faults. */
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { singleFile } from "../../src/program/bundle.ts";
import { Emulator } from "../../web/worker/emulator.ts";
import type { Report } from "../../web/worker/protocol.ts";
import { cProgram } from "../support/machines.ts";

const FILLS_THEN_FAULTS = {
  program: singleFile("a.c", cProgram("delay(1); bar(0, 0, getmaxx(), getmaxy()); *(int *)0 = 1;")),
  machine: "raster",
  mode: "classroom",
};

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  ["in real time", 1, false],
  ["in slow motion", 0.45, false],
  ["when it is opened paused", 1, true],
])("%s, the fault is told with all that was drawn before it", async (_, position, isPaused) => {
  const emulator = new Emulator();
  const shown: Report[] = [];
  emulator.connect(async ([report]) => {
    shown.push(report);
    return [];
  });
  emulator.setPace({ position, allowFlicker: false });
  await emulator.load(FILLS_THEN_FAULTS, isPaused);
  if (!isPaused) emulator.play();
  await vi.advanceTimersByTimeAsync(3000);

  expect(shown.at(-1)?.readout.fault?.message).toMatch(/^null pointer/);
  const light = shown.findLast(({ picture }) => picture)?.picture?.light.data ?? new Uint8Array(1);
  expect(Math.min(...light.filter((_, index) => index % 4 === 0))).toBeGreaterThan(99);
});
