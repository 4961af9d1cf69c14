/** `new` and `delete`. An array of objects that have a destructor keeps its length just before it. */
import {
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
import { unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { constant, dereference, isReference, NOTHING, temporary } from "./values.ts";
import { wholeObject } from "./virtuals.ts";

export function checkNew(checker: CppChecker, node: Extract<syntax.Expression, { form: "new" }>): Expression {
  const { calls, classes, expressions, objects } = checker;
  const { at } = node;
  const given = node.place && expressions.value(node.place);
  // `nothrow` is an object, and changes nothing here.
  const place = given?.type.kind === "record" ? undefined : given;
  const { type } = checker.types.typeName(node.type);
  if (!isComplete(type) || isReference(type)) fail(at, `'new' cannot make ${quoted(type)}`);
  if (isVariablyModified(type)) fail(at, "after 'new', only the first size of an array may vary");
  const initialisation = expressions.initialisation(at, node.initialiser);
  const pointer = variable(temporary(at, pointerTo(type)));
  if (!node.count) {
    const memory = place
      ? checker.convert(place, pointerTo(constant(VOID)), at, "'new'")
      : calls.library(at, "__allocate", integer(1), byteSize(type));
    return sequence(
      [
        assign(pointer, convert(memory, pointer.type)),
        ...objects.initialise(dereference(at, pointer), initialisation),
      ],
      pointer,
    );
  }

  if (place) unsupported(at, "placement of arrays with 'new'");
  const written = checker.convert(expressions.value(node.count), UNSIGNED, at, "the size of an array");
  const count = variable(temporary(at, UNSIGNED));
  const sizeVariable = temporary(at, UNSIGNED);
  const length = written.kind === "integer" ? Number(written.value) : undefined;
  const whole = length === undefined ? { sizeVariable } : { length };
  const array = dereference(at, convert(pointer, pointerTo({ kind: "array", element: type, ...whole })));
  const isCounted = classes.of(innermostElement(type))?.destructor !== undefined;
  const memory = calls.library(at, isCounted ? "__allocate_counted" : "__allocate", count, byteSize(type));
  return sequence(
    [
      assign(count, written),
      assign(variable(sizeVariable), arithmetic("*", count, byteSize(type))),
      assign(pointer, convert(memory, pointer.type)),
      ...objects.initialise(array, initialisation),
    ],
    pointer,
  );
}

export function checkDelete(
  checker: CppChecker,
  { at, isArray, operand }: Extract<syntax.Expression, { form: "delete" }>,
): Expression {
  const { calls, classes, objects, runtime } = checker;
  const value = checker.expressions.value(operand);
  if (value.type.kind !== "pointer") fail(at, `'delete' needs a pointer, but this is ${quoted(value.type)}`);
  const element = unqualified(innermostElement(value.type.target));
  const info = classes.of(element);
  const free = (address: Expression) => runtime.call(at, "free", VOID, address);
  if (!info?.destructor && (isArray || !info?.tables.length)) return free(value);
  if (isArray || !info) return calls.library(at, "__delete_counted", convert(value, pointerTo(element)));
  const [pointer, whole] = [value.type, pointerTo(VOID)].map((type) => variable(temporary(at, type)));
  const destroy = objects.destroy(at, dereference(at, pointer), true) ?? NOTHING;
  const release = sequence([assign(whole, wholeObject(at, info, pointer)), destroy], free(whole));
  return conditional(assign(pointer, value), release, NOTHING);
}
