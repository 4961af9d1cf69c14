/** RV32IMFD instruction words. Each table entry is an instruction with zeros for its operands. */

const word = (opcode: number, funct3: number, funct7 = 0, rs2 = 0) =>
  opcode | (funct3 << 12) | (rs2 << 20) | (funct7 << 25);
const onRegisters = (funct3: number, funct7 = 0) => word(0x33, funct3, funct7);
const onImmediate = (funct3: number, funct7 = 0) => word(0x13, funct3, funct7);
const onFloats = (funct5: number, funct3: number, rs2 = 0) => word(0x53, funct3, funct5 << 2, rs2);

const DYNAMIC_ROUNDING = 7;
const TOWARD_ZERO = 1;

/** Turns any of the floating-point operations below into its double-precision form. */
export const DOUBLE_FORMAT = 1 << 25;

export const OPCODES = {
  add: onRegisters(0),
  sub: onRegisters(0, 0x20),
  sll: onRegisters(1),
  slt: onRegisters(2),
  sltu: onRegisters(3),
  xor: onRegisters(4),
  srl: onRegisters(5),
  sra: onRegisters(5, 0x20),
  or: onRegisters(6),
  and: onRegisters(7),
  mul: onRegisters(0, 1),
  mulhu: onRegisters(3, 1),
  div: onRegisters(4, 1),
  divu: onRegisters(5, 1),
  rem: onRegisters(6, 1),
  remu: onRegisters(7, 1),

  addi: onImmediate(0),
  slli: onImmediate(1),
  slti: onImmediate(2),
  sltiu: onImmediate(3),
  xori: onImmediate(4),
  srli: onImmediate(5),
  srai: onImmediate(5, 0x20),
  ori: onImmediate(6),
  andi: onImmediate(7),
  lui: 0x37,

  lb: word(0x03, 0),
  lh: word(0x03, 1),
  lw: word(0x03, 2),
  lbu: word(0x03, 4),
  lhu: word(0x03, 5),
  flw: word(0x07, 2),
  fld: word(0x07, 3),
  sb: word(0x23, 0),
  sh: word(0x23, 1),
  sw: word(0x23, 2),
  fsw: word(0x27, 2),
  fsd: word(0x27, 3),

  beq: word(0x63, 0),
  bne: word(0x63, 1),
  blt: word(0x63, 4),
  bge: word(0x63, 5),
  bltu: word(0x63, 6),
  bgeu: word(0x63, 7),
  jal: 0x6f,
  jalr: 0x67,

  fadd: onFloats(0x00, DYNAMIC_ROUNDING),
  fsub: onFloats(0x01, DYNAMIC_ROUNDING),
  fmul: onFloats(0x02, DYNAMIC_ROUNDING),
  fdiv: onFloats(0x03, DYNAMIC_ROUNDING),
  fsqrt: onFloats(0x0b, DYNAMIC_ROUNDING),
  fsgnj: onFloats(0x04, 0),
  fsgnjn: onFloats(0x04, 1),
  fsgnjx: onFloats(0x04, 2),
  fle: onFloats(0x14, 0),
  flt: onFloats(0x14, 1),
  feq: onFloats(0x14, 2),
  "fcvt.w.s": onFloats(0x18, TOWARD_ZERO),
  "fcvt.wu.s": onFloats(0x18, TOWARD_ZERO, 1),
  "fcvt.w.d": onFloats(0x18, TOWARD_ZERO) | DOUBLE_FORMAT,
  "fcvt.wu.d": onFloats(0x18, TOWARD_ZERO, 1) | DOUBLE_FORMAT,
  "fcvt.s.w": onFloats(0x1a, DYNAMIC_ROUNDING),
  "fcvt.s.wu": onFloats(0x1a, DYNAMIC_ROUNDING, 1),
  "fcvt.s.d": onFloats(0x08, DYNAMIC_ROUNDING, 1),
  // These three are exact, so they name no rounding.
  "fcvt.d.w": onFloats(0x1a, 0) | DOUBLE_FORMAT,
  "fcvt.d.wu": onFloats(0x1a, 0, 1) | DOUBLE_FORMAT,
  "fcvt.d.s": onFloats(0x08, 0) | DOUBLE_FORMAT,

  csrrw: word(0x73, 1),
  csrrs: word(0x73, 2),
  csrrc: word(0x73, 3),
  ebreak: 0x0010_0073,
  wfi: 0x1050_0073,
  mret: 0x3020_0073,
} as const;

export type Mnemonic = keyof typeof OPCODES;

/** Turns a branch into the one with the opposite condition. */
export const OPPOSITE_BRANCH = 1 << 12;

/** Takes the R and I formats, and the fixed parts of the others. Registers from 32 up are the floating-point ones. */
export function encode(opcode: number, rd: number, rs1 = 0, rs2 = 0): number {
  return opcode | ((rd & 31) << 7) | ((rs1 & 31) << 15) | ((rs2 & 31) << 20);
}
