import { addressOf, assign, conditional, convert, integer, sequence, variable } from "../../check/build.ts";
import { convertForAssignment, decay } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression } from "../../check/tree.ts";
import {
  compatible,
  isArithmetic,
  isBool,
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
import { along, type Route } from "./classes.ts";
import { conversionToPointer } from "./lambdas.ts";
import { type Argument, type Callable, initialisationFrom, isCallable } from "./model.ts";
import { asChangedObject } from "./operators.ts";
import {
  isReference,
  isRvalueReference,
  isTemporary,
  referent,
  sameType,
  sameTypes,
  temporary,
} from "./values.ts";

/** C++'s implicit conversions. */
export class Conversions {
  /** For a function that is named without being called, all those of its name. */
  readonly alternatives = new WeakMap<Expression, readonly Callable[]>();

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
    const chosen = this.overloadFor(argument.value, type);
    const given = chosen ? variable(checker.functions.use(chosen, at)) : argument.value;
    const value = decay(this.byOperator(at, given, type, isExplicit) ?? given);
    return this.toBase(at, value, type) ?? convertForAssignment(value, type, at, role, checker.host.warn);
  }

  /** Of the functions that the value may name, the one that a pointer of this type can hold. */
  overloadFor(value: Expression, type: Type): Callable | undefined {
    const wanted =
      type.kind === "pointer" && type.target.kind === "function" ? type.target.parameters : undefined;
    return wanted && this.alternatives.get(value)?.find(({ parameters }) => sameTypes(parameters, wanted));
  }

  /** Undefined unless this is a pointer to a class that is derived from what `type` points to. */
  toBase(at: Position, pointer: Expression, type: Type): Expression | undefined {
    const route =
      pointer.type.kind === "pointer" &&
      type.kind === "pointer" &&
      this.checker.classes.route(pointer.type.target, type.target);
    return route && route.steps > 0 ? this.shifted(at, pointer, route, type) : undefined;
  }

  /** A null pointer stays null. */
  shifted(at: Position, pointer: Expression, route: Route, type: Type): Expression {
    if ((route.offset === 0 && !route.detours) || pointer.kind === "address")
      return along(at, route, pointer, type);
    const kept = variable(temporary(at, pointer.type));
    return conditional(assign(kept, pointer), along(at, route, kept, type), integer(0, type));
  }

  private toClass(argument: Argument, type: Type, role: string): Expression {
    const { objects, ranking } = this.checker;
    const { at } = argument;
    if (!isComplete(type)) fail(at, `${quoted(type)} has not been defined`);
    if ("value" in argument) {
      const { value } = argument;
      if (compatible(value.type, type) && !(isLvalue(value) && objects.staysInPlace(type))) return value;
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
    const instance = this.checker.templates.instanceOf(type);
    const [element] =
      instance?.template === this.checker.libraryScope.find("initializer_list")
        ? (instance?.values ?? [])
        : [];
    return element?.kind === "typedef" ? element.type : undefined;
  }

  private bind(argument: Argument, type: PointerType, role: string): Expression {
    const { checker } = this;
    const { at } = argument;
    const { target } = type;
    const refer = (value: Expression) =>
      addressOf(checker.classes.partOf(at, checker.temporaries.materialise(at, value), target), type);
    const takesCopy = target.const || isRvalueReference(type);
    if ("value" in argument) {
      const value = isRvalueReference(type) ? argument.value : asChangedObject(at, argument.value);
      if (this.canReferTo(value.type, target)) {
        if (isRvalueReference(type) && !isTemporary(value) && target.kind !== "function")
          fail(
            at,
            `${role} needs ${quoted(type)}, which cannot refer to a variable; put 'move(…)' around it`,
          );
        if (value.type.const && !target.const && isLvalue(value))
          checker.host.warn(at, `${role} needs ${quoted(type)}, but this is const`);
        return refer(value);
      }
      const converted = this.byOperator(at, value, target, false);
      if (converted && this.canReferTo(converted.type, target)) return refer(converted);
      if (!takesCopy && isLvalue(value) && value.type.kind !== "array") {
        const mismatch = `${role} needs ${quoted(type)}, but this is ${quoted(value.type)}`;
        if (!isArithmetic(value.type) || !isArithmetic(target)) fail(at, mismatch);
        checker.host.warn(at, `${mismatch}, so only a copy of it can be changed`);
      }
    }
    if (!isScalar(target) && target.kind !== "record") fail(at, `${role} needs ${quoted(type)}`);
    return refer(this.convert(argument, unqualified(target), role));
  }

  canReferTo(from: Type, to: Type): boolean {
    return compatible(from, to) || this.checker.classes.route(from, to) !== undefined;
  }

  /** The `operator T` of a class that comes closest to `type`, or any that gives a scalar. */
  operatorFor(from: Type, type: Type | undefined, isExplicit: boolean): Callable | undefined {
    const { classes, functionTemplates } = this.checker;
    const info = classes.of(from);
    if (!info) return undefined;
    if (info.lambdaIn !== undefined) return conversionToPointer(this.checker, info, type);
    const all = (classes.overloads(from, CONVERSION)?.candidates ?? [])
      .flatMap((candidate) =>
        isCallable(candidate) ? candidate : ((type && functionTemplates.conversion(candidate, type)) ?? []),
      )
      .filter((callable) => isExplicit || !callable.isExplicit);
    const fits = (result: Type) =>
      type
        ? (isArithmetic(type) && isArithmetic(result)) ||
          (result.kind === "pointer" &&
            (isBool(type) ||
              (type.kind === "pointer" &&
                result.target.kind === type.target.kind &&
                type.target.kind !== "function")))
        : isScalar(result);
    return (
      all.find(({ result }) => type && sameType(referent(result), type)) ??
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
