/** Where a raster's lines land on the glass. */
import { expect, test } from "vitest";
import { viewOf } from "../../devices/camera/optics.ts";
import { measureFormat } from "../../src/signal/dry-run.ts";
import { findMode } from "../../src/video/modes.ts";
import { camera } from "../support/machines.ts";

test.each([
  ["15.6 kHz", "1.25 64 67 74 80 240 242 245 260", 2],
  ["15.15 kHz", "1.212 64 67 74 80 240 242 245 260", 2],
  ["16.3 kHz", "1.304 64 67 74 80 240 244 247 270", 2],
  ["15.3 kHz, interlaced", "1.224 64 67 74 80 480 484 490 521 interlace", 1],
  ["16.2 kHz, interlaced", "1.296 64 67 74 80 480 488 494 535 interlace", 1],
  ["twice 15.5 kHz", "2.48 64 67 74 80 480 490 492 520", 2],
])("a television spaces lines of %s evenly", (_rate, mode, spacing) => {
  const { machine, expose } = camera("fillpolygon 0 0 99 0 99 999 0 999", {
    machine: "tv",
    mode,
    phosphor: "P4",
  });
  const { layers, columns, rows } = expose(100e6, 100e6 + machine.board.display.frameNs);
  const litRows = Array.from({ length: rows }, (_, row) => row).filter(
    (row) => layers[0].light[row * columns + 200] > 0.5,
  );
  expect(litRows.length * spacing).toBeGreaterThan(440);
  expect(new Set(litRows.slice(1).map((row, i) => row - litRows[i]))).toEqual(new Set([spacing]));
});

test.each([
  ["25.175 640 656 752 800 240 245 246 262 DoubleScan", "vga"],
  ["12.588 320 328 376 400 240 245 246 262 DoubleScan", "vga"],
  ["25.175 640 656 752 800 160 163 164 175 VScan 3", "vga"],
  ["12.588 320 328 376 400 120 122 123 131 DoubleScan VScan 2", "vga"],
  ["25.175 640 656 752 800 200 206 207 224 DoubleScan", "640x400"],
  ["12.588 320 328 376 400 200 206 207 224 DoubleScan", "640x400"],
  ["74.25 960 1004 1026 1100 540 542 544 562 DoubleScan", "1080p"],
])("%s is as large as %s", (modeline, standard) => {
  const [view, standardView] = [modeline, standard].map((mode) => {
    const { aspect } = measureFormat(findMode(mode, "mode").timing);
    return viewOf({ aspect, size: 1, surface: "lines" });
  });
  expect(view).toEqual(standardView);
});

test.each([
  ["12.588 320 328 376 400 480 490 492 525", 320 / 480],
  ["25.175 480 496 592 640 640 650 652 685", 480 / 640],
  ["6.294 160 164 188 200 240 245 246 262 DoubleScan", 160 / 240],
])("the tall mode %s keeps its shape", (modeline, aspect) => {
  expect(measureFormat(findMode(modeline, "mode").timing).aspect).toBeCloseTo(aspect);
});
