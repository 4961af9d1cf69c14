import type * as syntax from "../parse/syntax.ts";
import { fail, type Position, type Token } from "../preprocess/token.ts";
import { convert, float, integer } from "./build.ts";
import type { Checker } from "./checker.ts";
import { convertForAssignment } from "./conversions.ts";
import { checkGccBuiltin } from "./gcc-builtins.ts";
import type { Expression, Intrinsic } from "./tree.ts";
import {
  CHAR,
  compatible,
  DOUBLE,
  FLOAT,
  pointerTo,
  quoted,
  type Type,
  UNSIGNED,
  VA_LIST,
  VOID,
} from "./types.ts";

type Builtin = readonly [meaning: Intrinsic | number, result: Type, ...parameters: Type[]];

/** By their names after `__builtin_`. A number is a constant result. */
const BUILTINS = new Map<string, Builtin>([
  ["sqrt", ["sqrt", DOUBLE, DOUBLE]],
  ["sqrtf", ["sqrt", FLOAT, FLOAT]],
  ["fabs", ["fabs", DOUBLE, DOUBLE]],
  ["fabsf", ["fabs", FLOAT, FLOAT]],
  ["inf", [Number.POSITIVE_INFINITY, DOUBLE]],
  ["inff", [Number.POSITIVE_INFINITY, FLOAT]],
  ["huge_val", [Number.POSITIVE_INFINITY, DOUBLE]],
  ["huge_valf", [Number.POSITIVE_INFINITY, FLOAT]],
  ["nan", [Number.NaN, DOUBLE, pointerTo(CHAR)]],
  ["nanf", [Number.NaN, FLOAT, pointerTo(CHAR)]],
  ["wfi", ["wfi", VOID]],
  ["trap", ["trap", VOID]],
  ["unreachable", ["trap", VOID]],
  ["save_registers", ["save_registers", VOID, pointerTo(VOID)]],
  ["restore_registers", ["restore_registers", VOID, pointerTo(VOID)]],
  ["csr_read", ["csr_read", UNSIGNED, UNSIGNED]],
  ["csr_write", ["csr_write", UNSIGNED, UNSIGNED, UNSIGNED]],
  ["csr_set", ["csr_set", UNSIGNED, UNSIGNED, UNSIGNED]],
  ["csr_clear", ["csr_clear", UNSIGNED, UNSIGNED, UNSIGNED]],
]);
const LAST_CSR = 0xfffn;

export function requireArgumentCount(
  at: Position,
  called: string,
  given: number,
  wanted: number,
  variadic = false,
): void {
  if (given === wanted || (variadic && given > wanted)) return;
  fail(
    at,
    `${called} takes ${variadic ? "at least " : ""}${wanted} argument${wanted === 1 ? "" : "s"}, not ${given}`,
  );
}

export function requireArgumentList(checker: Checker, written: syntax.Expression): Expression {
  const list = checker.expressions.check(written);
  const isObject = list.kind === "variable" || list.kind === "member" || list.kind === "dereference";
  if (!isObject || !compatible(list.type, VA_LIST))
    fail(written.at, `a variable of type va_list is needed here, not ${quoted(list.type)}`);
  return list;
}

export function checkBuiltin(checker: Checker, at: Token, written: readonly syntax.Expression[]): Expression {
  const name = at.text.slice("__builtin_".length);
  if (name === "va_start" || name === "va_copy" || name === "va_end")
    return checkArgumentMacro(checker, at, name, written);
  const builtin = BUILTINS.get(name);
  if (!builtin) return checkGccBuiltin(checker, at, name, written);
  const [meaning, type, ...parameters] = builtin;
  requireArgumentCount(at, `'${at.text}'`, written.length, parameters.length);
  const given = written.map((argument, index) =>
    convertForAssignment(
      checker.expressions.value(argument),
      parameters[index],
      argument.at,
      `'${at.text}'`,
      checker.host.warn,
    ),
  );
  if (typeof meaning === "number") return float(meaning, type);

  const first = given.at(0);
  if (first?.kind === "float")
    return float(meaning === "sqrt" ? Math.sqrt(first.value) : Math.abs(first.value), type);
  if (name.startsWith("csr") && (first?.kind !== "integer" || first.value > LAST_CSR)) {
    fail(written[0].at, "the number of a control register must be a constant from 0 to 0xfff");
  }
  return { kind: "intrinsic", type, name: meaning, arguments: given };
}

/** A `va_list` is a pointer into the caller's stack, where all the arguments for `...` are. */
function checkArgumentMacro(
  checker: Checker,
  at: Token,
  name: string,
  written: readonly syntax.Expression[],
): Expression {
  requireArgumentCount(at, `'${name}'`, written.length, name === "va_end" ? 1 : 2);
  const list = requireArgumentList(checker, written[0]);
  if (name === "va_end") return convert(integer(0), VOID);
  if (name === "va_start" && !checker.function?.type.variadic)
    fail(at, "va_start can be used only in a function that takes '...'");
  const source: Expression =
    name === "va_copy"
      ? requireArgumentList(checker, written[1])
      : { kind: "intrinsic", type: VA_LIST, name: "variadic_arguments", arguments: [] };
  return convert(checker.operators.assignment({ ...at, text: "=" }, list, source), VOID);
}
