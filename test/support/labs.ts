/** Takes a lab without a page: each step is set up, its task is done as its solution says, and its figures are measured. */
import { isDeepStrictEqual } from "node:util";
import { expect } from "vitest";
import { type Lesson, parseLesson, type Step } from "../../web/lessons/lesson.ts";
import type { Value } from "../../web/lessons/measures.ts";
import type { Situation } from "../../web/lessons/situation.ts";
import { buildProgram } from "../../web/worker/build-program.ts";
import { checkStep } from "../../web/worker/inspect/check-step.ts";
import { measureAfresh, measureLive, stepBeam } from "../../web/worker/inspect/measure.ts";
import { Session } from "../../web/worker/session.ts";
import { type Figure, LAB_FIGURES } from "./lab-figures.ts";

/** As a teacher's file with these steps would open. */
export function lessonOf(steps: object[], more: object = {}): Lesson {
  const lesson = { format: "flyback-lesson", version: 2, title: "Mine", steps, ...more };
  return parseLesson(JSON.stringify(lesson, undefined, 2), "mine.json");
}

export const idOf = ({ id }: Lesson) => id.replace("built-in:", "");

/** Whether a frame tears moves with the firmware's speed, so a learner steps on until one does, as the test must. */
const MOST_FRAMES_TO_A_TEAR = 20;

/** At the start of a frame, with its picture drawn. Light costs time, and a measure that needs it makes its own. */
export function loaded({ settings }: Pick<Situation, "settings">): Session {
  const session = new Session(settings, buildProgram(settings));
  session.hardware.disconnectScreen();
  session.machine.run({ frames: 9 });
  session.lightPlace();
  return session;
}

export async function takeStep(lesson: Lesson, step: Step): Promise<void> {
  const { start, end, task, predict, read } = step;
  const figures = LAB_FIGURES[idOf(lesson)]?.[step.title ?? ""] ?? {};
  const beamSteps = task?.solution.step ?? [];

  let session = loaded(start);
  expect(session.hardware.fault, "a fault").toBeUndefined();
  const awaitsTear = task?.until.some(
    ({ measure }) => measure.kind === "trace" && /tear/.test(measure.field),
  );
  const before = checkStep(session, step, start.panel);
  expect(before.strayed).toEqual([]);
  if (!awaitsTear) expect(before.isDone, "done before the task").toBe(false);

  // The learner's own file is not part of the lesson.
  if (task && !task.opens) {
    if (!isDeepStrictEqual(start.settings, end.settings)) session = loaded(end);
    await stepBeam(session, beamSteps);
    for (
      let i = 0;
      awaitsTear && i < MOST_FRAMES_TO_A_TEAR && !checkStep(session, step, end.panel).isDone;
      i++
    )
      await stepBeam(session, beamSteps);
    expect(checkStep(session, step, end.panel), "after the task").toMatchObject({
      strayed: [],
      isDone: true,
    });
  }
  if (predict) expectFigure(await measureAfresh(undefined, end, beamSteps, predict.measure), figures.predict);
  if (read && !task?.opens) expectFigure(measureLive(session, end.panel, read.measure), figures.read);
}

function expectFigure(measured: Value, figure: Figure | undefined): void {
  if (typeof figure === "object") {
    expect(measured).toBeGreaterThanOrEqual(figure.least);
    expect(measured).toBeLessThanOrEqual(figure.most);
  } else {
    expect(measured).toBe(figure);
  }
}
