/** `flyback/node`: what needs a file system. */
import { fileURLToPath } from "node:url";
import type { Program } from "../library/machine.ts";
import { loadOptionsOf, type SourceOptions } from "../program/load-options.ts";
import { readProgram } from "./read-program.ts";

/** Builds a program from a file, several sources or a folder, or from the example of that name. */
export function loadFile(
  path: string | URL | readonly (string | URL)[],
  options: SourceOptions = {},
): Program {
  const names = [path].flat().map((one) => (one instanceof URL ? fileURLToPath(one) : one));
  return readProgram(names, loadOptionsOf(options)).program;
}
