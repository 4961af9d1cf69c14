/** A zip as a program's folder. Nothing of it is written to the host. docs/your-programs.md gives the rules. */
import { type Diagnostic, InputError } from "../../input/diagnostics.ts";
import { quoted } from "../../input/suggest.ts";
import { tooLarge } from "../../input/text.ts";
import {
  CHOICES_FILE,
  choicesUnread,
  firstFew,
  insideTopFolder,
  isBuildOutput,
  MAX_ZIP_BYTES,
  type ProgramBundle,
  programsOf,
  withinLimits,
} from "../bundle.ts";
import { baseNameOf, endingWith, FOLDER_LIMITS, isAbsolute, isHidden, joinPath } from "../folder.ts";
import { ZipArchive, type ZipEntry } from "./archive.ts";

export interface Unzipped {
  readonly files: Map<string, Uint8Array>;
  readonly warning?: Diagnostic;
}

const isDirectory = ({ name }: ZipEntry) => /[/\\]$/.test(name);
/** What macOS and Windows keep about a folder for their own use. */
const isClutter = (path: string) => /(^|\/)(__MACOSX\/|Icon\r$|Thumbs\.db$|desktop\.ini$)/i.test(path);
/** Unpacked on a disk, it could lead out of the folder. */
const isUnsafe = ({ name, isLink }: ZipEntry) =>
  isLink || isAbsolute(name) || name.split(/[/\\]/).includes("..") || /\p{Cc}/u.test(name);

/** The files that could be a program's, by their whole paths in the zip. */
export function filesInZip(zip: Uint8Array, origin: string): Unzipped {
  if (zip.length > MAX_ZIP_BYTES) throw tooLarge(origin, MAX_ZIP_BYTES);
  const { entries, doubt } = new ZipArchive(zip, origin);
  const wanted = entries
    .filter((entry) => !isDirectory(entry))
    // macOS writes an accent apart from its letter.
    .map((entry) => ({ ...entry, path: joinPath("", entry.name.normalize()) }))
    .filter(({ path }) => path !== "" && !isHidden(path) && !isClutter(path) && !isBuildOutput(path));
  if (wanted.length > FOLDER_LIMITS.files)
    throw new InputError(
      `the zip holds more than ${FOLDER_LIMITS.files} files; zip the program's own folder`,
      origin,
    );

  const unsafe = wanted.filter(isUnsafe).map(({ name }) => quoted(name));
  const safe = wanted.filter((entry) => !isUnsafe(entry)).sort((a, b) => a.path.localeCompare(b.path));
  const { taken, warning: oversized } = withinLimits(safe);
  const remarks = [
    unsafe.length > 0 && `Left out, as links or as names that lead outside the folder: ${firstFew(unsafe)}`,
    oversized?.message,
    doubt && `The code page of the files' names is in doubt: ${doubt}`,
  ].filter(Boolean);
  if (taken.length === 0)
    throw new InputError(["the zip has no file that could be a program's", ...remarks].join(". "), origin);
  return {
    files: new Map(taken.map(({ path, read }) => [path, read()])),
    warning: remarks.length > 0 ? { message: remarks.join(". "), place: origin } : undefined,
  };
}

/** A folder around everything, as GitHub puts there, gives the name. Without one, the zip does. */
export function folderInZip(zip: Uint8Array, origin: string): Unzipped & { readonly name: string } {
  const { files: all, warning } = filesInZip(zip, origin);
  const { top, files } = insideTopFolder(all);
  return { name: top ?? baseNameOf(joinPath("", origin)).replace(/\.zip$/i, ""), files, warning };
}

/** For the command and the library. `main` is the path, or the end of the path, of one of several programs. */
export function projectInZip(
  zip: Uint8Array | string,
  origin: string,
  onWarning?: (warning: Diagnostic) => void,
  main?: string,
): ProgramBundle {
  if (typeof zip === "string") throw new InputError("a zip must be given as bytes, not as text", origin);
  const { files, warning } = folderInZip(zip, origin);
  if (warning) onWarning?.(warning);
  if (files.has(CHOICES_FILE)) onWarning?.(choicesUnread(origin));
  const project = { name: origin, files };
  const programs = programsOf(project);
  if (main === undefined)
    return programs.length === 1 ? { ...project, sources: programs[0].sources } : project;

  const mains = programs.map((program) => program.main);
  const meant = mains.includes(main) ? [main] : endingWith(joinPath("", main), mains);
  if (meant.length !== 1)
    throw new InputError(
      `${quoted(main)} is not the name of one of its programs: ${firstFew(mains)}`,
      origin,
    );
  return { ...project, sources: programs[mains.indexOf(meant[0])].sources };
}
