/** A program's files as the editor sees them. */
import { cleanText, decodeText } from "../../src/input/text.ts";
import { isCode, type ProgramBundle, sourcesOf } from "../../src/program/bundle.ts";
import { unlessRefused } from "../control/unless-refused.ts";

/** Its sources and headers, and any other file that was written in the editor. */
export function textPathsOf({ files }: ProgramBundle): string[] {
  return [...files].flatMap(([path, contents]) =>
    isCode(path) || (typeof contents === "string" && !/\.(tek|plt)$/i.test(path)) ? [path] : [],
  );
}

/** The file to show until the user or the machine points to another. */
export function firstPathOf(program: ProgramBundle): string {
  const paths = [...program.files.keys()];
  return (
    unlessRefused(() => sourcesOf(program))?.find((path) => program.files.has(path)) ??
    paths.find(isCode) ??
    paths[0]
  );
}

/** Undefined for a file that is not text after all. Line ends are as the editor keeps them, and all else is as typed. */
export function textOf(path: string, contents: Uint8Array | string): string | undefined {
  if (typeof contents === "string") return /[\r\ufeff]/.test(contents) ? cleanText(contents) : contents;
  return unlessRefused(() => decodeText(contents, path));
}
