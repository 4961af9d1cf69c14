/** A few cheap passes. None moves an instruction, so the code stays in the order of the source. */
import type { Instruction, Operation, Register, Routine } from "./ir.ts";
import { tidyJumps } from "./tidy-jumps.ts";

/** A value is reused only this many instructions later, or it would tie up a register for little gain. */
const REUSE_DISTANCE = 32;

export function optimise(routine: Routine): void {
  tidyJumps(routine);
  const uses = countUses(routine);
  removeUnused(routine, uses);
  reuseValues(routine, uses);
  mergeMoves(routine, uses);
}

/** How many instructions read each register. The passes keep this up to date. */
type Uses = Int32Array;

function countUses({ code, registers }: Routine): Uses {
  const uses = new Int32Array(registers.length);
  code.forEach(({ sources }) => {
    addUses(uses, sources, 1);
  });
  return uses;
}

function addUses(uses: Uses, sources: readonly Register[], change: number): void {
  for (let index = 0; index < sources.length; index++) uses[sources[index]] += change;
}

const isPure = ({ kind }: Operation) =>
  kind === "constant" || kind === "move" || kind === "compute" || kind === "address";

function removeUnused(routine: Routine, uses: Uses): void {
  const isNeeded = ({ operation, results, sources }: Instruction) => {
    if (!isPure(operation) || uses[results[0]] > 0 || routine.registers[results[0]].role === "visible")
      return true;
    addUses(uses, sources, -1);
    return false;
  };
  routine.code = routine.code.reverse().filter(isNeeded).reverse();
}

/** Common subexpressions, within each stretch of code that has no label and no call. */
function reuseValues(routine: Routine, uses: Uses): void {
  const { registers } = routine;
  const replacements = registers.map((_, register) => register);
  const isReplaced = (source: Register) => replacements[source] !== source;
  const versions = new Int32Array(registers.length);
  const available = new Map<string, { result: Register; index: number }>();

  const withVersion = (key: string, source: Register) => `${key},${source}.${versions[source]}`;
  const keyOf = ({ operation, sources }: Instruction): string | undefined => {
    if (operation.kind === "constant") return `${operation.value}`;
    if (operation.kind === "address" && operation.anchor.kind === "symbol")
      return `${operation.offset}&${operation.anchor.name}`;
    if (operation.kind !== "compute") return undefined;
    return `${operation.opcode} ${operation.immediate} ${sources.reduce(withVersion, "")}`;
  };

  routine.code = routine.code.filter((instruction, index) => {
    const { operation, results } = instruction;
    if (instruction.sources.some(isReplaced))
      instruction.sources = instruction.sources.map((source) => replacements[source]);
    if (operation.kind === "label" || operation.kind === "call" || operation.kind === "system")
      available.clear();
    const key =
      results.length === 1 && registers[results[0]].role === "temporary" ? keyOf(instruction) : undefined;
    for (let place = 0; place < results.length; place++) versions[results[place]]++;
    if (key === undefined) return true;
    const earlier = available.get(key);
    const reused = earlier !== undefined && index - earlier.index <= REUSE_DISTANCE;
    if (reused) {
      replacements[results[0]] = earlier.result;
      uses[earlier.result] += uses[results[0]];
      addUses(uses, instruction.sources, -1);
    }
    available.set(key, { result: replacements[results[0]], index });
    return !reused;
  });
}

/** `t = a + b; x = t` becomes `x = a + b`. */
function mergeMoves(routine: Routine, uses: Uses): void {
  let previous: Instruction | undefined;
  routine.code = routine.code.filter((instruction) => {
    const { operation, sources } = instruction;
    const isOnlyUse =
      operation.kind === "move" &&
      uses[sources[0]] === 1 &&
      routine.registers[sources[0]].role === "temporary";
    if (isOnlyUse && previous?.results.length === 1 && previous.results[0] === sources[0])
      previous.results = instruction.results;
    else previous = instruction;
    return previous === instruction;
  });
}
