/** `flyback`: the library, for Node and for browsers. */
import { formatDiagnostic } from "./input/diagnostics.ts";
import { cleanText } from "./input/text.ts";
import type { Program } from "./library/machine.ts";
import { loadProgram as load } from "./program/load.ts";

export type { RgbaImage } from "../devices/camera/image.ts";
export type { Stroke } from "../devices/signals.ts";
export { InputError } from "./input/diagnostics.ts";
export type { Light } from "./library/light.ts";
export { Machine, type Program, type Registers, type Snapshot } from "./library/machine.ts";
export type { MachineOptions } from "./library/options.ts";
export type { RunLimit, RunResult } from "./scheduling/run-limit.ts";
export type { FrameRecord, Trace } from "./trace/format.ts";
export { formatTrace } from "./trace/read.ts";

export interface ProgramOptions {
  /** The text of each file that `#include "…"` may name. */
  readonly headers?: Readonly<Record<string, string>>;
  onWarning?(warning: string): void;
}

/** Builds a program from a file's contents. The ending of `name` says what kind of file it is. */
export function loadProgram(
  name: string,
  contents: string | Uint8Array,
  { headers = {}, onWarning }: ProgramOptions = {},
): Program {
  return load(name, contents, {
    readLocalHeader: (header) =>
      Object.hasOwn(headers, header) ? { name: header, text: cleanText(headers[header]) } : undefined,
    onWarning: (warning) => onWarning?.(formatDiagnostic(warning)),
  });
}
