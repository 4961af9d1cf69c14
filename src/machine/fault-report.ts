/** Places a processor's fault or warning at the line of the user's that led to it. */

import type { Executable, SourceFrame } from "../base/executable.ts";
import type { LinkedProgram } from "../compiler/link/image.ts";
import type { Diagnostic, Place } from "../input/diagnostics.ts";
import type { Processor } from "../processor/processor.ts";
import type { Program } from "../program/program.ts";
import type { Board } from "./board.ts";
import { likelyOverrun } from "./likely-overrun.ts";

/** Enough to get out of the library and into the user's own code. */
const FRAMES_SEARCHED = 16;

export function reportFault(board: Board, program: Program): Diagnostic | undefined {
  const processor = [board.cpu, board.displayProcessor].find((one) => one?.faulted);
  if (!processor) return undefined;
  const { core, faultReason = "" } = processor;
  // An abort completes its store before the core halts.
  const { place, where } = locate(board, program, processor, core.fault?.pc ?? core.pc - 4);
  const cause = processor === board.cpu ? overrunHint(processor, place) : "";
  return { message: `${faultReason}${where ? ` (${where})` : ""}${cause}`, place };
}

const isCompiledHere = (executable: Executable): executable is LinkedProgram => "debug" in executable;

function overrunHint({ core, executable }: Processor, place: Place | string): string {
  const { fault } = core;
  if (!fault || !executable || !isCompiledHere(executable)) return "";
  const stopped = { pc: fault.pc, x: core.x, floatWords: [], peekWord: (at: number) => core.peekWord(at) };
  return likelyOverrun(executable.debug, stopped, fault, typeof place === "object" ? place : undefined);
}

/** `where` says more, if `place` is not the whole story. */
export function locate(
  board: Board,
  program: Program,
  processor: Processor,
  pc: number,
): { place: Place | string; where?: string } {
  const { address } = board.displayControl;
  const instruction = program.kind === "display-file" ? program.displayFile.places.get(address) : undefined;
  if (instruction) return { place: instruction };
  if (processor !== board.cpu) {
    return {
      place: program.name,
      where: `in the display processor, at display-file address 0x${address.toString(16)}`,
    };
  }

  const { core, executable } = processor;
  const view = { pc, x: core.x, peekWord: (at: number) => core.peekWord(at) };
  const frames = executable?.backtrace(view, FRAMES_SEARCHED) ?? [];
  const own = frames.findIndex((frame) => !frame.inLibrary && frame.line !== undefined);
  const place = own < 0 ? undefined : placeOf(frames[own], program.sources);
  const callee = frames[place ? own - 1 : 0]?.functionName;
  if (place) return { place, where: callee && `in ${callee}` };
  return { place: program.name, where: `${callee ? `in ${callee}, ` : ""}at address 0x${pc.toString(16)}` };
}

function placeOf(
  { file, line, column }: SourceFrame,
  sources: ReadonlyMap<string, string>,
): Place | undefined {
  if (file === undefined || line === undefined) return undefined;
  return { file, line, column: column || 1, lineText: sources.get(file)?.split("\n")[line - 1] };
}
