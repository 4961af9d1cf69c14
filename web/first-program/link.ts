/** Runs in the build, not in the page: the first example and the display processor's firmware, as plain data. */
import { DEFAULT_MACHINE } from "../../devices/profiles/profiles.ts";
import type { LinkedProgram } from "../../src/compiler/index.ts";
import { drawerOf } from "../../src/program/drawer.ts";
import { EXAMPLES, FIRST_EXAMPLE } from "../../src/program/examples.ts";
import { STANDARD_FIRMWARE } from "../../src/program/firmware.ts";
import { loadProgram } from "../../src/program/load.ts";
import { resolveSetup } from "../../src/setup/setup.ts";

const [{ name, text }] = EXAMPLES.filter((example) => example.name === FIRST_EXAMPLE);
const { profile } = resolveSetup({ machine: DEFAULT_MACHINE });
const program = loadProgram(name, text);
if (program.kind !== "executable") throw new Error("The first example must be a C program.");

export const linked = {
  name,
  text,
  dialect: program.dialect,
  machine: DEFAULT_MACHINE,
  cpu: (program.link(drawerOf(profile)) as LinkedProgram).image,
  displayProcessor: STANDARD_FIRMWARE.displayProcessor(profile).image,
};
