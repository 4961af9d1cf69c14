/**
 * Turns a stopped processor into source frames, from whatever symbols and line tables an ELF file has.
 *
 * Callers are found by reading each function's prologue, so they need symbols but no unwind tables. The
 * search ends at a frame of variable size, and at any return address that does not follow a call.
 */

import type { ProcessorView, SourceFrame } from "../../base/executable.ts";
import {
  funct3,
  immediateI,
  immediateS,
  Opcode,
  opcode,
  Register,
  rd,
  rs1,
  rs2,
} from "../../cpu/encoding.ts";
import { type LineRange, readLineTable } from "./line-table.ts";
import { unlessDamaged } from "./reader.ts";
import { type FunctionSymbol, functionAt, readSections, type Sections } from "./sections.ts";

interface Activation {
  readonly pc: number;
  readonly sp: number;
  /** Known only for the innermost call. */
  readonly ra?: number;
}

export class DebugInfo {
  private readonly sections: Sections;
  private readonly lines: readonly LineRange[];

  constructor(file: Uint8Array) {
    this.sections = unlessDamaged(() => readSections(file)) ?? new Map();
    this.lines = readLineTable(this.sections);
  }

  backtrace(processor: ProcessorView, limit: number): SourceFrame[] {
    const { pc, x } = processor;
    const frames: SourceFrame[] = [];
    let activation: Activation | undefined = { pc, sp: x[Register.sp] >>> 0, ra: x[Register.ra] >>> 0 };
    while (activation && frames.length < limit) {
      const symbol = functionAt(this.sections, activation.pc);
      frames.push(this.frameAt(activation.pc, symbol));
      activation = symbol && callerOf(activation, symbol, processor);
    }
    return frames;
  }

  private frameAt(address: number, symbol: FunctionSymbol | undefined): SourceFrame {
    const range = this.lines.find(({ start, end }) => address >= start && address < end);
    return {
      address,
      ...(symbol && { functionName: symbol.name }),
      ...(range?.file && { file: range.file, line: range.line }),
      ...(range?.file && range.column > 0 && { column: range.column }),
      inLibrary: false,
    };
  }
}

function callerOf({ pc, sp, ra }: Activation, symbol: FunctionSymbol, processor: ProcessorView) {
  let frameSize = 0;
  /** Where `ra` was saved, counted from the caller's `sp`. */
  let savedAt: number | undefined;
  for (let address = symbol.address; address < pc; address += 4) {
    const word = processor.peekWord(address);
    if (word === undefined) return undefined;
    if (rs1(word) !== Register.sp) continue;
    if (opcode(word) === Opcode.store && rs2(word) === Register.ra) savedAt ??= immediateS(word) - frameSize;
    if (rd(word) !== Register.sp || funct3(word) !== 0) continue;
    if (opcode(word) === Opcode.op) return undefined;
    // Steps upward belong to an epilogue on some other path.
    if (opcode(word) === Opcode.opImm) frameSize += Math.max(0, -immediateI(word));
  }
  const returnAddress = savedAt === undefined ? ra : processor.peekWord(sp + frameSize + savedAt);
  if (returnAddress === undefined || !isCall(processor.peekWord(returnAddress - 4))) return undefined;
  return { pc: returnAddress - 4, sp: sp + frameSize };
}

function isCall(word = 0): boolean {
  return (opcode(word) === Opcode.jal || opcode(word) === Opcode.jalr) && rd(word) === Register.ra;
}
