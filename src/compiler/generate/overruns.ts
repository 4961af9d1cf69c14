/**
 * Course programs often write a little past the end of an array. On a PC that mostly hits something that no longer
 * matters, so their authors never learn of it. Here a program's arrays have unused room after them, to the same effect.
 */

import type { Global, Local } from "../check/tree.ts";
import type { RecordTag, Type } from "../check/types.ts";
import { type Declared, ROOM_AFTER_ARRAY } from "../link/debug-format.ts";

/** Keeps `a[-1]` off the saved registers, which lie below a frame's variables. */
export const ROOM_BEFORE_ARRAYS = 64;

const recordsWithArrays = new WeakMap<RecordTag, boolean>();

function holdsArray(type: Type): boolean {
  if (type.kind !== "record") return type.kind === "array";
  const holds =
    recordsWithArrays.get(type.record) ??
    (type.record.layout?.members ?? []).some(({ type }) => holdsArray(type));
  recordsWithArrays.set(type.record, holds);
  return holds;
}

export function placeIfArray(
  variable: Local | Global,
  unit: { readonly inLibrary: boolean },
): { declared?: Declared } {
  const { source, line } = variable.at;
  return roomAfter(variable, unit) > 0 ? { declared: { file: source.name, line } } : {};
}

/** The bytes to leave unused after a variable. The library is trusted to need none. */
export function roomAfter({ name, at, type }: Local | Global, unit: { readonly inLibrary: boolean }): number {
  const isProgramsOwn = name !== "" && !unit.inLibrary && !at.source.isSystemHeader;
  return isProgramsOwn && holdsArray(type) ? ROOM_AFTER_ARRAY : 0;
}
