/** The fields of a 32-bit RISC-V instruction, named as in the unprivileged specification. */

export const Opcode = {
  load: 0x03,
  loadFloat: 0x07,
  miscMem: 0x0f,
  opImm: 0x13,
  auipc: 0x17,
  store: 0x23,
  storeFloat: 0x27,
  atomic: 0x2f,
  op: 0x33,
  lui: 0x37,
  multiplyAdd: 0x43,
  multiplySubtract: 0x47,
  negatedMultiplySubtract: 0x4b,
  negatedMultiplyAdd: 0x4f,
  opFloat: 0x53,
  branch: 0x63,
  jalr: 0x67,
  jal: 0x6f,
  system: 0x73,
} as const;

/** Integer registers with a role in the calling convention. */
export const Register = { ra: 1, sp: 2, a0: 10, a1: 11, a2: 12, a7: 17 } as const;

export const opcode = (word: number): number => word & 0x7f;
export const rd = (word: number): number => (word >> 7) & 31;
export const funct3 = (word: number): number => (word >> 12) & 7;
export const rs1 = (word: number): number => (word >> 15) & 31;
export const rs2 = (word: number): number => (word >> 20) & 31;
export const rs3 = (word: number): number => word >>> 27;
export const funct7 = (word: number): number => word >>> 25;

export const immediateI = (word: number): number => word >> 20;
export const immediateS = (word: number): number => ((word >> 20) & ~31) | ((word >> 7) & 31);
export const immediateU = (word: number): number => word & ~0xfff;

export const immediateB = (word: number): number =>
  ((word >> 19) & ~0xfff) | ((word << 4) & 0x800) | ((word >> 20) & 0x7e0) | ((word >> 7) & 0x1e);

export const immediateJ = (word: number): number =>
  ((word >> 11) & ~0xfffff) | (word & 0xff000) | ((word >> 9) & 0x800) | ((word >> 20) & 0x7fe);
