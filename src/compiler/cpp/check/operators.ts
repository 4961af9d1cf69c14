/** Operators in C++: an overload if an operand is a class, and otherwise C's rule with C++'s result type. */
import { addressOf, conditional, integer, sequence } from "../../check/build.ts";
import { decay } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression } from "../../check/tree.ts";
import { BOOL, compatible, isArithmetic, quoted, unqualified } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { isComparisonOperator } from "../../preprocess/integer-operators.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import type { Argument } from "./model.ts";
import { dereference } from "./values.ts";

type Written<Kind extends c.Expression["kind"]> = c.OfKind<c.Expression, Kind>;

const isClass = (argument: Argument): boolean => "value" in argument && argument.value.type.kind === "record";
/** For a result that is already 0 or 1. */
const asBool = (value: Expression): Expression => ({ ...value, type: BOOL });

function operand(checker: CppChecker, argument: Argument, isCondition = false): Expression {
  if ("items" in argument) fail(argument.at, "a list in braces cannot be used here");
  return decay(
    checker.conversions.byOperator(argument.at, argument.value, undefined, isCondition) ?? argument.value,
  );
}

function overloaded(checker: CppChecker, at: Token, symbol: string, operands: readonly Argument[]) {
  return operands.some(isClass) ? checker.calls.operator(at, symbol, operands) : undefined;
}

export function checkBinary(checker: CppChecker, { at, left, right }: Written<"binary">): Expression {
  const operands = [left, right].map((node) => checker.expressions.argument(node));
  const call = overloaded(checker, at, at.text, operands);
  if (call) return call;
  const isLogical = at.text === "&&" || at.text === "||";
  const [first, second] = operands.map((argument) => operand(checker, argument, isLogical));
  const stream = first.type.kind === "record" ? first.type.record.name : undefined;
  if ((stream === "ostream" && at.text === ">>") || (stream === "istream" && at.text === "<<"))
    fail(at, "write 'cout <<' and 'cin >>'");
  const value = checker.operators.binary(at, ...withCommonBase(checker, first, second));
  return isLogical || isComparisonOperator(at.text) ? asBool(value) : value;
}

function withCommonBase(checker: CppChecker, left: Expression, right: Expression): [Expression, Expression] {
  const [first, second] = [left.type, right.type];
  if (first.kind !== "pointer" || second.kind !== "pointer") return [left, right];
  if (checker.classes.distance(first.target, second.target))
    return [{ kind: "convert", type: second, operand: left }, right];
  return [
    left,
    checker.classes.distance(second.target, first.target)
      ? { kind: "convert", type: first, operand: right }
      : right,
  ];
}

export function checkAssignment(checker: CppChecker, { at, left, right }: Written<"assign">): Expression {
  const { expressions, conversions } = checker;
  const target = expressions.check(left);
  const source = expressions.argument(right);
  const call = overloaded(checker, at, at.text, [{ at, value: target }, source]);
  if (call) return call;
  if (at.text !== "=") return checker.operators.assignment(at, target, operand(checker, source));
  if (checker.classes.overloads(target.type, "operator="))
    fail(at, `this cannot be assigned to ${quoted(target.type)}`);
  const value =
    "items" in source
      ? conversions.convert(source, unqualified(target.type), "the left side of '='")
      : source.value;
  return checker.operators.assignment(at, target, value);
}

export function checkUnary(
  checker: CppChecker,
  { kind, at, operand: written }: Written<"prefix">,
): Expression {
  const { operators, expressions } = checker;
  const value = expressions.check(written);
  const given = [{ at, value }, ...(kind === "postfix" ? [{ at, value: integer(0) }] : [])];
  const call = overloaded(checker, at, at.text, given);
  if (call) return call;
  if (kind === "postfix") return operators.increment(at, value, true);
  const result = operators.prefix(at, expressions.checked(at, value));
  return at.text === "!" ? asBool(result) : result;
}

export function checkIndex(checker: CppChecker, { at, array, index }: Written<"index">): Expression {
  const operands = [array, index].map((node) => checker.expressions.argument(node));
  return (
    overloaded(checker, at, "[]", operands) ??
    checker.operators.index(at, operand(checker, operands[0]), operand(checker, operands[1]))
  );
}

export function checkConditional(checker: CppChecker, node: Written<"conditional">): Expression {
  const { expressions } = checker;
  const { at } = node;
  const test = expressions.condition(node.test);
  const [first, second] = [expressions.check(node.whenTrue), expressions.check(node.whenFalse)];
  const agree = compatible(first.type, second.type);
  // Taking the address of a local number would keep it out of the registers.
  const isInMemory = (value: Expression) =>
    isLvalue(value) &&
    !(value.kind === "member" && value.member.bits) &&
    (value.kind !== "variable" ||
      value.type.kind === "record" ||
      (value.symbol.kind === "global" && !value.symbol.constant));
  if (agree && first.type.kind !== "array" && isInMemory(first) && isInMemory(second))
    return dereference(at, conditional(test, addressOf(first), addressOf(second)));
  const type = [first.type, second.type].find(({ kind }) => kind === "record");
  if (type) {
    const [whenTrue, whenFalse] = [first, second].map((value) =>
      checker.convert(value, unqualified(type), at, "a result of '?'"),
    );
    return { kind: "conditional", type: unqualified(type), test, whenTrue, whenFalse };
  }
  if (agree && isArithmetic(first.type)) return conditional(test, decay(first), decay(second));
  return checker.operators.conditional(at, test, ...withCommonBase(checker, decay(first), decay(second)));
}

export function checkComma(checker: CppChecker, { at, operands }: Written<"comma">): Expression {
  const { expressions } = checker;
  const effects = operands.slice(0, -1).map((node) => expressions.effect(node));
  const last = expressions.value(operands[operands.length - 1]);
  return last.type.kind === "record" && isLvalue(last)
    ? dereference(at, sequence(effects, addressOf(last)))
    : sequence(effects, last);
}
