/** Which graphics.h a program was written for. The two disagree on backgrounds, font sizes and the console. */
import type { Diagnostic } from "../input/diagnostics.ts";
import { findClues, ProgramText, SIGN } from "./dialect-clues.ts";
import { findTwoByteInts } from "./dialect-int.ts";
import { readProgramFile } from "./dialect-text.ts";
import { findCountedWideCharacters } from "./wide-characters.ts";

export const DIALECTS = ["turbo-c", "winbgim"] as const;
export type Dialect = (typeof DIALECTS)[number];

export interface DialectChoice {
  readonly dialect: Dialect;
  /** The user named it. Otherwise it is a guess. */
  readonly isGiven: boolean;
  /** A short phrase for the user, such as "it calls initwindow". */
  readonly reason: string;
  /** A guess of Turbo C for want of any strong sign. BLACK then stays black once the screen is cleared to a colour. */
  readonly isDoubtful?: boolean;
}

/**
 * `sources` holds the text of every file of the program, its own headers among them, by name.
 * A program that does not use graphics.h has no dialect, unless it is given one.
 */
export function chooseDialect(
  sources: ReadonlyMap<string, string>,
  given: Dialect | undefined,
  onWarning?: (warning: Diagnostic) => void,
): DialectChoice | undefined {
  const program = new ProgramText(Array.from(sources, ([name, text]) => readProgramFile(name, text)));
  const counted = findCountedWideCharacters(program.files);
  if (counted) onWarning?.(counted);
  if (!given && !usesGraphics(program)) return undefined;
  const choice = given ? { dialect: given, isGiven: true, reason: "it was asked for" } : guess(program);
  if (choice.dialect === "turbo-c")
    for (const warning of findTwoByteInts(program.files)) onWarning?.(warning);
  return choice;
}

function usesGraphics(program: ProgramText): boolean {
  const hasHeader = program.includes(/(^|[/\\])(graphics|winbgim)\.h$/) !== undefined;
  return hasHeader || program.calls("initgraph") || program.calls("initwindow");
}

/** The dialect whose clues weigh more, with the weightiest of them. Turbo C, as the original, takes a tie. */
function guess(program: ProgramText): DialectChoice {
  const clues = findClues(program).sort((a, b) => b.weight - a.weight);
  const cluesTo = (dialect: Dialect) => clues.filter((clue) => clue.dialect === dialect);
  const weightOf = (dialect: Dialect) => cluesTo(dialect).reduce((sum, { weight }) => sum + weight, 0);
  const dialect = weightOf("winbgim") > weightOf("turbo-c") ? "winbgim" : "turbo-c";
  const [{ reason, weight } = { reason: "nothing in it needs WinBGIm", weight: 0 }] = cluesTo(dialect);
  return {
    dialect,
    isGiven: false,
    reason,
    ...(dialect === "turbo-c" && weight < SIGN && { isDoubtful: true }),
  };
}
