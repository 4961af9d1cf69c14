/** Exceptions that no handler wants, and their wording for a student. */

import { hex } from "../base/hex.ts";
import type { MemoryLayout } from "../base/memory-layout.ts";
import { funct3, Opcode, opcode } from "./encoding.ts";
import type { Memory } from "./memory.ts";

/** The exception codes of `mcause` that this core raises. */
export const Exception = {
  misalignedJump: 0,
  fetchAccess: 1,
  illegalInstruction: 2,
  breakpoint: 3,
  loadAccess: 5,
  storeAccess: 7,
  environmentCall: 11,
} as const;

export type FaultKind =
  | "wild-read"
  | "wild-write"
  | "write-to-code"
  | "wild-jump"
  | "misaligned-jump"
  | "illegal-instruction"
  | "breakpoint"
  | "environment-call"
  | "stack-overflow"
  | "unexpected-trap";

export interface Fault {
  readonly kind: FaultKind;
  /** The instruction to blame. For a wild jump that is the jump, not its target. */
  readonly pc: number;
  /** What was read, written or jumped to; for a stack overflow, where `sp` was going. */
  readonly address?: number;
  /** The word of an illegal instruction. */
  readonly instruction?: number;
  /** The `mcause` of an unexpected trap. */
  readonly cause?: number;
}

/** The fault that a trap stands for, from the values of `mcause`, `mepc` and `mtval`. */
export function faultOf(cause: number, pc: number, value: number, memory: Memory): Fault {
  const address = value >>> 0;
  switch (cause) {
    case Exception.misalignedJump:
      return { kind: "misaligned-jump", pc, address };
    case Exception.fetchAccess:
      return { kind: "wild-jump", pc, address };
    case Exception.illegalInstruction:
      return { kind: "illegal-instruction", pc, instruction: value >>> 0 };
    case Exception.breakpoint:
      return { kind: "breakpoint", pc };
    case Exception.loadAccess:
      return { kind: "wild-read", pc, address };
    case Exception.storeAccess: {
      const isProtected = address >= memory.layout.start && address < memory.writableStart;
      return { kind: isProtected ? "write-to-code" : "wild-write", pc, address };
    }
    case Exception.environmentCall:
      return { kind: "environment-call", pc };
    default:
      return { kind: "unexpected-trap", pc, cause: cause >>> 0 };
  }
}

/** One sentence without a place: the caller knows the source line of `fault.pc`. */
export function describeFault(
  { kind, address = 0, instruction = 0, cause = 0 }: Fault,
  layout: MemoryLayout,
): string {
  // A small address is nearly always a member or an element reached through a null pointer.
  const pointer = address < layout.start ? "null pointer" : "wild pointer";
  switch (kind) {
    case "wild-read":
      return `${pointer}: read from address ${hex(address)}, where there is no memory${videoMemoryHint(address)}`;
    case "wild-write":
      return `${pointer}: write to address ${hex(address)}, where there is no memory${videoMemoryHint(address)}`;
    case "write-to-code":
      return `write to address ${hex(address)}, which holds code or a constant such as a string literal`;
    case "wild-jump":
      return address === 0
        ? "null pointer: call or jump to address 0x00000000"
        : `jump to the wild address ${hex(address)}; ${BAD_TARGET_HINT}`;
    case "misaligned-jump":
      return `jump to the wild address ${hex(address)}, which is not a multiple of 4; ${BAD_TARGET_HINT}`;
    case "illegal-instruction":
      return `illegal instruction ${hex(instruction)}${illegalInstructionHint(instruction)}`;
    case "breakpoint":
      return "breakpoint: the program ran an ebreak instruction";
    case "environment-call":
      return "unknown system call: ecall serves only write (a7 = 64) and exit (a7 = 93)";
    case "stack-overflow":
      return "stack overflow: a recursion is too deep or has no end, or a local array is too large";
    case "unexpected-trap":
      return `unexpected trap with mcause ${hex(cause)}`;
  }
}

const BAD_TARGET_HINT = "a function pointer or a return address may have been overwritten";
const REBUILD_HINT = "which this processor lacks; build with -march=rv32imfd";

/** The upper half of a Turbo C far pointer is a segment, and these are a PC's screens. */
const VIDEO_SEGMENTS = [0xa000, 0xb000, 0xb800];

const videoMemoryHint = (address: number): string =>
  VIDEO_SEGMENTS.includes(address >>> 16)
    ? "; on a PC that is video memory, but this machine is drawn on with graphics.h"
    : "";

function illegalInstructionHint(word: number): string {
  if (word === 0) return ": the program has run into empty memory";
  if ((word & 3) !== 3) return `: it is data, or a compressed instruction, ${REBUILD_HINT}`;
  switch (opcode(word)) {
    case Opcode.atomic:
      return `: it looks like an atomic instruction, ${REBUILD_HINT}`;
    case Opcode.system:
      if ((funct3(word) & 3) === 0) return "";
      return `: control register 0x${(word >>> 20).toString(16)} does not exist or does not allow this`;
    case Opcode.loadFloat:
    case Opcode.storeFloat:
    case Opcode.multiplyAdd:
    case Opcode.multiplySubtract:
    case Opcode.negatedMultiplySubtract:
    case Opcode.negatedMultiplyAdd:
    case Opcode.opFloat:
      return ": a write to mstatus may have switched floating point off, or frm may hold no rounding mode";
    default:
      return "";
  }
}
