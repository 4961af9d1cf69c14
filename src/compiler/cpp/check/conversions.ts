import { addressOf, convert, integer, sequence, variable } from "../../check/build.ts";
import { convertForAssignment, decay } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression } from "../../check/tree.ts";
import {
  compatible,
  isArithmetic,
  isComplete,
  isScalar,
  type PointerType,
  quoted,
  type Type,
  unqualified,
} from "../../check/types.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import { CONVERSION } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { type Argument, initialisationFrom } from "./model.ts";
import { isReference, referent, temporary } from "./values.ts";

/** C++'s implicit conversions. */
export class Conversions {
  constructor(private readonly checker: CppChecker) {}

  /** The value for a parameter, a result or a variable of this type. That for a reference is an address. */
  convert(argument: Argument, type: Type, role: string, isExplicit = false): Expression {
    const { checker } = this;
    const { at } = argument;
    if (isReference(type)) return this.bind(argument, type, role);
    if (type.kind === "record") return this.toClass(argument, type, role);
    if ("items" in argument) {
      const { items } = argument;
      if (items.length > 1 || !isScalar(type))
        fail(at, `${role} needs ${quoted(type)}, but this is a list in braces`);
      return items.length === 0 ? convert(integer(0), type) : this.convert(items[0], type, role);
    }
    const value = decay(this.byOperator(at, argument.value, type, isExplicit) ?? argument.value);
    const from = value.type;
    if (
      from.kind === "pointer" &&
      type.kind === "pointer" &&
      checker.classes.distance(from.target, type.target)
    )
      return convert(value, type);
    return convertForAssignment(value, type, at, role, checker.host.warn);
  }

  private toClass(argument: Argument, type: Type, role: string): Expression {
    const { objects, classes, ranking } = this.checker;
    const { at } = argument;
    if (!isComplete(type)) fail(at, `${quoted(type)} has not been defined`);
    if ("value" in argument) {
      const { value } = argument;
      if (compatible(value.type, type) && !(isLvalue(value) && classes.of(type)?.copyConstructor))
        return value;
      if (ranking.cost(argument, type) === undefined)
        fail(at, `${role} needs ${quoted(type)}, but this is ${quoted(value.type)}`);
    }
    const element = this.listElement(type);
    if (!element || "value" in argument) return objects.create(type, initialisationFrom(argument));

    const { items } = argument;
    const array = variable(temporary(at, { kind: "array", element, length: items.length }));
    const filled = items.length > 0 ? objects.initialise(array, { at, form: "list", given: items }) : [];
    const first = decay(this.checker.temporaries.own(at, sequence(filled, addressOf(array))));
    const given = [first, integer(items.length)].map((value) => ({ at, value }));
    return objects.create(type, { at, form: "direct", given });
  }

  /** `T`, if the type is `initializer_list<T>`. */
  listElement(type: Type): Type | undefined {
    const instance = this.checker.classes.of(type)?.instanceOf;
    const isList = instance?.template === this.checker.libraryScope.find("initializer_list");
    return isList ? instance?.typeArguments[0] : undefined;
  }

  private bind(argument: Argument, type: PointerType, role: string): Expression {
    const { checker } = this;
    const { at } = argument;
    const { target } = type;
    const refer = (value: Expression) => addressOf(checker.temporaries.materialise(at, value), type);
    if ("value" in argument) {
      const { value } = argument;
      if (this.canReferTo(value.type, target)) {
        if (value.type.const && !target.const && isLvalue(value))
          checker.host.warn(at, `${role} needs ${quoted(type)}, but this is const`);
        return refer(value);
      }
      const converted = this.byOperator(at, value, target, false);
      if (converted && this.canReferTo(converted.type, target)) return refer(converted);
      if (!target.const && isLvalue(value) && value.type.kind !== "array") {
        const mismatch = `${role} needs ${quoted(type)}, but this is ${quoted(value.type)}`;
        if (!isArithmetic(value.type) || !isArithmetic(target)) fail(at, mismatch);
        checker.host.warn(at, `${mismatch}, so only a copy of it can be changed`);
      }
    }
    if (!isScalar(target) && target.kind !== "record") fail(at, `${role} needs ${quoted(type)}`);
    return refer(this.convert(argument, unqualified(target), role));
  }

  canReferTo(from: Type, to: Type): boolean {
    return compatible(from, to) || this.checker.classes.distance(from, to) !== undefined;
  }

  /** The `operator T` of a class that comes closest to `type`, or any that gives a scalar. */
  operatorFor(from: Type, type: Type | undefined, isExplicit: boolean) {
    const all =
      this.checker.classes
        .overloads(from, CONVERSION)
        ?.callables.filter((callable) => isExplicit || !callable.isExplicit) ?? [];
    const fits = (result: Type) =>
      type
        ? (isArithmetic(type) && isArithmetic(result)) ||
          (type.kind === "pointer" && result.kind === "pointer" && result.target.kind === type.target.kind)
        : isScalar(result);
    return (
      all.find(({ result }) => type && this.canReferTo(referent(result), type)) ??
      all.find(({ result }) => fits(referent(result)))
    );
  }

  byOperator(
    at: Position,
    value: Expression,
    type: Type | undefined,
    isExplicit: boolean,
  ): Expression | undefined {
    const callable = this.operatorFor(value.type, type, isExplicit);
    return callable && this.checker.calls.invoke(at, { callable, object: value, given: [] });
  }
}
