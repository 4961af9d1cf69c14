/** Which files of a folder make a program. It needs no compiler, so the page can ask as a folder is dropped. */
import { InputError } from "../input/diagnostics.ts";
import {
  baseNameOf,
  directoryOf,
  FOLDER_LIMITS,
  type Folder,
  filesIn,
  findFile,
  folderOf,
  isWithin,
  joinPath,
} from "./folder.ts";
import { definesFunction, definesMain, glanceAt, includesIn, macrosIn, plainTextOf } from "./glance.ts";

export interface Project {
  /** What messages call the whole. */
  readonly name: string;
  readonly files: ReadonlyMap<string, Uint8Array | string> | Folder;
  /** The files to build. Without it, they are chosen from the folder. */
  readonly sources?: readonly string[];
  /** Those of them that may be another program's, or nobody's. One that does not compile is done without, if it can be. */
  readonly doubtful?: readonly string[];
}

/** One of a folder's programs. Its `sources` begin with the one that has `main`. */
export interface ProgramInFolder {
  readonly main: string;
  readonly sources: readonly string[];
}

export const isSource = (path: string) => /\.(c|cc|cpp|cxx)$/i.test(path);
export const isHeader = (path: string) => /\.(h|hh|hpp|hxx|inc|inl|tpp|def)$/i.test(path);

/** Those of Dev-C++, Code::Blocks, Turbo C and Visual Studio. Each names its sources somewhere in its bytes. */
const isProjectFile = (path: string) => /\.(dev|cbp|prj|vcxproj)$/i.test(path);

const MOST_NAMED = 8;

export const folderFor = ({ files }: Project): Folder => ("list" in files ? files : folderOf(files));

/** Each source with a `main`, together with all the sources that have none and that no file includes. */
export function programsIn(project: Project): ProgramInFolder[] {
  const folder = folderFor(project);
  const { paths, isWhole } = filesIn(folder);
  if (!isWhole)
    throw new InputError(
      `holds more than ${FOLDER_LIMITS.files} files; name the program's own folder, or its sources`,
      project.name,
    );
  const texts = new Map(
    paths.filter((path) => isSource(path) || isHeader(path)).map((path) => [path, glanceAt(folder, path)]),
  );
  const includes = includesAmong(folder, texts);
  const included = new Set([...includes.values()].flat());
  const macros = new Set([...texts.values()].flatMap(macrosIn));
  const withMain = new Set(
    [...texts].flatMap(([path, text]) => (definesMain(text, (name) => macros.has(name)) ? path : [])),
  );
  const sources = paths.filter(
    (path) => isSource(path) && !isLeftByTool(path) && !isPartOfLibrary(path, texts.get(path) ?? ""),
  );
  const reached = (path: string) => {
    const found = new Set([path]);
    for (const one of found) for (const next of includes.get(one) ?? []) found.add(next);
    return [...found];
  };
  // A source that includes another's `main` is the program in its place.
  const starts = sources.filter((path) => reached(path).some((one) => withMain.has(one)));
  const mains = starts.filter((path) => !included.has(path));
  const parts = sources.filter((path) => !starts.includes(path) && !included.has(path));
  const listings = paths.filter(isProjectFile).map((path) => listedBy(folder, path));
  return mains.map((main) => {
    const isListed = listings.find((lists) => lists(main));
    return {
      main,
      sources: [main, ...(isListed ? parts.filter(isListed) : partsNearest(main, mains, parts))],
    };
  });
}

/** The files that each includes: for each name the one beside it, or else all that are so called. */
function includesAmong(folder: Folder, texts: ReadonlyMap<string, string>): Map<string, string[]> {
  const keyOf = (path: string) => baseNameOf(joinPath("", path)).toLowerCase();
  const namesakes = new Map<string, string[]>();
  for (const path of texts.keys()) namesakes.set(keyOf(path), [...(namesakes.get(keyOf(path)) ?? []), path]);
  const meantBy = (name: string, from: string) => {
    const all = namesakes.get(keyOf(name)) ?? [];
    const beside = all.length > 1 ? findFile(folder, joinPath(directoryOf(from), name)) : undefined;
    return beside ? [beside] : all.filter((path) => path !== from);
  };
  return new Map(
    Array.from(texts, ([path, text]) => [path, includesIn(text).flatMap((name) => meantBy(name, path))]),
  );
}

/** CMake leaves the programs with which it tried out the compiler, and VS Code's runner the lines last selected. */
const isLeftByTool = (path: string) => /(^|\/)(CMakeFiles\/|tempCodeRunnerFile\.)/.test(path);

/** Some projects carry the sources of WinBGIm or SDL_bgi, whose place Flyback's library takes. */
export const isPartOfLibrary = (path: string, text: string) =>
  (/\bwinbgitypes\.h/i.test(text) && !definesFunction(text, "main")) ||
  /^(dibutil|bgiout)\./i.test(baseNameOf(path)) ||
  // Its wrapper for g++ and its demonstration, which would each pass for the student's program.
  (/^bgi\.cxx$/i.test(baseNameOf(path)) && text.includes("-lbgi")) ||
  (/^main\.cxx$/i.test(baseNameOf(path)) && definesFunction(text, "draw_iris")) ||
  (definesFunction(text, "initgraph") && definesFunction(text, "getarccoords"));

/** Whether a project file names a source. */
function listedBy(folder: Folder, projectFile: string): (path: string) => boolean {
  const text = plainTextOf(folder, projectFile).toLowerCase();
  const names = new Set(text.split(/[\p{Cc}"=<>/\\]+/u).map((name) => name.trim()));
  return (path) => isWithin(directoryOf(projectFile), path) && names.has(baseNameOf(path).toLowerCase());
}

/** A part belongs to the programs in the nearest directory around it that has any, or else to all. */
function partsNearest(main: string, mains: readonly string[], parts: readonly string[]): string[] {
  return parts.filter((part) => {
    const around = mains.map(directoryOf).filter((directory) => isWithin(directory, part));
    return around.length === 0 || around.sort((a, b) => b.length - a.length)[0] === directoryOf(main);
  });
}

/** The sources of a folder's only program. Of several, it takes the one that a project file names. */
export function sourcesIn(project: Project): readonly string[] {
  const folder = folderFor(project);
  const programs = programsIn(project);
  if (programs.length === 1) return programs[0].sources;
  if (programs.length === 0)
    throw new InputError("has no C or C++ file with a function called 'main'", project.name);
  const listings = filesIn(folder)
    .paths.filter(isProjectFile)
    .map((path) => listedBy(folder, path));
  const listed = programs.filter(({ main }) => listings.some((lists) => lists(main)));
  if (listed.length === 1) return listed[0].sources;
  const names = programs.slice(0, MOST_NAMED).map(({ main }) => folder.label(main));
  const more = programs.length > MOST_NAMED ? " and more" : "";
  throw new InputError(
    `holds ${programs.length} programs, each with its own 'main': ${names.join(", ")}${more}. Name the one to run as well`,
    project.name,
  );
}
