import { type Lesson, parseLesson } from "./lesson.ts";

const FILES = import.meta.glob<string>("./data/*.json", { eager: true, query: "?raw", import: "default" });

/** Their ids are marked, so that a teacher's changed copy of one keeps its own progress. */
export const LESSONS: readonly Lesson[] = Object.entries(FILES).map(([path, text]) => {
  const lesson = parseLesson(text, path.slice(path.lastIndexOf("/") + 1));
  return { ...lesson, id: `built-in:${lesson.id}` };
});
