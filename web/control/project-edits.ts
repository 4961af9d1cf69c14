/** Adding, renaming and removing a program's files. Each gives a new program. */
import { InputError } from "../../src/input/diagnostics.ts";
import { quoted } from "../../src/input/suggest.ts";
import type { FileContents, ProgramBundle } from "../../src/program/bundle.ts";
import { folderOf } from "../../src/program/folder.ts";
import { definesMain, glanceAt } from "../../src/program/glance.ts";
import { isSource } from "../../src/program/project.ts";

/** A file that is there already gets the new contents. A new source joins the program, unless it has a `main` of its own. */
export function withFiles(program: ProgramBundle, added: ReadonlyMap<string, FileContents>): ProgramBundle {
  const isPart = (path: string) =>
    !program.files.has(path) && isSource(path) && !definesMain(glanceAt(folderOf(added), path));
  const { sources } = program;
  return {
    ...program,
    files: new Map([...program.files, ...added]),
    sources: sources?.some(isSource) ? [...sources, ...[...added.keys()].filter(isPart)] : sources,
  };
}

export function withoutFile(program: ProgramBundle, path: string): ProgramBundle {
  const sources = program.sources?.filter((source) => source !== path);
  return {
    ...program,
    files: new Map([...program.files].filter(([other]) => other !== path)),
    // Without the file that came first, and so most likely had `main`, the rest are looked at afresh.
    sources: program.sources?.[0] === path ? undefined : sources,
  };
}

export function withFileRenamed(program: ProgramBundle, from: string, to: string): ProgramBundle {
  const renamed = (path: string) => (path === from ? to : path);
  const files = new Map(Array.from(program.files, ([path, contents]) => [renamed(path), contents]));
  const keepsKind = isSource(from) === isSource(to);
  return {
    ...program,
    name: renamed(program.name),
    files,
    sources: keepsKind ? program.sources?.map(renamed) : undefined,
  };
}

/** What the user typed, as the path of a file that is not there yet, or is only there as `oldPath`. */
export function freePath({ files }: ProgramBundle, typed: string, oldPath?: string): string {
  const path = typed.trim().replaceAll("\\", "/");
  if (path.split("/").some((part) => part === "" || part.startsWith(".") || /[\p{Cc}:]/u.test(part))) {
    throw new InputError(
      `${quoted(path)} cannot be a file's name. Write one such as ship.c or levels/1.txt, with no part that starts with a dot.`,
    );
  }
  // Programs find their files in any letter case, as on DOS and Windows.
  const twin = [...files.keys()].find(
    (other) => other !== oldPath && other.toLowerCase() === path.toLowerCase(),
  );
  if (twin !== undefined) throw new InputError(`There is a file ${quoted(twin)} already.`);
  return path;
}
