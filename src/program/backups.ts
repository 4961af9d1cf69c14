/** Finds the backup copies among a program's sources, such as `ball - Copy.cpp` or `old/ball.cpp`. */
import type { ObjectFile } from "../compiler/index.ts";

export interface Backup {
  readonly copy: ObjectFile;
  readonly original: ObjectFile;
}

const stemOf = (path: string) => path.replace(/^.*[/\\]|\.\w+$/g, "").toLowerCase();

/** Those that no other file may define as well. */
const functionsOf = ({ definitions }: ObjectFile): string[] =>
  definitions.flatMap(({ name, exported, merges, section }) =>
    exported && !merges && section === "code" ? name : [],
  );

/** A copy has the original's name with something added, and most of its functions. Two `main`s are two programs. */
function isCopyOf(copy: ObjectFile, original: ObjectFile): boolean {
  if (copy.name.length <= original.name.length || !stemOf(copy.name).includes(stemOf(original.name)))
    return false;
  const [own, theirs] = [functionsOf(copy), new Set(functionsOf(original))];
  const shared = own.filter((name) => theirs.has(name));
  return shared.length > 0 && 2 * shared.length >= own.length && !own.includes("main");
}

export function backupsAmong(objects: readonly ObjectFile[]): Backup[] {
  const shortestFirst = objects.toSorted((a, b) => a.name.length - b.name.length);
  return objects.flatMap((copy) => {
    const original = shortestFirst.find((other) => isCopyOf(copy, other));
    return original ? { copy, original } : [];
  });
}
