/** `new` and `delete`. An array of objects that have a destructor keeps its length just before it. */
import {
  addressOf,
  arithmetic,
  assign,
  byteSize,
  conditional,
  convert,
  integer,
  sequence,
  variable,
} from "../../check/build.ts";
import type { Expression } from "../../check/tree.ts";
import {
  innermostElement,
  isComplete,
  isVariablyModified,
  pointerTo,
  quoted,
  UNSIGNED,
  unqualified,
  VOID,
} from "../../check/types.ts";
import { fail } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { dereference, isReference, NOTHING, temporary } from "./values.ts";

export function checkNew(checker: CppChecker, node: Extract<syntax.Expression, { form: "new" }>): Expression {
  const { calls, classes, expressions, objects } = checker;
  const { at, place } = node;
  const { type } = checker.types.typeName(node.type);
  if (!isComplete(type) || isReference(type)) fail(at, `'new' cannot make ${quoted(type)}`);
  if (isVariablyModified(type)) fail(at, "after 'new', only the first size of an array may vary");
  const initialisation = expressions.initialisation(at, node.initialiser);
  const pointer = variable(temporary(at, pointerTo(type)));
  if (!node.count) {
    const memory = place
      ? checker.convert(expressions.value(place), pointerTo(VOID), at, "'new'")
      : calls.library(at, "__allocate", integer(1), byteSize(type));
    return sequence(
      [
        assign(pointer, convert(memory, pointer.type)),
        ...objects.initialise(dereference(at, pointer), initialisation),
      ],
      pointer,
    );
  }

  const written = checker.convert(expressions.value(node.count), UNSIGNED, at, "the size of an array");
  const count = variable(temporary(at, UNSIGNED));
  const sizeVariable = temporary(at, UNSIGNED);
  const length = written.kind === "integer" ? Number(written.value) : undefined;
  const whole = length === undefined ? { sizeVariable } : { length };
  const array = dereference(at, convert(pointer, pointerTo({ kind: "array", element: type, ...whole })));
  const isCounted = classes.of(innermostElement(type))?.destructor !== undefined;
  const memory = calls.library(at, isCounted ? "__allocate_counted" : "__allocate", count, byteSize(type));
  // The common `new int[n]{0}` asks for no more than empty braces do.
  const [first] = initialisation.given;
  const isZero = first && "value" in first && first.value.kind === "integer" && first.value.value === 0n;
  if (length === undefined && first && !isZero)
    fail(at, "an array with values in braces must have a constant size");
  return sequence(
    [
      assign(count, written),
      assign(variable(sizeVariable), arithmetic("*", count, byteSize(type))),
      assign(pointer, convert(memory, pointer.type)),
      ...objects.initialise(array, length === undefined ? { ...initialisation, given: [] } : initialisation),
    ],
    pointer,
  );
}

export function checkDelete(
  checker: CppChecker,
  { at, isArray, operand }: Extract<syntax.Expression, { form: "delete" }>,
): Expression {
  const { calls, classes, objects } = checker;
  const value = checker.expressions.value(operand);
  if (value.type.kind !== "pointer") fail(at, `'delete' needs a pointer, but this is ${quoted(value.type)}`);
  const element = unqualified(innermostElement(value.type.target));
  if (!classes.of(element)?.destructor) return calls.library(at, "free", convert(value, pointerTo(VOID)));
  if (isArray) return calls.library(at, "__delete_counted", convert(value, pointerTo(element)));
  const pointer = variable(temporary(at, value.type));
  const object = dereference(at, pointer);
  const release = sequence(
    [objects.destroy(at, object, true) ?? NOTHING],
    calls.library(at, "free", addressOf(object, pointerTo(VOID))),
  );
  return conditional(assign(pointer, value), release, NOTHING);
}
