/**
 * The SYSTEM opcode: `ecall`, `ebreak`, `mret`, `wfi` and the six CSR instructions, with the map of CSRs.
 *
 * Not emulated: `time` (the machine has a timer on its bus). The performance counters 3 to 31 read as 0.
 */
import { INTERRUPT_LINES } from "./control-registers.ts";
import type { Core } from "./core.ts";
import { funct3, rd, rs1 } from "./encoding.ts";
import { Exception } from "./fault.ts";

const ECALL = 0x0000_0073;
const EBREAK = 0x0010_0073;
const MRET = 0x3020_0073;
const WFI = 0x1050_0073;

const Csr = {
  fflags: 0x001,
  frm: 0x002,
  fcsr: 0x003,
  mstatus: 0x300,
  misa: 0x301,
  mie: 0x304,
  mtvec: 0x305,
  mstatush: 0x310,
  mcountinhibit: 0x320,
  mhpmevent3: 0x323,
  mscratch: 0x340,
  mepc: 0x341,
  mcause: 0x342,
  mtval: 0x343,
  mip: 0x344,
  mcycle: 0xb00,
  minstret: 0xb02,
  mhpmcounter3: 0xb03,
  mcycleh: 0xb80,
  minstreth: 0xb82,
  mhpmcounter3h: 0xb83,
  cycle: 0xc00,
  instret: 0xc02,
  cycleh: 0xc80,
  instreth: 0xc82,
  mvendorid: 0xf11,
  marchid: 0xf12,
  mimpid: 0xf13,
  mhartid: 0xf14,
  mconfigptr: 0xf15,
} as const;

const FIRST_READ_ONLY_CSR = 0xc00;
const HIGH_HALF = 0x80;
const PERFORMANCE_COUNTERS = 29;
const PERFORMANCE_BANKS = [Csr.mhpmevent3, Csr.mhpmcounter3, Csr.mhpmcounter3h];
const XLEN_32 = 1 << 30;
const MISA = [..."IMFD"].reduce((bits, letter) => bits | (1 << (letter.charCodeAt(0) - 65)), XLEN_32);

/** Returns the instruction's cost. */
export function executeSystem(core: Core, word: number): number {
  core.bus.synchronize();
  core.endBatch();
  switch (word) {
    case ECALL:
      if (core.control.mtvec === 0 && core.bus.environmentCall()) return core.retire(core.costs.system);
      return core.raise(Exception.environmentCall, 0);
    case EBREAK:
      return core.raise(Exception.breakpoint, core.pc);
    case MRET:
      return core.retireTo(core.control.leaveHandler(), core.costs.system);
    case WFI:
      core.waitForInterrupt();
      return core.retire(core.costs.system);
    default:
      return accessCsr(core, word);
  }
}

const SWAP = 1;
const SET = 2;
const WITH_IMMEDIATE = 4;

function accessCsr(core: Core, word: number): number {
  const csr = word >>> 20;
  const action = funct3(word) & 3;
  const operand = funct3(word) & WITH_IMMEDIATE ? rs1(word) : core.x[rs1(word)];
  const writes = action === SWAP || rs1(word) !== 0;
  const old = readCsr(core, csr);
  if (action === 0 || old === undefined || (writes && csr >= FIRST_READ_ONLY_CSR)) {
    return core.raise(Exception.illegalInstruction, word);
  }
  if (writes)
    writeCsr(core, csr, action === SWAP ? operand : action === SET ? old | operand : old & ~operand);
  core.x[rd(word)] = old;
  return core.retire(core.costs.system);
}

function readCsr(core: Core, csr: number): number | undefined {
  const { control, float } = core;
  if (csr <= Csr.fcsr && !control.floatEnabled) return undefined;
  switch (csr) {
    case Csr.fflags:
      return float.flags;
    case Csr.frm:
      return float.roundingMode;
    case Csr.fcsr:
      return (float.roundingMode << 5) | float.flags;
    case Csr.mstatus:
      return control.mstatus;
    case Csr.misa:
      return MISA;
    case Csr.mie:
      return control.mie;
    case Csr.mtvec:
      return control.mtvec;
    case Csr.mscratch:
      return control.mscratch;
    case Csr.mepc:
      return control.mepc;
    case Csr.mcause:
      return control.mcause;
    case Csr.mtval:
      return control.mtval;
    case Csr.mip:
      return core.interruptLines & INTERRUPT_LINES;
    case Csr.mcycle:
    case Csr.mcycleh:
    case Csr.cycle:
    case Csr.cycleh:
      return counterHalf(csr, core.cycle, control.cycleOffset);
    case Csr.minstret:
    case Csr.minstreth:
    case Csr.instret:
    case Csr.instreth:
      return counterHalf(csr, core.instructions, control.instructionOffset);
    case Csr.mstatush:
    case Csr.mcountinhibit:
    case Csr.mvendorid:
    case Csr.marchid:
    case Csr.mimpid:
    case Csr.mhartid:
    case Csr.mconfigptr:
      return 0;
    default:
      return isPerformanceRegister(csr) ? 0 : undefined;
  }
}

/** Registers that are not named here ignore writes. */
function writeCsr(core: Core, csr: number, value: number): void {
  const { control, float } = core;
  switch (csr) {
    case Csr.fflags:
      float.flags = value & 31;
      break;
    case Csr.frm:
      float.roundingMode = value & 7;
      break;
    case Csr.fcsr:
      float.flags = value & 31;
      float.roundingMode = (value >> 5) & 7;
      break;
    case Csr.mstatus:
      control.mstatus = value;
      break;
    case Csr.mie:
      control.mie = value & INTERRUPT_LINES;
      break;
    case Csr.mtvec:
      control.mtvec = value & ~2;
      break;
    case Csr.mscratch:
      control.mscratch = value;
      break;
    case Csr.mepc:
      control.mepc = value & ~3;
      break;
    case Csr.mcause:
      control.mcause = value;
      break;
    case Csr.mtval:
      control.mtval = value;
      break;
    // The next instruction reads the value written: this one's own cost and retirement are not added to it.
    case Csr.mcycle:
    case Csr.mcycleh:
      control.cycleOffset =
        withHalf(csr, core.cycle, control.cycleOffset, value) - BigInt(core.cycle + core.costs.system);
      break;
    case Csr.minstret:
    case Csr.minstreth:
      control.instructionOffset =
        withHalf(csr, core.instructions, control.instructionOffset, value) - BigInt(core.instructions + 1);
      break;
  }
}

function isPerformanceRegister(csr: number): boolean {
  return PERFORMANCE_BANKS.some((first) => csr >= first && csr < first + PERFORMANCE_COUNTERS);
}

function counterHalf(csr: number, total: number, offset: bigint): number {
  if (offset === 0n) return (csr & HIGH_HALF ? total / 2 ** 32 : total) | 0;
  return Number(BigInt.asIntN(32, (BigInt(total) + offset) >> (csr & HIGH_HALF ? 32n : 0n)));
}

/** A 64-bit counter with the half that `csr` names replaced. */
function withHalf(csr: number, total: number, offset: bigint, value: number): bigint {
  const shift = csr & HIGH_HALF ? 32n : 0n;
  return ((BigInt(total) + offset) & ~(0xffff_ffffn << shift)) | (BigInt(value >>> 0) << shift);
}
