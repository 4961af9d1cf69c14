/** One step: its text, and then its parts, each of which appears when the one before is done. */
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { downloadFile } from "../../control/download.ts";
import { useStore } from "../../control/hooks.ts";
import { Problem } from "../../instruments/parts.tsx";
import { isVerdictDue, PARTS, type Part, partInHand, type StepWork } from "../work/step-work.ts";
import { goToStep, instrumentFor, type StepProps, setUp, showBeside } from "./bench.ts";
import { Observation, Picture } from "./notes.tsx";
import { Paragraphs, Prose } from "./prose.tsx";
import { Prediction, Reading, Verdict } from "./questions.tsx";
import { notebook } from "./records.ts";
import { useEditNotes, useStepCheck } from "./watching.ts";

const PART_NAMES: Record<Part, string> = {
  predict: "Predict",
  task: "Do",
  read: "Read",
  observe: "Note",
  picture: "Keep",
};

export function StepView(props: StepProps) {
  const { lab, lesson, step } = props;
  const { predict, task, read, observe, picture } = step;
  const work = notebook.workOn(lesson, step);
  const inHand = partInHand(step, work);
  const { value: check, error } = useStepCheck(props, work);
  const isElsewhere = check?.isElsewhere ?? false;
  useEditNotes(props);

  const instrument = instrumentFor(step, work);
  useOnChange(instrument, () => showBeside(lab, instrument));
  const view = useRef<HTMLDivElement>(null);
  useEffect(() => bringIntoView(view.current, view.current), []);
  useOnChange(`${inHand} ${work.prediction?.result?.mark}`, () =>
    bringIntoView(view.current, view.current?.querySelector(".verdict:has(+ .in-hand), .in-hand, .outcome")),
  );

  const part = (name: Part, children: ComponentChildren) =>
    (inHand === undefined || PARTS.indexOf(name) <= PARTS.indexOf(inHand)) && (
      <div class={name === inHand ? "part in-hand" : "part"} tabIndex={-1}>
        <span class="part-name">{PART_NAMES[name]}</span>
        <div>
          {children}
          {name === inHand && <Hints {...props} work={work} />}
        </div>
      </div>
    );
  const verdict = predict && isVerdictDue(step, work) && (
    <Verdict {...props} question={predict} work={work} />
  );
  const isAwaited = predict && !work.prediction?.result;

  return (
    <div class="step" ref={view} tabIndex={-1}>
      {step.title && <h4>{step.title}</h4>}
      <Paragraphs texts={step.text} />
      {step.handouts.length > 0 && <Handouts {...props} />}
      {predict && part("predict", <Prediction {...props} question={predict} work={work} />)}
      {check && check.strayed.length > 0 && <Strayed {...props} names={check.strayed} />}
      {task &&
        part(
          "task",
          <>
            <p>
              <Prose text={task.do} />
            </p>
            <p class={work.task ? "said right" : "hint"} role="status">
              {work.task ? "Done." : "The lab will notice when you have."}
            </p>
            {work.task && task.opens && isElsewhere && inHand && (
              <p class="strayed">Open your file again, to go on.</p>
            )}
            {!work.task && <Problem error={error} />}
          </>,
        )}
      {read && part("read", <Reading {...props} {...{ work, isElsewhere }} question={read} />)}
      {inHand && verdict}
      {observe !== undefined && part("observe", <Observation {...props} prompt={observe} work={work} />)}
      {picture && part("picture", <Picture {...props} {...{ work, isElsewhere }} wanted={picture} />)}
      {!inHand && (
        <div class="outcome" tabIndex={-1}>
          {verdict}
          {!isAwaited && <Paragraphs texts={step.explanation} />}
        </div>
      )}
      <Onward {...props} isDone={!inHand} instrument={instrument} />
    </div>
  );
}

function Handouts({ step }: StepProps) {
  return (
    <div class="row">
      {step.handouts.map(({ name, text }) => (
        <button key={name} type="button" onClick={() => downloadFile(name, text)}>
          Save {name}
        </button>
      ))}
    </div>
  );
}

function Hints({ lesson, step, work: { hintsSeen = 0 } }: StepProps & { work: StepWork }) {
  return (
    <>
      <div class="hints" aria-live="polite">
        <Paragraphs texts={step.hints.slice(0, hintsSeen)} />
      </div>
      {hintsSeen < step.hints.length && (
        <button
          type="button"
          class="ask-hint"
          onClick={() => notebook.write(lesson, step, () => ({ hintsSeen: hintsSeen + 1 }))}
        >
          {hintsSeen === 0 ? "A hint" : "Another hint"}
        </button>
      )}
    </>
  );
}

function Strayed({ names, ...props }: StepProps & { names: readonly string[] }) {
  const listed = new Intl.ListFormat("en-GB").format(names);
  return (
    <p class="strayed row" role="status">
      <span>
        The {listed} {names.length > 1 ? "are" : "is"} not this step's.
      </span>
      <button type="button" onClick={() => setUp(props)}>
        Set this step up
      </button>
    </p>
  );
}

function Onward({
  isDone,
  instrument,
  ...props
}: StepProps & { isDone: boolean; instrument: StepProps["step"]["instrument"] }) {
  const { lab, desk, lesson, step } = props;
  const { instruments } = useStore(lab.view);
  const { draft, program } = useStore(desk);
  const next = lesson.steps.at(lesson.steps.indexOf(step) + 1);
  const goOn = () => {
    if (isDone) notebook.write(lesson, step, () => ({ wasRead: true }));
    goToStep(props, lesson, next);
  };
  const offer = (name: typeof instrument, label: string) =>
    name &&
    !instruments.includes(name) && (
      <button type="button" onClick={() => showBeside(lab, name)}>
        {label} {name}
      </button>
    );
  return (
    <div class="row onward">
      <button type="button" class={isDone ? "primary" : ""} onClick={goOn}>
        {!isDone ? "Skip for now" : next ? "Next" : "Finish"}
      </button>
      {offer(instrument, "Open")}
      {isDone && offer(step.afterwards, "See it in")}
      {(draft || desk.isAtRisk) && program.name === step.start.settings.program.name && (
        <button type="button" onClick={() => setUp(props, true)}>
          Back to the lesson's program
        </button>
      )}
    </div>
  );
}

/** Not when the component first appears: after a reload, the page is left as the learner had it. */
function useOnChange(value: unknown, action: () => void): void {
  const last = useRef(value);
  useEffect(() => {
    if (last.current !== value) action();
    last.current = value;
  }, [value]);
}

/** Only the lesson's own pane is scrolled, and the focus is taken only if it went with a control that has gone. */
function bringIntoView(step: HTMLElement | null, target: HTMLElement | null | undefined): void {
  const pane = step?.closest(".instrument");
  if (!step || !pane || !target) return;
  const frame = pane.getBoundingClientRect();
  const headingHeight = pane.querySelector(".lesson-head")?.clientHeight ?? 0;
  const toShowEnd = step.getBoundingClientRect().bottom - frame.bottom + 4;
  const toShowStart = target.getBoundingClientRect().top - frame.top - headingHeight - 8;
  pane.scrollTop = target === step ? 0 : pane.scrollTop + Math.min(toShowEnd, toShowStart);
  if (document.activeElement === document.body) target.focus({ preventScroll: true });
}
