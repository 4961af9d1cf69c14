/** Sets the page up for a step, and tells how it stands. */
import { lendLook, look } from "../../beam/look.ts";
import type { Lab } from "../../control/lab.ts";
import { exercises } from "../../instruments/exercises.ts";
import type { InstrumentName, InstrumentProps } from "../../instruments/names.ts";
import { drafts } from "../../storage/browser-stores.ts";
import type { Draft } from "../../storage/drafts.ts";
import type { Settings } from "../../worker/settings.ts";
import type { Lesson, Step } from "../lesson.ts";
import { isOwnFile, type Panel } from "../situation.ts";
import { partInHand, type StepWork } from "../work/step-work.ts";
import { notebook, place } from "./records.ts";

export interface StepProps extends InstrumentProps {
  readonly lesson: Lesson;
  readonly step: Step;
}

/** Without a step, to the lesson's report. */
export async function goToStep(page: InstrumentProps, lesson: Lesson, step: Step | undefined): Promise<void> {
  if (step) await setUp({ ...page, lesson, step });
  else showBeside(page.lab, undefined);
  place.set({ lessonId: lesson.id, stepKey: step?.key });
}

/**
 * The learner's own edit for the step is opened in place of the lesson's program, unless `wantsOriginal`.
 * Whatever was in the editor stays among the saved edits.
 */
export async function setUp(props: StepProps, wantsOriginal = false): Promise<void> {
  const { lab, desk, lesson, step } = props;
  const work = notebook.workOn(lesson, step);
  const { settings, panel } = situationOf(step, work);
  const saved = wantsOriginal ? undefined : ownEdit(lesson, step);
  const opened = saved && saved.id !== desk.value.draft?.id ? await drafts.open(saved) : undefined;
  const keepsDesk =
    (saved && !opened) ||
    (work.task && isOwnFile(step.task, desk.value)) ||
    (!wantsOriginal && isUnsavedEditFor(props));

  // The pace comes first, since it decides whether a new machine draws its picture before it is shown.
  lab.run.send({ type: "pace", changes: { position: panel.speed } });
  if (panel.isPaused) lab.run.send({ type: "pause" });
  // A step whose edit was done starts from what the learner wrote, and never from the lesson's solution.
  const original = step.task?.solution.edit.length ? step.start.settings : settings;
  const { program, firmware } = keepsDesk ? desk.value : (opened?.work ?? original);
  const wanted: Settings = { ...blank(lab.settings), ...settings, program, firmware };
  if (!isSameWork(desk.value, wanted)) {
    const { draft: left } = desk.value;
    if (!desk.open(wanted, opened?.draft)) return;
    const isLessons = lesson.steps.some((one) => notebook.workOn(lesson, one).draftId === left?.id);
    if (left && (wantsOriginal || !isLessons)) desk.say(`Your ${left.name} is kept under My programs.`);
  } else if (!step.continues || choicesIn(wanted) !== choicesIn(lab.settings)) {
    lab.choose(wanted);
  }
  if (!panel.isPaused && !matchMedia("(prefers-reduced-motion: reduce)").matches)
    lab.run.send({ type: "play" });

  lendLook(panel.look);
  exercises.set({ table: panel.table, race: panel.race });
  lab.view.update({ picked: panel.pick });
  showBeside(lab, instrumentFor(step, work));
  if (wantsOriginal) notebook.write(lesson, step, () => ({ draftId: "" }));
}

export const situationOf = (step: Step, work: StepWork) => (work.task ? step.end : step.start);

/** Where the browser saves nothing, the editor holds the only copy of the learner's work on this program. */
function isUnsavedEditFor({ desk, step }: StepProps): boolean {
  return desk.isAtRisk && step.continues && desk.value.program.name === step.start.settings.program.name;
}

/** Made in this step, or in those that it continues from, back to one whose edit was left undone. */
function ownEdit(lesson: Lesson, step: Step): Draft | undefined {
  const { draftId } = notebook.workOn(lesson, step);
  if (draftId !== undefined) return drafts.list().drafts.find(({ id }) => id === draftId);
  const before = step.continues ? lesson.steps[lesson.steps.indexOf(step) - 1] : undefined;
  if (!before || before.end.settings.program.name !== before.start.settings.program.name) return undefined;
  const isUndone = before.task?.solution.edit.length && !notebook.workOn(lesson, before).task;
  return isUndone ? undefined : ownEdit(lesson, before);
}

function isSameWork(one: Pick<Settings, "program" | "firmware">, other: Settings): boolean {
  return one.program === other.program && one.firmware === other.firmware;
}

function blank(settings: Settings) {
  return Object.fromEntries(Object.keys(settings).map((key) => [key, undefined]));
}

function choicesIn({ program: _, firmware: __, ...choices }: Settings): string {
  return JSON.stringify(
    Object.entries(choices)
      .filter(([, value]) => value !== undefined)
      .sort(),
  );
}

/** An instrument that would show the answer as it stands waits until the prediction is made. */
export function instrumentFor(step: Step, work: StepWork): InstrumentName | undefined {
  const givesAnswer = partInHand(step, work) === "predict" && !step.task && step.instrument !== "Code";
  return givesAnswer ? undefined : step.instrument;
}

export function showBeside(lab: Lab, name: InstrumentName | undefined): void {
  if (name) lab.openBeside(name, "Lessons");
  else for (const open of lab.view.value.instruments) if (open !== "Lessons") lab.close(open);
}

export function panelOf(lab: Lab): Panel {
  const run = lab.run.getSnapshot();
  return {
    ...exercises.value,
    look: look.value,
    pick: lab.view.value.picked,
    speed: run.context.pace.position,
    isPaused: !run.matches({ ready: "playing" }),
  };
}

/** For the report, which says on what each figure was taken. */
export function describeMachine(lab: Lab, { instrument }: Step): string {
  const { table, race } = exercises.value;
  if (instrument === "Steps") return `the step table ${table.algorithm} ${table.numbers.join(" ")}`;
  if (instrument === "Race")
    return `the race ${race.shape} ${race.numbers.join(" ")}${race.softFloat ? ", with no floating-point unit" : ""}`;
  const { profile, modeName, phosphor } = lab.reports.value.at(0)?.readout ?? {};
  const depth = profile?.frameBuffer?.depth;
  const { program, mode, persistence, clockMHz } = lab.settings;
  const parts = [
    profile?.name,
    depth && (modeName === "modeline" && !program.dump ? `modeline ${mode}` : modeName),
    depth && !program.dump && `${depth}-bit`,
    phosphor,
    persistence && `persistence ${persistence}`,
    clockMHz && `clock ${clockMHz} MHz`,
  ];
  return `${parts.filter(Boolean).join(", ")}, running ${program.name}`;
}
