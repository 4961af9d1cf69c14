/** A program as the page holds it: all its files, and how it is to be built and started. */
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import type { Dialect } from "./dialect.ts";
import { FOLDER_LIMITS } from "./folder.ts";
import { isHeader, isSource, type ProgramInFolder, type Project, programsIn, sourcesIn } from "./project.ts";

export type FileContents = Uint8Array | string;

export interface ProgramBundle extends Project {
  readonly files: ReadonlyMap<string, FileContents>;
  /** Absent, it is guessed. */
  readonly dialect?: Dialect;
  /** For `main`, after the program's own name. */
  readonly arguments?: readonly string[];
}

/** As the server puts it in the page: each file's bytes are in base64. */
export interface ServedProgram extends Omit<ProgramBundle, "files"> {
  readonly files: readonly (readonly [path: string, base64: string])[];
}

const MOST_NAMED = 5;
const MIB = 1024 * 1024;
/** In a folder that the page has saved: the dialect, the arguments and the changed routines. */
export const CHOICES_FILE = "flyback-program.json";
/** A zip is held whole while it is read. */
export const MAX_ZIP_BYTES = 128 * MIB;

/** It is written as text, and so can be edited. */
export const isCode = (path: string) => isSource(path) || isHeader(path) || /\.df$/i.test(path);
/** What a PC's compiler leaves in a folder. It is of no use here, and would make any link too large. */
export const isBuildOutput = (path: string) => /\.(exe|dll|o|a|lib|pdb|ilk|idb|pch|gch)$/i.test(path);
export const isProgramByItself = (path: string) => /\.(df|tek|plt|elf)$/i.test(path);
export const isZip = (path: string) => /\.zip$/i.test(path);

export function choicesUnread(place: string): Diagnostic {
  return {
    message: `only the page's Open and Folder read ${CHOICES_FILE}, so any dialect, arguments or changed routines in it are not used`,
    place,
  };
}

export function singleFile(name: string, contents: FileContents): ProgramBundle {
  return { name, files: new Map([[name, contents]]), sources: [name] };
}

/** What there is to choose from: each `main` or, where there is none, each display file, plot and ELF. */
export function programsOf(bundle: Project & Pick<ProgramBundle, "files">): ProgramInFolder[] {
  const paths = [...bundle.files.keys()];
  const sources = paths.filter(isSource);
  // A lone source is the program whatever it holds, and the compiler says best what it lacks.
  if (sources.length > 1) return programsIn(bundle);
  const mains = sources.length === 1 ? sources : paths.filter(isProgramByItself);
  return mains.map((main) => ({ main, sources: [main] }));
}

/** The files to build, the one with `main` first. Throws where the user has yet to choose. */
export function sourcesOf(bundle: ProgramBundle): readonly string[] {
  if (bundle.sources) return bundle.sources;
  const programs = programsOf(bundle);
  if (programs.length === 1) return programs[0].sources;
  try {
    // An IDE's project file may settle it.
    return sourcesIn(bundle);
  } catch (error) {
    if (programs.length === 0) throw error;
    throw new InputError(`holds ${programs.length} programs. Choose the one to run.`, bundle.name);
  }
}

/** If one folder holds everything, its name, and the files by their paths within it. */
export function insideTopFolder<Contents>(files: Map<string, Contents>) {
  const paths = [...files.keys()];
  const top = paths.at(0)?.split("/")[0];
  if (top === undefined || !paths.every((path) => path.startsWith(`${top}/`))) return { files };
  return {
    top,
    files: new Map(Array.from(files, ([path, contents]) => [path.slice(top.length + 1), contents])),
  };
}

/** The page holds every file at once, and so does a zip's reader. Code is taken first, and then the smallest files, as far as the limits allow. */
export function withinLimits<Entry extends { readonly path: string; readonly bytes: number }>(
  entries: readonly Entry[],
): { taken: Entry[]; warning?: Diagnostic } {
  const { fileBytes, totalBytes } = FOLDER_LIMITS;
  const byNeed = entries.toSorted(
    (a, b) => Number(isCode(b.path)) - Number(isCode(a.path)) || a.bytes - b.bytes,
  );
  const leftOut = new Set<Entry>();
  let room = totalBytes;
  for (const entry of byNeed) {
    if (entry.bytes > Math.min(fileBytes, room)) leftOut.add(entry);
    else room -= entry.bytes;
  }
  const taken = entries.filter((entry) => !leftOut.has(entry));
  if (leftOut.size === 0) return { taken };
  const names = firstFew(Array.from(leftOut, ({ path }) => path));
  const limits = `a file may have ${fileBytes / MIB} MiB, and all together ${totalBytes / MIB} MiB`;
  return { taken, warning: { message: `Left out, since ${limits}: ${names}` } };
}

export function firstFew(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.slice(0, MOST_NAMED).join(", ") + more;
}
