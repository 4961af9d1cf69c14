import { addressOf, assign, conditional, convert, integer, sequence, variable } from "../../check/build.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression, Statement } from "../../check/tree.ts";
import { VOID } from "../../check/types.ts";
import type { Position } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import { evaluateAll } from "./special-members.ts";
import { dereference, NOTHING, temporary } from "./values.ts";

/**
 * A class value that is not an lvalue owns what it holds. Either its bytes move into a variable, a parameter or a
 * result, or it becomes a temporary here and is destroyed at the end of the statement.
 */
export class Temporaries {
  /** Each pointer is null until its temporary has been made, which `&&` or `?` may prevent. */
  private made: { readonly pointer: Expression; readonly destroy: Expression }[] = [];

  constructor(private readonly checker: CppChecker) {}

  /** The value as something that has an address. */
  materialise(at: Position, value: Expression): Expression {
    if (isLvalue(value) && !(value.kind === "member" && value.member.bits)) return value;
    if (value.type.kind !== "record") {
      const copy = variable(temporary(at, value.type));
      return dereference(at, sequence([assign(copy, value)], addressOf(copy)));
    }
    return this.own(at, addressOf(value));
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
    const { result: value, before, after } = this.around(check);
    if (before.length === 0) return value;
    if (value.type.kind === "void") return sequence([...before, value, ...after], NOTHING);
    const result = variable(temporary(at, value.type));
    return sequence([...before, assign(result, value), ...after], result);
  }

  statements(at: Position, check: () => Statement[]): Statement[] {
    const { result, before, after } = this.around(check);
    return [...evaluateAll(at, before), ...result, ...evaluateAll(at, after)];
  }

  around<Result>(check: () => Result): { result: Result; before: Expression[]; after: Expression[] } {
    const outer = this.made;
    const made: typeof outer = [];
    this.made = made;
    const result = check();
    this.made = outer;
    return {
      result,
      before: made.map(({ pointer }) => assign(pointer, integer(0, pointer.type))),
      after: made
        .map(({ pointer, destroy }) => conditional(pointer, convert(destroy, VOID), NOTHING))
        .reverse(),
    };
  }
}
