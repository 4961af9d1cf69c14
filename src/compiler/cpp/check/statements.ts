import { convert, isConstant, isTrue, sequence, variable } from "../../check/build.ts";
import { StatementChecker } from "../../check/statements.ts";
import type { Block, Expression, Statement } from "../../check/tree.ts";
import { quoted, VOID } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import { isCppStatement } from "../syntax.ts";
import type { Routine } from "./bodies.ts";
import type { CppChecker } from "./checker.ts";
import { withCleanups } from "./cleanups.ts";
import { checkDirective } from "./directives.ts";

import type { Argument } from "./model.ts";
import { evaluateAll, expiring, isReference, NOTHING } from "./values.ts";

export class CppStatementChecker extends StatementChecker {
  declare protected readonly checker: CppChecker;

  protected override statement(node: c.Statement): Statement[] {
    const { checker } = this;
    if (!isCppStatement(node)) return super.statement(node);
    if (node.form === "try") return [checker.exceptions.try(node)];
    if (node.form !== "if-constexpr") {
      checkDirective(checker, node);
      return [];
    }
    const test = checker.expressions.condition(node.test);
    if (!isConstant(test)) fail(node.test.at, "the test of 'if constexpr' must be a constant");
    const chosen = isTrue(test) ? node.body : node.otherwise;
    return chosen ? [this.body(chosen)] : [];
  }

  override enclosed(block: Block, end: Position): Block {
    return withCleanups(block, end, [], this.checker.routine?.destructors ?? new Map());
  }

  protected override return({ at, value: written }: c.OfKind<c.Statement, "return">): Statement[] {
    const { checker } = this;
    const { routine, temporaries, expressions, bodies, objects } = checker;
    if (!routine) throw new Error("statements occur only in functions");
    const { callable } = routine;
    const { name } = callable.global;
    if (!written) {
      if (callable.undeduced) bodies.settleResult(callable, VOID);
      if (callable.result.kind !== "void")
        checker.host.warn(at, `'${name}' should return ${quoted(callable.result)}, but no value is given`);
      return [{ kind: "return", at }];
    }
    const effect = temporaries.expression(at, (): Expression => {
      const argument = expressions.argument(written);
      if (callable.undeduced && "items" in argument)
        fail(at, "a list in braces has no type for 'auto' to take");
      if (callable.undeduced && "value" in argument)
        bodies.settleResult(callable, checker.types.deduce(callable.undeduced, argument.value, written));
      const { result } = callable;
      if (result.kind === "void" && "value" in argument) {
        if (argument.value.type.kind !== "void")
          checker.host.warn(at, `'${name}' is void, so the value returned here is ignored`);
        return convert(expressions.discarded(at, argument.value), VOID);
      }
      if (
        "value" in argument &&
        argument.value.kind === "variable" &&
        argument.value.symbol === routine.result
      )
        return NOTHING;
      const value = checker.conversions.convert(
        this.givenUp(routine, argument),
        result,
        `the result of '${name}'`,
      );
      if (!objects.staysInPlace(result)) return value;
      return sequence(objects.place(variable(bodies.resultOf(routine)), value), NOTHING);
    });
    return effect.type.kind === "void"
      ? [...evaluateAll(at, [effect]), { kind: "return", at }]
      : [{ kind: "return", at, value: effect }];
  }

  /** A variable that is returned is about to end, so it may be moved from. */
  private givenUp({ callable }: Routine, argument: Argument): Argument {
    if ("items" in argument || isReference(callable.result)) return argument;
    const { at, value } = argument;
    const isOwnObject =
      value.kind === "variable" && value.symbol.kind === "local" && value.type.kind === "record";
    return isOwnObject ? { at, value: expiring(value) } : argument;
  }
}
