import { useEffect, useState } from "preact/hooks";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { pickedFiles } from "../control/brought-files.ts";
import { useStore } from "../control/hooks.ts";
import { Store } from "../control/store.ts";
import { LESSONS } from "../lessons/built-in.ts";
import { isRight, type Lesson, type LessonStep, settingsOf } from "../lessons/lesson.ts";
import { FileButton } from "../panels/controls.tsx";
import type { InstrumentProps } from "./names.ts";
import { counted, Hint, Problem } from "./parts.tsx";

type Value = number | boolean;

interface Progress {
  readonly lesson?: Lesson;
  /** One for each step that has been answered. */
  readonly answers: readonly { readonly predicted: Value; readonly measured: Value }[];
  readonly step: number;
}

/** Kept apart from the component, so that a look at another instrument does not lose the place. */
const progress = new Store<Progress>({ answers: [], step: 0 });

export function Lessons({ lab, desk }: InstrumentProps) {
  const { lesson, step: index, answers } = useStore(progress);
  const own = useStore(desk.lessons);

  const goTo = (next: Progress) => {
    progress.set(next);
    const step = next.lesson?.steps[next.step];
    if (!step) return;
    lab.run.send({ type: "pace", changes: { position: step.speed } });
    desk.start(settingsOf(step));
    if (!matchMedia("(prefers-reduced-motion: reduce)").matches) lab.run.send({ type: "play" });
  };
  const leave = () => progress.set({ answers: [], step: 0 });
  useEffect(() => desk.lessons.subscribe(leave), [desk]);

  if (!lesson) {
    return (
      <>
        <Hint>Each lesson sets a machine up, asks what you expect, and then measures it.</Hint>
        <ol class="lessons">
          {[...LESSONS, ...own].map((one, i) => (
            <li key={i}>
              <button type="button" onClick={() => goTo({ lesson: one, answers: [], step: 0 })}>
                {one.title}
              </button>
            </li>
          ))}
        </ol>
        <div class="row">
          <FileButton
            label="Load a lesson of your own"
            takes="file"
            onFiles={(files) => desk.openFiles(pickedFiles(files))}
          />
        </div>
      </>
    );
  }

  const step = lesson.steps.at(index);
  const answer = answers.at(index);
  const right = answers.filter(({ predicted, measured }, i) =>
    isRight(lesson.steps[i], predicted, measured),
  ).length;
  return (
    <article class="lesson">
      <h3>{lesson.title}</h3>
      {step ? (
        <>
          <Hint>
            Step {index + 1} of {lesson.steps.length}
          </Hint>
          <p>{step.text}</p>
          <p class="question">{step.question}</p>
          {answer ? (
            <Verdict step={step} {...answer} />
          ) : (
            <Prediction
              key={index}
              {...{ lab, desk, step }}
              onAnswer={(given) => progress.update({ answers: [...answers, given] })}
            />
          )}
        </>
      ) : (
        <p role="status">
          Lesson finished: {right} of {lesson.steps.length} predictions were right.
        </p>
      )}
      <div class="row">
        {answer && (
          <button type="button" class="primary" onClick={() => goTo({ lesson, answers, step: index + 1 })}>
            {index + 1 < lesson.steps.length ? "Next" : "Finish"}
          </button>
        )}
        {answer && step?.instrument && (
          <button type="button" onClick={() => step.instrument && lab.openBeside(step.instrument, "Lessons")}>
            See it in {step.instrument}
          </button>
        )}
        <button type="button" onClick={leave}>
          All lessons
        </button>
      </div>
    </article>
  );
}

function Prediction({
  lab,
  step,
  onAnswer,
}: InstrumentProps & { step: LessonStep; onAnswer(answer: Progress["answers"][number]): void }) {
  const [problem, setProblem] = useState<Diagnostic>();
  const [isMeasuring, setIsMeasuring] = useState(false);
  const check = async (predicted: Value) => {
    setIsMeasuring(true);
    const { value, error } = await lab.inspect("measure", settingsOf(step), step.measure);
    setIsMeasuring(false);
    setProblem(error);
    if (value !== undefined) onAnswer({ predicted, measured: value });
  };
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    // A comma before three digits groups thousands; any other is a decimal point.
    const text = `${new FormData(event.currentTarget).get("prediction")}`
      .replace(/\s|,(?=\d{3}\b)/g, "")
      .replace(",", ".");
    if (text && Number.isFinite(Number(text))) check(Number(text));
    else setProblem({ message: "Give just a number, such as 12.5." });
  };

  return (
    <form class="row" onSubmit={submit}>
      {step.unit === undefined ? (
        [true, false].map((answer) => (
          <button key={answer} type="button" disabled={isMeasuring} onClick={() => check(answer)}>
            {answer ? "Yes" : "No"}
          </button>
        ))
      ) : (
        <>
          <input
            name="prediction"
            inputMode="decimal"
            autoComplete="off"
            aria-label={`Your prediction, in ${step.unit}`}
          />
          <span>{step.unit}</span>
          <button type="submit" class="primary" disabled={isMeasuring}>
            Measure
          </button>
        </>
      )}
      <Problem error={problem} />
    </form>
  );
}

function Verdict({ step, predicted, measured }: { step: LessonStep; predicted: Value; measured: Value }) {
  const show = (value: Value) =>
    typeof value === "number" ? `${counted(value)} ${step.unit ?? ""}`.trim() : value ? "yes" : "no";
  const wasRight = isRight(step, predicted, measured);
  return (
    <div class={wasRight ? "verdict right" : "verdict"} role="status">
      <strong>
        {wasRight ? "Right." : "Not quite."} You said {show(predicted)}; the machine gives {show(measured)}.
      </strong>
      <p>{step.explanation}</p>
    </div>
  );
}
