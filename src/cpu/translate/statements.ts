/** One instruction as JavaScript, in which register `n` is the variable `xn`. `source.ts` declares the other names. */

import { PAGE_BITS } from "../../base/pages.ts";
import type { Core } from "../core.ts";
import type { CycleCosts } from "../cycle-costs.ts";
import { funct3, funct7, immediateU, Opcode, opcode, rd, rs1, rs2 } from "../encoding.ts";
import { Op } from "../predecode.ts";
import { type Instruction, isBranch } from "./region.ts";

/** What a statement needs from the code around it. */
export interface Context {
  readonly core: Core;
  /** Leaves, with this instruction still to do. */
  readonly giveUp: string;
  /** Leaves, with this instruction done. */
  readonly stopAfter: string;
  /** The tick on which this instruction begins. */
  readonly cycle: string;
  jumpTo(address: number): string;
}

/** By bits 31 to 27 of an OP-FP instruction. */
const FLOAT_FROM_INTEGER = [0x1a, 0x1e];
const FLOAT_TO_INTEGER = [0x14, 0x18, 0x1c];

const register = (n: number) => (n === 0 ? "0" : `x${n}`);

export const usesFloat = ({ operation }: Instruction) => operation >= Op.flw && operation <= Op.float;

/** The part that is known beforehand: a branch is not taken, and the float unit has yet to name its price. */
export function costOf(instruction: Instruction, costs: CycleCosts): number {
  const { operation, word } = instruction;
  if (isBranch(instruction)) return costs.branchNotTaken;
  if (operation >= Op.j && operation <= Op.jalr) return costs.jump;
  if ((operation >= Op.lb && operation <= Op.lhu) || operation === Op.flw) return costs.load;
  if ((operation >= Op.sb && operation <= Op.sw) || operation === Op.fsw) return costs.store;
  if (operation === Op.fld) return 2 * costs.load;
  if (operation === Op.fsd) return 2 * costs.store;
  if (operation === Op.float) return 1;
  if (operation === Op.mul || operation === Op.wide) return funct3(word) < 4 ? costs.multiply : costs.divide;
  return costs.alu;
}

export function statementFor(instruction: Instruction, context: Context): string {
  const { address, word, operation, immediate } = instruction;
  const { core, giveUp, jumpTo } = context;
  const { costs, memory } = core;
  const [d, a, b] = [rd(word), rs1(word), rs2(word)].map(register);
  const sum = `(${a} + ${immediate}) | 0`;
  const outside = (start: number, size: number) => `t < ${start} || t > ${memory.layout.size - size}`;
  const touch = `touched[t >>> ${PAGE_BITS}] = 1;`;

  const branch = (condition: string) =>
    `if (${condition}) { left = (left - ${costs.branchTaken - costs.branchNotTaken}) | 0; ${jumpTo(address + immediate)} }`;
  const jumpIndirect = (link: string) =>
    `t = ${sum}; if (t & 3 || ${outside(memory.layout.start, 4)}) ${giveUp} ${link} pc = t; break indirect;`;
  const load = (size: number, action: string) =>
    `t = ${sum}; if (${outside(memory.layout.start, size)}) ${giveUp} ${action};`;
  const store = (size: number, action: string, elsewhere = giveUp) =>
    `t = ${sum}; if (${outside(memory.writableStart, size)}) ${elsewhere} else { ${touch} ${action}; }`;
  const post = `{ t = post(core, t, ${b}, ${context.cycle}, left); if (t < 0) ${giveUp} left = (left - t) | 0; }`;
  const [lowOut, highOut, lowIn, highIn] = [rd(word), rs2(word)].flatMap((n) => [
    `f[${2 * n}]`,
    `f[${2 * n + 1}]`,
  ]);

  // biome-ignore format: one operation to a line reads as the table that it is
  switch (operation) {
    case Op.lui: return `${d} = ${immediateU(word)};`;
    case Op.auipc: return `${d} = ${(address + immediateU(word)) | 0};`;
    case Op.addi: return `${d} = ${sum};`;
    case Op.slli: return `${d} = ${a} << ${immediate & 31};`;
    case Op.slti: return `${d} = ${a} < ${immediate} ? 1 : 0;`;
    case Op.sltiu: return `${d} = ${a} >>> 0 < ${immediate >>> 0} ? 1 : 0;`;
    case Op.xori: return `${d} = ${a} ^ ${immediate};`;
    case Op.srli: return `${d} = (${a} >>> ${immediate & 31}) | 0;`;
    case Op.srai: return `${d} = ${a} >> ${immediate & 31};`;
    case Op.ori: return `${d} = ${a} | ${immediate};`;
    case Op.andi: return `${d} = ${a} & ${immediate};`;
    case Op.add: return `${d} = (${a} + ${b}) | 0;`;
    case Op.sub: return `${d} = (${a} - ${b}) | 0;`;
    case Op.sll: return `${d} = ${a} << ${b};`;
    case Op.slt: return `${d} = ${a} < ${b} ? 1 : 0;`;
    case Op.sltu: return `${d} = ${a} >>> 0 < ${b} >>> 0 ? 1 : 0;`;
    case Op.xor: return `${d} = ${a} ^ ${b};`;
    case Op.srl: return `${d} = (${a} >>> ${b}) | 0;`;
    case Op.sra: return `${d} = ${a} >> ${b};`;
    case Op.or: return `${d} = ${a} | ${b};`;
    case Op.and: return `${d} = ${a} & ${b};`;
    case Op.mul: return `${d} = Math.imul(${a}, ${b});`;
    case Op.wide: return `${d} = multiplyOrDivide(${funct3(word)}, ${a}, ${b}) | 0;`;
    case Op.nop: return "";
    case Op.moveStack: return `t = ${sum}; if (t < ${memory.layout.stackLimit}) ${giveUp} ${d} = t;`;
    case Op.j: return jumpTo(address + immediate);
    case Op.jal: return `${d} = ${address + 4}; ${jumpTo(address + immediate)}`;
    case Op.jr: return jumpIndirect("");
    case Op.jalr: return jumpIndirect(`${d} = ${address + 4};`);
    case Op.beq: return branch(`${a} === ${b}`);
    case Op.bne: return branch(`${a} !== ${b}`);
    case Op.blt: return branch(`${a} < ${b}`);
    case Op.bge: return branch(`${a} >= ${b}`);
    case Op.bltu: return branch(`${a} >>> 0 < ${b} >>> 0`);
    case Op.bgeu: return branch(`${a} >>> 0 >= ${b} >>> 0`);
    case Op.lb: return load(1, `${d} = view.getInt8(t)`);
    case Op.lh: return load(2, `${d} = view.getInt16(t, true)`);
    case Op.lw: return load(4, `${d} = view.getInt32(t, true)`);
    case Op.lbu: return load(1, `${d} = view.getUint8(t)`);
    case Op.lhu: return load(2, `${d} = view.getUint16(t, true)`);
    case Op.sb: return store(1, `view.setInt8(t, ${b})`);
    case Op.sh: return store(2, `view.setInt16(t, ${b}, true)`);
    case Op.sw: return store(4, `view.setInt32(t, ${b}, true)`, post);
    case Op.flw: return load(4, `${lowOut} = view.getInt32(t, true); ${highOut} = -1`);
    case Op.fld: return load(8, `${lowOut} = view.getInt32(t, true); ${highOut} = view.getInt32(t + 4, true)`);
    case Op.fsw: return store(4, `view.setInt32(t, ${lowIn}, true)`);
    case Op.fsd: return store(8, `view.setInt32(t, ${lowIn}, true); view.setInt32(t + 4, ${highIn}, true)`);
    default: return floatStatement(word, context);
  }
}

/** The float unit knows integer registers only as they are in the core, so they are handed over. */
function floatStatement(word: number, { giveUp, stopAfter }: Context): string {
  const kind = opcode(word) === Opcode.opFloat ? funct7(word) >> 2 : -1;
  const [source, result] = [rs1(word), rd(word)];
  const takeResult = result === 0 ? "x[0] = 0;" : `x${result} = x[${result}];`;
  return [
    FLOAT_FROM_INTEGER.includes(kind) ? `x[${source}] = ${register(source)};` : "",
    `t = float.execute(${word}); if (t === ILLEGAL) ${giveUp}`,
    FLOAT_TO_INTEGER.includes(kind) ? takeResult : "",
    `left = (left - t + 1) | 0; if (left < 0) ${stopAfter}`,
  ].join(" ");
}
