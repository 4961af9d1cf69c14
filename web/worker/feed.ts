/** Where the beam's orders are coming from at this instant: cells of the frame buffer, or lines of the display file. */
import { disassemble } from "../../src/display-file/listing.ts";
import type { PageOnShow } from "../../src/displays/inspector.ts";
import type { Hardware } from "../../src/machine/hardware.ts";
import type { FetchedCells, ListedInstruction } from "./protocol.ts";

const CELLS_SHOWN = 8;
const LINES_EACH_SIDE = 4;
const MOST_OPERANDS_SHOWN = 12;
/** An earlier instruction that is more than this many away is not worth the walk. */
const LONGEST_WALK = 64;

export function fetchedCells(page: PageOnShow): FetchedCells {
  const { rows, focus, fetched, depth, lookupTable } = page.closeUp(undefined);
  const { cells, address } = rows.find(({ y }) => y === focus.y) ?? rows[0];
  const blockOf = (x: number) => Math.floor(x / CELLS_SHOWN);
  return {
    row: cells.filter(({ x }) => blockOf(x) === blockOf(focus.x)),
    fetchedX: fetched?.x,
    address: address + ((focus.x * depth) >> 3),
    depth,
    lookupTable,
  };
}

/**
 * Instructions differ in length, so a file can only be read forwards. Those before `present` are found by walking on
 * from one of `known`, which have been carried out lately.
 */
export function listingAround(
  { board, program }: Hardware,
  present: number,
  known: readonly number[],
): ListedInstruction[] {
  const { core } = board.cpu;
  const { limit } = board.displayControl;
  const operandsOf = (address: number) => (core.peekWord(address) ?? 0) >>> 8;
  const after = (address: number) => address + 4 * (1 + operandsOf(address));
  const walkFrom = (start: number) => {
    const walked = [start];
    while (walked[0] < present && walked.length < LONGEST_WALK) walked.unshift(after(walked[0]));
    return walked.reverse();
  };
  const starts = known.filter((address) => address < present).sort((a, b) => a - b);
  const walk = starts.map(walkFrom).find((walked) => walked.at(-1) === present) ?? [present];
  const addresses = walk.slice(-1 - LINES_EACH_SIDE);
  // Nothing follows an `end`, whose word is 0, or the end of a program's queue.
  for (
    let at = present, lines = 0;
    lines < LINES_EACH_SIDE && core.peekWord(at) && after(at) !== limit;
    lines++
  ) {
    at = after(at);
    addresses.push(at);
  }

  const labels = program.kind === "display-file" ? [...program.displayFile.labels] : [];
  const names = new Map(labels.map(([name, address]) => [address, name]));
  return addresses.map((address) => {
    const length = 1 + Math.min(MOST_OPERANDS_SHOWN, operandsOf(address));
    const words = Array.from({ length }, (_, i) => (core.peekWord(address + 4 * i) ?? 0) | 0);
    return { address, text: disassemble(words, names), isPresent: address === present };
  });
}
