/** `flyback/node`: what needs a file system. */
import { fileURLToPath } from "node:url";
import { formatDiagnostic } from "../input/diagnostics.ts";
import type { Program } from "../library/machine.ts";
import { readProgram } from "./files.ts";

/** Builds a program from a file, with the headers beside it, or from the example of that name. */
export function loadFile(
  path: string | URL,
  { onWarning }: { onWarning?(warning: string): void } = {},
): Program {
  return readProgram(path instanceof URL ? fileURLToPath(path) : path, (warning) =>
    onWarning?.(formatDiagnostic(warning)),
  ).program;
}
