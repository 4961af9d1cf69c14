import { addressOf, assign, conditional, convert, integer, sequence, variable } from "../../check/build.ts";

import type { Expression, Statement } from "../../check/tree.ts";
import { VOID } from "../../check/types.ts";
import type { Position } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import { dereference, evaluateAll, expiring, isAddressable, NOTHING, temporary } from "./values.ts";

/** In the order in which the generator works them out. */
function operandsOf(node: Expression): readonly Expression[] {
  if (node.kind === "call") return [node.callee, ...node.arguments.toReversed()];
  if (node.kind === "assign") return [node.value, node.target];
  if (node.kind === "update") return [node.operand, node.target];
  if (node.kind === "sequence") return [...node.effects, node.value];
  if (node.kind === "conditional") return [node.test, node.whenTrue, node.whenFalse];
  if (node.kind === "dereference") return [node.pointer];
  if (node.kind === "member") return [node.object];
  if ("left" in node) return [node.left, node.right];
  return "operand" in node ? [node.operand] : [];
}

function valuesIn(statement: Statement): Expression[] {
  if (statement.kind === "declare") return statement.values?.flatMap(({ value }) => value ?? []) ?? [];
  return statement.kind === "evaluate" ? [statement.value] : [];
}

/** What has to be done before and after some code, for the sake of the temporaries in it. */
interface Surroundings<Result> {
  readonly result: Result;
  readonly before: Expression[];
  readonly after: Expression[];
}

/**
 * A class value that is not an lvalue is an object yet to be made. Either it is made in a variable or a result, or
 * it becomes a temporary here and is destroyed at the end of the statement.
 */
export class Temporaries {
  /** Each pointer is null until its temporary has been made, which `&&` or `?` may prevent. */
  private made: { readonly pointer: Expression; readonly destroy: Expression }[] = [];

  constructor(private readonly checker: CppChecker) {}

  /** The value as something that has an address. */
  materialise(at: Position, value: Expression): Expression {
    if (isAddressable(value)) return value;
    if (value.type.kind === "record") return expiring(this.own(at, addressOf(value)));
    const copy = variable(temporary(at, value.type));
    return expiring(dereference(at, sequence([assign(copy, value)], addressOf(copy))));
  }

  /** The new object at this address, which is to be destroyed with the other temporaries. */
  own(at: Position, address: Expression): Expression {
    const pointer = variable(temporary(at, address.type));
    const destroy = this.checker.objects.destroy(at, dereference(at, pointer));
    if (!destroy) return dereference(at, address);
    this.made.push({ pointer, destroy });
    return dereference(at, assign(pointer, address));
  }

  /** Checks an expression whose temporaries end with it. */
  expression(at: Position, check: () => Expression): Expression {
    const { result: value, before, after } = this.around(check, (value) => [value]);
    if (before.length === 0) return value;
    if (value.type.kind === "void") return sequence([...before, value, ...after], NOTHING);
    const result = variable(temporary(at, value.type));
    return sequence([...before, assign(result, value), ...after], result);
  }

  statements(at: Position, check: () => Statement[]): Statement[] {
    const { result, before, after } = this.around(check, (statements) => statements.flatMap(valuesIn));
    return [...evaluateAll(at, before), ...result, ...evaluateAll(at, after)];
  }

  /** Checks a declaration whose temporaries last as long as its variable does. */
  lasting(at: Position, check: () => Statement[]): Statement[] {
    const { result, before, after } = this.around(check);
    if (after.length === 0) return result;
    const keeper = temporary(at, before[0].type);
    this.checker.routine?.destructors.set(keeper, sequence(after, NOTHING));
    return [...evaluateAll(at, before), { kind: "declare", at, variable: keeper }, ...result];
  }

  around<Result>(check: () => Result, codeOf = (_: Result): Expression[] => []): Surroundings<Result> {
    const outer = this.made;
    const made: typeof outer = [];
    this.made = made;
    let result: Result;
    try {
      result = check();
    } finally {
      this.made = outer;
    }
    if (made.length === 0) return { result, before: [], after: [] };
    // They are destroyed in the reverse of the order in which they come to be, which is not the order of the text.
    const assigned: Expression[] = [];
    const visit = (node: Expression): void => {
      for (const operand of operandsOf(node)) visit(operand);
      if (node.kind === "assign") assigned.push(node.target);
    };
    if (made.length > 1) for (const node of codeOf(result)) visit(node);
    const turns = new Map(assigned.map((target, turn) => [target, turn]));
    made.sort((first, second) => (turns.get(first.pointer) ?? 0) - (turns.get(second.pointer) ?? 0));
    return {
      result,
      before: made.map(({ pointer }) => assign(pointer, integer(0, pointer.type))),
      after: made
        .map(({ pointer, destroy }) => conditional(pointer, convert(destroy, VOID), NOTHING))
        .reverse(),
    };
  }
}
