/** Debug information as it is stored, in objects and in images alike. Code offsets count from a function's start. */
import { packNumbers, unpackNumbers } from "./packing.ts";

export interface UnitInfo {
  readonly inLibrary: boolean;
  /** The name of a system header is in angle brackets. */
  readonly files: readonly string[];
  readonly types: readonly TypeInfo[];
}

/** A number that stands for a type is an index into the unit's `types`. */
export type TypeInfo = { readonly name: string; readonly size: number } & (
  | { readonly kind: "signed" | "unsigned" | "float" | "pointer" }
  // A variable-length array has no `length`.
  | { readonly kind: "array"; readonly element: number; readonly length?: number }
  | { readonly kind: "record"; readonly members: readonly MemberInfo[] }
);

export interface MemberInfo {
  readonly name?: string;
  readonly type: number;
  readonly offset: number;
  readonly bits?: { readonly shift: number; readonly width: number };
}

/** The unused bytes after each of a program's arrays. */
export const ROOM_AFTER_ARRAY = 1024;

/** Where a variable is declared. It is kept only for those with room after them, to name one that was overrun. */
export interface Declared {
  readonly file: string;
  readonly line: number;
}

export interface GlobalInfo {
  readonly declared?: Declared;
  readonly name: string;
  readonly type: number;
  /** The function in which a static local is declared. */
  readonly owner?: string;
}

/** Registers from 32 up are f0 to f31. A frame offset counts from the stack pointer as the prologue leaves it. */
export type Storage =
  { readonly register: number } | { readonly frameOffset: number } | { readonly address: number };

export interface LocalInfo {
  readonly declared?: Declared;
  readonly name: string;
  readonly type: number;
  readonly from: number;
  readonly to: number;
  /** One place, or one for each word of a `long long`, the low word first. */
  readonly storage: readonly Storage[];
  /** The storage holds the variable's address. So it is for struct parameters and variable-length arrays. */
  readonly indirect?: boolean;
}

/** A function with no frame has none of this. */
export interface UnwindInfo {
  readonly frameSize: number;
  /** From this offset the frame exists, */
  readonly allocated: number;
  /** from this the registers are in it and `base` points to it, */
  readonly saved: number;
  /** from this the stack pointer points to it again, */
  readonly leaving: number;
  /** and from this it is gone. */
  readonly released: number;
  readonly base: number;
  readonly registers: readonly (readonly [register: number, frameOffset: number])[];
  /** In an interrupt handler, where the address of the interrupted instruction is kept. */
  readonly interruptedAt?: number;
}

export interface SourcePoint {
  /** An index into the unit's `files`. */
  readonly file: number;
  readonly line: number;
  readonly column: number;
  /** The inlined call that this is inside, as an index into the function's `inlined`, or -1. */
  readonly within: number;
}

export interface LineRow extends SourcePoint {
  readonly offset: number;
  readonly startsStatement: boolean;
}

/** The place of a call whose callee was copied into the caller. */
export interface InlinedInfo extends SourcePoint {
  readonly functionName: string;
}

export interface FunctionInfo {
  readonly name: string;
  /** As `packLines` gives them. */
  readonly lines: string;
  readonly inlined?: readonly InlinedInfo[];
  readonly unwind?: UnwindInfo;
  readonly variables?: readonly LocalInfo[];
}

/** A row takes three numbers, and two more if its file or its inlined call differs from the last row's. */
export function packLines(rows: readonly LineRow[]): string {
  let last = FIRST_ROW;
  const numbers: number[] = [];
  rows.forEach((row) => {
    const moved = row.file !== last.file || row.within !== last.within;
    numbers.push(
      row.offset - last.offset + 2 * Number(moved) + Number(row.startsStatement),
      row.line - last.line,
      row.column,
    );
    if (moved) numbers.push(row.file, row.within);
    last = row;
  });
  return packNumbers(numbers);
}

export function unpackLines(packed: string): LineRow[] {
  const numbers = unpackNumbers(packed);
  const rows: LineRow[] = [];
  for (let index = 0, last = FIRST_ROW; index < numbers.length; rows.push(last)) {
    const [step, lineStep, column] = [numbers[index++], numbers[index++], numbers[index++]];
    const [file, within] = step & 2 ? [numbers[index++], numbers[index++]] : [last.file, last.within];
    last = {
      offset: last.offset + (step & ~3),
      line: last.line + lineStep,
      column,
      file,
      within,
      startsStatement: (step & 1) === 1,
    };
  }
  return rows;
}

const FIRST_ROW: LineRow = { offset: 0, file: 0, line: 0, column: 0, within: -1, startsStatement: false };
