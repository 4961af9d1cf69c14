import { StatementChecker } from "../../check/statements.ts";
import type { Expression, Statement } from "../../check/tree.ts";
import { compatible } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import type { CppChecker } from "./checker.ts";
import { isReference } from "./values.ts";

export class CppStatementChecker extends StatementChecker {
  declare protected readonly checker: CppChecker;

  protected override return(node: c.OfKind<c.Statement, "return">): Statement[] {
    const { checker } = this;
    const { at, value: written } = node;
    const {
      name,
      type: { result },
    } = this.context;
    if (!written || result.kind === "void") return super.return(node);
    const check = (): Expression => {
      const argument = checker.expressions.argument(written);
      const value = "value" in argument ? argument.value : undefined;
      const isOwnObject =
        value?.kind === "variable" && value.symbol.kind === "local" && result.kind === "record";
      if (isOwnObject && compatible(value.type, result)) return value;
      return checker.conversions.convert(argument, result, `the result of '${name}'`);
    };
    const value = isReference(result)
      ? checker.temporaries.around(check).result
      : checker.temporaries.expression(at, check);
    return [{ kind: "return", at, value }];
  }
}
