import { InputError } from "../input/diagnostics.ts";
import type { Choices, Setup } from "../setup/setup.ts";
import type { Program } from "./program.ts";
import { withDepthFor } from "./true-colour.ts";

/** The setup that the user chose, with what was left to the machine decided by the program instead. */
export function fitSetup(program: Program, choices: Choices, setup: Setup): Setup {
  if (program.kind !== "dump") return withDepthFor(program, choices, setup);
  const { profile } = setup;
  if (!profile.frameBuffer)
    throw new InputError(
      `a dump is a raster's sync and video, and '${profile.name}' draws strokes: choose a raster tube or a panel`,
      program.name,
    );
  // Of the machine, only the monitor is used. The mode is the standard that it expects.
  return {
    ...setup,
    profile: { ...profile, frameBuffer: { ...profile.frameBuffer, depth: 24 } },
    mode: choices.mode === undefined ? program.signal.standard : setup.mode,
    source: "dump",
  };
}
