/**
 * What each lab's predictions and readings must come to, by lab and step. None of it was taken from Flyback: each is
 * worked out from the standard timings, the profiles' stated constants, or geometry, or is a worked example of the course.
 */

/** A count, a yes or no, or a list is exact. */
export type Figure = number | boolean | string | { readonly least: number; readonly most: number };

export interface StepFigures {
  readonly predict?: Figure;
  readonly read?: Figure;
}

const within = (least: number, most: number) => ({ least, most });
const near = (value: number, percent = 0.1) =>
  within(value * (1 - percent / 100), value * (1 + percent / 100));

const VGA_LINE_US = 800 / 25.175;
const VGA_HZ = 25_175_000 / (800 * 525);
const TV_HZ = 13_500_000 / (858 * 525);
const CYCLES_A_FRAME = 25e6 / VGA_HZ;

/** Across the whole grid, and the jump back. */
const VECTOR_LINE_US = 4095 / 20;
const VECTOR_JUMP_US = 18;
const STORED_LINE_MS = (4095 / 1.4 + 60) / 1000;

/** The tip of the flag in the lab on transforms, turned about the origin. */
function tipTurned(degrees: number): string {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180));
  return [160 * cos - 120 * sin, 160 * sin + 120 * cos].map(Math.round).join(" ");
}

export const LAB_FIGURES: Record<string, Record<string, StepFigures>> = {
  "scan-and-retrace": {
    "The end of a line": { read: 32 + 8 },
    "The cost of going back": { predict: (100 * 32 * 24) / (40 * 30), read: 40 * 30 },
    "A real monitor": { predict: near(VGA_HZ) },
    "Time a line": { read: near(3 * VGA_LINE_US) },
    "The sync pulse": { read: near(96 / 25.175) },
    "More pixels": { predict: near(40_000 / 1056), read: 628 },
  },
  "persistence-and-flicker": {
    Persistence: { read: near(60, 3) },
    "Between flashes": { predict: near(1000 / VGA_HZ) },
    "Another phosphor": { read: near(274, 3) },
    "Fewer flashes": { read: near(1000 / 50) },
    // Farrell's formula gives 57.9 Hz at 35 cd/m².
    "Will it flicker?": { predict: 50 < 57.9 },
    "A slow phosphor": { predict: 50 },
    "Two coats": { read: 2 },
  },
  interlace: {
    "Counting in twos": { predict: 3 * 2 },
    "The other field": { predict: 1 },
    "An odd number": { predict: 525 / 2, read: near(1000 / TV_HZ / 2) },
    "Without the half line": { predict: 524 / 2 },
    Twitter: { predict: near(TV_HZ), read: near(1000 / TV_HZ) },
    "What it saves": { predict: near(1000 / VGA_LINE_US / 2), read: near(VGA_HZ / 2) },
    "A set in its ways": { read: near(2 * VGA_LINE_US) },
  },
  "frame-buffer": {
    "A number for each pixel": { read: Math.floor(500 / 40) },
    "Where it is kept": { predict: 300 * 640 + 200 },
    "Four bits": { predict: (640 * 480) / 2 },
    "Bit planes": { read: Math.floor(279 / 40) },
    "Two bits": { predict: 2 ** 2 - 1 },
    "A bitmap": { predict: 100 * 80 + Math.floor(300 / 8), read: (640 * 480) / 8 },
    "The lookup table": { predict: 4 },
    "True colour": { predict: 1024 * 768 * 3 },
    "Again and again": { predict: near((1024 * 768 * 3 * 65) / (1344 * 806)) },
  },
  "raster-against-vector": {
    "The raster's work": { predict: 640 * 480 },
    "More to draw": { predict: 4 + 2 },
    // A chord of a whole turn's nth part strays by r π² ÷ 2n², and the radius is 1282 units: by 1.5 to 0.5 of them.
    "No curves": { read: within(Math.PI * Math.sqrt(1282 / 3), Math.PI * Math.sqrt(1282)) },
    "An area": { predict: false },
    "Colouring in": { predict: near((160 * 1282) / 20 / 1000, 1) },
  },
  "vector-overload": {
    "The time for a line": { read: near(VECTOR_LINE_US, 0.5) },
    "The way back": { read: near(VECTOR_JUMP_US, 2) },
    "A few more": { predict: near(60) },
    Overload: { predict: near(1e6 / (240 * (VECTOR_LINE_US + VECTOR_JUMP_US)), 1) },
    "Save the jumps": { predict: near(1e6 / (240 * (VECTOR_LINE_US + 1)), 1) },
    "The cost of colour": { read: near(4 * (1.6 + 0.3)) },
    "Sort by colour": { predict: near(1.6 + 0.3) },
    "No such limit": { predict: near(VGA_HZ) },
  },
  "storage-tube": {
    "No refresh": { predict: 0 },
    "A slow pen": { predict: near(49 * STORED_LINE_MS, 2) },
    "Any amount": { read: near(239 * STORED_LINE_MS, 1) },
    "Rubbing out": { predict: true },
    // Two lines of 440 pixels, and then the erase.
    "The wait": { read: near((2 * STORED_LINE_MS * 440) / 639 + 700, 0.5) },
    "Writing through": { predict: false },
  },
  "shadow-mask": {
    "No yellow": { predict: 2 },
    "One gun off": { predict: false },
    "Three speeds": { read: near(850, 3) },
    "The control grid": { predict: 15 },
  },
  "shared-bus": {
    "The budget": { predict: near(CYCLES_A_FRAME) },
    "The toll": { predict: near(480 * 320), read: near(480 * 320) },
    "As a share": { read: near((100 * 480 * 320) / CYCLES_A_FRAME) },
    "Fewer bits": { predict: near(480 * 160) },
    "Too much": { read: near((100 * 640 * 480) / (800 * 525), 0.5) },
    "A faster bus": { predict: near((100 * 480 * 320) / (2 * CYCLES_A_FRAME)) },
    "A memory of its own": { predict: 0 },
  },
  tearing: {
    "Two at one memory": { predict: true },
    "Catch one": { read: within(0, 479) },
    "A smaller job": { predict: 2 * 40 * 20 },
    "Wait for the dark": { predict: 0 },
    "Two pages": { predict: false },
    "What it costs": { read: 2 * 640 * 480 },
  },
  lines: {
    "The DDA": { predict: "3 4 4 5 5 6 6 7 7 8 8", read: 3 + 3 * 0.5 },
    "A steep line": { predict: "0 1 1 2 3 3 4" },
    "Keep the fraction": { read: near(4 + (6 * 3) / 7) },
    "Whole numbers only": { predict: 2 * 8 - 10 },
    "What p means": { read: "23 12" },
    "Your turn": { predict: "1 -5 3 -3 5 -1 7" },
    // Halves round down.
    "A tie": { predict: [1, 2, 3, 4, 5, 6, 7, 8].map((x) => Math.floor(x / 2)).join(" ") },
    // The firmware's speed may change. These hold it to what the explanations say.
    "The race": { read: within(1.1, 3) },
    "As it was in 1962": { read: within(5, 50) },
    Dashes: { predict: Array.from({ length: 28 }, (_, i) => i + 1).filter((i) => i % 8 < 4).length },
  },
  circles: {
    "The obvious way": { predict: 2 * 21 - 2 },
    "Inside or outside?": { predict: 1 - 15 },
    "The first step down": { read: "4 14" },
    "Your turn": { predict: "-9 -6 -1 6 -3 8 5" },
    "Bresenham's circle": { predict: 3 - 2 * 10, read: "10 10 10 9 9 8 7" },
    "How many pixels?": { predict: near((8 * 100) / Math.SQRT2, 1) },
    "Sines and cosines": { read: within(2, 20) },
    "Break it": { predict: "1 9" },
    Ellipses: { predict: 6 ** 2 - 8 ** 2 * 6 + 8 ** 2 / 4, read: "8 2" },
  },
  filling: {
    Crossings: { predict: `${7 - 5 / 2} ${7 + 6 / 4}` },
    "In and out": { read: `2 ${7 - 5 / 2} ${7 + 6 / 4} 13` },
    "Through a corner": { predict: "0 4 4 8" },
    "Whose edge?": { predict: 10 * 6, read: 13 },
    "A star": { predict: 0 },
    "From a seed": { predict: 8 ** 2 + 7 ** 2 },
    "Eight neighbours": { predict: 32 * 24 - 4 * 8 },
    "Flood fill": { predict: 5 * 10 },
  },
  transforms: {
    "The flag": { read: "160 120" },
    Translate: { predict: `${160 + 200} ${120 + 100}` },
    Scale: { predict: `${160 * 2} ${120 * 2}` },
    "About a fixed point": { predict: `${100 + 2 * 60} ${200 - 2 * 80}` },
    Rotate: { predict: tipTurned(30) },
    "About a pivot": { predict: `${100 + 80} ${200 + 60}` },
    "Order matters": { predict: `${160 * 1.5 + 200} ${120 * 1.5}` },
    Reflect: { predict: `${600 - 160} 120` },
    Shear: { predict: `${160 + 0.5 * 120} 120` },
  },
  clipping: {
    Outcodes: { predict: "0001 1010" },
    "Cut by cut": { read: "0 4 8 8" },
    "A near miss": { predict: "0 10" },
    "Liang and Barsky": { predict: `${4 / 20} ${6 / 10}` },
    Polygons: { predict: "(0, 6) (8, 14)" },
    "On the screen": { predict: 23 - 8 + 1 },
    Text: { predict: 0 },
    "Window to viewport": { predict: `${300 + 0.25 * 200} ${300 - 0.6 * 200}` },
  },
  "your-video-controller": {
    "Two counters": { predict: 640 + 16 + 96 + 48, read: 525 },
    "What the monitor is told": { read: near(96 / 25.175) },
    "One too many": { read: near(25_175_000 / (801 * 525), 0.01) },
    "Mend the total": { predict: near(VGA_HZ, 0.01) },
    "Which porch is which": { predict: 525 - 480 - 10 - 2 },
    "The board's clock": { predict: near(25e6 / (800 * 525), 0.01) },
  },
};
