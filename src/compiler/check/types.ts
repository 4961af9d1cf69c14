/** C's types, with the sizes of ILP32. */
import { changed } from "../copy.ts";
import type { Local } from "./tree.ts";

export interface Qualifiers {
  readonly const?: boolean;
  readonly volatile?: boolean;
}

export interface VoidType extends Qualifiers {
  readonly kind: "void";
}

export interface IntegerType extends Qualifiers {
  readonly kind: "integer";
  readonly name: string;
  readonly size: number;
  readonly signed: boolean;
  readonly rank: number;
  /** Tells a C++ enum from others, and from the integer that holds it. */
  readonly enumeration?: { name?: string };
}

export interface FloatType extends Qualifiers {
  readonly kind: "float";
  readonly name: string;
  readonly size: number;
}

export interface PointerType extends Qualifiers {
  readonly kind: "pointer";
  readonly target: Type;
  /** A C++ reference, which is held as a pointer. */
  readonly reference?: "&" | "&&";
}

/** With neither `length` nor `sizeVariable`, the array is incomplete. Its qualifiers are on its element. */
export interface ArrayType extends Qualifiers {
  readonly kind: "array";
  readonly element: Type;
  readonly length?: number;
  /** Holds the size in bytes of a variable-length array. */
  readonly sizeVariable?: Local;
}

export interface FunctionType extends Qualifiers {
  readonly kind: "function";
  readonly result: Type;
  /** Absent where there is no prototype. */
  readonly parameters?: readonly Type[];
  readonly variadic: boolean;
  /** A pointer to it is C++'s pointer to a member. The first parameter is the object. */
  readonly member?: "method" | "data";
}

export interface RecordType extends Qualifiers {
  readonly kind: "record";
  readonly record: RecordTag;
}

export type Type = VoidType | IntegerType | FloatType | PointerType | ArrayType | FunctionType | RecordType;

/** A struct or union. Two record types are the same if they share this object. */
export interface RecordTag {
  readonly keyword: "struct" | "union";
  name?: string;
  layout?: RecordLayout;
}

export interface RecordLayout {
  readonly size: number;
  readonly alignment: number;
  readonly members: readonly Member[];
  /** The indexes that lead to each name: more than one where it is inside an anonymous member. */
  readonly paths: ReadonlyMap<string, readonly number[]>;
  /** How deep aggregates nest within this one. */
  readonly depth: number;
  readonly hasConstMember: boolean;
}

/** Where a bit-field lies in a unit of its declared type. */
export interface BitField {
  readonly shift: number;
  readonly width: number;
}

export interface Member {
  readonly name?: string;
  readonly type: Type;
  readonly offset: number;
  readonly bits?: BitField;
}

const integer = (name: string, size: number, signed: boolean, rank: number): IntegerType => ({
  kind: "integer",
  name,
  size,
  signed,
  rank,
});

export const VOID: VoidType = { kind: "void" };
export const BOOL = integer("_Bool", 1, false, 0);
export const CHAR = integer("char", 1, true, 1);
export const SIGNED_CHAR = integer("signed char", 1, true, 1);
export const UNSIGNED_CHAR = integer("unsigned char", 1, false, 1);
export const SHORT = integer("short", 2, true, 2);
export const UNSIGNED_SHORT = integer("unsigned short", 2, false, 2);
export const INT = integer("int", 4, true, 3);
export const UNSIGNED = integer("unsigned int", 4, false, 3);
export const LONG = integer("long", 4, true, 4);
export const UNSIGNED_LONG = integer("unsigned long", 4, false, 4);
export const LONG_LONG = integer("long long", 8, true, 5);
export const UNSIGNED_LONG_LONG = integer("unsigned long long", 8, false, 5);
export const FLOAT: FloatType = { kind: "float", name: "float", size: 4 };
export const DOUBLE: FloatType = { kind: "float", name: "double", size: 8 };

export const pointerTo = (target: Type): PointerType => ({ kind: "pointer", target });
export const VA_LIST = pointerTo(CHAR);

export const isArithmetic = (type: Type): type is IntegerType | FloatType =>
  type.kind === "integer" || type.kind === "float";
export const isScalar = (type: Type): boolean => isArithmetic(type) || type.kind === "pointer";
export const isAggregate = (type: Type): type is ArrayType | RecordType =>
  type.kind === "array" || type.kind === "record";
export const isSigned = (type: Type): boolean => type.kind === "integer" && type.signed;
export const isBool = (type: Type): boolean => type.kind === "integer" && type.rank === 0;
export const isVariableLength = (type: Type): boolean =>
  type.kind === "array" && type.sizeVariable !== undefined;

export const innermostElement = (type: Type): Type =>
  type.kind === "array" ? innermostElement(type.element) : type;

export const dimensionsOf = (type: Type): number =>
  type.kind === "array" ? 1 + dimensionsOf(type.element) : 0;

export function isVariablyModified(type: Type): boolean {
  if (type.kind === "pointer") return isVariablyModified(type.target);
  return type.kind === "array" && (isVariableLength(type) || isVariablyModified(type.element));
}

export function isComplete(type: Type): boolean {
  if (type.kind === "array") return type.length !== undefined || isVariableLength(type);
  return type.kind === "record" ? type.record.layout !== undefined : isScalar(type);
}

/** As in gcc, arithmetic on a pointer to void or to a function counts in bytes. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case "void":
    case "function":
      return 1;
    case "pointer":
      return 4;
    case "array":
      return (type.length ?? 0) * sizeOf(type.element);
    case "record":
      return type.record.layout?.size ?? 0;
    default:
      return type.size;
  }
}

export function alignmentOf(type: Type): number {
  const element = innermostElement(type);
  return element.kind === "record" ? (element.record.layout?.alignment ?? 1) : sizeOf(element);
}

const withQualifiers = (type: Type, isConst: boolean, isVolatile: boolean): Type =>
  changed(type, { const: isConst, volatile: isVolatile });

export function qualified(type: Type, added: Qualifiers): Type {
  if (!added.const && !added.volatile) return type;
  if (type.kind === "array") return { ...type, element: qualified(type.element, added) };
  return withQualifiers(type, Boolean(type.const || added.const), Boolean(type.volatile || added.volatile));
}

export const unqualified = (type: Type): Type =>
  type.const || type.volatile ? withQualifiers(type, false, false) : type;

export const withoutEnumeration = (type: Type): Type =>
  type.kind === "integer" && type.enumeration ? { ...type, enumeration: undefined } : type;

export const promoted = (type: Type): Type =>
  type.kind === "integer" && type.rank < INT.rank ? INT : unqualified(withoutEnumeration(type));

/** What an argument becomes where no prototype says otherwise. */
export const promotedArgument = (type: Type): Type => (type.kind === "float" ? DOUBLE : promoted(type));

/** The usual arithmetic conversions (C99 6.3.1.8). */
export function commonType(first: Type, second: Type): Type {
  const [left, right] = [promoted(first), promoted(second)];
  if (left.kind !== "integer" || right.kind !== "integer") {
    return [left, right].some((type) => type.kind === "float" && type.size === 8) ? DOUBLE : FLOAT;
  }
  const [higher, lower] = left.rank >= right.rank ? [left, right] : [right, left];
  if (!higher.signed || lower.signed || higher.size > lower.size) return higher;
  return [UNSIGNED, UNSIGNED_LONG, UNSIGNED_LONG_LONG][higher.rank - INT.rank];
}

/** C99 6.2.7, but blind to qualifiers, which never change how a value is held. */
export function compatible(left: Type, right: Type): boolean {
  switch (left.kind) {
    case "void":
      return right.kind === "void";
    case "integer":
    case "float":
      return right.kind === left.kind && right.name === left.name;
    case "pointer":
      return right.kind === "pointer" && compatible(left.target, right.target);
    case "array":
      return (
        right.kind === "array" &&
        (left.length ?? right.length) === (right.length ?? left.length) &&
        compatible(left.element, right.element)
      );
    case "record":
      return right.kind === "record" && right.record === left.record;
    case "function":
      return (
        right.kind === "function" && compatible(left.result, right.result) && sameParameters(left, right)
      );
  }
}

function sameParameters(left: FunctionType, right: FunctionType): boolean {
  const [first, second] = [left.parameters, right.parameters];
  if (!first || !second)
    return (first ?? second ?? []).every(
      (type) => isAggregate(type) || sizeOf(promotedArgument(type)) === sizeOf(type),
    );
  return (
    left.variadic === right.variadic &&
    first.length === second.length &&
    first.every((type, index) => compatible(type, second[index]))
  );
}

/** Of two compatible types, the one that says more. */
export function composite(earlier: Type, later: Type): Type {
  if (later.kind === "function") return later.parameters ? later : earlier;
  if (later.kind === "pointer" && earlier.kind === "pointer")
    return { ...later, target: composite(earlier.target, later.target) };
  return later.kind === "array" && !isComplete(later) ? earlier : later;
}

/** How many parts a type has when written out, which typedefs can make exponential. */
export function countParts(type: Type): number {
  if (type.kind === "pointer") return 1 + countParts(type.target);
  if (type.kind === "array") return 1 + countParts(type.element);
  if (type.kind !== "function") return 1;
  return (type.parameters ?? []).reduce(
    (sum, parameter) => sum + countParts(parameter),
    1 + countParts(type.result),
  );
}

/** A type that is not made from another. */
export type NamedType = Exclude<Type, { kind: "pointer" | "array" | "function" }>;

export function shownName(type: NamedType): string {
  if (type.kind === "record") return type.record.name ?? `unnamed ${type.record.keyword}`;
  if (type.kind === "integer") return type.enumeration?.name ?? type.name;
  return type.kind === "void" ? "void" : type.name;
}

/** The type as C writes it, around `inner`. */
export function describe(type: Type, inner = "", nameOf = shownName): string {
  const qualifiers = `${type.const ? "const " : ""}${type.volatile ? "volatile " : ""}`;
  const bound = inner.startsWith("*") || inner.startsWith("&") ? `(${inner})` : inner;
  switch (type.kind) {
    case "pointer":
      return describe(type.target, `${type.reference ?? "*"}${qualifiers}${inner}`.trim(), nameOf);
    case "array":
      return describe(type.element, `${bound}[${type.length ?? ""}]`, nameOf);
    case "function": {
      const listed = (type.parameters ?? []).map((parameter) => describe(parameter, "", nameOf));
      const parameters = [...listed, ...(type.variadic ? ["..."] : [])].join(", ");
      return describe(type.result, `${bound}(${parameters || (type.parameters ? "void" : "")})`, nameOf);
    }
    default:
      return qualifiers + nameOf(type) + (inner && ` ${inner}`);
  }
}

export const quoted = (type: Type): string => `'${describe(type)}'`;
