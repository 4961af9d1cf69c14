import { type Lesson, parseLesson } from "./lesson.ts";

export const LESSONS: readonly Lesson[] = Object.entries(
  import.meta.glob<string>("./data/*.json", { eager: true, query: "?raw", import: "default" }),
).map(([path, text]) => parseLesson(text, path));
