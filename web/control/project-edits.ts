/** Naming a program, and adding, renaming and removing its files. Each gives a new program. */
import { InputError } from "../../src/input/diagnostics.ts";
import { quoted } from "../../src/input/suggest.ts";
import { type FileContents, isProgramByItself, type ProgramBundle } from "../../src/program/bundle.ts";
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

const LONGEST_NAME = 100;
const isProgramFile = (name: string) => isSource(name) || isProgramByItself(name);
const endingOf = (name: string) => /\.\w+$/.exec(name)?.[0] ?? "";

export const withEnding = (name: string, ending: string) => name.replace(/(\.\w+)?$/, ending);

export const isNamedByFile = ({ name, files }: ProgramBundle) => files.size === 1 && files.has(name);

/** A program of one file goes by that file's name, which keeps its ending unless the user types another program's. */
export function withName(program: ProgramBundle, typed: string): ProgramBundle {
  const name = typed.trim();
  if (!/^[^.\p{Cc}/\\:][^\p{Cc}/\\:]*$/u.test(name) || name.length > LONGEST_NAME)
    throw new InputError(
      `${quoted(name)} cannot be a program's name. Write up to ${LONGEST_NAME} characters, with no slash or colon, and no dot first.`,
    );
  if (!isNamedByFile(program)) return { ...program, name };
  const ending = endingOf(program.name);
  const hasEnding = isProgramFile(name) || endingOf(name) === ending;
  return withFileRenamed(program, program.name, hasEnding ? name : name + ending);
}

/** `ship.c` if that is free, and otherwise `ship-2.c`, `ship-3.c` and so on. */
export function freeName(wanted: string, taken: readonly string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; used.has(name.toLowerCase()); number++) name = withSuffix(wanted, `-${number}`);
  return name;
}

/** Before the ending, if it is a file's name. */
export function withSuffix(name: string, suffix: string): string {
  return isProgramFile(name) ? withEnding(name, suffix + endingOf(name)) : name + suffix;
}
