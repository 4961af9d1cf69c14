/** The intermediate code: a list of instructions much like RISC-V's, over any number of registers. */
import type { Local } from "../check/tree.ts";
import type { Position } from "../preprocess/token.ts";

export type Register = number;
export type Label = number;
export type Bank = "word" | "single" | "double";

/** Always reads as 0. */
export const ZERO: Register = 0;

export interface RegisterInfo {
  readonly bank: Bank;
  /** A temporary is written once. A visible variable is one that a debugger can ask for anywhere in its scope. */
  readonly role: "temporary" | "variable" | "visible";
}

/** Space in the stack frame. */
export interface Slot {
  readonly kind: "slot";
  readonly size: number;
  readonly alignment: number;
  /** Bytes to leave unused above it, where that can be afforded. */
  readonly roomAfter?: number;
}

/** An address that is not known until the frame is laid out or the program is linked. */
export type Anchor =
  Slot | { readonly kind: "symbol"; readonly name: string } | { readonly kind: "variadic-arguments" };

/** `base + offset`, or `anchor + offset` with a base of ZERO. */
export interface Memory {
  readonly base: Register;
  readonly anchor?: Anchor;
  readonly offset: number;
}

/** A call whose callee was copied into the caller. */
export interface InlinedCall {
  readonly functionName: string;
  readonly site: Origin;
}

export interface Origin {
  readonly at: Position;
  /** Shared by all the instructions of one statement, the first of which is where a breakpoint goes. */
  readonly statement: object;
  readonly inlined?: InlinedCall;
}

export type Operation =
  // Takes the parameters.
  | { readonly kind: "enter" }
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "move" }
  | { readonly kind: "compute"; readonly opcode: number; readonly immediate: number }
  // Like `compute`, but with an effect, so never removed.
  | { readonly kind: "system"; readonly opcode: number; readonly immediate: number }
  | { readonly kind: "address"; readonly anchor: Anchor; readonly offset: number }
  // The first source is the base, and a store's second is the value.
  | {
      readonly kind: "load" | "store";
      readonly opcode: number;
      readonly anchor?: Anchor;
      readonly offset: number;
    }
  | { readonly kind: "label" | "jump"; readonly label: Label }
  | { readonly kind: "branch"; readonly opcode: number; readonly label: Label }
  | { readonly kind: "table"; readonly labels: readonly Label[] }
  // With no `symbol`, the last source is the function's address.
  | { readonly kind: "call"; readonly symbol?: string; readonly fixedCount: number }
  | { readonly kind: "return" }
  // Takes a size from the stack, below the array that a second source points to.
  | { readonly kind: "allocate" }
  // All that a call preserves, and the return address, to or from where the source points. For setjmp and longjmp.
  | { readonly kind: "save_registers" | "restore_registers" }
  // Makes no code. It bounds a scope, and the lives of the registers that it holds reach at least to it.
  | { readonly kind: "mark"; readonly holds: readonly Register[] };

export interface Instruction {
  operation: Operation;
  results: readonly Register[];
  sources: readonly Register[];
  readonly origin: Origin;
}

/** Where a variable is. A `long long` takes two registers, the low word first. */
export type Home = { readonly registers: readonly Register[] } | Memory;

export interface VisibleVariable {
  readonly local: Local;
  readonly home: Home;
  readonly from: Instruction;
  readonly to: Instruction;
}

export interface Routine {
  code: Instruction[];
  readonly registers: readonly RegisterInfo[];
  readonly slots: readonly Slot[];
  readonly labelCount: number;
  readonly variables: readonly VisibleVariable[];
}

const NO_LABELS: readonly Label[] = [];

export function targetsOf({ operation }: Instruction): readonly Label[] {
  if (operation.kind === "jump" || operation.kind === "branch") return [operation.label];
  return operation.kind === "table" ? operation.labels : NO_LABELS;
}

export function labelPositions({ code, labelCount }: Routine): Int32Array {
  const positions = new Int32Array(labelCount);
  code.forEach(({ operation }, index) => {
    if (operation.kind === "label") positions[operation.label] = index;
  });
  return positions;
}
