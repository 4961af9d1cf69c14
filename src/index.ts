/** `flyback`: the library, for Node and for browsers. */
import { cleanText } from "./input/text.ts";
import type { Program } from "./library/machine.ts";
import { loadProject as load } from "./program/load.ts";
import { filesOf, listOf, loadOptionsOf, type SourceOptions } from "./program/load-options.ts";

export type { RgbaImage } from "../devices/camera/image.ts";
export type { Stroke } from "../devices/signals.ts";
export { InputError } from "./input/diagnostics.ts";
export type { Light, PhotographOptions } from "./library/light.ts";
export { Machine, type Program, type Registers, type Snapshot } from "./library/machine.ts";
export type { MachineOptions } from "./library/options.ts";
export { type TimingOptions, timingOf } from "./library/timing.ts";
export type { Dialect } from "./program/dialect.ts";
export type { RunLimit, RunResult } from "./scheduling/run-limit.ts";
export type { AxisTiming, FaultCode, TimingFault, TimingReport } from "./timing/report.ts";
export type { FrameRecord, Trace } from "./trace/format.ts";
export { formatTrace } from "./trace/read.ts";

/** Contents by path, such as `src/ball.cpp` or `art/ball.bmp`. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

export interface ProgramOptions extends SourceOptions {
  /** The text of each file that `#include "…"` may name, by that name. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The files beside it: headers, data and pictures. */
  readonly files?: Files;
}

export interface ProjectOptions extends SourceOptions {
  /** The files to build, where the folder holds more than one program. */
  readonly sources?: readonly string[];
}

/** Builds a program from a file's contents. The ending of `name` says what kind of file it is. */
export function loadProgram(
  name: string,
  contents: string | Uint8Array,
  options: ProgramOptions = {},
): Program {
  const { headers = {}, files = {} } = options;
  return load(
    { name, files: filesOf(files).set(name, contents), sources: [name] },
    {
      ...loadOptionsOf(options),
      readLocalHeader: (header) =>
        Object.hasOwn(headers, header) ? { name: header, text: cleanText(headers[header]) } : undefined,
    },
  );
}

/** Builds the program that a folder holds, from the contents of its files. */
export function loadProject(name: string, files: Files, options: ProjectOptions = {}): Program {
  const sources = listOf(options.sources, "sources");
  return load({ name, files: filesOf(files), sources }, loadOptionsOf(options));
}
