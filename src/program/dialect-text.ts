/** A program's text as the guess at its dialect reads it: before the preprocessor, and without its comments. */
import { blankComments, blankCommentsAndLiterals } from "../input/c-text.ts";
import type { Place } from "../input/diagnostics.ts";

export interface ProgramFile {
  readonly name: string;
  readonly text: string;
  /** The text with its comments turned to spaces, so that everything keeps its place. */
  readonly withoutComments: string;
  /** The same with the insides of strings and characters turned to spaces too. */
  readonly code: string;
}

export const readProgramFile = (name: string, text: string): ProgramFile => ({
  name,
  text,
  withoutComments: blankComments(text),
  code: blankCommentsAndLiterals(text),
});

export function placeIn({ name, text }: ProgramFile, index: number): Place {
  const linesBefore = text.slice(0, index).split("\n");
  const column = linesBefore[linesBefore.length - 1].length + 1;
  const [lineText] = text.slice(index - column + 1).split("\n", 1);
  return { file: name, line: linesBefore.length, column, lineText };
}
