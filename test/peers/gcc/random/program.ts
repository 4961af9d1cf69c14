/** A whole random C program. It prints digests of everything that it computes. */
import { Dice } from "./dice.ts";
import {
  Expressions,
  type Parameter,
  type Place,
  type Routine,
  SCRATCH_DECLARATIONS,
} from "./expressions.ts";
import { digestOf, Statements } from "./statements.ts";
import { declaration, randomStruct, randomType, randomValueType, type Struct } from "./types.ts";

const PRELUDE = `#include <stdio.h>

static double within(double x, double least, double most)
{
    return x >= least && x <= most ? x : 1.5;
}

/* Processors differ in the bits of a NaN. */
static unsigned long long bits(double x)
{
    union { double real; unsigned long long bits; } both = {x};
    return x != x ? 1 : both.bits ^ both.bits >> 32;
}
`;

class Program {
  private readonly structs: Struct[] = [];
  private readonly globals: Place[] = [];
  private readonly routines: Routine[] = [];

  constructor(private readonly dice: Dice) {}

  text(): string {
    const { dice } = this;
    return [
      PRELUDE,
      ...dice.several(1, 3, () => this.struct()),
      ...dice.several(6, 14, (index) => this.global(`g${index}`)),
      ...dice.several(5, 8, (index) => this.routine(`f${index}`, index < 2 || dice.chance(0.3))),
      this.main(),
    ].join("\n");
  }

  private struct(): string {
    const struct = randomStruct(this.dice, this.structs);
    this.structs.push(struct);
    return `${struct.name} { ${struct.members.map((m) => `${declaration(m.type, m.name)}; `).join("")}};`;
  }

  private global(name: string): string {
    const expressions = new Expressions(this.dice, []);
    const type = randomType(this.dice, this.structs);
    const value = expressions.initialiser(type, (scalar) => expressions.constant(scalar));
    this.globals.push({ text: name, type, writable: true });
    return `${this.dice.pick(["", "static "])}${declaration(type, name)} = ${value};`;
  }

  private routine(name: string, pure: boolean): string {
    const { dice } = this;
    const result = randomValueType(dice, this.structs);
    const parameters = dice.several(
      1,
      dice.chance(0.25) ? 14 : 4,
      (): Parameter => ({ type: randomValueType(dice, this.structs), byPointer: dice.chance(0.2) }),
    );
    const expressions = new Expressions(dice, this.routines);
    expressions.places = [
      ...this.globals.map((global) => ({ ...global, writable: !pure })),
      ...parameters.map(({ type, byPointer }, i) => ({
        text: byPointer ? `(*p${i})` : `p${i}`,
        type,
        writable: !(pure && byPointer),
      })),
    ];
    const statements = new Statements(dice, expressions, this.structs, pure);
    const body = statements.sequence(
      dice.between(1, dice.chance(0.25) ? 25 : 6),
      dice.between(2, 7),
      pure ? 1 : 3,
    );
    body.push(...digestOf(expressions.places.slice(this.globals.length)), "digest += t0 + t1 + t2 + t3;");
    if (!pure) body.push(`printf("${name} %llx\\n", digest);`);
    expressions.beginStatement();
    const value = expressions.value(result, 2);
    body.push(`return ${value}${result.kind === "struct" ? "" : " + (int)(digest % 1021)"};`);
    this.routines.push({ name, result, parameters, pure, cost: expressions.cost });

    const list = parameters
      .map(({ type, byPointer }, i) => `${type.name} ${byPointer ? "*" : ""}p${i}`)
      .join(", ");
    const pointer = `static ${result.name} (*${name}_pointer)(${list}) = ${name};`;
    return `${definition(`static ${result.name} ${name}(${list})`, body)}\n${pointer}`;
  }

  private main(): string {
    const body = this.routines.flatMap((routine) => {
      // As the only routine on offer, and at no cost, it is sure to be called.
      const expressions = new Expressions(this.dice, [{ ...routine, cost: 0 }]);
      expressions.places = this.globals;
      return this.dice.several(2, 3, () => {
        expressions.beginStatement();
        const call = expressions.call(() => true, 1)?.text;
        const digest = digestOf([{ text: "result", type: routine.result, writable: false }]).join(" ");
        return `{ ${routine.result.name} result = ${call}; ${digest} printf("%llx\\n", digest); }`;
      });
    });
    for (const global of this.globals) {
      body.push(...digestOf([global]), `printf("${global.text} %llx\\n", digest);`);
    }
    return definition("int main(void)", [...body, "return 0;"]);
  }
}

function definition(head: string, body: readonly string[]): string {
  const lines = ["unsigned long long digest = 0;", ...SCRATCH_DECLARATIONS, ...body];
  return `\n${head}\n{\n${lines.map((line) => `    ${line}\n`).join("")}}`;
}

export function randomProgram(seed: number): string {
  return new Program(new Dice(seed)).text();
}
