/** Small facts about C++'s types, and constructors of checked expressions. */

import { addressOf, arithmetic, convert, integer } from "../../check/build.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Block, Expression, FunctionDefinition, Local, Statement } from "../../check/tree.ts";
import {
  compatible,
  type FunctionType,
  type Member,
  type PointerType,
  pointerTo,
  qualified,
  type Type,
  unqualified,
  VOID,
  withoutEnumeration,
} from "../../check/types.ts";
import { changed } from "../../copy.ts";
import type { Position } from "../../preprocess/token.ts";

export const NOTHING = convert(integer(0), VOID);

export const ADDRESS = pointerTo(VOID);

type Reference = PointerType & Required<Pick<PointerType, "reference">>;

export const isReference = (type: Type): type is Reference =>
  type.kind === "pointer" && type.reference !== undefined;
export const isRvalueReference = (type: Type): boolean => isReference(type) && type.reference === "&&";
export const referent = (type: Type): Type => (isReference(type) ? type.target : type);

/** A reference to a reference is one reference, which is `&&` only if both are. */
export const referenceTo = (target: Type, reference: "&" | "&&" = "&"): Reference => ({
  kind: "pointer",
  target: referent(target),
  reference: isReference(target) && target.reference === "&" ? "&" : reference,
});

export const constant = (type: Type): Type => qualified(type, { const: true });
export const enumerationOf = (type: Type) => (type.kind === "integer" ? type.enumeration : undefined);

export function decayed(type: Type): Type {
  if (type.kind === "array") return pointerTo(type.element);
  return type.kind === "function" ? pointerTo(type) : unqualified(type);
}

export const isStringLiteral = (value: Expression): boolean =>
  value.kind === "variable" &&
  value.symbol.kind === "global" &&
  !value.symbol.name &&
  value.type.kind === "array";

/** The type that `auto` and templates see. Elsewhere a string literal is not `const`, as in Turbo C++. */
export const strictTypeOf = (value: Expression): Type =>
  isStringLiteral(value) ? constant(value.type) : value.type;

/** Blind only to the outermost qualifiers. */
export function sameType(left: Type, right: Type): boolean {
  if (left.kind !== "pointer" || right.kind !== "pointer")
    return compatible(left, right) && enumerationOf(left) === enumerationOf(right);
  return (
    left.reference === right.reference &&
    !left.target.const === !right.target.const &&
    sameType(left.target, right.target)
  );
}

export const sameTypes = (left: readonly Type[], right: readonly Type[]): boolean =>
  left.length === right.length && left.every((type, index) => sameType(type, right[index]));

export const differOnlyInEnums = (left: readonly Type[], right: readonly Type[]): boolean =>
  sameTypes(left.map(withoutEnumeration), right.map(withoutEnumeration));

export const isAddressable = (value: Expression): boolean =>
  isLvalue(value) && !(value.kind === "member" && value.member.bits);

const expiringObjects = new WeakSet<Expression>();

/** The same object, as one whose contents may be taken: what `move` gives. */
export function expiring(object: Expression): Expression {
  const marked = changed(object, {});
  expiringObjects.add(marked);
  return marked;
}

/** Whether a `&&` reference may be bound to it. */
export const isTemporary = (value: Expression): boolean =>
  expiringObjects.has(value) || (value.kind === "member" ? isTemporary(value.object) : !isLvalue(value));

export function dereference(at: Position, pointer: Expression): Expression {
  if (pointer.type.kind !== "pointer") throw new Error("only a pointer can be followed");
  return { kind: "dereference", type: pointer.type.target, at, pointer };
}

/** A reference stands for what it refers to. */
export const followReference = (at: Position, value: Expression): Expression =>
  isReference(value.type) ? dereference(at, value) : value;

/** The same for the result of a call or a cast, which has no name and so may be moved from. */
export const followResult = (at: Position, value: Expression): Expression =>
  isRvalueReference(value.type) ? expiring(dereference(at, value)) : followReference(at, value);

export function displaced(pointer: Expression, bytes: number, type: Type): Expression {
  const converted = convert(pointer, type);
  return bytes === 0 ? converted : arithmetic("+", converted, integer(bytes));
}

export const memberOf = (object: Expression, member: Member): Expression => ({
  kind: "member",
  type: member.type,
  object,
  member,
});

/** The pointer-sized word that lies `index` words after the address. */
export const wordAt = (at: Position, address: Expression, index: number, type: Type): Expression =>
  dereference(at, displaced(address, 4 * index, pointerTo(type)));

export const untypedAddress = (object: Expression): Expression => addressOf(object, ADDRESS);

/** Not counted among the function's variables, since a long function makes many. */
export const temporary = (at: Position, type: Type): Local => ({
  kind: "local",
  name: "",
  at,
  type: unqualified(type),
});

export const evaluateAll = (at: Position, values: readonly Expression[]): Statement[] =>
  values.map((value) => ({ kind: "evaluate", at, value }));

export const group = (body: readonly Statement[]): Block => ({ kind: "block", variables: [], body });

export const when = (
  at: Position,
  value: Expression,
  body: readonly Statement[],
  otherwise?: Statement,
): Statement => ({
  kind: "if",
  branches: [{ test: { at, value }, body: group(body) }],
  otherwise,
});

export const functionType = (result: Type, ...parameters: readonly Type[]): FunctionType => ({
  kind: "function",
  result,
  parameters,
  variadic: false,
});

export const callOf = (
  at: Position,
  callee: Expression,
  type: Type,
  values: readonly Expression[],
): Expression => ({
  kind: "call",
  type,
  at,
  callee,
  arguments: values,
  fixedCount: values.length,
});

/** Of a function that the compiler makes up. */
export const definitionOf = (
  at: Position,
  result: Type,
  parameters: readonly Local[],
  body: readonly Statement[],
): FunctionDefinition => ({
  type: functionType(result, ...parameters.map(({ type }) => type)),
  parameters,
  body: group(body),
  end: at,
  inline: false,
  hasGotos: false,
  hasVariableLengthArrays: false,
  nodeCount: 0,
});
