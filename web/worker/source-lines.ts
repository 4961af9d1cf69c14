/** The lines of source that a step may end on, and which of them the machine is at. */
import type { SourceLine } from "../../src/debug/line-watch.ts";
import type { Hardware } from "../../src/machine/hardware.ts";

/** Enough to get out of the library and into the user's own code. */
const FRAMES_SEARCHED = 16;

export function linesOf(file: string, lineCount: number): SourceLine[] {
  return Array.from({ length: lineCount }, (_, i) => ({ file, line: i + 1 }));
}

/** Of every file of the program, its own headers too. */
export function programLines({ program }: Hardware): SourceLine[] {
  return [...program.sources].flatMap(([file, text]) => linesOf(file, text.split("\n").length));
}

/** The one of `lines` that is fewest calls away from where a processor is. */
export function nearestOf({ board }: Hardware, lines: readonly SourceLine[]): SourceLine | undefined {
  const stacks = board.processors.map(({ core, executable }) => {
    const view = { pc: core.pc, x: core.x, peekWord: (at: number) => core.peekWord(at) };
    return executable?.backtrace(view, FRAMES_SEARCHED) ?? [];
  });
  for (let depth = 0; depth < FRAMES_SEARCHED; depth++) {
    const found = lines.find(({ file, line }) =>
      stacks.some((frames) => frames[depth]?.file === file && frames[depth].line === line),
    );
    if (found) return found;
  }
  return undefined;
}
