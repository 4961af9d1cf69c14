/** Small facts about C++'s types, and constructors of checked expressions. */
import { addressOf, convert, integer } from "../../check/build.ts";
import type { Expression, Local } from "../../check/tree.ts";
import {
  compatible,
  type Member,
  type PointerType,
  pointerTo,
  qualified,
  type Type,
  unqualified,
  VOID,
} from "../../check/types.ts";
import type { Position } from "../../preprocess/token.ts";

export const NOTHING = convert(integer(0), VOID);

export const isReference = (type: Type): type is PointerType & { reference: true } =>
  type.kind === "pointer" && type.reference === true;
export const referent = (type: Type): Type => (isReference(type) ? type.target : type);
export const referenceTo = (target: Type): Type => ({
  kind: "pointer",
  target: referent(target),
  reference: true,
});
export const constant = (type: Type): Type => qualified(type, { const: true });

export function decayed(type: Type): Type {
  if (type.kind === "array") return pointerTo(type.element);
  return type.kind === "function" ? pointerTo(type) : unqualified(type);
}

/** Blind only to the outermost qualifiers. */
export function sameType(left: Type, right: Type): boolean {
  if (left.kind !== "pointer" || right.kind !== "pointer") return compatible(left, right);
  return (
    !left.reference === !right.reference &&
    !left.target.const === !right.target.const &&
    sameType(left.target, right.target)
  );
}

export const sameTypes = (left: readonly Type[], right: readonly Type[]): boolean =>
  left.length === right.length && left.every((type, index) => sameType(type, right[index]));

export function dereference(at: Position, pointer: Expression): Expression {
  if (pointer.type.kind !== "pointer") throw new Error("only a pointer can be followed");
  return { kind: "dereference", type: pointer.type.target, at, pointer };
}

/** A reference stands for what it refers to. */
export const followReference = (at: Position, value: Expression): Expression =>
  isReference(value.type) ? dereference(at, value) : value;

/** The object as another type at the same address, which is where a base class is. */
export const viewAs = (at: Position, object: Expression, type: Type): Expression =>
  compatible(object.type, type)
    ? object
    : dereference(at, addressOf(object, pointerTo(qualified(type, object.type))));

export const memberOf = (object: Expression, member: Member): Expression => ({
  kind: "member",
  type: member.type,
  object,
  member,
});

/** Not counted among the function's variables, since a long function makes many. */
export const temporary = (at: Position, type: Type): Local => ({
  kind: "local",
  name: "",
  at,
  type: unqualified(type),
});
