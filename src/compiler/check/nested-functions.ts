/**
 * gcc lets C define a function inside another, and use that one's variables. Each such variable gets a static pointer,
 * which its owner sets where the inner function is defined and puts back when it returns, in case it was recursing.
 * So the inner function is an ordinary one, and its address can go to `qsort`.
 */
import { fail, type Position, type Token } from "../preprocess/token.ts";
import { addressOf, assign, variable } from "./build.ts";
import type { FunctionContext } from "./function-context.ts";
import type { Expression, Global, Local, Statement } from "./tree.ts";
import { isVariablyModified, pointerTo, type Type } from "./types.ts";

/** The variables that one function lends to those inside it. */
export class LentVariables {
  private readonly loans = new Map<Local, { readonly pointer: Expression; readonly earlier: Expression }>();

  get isEmpty(): boolean {
    return this.loans.size === 0;
  }

  /** The variable as an inner function reaches it. */
  lend(local: Local, use: Token): Expression {
    const type: Type = local.type.kind === "array" ? { ...local.type, sizeVariable: undefined } : local.type;
    if (isVariablyModified(type))
      fail(
        use,
        `the rows of '${local.name}' have a variable length, so an inner function must get it as a parameter`,
      );
    const unnamed = { name: "", at: local.at, type: pointerTo(type) };
    const global: Global = { kind: "global", ...unnamed, external: false, tentative: true };
    const loan = this.loans.get(local) ?? {
      pointer: variable(global),
      earlier: variable({ kind: "local", ...unnamed }),
    };
    this.loans.set(local, loan);
    local.addressTaken = true;
    return { kind: "dereference", type, at: use, pointer: loan.pointer };
  }

  save(at: Position): Statement[] {
    return this.forEach(at, (_, pointer, earlier) => assign(earlier, pointer));
  }

  point(at: Position): Statement[] {
    return this.forEach(at, (local, pointer) => assign(pointer, addressOf(variable(local), pointer.type)));
  }

  restore(at: Position): Statement[] {
    return this.forEach(at, (_, pointer, earlier) => assign(pointer, earlier));
  }

  private forEach(
    at: Position,
    action: (local: Local, pointer: Expression, earlier: Expression) => Expression,
  ): Statement[] {
    return Array.from(this.loans, ([local, { pointer, earlier }]) => ({
      kind: "evaluate",
      at,
      value: action(local, pointer, earlier),
    }));
  }
}

/** A variable as the function of `context` sees it, which may be one of an outer function. */
export function reach(context: FunctionContext | undefined, local: Local, use: Token): Expression {
  let owner: FunctionContext | undefined;
  for (
    let outer = context?.enclosing;
    outer?.scope.find(local.name) === local;
    outer = outer.context.enclosing
  )
    owner = outer.context;
  return owner && !local.constant ? owner.lent.lend(local, use) : variable(local);
}
