/** What a learner has done in one step. It holds the questions as they were put, so it outlives a change to the lesson. */
import * as v from "valibot";
import type { Lesson, Step } from "../lesson.ts";
import { MARKS, type Mark } from "../marking.ts";

const ValueSchema = v.union([v.number(), v.boolean(), v.string()]);
const asked = { question: v.string(), unit: v.optional(v.string()) };

export const StepWorkSchema = v.object({
  version: v.literal(1),
  title: v.optional(v.string()),
  prediction: v.optional(
    v.object({
      ...asked,
      said: ValueSchema,
      saidAt: v.number(),
      result: v.optional(v.object({ measured: ValueSchema, mark: v.picklist(MARKS) })),
    }),
  ),
  task: v.optional(
    v.object({
      text: v.string(),
      machine: v.string(),
      edits: v.array(v.object({ name: v.string(), text: v.string() })),
    }),
  ),
  reading: v.optional(
    v.object({
      ...asked,
      /** Oldest first. Each was set against the machine as it then was. */
      tries: v.array(
        v.object({ said: ValueSchema, measured: ValueSchema, mark: v.picklist(MARKS), machine: v.string() }),
      ),
    }),
  ),
  observation: v.optional(v.object({ prompt: v.string(), text: v.string(), isFinished: v.boolean() })),
  picture: v.optional(v.object({ id: v.string(), caption: v.string(), machine: v.string() })),
  hintsSeen: v.optional(v.number()),
  /** The saved edit that the learner was working on. */
  draftId: v.optional(v.string()),
  /** For a step that asks nothing. */
  wasRead: v.optional(v.boolean()),
});

export type StepWork = v.InferOutput<typeof StepWorkSchema>;

export const NO_WORK: StepWork = { version: 1 };

/** In the order in which a step asks for them. */
export const PARTS = ["predict", "task", "read", "observe", "picture"] as const;
export type Part = (typeof PARTS)[number];

/** After so many wrong readings the learner is told the figure, and goes on. */
export const MOST_TRIES = 3;

export function isReadingOver({ reading }: StepWork): boolean {
  const tries = reading?.tries ?? [];
  // A second guess at yes or no would be no reading.
  const allowed = typeof tries[0]?.said === "boolean" ? 1 : MOST_TRIES;
  return tries.length >= allowed || tries.some(({ mark }) => mark !== "wrong");
}

const IS_DONE: Record<Part, (work: StepWork) => boolean> = {
  predict: ({ prediction }) => prediction !== undefined,
  task: ({ task }) => task !== undefined,
  read: isReadingOver,
  observe: ({ observation }) => observation?.isFinished === true,
  picture: ({ picture }) => picture !== undefined,
};

export const partsOf = (step: Step) => PARTS.filter((part) => step[part] !== undefined);

/** The first that is still to do, if any is. */
export function partInHand(step: Step, work: StepWork): Part | undefined {
  return partsOf(step).find((part) => !IS_DONE[part](work));
}

export function isStepDone(step: Step, work: StepWork): boolean {
  return partsOf(step).length === 0 ? work.wasRead === true : partInHand(step, work) === undefined;
}

/** A prediction is not measured until the learner has had the chance to find out for themselves. */
export function isVerdictDue(step: Step, work: StepWork): boolean {
  const part = partInHand(step, work);
  return step.predict !== undefined && part !== "predict" && part !== "task" && part !== "read";
}

/** In sentences. What was set against an estimate counts neither way. */
export function tally({ steps }: Lesson, workOn: (step: Step) => StepWork): string[] {
  const works = steps.map(workOn);
  const score = (marks: (Mark | undefined)[], things: string) => {
    const graded = marks.filter((mark) => mark === "right" || mark === "wrong");
    const right = graded.filter((mark) => mark === "right");
    return graded.length > 0 ? [`${right.length} of ${graded.length} ${things}.`] : [];
  };
  return [
    `${steps.filter((step, i) => isStepDone(step, works[i])).length} of ${steps.length} steps are done.`,
    ...score(
      works.map(({ prediction }) => prediction?.result?.mark),
      "predictions were right",
    ),
    ...score(
      works.map(({ reading }) => reading?.tries.at(-1)?.mark),
      "readings agreed with the machine",
    ),
  ];
}
