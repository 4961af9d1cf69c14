/** The C types of random programs. long is left out, because its width differs on the host. */
import type { Dice } from "./dice.ts";

export interface Scalar {
  readonly kind: "integer" | "real";
  readonly name: string;
  /** Set for a bit-field, which has no address. */
  readonly width?: number;
}

export interface Struct {
  readonly kind: "struct";
  readonly name: string;
  readonly members: readonly { readonly name: string; readonly type: Type }[];
}

export interface ArrayOf {
  readonly kind: "array";
  readonly element: Type;
  readonly length: number;
}

export type Type = Scalar | Struct | ArrayOf;

const integer = (name: string): Scalar => ({ kind: "integer", name });

export const INT = integer("int");
export const INTEGERS: readonly Scalar[] = [
  INT,
  INT,
  ...["unsigned", "long long", "unsigned long long", "short", "unsigned short"].map(integer),
  ...["char", "signed char", "unsigned char", "_Bool"].map(integer),
];
export const REALS: readonly Scalar[] = [
  { kind: "real", name: "float" },
  { kind: "real", name: "double" },
];

export function isScalar(type: Type): type is Scalar {
  return type.kind === "integer" || type.kind === "real";
}

export function randomScalar(dice: Dice): Scalar {
  return dice.pick(dice.chance(0.25) ? REALS : INTEGERS);
}

/** A type that can be passed and assigned, which is any but an array. */
export function randomValueType(dice: Dice, structs: readonly Struct[]): Scalar | Struct {
  return structs.length > 0 && dice.chance(0.15) ? dice.pick(structs) : randomScalar(dice);
}

export function randomType(dice: Dice, structs: readonly Struct[]): Type {
  let type: Type = randomValueType(dice, structs);
  for (let rank = 0; rank < 2 && dice.chance(0.2); rank++) {
    type = { kind: "array", element: type, length: dice.between(1, 4) };
  }
  return type;
}

export function randomStruct(dice: Dice, earlier: readonly Struct[]): Struct {
  const bitField = (): Scalar => ({
    ...integer(dice.pick(["signed", "unsigned"])),
    width: dice.between(1, 32),
  });
  const members = dice.several(1, 5, (index) => ({
    name: `m${index}`,
    type: dice.chance(0.25) ? bitField() : randomType(dice, earlier.slice(0, 1)),
  }));
  return { kind: "struct", name: `struct s${earlier.length}`, members };
}

export function declaration(type: Type, name: string): string {
  if (type.kind === "array") return declaration(type.element, `${name}[${type.length}]`);
  return `${type.name} ${name}${isScalar(type) && type.width ? ` : ${type.width}` : ""}`;
}

/** Every scalar inside the object called `text`. */
export function scalarsOf(text: string, type: Type): { text: string; type: Scalar }[] {
  if (isScalar(type)) return [{ text, type }];
  if (type.kind === "struct") return type.members.flatMap((m) => scalarsOf(`${text}.${m.name}`, m.type));
  return Array.from({ length: type.length }, (_, i) => scalarsOf(`${text}[${i}]`, type.element)).flat();
}
