/** Random statements. Every loop has a small fixed count, and every goto jumps forwards. */
import type { Dice } from "./dice.ts";
import type { Expressions, Place } from "./expressions.ts";
import { declaration, INT, isScalar, randomType, randomValueType, type Struct, scalarsOf } from "./types.ts";

const indented = (lines: readonly string[]): string[] => lines.map((line) => `    ${line}`);

/** Statements that fold the scalars of `places` into the function's `digest`. */
export function digestOf(places: readonly Place[]): string[] {
  return places
    .flatMap(({ text, type }) => scalarsOf(text, type))
    .map(({ text, type }) => `digest = digest * 1000003 + ${type.kind === "real" ? `bits(${text})` : text};`);
}

export class Statements {
  private names = 0;
  private inLoop = false;
  /** The labels at the ends of the enclosing blocks. */
  private readonly exits: string[] = [];

  constructor(
    private readonly dice: Dice,
    private readonly expressions: Expressions,
    private readonly structs: readonly Struct[],
    private readonly pure: boolean,
  ) {}

  /** Declarations and statements. What they declare stays in scope. */
  sequence(variables: number, statements: number, nesting: number): string[] {
    return [
      ...Array.from({ length: variables }, () => this.variable()),
      ...Array.from({ length: statements }, () => this.statement(nesting)).flat(),
    ];
  }

  private block(nesting: number, opening = "{", closing = "}"): string[] {
    const { places } = this.expressions;
    const outer = places.length;
    const exit = `end${this.names++}`;
    this.exits.push(exit);
    const body = this.sequence(this.dice.below(3), this.dice.between(1, 3), nesting - 1);
    this.exits.pop();
    // The label lies outside the declarations, so no jump can skip an initialiser that is needed later.
    const digest = digestOf(places.splice(outer).filter((place) => isScalar(place.type)));
    return [opening, ...indented([...body, ...digest, `${exit}:;`]), closing];
  }

  private variable(): string {
    const { dice, expressions } = this;
    const name = `v${this.names++}`;
    expressions.beginStatement();
    if (dice.chance(0.15)) {
      const type = randomValueType(dice, this.structs);
      const address = expressions.address(type, true);
      expressions.places.push({ text: `(*${name})`, type, writable: true });
      return `${type.name} *${name} = ${address};`;
    }
    const type = randomType(dice, this.structs);
    const value = expressions.initialiser(type, (scalar) => expressions.value(scalar, dice.below(2)));
    expressions.places.push({ text: name, type, writable: true });
    return `${declaration(type, name)} = ${value};`;
  }

  private statement(nesting: number): string[] {
    const compound = nesting > 0 ? 1 : 0;
    this.expressions.beginStatement();
    return this.dice.weighted(
      [9, () => [this.assignment()]],
      [1, () => [`digest += ${this.expressions.integer(5)};`]],
      [this.pure ? 0 : 2, () => [this.call()]],
      [this.exits.length > 0 ? 1 : 0, () => [this.jump()]],
      [2 * compound, () => this.branch(nesting)],
      [2 * compound, () => this.loop(nesting)],
      [compound, () => this.selection(nesting)],
    );
  }

  private assignment(): string {
    const { dice, expressions } = this;
    const depth = dice.between(1, 4);
    const wanted = randomValueType(dice, this.structs).kind;
    const target = expressions.place((type) => type.kind === wanted, 1, true);
    if (!target || target.type.kind === "array") return `digest ^= ${expressions.integer(depth)};`;
    const { text, type } = target;
    if (type.kind === "struct") return `${text} = ${expressions.value(type, depth)};`;
    const operators =
      type.kind === "real" ? ["=", "+=", "-=", "*="] : ["=", "=", "+=", "-=", "*=", "^=", "|="];
    const integral = type.kind === "integer" ? 1 : 0;
    const change = dice.weighted(
      [8, () => `${text} ${dice.pick(operators)} ${expressions.value(type, depth)}`],
      [1, () => dice.pick([`${text}++`, `${text}--`, `++${text}`, `--${text}`])],
      [integral, () => `${text} ${dice.pick(["/=", "%="])} ${expressions.divisor(depth)}`],
      [integral, () => `${text} >>= ${expressions.shiftCount(32, depth)}`],
    );
    return integral && dice.chance(0.2) ? `digest += (${change});` : `${change};`;
  }

  /** A call with side effects. Its target has a fixed address, which the call cannot change. */
  private call(): string {
    const call = this.expressions.call((routine) => !routine.pure, 3);
    if (!call) return this.assignment();
    const targets = this.expressions.places.filter((p) => p.writable && p.type === call.routine.result);
    return targets.length > 0 ? `${this.dice.pick(targets).text} = ${call.text};` : `${call.text};`;
  }

  private jump(): string {
    const jumps = [`goto ${this.dice.pick(this.exits)}`, ...(this.inLoop ? ["break", "continue"] : [])];
    return `if (${this.expressions.condition(2)}) ${this.dice.pick(jumps)};`;
  }

  private branch(nesting: number): string[] {
    const taken = this.block(nesting, `if (${this.expressions.condition(3)}) {`);
    return this.dice.chance(0.5) ? taken : [...taken, ...this.block(nesting, "else {")];
  }

  private loop(nesting: number): string[] {
    const { expressions, inLoop } = this;
    const i = `i${this.names++}`;
    const count = this.dice.between(1, 5);
    const [opening, closing] = this.dice.pick([
      [`for (int ${i} = 0; ${i} < ${count}; ${i}++) {`, "}"],
      [`int ${i} = ${count}; while (${i}--) {`, "}"],
      [`int ${i} = 0; do {`, `} while (++${i} != ${count});`],
    ]);
    expressions.places.push({ text: i, type: INT, writable: false });
    expressions.repeats *= count;
    this.inLoop = true;
    const lines = this.block(nesting, opening, closing);
    this.inLoop = inLoop;
    expressions.repeats /= count;
    expressions.places.pop();
    return lines;
  }

  private selection(nesting: number): string[] {
    const { dice } = this;
    const spacing = dice.pick([1, 1, 3, 1000]);
    const head = `switch (${this.expressions.integer(2)} % 5 * ${spacing}) {`;
    const labels = [-2, -1, 0, 1, 2, 3, 4].filter(() => dice.chance(0.5)).map((n) => `case ${n * spacing}`);
    if (dice.chance(0.6)) labels.splice(dice.below(labels.length + 1), 0, "default");
    const cases = labels.flatMap((label) =>
      this.block(Math.min(nesting, 1), `${label}: {`, dice.chance(0.7) ? "} break;" : "}"),
    );
    return [head, ...cases, "}"];
  }
}
