/** Casts, and questions about types. */
import { addressOf, assign, conditional, convert, integer, sequence, variable } from "../../check/build.ts";
import { decay } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression } from "../../check/tree.ts";
import {
  BOOL,
  innermostElement,
  pointerTo,
  quoted,
  type Type,
  unqualified,
  VOID,
} from "../../check/types.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Form, Expression as Written } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { along, type Route } from "./classes.ts";
import { standIn } from "./function-templates.ts";
import { COST } from "./ranking.ts";
import { ADDRESS, enumerationOf, followResult, isReference, referent, temporary } from "./values.ts";
import { dynamicClass, wholeObject } from "./virtuals.ts";

/** How far a pointer moves when it is cast up or down between two classes. */
function shiftBetween({ classes }: CppChecker, from: Type, to: Type): Route {
  return classes.route(from, to) ?? { steps: 0, offset: -(classes.route(to, from)?.offset ?? 0) };
}

export function castTo(checker: CppChecker, at: Token, type: Type, value: Expression): Expression {
  const { objects, conversions, temporaries, expressions } = checker;
  if (type.kind === "void") return convert(expressions.discarded(at, value), VOID);
  if (isReference(type)) {
    const address = isLvalue(value)
      ? along(at, shiftBetween(checker, value.type, type.target), checker.operators.address(at, value), type)
      : checker.convert(value, type, at, "the cast");
    return followResult(at, address);
  }
  if (type.kind === "record") return objects.create(type, { at, form: "direct", given: [{ at, value }] });
  if (conversions.overloadFor(value, type)) return checker.convert(value, type, at, "the cast");
  const source = value.type.kind === "record" ? temporaries.materialise(at, value) : value;
  const operand = decay(conversions.byOperator(at, source, type, true) ?? source);
  if (operand.type.kind === "pointer" && type.kind === "pointer")
    return conversions.shifted(at, operand, shiftBetween(checker, operand.type.target, type.target), type);
  // To C, an enum and its integer are one type.
  return { ...expressions.converted(at, operand, type), type: unqualified(type) };
}

export function checkDynamicCast(checker: CppChecker, node: Form<Written, "dynamic_cast">): Expression {
  const { classes, runtime } = checker;
  const { at } = node;
  const { type } = checker.types.typeName(node.type);
  const value = checker.expressions.check(node.operand);
  const source = isReference(type) ? checker.operators.address(at, value) : decay(value);
  if (type.kind !== "pointer" || source.type.kind !== "pointer")
    fail(at, "'dynamic_cast' is for pointers and references");
  if (classes.route(source.type.target, type.target)) return castTo(checker, at, type, value);
  const info = classes.of(source.type.target);
  if (!info?.tables.length)
    fail(
      at,
      `'dynamic_cast' needs a class with a virtual function, and ${quoted(source.type.target)} has none`,
    );

  const pointer = variable(temporary(at, source.type));
  const whole = wholeObject(at, info, pointer);
  const wanted = addressOf(variable(runtime.descriptorOf(at, type.target)));
  const routine = isReference(type) ? "__required_part" : "__part_of";
  const part =
    type.target.kind === "void"
      ? whole
      : runtime.call(at, routine, pointerTo(VOID), whole, dynamicClass(at, info, pointer), wanted);
  return followResult(at, conditional(assign(pointer, source), convert(part, type), integer(0, type)));
}

export function checkTypeid(checker: CppChecker, { at, subject }: Form<Written, "typeid">): Expression {
  const { classes, runtime, calls, expressions, types } = checker;
  const value = "kind" in subject ? expressions.check(subject) : undefined;
  const info = value && isLvalue(value) ? classes.of(value.type) : undefined;
  if (!value || !info?.tables.length) {
    const type = "kind" in subject ? (value?.type ?? VOID) : referent(types.typeName(subject).type);
    return calls.library(at, "__type_info", addressOf(variable(runtime.descriptorOf(at, type)), ADDRESS));
  }
  const pointer = variable(temporary(at, pointerTo(value.type)));
  return calls.library(
    at,
    "__type_info",
    sequence([assign(pointer, addressOf(value))], dynamicClass(at, info, pointer)),
  );
}

export function checkTrait(checker: CppChecker, { at, types }: Form<Written, "trait">): Expression {
  const { classes, objects, ranking, symbols } = checker;
  const [first, second = first] = types.map((written) => checker.types.typeName(written).type);
  const answers: Record<string, () => unknown> = {
    __is_trivially_copyable: () => !objects.staysInPlace(innermostElement(first)),
    __is_class: () => first.kind === "record",
    __is_enum: () => enumerationOf(first),
    __is_same: () => symbols.spell(first) === symbols.spell(second),
    __is_base_of: () => classes.route(second, first),
    __is_convertible: () => (ranking.cost(standIn(at, first), second) ?? COST.lenient) < COST.lenient,
  };
  return integer(Boolean(answers[at.text]()), BOOL);
}
