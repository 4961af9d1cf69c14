/** From the page's settings to a program. The compiler, the headers and the library all come with this file. */
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { programsOf, sourcesOf } from "../../src/program/bundle.ts";
import { editFirmware } from "../../src/program/edit-firmware.ts";
import { loadProgram, loadProject } from "../../src/program/load.ts";
import { isSource } from "../../src/program/project.ts";
import { loopingProgram } from "../dump/dump-program.ts";
import type { Build } from "./session.ts";
import type { Settings } from "./settings.ts";

export function buildProgram({ program: bundle, firmware }: Settings): Build {
  if (bundle.dump) {
    const { map, outcome } = bundle.dump;
    // Until it has been read, or if it cannot be, the tube is dark.
    const program = outcome?.played
      ? loopingProgram(bundle.name, outcome.played, map)
      : loadProgram("blank.df", "end");
    return { program, warnings: [] };
  }
  const warnings: Diagnostic[] = [];
  const sources = sourcesOf(bundle);
  const doubtful = sources.length > 1 && programsOf(bundle).length > 1 ? sources.slice(1) : [];
  const program = loadProject(
    { name: sources.find(isSource) ?? sources[0] ?? bundle.name, files: bundle.files, sources, doubtful },
    {
      dialect: bundle.dialect,
      arguments: bundle.arguments,
      firmware: firmware && editFirmware(firmware),
      onWarning: (warning) => warnings.push(warning),
    },
  );
  return { program, warnings };
}
