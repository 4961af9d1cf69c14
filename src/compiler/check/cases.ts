/** The cases of a switch, with gcc's ranges: `case 'a' ... 'z':`. */
import { LIMITS } from "../limits.ts";
import type * as syntax from "../parse/syntax.ts";
import { wrapInteger } from "../preprocess/integer-operators.ts";
import { fail, type Position } from "../preprocess/token.ts";
import { assign, compare, integer, logical, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import type { SwitchContext } from "./function-context.ts";
import type { Expression, Statement, Target } from "./tree.ts";
import { isSigned, sizeOf } from "./types.ts";

export function addCase(
  checker: Checker,
  { type, cases, ranges }: SwitchContext,
  label: syntax.OfKind<syntax.Label, "case">,
  target: Target,
): void {
  const constant = (node: syntax.Expression) =>
    wrapInteger(
      checker.expressions.integerConstant(node, "the value of a case"),
      sizeOf(type) * 8,
      isSigned(type),
    );
  const first = constant(label.value);
  const last = label.last ? constant(label.last) : first;
  if (last < first) {
    checker.host.warn(label.at, "this range is empty, as it ends before it begins");
    return;
  }
  const isTaken = (value: bigint) =>
    cases.has(value) || ranges.some((range) => range.first <= value && value <= range.last);
  // If two stretches overlap, one holds the start of the other.
  const starts = label.last ? [first, ...cases.keys(), ...ranges.map((range) => range.first)] : [first];
  const repeated = starts.find((value) => first <= value && value <= last && isTaken(value));
  if (repeated !== undefined) fail(label.at, `this switch already has a case ${repeated}`);
  if (!label.last) cases.set(first, target);
  else if (ranges.push({ first, last, target }) > LIMITS.caseRanges)
    fail(label.at, `a switch can have at most ${LIMITS.caseRanges} ranges`);
}

/** The jump to the right case. Ranges are tried first, one by one. */
export function dispatch(
  checker: Checker,
  at: Position,
  value: Expression,
  { type, cases, ranges }: SwitchContext,
  otherwise: Target,
): Statement[] {
  if (ranges.length === 0) return [{ kind: "dispatch", at, value, cases, otherwise }];
  const kept = variable(checker.newLocal("", type, at));
  const branches = ranges.map(({ first, last, target }) => {
    const inRange = logical(
      "&&",
      compare(">=", kept, integer(first, type)),
      compare("<=", kept, integer(last, type)),
    );
    return { test: { at, value: inRange }, body: { kind: "goto", at, target } as const };
  });
  return [
    { kind: "evaluate", at, value: assign(kept, value) },
    { kind: "if", branches },
    { kind: "dispatch", at, value: kept, cases, otherwise },
  ];
}
