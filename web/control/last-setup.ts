/** A saved program comes back on the machine on which it last ran. */
import type { LastSetup } from "../storage/last-runs.ts";
import type { Settings } from "../worker/settings.ts";
import { withMachine } from "./programs.ts";

/** A profile's file is left out, as it may be large. */
export function lastSetupOf(settings: Partial<Settings>): LastSetup {
  const { machine, mode, oddTotal, interlaced, depth, baud, clockMHz } = settings;
  return {
    machine: typeof machine === "string" ? machine : undefined,
    mode,
    oddTotal,
    interlaced,
    depth,
    baud,
    clockMHz,
  };
}

/** What was left to the machine then is left to it again. */
export function settingsForLastSetup(setup: LastSetup | undefined, before: Settings): Partial<Settings> {
  if (!setup) return {};
  const { machine, ...choices } = lastSetupOf(setup);
  return { ...choices, ...withMachine(machine, before) };
}
