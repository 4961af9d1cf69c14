/**
 * The plain executor: what every instruction means. Each function carries out one instruction and returns
 * its cost, ending in either `core.retire` or `core.raise`.
 */
import { type AccessSize, isBusAddress } from "./bus.ts";
import type { Core } from "./core.ts";
import {
  funct3,
  funct7,
  immediateB,
  immediateI,
  immediateJ,
  immediateS,
  immediateU,
  Opcode,
  opcode,
  Register,
  rd,
  rs1,
  rs2,
} from "./encoding.ts";
import { executeSystem } from "./execute-system.ts";
import { Exception } from "./fault.ts";
import { ILLEGAL } from "./float/float-unit.ts";
import { branchCondition, calculate, multiplyOrDivide } from "./integer.ts";

const ALTERNATE = 0x20;
const MULTIPLY_DIVIDE = 0x01;
const WIDTH_WORD = 2;
const WIDTH_DOUBLE = 3;
const ZERO_EXTEND = 4;

export function execute(core: Core, word: number): number {
  const { x, costs } = core;
  switch (opcode(word)) {
    case Opcode.lui:
      x[rd(word)] = immediateU(word);
      return core.retire(costs.alu);
    case Opcode.auipc:
      x[rd(word)] = core.pc + immediateU(word);
      return core.retire(costs.alu);
    case Opcode.opImm:
      return operateOnImmediate(core, word);
    case Opcode.op:
      return operateOnRegisters(core, word);
    case Opcode.jal:
      return jump(core, core.pc + immediateJ(word), rd(word), costs.jump);
    case Opcode.jalr:
      if (funct3(word) !== 0) return illegal(core, word);
      return jump(core, (x[rs1(word)] + immediateI(word)) & ~1, rd(word), costs.jump);
    case Opcode.branch:
      return branch(core, word);
    case Opcode.load:
      return load(core, word);
    case Opcode.store:
      return store(core, word);
    case Opcode.loadFloat:
      return loadFloat(core, word);
    case Opcode.storeFloat:
      return storeFloat(core, word);
    case Opcode.multiplyAdd:
    case Opcode.multiplySubtract:
    case Opcode.negatedMultiplySubtract:
    case Opcode.negatedMultiplyAdd:
    case Opcode.opFloat:
      return executeFloat(core, word);
    case Opcode.miscMem:
      // Accesses happen in order and a store is seen by the next fetch, so neither fence has work to do.
      return funct3(word) <= 1 ? core.retire(costs.alu) : illegal(core, word);
    case Opcode.system:
      return executeSystem(core, word);
    default:
      return illegal(core, word);
  }
}

export function executeFloat(core: Core, word: number): number {
  const cost = core.control.floatEnabled ? core.float.execute(word) : ILLEGAL;
  return cost === ILLEGAL ? illegal(core, word) : core.retire(cost);
}

function illegal(core: Core, word: number): number {
  return core.raise(Exception.illegalInstruction, word);
}

function operateOnImmediate(core: Core, word: number): number {
  const operation = funct3(word);
  const isShift = operation === 1 || operation === 5;
  const alternate = operation === 5 && funct7(word) === ALTERNATE;
  if (isShift && funct7(word) !== 0 && !alternate) return illegal(core, word);
  return operate(core, word, alternate, immediateI(word));
}

function operateOnRegisters(core: Core, word: number): number {
  const { x, costs } = core;
  const operation = funct3(word);
  if (funct7(word) === MULTIPLY_DIVIDE) {
    x[rd(word)] = multiplyOrDivide(operation, x[rs1(word)], x[rs2(word)]);
    return core.retire(operation < 4 ? costs.multiply : costs.divide);
  }
  const alternate = (operation === 0 || operation === 5) && funct7(word) === ALTERNATE;
  if (funct7(word) !== 0 && !alternate) return illegal(core, word);
  return operate(core, word, alternate, x[rs2(word)]);
}

function operate(core: Core, word: number, alternate: boolean, operand: number): number {
  const before = core.x[rs1(word)];
  const result = calculate(funct3(word), alternate, before, operand);
  if (movesStackPointer(word)) {
    const { stackLimit, size } = core.memory.layout;
    // Subtracting more than 2 GiB wraps round to above the top of memory.
    const leavesStack = result < stackLimit || (alternate && result > size);
    if (leavesStack && before >= stackLimit && before <= size) {
      return core.haltWith({ kind: "stack-overflow", pc: core.pc, address: result >>> 0 });
    }
  }
  core.x[rd(word)] = result;
  return core.retire(core.costs.alu);
}

/** For an ALU instruction: whether it is `addi`, `add` or `sub` from `sp` to `sp`. */
export function movesStackPointer(word: number): boolean {
  return rd(word) === Register.sp && rs1(word) === Register.sp && funct3(word) === 0;
}

function branch(core: Core, word: number): number {
  const taken = branchCondition(funct3(word), core.x[rs1(word)], core.x[rs2(word)]);
  if (taken === undefined) return illegal(core, word);
  if (!taken) return core.retire(core.costs.branchNotTaken);
  return jump(core, core.pc + immediateB(word), 0, core.costs.branchTaken);
}

function jump(core: Core, destination: number, link: number, cost: number): number {
  const target = destination >>> 0;
  if (target & 3) return core.raise(Exception.misalignedJump, target);
  if (!core.memory.contains(target, 4)) {
    // A handler learns of this at the next fetch. Without one, stop here, where the source line is known.
    if (core.control.mtvec === 0) return core.raise(Exception.fetchAccess, target);
    core.lastWildJump = { from: core.pc, to: target };
  }
  core.x[link] = core.pc + 4;
  return core.retireTo(target, cost);
}

function load(core: Core, word: number): number {
  const width = funct3(word) & 3;
  const zeroExtend = (funct3(word) & ZERO_EXTEND) !== 0;
  if (width === WIDTH_DOUBLE || (width === WIDTH_WORD && zeroExtend)) return illegal(core, word);
  const address = (core.x[rs1(word)] + immediateI(word)) >>> 0;
  const value = read(core, address, sizeOf(width));
  if (value === undefined) return core.raise(Exception.loadAccess, address);
  const unused = 32 - (8 << width);
  core.x[rd(word)] = zeroExtend ? (value << unused) >>> unused : (value << unused) >> unused;
  return core.retire(core.costs.load);
}

function store(core: Core, word: number): number {
  const width = funct3(word);
  if (width > WIDTH_WORD) return illegal(core, word);
  const address = (core.x[rs1(word)] + immediateS(word)) >>> 0;
  const written = write(core, address, sizeOf(width), core.x[rs2(word)]);
  return written ? core.retire(core.costs.store) : core.raise(Exception.storeAccess, address);
}

/** `sw`, for a caller that has already worked out a bus address. */
export function storeWordOnBus(core: Core, address: number, value: number): number {
  const written = core.bus.write(address, 4, value >>> 0);
  return written ? core.retire(core.costs.store) : core.raise(Exception.storeAccess, address);
}

function loadFloat(core: Core, word: number): number {
  if (!isFloatAccess(core, word)) return illegal(core, word);
  const address = (core.x[rs1(word)] + immediateI(word)) >>> 0;
  const low = read(core, address, 4);
  if (low === undefined) return core.raise(Exception.loadAccess, address);
  if (funct3(word) === WIDTH_WORD) {
    core.float.registers.setSingleBits(rd(word), low);
    return core.retire(core.costs.load);
  }
  const high = read(core, address + 4, 4);
  if (high === undefined) return core.raise(Exception.loadAccess, address + 4);
  core.float.registers.setBits(rd(word), high, low);
  return core.retire(2 * core.costs.load);
}

function storeFloat(core: Core, word: number): number {
  if (!isFloatAccess(core, word)) return illegal(core, word);
  const { registers } = core.float;
  const address = (core.x[rs1(word)] + immediateS(word)) >>> 0;
  if (!write(core, address, 4, registers.low(rs2(word)))) return core.raise(Exception.storeAccess, address);
  if (funct3(word) === WIDTH_WORD) return core.retire(core.costs.store);
  const written = write(core, address + 4, 4, registers.high(rs2(word)));
  return written ? core.retire(2 * core.costs.store) : core.raise(Exception.storeAccess, address + 4);
}

function isFloatAccess(core: Core, word: number): boolean {
  return core.control.floatEnabled && (funct3(word) === WIDTH_WORD || funct3(word) === WIDTH_DOUBLE);
}

function sizeOf(width: number): AccessSize {
  return width === 0 ? 1 : width === 1 ? 2 : 4;
}

function read({ memory, bus }: Core, address: number, size: AccessSize): number | undefined {
  if (memory.contains(address, size)) return memory.read(address, size);
  return isBusAddress(address, memory.layout) ? bus.read(address, size) : undefined;
}

function write({ memory, bus }: Core, address: number, size: AccessSize, value: number): boolean {
  const unused = 32 - 8 * size;
  if (isBusAddress(address, memory.layout)) return bus.write(address, size, (value << unused) >>> unused);
  if (address < memory.writableStart || !memory.contains(address, size)) return false;
  memory.write(address, size, value);
  return true;
}
