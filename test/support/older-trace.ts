/** Traces as a release with slower firmware would have written them. */
import { formatTrace, Machine, type MachineOptions, type RunLimit } from "../../src/index.ts";
import { editFirmware } from "../../src/program/edit-firmware.ts";
import { FIRMWARE_SOURCES } from "../../src/program/firmware-sources.ts";
import { loadProgram } from "../../src/program/load.ts";

const INTERPRETER = "interpreter/interpreter.c";
const DAWDLE = "for (volatile int dawdle = 0; dawdle < 9000; dawdle++);";

/** It draws the same, but spends some milliseconds more on each instruction. */
const SLOWER = editFirmware({
  [INTERPRETER]: FIRMWARE_SOURCES[INTERPRETER].replace(/^\S.*\bexecute\(.*\)\s*\{/m, `$& ${DAWDLE}`),
});

export function olderTrace(name: string, source: string, options: MachineOptions, limit?: RunLimit): string {
  const machine = new Machine(loadProgram(name, source, { firmware: SLOWER }), options);
  machine.run(limit);
  const { header, frames } = machine.trace;
  const run = limit ? header.run : { ...header.run, frames: undefined };
  return formatTrace({ header: { ...header, release: undefined, firmware: undefined, run }, frames });
}
