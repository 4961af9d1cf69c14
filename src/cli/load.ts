/** Reads the files that a command names, with the progress of a long dump shown on a terminal. */
import { type ReadOptions, readProgram } from "../node/read-program.ts";
import type { Program } from "../program/program.ts";
import { CLEAR_LINE } from "./messages.ts";

const QUIET_MS = 1000;
const TURN_MS = 100;

export function load(files: readonly string[], options: ReadOptions): Program {
  let nextMs = process.stderr.isTTY ? performance.now() + QUIET_MS : Number.POSITIVE_INFINITY;
  let isShown = false;
  const clear = () => {
    if (isShown) process.stderr.write(CLEAR_LINE);
    isShown = false;
  };
  try {
    return readProgram(files, {
      ...options,
      optionName: (option) => `--${option}`,
      onWarning(warning) {
        clear();
        options.onWarning?.(warning);
      },
      onProgress(part) {
        if (performance.now() < nextMs) return;
        nextMs = performance.now() + TURN_MS;
        process.stderr.write(`${CLEAR_LINE}reading ${files[0]}, ${Math.floor(100 * part)} %`);
        isShown = true;
      },
    }).program;
  } finally {
    // The dump may be read again as it plays, when the run shows its own progress.
    nextMs = Number.POSITIVE_INFINITY;
    clear();
  }
}

/** Whether it is a dump that could only be read in part. */
export function isDamaged(program: Program): boolean {
  return program.kind === "dump" && program.facts?.damage !== undefined;
}
