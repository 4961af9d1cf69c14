/** Arithmetic, comparison and conversion of values in registers. Narrow integers are always held extended. */

import { INT, isBool, isSigned, sizeOf, type Type } from "../check/types.ts";
import { changed } from "../copy.ts";
import type { ArithmeticOperator, ComparisonOperator } from "../preprocess/integer-operators.ts";
import type { Builder, IntegerMnemonic } from "./builder.ts";
import { DOUBLE_FORMAT, OPCODES } from "./encoding.ts";
import { type Bank, type Label, type Register, ZERO } from "./ir.ts";
import { longArithmetic, longDifference, longIsLess } from "./long-long.ts";

/** No registers for `void`, two for a `long long`, and otherwise one. A struct's holds its address. */
export type Value = readonly Register[];

export const isLongLong = (type: Type): boolean => type.kind === "integer" && type.size === 8;
export const floatBank = (type: Type): Bank => (sizeOf(type) === 4 ? "single" : "double");
const suffixOf = (type: Type) => (sizeOf(type) === 4 ? "s" : "d");

export function banksOf(type: Type): readonly Bank[] {
  if (type.kind === "void") return [];
  if (type.kind === "float") return [floatBank(type)];
  return isLongLong(type) ? ["word", "word"] : ["word"];
}

export function integerValue(code: Builder, type: Type, value: bigint): Value {
  return banksOf(type).map((_, index) =>
    code.constant(Number(BigInt.asIntN(32, value >> BigInt(32 * index)))),
  );
}

export function zeroValue(code: Builder, type: Type): Value {
  return type.kind === "float" ? convert(code, [ZERO], INT, type) : banksOf(type).map(() => ZERO);
}

export const floatOpcode = (opcode: number, bank: Bank): number =>
  bank === "double" ? opcode | DOUBLE_FORMAT : opcode;

export function floatOperation(code: Builder, opcode: number, type: Type, ...sources: Register[]): Value {
  return [code.compute(floatBank(type), floatOpcode(opcode, floatBank(type)), ...sources)];
}

const MNEMONICS: Record<
  ArithmeticOperator,
  readonly [signed: IntegerMnemonic, unsigned: IntegerMnemonic, float?: number]
> = {
  "+": ["add", "add", OPCODES.fadd],
  "-": ["sub", "sub", OPCODES.fsub],
  "*": ["mul", "mul", OPCODES.fmul],
  "/": ["div", "divu", OPCODES.fdiv],
  "%": ["rem", "remu"],
  "&": ["and", "and"],
  "|": ["or", "or"],
  "^": ["xor", "xor"],
  "<<": ["sll", "sll"],
  ">>": ["sra", "srl"],
};

export function arithmetic(
  code: Builder,
  operator: ArithmeticOperator,
  type: Type,
  left: Value,
  right: Value,
): Value {
  const [signed, unsigned, float] = MNEMONICS[operator];
  if (type.kind === "float" && float) return floatOperation(code, float, type, left[0], right[0]);
  if (isLongLong(type)) return longArithmetic(code, operator, isSigned(type), left, right);
  return [code.integer(isSigned(type) ? signed : unsigned, left[0], right[0])];
}

/** A comparison brought down to two words, ready to be branched on or turned into 0 or 1. */
export interface Test {
  readonly relation: "equal" | "less" | "below" | "flag";
  readonly left: Register;
  /** ZERO for a `flag`, whose `left` is already 0 or 1. */
  readonly right: Register;
  readonly negated: boolean;
}

export function compare(
  code: Builder,
  operator: ComparisonOperator,
  type: Type,
  first: Value,
  second: Value,
): Test {
  const isEquality = operator === "==" || operator === "!=";
  const flag = (left: Register, negated: boolean): Test => ({ relation: "flag", left, right: ZERO, negated });
  if (type.kind === "float") {
    // With NaNs about, `a <= b` is not the opposite of `b < a`.
    const opcode = isEquality ? OPCODES.feq : operator.endsWith("=") ? OPCODES.fle : OPCODES.flt;
    const sources = operator.startsWith(">") ? [second[0], first[0]] : [first[0], second[0]];
    return flag(code.compute("word", floatOpcode(opcode, floatBank(type)), ...sources), operator === "!=");
  }
  const [left, right] = operator === ">" || operator === "<=" ? [second, first] : [first, second];
  const negated = operator === "!=" || operator === "<=" || operator === ">=";
  if (!isLongLong(type))
    return {
      relation: isEquality ? "equal" : isSigned(type) ? "less" : "below",
      left: left[0],
      right: right[0],
      negated,
    };
  if (isEquality) return { relation: "equal", left: longDifference(code, left, right), right: ZERO, negated };
  return flag(longIsLess(code, isSigned(type), left, right), negated);
}

export const isNonzero = (code: Builder, type: Type, value: Value): Test =>
  compare(code, "!=", type, value, zeroValue(code, type));
export const opposite = (test: Test): Test => changed(test, { negated: !test.negated });

const BRANCHES = {
  equal: ["beq", "bne"],
  less: ["blt", "bge"],
  below: ["bltu", "bgeu"],
  flag: ["bne", "beq"],
} as const;

export function branchOn(code: Builder, { relation, left, right, negated }: Test, label: Label): void {
  code.branch(BRANCHES[relation][Number(negated)], left, right, label);
}

export function truthValue(code: Builder, { relation, left, right, negated }: Test): Value {
  if (relation === "equal") {
    const difference = code.integer("xor", left, right);
    return [negated ? code.integer("sltu", ZERO, difference) : code.integerWith("sltu", difference, 1)];
  }
  const flag = relation === "flag" ? left : code.integer(relation === "less" ? "slt" : "sltu", left, right);
  return [code.integerWith("xor", flag, Number(negated))];
}

export function convert(code: Builder, value: Value, from: Type, to: Type): Value {
  if (to.kind === "void") return [];
  if (to.kind === "record") return value;
  if (isBool(to)) return isBool(from) ? value : truthValue(code, isNonzero(code, from, value));
  if (to.kind === "float") return toFloat(code, value, from, to);
  if (from.kind === "float") return fromFloat(code, value, from, to);
  if (!isLongLong(to)) return [narrow(code, value[0], from, to)];
  return isLongLong(from) ? value : [value[0], isSigned(from) ? code.integerWith("sra", value[0], 31) : ZERO];
}

function toFloat(code: Builder, value: Value, from: Type, to: Type): Value {
  const bank = floatBank(to);
  if (isLongLong(from))
    return code.callLibrary(`__float${isSigned(from) ? "" : "un"}di${suffixOf(to)}f`, value, [bank]);
  if (from.kind !== "float")
    return [code.compute(bank, OPCODES[`fcvt.${suffixOf(to)}.${isSigned(from) ? "w" : "wu"}`], value[0])];
  return floatBank(from) === bank
    ? value
    : [code.compute(bank, OPCODES[bank === "single" ? "fcvt.s.d" : "fcvt.d.s"], value[0])];
}

function fromFloat(code: Builder, value: Value, from: Type, to: Type): Value {
  if (isLongLong(to))
    return code.callLibrary(`__fix${isSigned(to) ? "" : "uns"}${suffixOf(from)}fdi`, value, banksOf(to));
  const word = code.compute(
    "word",
    OPCODES[`fcvt.${isSigned(to) || sizeOf(to) < 4 ? "w" : "wu"}.${suffixOf(from)}`],
    value[0],
  );
  return [narrow(code, word, INT, to)];
}

function narrow(code: Builder, word: Register, from: Type, to: Type): Register {
  const size = sizeOf(to);
  const alreadyFits =
    isSigned(from) === isSigned(to) ? sizeOf(from) <= size : isSigned(to) && sizeOf(from) < size;
  if (size === 4 || alreadyFits) return word;
  if (size === 1 && !isSigned(to)) return code.integerWith("and", word, 0xff);
  const spare = 32 - 8 * size;
  return code.integerWith(isSigned(to) ? "sra" : "srl", code.integerWith("sll", word, spare), spare);
}
