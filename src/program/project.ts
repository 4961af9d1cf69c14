/** Which files of a folder make a program. It needs no compiler, so the page can ask as a folder is dropped. */
import { InputError } from "../input/diagnostics.ts";
import { decodeCharacters } from "../input/text.ts";
import { baseNameOf, directoryOf, FOLDER_LIMITS, type Folder, filesIn, folderOf } from "./folder.ts";

export interface Project {
  /** What messages call the whole. */
  readonly name: string;
  readonly files: ReadonlyMap<string, Uint8Array | string> | Folder;
  /** The files to build. Without it, they are chosen from the folder. */
  readonly sources?: readonly string[];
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

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'/g;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<](?:[^">\n]*[/\\])?([^">\n/\\]+)[">]/gm;
const MOST_NAMED = 8;

export const folderFor = ({ files }: Project): Folder => ("list" in files ? files : folderOf(files));

/** A file's text without its comments, for a look that needs no compiler. */
export function glanceAt(folder: Folder, path: string): string {
  const contents = folder.read(path);
  const text = typeof contents === "string" ? contents : decodeCharacters(contents);
  return text
    .replace(/\r\n?/g, "\n")
    .replace(COMMENT_OR_LITERAL, (found) => (found[0] === "/" ? " " : found));
}

/** `name` is taken as a regular expression. */
export function definesFunction(text: string, name: string): boolean {
  const oldStyleParameters = String.raw`(?:\w[^(){};]{0,80};\s*){0,8}`;
  return new RegExp(String.raw`\b${name}\s*\([^(){};]{0,400}\)\s*(?:const\s*)?${oldStyleParameters}\{`).test(
    text,
  );
}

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
  const included = new Set(
    [...texts.values()].flatMap((text) =>
      Array.from(text.matchAll(INCLUDE), ([, name]) => name.toLowerCase()),
    ),
  );
  const defines = (path: string, name: string) => definesFunction(texts.get(path) ?? "", name);
  const sources = paths.filter(
    (path) => isSource(path) && !isCmakeProbe(path) && !isPartOfLibrary(path, texts.get(path) ?? ""),
  );
  const mains = sources.filter((path) => defines(path, "(?:main|WinMain)"));
  const parts = sources.filter(
    (path) => !mains.includes(path) && !included.has(baseNameOf(path).toLowerCase()),
  );
  const listings = paths.filter(isProjectFile).map((path) => listedBy(folder, path));
  return mains.map((main) => {
    const isListed = listings.find((lists) => lists(main));
    return {
      main,
      sources: [main, ...(isListed ? parts.filter(isListed) : partsNearest(main, mains, parts))],
    };
  });
}

/** CMake leaves the programs with which it tried out the compiler. */
const isCmakeProbe = (path: string) => /(^|\/)CMakeFiles\//.test(path);

/** Some projects carry the sources of WinBGIm or SDL_bgi, whose place Flyback's library takes. */
const isPartOfLibrary = (path: string, text: string) =>
  /\bwinbgitypes\.h/i.test(text) ||
  /^(dibutil|bgiout)\./i.test(baseNameOf(path)) ||
  (definesFunction(text, "initgraph") && definesFunction(text, "getarccoords"));

/** Whether a project file names a source. */
function listedBy(folder: Folder, projectFile: string): (path: string) => boolean {
  const contents = folder.read(projectFile);
  const text = (typeof contents === "string" ? contents : decodeCharacters(contents)).toLowerCase();
  const names = new Set(text.split(/[\p{Cc}"=<>/\\]+/u).map((name) => name.trim()));
  return (path) => isWithin(directoryOf(projectFile), path) && names.has(baseNameOf(path).toLowerCase());
}

const isWithin = (directory: string, path: string) => directory === "" || path.startsWith(`${directory}/`);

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
