/** Chooses the code to translate together: what can be reached from a hot address, through branches and calls. */
import { Op } from "../predecode.ts";

/** Larger regions take the host longer to optimize than they win back. */
const MOST_INSTRUCTIONS = 240;

export interface Instruction {
  readonly address: number;
  readonly word: number;
  readonly operation: number;
  readonly immediate: number;
}

/** Instructions that are entered only at the first, and jump only from the last. */
export type Block = readonly Instruction[];

/** What lies at an address: `cold` has never run, and `plain` is for the plain executor alone. */
export type Fetch = (address: number) => Instruction | "cold" | "plain";

export const isBranch = ({ operation }: Instruction) => operation >= Op.beq && operation <= Op.bgeu;
export const isCall = ({ operation }: Instruction) => operation === Op.jal || operation === Op.jalr;
const isJump = ({ operation }: Instruction) => operation >= Op.j && operation <= Op.jalr;

/** Where an instruction jumps, if its word alone says so. */
export function targetOf(instruction: Instruction): number | undefined {
  const { address, operation, immediate } = instruction;
  return isBranch(instruction) || operation === Op.j || operation === Op.jal
    ? address + immediate
    : undefined;
}

/** In order of address. */
export function findRegion(start: number, fetch: Fetch): Block[] {
  const found = new Map<number, Instruction>();
  // A set's loop also visits what is added on the way, so the nearest code is found first.
  const leaders = new Set([start]);
  for (const leader of leaders) {
    for (let address = leader; !found.has(address) && found.size < MOST_INSTRUCTIONS; address += 4) {
      const instruction = fetch(address);
      if (instruction === "plain") leaders.add(address + 4);
      if (typeof instruction === "string") break;
      found.set(address, instruction);
      if (!isBranch(instruction) && !isJump(instruction)) continue;

      const target = targetOf(instruction);
      if (target !== undefined) leaders.add(target);
      if (isBranch(instruction) || isCall(instruction)) leaders.add(address + 4);
      break;
    }
  }

  const blocks: Instruction[][] = [];
  for (const [address, instruction] of [...found].sort(([a], [b]) => a - b)) {
    if (leaders.has(address)) blocks.push([]);
    blocks[blocks.length - 1].push(instruction);
  }
  return blocks;
}
