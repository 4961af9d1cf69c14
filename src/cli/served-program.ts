/** The program that the command hands to the page, with the files of its folder. */
import { statSync } from "node:fs";
import { basename, relative, resolve, sep } from "node:path";
import { stringsIn } from "../input/c-text.ts";
import { InputError } from "../input/diagnostics.ts";
import { HostFolder } from "../node/host-folder.ts";
import { isFolder, readProgram, zipAt } from "../node/read-program.ts";
import { isBuildOutput, type ProgramBundle, type ServedProgram, withinLimits } from "../program/bundle.ts";
import { type Folder, filesIn } from "../program/folder.ts";
import type { Program } from "../program/program.ts";
import { folderFor, type Project, programsIn } from "../program/project.ts";
import { warn } from "./messages.ts";

const CONVERSION = /(?:%[\d.-]*l?[a-z])+/i;
const LONGEST_NAME = 260;

export type ProgramOptions = Pick<ProgramBundle, "dialect" | "arguments">;

/** A faulty program is refused here and now. Among several in a folder, the user chooses in the page. */
export function servedProgram(names: readonly string[], options: ProgramOptions): ServedProgram {
  const given = { dialect: options.dialect, arguments: options.arguments };
  const zip = zipAt(names, warn);
  if (zip) {
    const files = [...zip.files.keys()].flatMap((path) => encoded(folderFor(zip), path));
    return { name: basename(zip.name).slice(0, -".zip".length), sources: zip.sources, files, ...given };
  }
  const choice = folderOfSeveral(names);
  const { project, program } = choice
    ? { project: choice }
    : readProgram(names, { ...given, onWarning: warn });
  const folder = folderFor(project);
  const { sources } = project;

  const built = new Set([
    ...(sources ?? []),
    ...Array.from(program?.sources.keys() ?? [], pathOfLabel(folder)),
  ]);
  const isWanted = !program || names.some(isFolder) ? () => true : isNamedBy(program);
  const others = filesIn(folder).paths.filter(
    (path) => !built.has(path) && !isBuildOutput(path) && isWanted(path),
  );
  const { taken, warning } = withinLimits(
    others.map((path) => ({ path, bytes: statSync(folder.label(path)).size })),
  );
  if (warning) warn(warning);

  const files = [...built, ...taken.map(({ path }) => path)].flatMap((path) => encoded(folder, path));
  return { name: basename(resolve(project.name)), sources, files, ...given };
}

function folderOfSeveral([name, ...others]: readonly string[]): Project | undefined {
  if (others.length > 0 || !isFolder(name)) return undefined;
  const project = { name, files: new HostFolder(name, [name]) };
  return programsIn(project).length > 1 ? project : undefined;
}

function pathOfLabel(folder: Folder): (label: string) => string {
  return (label) => relative(folder.label(""), label).replaceAll(sep, "/");
}

/**
 * A source may lie among files that have nothing to do with it, and what the page holds goes into links. So it
 * brings only the files that its strings and arguments name, in whole or as `level%d.txt`, `.bmp` or `art/` do.
 */
function isNamedBy({ sources, arguments: given = [] }: Program): (path: string) => boolean {
  const strings = [...sources.values()].flatMap(stringsIn).map(({ inside }) => inside);
  const tests = [...new Set([...strings, ...given])].flatMap((name) => patternOf(name) ?? []);
  return (path) => tests.some((pattern) => pattern.test(path));
}

/** Undefined for a string that is not like a file's name, or that could stand for any. */
function patternOf(string: string): RegExp | undefined {
  if (string.length > LONGEST_NAME) return undefined;
  const [directory, name] = ["", ...string.split(/[/\\]+/)].slice(-2);
  const fixed = (text: string) => text.split(CONVERSION).map((part) => part.replace(/\W/g, "\\$&"));
  const saysSomething = (text: string) => /[\p{L}\d]/u.test(fixed(text).join(""));
  // A format with no ending, such as `%ds`, is more likely a message.
  if (saysSomething(name) && (!CONVERSION.test(name) || /\.\w+$/.test(name))) {
    // It may be only the ending, or lack one, where the program joins the rest on.
    const start = name.startsWith(".") ? "" : "(^|/)";
    return new RegExp(`${start}${fixed(name).join("[^/]{1,40}")}(\\d*\\.\\w+)?$`, "i");
  }
  return saysSomething(directory)
    ? new RegExp(`(^|/)${fixed(directory).join("[^/]{1,40}")}/`, "i")
    : undefined;
}

function encoded(folder: Folder, path: string): ServedProgram["files"] {
  try {
    return [[path, Buffer.from(folder.read(path)).toString("base64")]];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(error);
    return [];
  }
}
