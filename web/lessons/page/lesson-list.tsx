import { pickedFiles } from "../../control/brought-files.ts";
import type { InstrumentProps } from "../../instruments/names.ts";
import { Hint } from "../../instruments/parts.tsx";
import { FileButton } from "../../panels/controls.tsx";
import { LESSONS } from "../built-in.ts";
import type { Lesson } from "../lesson.ts";
import type { Shelved } from "../work/shelf.ts";
import { isStepDone } from "../work/step-work.ts";
import { goToStep } from "./bench.ts";
import { notebook, shelf } from "./records.ts";

export function LessonList({ own, ...page }: InstrumentProps & { own: Shelved }) {
  return (
    <>
      <Hint>
        In each lab you predict, try it on the machine, and read the instruments. Your work is saved in this
        browser, and ends in a report. The times are estimates.
      </Hint>
      {own.lessons.length > 0 && (
        <ul class="lessons" aria-label="Your own lessons">
          {own.lessons.map((lesson) => (
            <Card key={lesson.id} {...page} lesson={lesson} onRemove={() => shelf.remove(lesson)} />
          ))}
        </ul>
      )}
      {own.unkept.length > 0 && (
        <p class="strayed" role="status">
          This browser has not kept {own.unkept.join(", ")}. Keep the file, to open it again.
        </p>
      )}
      <ol class="lessons">
        {LESSONS.map((lesson) => (
          <Card key={lesson.id} {...page} lesson={lesson} />
        ))}
      </ol>
      <div class="row">
        <FileButton
          label="Load a lesson of your own"
          takes="file"
          onFiles={(files) => page.desk.openFiles(pickedFiles(files))}
        />
      </div>
    </>
  );
}

function Card({ lesson, onRemove, ...page }: InstrumentProps & { lesson: Lesson; onRemove?(): void }) {
  const { title, summary, minutes, steps } = lesson;
  const left = steps.filter((step) => !isStepDone(step, notebook.workOn(lesson, step)));
  const done = steps.length - left.length;
  const length = `${steps.length} ${steps.length > 1 ? "steps" : "step"}`;
  return (
    <li class={left.length === 0 ? "done" : ""}>
      <button type="button" class="lesson-title" onClick={() => goToStep(page, lesson, left.at(0))}>
        {title}
      </button>
      {summary && <span>{summary}</span>}
      <span class="caption">
        {done > 0 ? `${done} of ${length} done` : length}
        {minutes !== undefined && ` · about ${minutes} minutes`}
      </span>
      {onRemove && (
        <button type="button" class="remove" aria-label={`Remove ${title} from the list`} onClick={onRemove}>
          ×
        </button>
      )}
    </li>
  );
}
