/**
 * The display processor's instruction set. An instruction is a header word, with the opcode in its low
 * byte and the number of operand words above that, followed by those words.
 * firmware/include/display-file.h has the same opcodes.
 */

export const MAX_COORDINATE = 32767;
export const MAX_VERTICES = 1024;
export const MAX_CONTROL_POINTS = 32;
export const MAX_TEXT_LENGTH = 1024;

/** Set in a colour operand that holds 0xrrggbb rather than an index. */
export const RGB_FLAG = 0x0100_0000;

export type Operand = { readonly name: string } & (
  | { readonly kind: "number"; readonly least: number; readonly most: number }
  | {
      readonly kind: "choice";
      readonly choices: Readonly<Record<string, number>>;
      readonly otherwise?: number;
    }
  | { readonly kind: "colour" | "rgb" | "label" | "algorithm" }
  | { readonly kind: "bits"; readonly width: 16 | 32 }
  /** Doubles, of two words each, one for each word of the name. An optional group is all there or not at all. */
  | { readonly kind: "reals"; readonly isOptional: boolean }
  /** These take the rest of the instruction. */
  | { readonly kind: "vertices"; readonly of: string; readonly least: number; readonly most: number }
  | { readonly kind: "text" }
);

export interface Instruction {
  readonly mnemonic: string;
  readonly opcode: number;
  readonly operands: readonly Operand[];
}

const number = (name: string, least: number, most: number): Operand => ({
  kind: "number",
  name,
  least,
  most,
});
const coordinates = (...names: string[]) =>
  names.map((name) => number(name, -MAX_COORDINATE, MAX_COORDINATE));
const radius = (name: string) => number(name, 0, MAX_COORDINATE);
const bits = (name: string, width: 16 | 32): Operand => ({ kind: "bits", name, width });
const reals = (name: string): Operand => ({ kind: "reals", name, isOptional: false });
const optionalReals = (name: string): Operand => ({ kind: "reals", name, isOptional: true });
const vertices = (of: string, least: number, most: number): Operand => ({
  kind: "vertices",
  name: `${"x y ".repeat(least)}…`,
  of,
  least,
  most,
});
const choice = (name: string, words: string[]): Operand => ({
  kind: "choice",
  name,
  choices: Object.fromEntries(words.map((word, index) => [word, index])),
});

const LABEL: Operand = { kind: "label", name: "label" };
const VERTICES = vertices("a polygon", 3, MAX_VERTICES);
const NEIGHBOURS = { kind: "choice", name: "neighbours", choices: { 4: 4, 8: 8 }, otherwise: 4 } as const;
const SPREAD: Operand = { ...NEIGHBOURS, choices: { 4: 4, 8: 8, "4-through": 0x104, "8-through": 0x108 } };
const MOMENT: Operand = { kind: "choice", name: "moment", choices: { frame: 0, retrace: 1 }, otherwise: 0 };
const TEXT: Operand = { kind: "text", name: '"text"' };
const PAGE = number("page", 0, 255);

const TABLE: Record<string, [opcode: number, ...operands: Operand[]]> = {
  end: [0x00],
  jump: [0x01, LABEL],
  call: [0x02, LABEL],
  return: [0x03],
  wait: [0x04, MOMENT],
  clear: [0x05],

  color: [0x10, { kind: "colour", name: "colour" }],
  style: [0x11, choice("style", ["solid", "dotted", "dashed", "dashdot", "longdash"])],
  width: [0x12, number("width", 1, 255)],
  algorithm: [0x13, { kind: "algorithm", name: "shape algorithm" }],
  rasterop: [0x14, choice("operation", ["copy", "xor", "or", "and", "not"])],
  textsize: [0x15, number("size", 1, 64)],
  palette: [0x16, number("index", 0, 255), { kind: "rgb", name: "colour" }],
  drawpage: [0x17, PAGE],
  showpage: [0x18, PAGE],
  beam: [0x19, choice("beam", ["normal", "defocused", "writethrough"])],
  fillpattern: [0x1a, bits("top", 32), bits("bottom", 32), { kind: "colour", name: "background" }],
  linepattern: [0x1b, bits("bits", 16)],

  move: [0x20, ...coordinates("x", "y")],
  rmove: [0x21, ...coordinates("dx", "dy")],
  draw: [0x22, ...coordinates("x", "y")],
  rdraw: [0x23, ...coordinates("dx", "dy")],
  point: [0x24, ...coordinates("x", "y")],
  line: [0x25, ...coordinates("x0", "y0", "x1", "y1")],
  circle: [0x26, ...coordinates("x", "y"), radius("radius")],
  ellipse: [0x27, ...coordinates("x", "y"), radius("rx"), radius("ry")],
  polygon: [0x28, VERTICES],
  text: [0x29, ...coordinates("x", "y"), TEXT],
  stroketext: [0x2a, ...coordinates("x", "y", "advance", "height"), TEXT],
  arc: [0x2b, ...coordinates("x", "y"), radius("rx"), radius("ry"), ...coordinates("start", "end")],
  realpoint: [0x2c, reals("x y")],
  bezier: [0x2d, vertices("a Bézier curve", 2, MAX_CONTROL_POINTS)],
  spline: [0x2e, vertices("a spline", 2, MAX_VERTICES)],

  fillpolygon: [0x30, VERTICES],
  boundaryfill: [0x31, ...coordinates("x", "y"), { kind: "colour", name: "boundary" }, SPREAD],
  floodfill: [0x32, ...coordinates("x", "y"), NEIGHBOURS],
  fillellipse: [0x33, ...coordinates("x", "y"), radius("rx"), radius("ry")],
  fillcircle: [0x34, ...coordinates("x", "y"), radius("radius")],

  window: [0x40, ...coordinates("left", "bottom", "right", "top")],
  clip: [0x41, ...coordinates("x0", "y0", "x1", "y1")],
  noclip: [0x42],
  nowindow: [0x43],
  viewport: [0x44, ...coordinates("x0", "y0", "x1", "y1")],
  noviewport: [0x45],

  identity: [0x50],
  translate: [0x51, reals("tx ty")],
  rotate: [0x52, reals("degrees"), optionalReals("x y")],
  scale: [0x53, reals("sx sy"), optionalReals("x y"), optionalReals("degrees")],
  shear: [0x54, reals("shx shy"), optionalReals("x y")],
  reflect: [0x55, choice("axis", ["x", "y", "origin", "y=x", "y=-x"])],
  reflectline: [0x56, reals("x0 y0 x1 y1")],
  matrix: [0x57, reals("a b tx c d ty")],
  push: [0x58],
  pop: [0x59],
};

export const INSTRUCTIONS: readonly Instruction[] = Object.entries(TABLE).map(
  ([mnemonic, [opcode, ...operands]]) => ({ mnemonic, opcode, operands }),
);

export function usage({ mnemonic, operands }: Instruction): string {
  const isOptional = (operand: Operand) =>
    operand.kind === "reals"
      ? operand.isOptional
      : operand.kind === "choice" && operand.otherwise !== undefined;
  return [
    mnemonic,
    ...operands.map((operand) => (isOptional(operand) ? `[${operand.name}]` : operand.name)),
  ].join(" ");
}
