/** From the page's settings to a machine's setup. */

import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { InputError } from "../../src/input/diagnostics.ts";
import { parseDuration } from "../../src/input/duration.ts";
import { fitSetup } from "../../src/program/fit-setup.ts";
import type { Program } from "../../src/program/program.ts";
import { parseProfile, resolveSetup, type Setup } from "../../src/setup/setup.ts";
import { findTimingFault, withInterlace } from "../../src/video/timing.ts";
import type { Settings } from "./settings.ts";

type Warn = (warning: Diagnostic) => void;

/** A choice that the machine has no use for is kept for the next machine, so it draws no warning. */
export function setupFor(
  { machine, mode, oddTotal, interlaced, depth, phosphor, persistence, baud, clockMHz, knobs }: Settings,
  program: Program,
  warn?: Warn,
): Setup {
  const choices = {
    ...{ mode, depth, phosphor, baud, clockMHz, set: knobs },
    machine: typeof machine === "string" ? machine : parseProfile(machine.text, machine.name),
    keepsTotal: !oddTotal,
    persistenceNs: persistence ? parseDuration(persistence, "persistence") : undefined,
  };
  const setup = resolveSetup(
    choices,
    (warning) => warning.message.startsWith("is ignored") || warn?.(warning),
  );
  // A mode that was chosen for a program is kept for the next one. A dump has its own.
  if (program.kind === "dump") return fitSetup(program, {}, setup);
  const timing = withInterlace(setup.mode.timing, interlaced ?? setup.mode.timing.interlaced);
  const fault = findTimingFault(timing);
  if (fault) throw new InputError(`this mode cannot be switched: ${fault.reason}`, "interlace");
  return fitSetup(program, choices, { ...setup, mode: { ...setup.mode, timing } });
}
