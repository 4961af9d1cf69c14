import { FLOAT_FILE, FRAME_POINTER, INTEGER_FILE, type RegisterFile, sizeOfBank } from "./abi.ts";
import { type Routine, type Slot, ZERO } from "./ir.ts";
import { findLifetimes, type Lifetime } from "./lifetimes.ts";

/** A machine register, or a slot for a value that did not get one. */
export type Location = number | Slot;

export interface Allocation {
  /** By register of the intermediate code. Each keeps one location for life, which is what a debugger is told. */
  readonly locations: readonly Location[];
  readonly usesFramePointer: boolean;
}

/** Saving and restoring a register costs as much as this many loads and stores of a spilled value. */
const SAVE_COST = 2;

const density = ({ weight, start, end }: Lifetime) => weight / (end - start + 1);

/** The registers that may hold a value across a call, and all that may hold one, best first. */
function choicesIn({ callerSaved, calleeSaved }: RegisterFile, usesFramePointer: boolean) {
  const preserved = calleeSaved.filter((register) => !usesFramePointer || register !== FRAME_POINTER);
  return { preserved, all: callerSaved.concat(preserved) };
}

/** Linear scan. When registers run out, the value that is used least for its length goes to the frame. */
export function allocateRegisters(routine: Routine): Allocation {
  const usesFramePointer = routine.code.some(({ operation }) => operation.kind === "allocate");
  const locations: Location[] = routine.registers.map(() => ZERO);
  const holders = new Map<number, Lifetime>();
  const spill = ({ register }: Lifetime) => {
    const size = sizeOfBank(routine.registers[register].bank);
    locations[register] = { kind: "slot", size, alignment: size };
  };
  const [forWords, forFloats] = [INTEGER_FILE, FLOAT_FILE].map((file) => choicesIn(file, usesFramePointer));

  findLifetimes(routine).forEach((lifetime) => {
    const { bank, role } = routine.registers[lifetime.register];
    const { preserved, all } = bank === "word" ? forWords : forFloats;
    const candidates = lifetime.crossesCall ? preserved : all;
    const isFree = (register: Location | undefined): register is number =>
      typeof register === "number" &&
      candidates.includes(register) &&
      (holders.get(register)?.end ?? -1) < lifetime.start;

    const copied = lifetime.copyOf === undefined ? undefined : locations[lifetime.copyOf];
    let chosen = [lifetime.hint, copied].find(isFree) ?? candidates.find(isFree);
    if (chosen === undefined) {
      const weakest = candidates.reduce((best, register) =>
        density(holders.get(register) ?? lifetime) < density(holders.get(best) ?? lifetime) ? register : best,
      );
      const victim = holders.get(weakest);
      if (victim && density(victim) < density(lifetime)) {
        spill(victim);
        chosen = weakest;
      }
    } else if (
      role !== "temporary" &&
      lifetime.weight <= SAVE_COST &&
      preserved.includes(chosen) &&
      !holders.has(chosen)
    ) {
      chosen = undefined;
    }

    if (chosen === undefined) {
      spill(lifetime);
    } else {
      holders.set(chosen, lifetime);
      locations[lifetime.register] = chosen;
    }
  });
  return { locations, usesFramePointer };
}
