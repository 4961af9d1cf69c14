/** Lessons of version 1, in which each step is a setup and one prediction. They open as version 2. */
import * as v from "valibot";
import { INSTRUMENT_NAMES } from "../../instruments/names.ts";
import { ChoicesSchema } from "../../storage/schemas.ts";
import { between, MeasureSchema } from "../measures.ts";
import { literally } from "../prose.ts";
import { ProgramSchema, type WrittenLesson, type WrittenStep } from "./version-2.ts";

const StepSchema = v.strictObject({
  text: v.string(),
  setup: v.strictObject({ ...ChoicesSchema.entries, program: ProgramSchema }),
  speed: v.optional(between(0, 1), 1),
  question: v.string(),
  unit: v.optional(v.string()),
  measure: MeasureSchema,
  tolerancePercent: v.optional(between(0, 100), 2),
  explanation: v.string(),
  instrument: v.optional(v.picklist(INSTRUMENT_NAMES)),
});

export const Version1Schema = v.pipe(
  v.strictObject({
    format: v.literal("flyback-lesson"),
    version: v.literal(1),
    title: v.string(),
    steps: v.pipe(v.array(StepSchema), v.minLength(1, "must have a step")),
  }),
  v.transform(
    ({ format, title, steps }): WrittenLesson => ({
      format,
      version: 2,
      title,
      programs: {},
      steps: steps.map(migrateStep),
    }),
  ),
);

/** Version 1 had no marks in its text, so an asterisk there stays an asterisk. */
function migrateStep(step: v.InferOutput<typeof StepSchema>): WrittenStep {
  const { setup, speed, unit, measure, tolerancePercent } = step;
  return {
    text: [literally(step.text)],
    setup,
    speed,
    predict: { question: literally(step.question), unit, measure, tolerancePercent },
    hints: [],
    explanation: [literally(step.explanation)],
    afterwards: step.instrument,
  };
}
