/** A simulator's dump as a program: one that has no code, only the signal for the monitor. */
import type { OpenFile } from "../dump/dump.ts";
import { type DumpOptions, readDump } from "../dump/read-dump.ts";
import type { Diagnostic } from "../input/diagnostics.ts";
import { STANDARD_FIRMWARE } from "./firmware.ts";
import type { Program } from "./program.ts";

export interface DumpLoadOptions extends DumpOptions {
  onWarning?(warning: Diagnostic): void;
}

export function loadDump(name: string, open: OpenFile, options: DumpLoadOptions = {}): Program {
  const { signal, facts } = readDump(name, open, options);
  for (const { message, place = name } of facts.notes) options.onWarning?.({ message, place });
  if (facts.damage) options.onWarning?.(facts.damage);
  return {
    name,
    firmware: STANDARD_FIRMWARE,
    sources: new Map(),
    kind: "dump",
    signal,
    facts,
    map: options.map,
  };
}

/** For contents that are already in memory. */
export function openContents(contents: Uint8Array | string): OpenFile {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  return () => [bytes];
}
