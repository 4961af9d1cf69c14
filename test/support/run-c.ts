/** Compiles a C program, links it with the library and runs it on a bare core. */
import { library } from "virtual:firmware/library";
import { compile, link } from "../../src/compiler/index.ts";
import { SYSTEM_MEMORY } from "../../src/machine/memory-map.ts";
import type { Executable } from "../../src/program/executable.ts";
import { type BareOptions, type BareResult, runBare } from "./bare-core.ts";

export function buildC(source: string): Executable {
  const object = compile({ name: "test.c", text: source }, { systemHeaders: library.headers });
  return link([object], library.objects, SYSTEM_MEMORY);
}

export function runC(source: string, options: BareOptions = {}): BareResult {
  return runBare(buildC(source), options);
}
