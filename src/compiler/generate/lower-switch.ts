import type { OfKind, Statement } from "../check/tree.ts";
import type { Activation } from "./activation.ts";
import type { Label } from "./ir.ts";
import { lowerValue } from "./lower-expression.ts";
import { branchOn, compare, integerValue, isLongLong } from "./scalars.ts";

/** Up to this many cases are tried one by one. */
const MOST_IN_A_ROW = 4;
/** A jump table may have this many entries for each case. */
const MOST_SPARSE = 4n;

/** A jump table where the cases are dense, and a binary search down to such runs where they are not. */
export function lowerSwitch(body: Activation, node: OfKind<Statement, "dispatch">): void {
  const { code } = body;
  const { type } = node.value;
  const value = lowerValue(body, node.value);
  const otherwise = body.labelOf(node.otherwise);
  const labelFor = (key: bigint) => body.labelOf(node.cases.get(key) ?? node.otherwise);
  const branchIf = (operator: "==" | ">=", key: bigint, label: Label) =>
    branchOn(code, compare(code, operator, type, value, integerValue(code, type, key)), label);

  const search = (keys: readonly bigint[]): void => {
    if (keys.length <= MOST_IN_A_ROW) {
      for (const key of keys) branchIf("==", key, labelFor(key));
      code.jump(otherwise);
      return;
    }
    const span = keys[keys.length - 1] - keys[0] + 1n;
    if (!isLongLong(type) && span <= MOST_SPARSE * BigInt(keys.length)) {
      const index = code.integerWith("sub", value[0], Number(keys[0]));
      const labels = Array.from({ length: Number(span) }, (_, offset) => labelFor(keys[0] + BigInt(offset)));
      code.branch("bgeu", index, code.constant(labels.length), otherwise);
      code.emit({ kind: "table", labels }, [], [index]);
      return;
    }
    const middle = keys.length >> 1;
    const upper = code.newLabel();
    branchIf(">=", keys[middle], upper);
    search(keys.slice(0, middle));
    code.place(upper);
    search(keys.slice(middle));
  };
  search([...node.cases.keys()].sort((first, second) => Number(first - second)));
}
