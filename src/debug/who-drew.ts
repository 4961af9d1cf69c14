/** Finds what drew a pixel or a stroke, by running the past again. */
import { disassemble } from "../display-file/listing.ts";
import type { Spot } from "../displays/inspector.ts";
import type { Place } from "../input/diagnostics.ts";
import type { Insides } from "../library/machine.ts";
import { locate } from "../machine/fault-report.ts";
import { debugOf } from "./glance.ts";

const MOST_OPERANDS_SHOWN = 12;

export interface Origin {
  readonly timeNs: number;
  /** Absent if the CPU wrote the pixel itself. */
  readonly instruction?: string;
  readonly place?: Place;
}

export function whoDrew(machine: Insides, spot: Spot): Origin | undefined {
  const { hardware, history } = machine;
  const found = lastMark(machine, spot);
  if (!found) return undefined;
  const { timeNs } = found;
  const { board, program } = hardware;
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
        : whoQueued(machine, address, timeNs);
  return { timeNs, instruction, place: typeof source === "object" ? source : undefined };
}

interface Drawn {
  readonly timeNs: number;
  readonly address?: number;
}

function lastMark({ hardware, history }: Insides, spot: Spot): Drawn | undefined {
  const { inspector } = hardware.board;
  const oldestNs = hardware.timeNs - inspector.markLifeNs;
  let found: Drawn | undefined;
  const listener = inspector.watchSpot(spot, (timeNs, address) => {
    if (timeNs >= oldestNs) found = { timeNs, address };
  });
  let marksAtEnd = inspector.marks;
  return history.searchBack(hardware.timeNs, (endNs) => {
    if (endNs < oldestNs) return undefined;
    // A stretch is run again only as far as its last mark.
    const lastOfStretch = marksAtEnd;
    marksAtEnd = inspector.marks;
    history.listening(listener, () =>
      hardware.run({ timeNs: endNs - hardware.timeNs, until: () => inspector.marks >= lastOfStretch }),
    );
    return found;
  });
}

/** The library calls `display_serve` after each instruction that it queues, with the limit just past it. */
function whoQueued({ hardware, history }: Insides, address: number, beforeNs: number) {
  const { board, program } = hardware;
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
    hardware.runTo(endNs);
    cpu.core.watch(undefined);
    return found;
  });
}
