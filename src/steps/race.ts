/** The same shape by each algorithm. */
import { DEFAULT_CYCLE_COSTS } from "../cpu/index.ts";
import { ALGORITHMS } from "../display-file/algorithms.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import { SOFT_FLOAT_COSTS } from "../processor/soft-float.ts";
import { type Firmware, STANDARD_FIRMWARE } from "../program/firmware.ts";
import { ExerciseRun } from "./exercise-run.ts";
import { checkNumbers } from "./exercises.ts";
import type { Point } from "./table.ts";

export const RACE_SHAPES = ["line", "circle", "ellipse"] as const;
export type RaceShape = (typeof RACE_SHAPES)[number];

export interface RaceOptions {
  /** As on a processor with no floating-point unit. */
  readonly softFloat?: boolean;
  readonly firmware?: Firmware;
}

export interface RaceResult {
  readonly algorithm: string;
  readonly cycles: number;
  /** Each once, however often it was written. */
  readonly pixels: Point[];
  readonly cyclesPerPixel: number;
  /** Drawn by this algorithm or by the default one, but not by both. */
  readonly differing: Point[];
}

/** The default algorithm comes first. */
export function race(shape: RaceShape, numbers: readonly number[], options: RaceOptions = {}): RaceResult[] {
  if (!RACE_SHAPES.includes(shape))
    throw new InputError(`the shape must be one of ${RACE_SHAPES.join(", ")}; not ${quoted(shape)}`);
  checkNumbers(shape, numbers);
  const costs = { ...DEFAULT_CYCLE_COSTS, ...(options.softFloat && SOFT_FLOAT_COSTS) };
  const runs = ALGORITHMS.filter((routine) => routine.shape === shape)
    .sort((a, b) => Number(b.isDefault) - Number(a.isDefault))
    .map((routine) => {
      const run = new ExerciseRun(routine, numbers, options.firmware ?? STANDARD_FIRMWARE, costs);
      run.run();
      const drawn = new Map(run.pixels.map((pixel) => [`${pixel}`, pixel]));
      return { algorithm: routine.name, cycles: run.cycles, drawn };
    });

  const usual = runs[0].drawn;
  return runs.map(({ algorithm, cycles, drawn }) => ({
    algorithm,
    cycles,
    pixels: [...drawn.values()],
    cyclesPerPixel: cycles / Math.max(1, drawn.size),
    differing: [...drawn, ...usual]
      .filter(([key]) => drawn.has(key) !== usual.has(key))
      .map(([, pixel]) => pixel),
  }));
}
