import { nearestName } from "../../input/suggest.ts";
import { didYouMean } from "../hints/name-hints.ts";
import { fail, type Position, type Token } from "../preprocess/token.ts";
import { LentVariables } from "./nested-functions.ts";
import type { Scope } from "./scope.ts";
import type { Global, Local, Target } from "./tree.ts";
import type { FunctionType, Type } from "./types.ts";

export const newTarget = (): Target => ({ kind: "target" });

export interface SwitchContext {
  readonly type: Type;
  readonly cases: Map<bigint, Target>;
  /** `case first ... last:` */
  readonly ranges: { readonly first: bigint; readonly last: bigint; readonly target: Target }[];
  readonly lastArray?: Local;
  otherwise?: Target;
}

interface NamedLabel {
  readonly target: Target;
  readonly jumps: { readonly at: Token; readonly lastArray?: Local }[];
  definition?: { readonly lastArray?: Local };
}

/** What the checker knows of the function that it is in. */
export class FunctionContext {
  localCount = 0;
  breakTarget?: Target;
  continueTarget?: Target;
  switch?: SwitchContext;
  /** The array that `__func__` names, once it has been used. */
  nameLiteral?: Global;
  /** The variables of finished `for` loops, which Turbo C++ leaves in scope. */
  readonly loopVariables = new Map<string, Local>();
  /** The names of the variables that were declared without an initialiser. */
  readonly declaredWithoutValue = new Set<Position>();
  readonly lent = new LentVariables();
  /** The function that this one is defined in, and the scope there. */
  enclosing?: { readonly context: FunctionContext; readonly scope: Scope };
  readonly labels = new Map<string, NamedLabel>();
  /** Each variable-length array, and the one that was in scope before it. */
  readonly arrays = new Map<Local, Local | undefined>();

  constructor(
    readonly name: string,
    readonly type: FunctionType,
  ) {}

  defineLabel(name: Token, lastArray?: Local): Target {
    const label = this.label(name);
    if (label.definition) fail(name, `there are two labels called '${name.text}'`);
    label.definition = { lastArray };
    return label.target;
  }

  jumpTo(name: Token, lastArray?: Local): Target {
    const label = this.label(name);
    label.jumps.push({ at: name, lastArray });
    return label.target;
  }

  checkGotos(): void {
    for (const { jumps, definition } of this.labels.values()) {
      for (const { at, lastArray } of jumps) {
        if (!definition)
          fail(
            at,
            `there is no label called '${at.text}' in this function${didYouMean(at.text, nearestName(at.text, this.labels.keys()))}`,
          );
        this.checkJump(at, lastArray, definition.lastArray);
      }
    }
  }

  checkJump(at: Position, from: Local | undefined, to: Local | undefined): void {
    let array = from;
    while (array && array !== to) array = this.arrays.get(array);
    if (to && array !== to)
      fail(at, `this jumps past the declaration of the variable-length array '${to.name}'`);
  }

  private label({ text }: Token): NamedLabel {
    const label = this.labels.get(text) ?? { target: newTarget(), jumps: [] };
    this.labels.set(text, label);
    return label;
  }
}
