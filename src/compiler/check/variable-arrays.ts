/** What gcc lets programs do with variable-length arrays, and C99 does not. */
import type * as syntax from "../parse/syntax.ts";
import { fail } from "../preprocess/token.ts";
import { arithmetic, byteSize, compare, conditional, convert, integer, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import { decay } from "./conversions.ts";
import { libraryCall } from "./library-call.ts";
import type { Expression, Local } from "./tree.ts";
import { isVariableLength, type Type, UNSIGNED, VOID } from "./types.ts";

/** The length of an array that is declared before its length has been read: `int n, a[n]; scanf("%d", &n);`. */
export const GUESSED_LENGTH = 256;

/** A variable in a length that has certainly not been given a value yet. */
export function unsetVariableIn(checker: Checker, length: Expression): Local | undefined {
  if (length.kind === "convert") return unsetVariableIn(checker, length.operand);
  if (length.kind === "arithmetic")
    return unsetVariableIn(checker, length.left) ?? unsetVariableIn(checker, length.right);
  const context = checker.function;
  if (!context || length.kind !== "variable" || length.symbol.kind !== "local") return undefined;
  const local = length.symbol;
  // A loop or a goto could bring a value here from further down.
  const isInLoop = context.continueTarget !== undefined && !checker.scope.variables.includes(local);
  const mayBeSet = local.reassigned || local.addressTaken || isInLoop || context.labels.size > 0;
  return context.declaredWithoutValue.has(local.at) && !mayBeSet ? local : undefined;
}

/** Clears a new variable-length array, and copies in as many of the values as it has room for. */
export function fillVariableArray(
  checker: Checker,
  array: Local,
  initialiser: syntax.Initialiser,
): Expression[] {
  const start = decay(variable(array));
  const clear = libraryCall(array.at, "memset", VOID, [start, integer(0), byteSize(array.type)]);
  return [clear, ...copyValues(checker, start, array.type, initialiser)];
}

const fixedPartOf = (type: Type): Type =>
  type.kind === "array" && isVariableLength(type) ? fixedPartOf(type.element) : type;

function copyValues(
  checker: Checker,
  start: Expression,
  type: Type,
  written: syntax.Initialiser,
): Expression[] {
  const { at } = written;
  const room = byteSize(type);
  const row = type.kind === "array" && isVariableLength(type.element) ? type.element : undefined;
  if (row && written.kind === "list" && written.items.some(({ value }) => value.kind === "list")) {
    return written.items.flatMap(({ designators, value }, index) => {
      if (designators.length > 0)
        fail(value.at, "the rows of a variable-length array must be given in order");
      const offset = arithmetic("*", integer(index, UNSIGNED), byteSize(row));
      return copyValues(checker, arithmetic("+", start, offset), row, value).map((copy) =>
        conditional(compare("<", offset, room), copy, convert(integer(0), VOID)),
      );
    });
  }
  const source = checker.newLocal("", { kind: "array", element: fixedPartOf(type) }, at);
  const values = checker.declarations.initialValues(source, written);
  const given = byteSize(source.type);
  const literal: Expression = { kind: "literal", type: source.type, variable: source, values };
  const size = conditional(compare("<", given, room), given, room);
  return [libraryCall(at, "memcpy", VOID, [start, decay(literal), size])];
}
