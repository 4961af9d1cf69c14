/** The program that is linked with the page stands in for a build only where the two are the same. */
import { expect, test } from "vitest";
import { DEFAULT_MACHINE } from "../../devices/profiles/profiles.ts";
import { Machine } from "../../src/library/machine.ts";
import { singleFile } from "../../src/program/bundle.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../../src/program/examples.ts";
import type { Program } from "../../src/program/program.ts";
import { firstProgramFor } from "../../web/first-program/program.ts";
import { buildProgram } from "../../web/worker/build-program.ts";
import type { Settings } from "../../web/worker/settings.ts";

const [{ name, text }] = EXAMPLES.filter((example) => example.name === FIRST_EXAMPLE);
const FIRST: Settings = { program: singleFile(name, text), machine: DEFAULT_MACHINE };

function outcomeOf(program: Program) {
  const machine = new Machine(program, { mode: "classroom" });
  return { ending: machine.run({ frames: 3 }).reason, trace: machine.trace, dialect: program.dialect };
}

test("it runs cycle for cycle as the compiled example does", () => {
  const compiled = buildProgram(FIRST);
  expect(outcomeOf(firstProgramFor(FIRST) as Program)).toEqual(outcomeOf(compiled.program));
  expect(compiled.warnings).toEqual([]);
});

test.each<[string, Partial<Settings>]>([
  ["an edit", { program: singleFile(name, `${text} `) }],
  ["a dialect", { program: { ...FIRST.program, dialect: "turbo-c" } }],
  ["arguments", { program: { ...FIRST.program, arguments: ["a"] } }],
  ["another machine", { machine: "vector" }],
  ["a second machine", { twin: "vector" }],
  ["a changed routine", { firmware: { "scan/line-bresenham.c": "" } }],
])("%s needs the compiler", (_, changes) => {
  expect(firstProgramFor({ ...FIRST, ...changes })).toBeUndefined();
});
