/** From the page's settings to a program. The compiler, the headers and the library all come with this file. */
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import { editFirmware } from "../../src/program/edit-firmware.ts";
import { loadProgram } from "../../src/program/load.ts";
import type { Settings } from "./protocol.ts";
import type { Build } from "./session.ts";

export function buildProgram(settings: Settings): Build {
  const { name, contents, includes = [] } = settings.program;
  const warnings: Diagnostic[] = [];
  const program = loadProgram(name, contents, {
    onWarning: (warning) => warnings.push(warning),
    firmware: settings.firmware && editFirmware(settings.firmware),
    readLocalHeader: (header, from) => includes.find((one) => one.name === header && one.from === from)?.file,
  });
  return { program, warnings };
}
