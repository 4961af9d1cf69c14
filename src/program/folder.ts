/** A program's folder: all of the host's files that it can reach. docs/projects.md gives the rules. */
import { InputError } from "../input/diagnostics.ts";

const MIB = 1024 * 1024;

export const FOLDER_LIMITS = {
  /** An open file lies whole in the emulated heap, which has about 20 MiB. */
  fileBytes: 16 * MIB,
  /** Of all the files that a program reads, and again of all that it writes. */
  totalBytes: 64 * MIB,
  files: 5000,
};

/** Paths are relative to the folder, with `/` between their parts. The folder itself is "". */
export interface Folder {
  /** The names in a directory, those of directories with a closing `/`. */
  list(directory: string): readonly string[];
  /** Where a path leads once links are followed, unless that is outside. */
  target(path: string): string | undefined;
  /** Throws an InputError if the file cannot be read. */
  read(path: string): Uint8Array | string;
  /** The name by which messages call a file. */
  label(path: string): string;
}

/** A folder that is held in memory. */
export function folderOf(given: Iterable<readonly [string, Uint8Array | string]>): Folder {
  const files = new Map<string, Uint8Array | string>();
  const labels = new Map<string, string>();
  const directories = new Map<string, Set<string>>();
  for (const [label, contents] of given) {
    const path = joinPath("", label);
    files.set(path, contents);
    labels.set(path, label);
    path.split("/").forEach((part, index, parts) => {
      const directory = parts.slice(0, index).join("/");
      const name = index < parts.length - 1 ? `${part}/` : part;
      directories.set(directory, (directories.get(directory) ?? new Set<string>()).add(name));
    });
  }
  return {
    list: (directory) => [...(directories.get(directory) ?? [])].sort(),
    target: (path) => path,
    label: (path) => labels.get(path) ?? path,
    read(path) {
      const contents = files.get(path);
      if (contents === undefined) throw new InputError("cannot be read: there is no such file", path);
      return contents;
    },
  };
}

export const directoryOf = (path: string) => path.slice(0, Math.max(0, path.lastIndexOf("/")));
export const baseNameOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

export const isWithin = (directory: string, path: string) =>
  directory === "" || path.startsWith(`${directory}/`);

/** From a file's own directory up to the folder's top. */
export function directoriesAround(path: string): string[] {
  const directory = directoryOf(path);
  return directory === "" ? [""] : [directory, ...directoriesAround(directory)];
}

/** It starts at a drive or at the root, and so names a place on its author's computer. */
export const isAbsolute = (name: string) => /^([a-z]:|[/\\])/i.test(name);

export const leadsAbove = (path: string) => path.split("/")[0] === "..";

/** A dot-file, or a file within a dot-directory. Such files hold settings and secrets. */
export const isHidden = (path: string) => /(^|\/)\.(?!\.(\/|$))/.test(path);

/** A name as DOS, Windows or Unix writes it, as a path. An absolute one loses its drive and its root. */
export function joinPath(directory: string, name: string): string {
  const whole = isAbsolute(name) ? name.replace(/^[a-z]:/i, "") : `${directory}/${name}`;
  const parts: string[] = [];
  for (const part of whole.split(/[/\\]/)) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

/** DOS keeps eight letters of a name and three of its ending, in capitals, and finds the file by the whole name too. */
const asDosKeepsIt = (name: string) =>
  name.replace(/^([^./]{1,8})[^./]*(?:(\.[^./]{1,3})[^./]*)?/, "$1$2").toUpperCase();

/** The file at `path`. DOS and Windows ignore letter case, so programs written there do too. */
export function findFile(folder: Folder, path: string): string | undefined {
  const fold = (name: string) => name.normalize().toLowerCase();
  let found = "";
  for (const wanted of path.split(/(?<=\/)/)) {
    const names = folder.list(found.slice(0, -1));
    const name = names.includes(wanted)
      ? wanted
      : (names.find((one) => fold(one) === fold(wanted)) ??
        names.find((one) => one === asDosKeepsIt(wanted)));
    if (name === undefined) return undefined;
    found += name;
  }
  return found;
}

/** For `c:/games/snake/art/head.bmp`: `games/snake/art/head.bmp`, or else the longest ending of it that is a file. */
export function findByEnding(folder: Folder, directory: string, path: string): string | undefined {
  const parts = path.split("/");
  for (let first = 0; first < parts.length; first++) {
    const found = findFile(folder, joinPath(directory, parts.slice(first).join("/")));
    if (found) return found;
  }
  return undefined;
}

/** Those of `paths` that share most directories with the file `from`. */
export function nearestTo(from: string, paths: readonly string[]): string[] {
  for (const around of directoriesAround(from)) {
    const within = paths.filter((path) => isWithin(around, path));
    if (within.length > 0) return within;
  }
  return [];
}

/** Those of `paths` whose last parts are `ending`, in any letter case. */
export function endingWith(ending: string, paths: readonly string[]): string[] {
  return paths.filter((path) => `/${path}`.toLowerCase().endsWith(`/${ending.toLowerCase()}`));
}

/** Every file that a program may read, the nearest first. It stops at the limit on files. */
export function filesIn(folder: Folder): { paths: string[]; isWhole: boolean } {
  const paths: string[] = [];
  const directories = [""];
  for (const directory of directories) {
    for (const name of folder.list(directory)) {
      if (paths.length + directories.length > FOLDER_LIMITS.files) return { paths, isWhole: false };
      const path = directory ? `${directory}/${name.replace(/\/$/, "")}` : name.replace(/\/$/, "");
      const target = isHidden(path) ? undefined : folder.target(path);
      if (target === undefined || isHidden(target)) continue;
      if (!name.endsWith("/")) paths.push(path);
      // A link to a directory could lead round in a circle.
      else if (target === path) directories.push(path);
    }
  }
  return { paths, isWhole: true };
}
