/** The parts of a step that are the learner's own, and are not marked: an observation and a picture. */
import { useEffect, useState } from "preact/hooks";
import { type Diagnostic, InputError } from "../../../src/input/diagnostics.ts";
import { Problem } from "../../instruments/parts.tsx";
import type { Step } from "../lesson.ts";
import { dataUrlOf } from "../report/report.ts";
import type { StepWork } from "../work/step-work.ts";
import { describeMachine, type StepProps } from "./bench.ts";
import { photographInstrument, photographScreen } from "./photos.ts";
import { Prose } from "./prose.tsx";
import { notebook } from "./records.ts";

const LONGEST_OBSERVATION = 4000;

export function Observation({ lesson, step, prompt, work }: StepProps & { prompt: string; work: StepWork }) {
  const { text = "", isFinished = false } = work.observation ?? {};
  const write = (changes: { text: string } | { isFinished: true }) =>
    notebook.write(lesson, step, ({ observation }) => ({
      observation: { prompt, text, isFinished, ...observation, ...changes },
    }));
  return (
    <>
      <p class="question">
        <Prose text={prompt} />
      </p>
      <textarea
        aria-label="Your observation"
        rows={2}
        maxLength={LONGEST_OBSERVATION}
        value={text}
        onInput={({ currentTarget }) => write({ text: currentTarget.value })}
      />
      {!isFinished && (
        <div class="row">
          <button
            type="button"
            class="primary"
            disabled={!text.trim()}
            onClick={() => write({ isFinished: true })}
          >
            Note it
          </button>
          <span class="caption">A sentence or two. It goes in your report, and you can change it later.</span>
        </div>
      )}
    </>
  );
}

interface PictureProps extends StepProps {
  readonly wanted: NonNullable<Step["picture"]>;
  readonly work: StepWork;
  readonly isElsewhere: boolean;
}

export function Picture({ lab, lesson, step, wanted: { of, caption }, work, isElsewhere }: PictureProps) {
  const [problem, setProblem] = useState<Diagnostic>();
  const [source, setSource] = useState<string>();
  const id = work.picture?.id;
  useEffect(() => {
    if (id) notebook.photo(id).then((photo) => setSource(photo && dataUrlOf(photo)));
  }, [id]);
  const take = async () => {
    try {
      const photo = await (of === "screen"
        ? photographScreen(lab)
        : photographInstrument(step.instrument ?? ""));
      await notebook.keepPhoto(lesson, step, photo, { caption, machine: describeMachine(lab, step) });
      setProblem(undefined);
    } catch (error) {
      setProblem(
        error instanceof InputError ? error : { message: `The picture could not be taken: ${error}` },
      );
    }
  };
  return (
    <>
      <p class="question">
        <Prose text={caption} />
      </p>
      <div class={id ? "row kept" : "row"}>
        {id && source && <img src={source} alt="What you kept" />}
        <button type="button" class={id ? "" : "primary"} disabled={isElsewhere} onClick={take}>
          {id ? "Take it again" : `Keep a picture of ${of === "screen" ? "the screen" : step.instrument}`}
        </button>
      </div>
      <Problem error={problem} />
    </>
  );
}
