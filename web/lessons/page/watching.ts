/** Keeps an eye on the page for a step, and writes down what the learner has done there. */
import { useEffect } from "preact/hooks";
import { isLookLent, lendLook, look, takeBackLook } from "../../beam/look.ts";
import { useInspection, useRun, useStore } from "../../control/hooks.ts";
import { exercises } from "../../instruments/exercises.ts";
import type { Lesson, Step } from "../lesson.ts";
import { partInHand, type StepWork } from "../work/step-work.ts";
import { describeMachine, panelOf, type StepProps, situationOf } from "./bench.ts";
import { notebook } from "./records.ts";

export function useStepCheck({ lab, lesson, step }: StepProps, work: StepWork) {
  useRun(lab);
  useStore(lab.view);
  useStore(look);
  useStore(exercises);
  const { start, end, instrument } = step;
  const isWatched = partInHand(step, work) === "task";
  // Once a task is done it need not be measured again, but a file of the learner's own is still no straying.
  const task = isWatched || step.task?.opens ? step.task : undefined;
  const answer = useInspection(lab, "checkStep", [{ start, end, task, instrument }, panelOf(lab)], isWatched);

  const check = answer.value;
  useEffect(() => {
    if (!isWatched || !check?.isDone) return;
    const done = { text: step.task?.do ?? "", machine: describeMachine(lab, step), edits: [...check.edits] };
    notebook.write(lesson, step, (now) => ({ task: now.task ?? done }));
  }, [isWatched, check]);
  return answer;
}

/** The tube has the lesson's look for as long as a step is on show, also after a reload, and then the user's own again. */
export function useLessonsLook(lesson: Lesson, step: Step | undefined): void {
  useEffect(() => {
    if (!step) return;
    if (!isLookLent()) lendLook(situationOf(step, notebook.workOn(lesson, step)).panel.look);
    return takeBackLook;
  }, [step === undefined]);
}

/** So that coming back to the step brings the learner's edit back. */
export function useEditNotes({ desk, lesson, step }: StepProps): void {
  useEffect(() => {
    let { opening } = desk.value;
    return desk.subscribe(() => {
      const { draft, program } = desk.value;
      const isEdit = desk.value.opening === opening;
      opening = desk.value.opening;
      const isStepsProgram = [step.start, step.end].some(
        ({ settings }) => settings.program.name === program.name,
      );
      if (isEdit && isStepsProgram && draft && draft.id !== notebook.workOn(lesson, step).draftId)
        notebook.write(lesson, step, () => ({ draftId: draft.id }));
    });
  }, [desk, lesson, step]);
}
