/** RV32IMFD instructions as text, with the ABI's register names and without pseudo-instructions. */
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
  rs1,
  rs2,
  rs3,
} from "../cpu/encoding.ts";

const numbered = (prefix: string, from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => `${prefix}${from + i}`);

export const REGISTER_NAMES = [
  "zero",
  "ra",
  "sp",
  "gp",
  "tp",
  ...numbered("t", 0, 2),
  "s0",
  "s1",
  ...numbered("a", 0, 7),
  ...numbered("s", 2, 11),
  ...numbered("t", 3, 6),
];
const FLOAT_NAMES = [
  ...numbered("ft", 0, 7),
  "fs0",
  "fs1",
  ...numbered("fa", 0, 7),
  ...numbered("fs", 2, 11),
  ...numbered("ft", 8, 11),
];

/** Each is indexed by funct3. */
const BRANCHES = "beq bne - - blt bge bltu bgeu".split(" ");
const LOADS = "lb lh lw - lbu lhu".split(" ");
const STORES = "sb sh sw".split(" ");
const IMMEDIATES = "addi slli slti sltiu xori srli ori andi".split(" ");
const OPERATIONS = "add sll slt sltu xor srl or and".split(" ");
const MULTIPLIES = "mul mulh mulhsu mulhu div divu rem remu".split(" ");
const CSR = "- csrrw csrrs csrrc - csrrwi csrrsi csrrci".split(" ");

const FUSED = new Map<number, string>([
  [Opcode.multiplyAdd, "fmadd"],
  [Opcode.multiplySubtract, "fmsub"],
  [Opcode.negatedMultiplySubtract, "fnmsub"],
  [Opcode.negatedMultiplyAdd, "fnmadd"],
]);
const SYSTEM = new Map([
  [0x00000073, "ecall"],
  [0x00100073, "ebreak"],
  [0x30200073, "mret"],
  [0x10500073, "wfi"],
]);

type Parts = [mnemonic: string | undefined, ...operands: (string | number)[]];

export function disassembleWord(word: number, address: number): string {
  const [mnemonic, ...operands] = partsOf(word | 0, address);
  if (!mnemonic || mnemonic.startsWith("-")) return `.word 0x${(word >>> 0).toString(16)}`;
  return `${mnemonic} ${operands.join(", ")}`.trim();
}

function partsOf(word: number, address: number): Parts {
  const [d, a, b] = [rd(word), rs1(word), rs2(word)].map((index) => REGISTER_NAMES[index]);
  const kind = funct3(word);
  const hex = (value: number) => `0x${(value >>> 0).toString(16)}`;
  const isAlternate = funct7(word) === 0x20;
  switch (opcode(word)) {
    case Opcode.lui:
      return ["lui", d, hex(word >>> 12)];
    case Opcode.auipc:
      return ["auipc", d, hex(word >>> 12)];
    case Opcode.jal:
      return ["jal", d, hex(address + immediateJ(word))];
    case Opcode.jalr:
      return ["jalr", d, `${immediateI(word)}(${a})`];
    case Opcode.branch:
      return [BRANCHES[kind], a, b, hex(address + immediateB(word))];
    case Opcode.load:
      return [LOADS[kind], d, `${immediateI(word)}(${a})`];
    case Opcode.store:
      return [STORES[kind], b, `${immediateS(word)}(${a})`];
    case Opcode.loadFloat:
      return [kind === 3 ? "fld" : "flw", FLOAT_NAMES[rd(word)], `${immediateI(word)}(${a})`];
    case Opcode.storeFloat:
      return [kind === 3 ? "fsd" : "fsw", FLOAT_NAMES[rs2(word)], `${immediateS(word)}(${a})`];
    case Opcode.opImm:
      return (kind & 3) === 1
        ? [isAlternate ? "srai" : IMMEDIATES[kind], d, a, hex(rs2(word))]
        : [IMMEDIATES[kind], d, a, immediateI(word)];
    case Opcode.op:
      return [
        funct7(word) === 1 ? MULTIPLIES[kind] : isAlternate ? (kind ? "sra" : "sub") : OPERATIONS[kind],
        d,
        a,
        b,
      ];
    case Opcode.miscMem:
      return ["fence"];
    case Opcode.system:
      return kind === 0 ? [SYSTEM.get(word)] : [CSR[kind], d, hex(word >>> 20), kind > 4 ? rs1(word) : a];
    default:
      return floatParts(word);
  }
}

function floatParts(word: number): Parts {
  const [d, a, b, c] = [rd(word), rs1(word), rs2(word), rs3(word)].map((index) => FLOAT_NAMES[index]);
  const size = funct7(word) & 1 ? "d" : "s";
  const fused = FUSED.get(opcode(word));
  if (fused) return [`${fused}.${size}`, d, a, b, c];
  if (opcode(word) !== Opcode.opFloat) return [undefined];

  const named = (names: string, index = funct3(word)) => `${names.split(" ")[index] ?? "-"}.${size}`;
  const [toInteger, fromInteger] = [REGISTER_NAMES[rd(word)], REGISTER_NAMES[rs1(word)]];
  const integer = rs2(word) ? "wu" : "w";
  const operation = funct7(word) >> 2;
  const forms: Record<number, Parts> = {
    4: [named("fsgnj fsgnjn fsgnjx"), d, a, b],
    5: [named("fmin fmax"), d, a, b],
    8: [size === "d" ? "fcvt.d.s" : "fcvt.s.d", d, a],
    11: [`fsqrt.${size}`, d, a],
    20: [named("fle flt feq"), toInteger, a, b],
    24: [`fcvt.${integer}.${size}`, toInteger, a],
    26: [`fcvt.${size}.${integer}`, d, fromInteger],
    28: [funct3(word) ? `fclass.${size}` : "fmv.x.w", toInteger, a],
    30: ["fmv.w.x", d, fromInteger],
  };
  return forms[operation] ?? [named("fadd fsub fmul fdiv", operation), d, a, b];
}
