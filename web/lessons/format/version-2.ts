/** The shape of a lesson file. docs/lessons.md describes it for teachers. A released key keeps its meaning. */
import * as v from "valibot";
import { INSTRUMENT_NAMES } from "../../instruments/names.ts";
import { ChoicesSchema } from "../../storage/schemas.ts";
import { between, isEstimate, MeasureSchema, wholeBetween } from "../measures.ts";

const MOST_BEAM_STEPS = 2000;

const optionalText = v.optional(v.string());
const optionalSwitch = v.optional(v.boolean());
const optionalInstrument = v.optional(v.picklist(INSTRUMENT_NAMES));

/** JSON has no way to break a string, so long text may be a list: of paragraphs, or of a program's lines. */
const Texts = v.pipe(
  v.union([v.string(), v.array(v.string())], "must be a text, or a list of texts"),
  v.transform((texts) => [texts].flat()),
);

export const ProgramSchema = v.union(
  [v.string(), v.strictObject({ name: v.string(), text: v.string() })],
  "must be a program's name, or a name and a text",
);

/** All that a learner can choose in the page. A step's setup makes such choices, and a task asks for them. */
const ControlsSchema = v.strictObject({
  ...v.partial(ChoicesSchema).entries,
  program: v.optional(ProgramSchema),
  pick: v.optional(v.strictObject({ x: wholeBetween(0, 4095), y: wholeBetween(0, 4095) })),
  look: v.optional(
    v.strictObject({
      response: v.optional(v.picklist(["wide", "linear"])),
      follow: optionalSwitch,
      flat: optionalSwitch,
      retrace: optionalSwitch,
      ghost: optionalSwitch,
      loupe: optionalSwitch,
    }),
  ),
  table: v.optional(
    v.strictObject({
      algorithm: optionalText,
      numbers: v.optional(v.array(v.number())),
      row: v.optional(wholeBetween(0, 20_000)),
    }),
  ),
  race: v.optional(
    v.strictObject({
      shape: v.optional(v.picklist(["line", "circle", "ellipse"])),
      numbers: v.optional(v.array(v.number())),
      softFloat: optionalSwitch,
    }),
  ),
});

const QuestionSchema = v.pipe(
  v.strictObject({
    question: v.string(),
    /** With neither of these two, the question is answered yes or no. */
    unit: optionalText,
    list: optionalText,
    measure: MeasureSchema,
    tolerancePercent: v.optional(between(0, 100)),
  }),
  v.check(
    ({ unit, list }) => unit === undefined || list === undefined,
    "may have a unit or a list, not both",
  ),
);

const GoalSchema = v.pipe(
  v.strictObject({
    measure: v.pipe(
      MeasureSchema,
      v.check((measure) => !isEstimate(measure), "is an estimate of flicker, on which no task may depend"),
    ),
    is: v.optional(v.union([v.number(), v.boolean(), v.string()])),
    atLeast: v.optional(v.number()),
    atMost: v.optional(v.number()),
  }),
  v.check(
    ({ is, atLeast, atMost }) => (is ?? atLeast ?? atMost) !== undefined,
    "needs 'is', 'atLeast' or 'atMost'",
  ),
);

/** One way to do a task. It is never done for the learner, but predictions are measured after it. */
const SolutionSchema = v.strictObject({
  choose: v.optional(ControlsSchema),
  edit: v.optional(
    v.array(v.strictObject({ file: optionalText, find: v.string(), replace: v.string() })),
    [],
  ),
  step: v.optional(
    v.array(
      v.strictTuple([
        wholeBetween(1, MOST_BEAM_STEPS),
        v.picklist(["dot", "line", "field", "frame", "microsecond", "stroke"]),
      ]),
    ),
    [],
  ),
});

const TaskSchema = v.pipe(
  v.strictObject({
    do: v.string(),
    choose: v.optional(ControlsSchema),
    until: v.optional(v.array(GoalSchema), []),
    speedAtMost: v.optional(between(0, 1)),
    opens: v.optional(v.array(v.string())),
    solution: v.optional(SolutionSchema, {}),
  }),
  v.check(
    ({ choose, until, speedAtMost, opens }) =>
      until.length > 0 || (choose ?? speedAtMost ?? opens) !== undefined,
    "needs 'choose', 'until', 'speedAtMost' or 'opens', by which to tell that it is done",
  ),
);

const StepSchema = v.strictObject({
  title: optionalText,
  text: Texts,
  files: v.optional(v.array(v.string())),
  setup: v.optional(ControlsSchema),
  speed: v.optional(between(0, 1)),
  paused: optionalSwitch,
  instrument: optionalInstrument,
  predict: v.optional(QuestionSchema),
  task: v.optional(TaskSchema),
  read: v.optional(QuestionSchema),
  observe: optionalText,
  picture: v.optional(
    v.strictObject({ of: v.optional(v.picklist(["screen", "instrument"]), "screen"), caption: v.string() }),
  ),
  hints: v.optional(Texts, []),
  explanation: v.optional(Texts, []),
  afterwards: optionalInstrument,
});

export const Version2Schema = v.strictObject({
  format: v.literal("flyback-lesson"),
  version: v.literal(2, "must be 1 or 2; a later version needs a newer Flyback"),
  id: optionalText,
  title: v.string(),
  summary: optionalText,
  minutes: v.optional(between(1, 600)),
  programs: v.optional(v.record(v.string(), Texts), {}),
  steps: v.pipe(v.array(StepSchema), v.minLength(1, "must have a step")),
});

export type WrittenLesson = v.InferOutput<typeof Version2Schema>;
export type WrittenStep = v.InferOutput<typeof StepSchema>;
export type Controls = v.InferOutput<typeof ControlsSchema>;
export type Question = v.InferOutput<typeof QuestionSchema>;
export type Task = v.InferOutput<typeof TaskSchema>;
export type Goal = v.InferOutput<typeof GoalSchema>;
export type Solution = v.InferOutput<typeof SolutionSchema>;
