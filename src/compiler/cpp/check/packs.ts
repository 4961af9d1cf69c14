/** The `...` of variadic templates. */
import { integer } from "../../check/build.ts";
import { Scope } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import { BOOL } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import { type Form, isForm, type Expression as Written } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { Pack } from "./model.ts";
import { NOTHING } from "./values.ts";

export function packCalled({ scope }: CppChecker, name: Token): Pack {
  const pack = scope.find(`${name.text}...`);
  return pack instanceof Pack ? pack : fail(name, `'${name.text}' is not a pack`);
}

/** Checks a pattern once for each item of its packs. */
export function expand<Result>(checker: CppChecker, names: readonly Token[], check: () => Result): Result[] {
  const packs = names.map((name) => packCalled(checker, name).items);
  const [first = []] = packs;
  if (packs.some(({ length }) => length !== first.length)) fail(names[0], "these packs are not equally long");
  return first.map((_, index) => {
    const scope = new Scope(checker.scope);
    for (const [which, name] of names.entries()) scope.names.set(name.text, packs[which][index]);
    return checker.inScope(scope, check);
  });
}

/** Checks each item of a list, in which an expansion stands for any number. */
export function eachOf<Node extends c.Initialiser, Result>(
  checker: CppChecker,
  nodes: readonly Node[],
  check: (node: Node | c.Expression) => Result,
): Result[] {
  return nodes.flatMap((node) =>
    isForm(node, "expansion") ? expand(checker, node.packs, () => check(node.pattern)) : [check(node)],
  );
}

export function checkFold(
  checker: CppChecker,
  { at, operands, fromLeft }: Form<Written, "fold">,
): Expression {
  const { expressions } = checker;
  const items = eachOf(checker, operands, (node) => expressions.checked(at, expressions.check(node)));
  if (items.length === 0 && at.text === ",") return NOTHING;
  if (items.length === 0 && (at.text === "&&" || at.text === "||")) return integer(at.text === "&&", BOOL);
  if (items.length === 0) fail(at, `'${at.text}' cannot fold an empty pack`);
  if (at.text === ",") return expressions.check({ kind: "comma", at, operands: items });
  const join = (left: c.Expression, right: c.Expression): c.Expression => ({
    kind: "binary",
    at,
    left,
    right,
  });
  return expressions.check(
    fromLeft ? items.reduce(join) : items.reduceRight((right, left) => join(left, right)),
  );
}
