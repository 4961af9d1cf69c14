/** From a lesson file of any version to a lesson that the page can run. */
import * as v from "valibot";
import type { SourceFile } from "../../src/compiler/index.ts";
import { InputError } from "../../src/input/diagnostics.ts";
import { type JsonDocument, parseJson } from "../../src/input/json.ts";
import { quoted } from "../../src/input/suggest.ts";
import { EXAMPLES } from "../../src/program/examples.ts";
import { findProgram, findText } from "./format/programs.ts";
import { stepKey } from "./format/step-key.ts";
import { Version1Schema } from "./format/version-1.ts";
import { type Controls, Version2Schema, type WrittenLesson, type WrittenStep } from "./format/version-2.ts";
import { freshSituation, type Situation, withControls, withEdit } from "./situation.ts";

export interface Lesson extends Pick<WrittenLesson, "title" | "summary" | "minutes"> {
  /** Progress is saved under it. */
  readonly id: string;
  readonly steps: readonly Step[];
  readonly source: SourceFile;
}

export interface Step extends WrittenStep {
  readonly key: string;
  /** It goes on with the program of the step before, and so with the learner's edit of that. */
  readonly continues: boolean;
  /** Its `files`, for the learner to save. */
  readonly handouts: readonly SourceFile[];
  readonly start: Situation;
  /** After the task, done as the lesson's own solution does it. */
  readonly end: Situation;
}

type Path = readonly (string | number)[];

export function parseLesson(text: string, file: string): Lesson {
  const document = parseJson(text, file);
  const schema = Object(document.value).version === 1 ? Version1Schema : Version2Schema;
  const result = v.safeParse(schema, document.value, { abortEarly: true });
  if (!result.success) throw refusal(document, ...describeIssue(result.issues[0]));
  const { id, title, summary, minutes } = result.output;
  const steps = new StepPlanner(result.output, document).plan();
  return { id: id ?? title, title, summary, minutes, steps, source: { name: file, text } };
}

function describeIssue({ path, message, expected, received }: v.BaseIssue<unknown>): [Path, cause: string] {
  const keys = (path ?? []).map(({ key }) => (typeof key === "number" ? key : String(key)));
  if (expected === "never") return [keys, "is not a known key"];
  if (received === "undefined") return [keys, "is missing"];
  return [keys, message.replace(/^Invalid [^:]*: ([ER])/, (_, first) => `is wrong: ${first.toLowerCase()}`)];
}

function refusal({ placeOf }: JsonDocument, path: Path, cause: string): InputError {
  return new InputError(
    `${path.length > 0 ? `'${path.map(shortKey).join(".")}'` : "a lesson"} ${cause}`,
    placeOf(path),
  );
}

const shortKey = (key: string | number) => quoted(`${key}`).slice(1, -1);

/** Follows the lesson from its first step, so that each can be set up without those before it. */
class StepPlanner {
  private readonly steps: Step[] = [];

  constructor(
    private readonly lesson: WrittenLesson,
    private readonly document: JsonDocument,
  ) {}

  plan(): Step[] {
    for (const step of this.lesson.steps) {
      if (step.picture?.of === "instrument" && !step.instrument)
        throw this.refusal(["picture"], "is of the instrument, but the step has none");
      const start = this.startOf(step);
      this.steps.push({
        ...step,
        key: this.keyOf(step, start),
        continues: step.setup?.program === undefined,
        handouts: this.handoutsOf(step),
        start,
        end: this.endOf(step, start),
      });
    }
    return this.steps;
  }

  private startOf({ setup = {}, speed, paused }: WrittenStep): Situation {
    const program = this.programOf(setup, ["setup"]);
    const before = program ? freshSituation(program) : this.steps.at(-1)?.end;
    if (!before) throw this.refusal(["setup", "program"], "is missing: the first step needs one");
    const { settings, panel } = withControls(before, setup);
    return { settings, panel: { ...panel, speed: speed ?? panel.speed, isPaused: paused ?? panel.isPaused } };
  }

  private endOf({ task }: WrittenStep, start: Situation): Situation {
    if (!task) return start;
    const { choose = {}, speedAtMost = 1, solution } = task;
    const { choose: alsoChosen = {}, edit } = solution;
    let end = withControls(start, choose, this.programOf(choose, ["task", "choose"]));
    end = withControls(end, alsoChosen, this.programOf(alsoChosen, ["task", "solution", "choose"]));
    for (const [index, change] of edit.entries())
      end = this.placing(["task", "solution", "edit", index], () => withEdit(end, change));
    const { speed, isPaused } = end.panel;
    const panel = {
      ...end.panel,
      speed: Math.min(speed, speedAtMost),
      isPaused: isPaused || solution.step.length > 0,
    };
    return { ...end, panel };
  }

  private handoutsOf({ files = [] }: WrittenStep): SourceFile[] {
    return files.map((name, i) => ({
      name,
      text: this.placing(["files", i], () => findText(name, this.lesson)),
    }));
  }

  private programOf({ program }: Controls, path: Path) {
    if (program === undefined) return undefined;
    return this.placing([...path, "program"], () => findProgram(program, this.lesson));
  }

  /** An example counts by its name, so that a release which improves one sets no learner's work aside. */
  private keyOf(step: WrittenStep, { settings: { program, ...choices }, panel }: Situation): string {
    const isExample = EXAMPLES.some(({ name, text }) => program.files.get(name) === text);
    const basis = [choices, isExample ? program.name : [...program.files], panel.table, panel.race];
    const key = stepKey(step, basis);
    const twins = this.steps.filter((other) => other.key.split("+")[0] === key).length;
    return twins > 0 ? `${key}+${twins}` : key;
  }

  private placing<Result>(path: Path, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof InputError ? this.refusal(path, error.message) : error;
    }
  }

  /** `path` is within the step that is being planned. */
  private refusal(path: Path, cause: string): InputError {
    return refusal(this.document, ["steps", this.steps.length, ...path], cause);
  }
}
