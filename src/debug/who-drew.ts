/** Finds what drew a pixel or a stroke, by running the past again. */
import { penSighting } from "../../devices/light-pen.ts";
import { disassemble } from "../display-file/listing.ts";
import type { History } from "../history/history.ts";
import type { Place } from "../input/diagnostics.ts";
import { locate } from "../machine/fault-report.ts";
import type { Machine } from "../machine/hardware.ts";
import { pixelToGrid } from "../video/grid.ts";
import { debugOf } from "./processor-state.ts";

const MOST_OPERANDS_SHOWN = 12;

export interface Origin {
  readonly timeNs: number;
  /** Absent if the CPU wrote the pixel itself. */
  readonly instruction?: string;
  readonly place?: Place;
}

/** `x` and `y` are pixels of the mode. */
export function whoDrew(machine: Machine, history: History, x: number, y: number): Origin | undefined {
  const found = machine.raster ? lastWrite(machine, history, x, y) : lastStroke(machine, history, x, y);
  if (!found) return undefined;
  const { timeNs } = found;
  const { board, program } = machine;
  const { address, instruction, place } = history.visit(timeNs, {}, () => {
    const { cpu, displayControl } = board;
    const at = found.address ?? (displayControl.hasWork ? displayControl.address : undefined);
    if (at === undefined) return { place: locate(board, program, cpu, cpu.core.pc).place };
    const length = 1 + Math.min(MOST_OPERANDS_SHOWN, (cpu.core.peekWord(at) ?? 0) >>> 8);
    return {
      address: at,
      instruction: disassemble([...cpu.core.memory.words.subarray(at / 4, at / 4 + length)], new Map()),
    };
  });
  const source =
    address === undefined
      ? place
      : program.kind === "display-file"
        ? program.displayFile.places.get(address)
        : whoQueued(machine, history, address, timeNs);
  return { timeNs, instruction, place: typeof source === "object" ? source : undefined };
}

interface Drawn {
  readonly timeNs: number;
  readonly address?: number;
}

function lastWrite(machine: Machine, history: History, x: number, y: number): Drawn | undefined {
  const writes = () => machine.raster?.frameBuffer.writes ?? 0;
  let writesAtEnd = writes();
  return history.searchBack(machine.timeNs, (endNs) => {
    let found: Drawn | undefined;
    const lastOfStretch = writesAtEnd;
    writesAtEnd = writes();
    const onPixel = (timeNs: number, atX: number, atY: number) => {
      if (atX === x && atY === y) found = { timeNs };
    };
    history.listening({ onPixel }, () =>
      machine.run({ timeNs: endNs - machine.timeNs, until: () => writes() >= lastOfStretch }),
    );
    return found;
  });
}

function lastStroke(machine: Machine, history: History, x: number, y: number): Drawn | undefined {
  const { size, frameNs } = machine.board.display;
  const strokes = () => machine.vector?.generator.strokes ?? 0;
  // A refreshed stroke that is not in the last passes is not in the picture.
  const oldestNs = machine.setup.profile.tube?.storage ? 0 : machine.timeNs - 2 * frameNs;
  let strokesAtEnd = strokes();
  return history.searchBack(machine.timeNs, (endNs) => {
    if (endNs < oldestNs) return undefined;
    let found: Drawn | undefined;
    const lastOfStretch = strokesAtEnd;
    strokesAtEnd = strokes();
    history.listening(
      {
        onStroke(stroke, address) {
          if (stroke.startNs >= oldestNs && penSighting(stroke, ...pixelToGrid(x, y, size), 1))
            found = { timeNs: stroke.startNs, address };
        },
      },
      () => machine.run({ timeNs: endNs - machine.timeNs, until: () => strokes() >= lastOfStretch }),
    );
    return found;
  });
}

/** The library calls `display_serve` after each instruction that it queues, with the limit just past it. */
function whoQueued(machine: Machine, history: History, address: number, beforeNs: number) {
  const { board, program } = machine;
  const { cpu, displayControl } = board;
  const serve = debugOf(cpu.executable)?.symbols.get("display_serve");
  if (serve === undefined) return undefined;
  return history.searchBack(beforeNs, (endNs) => {
    let found: Place | string | undefined;
    let lastLimit = displayControl.limit;
    cpu.core.watch(new Set([serve]), (pc) => {
      const { limit } = displayControl;
      if (address < limit && (address >= lastLimit || limit < lastLimit))
        found = locate(board, program, cpu, pc).place;
      lastLimit = limit;
    });
    machine.runTo(endNs);
    cpu.core.watch(undefined);
    return found;
  });
}
