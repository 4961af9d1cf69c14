/** A lesson as data. docs/lessons.md describes it. */
import * as v from "valibot";
import { InputError } from "../../src/input/diagnostics.ts";
import { parseJson } from "../../src/input/json.ts";
import { quoted } from "../../src/input/suggest.ts";
import { singleFile } from "../../src/program/bundle.ts";
import { EXAMPLES } from "../../src/program/examples.ts";
import { INSTRUMENT_NAMES } from "../instruments/names.ts";
import { ChoicesSchema } from "../storage/schemas.ts";
import type { Settings } from "../worker/settings.ts";

const between = (least: number, most: number) => v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const afterMs = v.optional(between(0, 120_000), 100);
const place = { x: between(0, 4095), y: between(0, 4095), afterMs };

const MeasureSchema = v.variant("kind", [
  v.strictObject({ kind: v.literal("trace"), field: v.string(), scale: v.optional(v.number(), 1), afterMs }),
  v.strictObject({ kind: v.literal("pageBytes"), afterMs }),
  v.strictObject({ kind: v.literal("persistenceUs"), ...place }),
  v.strictObject({ kind: v.literal("lit"), ...place, layer: v.optional(between(0, 2), 0) }),
]);

const StepSchema = v.strictObject({
  text: v.string(),
  setup: v.strictObject({
    ...ChoicesSchema.entries,
    program: v.union(
      [v.picklist(EXAMPLES.map(({ name }) => name)), v.strictObject({ name: v.string(), text: v.string() })],
      "must be an example's name, or a name and a text",
    ),
  }),
  speed: v.optional(between(0, 1), 1),
  question: v.string(),
  /** Absent for a question that is answered yes or no. */
  unit: v.optional(v.string()),
  measure: MeasureSchema,
  tolerancePercent: v.optional(between(0, 100), 2),
  explanation: v.string(),
  instrument: v.optional(v.picklist(INSTRUMENT_NAMES)),
});

const LessonSchema = v.strictObject({
  format: v.literal("flyback-lesson"),
  version: v.literal(1, "must be 1; a later version needs a newer Flyback"),
  title: v.string(),
  steps: v.pipe(v.array(StepSchema), v.minLength(1, "must have a step")),
});

export type Lesson = v.InferOutput<typeof LessonSchema>;
export type LessonStep = Lesson["steps"][number];
export type Measure = LessonStep["measure"];

export function parseLesson(text: string, file: string): Lesson {
  const { value, placeOf } = parseJson(text, file);
  const result = v.safeParse(LessonSchema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message, expected, received }] = result.issues;
  const keys = path.map(({ key }) => (typeof key === "number" ? key : String(key)));
  const cause =
    expected === "never"
      ? "is not a known key"
      : received === "undefined"
        ? "is missing"
        : message.replace(/^Invalid [^:]*: E/, "is wrong: e");
  throw new InputError(`${keys.length > 0 ? quoted(keys.join(".")) : "a lesson"} ${cause}`, placeOf(keys));
}

export function settingsOf({ setup: { program, ...choices } }: LessonStep): Settings {
  const { name, text } = (typeof program === "string"
    ? EXAMPLES.find((example) => example.name === program)
    : program) ?? { name: "", text: "" };
  return { ...choices, program: singleFile(name, text) };
}

export function isRight(
  { tolerancePercent }: LessonStep,
  predicted: number | boolean,
  measured: number | boolean,
): boolean {
  if (typeof predicted === "boolean" || typeof measured === "boolean")
    return predicted === Boolean(measured) || predicted === measured;
  return Math.abs(predicted - measured) <= (Math.abs(measured) * tolerancePercent) / 100;
}
