import { expect, test } from "vitest";
import { runC } from "../../support/run-c.ts";
import { runWithGcc } from "./host.ts";
import { randomProgram } from "./random/program.ts";

/** FLYBACK_SEEDS=1000-1999 tries other programs. */
const [first = 1, last = first] = (process.env.FLYBACK_SEEDS ?? "1-60").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

test.each(seeds)("random program %i prints what gcc's build prints", (seed) => {
  const source = randomProgram(seed);
  const { output, exitCode, fault } = runC(source);
  expect({ output, exitCode, fault }).toEqual(runWithGcc(source));
});
