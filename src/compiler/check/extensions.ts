/** Expressions that gcc and C11 add to C99. */
import type * as syntax from "../parse/syntax.ts";
import { fail } from "../preprocess/token.ts";
import { assign, isConstant, sequence, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import type { Expression, Local, Statement } from "./tree.ts";
import { compatible, isScalar, quoted, type Type, unqualified, VOID } from "./types.ts";

type Written<Kind extends syntax.Expression["kind"]> = syntax.OfKind<syntax.Expression, Kind>;

/** `({ … })` has the value of its last statement, which is kept in a variable that outlives the block. */
export function checkStatementExpression(checker: Checker, { at, body }: Written<"statements">): Expression {
  if (!checker.function) fail(at, "statements inside an expression can be used only in a function");
  const { statements } = checker;
  const last = body.items.at(-1);
  const written = last?.kind === "expression" ? last.value : undefined;
  let result: Local | undefined;

  const keep = (node: syntax.Expression): Statement => {
    const value = checker.expressions.value(node);
    if (value.type.kind === "void") return { kind: "evaluate", at: node.at, value };
    result = checker.newLocal("", unqualified(value.type), at);
    const copy = checker.convert(value, result.type, node.at, "the value of these statements");
    return { kind: "evaluate", at: node.at, value: assign(variable(result), copy) };
  };
  const block = statements.block(() =>
    written ? [...statements.list(body.items.slice(0, -1)), keep(written)] : statements.list(body.items),
  );
  const run: Expression = { kind: "statements", type: VOID, body: statements.enclosed(block, body.end) };
  return result ? sequence([run], variable(result)) : run;
}

/** `a ?: b` is `a ? a : b`, with `a` worked out once. */
export function checkOrElse(checker: Checker, { at, left, right }: Written<"or-else">): Expression {
  const { expressions, operators } = checker;
  const first = expressions.value(left);
  if (!isScalar(first.type)) fail(left.at, `a value of type ${quoted(first.type)} cannot be true or false`);
  if (isConstant(first)) return operators.conditional(at, first, first, expressions.value(right));
  const kept = variable(checker.newLocal("", unqualified(first.type), at));
  return operators.conditional(at, assign(kept, first), kept, expressions.value(right));
}

/** As `compatible`, but `char *` is not `const char *`. */
export function isSameType(left: Type, right: Type): boolean {
  if (!compatible(left, right)) return false;
  if (left.kind !== "pointer" || right.kind !== "pointer") return true;
  const [first, second] = [left.target, right.target];
  return !first.const === !second.const && !first.volatile === !second.volatile && isSameType(first, second);
}

/** `long double` is `double` here, so a choice for it is taken only for want of any other. */
export function checkGeneric(checker: Checker, { at, operand, choices }: Written<"generic">): Expression {
  const { type } = checker.expressions.value(operand);
  const fitting = choices.filter((choice) => {
    const offered = choice.type && checker.types.typeName(choice.type).type;
    return offered && !offered.const && !offered.volatile && isSameType(offered, type);
  });
  const isLongDouble = (choice: syntax.GenericChoice) =>
    ["long", "double"].every((word) => choice.type?.specifiers.typeWords.includes(word));
  const chosen =
    fitting.find((choice) => !isLongDouble(choice)) ??
    choices.find((choice) => !choice.type) ??
    fitting.at(0) ??
    fail(at, `this _Generic has no choice for ${quoted(type)}, and no default`);
  return checker.expressions.check(chosen.value);
}
