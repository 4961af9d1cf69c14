/** A program's text as the guess at its dialect reads it: before the preprocessor, and without its comments. */
import type { Place } from "../input/diagnostics.ts";

export interface ProgramFile {
  readonly name: string;
  readonly text: string;
  /** The text with its comments turned to spaces, so that everything keeps its place. */
  readonly withoutComments: string;
  /** The same with the insides of strings and characters turned to spaces too. */
  readonly code: string;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\[\s\S])*"?|'(?:[^'\\\n]|\\.){1,4}'/g;

const blank = (text: string) => text.replace(/[^\n]/g, " ");

export function readProgramFile(name: string, text: string): ProgramFile {
  const blanking = (literal: (found: string) => string) =>
    text.replace(COMMENT_OR_LITERAL, (found) => (found[0] === "/" ? blank(found) : literal(found)));
  return {
    name,
    text,
    withoutComments: blanking((literal) => literal),
    code: blanking((literal) => literal[0] + blank(literal.slice(1))),
  };
}

export function placeIn({ name, text }: ProgramFile, index: number): Place {
  const linesBefore = text.slice(0, index).split("\n");
  const column = linesBefore[linesBefore.length - 1].length + 1;
  const [lineText] = text.slice(index - column + 1).split("\n", 1);
  return { file: name, line: linesBefore.length, column, lineText };
}
