/** A dump on the host's disk, which is read in pieces, and again whenever a monitor goes back in it. */
import { closeSync, openSync, readSync, type Stats, statSync } from "node:fs";
import type { OpenFile } from "../dump/dump.ts";
import { isDump } from "../dump/formats.ts";
import { InputError } from "../input/diagnostics.ts";
import { describeFileError } from "./files.ts";

const PIECE_BYTES = 1 << 18;

export interface DumpFile {
  readonly name: string;
  readonly bytes: number;
  readonly open: OpenFile;
}

/** If that is what the names are. `onProgress` is told which part of it has been read. */
export function dumpAt(names: readonly string[], onProgress?: (part: number) => void): DumpFile | undefined {
  const [name] = names;
  const stats = names.length === 1 ? statsOf(name) : undefined;
  if (!stats || stats.isDirectory()) return undefined;
  if (!stats.isFile()) {
    // A look at a pipe would use up its start.
    if (!isDump(name, () => [])) return undefined;
    throw new InputError("a dump has to be a file, not a pipe, since it may be read more than once", name);
  }
  const bytes = stats.size;
  // A simulator may still be adding to it, so it ends where it did at first.
  function* open(): Generator<Uint8Array> {
    const buffer = new Uint8Array(PIECE_BYTES);
    for (let position = 0; position < bytes; ) {
      const count = readAt(name, position, buffer.subarray(0, bytes - position));
      position += count;
      onProgress?.(position / bytes);
      yield buffer.subarray(0, count);
    }
  }
  return isDump(name, open) ? { name, bytes, open } : undefined;
}

function statsOf(name: string): Stats | undefined {
  try {
    return statSync(name);
  } catch {
    // Reading it will say what is wrong.
    return undefined;
  }
}

/** The file is not held open between pieces, since a reading may be dropped half done. */
function readAt(name: string, position: number, into: Uint8Array): number {
  let descriptor: number | undefined;
  let count: number;
  try {
    descriptor = openSync(name, "r");
    count = readSync(descriptor, into, 0, into.length, position);
  } catch (error) {
    throw new InputError(`cannot be read: ${describeFileError(error)}`, name);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (count === 0) throw new InputError("the file has been cut short while it was being read", name);
  return count;
}
