/** Finds the file of an `#include "…"` in a program's folder. */
import { homeOfAbsentHeader } from "../compiler/hints/absent.ts";
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";
import {
  baseNameOf,
  directoryOf,
  endingWith,
  type Folder,
  filesIn,
  findByEnding,
  findFile,
  isAbsolute,
  joinPath,
  leadsAbove,
  nearestTo,
} from "./folder.ts";
import { definesFunction, glanceAt } from "./glance.ts";
import { isHeader, isSource } from "./project.ts";

/** `isStandard` says that Flyback has a header of that name, which is then preferred to one that lies far off. */
export function findHeader(
  folder: Folder,
  name: string,
  includedFrom: string,
  isStandard: boolean,
): string | undefined {
  const refusal = new InputError(
    `${quoted(name)} is not a header in the program's own folder, so it cannot be included`,
  );
  const directory = directoryOf(includedFrom);
  const wanted = joinPath(directory, name);
  if (leadsAbove(wanted)) throw new InputError(`${refusal.message}; name a folder that holds both`);
  if (name.includes("\0")) throw refusal;

  const beside = isAbsolute(name) ? findByEnding(folder, directory, wanted) : findFile(folder, wanted);
  if (beside === undefined && isAbsolute(name)) throw refusal;
  const path = beside ?? (isStandard ? undefined : findElsewhere(folder, name, includedFrom));
  if (path === undefined) return undefined;
  const target = folder.target(path);
  if (target === undefined || !(isHeader(target) || isSource(target))) throw refusal;
  return path;
}

/** A project's settings may add directories to look in. They are not read, but the nearest file that fits is taken. */
function findElsewhere(folder: Folder, name: string, includedFrom: string): string | undefined {
  const fitting = nearestTo(includedFrom, endingWith(joinPath("", name), filesIn(folder).paths));
  // Files that lay in a directory of their own are often handed in without it.
  if (fitting.length === 0 && !homeOfAbsentHeader(name)) {
    const beside = findByEnding(folder, directoryOf(includedFrom), joinPath("", name));
    return beside === includedFrom ? undefined : beside;
  }
  if (fitting.length < 2) return fitting[0];
  const [first, second] = fitting.map((path) => folder.label(path));
  throw new InputError(`${quoted(name)} could be ${first} or ${second}; give its path from this file`);
}

/** The older WinBGI is one source, which programs include to save linking it. */
export const isSourceOfLibrary = (name: string): boolean => /(^|[/\\])winbgim?\.cpp$/i.test(name);

/** Installing WinBGIm often means copying its headers into the project. They declare a library that is not there. */
export function isCopyOfLibrary(folder: Folder, path: string): boolean {
  const name = baseNameOf(path);
  if (/^(winbgitypes|dibapi|dibutil)\.h$/i.test(name))
    return findFile(folder, joinPath(directoryOf(path), "winbgitypes.h")) !== undefined;
  if (!/^(graphics|winbgim?)\d?\.h$/i.test(name)) return false;
  const text = glanceAt(folder, path);
  return /\bgetarccoords\b/.test(text) && !definesFunction(text, "initgraph");
}
