/** The parts of a step that are set against a measurement: the prediction, its verdict, and the reading. */
import { useEffect, useState } from "preact/hooks";
import type { Diagnostic } from "../../../src/input/diagnostics.ts";
import { Problem } from "../../instruments/parts.tsx";
import type { Question } from "../format/version-2.ts";
import { type Mark, markOf, showValue } from "../marking.ts";
import type { Value } from "../measures.ts";
import { isReadingOver, type StepWork } from "../work/step-work.ts";
import { AnswerForm } from "./answer-form.tsx";
import { describeMachine, panelOf, type StepProps } from "./bench.ts";
import { Prose } from "./prose.tsx";
import { notebook } from "./records.ts";

interface Props extends StepProps {
  readonly question: Question;
  readonly work: StepWork;
}

const ESTIMATE_NOTE = "Flicker is estimated, and not measured, so this is not marked.";

export function Prediction({ lesson, step, question, work: { prediction } }: Props) {
  const { unit } = question;
  const predict = (said: Value) =>
    notebook.write(lesson, step, () => ({
      prediction: { question: question.question, unit, said, saidAt: Date.now() },
    }));
  return (
    <>
      <p class="question">
        <Prose text={question.question} />
      </p>
      {prediction ? (
        <p class="said">You predicted {showValue(prediction.said, unit)}.</p>
      ) : (
        <AnswerForm
          question={question}
          name="Your prediction"
          action={step.task || step.read ? "Predict" : "Measure"}
          onAnswer={predict}
        />
      )}
    </>
  );
}

export function Verdict({ lab, lesson, step, question, work: { prediction } }: Props) {
  const [problem, setProblem] = useState<Diagnostic>();
  const result = prediction?.result;
  useEffect(() => {
    if (!prediction || result) return;
    lab
      .inspect("measureAfresh", step.end, step.task?.solution.step ?? [], question.measure)
      .then(({ value, error }) => {
        setProblem(error);
        if (value === undefined) return;
        notebook.write(lesson, step, ({ prediction: first }) => ({
          prediction: first && {
            ...first,
            result: { measured: value, mark: markOf(question, first.said, value) },
          },
        }));
      });
  }, [result === undefined]);

  if (problem) return <Problem error={problem} />;
  if (!prediction || !result) return <p class="hint">Measuring…</p>;
  const [said, measured] = [prediction.said, result.measured].map((value) => showValue(value, question.unit));
  const words: Record<Mark, string> = {
    right: `Right. You said ${said}; the machine gives ${measured}.`,
    wrong: `Not quite. You said ${said}; the machine gives ${measured}.`,
    estimate: `You said ${said}; a formula estimates ${measured}. ${ESTIMATE_NOTE}`,
  };
  return (
    <p class={`verdict ${result.mark}`} role="status" tabIndex={-1}>
      {words[result.mark]}
    </p>
  );
}

export function Reading({
  lab,
  lesson,
  step,
  question,
  work,
  isElsewhere,
}: Props & { isElsewhere: boolean }) {
  const [problem, setProblem] = useState<Diagnostic>();
  const [isMeasuring, setIsMeasuring] = useState(false);
  const { unit } = question;
  const check = async (said: Value) => {
    setIsMeasuring(true);
    const machine = describeMachine(lab, step);
    const { value: measured, error } = await lab.inspect("measureLive", panelOf(lab), question.measure);
    setIsMeasuring(false);
    setProblem(error);
    if (measured === undefined) return;
    const attempt = { said, measured, mark: markOf(question, said, measured), machine };
    notebook.write(lesson, step, (now) =>
      isReadingOver(now)
        ? {}
        : { reading: { question: question.question, unit, tries: [...(now.reading?.tries ?? []), attempt] } },
    );
  };

  const isOver = isReadingOver(work);
  const last = work.reading?.tries.at(-1);
  const outcome = ({ said, measured, mark }: NonNullable<typeof last>) => {
    const [read, shown] = [said, measured].map((value) => showValue(value, unit));
    if (mark === "estimate") return `You read ${read}; a formula estimates ${shown}. ${ESTIMATE_NOTE}`;
    if (mark === "right")
      return `You read ${read}, and the machine agrees${read === shown ? "" : `: ${shown}`}.`;
    return isOver
      ? `You read ${read}; the machine shows ${shown}.`
      : `The machine does not show ${read}. Look again.`;
  };
  return (
    <>
      <p class="question">
        <Prose text={question.question} />
      </p>
      {!isOver && (
        <AnswerForm
          question={question}
          name="Your reading"
          action="Check"
          isDisabled={isMeasuring || isElsewhere}
          onAnswer={check}
        />
      )}
      <p class={`said ${last?.mark ?? ""}`} role="status">
        {last && outcome(last)}
      </p>
      <Problem error={problem} />
    </>
  );
}
