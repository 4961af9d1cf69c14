/** Step tables and races: the firmware's routines, run one at a time. docs/algorithms.md is their manual. */
export { type Exercise, STEP_EXERCISES } from "./exercises.ts";
export { type RaceOptions, type RaceResult, type RaceShape, race } from "./race.ts";
export { stepTable } from "./step-table.ts";
export type { Point, StepRow, StepTable } from "./table.ts";
