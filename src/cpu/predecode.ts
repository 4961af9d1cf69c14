/**
 * Sorts an instruction word into one of the flat operations that the fast path runs, and unscrambles its
 * immediate. The result depends on the word alone, not on its address or on the state of the core.
 *
 * Anything unusual becomes `Op.plain`, so the plain executor alone decides what is illegal.
 */
import {
  funct3,
  funct7,
  immediateB,
  immediateI,
  immediateJ,
  immediateS,
  Opcode,
  opcode,
  rd,
} from "./encoding.ts";
import { movesStackPointer } from "./execute.ts";

export const Op = {
  plain: 0,
  lui: 1,
  auipc: 2,
  addi: 3,
  slli: 4,
  slti: 5,
  sltiu: 6,
  xori: 7,
  srli: 8,
  srai: 9,
  ori: 10,
  andi: 11,
  add: 12,
  sub: 13,
  sll: 14,
  slt: 15,
  sltu: 16,
  xor: 17,
  srl: 18,
  sra: 19,
  or: 20,
  and: 21,
  mul: 22,
  nop: 23,
  moveStack: 24,
  j: 25,
  jal: 26,
  jr: 27,
  jalr: 28,
  beq: 29,
  bne: 30,
  blt: 31,
  bge: 32,
  bltu: 33,
  bgeu: 34,
  lb: 35,
  lh: 36,
  lw: 37,
  lbu: 38,
  lhu: 39,
  sb: 40,
  sh: 41,
  sw: 42,
  flw: 43,
  fld: 44,
  fsw: 45,
  fsd: 46,
  float: 47,
  /** The rest of the M extension, whose results need more than 32 bits to work out. */
  wide: 48,
} as const;
export type Op = typeof Op;

const NOP = 0x0000_0013;

// By `funct3`.
const WITH_IMMEDIATE = [Op.addi, Op.slli, Op.slti, Op.sltiu, Op.xori, Op.srli, Op.ori, Op.andi];
const WITH_REGISTER = [Op.add, Op.sll, Op.slt, Op.sltu, Op.xor, Op.srl, Op.or, Op.and];
const BRANCHES = [Op.beq, Op.bne, Op.plain, Op.plain, Op.blt, Op.bge, Op.bltu, Op.bgeu];
const LOADS = [Op.lb, Op.lh, Op.lw, Op.plain, Op.lbu, Op.lhu, Op.plain, Op.plain];
const STORES = [Op.sb, Op.sh, Op.sw, Op.plain, Op.plain, Op.plain, Op.plain, Op.plain];

/** The operation in the low byte, under the signed immediate. The word 0 gives 0. */
export function predecode(word: number): number {
  return (immediateOf(word) << 8) | operationOf(word);
}

function immediateOf(word: number): number {
  switch (opcode(word)) {
    case Opcode.jal:
      return immediateJ(word);
    case Opcode.branch:
      return immediateB(word);
    case Opcode.store:
    case Opcode.storeFloat:
      return immediateS(word);
    default:
      return immediateI(word);
  }
}

function operationOf(word: number): number {
  const variant = funct3(word);
  switch (opcode(word)) {
    case Opcode.jal:
      return immediateJ(word) & 3 ? Op.plain : rd(word) === 0 ? Op.j : Op.jal;
    case Opcode.jalr:
      return variant !== 0 ? Op.plain : rd(word) === 0 ? Op.jr : Op.jalr;
    case Opcode.branch:
      return immediateB(word) & 3 ? Op.plain : BRANCHES[variant];
    case Opcode.store:
      return STORES[variant];
    case Opcode.loadFloat:
      return variant === 2 ? Op.flw : variant === 3 ? Op.fld : Op.plain;
    case Opcode.storeFloat:
      return variant === 2 ? Op.fsw : variant === 3 ? Op.fsd : Op.plain;
    case Opcode.multiplyAdd:
    case Opcode.multiplySubtract:
    case Opcode.negatedMultiplySubtract:
    case Opcode.negatedMultiplyAdd:
    case Opcode.opFloat:
      return Op.float;
    default:
      if (word === NOP) return Op.nop;
      // Leaving out writes to x0 saves the fast path from clearing it after every instruction.
      return rd(word) === 0 ? Op.plain : registerWriteOf(word);
  }
}

function registerWriteOf(word: number): number {
  const variant = funct3(word);
  switch (opcode(word)) {
    case Opcode.lui:
      return Op.lui;
    case Opcode.auipc:
      return Op.auipc;
    case Opcode.load:
      return LOADS[variant];
    case Opcode.opImm:
      if (movesStackPointer(word)) return Op.moveStack;
      if ((variant & 3) !== 1 || funct7(word) === 0) return WITH_IMMEDIATE[variant];
      return variant === 5 && funct7(word) === 0x20 ? Op.srai : Op.plain;
    case Opcode.op:
      if (movesStackPointer(word)) return Op.plain;
      if (funct7(word) === 0) return WITH_REGISTER[variant];
      if (funct7(word) === 1) return variant === 0 ? Op.mul : Op.wide;
      if (funct7(word) !== 0x20) return Op.plain;
      return variant === 0 ? Op.sub : variant === 5 ? Op.sra : Op.plain;
    default:
      return Op.plain;
  }
}
