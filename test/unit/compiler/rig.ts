/** Builds and runs C without libc, so that these tests depend on the compiler and the core alone. */

import { SYSTEM_MEMORY } from "../../../src/bus/memory-map.ts";
import { type CompileOptions, compile, type LinkedProgram, link } from "../../../src/compiler/index.ts";
import type { Core } from "../../../src/cpu/index.ts";
import { type Diagnostic, InputError, type Place } from "../../../src/input/diagnostics.ts";
import { runBare } from "../../support/bare-core.ts";

export const libraryOf = (text: string, name = "library.c") =>
  compile({ name, text }, { systemHeaders: {}, library: true });

export const RUNTIME = libraryOf(
  `int main(void);
  void _start(void) { for (;;) *(volatile int *)0x10000008 = main(); }
  void *memset(void *to, int byte, unsigned n) { while (n--) ((char *)to)[n] = byte; return to; }
  void *memcpy(void *to, const void *from, unsigned n) { while (n--) ((char *)to)[n] = ((const char *)from)[n]; return to; }`,
  "runtime.c",
);

export const objectOf = (text: string, options: Partial<CompileOptions> = {}, name = "test.c") =>
  compile({ name, text }, { systemHeaders: {}, ...options });

export function build(
  text: string,
  options: Partial<CompileOptions> = {},
  libraries = [RUNTIME],
): LinkedProgram {
  return link([objectOf(text, options)], libraries, SYSTEM_MEMORY);
}

export function exitCodeOf(program: LinkedProgram): number | undefined {
  const { exitCode, fault } = runBare(program, { maxCycles: 1e8 });
  if (fault) throw new Error(`${fault.kind} at ${JSON.stringify(program.debug.locate(fault.pc))}`);
  return exitCode;
}

/** What `main` returns. */
export const run = (text: string, options: Partial<CompileOptions> = {}) => exitCodeOf(build(text, options));

export function errorFrom(work: () => unknown): Place & { message: string } {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError && typeof error.place === "object")
      return { ...error.place, message: error.message };
    throw error;
  }
  throw new Error("the input was accepted");
}

export function warningsOf(text: string, options: Partial<CompileOptions> = {}): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  objectOf(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

/** Stops before each instruction, from the entry point to the exit. */
export function* steps(program: LinkedProgram): Generator<Core> {
  const { core } = runBare(program, { maxCycles: 0 });
  while (!core.halted) {
    yield core;
    const before = core.pc;
    while (core.pc === before && !core.halted) core.tick();
  }
}
