/** One lesson: the way to each of its steps, the step in hand, and the report at its end. */
import { download } from "../../control/download.ts";
import type { InstrumentProps } from "../../instruments/names.ts";
import { Hint } from "../../instruments/parts.tsx";
import type { Lesson, Step } from "../lesson.ts";
import { writeReport } from "../report/report.ts";
import { isStepDone, tally } from "../work/step-work.ts";
import { goToStep } from "./bench.ts";
import { notebook, place } from "./records.ts";
import { StepView } from "./step-view.tsx";
import { useLessonsLook } from "./watching.ts";

export function LessonView({ lesson, step, ...page }: InstrumentProps & { lesson: Lesson; step?: Step }) {
  useLessonsLook(lesson, step);
  return (
    <article class="lesson">
      <div class="lesson-head">
        <button type="button" aria-label="All lessons" title="All lessons" onClick={() => place.set({})}>
          ‹
        </button>
        <h3>{lesson.title}</h3>
        <fieldset class="step-marks" aria-label="Steps of the lesson">
          {lesson.steps.map((one, i) => {
            const isDone = isStepDone(one, notebook.workOn(lesson, one));
            return (
              <button
                key={one.key}
                type="button"
                class={isDone ? "done" : ""}
                title={one.title}
                aria-label={`Step ${i + 1}${isDone ? ", done" : ""}`}
                aria-current={one === step ? "step" : undefined}
                onClick={() => goToStep(page, lesson, one)}
              >
                {i + 1}
              </button>
            );
          })}
          <button
            type="button"
            aria-current={step ? undefined : "step"}
            onClick={() => goToStep(page, lesson, undefined)}
          >
            Report
          </button>
        </fieldset>
      </div>
      {notebook.hasUnsavedWork && (
        <p class="strayed" role="alert">
          This browser would not save all of your work. Save your report before you close the page.
        </p>
      )}
      {step ? <StepView key={step.key} {...page} {...{ lesson, step }} /> : <ReportView lesson={lesson} />}
    </article>
  );
}

function ReportView({ lesson }: { lesson: Lesson }) {
  const earlier = notebook.earlierWork(lesson).length;
  const save = async () => {
    const name = `${lesson.title} ${notebook.learner} report`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-");
    download(`${name}.html`, new Blob([await writeReport(lesson, notebook)], { type: "text/html" }));
  };
  const erase = () => {
    if (confirm(`Erase your answers, notes and pictures for "${lesson.title}"? Your programs are kept.`))
      notebook.erase(lesson);
  };
  return (
    <div class="step">
      <h4>Your report</h4>
      <p role="status">{tally(lesson, (step) => notebook.workOn(lesson, step)).join(" ")}</p>
      {earlier > 0 && (
        <p>
          The lesson has changed since you began. Your work on {earlier} {earlier > 1 ? "steps" : "step"} that
          it no longer has is kept at the end of the report.
        </p>
      )}
      <div class="row">
        <label class="row">
          Your name
          <input
            autoComplete="name"
            maxLength={200}
            value={notebook.learner}
            onInput={({ currentTarget }) => {
              notebook.learner = currentTarget.value;
            }}
          />
        </label>
        <button type="button" class="primary" onClick={save}>
          Save the report
        </button>
      </div>
      <Hint>
        It is one file, with your predictions, readings, notes, edits and pictures. Hand it in as it is, or
        open it and print it. A wrong prediction is no fault: it shows where you learned something.
      </Hint>
      <div class="row">
        <button type="button" onClick={erase}>
          Erase my work on this lesson
        </button>
      </div>
    </div>
  );
}
