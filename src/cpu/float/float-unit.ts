/**
 * The F and D extensions, but for their loads and stores.
 *
 *   Registers   f0 to f31, `fflags` (`flags`), `frm` (`roundingMode`)
 *
 * Results and flags are exactly those of IEEE 754, in all five rounding modes.
 */
import type { CycleCosts } from "../cycle-costs.ts";
import { funct3, Opcode, opcode, rd, rs1, rs2, rs3 } from "../encoding.ts";
import { calculateExactly } from "./exact-arithmetic.ts";
import { BOX, FloatRegisters, SIGN_BIT } from "./float-registers.ts";
import { Calculation, DOUBLE, Flag, type Format, Operation, Rounding, SINGLE } from "./formats.ts";
import { calculateOnHost } from "./host-arithmetic.ts";

/** In place of a cost: the instruction is not a valid one, and has changed nothing. */
export const ILLEGAL = 0;

/** Bits 31 to 27 of an OP-FP instruction. */
const Funct5 = {
  add: 0x00,
  subtract: 0x01,
  multiply: 0x02,
  divide: 0x03,
  injectSign: 0x04,
  minMax: 0x05,
  changeFormat: 0x08,
  squareRoot: 0x0b,
  compare: 0x14,
  toInteger: 0x18,
  fromInteger: 0x1a,
  classifyOrMoveOut: 0x1c,
  moveIn: 0x1e,
} as const;

const NEGATE_ADDEND = 1 << 2;
const NEGATE_PRODUCT = 1 << 3;
const UNSIGNED = 1;

// Slots of `operands`.
const A = 0;
const B = 1;
const C = 2;

export class FloatUnit {
  readonly registers = new FloatRegisters();
  roundingMode: number = Rounding.nearestEven;
  private readonly calculation = new Calculation();
  private readonly operands = this.calculation.operands;

  constructor(
    private readonly x: Int32Array,
    private readonly costs: CycleCosts,
  ) {}

  get flags(): number {
    return this.calculation.flags;
  }

  set flags(flags: number) {
    this.calculation.flags = flags;
  }

  reset(): void {
    this.registers.words.fill(0);
    this.roundingMode = Rounding.nearestEven;
    this.flags = 0;
  }

  /** Carries out an OP-FP or a fused instruction and returns its cost, or ILLEGAL. May write to x0. */
  execute(word: number): number {
    return this.executeOrdinary(word) || this.executeInFull(word);
  }

  /**
   * A short cut for most of what programs do: add, subtract, multiply or divide to nearest, with a normal
   * result. That can raise no flag but inexact, which is nearly always up already. Returns 0 to decline.
   */
  private executeOrdinary(word: number): number {
    const operation = word >>> 27;
    const formatField = (word >> 25) & 3;
    const rounding = funct3(word) === Rounding.dynamic ? this.roundingMode : funct3(word);
    if (opcode(word) !== Opcode.opFloat || operation > Funct5.divide || formatField > 1) return 0;
    if (rounding !== Rounding.nearestEven || (this.calculation.flags & Flag.inexact) === 0) return 0;

    const { words, singles, doubles } = this.registers;
    const left = rs1(word);
    const right = rs2(word);
    const target = rd(word);
    const isSingle = formatField === 0;
    if (isSingle && (words[2 * left + 1] & words[2 * right + 1]) !== BOX) return 0;
    const a = isSingle ? singles[2 * left] : doubles[left];
    const b = isSingle ? singles[2 * right] : doubles[right];
    let result: number;
    let cost = this.costs.floatAdd;
    if (operation === Funct5.multiply) {
      result = a * b;
      cost = this.costs.floatMultiply;
    } else if (operation === Funct5.divide) {
      result = a / b;
      cost = this.costs.floatDivide;
    } else {
      result = operation === Funct5.add ? a + b : a - b;
    }

    const { smallestNormal, largest } = isSingle ? SINGLE : DOUBLE;
    if (!(Math.abs(result) > smallestNormal && Math.abs(result) <= largest)) return 0;
    if (isSingle) {
      // A double has over twice the digits, so for these four operations rounding twice does no harm.
      singles[2 * target] = result;
      words[2 * target + 1] = BOX;
    } else {
      doubles[target] = result;
    }
    return cost;
  }

  private executeInFull(word: number): number {
    const { calculation, costs } = this;
    const formatField = (word >> 25) & 3;
    // Where `funct3` selects an operation instead of a rounding mode, its valid values pass this test too.
    const rounding = funct3(word) === Rounding.dynamic ? this.roundingMode : funct3(word);
    if (formatField > 1 || rounding > Rounding.nearestAway) return ILLEGAL;
    const format = formatField === 0 ? SINGLE : DOUBLE;
    calculation.format = format;
    calculation.rounding = rounding;
    if (opcode(word) !== Opcode.opFloat) return this.multiplyAdd(word, format);

    switch (word >>> 27) {
      case Funct5.add:
        this.readPair(word, format);
        return this.round(Operation.add, word, costs.floatAdd);
      case Funct5.subtract:
        this.readPair(word, format);
        this.operands[B] = -this.operands[B];
        return this.round(Operation.add, word, costs.floatAdd);
      case Funct5.multiply:
        this.readPair(word, format);
        return this.round(Operation.multiply, word, costs.floatMultiply);
      case Funct5.divide:
        this.readPair(word, format);
        return this.round(Operation.divide, word, costs.floatDivide);
      case Funct5.squareRoot:
        if (rs2(word) !== 0) return ILLEGAL;
        this.read(A, rs1(word), format);
        return this.round(Operation.squareRoot, word, costs.floatSquareRoot);
      case Funct5.changeFormat:
        if (rs2(word) !== 1 - formatField) return ILLEGAL;
        this.read(A, rs1(word), format === SINGLE ? DOUBLE : SINGLE);
        return this.round(Operation.convert, word, costs.floatAdd);
      case Funct5.fromInteger:
        if (rs2(word) > UNSIGNED) return ILLEGAL;
        this.operands[A] = rs2(word) === UNSIGNED ? this.x[rs1(word)] >>> 0 : this.x[rs1(word)];
        return this.round(Operation.convert, word, costs.floatAdd);
      case Funct5.toInteger:
        return this.toInteger(word, format);
      case Funct5.compare:
        return this.compare(word, format);
      case Funct5.minMax:
        return this.minMax(word, format);
      case Funct5.injectSign:
        return this.injectSign(word, format);
      case Funct5.classifyOrMoveOut:
        return this.classifyOrMoveOut(word, format);
      case Funct5.moveIn:
        if (format !== SINGLE || rs2(word) !== 0 || funct3(word) !== 0) return ILLEGAL;
        this.registers.setSingleBits(rd(word), this.x[rs1(word)]);
        return costs.floatMove;
      default:
        return ILLEGAL;
    }
  }

  private read(slot: number, register: number, format: Format): void {
    if (this.registers.read(register, format, this.operands, slot)) this.calculation.flags |= Flag.invalid;
  }

  private readPair(word: number, format: Format): void {
    this.read(A, rs1(word), format);
    this.read(B, rs2(word), format);
  }

  /** Works out a rounded result into rd, and passes `cost` on. */
  private round(operation: Operation, word: number, cost: number): number {
    const { calculation } = this;
    if (calculation.rounding !== Rounding.nearestEven || !calculateOnHost(operation, calculation)) {
      calculateExactly(operation, calculation);
    }
    this.registers.write(rd(word), calculation);
    return cost;
  }

  private multiplyAdd(word: number, format: Format): number {
    const { costs } = this;
    this.readPair(word, format);
    this.read(C, rs3(word), format);
    if (word & NEGATE_PRODUCT) this.operands[A] = -this.operands[A];
    if (word & NEGATE_ADDEND) this.operands[C] = -this.operands[C];
    return this.round(Operation.multiplyAdd, word, costs.floatMultiply + costs.floatAdd);
  }

  /** Out of range, the result is the nearest integer that fits; a NaN counts as too large. */
  private toInteger(word: number, format: Format): number {
    if (rs2(word) > UNSIGNED) return ILLEGAL;
    const { calculation } = this;
    this.read(A, rs1(word), format);
    roundToInteger(calculation);
    const { result } = calculation;
    const least = rs2(word) === UNSIGNED ? 0 : -0x8000_0000;
    const greatest = least + 0xffff_ffff;
    if (result >= least && result <= greatest) {
      if (result !== this.operands[A]) calculation.flags |= Flag.inexact;
      this.x[rd(word)] = result;
    } else {
      calculation.flags |= Flag.invalid;
      this.x[rd(word)] = result < least ? least : greatest;
    }
    return this.costs.floatAdd;
  }

  /** `fle`, `flt` and `feq`. Only the last is quiet about a quiet NaN. */
  private compare(word: number, format: Format): number {
    const relation = funct3(word);
    if (relation > 2) return ILLEGAL;
    this.readPair(word, format);
    const a = this.operands[A];
    const b = this.operands[B];
    if (relation !== 2 && (Number.isNaN(a) || Number.isNaN(b))) this.flags |= Flag.invalid;
    const holds = relation === 0 ? a <= b : relation === 1 ? a < b : a === b;
    this.x[rd(word)] = holds ? 1 : 0;
    return this.costs.floatAdd;
  }

  /** A number wins over a NaN. Like RISC-V, the host puts -0 below +0. */
  private minMax(word: number, format: Format): number {
    if (funct3(word) > 1) return ILLEGAL;
    const { calculation } = this;
    this.readPair(word, format);
    const a = Number.isNaN(this.operands[A]) ? this.operands[B] : this.operands[A];
    const b = Number.isNaN(this.operands[B]) ? a : this.operands[B];
    calculation.result = funct3(word) === 0 ? Math.min(a, b) : Math.max(a, b);
    this.registers.write(rd(word), calculation);
    return this.costs.floatAdd;
  }

  /** `fsgnj`, `fsgnjn` and `fsgnjx`. */
  private injectSign(word: number, format: Format): number {
    const variant = funct3(word);
    if (variant > 2) return ILLEGAL;
    const { registers } = this;
    const a = registers.leadingWord(rs1(word), format);
    const b = registers.leadingWord(rs2(word), format);
    const sign = variant === 0 ? b : variant === 1 ? ~b : a ^ b;
    const leading = (a & ~SIGN_BIT) | (sign & SIGN_BIT);
    if (format === SINGLE) registers.setSingleBits(rd(word), leading);
    else registers.setBits(rd(word), leading, registers.low(rs1(word)));
    return this.costs.floatMove;
  }

  private classifyOrMoveOut(word: number, format: Format): number {
    if (rs2(word) !== 0) return ILLEGAL;
    if (funct3(word) === 1) this.x[rd(word)] = 1 << this.classOf(rs1(word), format);
    else if (funct3(word) === 0 && format === SINGLE) this.x[rd(word)] = this.registers.low(rs1(word));
    else return ILLEGAL;
    return this.costs.floatMove;
  }

  /** Classes 0 to 7 run from -infinity to +infinity; 8 and 9 are the signalling and the quiet NaNs. */
  private classOf(register: number, format: Format): number {
    const { registers } = this;
    if (registers.read(register, format, this.operands, A)) return 8;
    const size = Math.abs(this.operands[A]);
    if (Number.isNaN(size)) return 9;
    const fromZero = size === 0 ? 0 : size < format.smallestNormal ? 1 : size <= format.largest ? 2 : 3;
    return registers.leadingWord(register, format) < 0 ? 3 - fromZero : 4 + fromZero;
  }
}

function roundToInteger(calculation: Calculation): void {
  const { rounding } = calculation;
  const a = calculation.operands[A];
  const whole = Math.trunc(a);
  const fraction = Math.abs(a - whole);
  let grows: boolean;
  if (rounding === Rounding.nearestEven) grows = fraction > 0.5 || (fraction === 0.5 && (whole & 1) === 1);
  else if (rounding === Rounding.nearestAway) grows = fraction >= 0.5;
  else grows = fraction > 0 && rounding === (a < 0 ? Rounding.down : Rounding.up);
  calculation.result = grows ? whole + Math.sign(a) : whole;
}
