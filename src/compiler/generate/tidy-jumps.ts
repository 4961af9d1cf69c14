import { OPPOSITE_BRANCH } from "./encoding.ts";
import { type Instruction, type Label, labelPositions, type Routine, targetsOf } from "./ir.ts";

/** Bounds the walk along a chain of jumps, which may be a circle. */
const MOST_HOPS = 8;

/** Removes code that cannot be reached, and jumps that go nowhere or only to other jumps. */
export function tidyJumps(routine: Routine): void {
  if (routine.labelCount > 0) threadJumps(routine);
  removeUnreachable(routine);
  if (routine.labelCount === 0) return;
  // Dropping the jump at the end of `if (c) break;` is what lets its branch be turned round.
  for (let pass = 0; pass < 2; pass++) {
    shortenBranches(routine);
    removeUnusedLabels(routine);
  }
}

function removeUnusedLabels(routine: Routine): void {
  const used = new Uint8Array(routine.labelCount);
  const use = (label: Label) => {
    used[label] = 1;
  };
  routine.code.forEach((instruction) => {
    targetsOf(instruction).forEach(use);
  });
  routine.code = routine.code.filter(({ operation }) => operation.kind !== "label" || used[operation.label]);
}

/** For each index, the first instruction from there on that makes code. */
function nextWithCode(code: readonly Instruction[]): Int32Array {
  const next = new Int32Array(code.length + 1).fill(code.length);
  for (let index = code.length - 1; index >= 0; index--) {
    const { kind } = code[index].operation;
    next[index] = kind === "label" || kind === "mark" ? next[index + 1] : index;
  }
  return next;
}

function threadJumps(routine: Routine): void {
  const { code } = routine;
  const [positions, next] = [labelPositions(routine), nextWithCode(code)];
  const destination = (label: Label, hops = MOST_HOPS): Label => {
    const first = code.at(next[positions[label]])?.operation;
    return first?.kind === "jump" && hops > 0 ? destination(first.label, hops - 1) : label;
  };
  code.forEach((instruction) => {
    const { operation } = instruction;
    if (operation.kind !== "jump" && operation.kind !== "branch") return;
    const label = destination(operation.label);
    if (label !== operation.label) instruction.operation = { ...operation, label };
  });
}

function removeUnreachable(routine: Routine): void {
  const { code } = routine;
  const positions = labelPositions(routine);
  const reached = new Uint8Array(code.length);
  const starts = [0];
  const reach = (label: Label) => starts.push(positions[label]);
  for (let start = starts.pop(); start !== undefined; start = starts.pop()) {
    for (let index = start; index < code.length && !reached[index]; index++) {
      reached[index] = 1;
      targetsOf(code[index]).forEach(reach);
      const { kind } = code[index].operation;
      if (kind === "jump" || kind === "table" || kind === "return") break;
    }
  }
  routine.code = code.filter(({ operation }, index) => reached[index] || operation.kind === "mark");
}

function shortenBranches(routine: Routine): void {
  const { code } = routine;
  const [positions, next] = [labelPositions(routine), nextWithCode(code)];
  const follows = (index: number, label: Label) =>
    positions[label] > index && positions[label] < next[index + 1];
  const kept: Instruction[] = [];
  for (let index = 0; index < code.length; index++) {
    const instruction = code[index];
    const { operation } = instruction;
    if ((operation.kind === "jump" || operation.kind === "branch") && follows(index, operation.label))
      continue;
    const after = operation.kind === "branch" ? code.at(index + 1)?.operation : undefined;
    if (operation.kind === "branch" && after?.kind === "jump" && follows(index + 1, operation.label)) {
      instruction.operation = {
        kind: "branch",
        opcode: operation.opcode ^ OPPOSITE_BRANCH,
        label: after.label,
      };
      index++;
    }
    kept.push(instruction);
  }
  routine.code = kept;
}
