/** Turns the tokens after a mnemonic into operand words. */
import { InputError } from "../input/diagnostics.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { EGA_COLOURS } from "../video/palette.ts";
import { ALGORITHMS, isForShape, isSameName } from "./algorithms.ts";
import {
  type Instruction,
  MAX_COORDINATE,
  MAX_TEXT_LENGTH,
  type Operand,
  RGB_FLAG,
  usage,
} from "./instructions.ts";
import type { Token } from "./tokens.ts";

/** A token stands for the address of a label, which may not be known yet. */
export type OperandWord = number | Token;

const COLOURS = new Map<string, number>(Object.entries(EGA_COLOURS));
const REAL = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?:\/(\d+(?:\.\d+)?))?$/i;

export class OperandReader {
  private next = 0;

  constructor(
    private readonly instruction: Instruction,
    private readonly mnemonic: Token,
    private readonly tokens: readonly Token[],
  ) {}

  readAll(): OperandWord[] {
    const words = this.instruction.operands.flatMap((operand) => this.read(operand));
    const extra = this.tokens[this.next];
    if (extra)
      throw new InputError(`${quoted(extra.text)} is one operand too many; ${this.form}`, extra.place);
    return words;
  }

  private get form(): string {
    return `the form is '${usage(this.instruction)}'`;
  }

  private read(operand: Operand): OperandWord[] {
    switch (operand.kind) {
      case "number":
        return [this.number(operand.name, operand.least, operand.most)];
      case "bits":
        return [this.bits(operand.name, operand.width)];
      case "reals":
        if (operand.isOptional && this.next === this.tokens.length) return [];
        return [
          ...new Int32Array(Float64Array.from(operand.name.split(" "), (name) => this.real(name)).buffer),
        ];
      case "choice":
        if (operand.otherwise !== undefined && this.next === this.tokens.length) return [operand.otherwise];
        return [operand.choices[this.choice(operand.name, Object.keys(operand.choices))]];
      case "colour":
        if (/^[-+\d]/.test(this.tokens[this.next]?.text)) return [this.number("a colour index", 0, 255)];
        return [RGB_FLAG | this.rgb(operand.name)];
      case "rgb":
        return [this.rgb(operand.name)];
      case "label":
        return [this.take(operand.name)];
      case "algorithm":
        return [this.algorithm()];
      case "vertices":
        return this.vertices(operand.of, operand.least, operand.most);
      case "text":
        return this.text();
    }
  }

  private take(name: string): Token {
    const token = this.tokens[this.next++];
    if (token) return token;
    const { place, text } = this.tokens.at(-1) ?? this.mnemonic;
    throw new InputError(`${name} is missing; ${this.form}`, {
      ...place,
      column: place.column + text.length,
    });
  }

  private number(name: string, least: number, most: number): number {
    const { kind, text, place } = this.take(name);
    const digits = withPlainMinus(text);
    if (kind !== "word" || !/^[-+]?\d+(\.0*)?$/.test(digits)) {
      throw new InputError(`${name} must be a whole number, not ${quoted(text)}; ${this.form}`, place);
    }
    const value = Number(digits);
    if (value < least || value > most) {
      throw new InputError(`${name} must be from ${least} to ${most}, not ${quoted(text)}`, place);
    }
    return value;
  }

  /** A decimal, or a fraction such as 1/3. */
  private real(name: string): number {
    const { kind, text, place } = this.take(name);
    const [, top, bottom = "1"] = REAL.exec(withPlainMinus(text)) ?? [];
    if (kind !== "word" || top === undefined)
      throw new InputError(`${name} must be a number, not ${quoted(text)}; ${this.form}`, place);
    const value = Number(top) / Number(bottom);
    if (Math.abs(value) <= MAX_COORDINATE) return value;
    throw new InputError(
      `${name} must be from -${MAX_COORDINATE} to ${MAX_COORDINATE}, not ${quoted(text)}`,
      place,
    );
  }

  private bits(name: string, width: number): number {
    const { text, place } = this.take(name);
    if (/^(0x[\da-f]+|0b[01]+|\d+)$/i.test(text) && Number(text) < 2 ** width) return Number(text) | 0;
    const example = `0x${"f0".repeat(width / 8)}`;
    throw new InputError(`${name} must be ${width} bits, such as ${example}; not ${quoted(text)}`, place);
  }

  private choice(name: string, words: readonly string[]): string {
    const { text, place } = this.take(name);
    if (words.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InputError(`${name} must be one of ${words.join(", ")}; not ${quoted(text)}`, place);
  }

  private rgb(name: string): number {
    const { text, place } = this.take(name);
    if (/^#[\da-f]{6}$/i.test(text)) return Number.parseInt(text.slice(1), 16);
    const named = COLOURS.get(text.toLowerCase().replace(/[-_]/, "").replace("grey", "gray"));
    if (named !== undefined) return named;
    const hint = suggest(text, COLOURS.keys(), `; write #rrggbb or one of ${[...COLOURS.keys()].join(", ")}`);
    throw new InputError(`${quoted(text)} is not a colour${hint}`, place);
  }

  private algorithm(): number {
    const shape = this.choice("the shape", [...new Set(ALGORITHMS.map((algorithm) => algorithm.shape))]);
    const routines = ALGORITHMS.filter((algorithm) => isForShape(algorithm, shape));
    const { text, place } = this.take(`the ${shape} algorithm`);
    const routine = routines.find(({ name }) => isSameName(name, text));
    if (routine) return routine.code;
    const names = routines.map(({ name }) => name).join(", ");
    throw new InputError(`the ${shape} algorithm must be one of ${names}; not ${quoted(text)}`, place);
  }

  private vertices(shape: string, least: number, most: number): number[] {
    const words: number[] = [];
    for (let vertex = 1; vertex <= least || this.next < this.tokens.length; vertex++) {
      if (vertex > most) {
        throw new InputError(`${shape} has at most ${most} vertices`, this.tokens[this.next].place);
      }
      for (const axis of ["x", "y"])
        words.push(this.number(`${axis} of vertex ${vertex}`, -MAX_COORDINATE, MAX_COORDINATE));
    }
    return words;
  }

  /** UTF-8, four bytes a word, the first in the low byte, ending in at least one zero. */
  private text(): number[] {
    const { kind, text, place } = this.take("the text");
    if (kind !== "string") throw new InputError(`the text must be in double quotes; ${this.form}`, place);
    if (text.length > MAX_TEXT_LENGTH)
      throw new InputError(`a text has at most ${MAX_TEXT_LENGTH} characters`, place);
    const bytes = new TextEncoder().encode(text.replaceAll("\t", " "));
    const words = new Array<number>((bytes.length >> 2) + 1).fill(0);
    bytes.forEach((byte, i) => {
      words[i >> 2] |= byte << (8 * (i & 3));
    });
    return words;
  }
}

/** Typeset pages turn a minus into a true minus sign or a dash. */
export function withPlainMinus(text: string): string {
  return text.replace(/^[−–]/, "-");
}
