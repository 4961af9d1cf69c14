/** Builds and runs a C or C++ program with the host's gcc. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Outcome {
  readonly output: string;
  readonly exitCode: number;
}

/**
 * Signed arithmetic wraps, char is signed and no multiply is fused with an add, as on Flyback. Without
 * -frounding-math, gcc 12 turns `0.0 - (double)n` into a negation, which wrongly gives -0 for n = 0.
 */
const FLAGS = ["-O0", "-w", "-fwrapv", "-fsigned-char", "-ffp-contract=off", "-frounding-math"];

const LANGUAGES = { c: ["gcc", "-std=c99", "-x", "c"], cpp: ["g++", "-std=gnu++17", "-x", "c++"] };

export function runWithGcc(source: string, input = "", language: keyof typeof LANGUAGES = "c"): Outcome {
  const [command, ...dialect] = LANGUAGES[language];
  return buildAndRun(command, [...dialect, "-"], source, input);
}

/** Each file is C or C++ by its name. `int x;` may be in several C files, as it could before gcc 10. */
export function runProjectWithGcc(paths: readonly string[]): Outcome {
  return buildAndRun("gcc", ["-fcommon", ...paths, "-lstdc++"], "", "");
}

function buildAndRun(command: string, options: readonly string[], source: string, input: string): Outcome {
  const folder = mkdtempSync(join(tmpdir(), "flyback-gcc-"));
  const program = join(folder, "program");
  try {
    const build = spawnSync(command, [...FLAGS, ...options, "-lm", "-o", program], {
      input: source,
      encoding: "utf8",
    });
    if (build.error) {
      throw new Error(
        `These tests need ${command} on the PATH (Debian: ${command}, libc6-dev): ${build.error.message}`,
      );
    }
    if (build.status !== 0) throw new Error(`gcc refused the program:\n${build.stderr}`);
    const run = spawnSync(program, { input, encoding: "utf8", timeout: 30_000 });
    if (run.status === null) throw new Error(`gcc's build did not finish: ${run.signal ?? run.error}`);
    return { output: run.stdout, exitCode: run.status };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
