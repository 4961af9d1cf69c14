/**
 * Random expressions whose value C defines, given that signed arithmetic wraps. Divisors, shift counts,
 * indexes and conversions from floating point are forced into range. The only side effects are on
 * scratch variables, each used once in a statement, so the order of evaluation cannot matter.
 */
import type { Dice } from "./dice.ts";
import { INTEGERS, isScalar, REALS, type Scalar, type Struct, type Type } from "./types.ts";

/** An object that can be named: a variable, a part of one, or the target of a pointer. */
export interface Place {
  readonly text: string;
  readonly type: Type;
  readonly writable: boolean;
}

export interface Parameter {
  readonly type: Scalar | Struct;
  readonly byPointer: boolean;
}

export interface Routine {
  readonly name: string;
  readonly result: Scalar | Struct;
  readonly parameters: readonly Parameter[];
  /** It changes nothing outside itself, so it may be called in the middle of an expression. */
  readonly pure: boolean;
  /** An upper bound on the statements that one call runs. */
  readonly cost: number;
}

const SCRATCH_TYPES = ["int", "unsigned char", "long long", "short"];
export const SCRATCH_DECLARATIONS = SCRATCH_TYPES.map((type, index) => `${type} t${index} = ${index};`);

const MOST_COST_OF_A_CALL = 400;
const EDGES = [
  ...["0", "1", "2", "-1", "8", "127", "128", "255", "-128", "2047", "2048", "-2048", "-2049", "32767"],
  ...["65535", "65536", "2147483647", "(-2147483647 - 1)", "0x80000000", "0xffffffff", "0u", "1u", "0LL"],
  ...["0xffffffffLL", "0x100000000LL", "-1LL", "0x7fffffffffffffffLL", "0x8000000000000000ULL"],
];
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!="];

export class Expressions {
  /** The places in scope. */
  places: Place[] = [];
  /** How often the statement being written may run, and the total so far for its function. */
  repeats = 1;
  cost = 0;
  private freeScratch: string[] = [];

  constructor(
    private readonly dice: Dice,
    private readonly routines: readonly Routine[],
  ) {}

  beginStatement(): void {
    this.cost += this.repeats;
    this.freeScratch = SCRATCH_TYPES.map((_, index) => `t${index}`);
  }

  constant(type: Scalar): string {
    const { dice } = this;
    if (type.kind === "real") {
      const exponent = dice.chance(0.2) ? dice.between(-12, 12) : -2;
      return `${dice.between(-9999, 9999) || 1}e${exponent}${dice.pick(["", "f"])}`;
    }
    const hex = () => dice.word().toString(16);
    return dice.weighted(
      [3, () => dice.pick(EDGES)],
      [3, () => `${dice.between(-40, 100)}`],
      [2, () => `0x${hex()}`],
      [1, () => `0x${hex()}${hex()}LL`],
    );
  }

  /** A place in scope, or a part of one, whose type `accepts` takes. */
  place(accepts: (type: Type) => boolean, depth: number, toWrite = false): Place | undefined {
    const roots = this.places.filter((root) => (root.writable || !toWrite) && contains(root.type, accepts));
    if (roots.length === 0) return undefined;
    // Favour the latest, which are the local variables.
    let { text, type, writable } = this.dice.pick(this.dice.chance(0.6) ? roots.slice(-8) : roots);
    while (!accepts(type) && !isScalar(type)) {
      if (type.kind === "array") {
        text = `${text}[${this.index(type.length, depth)}]`;
        type = type.element;
      } else {
        const member = this.dice.pick(type.members.filter((m) => contains(m.type, accepts)));
        text = `${text}.${member.name}`;
        type = member.type;
      }
    }
    return { text, type, writable };
  }

  /** A value that can be assigned to `type`. */
  value(type: Scalar | Struct, depth: number): string {
    if (type.kind === "struct") return this.struct(type, depth);
    return type.kind === "real" ? this.number(depth) : this.integer(depth);
  }

  /** What may follow `=` in a declaration; later members are sometimes left to be zero. */
  initialiser(type: Type, leaf: (type: Scalar) => string): string {
    if (isScalar(type)) return leaf(type);
    const parts =
      type.kind === "struct"
        ? type.members.map((member) => member.type)
        : Array.from({ length: type.length }, () => type.element);
    const given = this.dice.chance(0.2) ? parts.slice(0, this.dice.between(1, parts.length)) : parts;
    return `{${given.map((part) => this.initialiser(part, leaf)).join(", ")}}`;
  }

  number(depth: number): string {
    return this.dice.chance(0.6) ? this.real(depth) : this.integer(depth);
  }

  condition(depth: number): string {
    const { dice } = this;
    const compare = (operand: () => string) => `(${operand()} ${dice.pick(COMPARISONS)} ${operand()})`;
    const logical = () =>
      `(${this.condition(depth - 1)} ${dice.pick(["&&", "||"])} ${this.condition(depth - 1)})`;
    return dice.weighted(
      [4, () => compare(() => this.integer(depth - 1))],
      [2, () => compare(() => this.number(depth - 1))],
      [1, () => `(${this.integer(depth - 1)} & 1)`],
      [1, () => `(!${this.number(depth - 1)})`],
      [depth > 0 ? 2 : 0, logical],
    );
  }

  /** Odd, so not 0, and with bit 1 clear, so not -1. */
  divisor(depth: number): string {
    if (this.dice.chance(0.4)) return this.dice.pick(["1", "2", "3", "8", "10", "-4", "16u", "4096", "7LL"]);
    return `(${this.integer(depth)} & ~2 | 1)`;
  }

  shiftCount(bits: number, depth: number): string {
    return this.dice.chance(0.6) ? `${this.dice.below(bits)}` : `(${this.integer(depth)} & ${bits - 1})`;
  }

  integer(depth: number): string {
    if (depth <= 0) return this.leaf("integer", depth);
    const { dice } = this;
    const operand = () => this.integer(depth - 1);
    const shift = (type: string, operator: string) =>
      `((${type})${operand()} ${operator} ${this.shiftCount(type.endsWith("long") ? 64 : 32, depth - 1)})`;
    return dice.weighted(
      [3, () => this.leaf("integer", depth)],
      [9, () => `(${operand()} ${dice.pick(["+", "+", "-", "-", "*", "^", "^", "&", "|"])} ${operand()})`],
      [2, () => `(${operand()} ${dice.pick(["/", "%"])} ${this.divisor(depth - 1)})`],
      [1, () => shift(dice.pick(["unsigned", "unsigned long long"]), "<<")],
      [2, () => shift(dice.pick(INTEGERS).name, ">>")],
      [1, () => `(${dice.pick(["-", "~", "+"])}${operand()})`],
      [2, () => `((${dice.pick(INTEGERS).name})${operand()})`],
      [1, () => this.condition(depth - 1)],
      [1, () => `(${this.condition(depth - 1)} ? ${operand()} : ${operand()})`],
      [1, () => this.truncated(depth - 1)],
      [2, () => this.pureCall((type) => type.kind === "integer", depth) ?? operand()],
      [1, () => this.sideEffect(depth - 1)],
    );
  }

  real(depth: number): string {
    if (depth <= 0) return this.leaf("real", depth);
    const { dice } = this;
    const operand = () => this.real(depth - 1);
    const operator = () => dice.pick(["+", "-", "*", "/"]);
    return dice.weighted(
      [2, () => this.leaf("real", depth)],
      [4, () => `(${operand()} ${operator()} ${this.number(depth - 1)})`],
      [1, () => `(${this.integer(depth - 1)} ${operator()} ${operand()})`],
      [1, () => `(-${operand()})`],
      [2, () => `((${dice.pick(REALS).name})${this.number(depth - 1)})`],
      [1, () => `(${this.condition(depth - 1)} ? ${operand()} : ${this.number(depth - 1)})`],
      [1, () => this.pureCall((type) => type.kind === "real", depth) ?? operand()],
    );
  }

  /** A call of one of the routines that `accepts`, if any is cheap enough to be called here. */
  call(
    accepts: (routine: Routine) => boolean,
    depth: number,
  ): { text: string; routine: Routine } | undefined {
    const callable = this.routines.filter((r) => accepts(r) && r.cost * this.repeats <= MOST_COST_OF_A_CALL);
    if (callable.length === 0) return undefined;
    const routine = this.dice.pick(callable);
    this.cost += routine.cost * this.repeats;
    const values = routine.parameters.map(({ type, byPointer }) =>
      byPointer ? this.address(type, !routine.pure) : this.value(type, this.dice.below(depth)),
    );
    const callee = this.dice.chance(0.2) ? `${routine.name}_pointer` : routine.name;
    return { text: `${callee}(${values.join(", ")})`, routine };
  }

  address(type: Scalar | Struct, toWrite: boolean): string {
    const place = this.place((candidate) => candidate === type, 1, toWrite);
    return `&${place?.text ?? this.compoundLiteral(type)}`;
  }

  private compoundLiteral(type: Scalar | Struct): string {
    const contents = this.initialiser(type, (scalar) => this.value(scalar, 0));
    return `(${type.name})${isScalar(type) ? `{${contents}}` : contents}`;
  }

  private struct(type: Struct, depth: number): string {
    const stored = () => this.place((t) => t === type, depth)?.text ?? this.compoundLiteral(type);
    if (depth <= 0) return stored();
    return this.dice.weighted(
      [2, stored],
      [1, () => this.compoundLiteral(type)],
      [1, () => `(${this.condition(depth - 1)} ? ${this.struct(type, depth - 1)} : ${stored()})`],
      [2, () => this.pureCall((result) => result === type, depth) ?? stored()],
    );
  }

  private leaf(kind: Scalar["kind"], depth: number): string {
    const place = this.dice.chance(0.75) ? this.place((type) => type.kind === kind, depth) : undefined;
    return place?.text ?? `(${this.constant({ kind, name: "" })})`;
  }

  private index(length: number, depth: number): string {
    if (depth < 0 || this.dice.chance(0.5)) return `${this.dice.below(length)}`;
    return `(unsigned)${this.integer(depth - 1)} % ${length}`;
  }

  private truncated(depth: number): string {
    const [type, least, most] = this.dice.pick([
      ["int", "-2e9", "2e9"],
      ["unsigned", "0", "4e9"],
      ["long long", "-9e18", "9e18"],
      ["unsigned long long", "0", "18e18"],
      ["short", "-3e4", "3e4"],
      ["unsigned char", "0", "255"],
    ]);
    const narrowing = this.dice.pick(["", "(float)"]);
    return `((${type})${narrowing}within(${this.real(depth)}, ${least}, ${most}))`;
  }

  private pureCall(accepts: (result: Type) => boolean, depth: number): string | undefined {
    return this.call((routine) => routine.pure && accepts(routine.result), depth)?.text;
  }

  private sideEffect(depth: number): string {
    const scratch = this.freeScratch.splice(this.dice.below(this.freeScratch.length), 1)[0];
    if (scratch === undefined) return this.integer(depth);
    return this.dice.weighted(
      [1, () => `(${this.dice.pick([`${scratch}++`, `--${scratch}`])})`],
      [1, () => `(${scratch} ${this.dice.pick(["=", "+=", "^="])} ${this.integer(depth)})`],
      [1, () => `(${scratch} = ${this.integer(depth)}, ${scratch} - ${this.integer(depth)})`],
    );
  }
}

function contains(type: Type, accepts: (type: Type) => boolean): boolean {
  if (accepts(type)) return true;
  if (type.kind === "array") return contains(type.element, accepts);
  return type.kind === "struct" && type.members.some((member) => contains(member.type, accepts));
}
