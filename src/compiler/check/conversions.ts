import { fail, type Position, type Warn } from "../preprocess/token.ts";
import { addressOf, convert } from "./build.ts";
import type { Expression } from "./tree.ts";
import {
  compatible,
  INT,
  isArithmetic,
  isBool,
  isScalar,
  type PointerType,
  pointerTo,
  promoted,
  quoted,
  sizeOf,
  type Type,
} from "./types.ts";

/** What an expression stands for as an operand: an array or a function becomes a pointer. */
export function decay(node: Expression): Expression {
  const { type } = node;
  if (type.kind === "array") return addressOf(node, pointerTo(type.element));
  if (type.kind === "function") return addressOf(node);
  return node.kind === "variable" ? (node.symbol.constant ?? node) : node;
}

/** The type after the integer promotions, for which a bit-field counts by its width. */
export function promotedType(node: Expression): Type {
  const source = node.kind === "assign" || node.kind === "update" ? node.target : node;
  const isNarrow = source.kind === "member" && source.member.bits && source.member.bits.width < 32;
  return isNarrow ? INT : promoted(node.type);
}

export const promote = (node: Expression): Expression => convert(node, promotedType(node));

export function isNullPointer(node: Expression): boolean {
  const { type } = node;
  return (
    node.kind === "integer" && node.value === 0n && (type.kind !== "pointer" || type.target.kind === "void")
  );
}

/** Whether one may stand for the other without a warning. Like gcc, this overlooks the sign of the targets. */
export function pointersAgree({ target: left }: PointerType, { target: right }: PointerType): boolean {
  if (left.kind === "void" || right.kind === "void") return true;
  return left.kind === "integer" && right.kind === "integer"
    ? sizeOf(left) === sizeOf(right)
    : compatible(left, right);
}

/** The conversion of assignment. `role` names what receives the value, as in "argument 2 of 'line'". */
export function convertForAssignment(
  value: Expression,
  type: Type,
  at: Position,
  role: string,
  warn: Warn,
): Expression {
  const from = value.type;
  const mismatch = () => `${role} needs ${quoted(type)}, but this is ${quoted(from)}`;
  if (from.kind === "pointer" && type.kind === "pointer") {
    if (!pointersAgree(from, type)) warn(at, mismatch());
    else if (from.target.const && !type.target.const) warn(at, `${mismatch()}, which drops the 'const'`);
  } else if (from.kind === "integer" && type.kind === "pointer") {
    if (!isNullPointer(value)) warn(at, `${mismatch()}; is an '&' missing?`);
  } else if (from.kind === "pointer" && type.kind === "integer") {
    if (!isBool(type)) warn(at, mismatch());
  } else if (
    !(isArithmetic(from) && isArithmetic(type)) &&
    !(from.kind === "record" && compatible(from, type))
  ) {
    fail(at, from.kind === "void" ? `${role} needs ${quoted(type)}, but this gives no value` : mismatch());
  }
  return convert(value, type);
}

export function isCastable(from: Type, to: Type): boolean {
  if (to.kind === "void") return true;
  if (to.kind === "record") return compatible(from, to);
  const kinds = [from.kind, to.kind];
  return isScalar(from) && isScalar(to) && !(kinds.includes("pointer") && kinds.includes("float"));
}
