/** Operators in C++: an overload if an operand is a class, and otherwise C's rule with C++'s result type. */

import { addressOf, assign, conditional, integer, sequence, variable } from "../../check/build.ts";
import { decay } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression } from "../../check/tree.ts";
import {
  BOOL,
  compatible,
  isScalar,
  pointerTo,
  quoted,
  unqualified,
  withoutEnumeration,
} from "../../check/types.ts";
import { changed } from "../../copy.ts";
import type * as c from "../../parse/syntax.ts";
import { isComparisonOperator } from "../../preprocess/integer-operators.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import { isForm } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { addressOfMember } from "./member-pointers.ts";
import type { Argument } from "./model.ts";
import { dereference, enumerationOf, isAddressable, NOTHING, sameType, temporary } from "./values.ts";

type Written<Kind extends c.Expression["kind"]> = c.OfKind<c.Expression, Kind>;

const mayOverload = (argument: Argument): boolean =>
  "value" in argument &&
  (argument.value.type.kind === "record" || enumerationOf(argument.value.type) !== undefined);
/** For a result that is already 0 or 1. */
const asBool = (value: Expression): Expression => changed(value, { type: BOOL });

function operand(checker: CppChecker, argument: Argument, isCondition = false): Expression {
  if ("items" in argument) fail(argument.at, "a list in braces cannot be used here");
  const value = decay(
    checker.conversions.byOperator(argument.at, argument.value, undefined, isCondition) ?? argument.value,
  );
  return enumerationOf(value.type) ? { ...value, type: withoutEnumeration(value.type) } : value;
}

/** In C++, `x = 1`, `++x` and `test ? x : y` stand for the variable itself. Finding its address is left to the few uses that need one. */
export function asChangedObject(at: Position, value: Expression): Expression {
  if (value.kind === "conditional" && isAddressable(value.whenTrue) && isAddressable(value.whenFalse))
    return dereference(at, conditional(value.test, addressOf(value.whenTrue), addressOf(value.whenFalse)));
  const isChange = value.kind === "assign" || (value.kind === "update" && !value.yieldsOldValue);
  if (!isChange || !isAddressable(value.target)) return value;
  const { target } = value;
  if (target.kind === "variable") return dereference(at, sequence([value], addressOf(target)));
  const pointer = variable(temporary(at, pointerTo(target.type)));
  const change = { ...value, target: dereference(at, pointer) };
  return dereference(at, sequence([assign(pointer, addressOf(target)), change], pointer));
}

function overloaded(checker: CppChecker, at: Token, symbol: string, operands: readonly Argument[]) {
  return operands.some(mayOverload) ? checker.calls.operator(at, symbol, operands) : undefined;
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
  const value = checker.operators.binary(at, ...withCommonBase(checker, at, first, second));
  return isLogical || isComparisonOperator(at.text) ? asBool(value) : value;
}

function withCommonBase(
  { conversions }: CppChecker,
  at: Token,
  left: Expression,
  right: Expression,
): [Expression, Expression] {
  return [
    conversions.toBase(at, left, right.type) ?? left,
    conversions.toBase(at, right, left.type) ?? right,
  ];
}

export function checkAssignment(checker: CppChecker, { at, left, right }: Written<"assign">): Expression {
  const { expressions, conversions } = checker;
  const target = asChangedObject(at, expressions.check(left));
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
  const { operators, expressions, conversions } = checker;
  const member = at.text === "&" && isForm(written, "name") && addressOfMember(checker, written);
  if (member) return member;
  const checked = expressions.check(written);
  const value = ["++", "--", "&"].includes(at.text) ? asChangedObject(at, checked) : checked;
  const given = [{ at, value }, ...(kind === "postfix" ? [{ at, value: integer(0) }] : [])];
  const call = overloaded(checker, at, at.text, given);
  if (call) return call;
  // Turbo C++ makes do with the prefix operator.
  const prefix = kind === "postfix" && overloaded(checker, at, at.text, [given[0]]);
  if (prefix) {
    checker.host.warn(at, `there is no 'operator${at.text}(int)', so the prefix operator is used`);
    return prefix;
  }
  if (kind === "postfix") return operators.increment(at, value, true);
  const plain = ["-", "+", "~", "*"].includes(at.text) ? operand(checker, given[0]) : value;
  const result = operators.prefix(at, expressions.checked(at, plain));
  const alternatives = conversions.alternatives.get(value);
  if (alternatives) conversions.alternatives.set(result, alternatives);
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
  const test = expressions.truth(node.test);
  const [first, second] = [expressions.check(node.whenTrue), expressions.check(node.whenFalse)];
  if (isForm(node.whenFalse, "throw")) return sequence([conditional(test, NOTHING, second)], decay(first));
  if (isForm(node.whenTrue, "throw")) return sequence([conditional(test, first, NOTHING)], decay(second));
  const agree = compatible(first.type, second.type);
  // Taking the address of a local number would keep it out of the registers.
  const isInMemory = (value: Expression) =>
    isAddressable(value) &&
    (value.kind !== "variable" ||
      value.type.kind === "record" ||
      (value.symbol.kind === "global" && !value.symbol.constant));
  if (agree && first.type.kind !== "array" && isInMemory(first) && isInMemory(second))
    return dereference(at, conditional(test, addressOf(first), addressOf(second)));
  const base = [first, second].find(({ type }) =>
    [first, second].every((one) => checker.classes.route(one.type, type)),
  );
  if (base && isLvalue(first) && isLvalue(second)) {
    const [whenTrue, whenFalse] = [first, second].map((value) =>
      addressOf(checker.classes.partOf(at, value, base.type)),
    );
    return dereference(at, conditional(test, whenTrue, whenFalse));
  }
  if (first.type.kind === "record" || second.type.kind === "record") {
    const takesSecond =
      first.type.kind === "record" && checker.ranking.cost({ at, value: second }, first.type) !== undefined;
    const type = unqualified(takesSecond || second.type.kind !== "record" ? first.type : second.type);
    return checker.objects.make(at, type, (target) => {
      const [whenTrue, whenFalse] = [first, second].map((value) =>
        sequence(checker.objects.place(target, checker.convert(value, type, at, "a result of '?'")), NOTHING),
      );
      return [conditional(test, whenTrue, whenFalse)];
    });
  }
  if (sameType(first.type, second.type) && isScalar(first.type))
    return conditional(test, decay(first), decay(second));
  const [whenTrue, whenFalse] = [first, second].map((value) => operand(checker, { at, value }));
  return checker.operators.conditional(at, test, ...withCommonBase(checker, at, whenTrue, whenFalse));
}

export function checkComma(checker: CppChecker, { at, operands }: Written<"comma">): Expression {
  const { expressions } = checker;
  const effects: Expression[] = [];
  const last = operands
    .map((node) => decay(expressions.check(node)))
    .reduce((left, right) => {
      const call = overloaded(
        checker,
        at,
        ",",
        [left, right].map((value) => ({ at, value })),
      );
      if (!call) effects.push(expressions.discarded(at, left));
      return call ?? right;
    });
  return last.type.kind === "record" && isLvalue(last)
    ? dereference(at, sequence(effects, addressOf(last)))
    : sequence(effects, last);
}
