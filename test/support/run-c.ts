/** Compiles a C or C++ program, links it with the library and runs it on a bare core. */

import { headers, precompiledHeaders } from "virtual:firmware";
import type { Executable } from "../../src/base/executable.ts";
import { compile } from "../../src/compiler/index.ts";
import { STANDARD_FIRMWARE } from "../../src/program/firmware.ts";
import { type BareOptions, type BareResult, runBare } from "./bare-core.ts";

export function buildC(source: string, name = "test.c"): Executable {
  const object = compile({ name, text: source }, { systemHeaders: headers, precompiledHeaders });
  return STANDARD_FIRMWARE.linkProgram([object], "display-processor");
}

/** A `name` that ends in .cpp makes it C++. */
export function runC(source: string, options: BareOptions & { readonly name?: string } = {}): BareResult {
  return runBare(buildC(source, options.name), options);
}
