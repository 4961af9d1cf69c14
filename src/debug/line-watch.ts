/** Notices a machine reaching lines of source: of a C program, of the firmware, or of a display file. */
import { Register } from "../cpu/encoding.ts";
import type { Hardware } from "../machine/hardware.ts";
import type { Processor } from "../processor/processor.ts";
import { debugOf } from "./glance.ts";

export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

/** `onReach` comes just before the line is carried out, with that moment. An empty list ends the watching. */
export function watchLines(
  { board, program }: Hardware,
  lines: readonly SourceLine[],
  onReach: (timeNs: number) => void,
): void {
  const wanted = new Set(lines.filter(({ file }) => file === program.name).map(({ line }) => line));
  const places = program.kind === "display-file" ? [...program.displayFile.places] : [];
  const instructions = new Set(places.filter(([, { line }]) => wanted.has(line)).map(([address]) => address));

  const watch = (processor: Processor) => {
    const linked = debugOf(processor.executable);
    const addresses = new Set(lines.flatMap(({ file, line }) => linked?.debug.addressesOf(file, line) ?? []));
    // A display-file instruction is reached when the interpreter is called with its address.
    const interpreter = instructions.size > 0 ? linked?.symbols.get("execute") : undefined;
    const watched = new Set(interpreter === undefined ? addresses : [...addresses, interpreter]);
    processor.core.watch(watched.size > 0 ? watched : undefined, (pc) => {
      if (addresses.has(pc) || instructions.has(processor.core.x[Register.a0])) onReach(processor.timeNs);
    });
  };
  for (const processor of board.processors) watch(processor);
}
