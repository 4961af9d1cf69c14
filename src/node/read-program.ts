/** From the names of files and folders to a program. */
import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { InputError } from "../input/diagnostics.ts";
import { CHOICES_FILE, choicesUnread, isZip, MAX_ZIP_BYTES, type ProgramBundle } from "../program/bundle.ts";
import { loadDump } from "../program/dump.ts";
import { EXAMPLES } from "../program/examples.ts";
import { isWithin } from "../program/folder.ts";
import { type LoadOptions, loadProject } from "../program/load.ts";
import type { Program } from "../program/program.ts";
import { isSource, type Project, programsIn } from "../program/project.ts";
import { projectInZip } from "../program/zip/index.ts";
import { dumpAt } from "./dump-file.ts";
import { readFile } from "./files.ts";
import { HostFolder } from "./host-folder.ts";

export interface ProgramOnDisk {
  readonly program: Program;
  readonly project: Project;
}

export interface ReadOptions extends LoadOptions {
  /** Is told which part of a dump has been read. */
  onProgress?(part: number): void;
}

/** Files and folders, or the name of an example where there is no such file. */
export function readProgram(names: readonly string[], options: ReadOptions = {}): ProgramOnDisk {
  const dump = dumpAt(names, options.onProgress);
  if (dump) {
    const { name, open, bytes } = dump;
    return { program: loadDump(name, open, { ...options, bytes }), project: { name, files: new Map() } };
  }
  const project = exampleNamed(names) ?? zipAt(names, options.onWarning) ?? projectAt(names);
  for (const name of names)
    if (existsSync(join(name, CHOICES_FILE))) options.onWarning?.(choicesUnread(name));
  return { program: loadProject(project, options), project };
}

function exampleNamed([name, ...others]: readonly string[]): Project | undefined {
  const example =
    others.length > 0 || existsSync(name) ? undefined : EXAMPLES.find((one) => one.name === name);
  return example && { name, files: new Map([[name, example.text]]), sources: [name] };
}

/** A second name picks one of the programs in it. */
export function zipAt(
  [name, ...picked]: readonly string[],
  onWarning: LoadOptions["onWarning"],
): ProgramBundle | undefined {
  if (name === undefined || !isZip(name) || isFolder(name)) return undefined;
  if (picked.length > 1)
    throw new InputError("a zip goes by itself, or with the name of one program in it", name);
  return projectInZip(readFile(name, MAX_ZIP_BYTES), name, onWarning, picked[0]);
}

function projectAt(names: readonly string[]): Project {
  if (names.length === 0) throw new InputError("a program needs at least one file");
  const folders = names.filter(isFolder);
  const loose = names.filter((name) => !folders.includes(name));
  const directories = [...folders, ...loose.map((name) => dirname(name))];
  const files = new HostFolder(directoryAround(directories), directories);
  const named = loose.map((name) => files.admit(name));
  if (folders.length === 0) return { name: loose.find(isSource) ?? names[0], files, sources: named };
  if (loose.length === 0) return { name: names[0], files };

  // A file that is named with a folder picks one of its programs, or else joins its only one.
  const inFolders = folders.map((folder) => files.pathOf(folder));
  const isMeant = (path: string) =>
    named.includes(path) || inFolders.some((folder) => isWithin(folder, path));
  const programs = programsIn({ name: folders[0], files }).filter(({ main }) => isMeant(main));
  const picked = programs.length === 1 ? programs[0] : programs.find(({ main }) => named.includes(main));
  if (!picked) return { name: folders[0], files };
  const sources = [...picked.sources.filter(isMeant), ...named];
  const doubtful = programs.length > 1 ? sources.filter((path) => !named.includes(path)) : [];
  return { name: files.label(picked.main), files, sources, doubtful };
}

export function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** The deepest directory that holds them all, written as the first is. */
function directoryAround(directories: readonly string[]): string {
  const holds = (outer: string, inner: string) => relative(outer, inner).split(sep)[0] !== "..";
  let around = resolve(directories[0]);
  while (!directories.every((directory) => holds(around, directory))) around = dirname(around);
  return isAbsolute(directories[0]) ? around : relative(".", around) || ".";
}
