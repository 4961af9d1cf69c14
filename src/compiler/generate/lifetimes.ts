import { placeArguments } from "./abi.ts";
import { type Instruction, labelPositions, type Register, type Routine, targetsOf, ZERO } from "./ir.ts";

/** One unbroken stretch of the code. Instruction `i` reads at `2i` and writes at `2i + 1`. */
export interface Lifetime {
  readonly register: Register;
  readonly start: number;
  end: number;
  /** How often the register is read or written, with those in loops counting for more. */
  weight: number;
  crossesCall: boolean;
  /** The argument register that the value arrives or leaves in. */
  hint?: number;
  /** A register that this one is copied from. */
  copyOf?: Register;
}

const newLifetime = (register: Register, start: number, weight: number): Lifetime => ({
  register,
  start,
  end: start,
  weight,
  crossesCall: false,
  hint: undefined,
  copyOf: undefined,
});

const LOOP_WEIGHT = 8;
const DEEPEST_WEIGHED_LOOP = 5;

/** The values that an instruction passes as arguments or as a function's result. */
export function passedBy({ operation, sources }: Instruction): readonly Register[] {
  if (operation.kind === "call") return operation.symbol === undefined ? sources.slice(0, -1) : sources;
  return operation.kind === "return" ? sources : [];
}

export function placesFor({ registers }: Routine, values: readonly Register[], fixedCount?: number) {
  return placeArguments(
    values.map((value) => registers[value].bank),
    fixedCount,
  );
}

/**
 * In order of their starts. No data-flow analysis is needed: lowering mentions each register before any loop that
 * could carry its value, so a lifetime runs from first mention to last, and on to the end of each loop it enters.
 */
export function findLifetimes(routine: Routine): Lifetime[] {
  const { code } = routine;
  const loops = findLoops(routine);
  const depthChanges = new Int32Array(code.length + 1);
  for (const { top, bottom } of loops) {
    depthChanges[top]++;
    depthChanges[bottom + 1]--;
  }

  const lifetimes: Lifetime[] = [];
  const byRegister = new Array<Lifetime | undefined>(routine.registers.length);
  const mention = (registers: readonly Register[], position: number, weight: number) => {
    for (let index = 0; index < registers.length; index++) {
      const register = registers[index];
      const lifetime = byRegister[register];
      if (lifetime) {
        lifetime.end = position;
        lifetime.weight += weight;
      } else if (register !== ZERO) {
        byRegister[register] = newLifetime(register, position, weight);
        lifetimes.push(byRegister[register]);
      }
    }
  };
  const suggest = (values: readonly Register[], fixedCount?: number) => {
    placesFor(routine, values, fixedCount).places.forEach((place, index) => {
      const lifetime = byRegister[values[index]];
      if (lifetime && typeof place === "number") lifetime.hint ??= place;
    });
  };

  const callsBefore = new Int32Array(code.length + 1);
  let depth = 0;
  code.forEach((instruction, index) => {
    const { operation, sources, results } = instruction;
    const { kind } = operation;
    depth += depthChanges[index];
    callsBefore[index + 1] = callsBefore[index] + (kind === "call" ? 1 : 0);
    const weight = LOOP_WEIGHT ** Math.min(depth, DEEPEST_WEIGHED_LOOP);
    if (kind === "mark") mention(operation.holds, 2 * index, 0);
    mention(sources, 2 * index, weight);
    mention(results, 2 * index + 1, weight);

    if (kind === "call") suggest(passedBy(instruction), operation.fixedCount);
    if (kind === "return") suggest(sources);
    if (kind === "call" || kind === "enter") suggest(results);
    const copy = kind === "move" ? byRegister[results[0]] : undefined;
    if (copy) copy.copyOf ??= sources[0];
  });

  let firstLoop = 0;
  lifetimes.forEach((lifetime) => {
    while (firstLoop < loops.length && 2 * loops[firstLoop].top < lifetime.start) firstLoop++;
    for (let loop = firstLoop; loop < loops.length && 2 * loops[loop].top <= lifetime.end; loop++) {
      lifetime.end = Math.max(lifetime.end, 2 * loops[loop].bottom + 1);
    }
    lifetime.crossesCall = callsBefore[(lifetime.end + 1) >> 1] > callsBefore[(lifetime.start + 1) >> 1];
  });
  return lifetimes;
}

/** Each label that is jumped back to, with the last jump to it, in order of the labels. */
function findLoops(routine: Routine): { top: number; bottom: number }[] {
  if (routine.labelCount === 0) return [];
  const positions = labelPositions(routine);
  const bottoms = new Map<number, number>();
  routine.code.forEach((instruction, index) => {
    const targets = targetsOf(instruction);
    if (targets.length === 0) return;
    for (const label of targets) if (positions[label] < index) bottoms.set(positions[label], index);
  });
  return Array.from(bottoms, ([top, bottom]) => ({ top, bottom })).sort(
    (first, second) => first.top - second.top,
  );
}
