/** RISC-V instruction words for tests, written from the specification's tables and sharing nothing with the core. */

export const [zero, ra, sp, t0, t1, t2, s0, a0, a1, a2, a3, a7] = [0, 1, 2, 5, 6, 7, 8, 10, 11, 12, 13, 17];

const bits = (value: number, high: number, low: number) => (value >> low) & ((2 << (high - low)) - 1);

export const typeR =
  (opcode: number, funct3: number, funct7: number) => (rd: number, rs1: number, rs2: number) =>
    (funct7 << 25) | (rs2 << 20) | (rs1 << 15) | (funct3 << 12) | (rd << 7) | opcode;

export const typeI = (opcode: number, funct3: number) => (rd: number, rs1: number, immediate: number) =>
  (immediate << 20) | (rs1 << 15) | (funct3 << 12) | (rd << 7) | opcode;

export const typeS = (opcode: number, funct3: number) => (source: number, base: number, offset: number) =>
  typeR(opcode, funct3, bits(offset, 11, 5))(bits(offset, 4, 0), base, source);

export const typeB = (funct3: number) => (rs1: number, rs2: number, offset: number) => {
  const upper = (bits(offset, 12, 12) << 6) | bits(offset, 10, 5);
  return typeR(0x63, funct3, upper)((bits(offset, 4, 1) << 1) | bits(offset, 11, 11), rs1, rs2);
};

export const lui = (rd: number, upper: number) => (upper << 12) | (rd << 7) | 0x37;
export const auipc = (rd: number, upper: number) => (upper << 12) | (rd << 7) | 0x17;

export const jal = (rd: number, offset: number) =>
  (bits(offset, 20, 20) << 31) |
  (bits(offset, 10, 1) << 21) |
  (bits(offset, 11, 11) << 20) |
  (bits(offset, 19, 12) << 12) |
  (rd << 7) |
  0x6f;

export const jalr = typeI(0x67, 0);
export const [beq, bne] = [0, 1].map(typeB);
export const [lb, lh, lw, lbu, lhu] = [0, 1, 2, 4, 5].map((width) => typeI(0x03, width));
export const [sb, sh, sw] = [0, 1, 2].map((width) => typeS(0x23, width));
export const [flw, fld] = [2, 3].map((width) => typeI(0x07, width));
export const [fsw, fsd] = [2, 3].map((width) => typeS(0x27, width));
export const addi = typeI(0x13, 0);
export const add = typeR(0x33, 0, 0);
export const sub = typeR(0x33, 0, 0x20);
export const [mul, mulh, mulhsu, mulhu, div, divu, rem, remu] = [0, 1, 2, 3, 4, 5, 6, 7].map((n) =>
  typeR(0x33, n, 1),
);

/** Each takes rd, rs1 and the CSR's number. */
export const [csrrw, csrrs, csrrc, csrrwi, csrrsi] = [1, 2, 3, 5, 6].map((n) => typeI(0x73, n));
export const csrr = (rd: number, csr: number) => csrrs(rd, zero, csr);

export const [nop, ecall, ebreak, mret, wfi] = [0x13, 0x73, 0x0010_0073, 0x3020_0073, 0x1050_0073];

/** An OP-FP instruction. `format` is 0 for single and 1 for double. */
export const opFloat = (funct5: number, format: number, funct3: number) =>
  typeR(0x53, funct3, (funct5 << 2) | format);

/** Always two instructions. */
export const li = (rd: number, value: number) => [
  lui(rd, (value + 0x800) >> 12),
  addi(rd, rd, value & 0xfff),
];

/** Three instructions, which overwrite t2. */
export const csrWrite = (csr: number, value: number) => [...li(t2, value), csrrw(zero, t2, csr)];

export const CSR = {
  fflags: 0x001,
  frm: 0x002,
  fcsr: 0x003,
  mstatus: 0x300,
  misa: 0x301,
  mie: 0x304,
  mtvec: 0x305,
  mscratch: 0x340,
  mepc: 0x341,
  mcause: 0x342,
  mtval: 0x343,
  mip: 0x344,
  mcycle: 0xb00,
  minstret: 0xb02,
  mcycleh: 0xb80,
  minstreth: 0xb82,
  cycle: 0xc00,
  instret: 0xc02,
  cycleh: 0xc80,
  instreth: 0xc82,
  mhartid: 0xf14,
} as const;

export function bytesOf(words: readonly number[]): Uint8Array {
  return new Uint8Array(Int32Array.from(words).buffer);
}
