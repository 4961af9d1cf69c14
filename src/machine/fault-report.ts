import type { Diagnostic, Place } from "../input/diagnostics.ts";
import type { SourceFrame } from "../program/executable.ts";
import type { Program } from "../program/program.ts";
import type { Board } from "./board.ts";
import type { Processor } from "./processor.ts";

/** Enough to get out of the library and into the user's own code. */
const FRAMES_SEARCHED = 16;

/** Why the machine stopped, placed at the line of the user's that led to it. */
export function reportFault(
  { cpu, displayProcessor, displayControl }: Board,
  program: Program,
): Diagnostic | undefined {
  if (cpu.faultReason !== undefined && program.kind === "executable") {
    const frames = backtrace(cpu);
    const own = frames.find((frame) => !frame.inLibrary && frame.line !== undefined);
    const callee = own && frames[frames.indexOf(own) - 1];
    const place = own && placeOf(own, program.sources);
    const where = place ? callee?.functionName && `in ${callee.functionName}` : describe(frames[0], cpu);
    return {
      message: where ? `${cpu.faultReason} (${where})` : cpu.faultReason,
      place: place ?? program.name,
    };
  }

  if (displayProcessor.faultReason === undefined) return undefined;
  const { address } = displayControl;
  const place = program.kind === "display-file" ? program.displayFile.places.get(address) : undefined;
  if (place) return { message: displayProcessor.faultReason, place };
  const message = `the display processor stopped at display-file address 0x${address.toString(16)}: ${displayProcessor.faultReason}`;
  return { message, place: program.name };
}

function backtrace({ core, executable }: Processor): SourceFrame[] {
  const pc = core.fault?.pc ?? core.pc - 4; // An abort completes its store before the core halts.
  const view = { pc, x: core.x, peekWord: (address: number) => core.peekWord(address) };
  return executable?.backtrace(view, FRAMES_SEARCHED) ?? [];
}

function placeOf(
  { file, line, column }: SourceFrame,
  sources: ReadonlyMap<string, string>,
): Place | undefined {
  if (file === undefined || line === undefined) return undefined;
  return { file, line, column: column || 1, lineText: sources.get(file)?.split("\n")[line - 1] };
}

function describe(frame: SourceFrame | undefined, { core }: Processor): string {
  const at = `at address 0x${(frame?.address ?? core.pc).toString(16)}`;
  return frame?.functionName ? `in ${frame.functionName}, ${at}` : at;
}
