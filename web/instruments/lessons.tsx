import "../lessons/page/lessons.css";
import { useEffect } from "preact/hooks";
import { useStore } from "../control/hooks.ts";
import { LESSONS } from "../lessons/built-in.ts";
import { LessonList } from "../lessons/page/lesson-list.tsx";
import { LessonView } from "../lessons/page/lesson-view.tsx";
import { notebook, place, shelf } from "../lessons/page/records.ts";
import type { InstrumentProps } from "./names.ts";

export function Lessons({ lab, desk }: InstrumentProps) {
  useStore(notebook.edition);
  const { lessonId, stepKey } = useStore(place);
  const own = useStore(shelf.contents);
  const justOpened = useStore(desk.lessons);
  useEffect(() => {
    if (justOpened.length === 0) return;
    desk.lessons.set([]);
    place.set({});
    for (const lesson of justOpened) shelf.add(lesson);
  }, [desk, justOpened]);
  if (!own) return null;

  const lesson = [...LESSONS, ...own.lessons].find(({ id }) => id === lessonId);
  const step = lesson?.steps.find(({ key }) => key === stepKey);
  // The step may have gone with a change to the lesson.
  if (!lesson || (stepKey !== undefined && !step)) return <LessonList {...{ lab, desk, own }} />;
  return <LessonView {...{ lab, desk, lesson, step }} />;
}
