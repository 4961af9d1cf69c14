/** Compiles a C program, links it with the library and runs it on a bare core. */

import { headers } from "virtual:firmware";
import { compile } from "../../src/compiler/index.ts";
import type { Executable } from "../../src/program/executable.ts";
import { STANDARD_FIRMWARE } from "../../src/program/firmware.ts";
import { type BareOptions, type BareResult, runBare } from "./bare-core.ts";

export function buildC(source: string): Executable {
  const object = compile({ name: "test.c", text: source }, { systemHeaders: headers });
  return STANDARD_FIRMWARE.linkProgram([object], "display-processor");
}

export function runC(source: string, options: BareOptions = {}): BareResult {
  return runBare(buildC(source), options);
}
