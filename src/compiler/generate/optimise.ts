/** A few cheap passes. None moves an instruction, so the code stays in the order of the source. */
import type { Instruction, Register, Routine } from "./ir.ts";
import { tidyJumps } from "./tidy-jumps.ts";

/** A value is reused only this many instructions later, or it would tie up a register for little gain. */
const REUSE_DISTANCE = 32;

export function optimise(routine: Routine): void {
  tidyJumps(routine);
  removeUnused(routine);
  reuseValues(routine);
  mergeMoves(routine);
}

function countUses({ code, registers }: Routine): Int32Array {
  const uses = new Int32Array(registers.length);
  for (const { sources } of code) for (const source of sources) uses[source]++;
  return uses;
}

const isPure = ({ operation: { kind } }: Instruction) =>
  kind === "constant" || kind === "move" || kind === "compute" || kind === "address";

function removeUnused(routine: Routine): void {
  const uses = countUses(routine);
  const kept: Instruction[] = [];
  for (const instruction of routine.code.toReversed()) {
    const [result] = instruction.results;
    if (isPure(instruction) && uses[result] === 0 && routine.registers[result].role !== "visible") {
      for (const source of instruction.sources) uses[source]--;
    } else {
      kept.push(instruction);
    }
  }
  routine.code = kept.reverse();
}

/** Common subexpressions, within each stretch of code that has no label and no call. */
function reuseValues(routine: Routine): void {
  const { registers } = routine;
  const replacements = Array.from(registers.keys());
  const versions = new Int32Array(registers.length);
  const available = new Map<string, { result: Register; index: number }>();

  const keyOf = ({ operation, sources }: Instruction): string | undefined => {
    if (operation.kind === "constant") return `${operation.value}`;
    if (operation.kind === "address" && operation.anchor.kind === "symbol")
      return `${operation.offset}&${operation.anchor.name}`;
    if (operation.kind !== "compute") return undefined;
    return `${operation.opcode} ${operation.immediate} ${sources.map((source) => `${source}.${versions[source]}`)}`;
  };

  routine.code = routine.code.filter((instruction, index) => {
    const { operation, results } = instruction;
    instruction.sources = instruction.sources.map((source) => replacements[source]);
    if (operation.kind === "label" || operation.kind === "call" || operation.kind === "system")
      available.clear();
    const key =
      results.length === 1 && registers[results[0]].role === "temporary" ? keyOf(instruction) : undefined;
    for (const result of results) versions[result]++;
    if (key === undefined) return true;
    const earlier = available.get(key);
    const reused = earlier !== undefined && index - earlier.index <= REUSE_DISTANCE;
    if (reused) replacements[results[0]] = earlier.result;
    available.set(key, { result: replacements[results[0]], index });
    return !reused;
  });
}

/** `t = a + b; x = t` becomes `x = a + b`. */
function mergeMoves(routine: Routine): void {
  const uses = countUses(routine);
  const kept: Instruction[] = [];
  for (const instruction of routine.code) {
    const [source] = instruction.sources;
    const previous = kept.at(-1);
    const isOnlyUse =
      instruction.operation.kind === "move" &&
      uses[source] === 1 &&
      routine.registers[source].role === "temporary";
    if (isOnlyUse && previous?.results.length === 1 && previous.results[0] === source)
      previous.results = instruction.results;
    else kept.push(instruction);
  }
  routine.code = kept;
}
