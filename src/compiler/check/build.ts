/** Constructors of checked expressions. Each folds what it can, so a constant expression is a single node. */
import {
  ARITHMETIC,
  type ArithmeticOperator,
  COMPARISON,
  type ComparisonOperator,
  isDivision,
  wrapInteger,
} from "../preprocess/integer-operators.ts";
import { nearestFloat } from "../preprocess/literals.ts";
import type { Expression, Global, Local, OfKind } from "./tree.ts";
import {
  compatible,
  INT,
  isBool,
  isScalar,
  isSigned,
  pointerTo,
  sizeOf,
  type Type,
  UNSIGNED,
  unqualified,
} from "./types.ts";

type Constant = OfKind<Expression, "integer" | "float">;

export const isConstant = (node: Expression): node is Constant =>
  node.kind === "integer" || node.kind === "float";
export const isTrue = ({ value }: Constant): boolean => value !== 0n && value !== 0;

/** An integer, or a pointer whose address is known. */
export function integer(value: bigint | number | boolean, type: Type = INT): Expression {
  return { kind: "integer", type, value: wrapInteger(BigInt(value), sizeOf(type) * 8, isSigned(type)) };
}

export function float(value: number, type: Type): Expression {
  return { kind: "float", type, value: sizeOf(type) === 4 ? Math.fround(value) : value };
}

export const variable = (symbol: Local | Global): Expression => ({
  kind: "variable",
  type: symbol.type,
  symbol,
});

export function convert(operand: Expression, target: Type): Expression {
  const type = unqualified(target);
  if (!isConstant(operand) || !isScalar(type)) {
    return type.kind !== "pointer" && compatible(operand.type, type)
      ? operand
      : { kind: "convert", type, operand };
  }
  if (isBool(type)) return integer(isTrue(operand), type);
  if (operand.kind === "float")
    return type.kind === "float" ? float(operand.value, type) : truncate(operand.value, type);
  if (type.kind !== "float") return integer(operand.value, type);
  const sign = operand.value < 0n ? -1n : 1n;
  return float(Number(sign) * nearestFloat(sign * operand.value, 1n, type.size === 4), type);
}

/** A value out of range saturates, as it does in the processor. */
function truncate(value: number, type: Type): Expression {
  const bits = Math.max(32, sizeOf(type) * 8);
  const signed = isSigned(type) || sizeOf(type) < 4;
  const bound = 2 ** (signed ? bits - 1 : bits);
  if (!(value < bound)) return integer(BigInt(bound) - 1n, type);
  return integer(Math.max(signed ? -bound : 0, Math.trunc(value)), type);
}

/** The same value, but no longer something that can be assigned to. */
export function rvalue(operand: Expression): Expression {
  return isConstant(operand) ? operand : { kind: "convert", type: unqualified(operand.type), operand };
}

const FLOAT_ARITHMETIC: Partial<Record<ArithmeticOperator, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

/** The result has the type of `left`. */
export function arithmetic(operator: ArithmeticOperator, left: Expression, right: Expression): Expression {
  const type = unqualified(left.type);
  if (left.kind === "integer" && right.kind === "integer" && !(isDivision(operator) && right.value === 0n)) {
    return integer(ARITHMETIC[operator](left.value, right.value, sizeOf(type) * 8), type);
  }
  const onFloats = FLOAT_ARITHMETIC[operator];
  if (left.kind === "float" && right.kind === "float" && onFloats)
    return float(onFloats(left.value, right.value), type);
  return { kind: "arithmetic", type, operator, left, right };
}

export function compare(operator: ComparisonOperator, left: Expression, right: Expression): Expression {
  if (isConstant(left) && isConstant(right)) return integer(COMPARISON[operator](left.value, right.value));
  return { kind: "compare", type: INT, operator, left, right };
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression): Expression {
  if (isConstant(left) && isTrue(left) === (operator === "||")) return integer(isTrue(left));
  if (isConstant(left) && isConstant(right)) return integer(isTrue(right));
  return { kind: "logical", type: INT, operator, left, right };
}

export function negate(operand: Expression): Expression {
  const type = unqualified(operand.type);
  if (operand.kind === "integer") return integer(-operand.value, type);
  return operand.kind === "float" ? float(-operand.value, type) : { kind: "negate", type, operand };
}

export function not(operand: Expression): Expression {
  return isConstant(operand) ? integer(!isTrue(operand)) : { kind: "not", type: INT, operand };
}

export function conditional(test: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  if (isConstant(test)) return rvalue(isTrue(test) ? whenTrue : whenFalse);
  return { kind: "conditional", type: unqualified(whenTrue.type), test, whenTrue, whenFalse };
}

export function sequence(effects: readonly Expression[], value: Expression): Expression {
  return effects.length === 0 ? value : { kind: "sequence", type: unqualified(value.type), effects, value };
}

export function assign(target: Expression, value: Expression): Expression {
  return { kind: "assign", type: unqualified(target.type), target, value };
}

export function addressOf(operand: Expression, type: Type = pointerTo(operand.type)): Expression {
  let root = operand;
  let offset = 0;
  for (; root.kind === "member"; root = root.object) offset += root.member.offset;
  if (root.kind === "dereference") {
    const base = convert(root.pointer, type);
    return offset === 0 ? base : arithmetic("+", base, integer(offset));
  }
  if (root.kind === "variable" && root.symbol.kind === "local") root.symbol.addressTaken = true;
  return { kind: "address", type, operand };
}

export function byteSize(type: Type): Expression {
  return type.kind === "array" && type.sizeVariable
    ? rvalue(variable(type.sizeVariable))
    : integer(sizeOf(type), UNSIGNED);
}
