/** The programs and other files that a step can name. */
import { InputError } from "../../../src/input/diagnostics.ts";
import { quoted, suggest } from "../../../src/input/suggest.ts";
import { type ProgramBundle, singleFile } from "../../../src/program/bundle.ts";
import { EXAMPLES } from "../../../src/program/examples.ts";
import type { Controls, WrittenLesson } from "./version-2.ts";

/** Those that are too long to stand in a lesson, or that several share, and the video controller of the docs. */
const SHARED = Object.entries(
  import.meta.glob<string>(["../programs/*", "../../../docs/controller/*.{v,vhd}"], {
    eager: true,
    query: "?raw",
    import: "default",
  }),
).map(([path, text]) => [path.slice(path.lastIndexOf("/") + 1), text] as const);

export function findProgram(choice: NonNullable<Controls["program"]>, lesson: WrittenLesson): ProgramBundle {
  if (typeof choice !== "string") return singleFile(choice.name, choice.text);
  return singleFile(choice, findText(choice, lesson));
}

export function findText(choice: string, lesson: WrittenLesson): string {
  const texts = new Map([
    ...EXAMPLES.map(({ name, text }) => [name, text] as const),
    ...SHARED,
    ...Object.entries(lesson.programs).map(([name, lines]) => [name, `${lines.join("\n")}\n`] as const),
  ]);
  const text = texts.get(choice);
  if (text !== undefined) return text;
  throw new InputError(
    `names ${quoted(choice)}, which is neither an example nor in 'programs'${suggest(choice, texts.keys())}`,
  );
}
