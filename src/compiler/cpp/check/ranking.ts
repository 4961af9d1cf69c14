import { decay, isNullPointer } from "../../check/conversions.ts";
import type { Binding } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import {
  compatible,
  isArithmetic,
  isBool,
  isScalar,
  promotedArgument,
  type Type,
} from "../../check/types.ts";
import { LIMITS } from "../../limits.ts";
import type { Position } from "../../preprocess/token.ts";
import { CONSTRUCTOR } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { standIn } from "./function-templates.ts";
import {
  type Argument,
  type Callable,
  type Candidate,
  type ClassInfo,
  type Initialisation,
  isCallable,
} from "./model.ts";
import {
  enumerationOf,
  isReference,
  isRvalueReference,
  isStringLiteral,
  isTemporary,
  referent,
  sameType,
  strictTypeOf,
} from "./values.ts";

/** What each way of passing an argument costs. `lenient` is for what Turbo C++ allows and the standard does not. */
export const COST = {
  exact: 0,
  addsConst: 1,
  promotion: 10,
  conversion: 20,
  user: 100,
  ellipsis: 300,
  lenient: 400,
};

export interface Attempt {
  readonly candidate: Candidate;
  readonly object?: Expression;
  readonly given: readonly Argument[];
  readonly templateArguments?: readonly Binding[];
}

export interface Match {
  readonly callable: Callable;
  readonly object?: Expression;
  readonly given: readonly Argument[];
}

export interface Ranked extends Match {
  readonly candidate: Candidate;
  readonly cost: number;
}

export const leastArguments = ({ parameters, defaults }: Callable): number =>
  parameters.findLastIndex((_, index) => !defaults[index]) + 1;

/** A string literal is `const` text to those that take such, and is plain text to the rest. */
const asConstantText = (literal: Expression, wanted: Type): Expression =>
  decay(
    wanted.kind === "pointer" && wanted.target.const ? { ...literal, type: strictTypeOf(literal) } : literal,
  );

const plus = (cost: number | undefined, more: number) => (cost === undefined ? undefined : cost + more);

/** How loosely each reference fits what is bound to it, `*this` first. It counts only against another reference. */
function bindingCosts({ callable: { parameters, self }, object, given }: Match): (number | undefined)[] {
  const costs = given.map((argument, index) => {
    const parameter = parameters.at(index);
    if (!parameter || !isReference(parameter)) return undefined;
    if (isRvalueReference(parameter)) return 0;
    const isVariable =
      "value" in argument &&
      !isTemporary(argument.value) &&
      argument.value.type.kind === parameter.target.kind;
    return !isVariable ? 2 : Number(Boolean(parameter.target.const && !argument.value.type.const));
  });
  return self && object ? [Number(Boolean(self.const && !object.type.const)), ...costs] : costs;
}

/** Chooses among overloads. The cheapest wins; in a tie, the program's own, then the one that is least general. */
export class Ranking {
  private comparisons = 0;

  constructor(private readonly checker: CppChecker) {}

  best(at: Position, attempts: readonly Attempt[], allowsUser = true): Ranked | undefined {
    let best: Ranked | undefined;
    for (const { candidate, object, given, templateArguments } of attempts) {
      if (templateArguments && isCallable(candidate)) continue;
      const instance = isCallable(candidate)
        ? { callable: candidate, isMixed: false }
        : this.checker.functionTemplates.instance(at, candidate, given, templateArguments);
      if (!instance) continue;
      const { callable, isMixed } = instance;
      const cost = plus(this.callCost(callable, object, given, allowsUser), isMixed ? COST.lenient : 0);
      const ranked = cost === undefined ? undefined : { candidate, callable, object, given, cost };
      if (ranked && (!best || this.compare(ranked, best) < 0)) best = ranked;
    }
    return best;
  }

  /** Below zero if the first is better. */
  private compare(first: Ranked, second: Ranked): number {
    const by = (measure: (ranked: Ranked) => number | boolean) =>
      Number(measure(first)) - Number(measure(second));
    const byBindings = () => {
      const [ours, theirs] = [first, second].map((ranked) => bindingCosts(ranked).reverse());
      return ours.reduce<number>(
        (sum, cost, index) => sum + Math.sign((cost ?? Number.NaN) - (theirs[index] ?? Number.NaN) || 0),
        0,
      );
    };
    return (
      by(({ cost }) => cost) ||
      byBindings() ||
      by(({ callable }) => callable.global.at.source.isSystemHeader) ||
      by(({ candidate }) => !isCallable(candidate)) ||
      by(({ candidate }) =>
        isCallable(candidate) ? 0 : -this.checker.functionTemplates.specificityOf(candidate),
      )
    );
  }

  constructorFor(info: ClassInfo, { at, form, given }: Initialisation): Ranked | undefined {
    const { classes, conversions } = this.checker;
    const declared = classes.overloads(info.type, CONSTRUCTOR)?.candidates ?? [];
    const all = info.implicitConstructor ? [...declared, info.implicitConstructor] : declared;
    const takesList = (candidate: Candidate) =>
      isCallable(candidate) &&
      candidate.parameters.length > 0 &&
      conversions.listElement(referent(candidate.parameters[0]));
    const fromList = () =>
      this.best(
        at,
        all.filter(takesList).map((candidate) => ({ candidate, given: [{ at, items: given }] })),
      );
    const listed = form === "list" && given.length > 0 ? fromList() : undefined;
    if (listed) return listed;
    // A list has had its chance with the copy constructor, and trying it again would never end.
    const isUsable = (candidate: Candidate) =>
      isCallable(candidate)
        ? !(form === "copy" && candidate.isExplicit) &&
          candidate !== info.copyConstructor &&
          candidate !== info.moveConstructor
        : !(form === "copy" && candidate.written.specifiers.modifiers.includes("explicit"));
    const match = this.best(
      at,
      all.filter(isUsable).map((candidate) => ({ candidate, given })),
      form !== "copy",
    );
    return match ?? (form === "list" && given.length === 0 ? fromList() : undefined);
  }

  private callCost(
    callable: Callable,
    object: Expression | undefined,
    given: readonly Argument[],
    allowsUser: boolean,
  ): number | undefined {
    const { parameters, variadic, self } = callable;
    if (given.length < leastArguments(callable) || (given.length > parameters.length && !variadic))
      return undefined;
    let total = self && object?.type.const && !self.const ? COST.lenient : 0;
    for (let index = 0; index < given.length; index++) {
      const cost =
        index < parameters.length ? this.cost(given[index], parameters[index], allowsUser) : COST.ellipsis;
      if (cost === undefined) return undefined;
      total += cost;
    }
    return total;
  }

  private constCost(from: Type, to: Type): number {
    return !from.const === !to.const ? COST.exact : to.const ? COST.addsConst : COST.lenient;
  }

  /** Undefined if the argument cannot be passed as this type. */
  cost(argument: Argument, parameter: Type, allowsUser = true): number | undefined {
    const { checker } = this;
    const { at } = argument;
    if (++this.comparisons > LIMITS.overloadComparisons)
      checker.exceedLimit(at, "choosing among overloads takes too long here; give the types of these values");
    const type = referent(parameter);
    if ("items" in argument) return checker.nested(at, () => this.listCost(at, argument.items, type));
    const { value } = argument;
    const needsVariable =
      isReference(parameter) && !type.const && !isRvalueReference(parameter) && type.kind !== "array";
    const isSame =
      sameType(value.type, type) ||
      (needsVariable && type.kind === "pointer" && compatible(value.type, type));
    const steps = isSame ? 0 : checker.classes.route(value.type, type)?.steps;
    if (steps !== undefined) {
      if (isRvalueReference(parameter) && !isTemporary(value) && type.kind !== "function") return undefined;
      const dropsConst = isReference(parameter) && value.type.const && !type.const;
      const isLenient = dropsConst || (needsVariable && isTemporary(value));
      return (steps && COST.conversion + steps) + (isLenient ? COST.lenient : 0);
    }
    const conversion = allowsUser && checker.conversions.operatorFor(value.type, type, false);
    // What the operator gives may need converting in turn, which decides between overloads.
    if (conversion)
      return (
        COST.user + (this.cost(standIn(at, conversion.result), parameter, false) ?? COST.conversion) / 100
      );
    // An enum can be changed as its integer, and the other way round. Of any other number, only a copy can be.
    if (needsVariable && isArithmetic(value.type) && isArithmetic(type))
      return (compatible(value.type, type) ? 1 : 2) * COST.lenient;
    if (needsVariable) return undefined;
    const info = checker.classes.of(type);
    if (!info && checker.conversions.overloadFor(value, type)) return COST.exact;
    if (!info)
      return this.scalarCost(isStringLiteral(value) ? asConstantText(value, type) : decay(value), type);
    const match = allowsUser ? this.constructorFor(info, { at, form: "copy", given: [argument] }) : undefined;
    return match && COST.user + match.cost / 100;
  }

  private scalarCost(value: Expression, to: Type): number | undefined {
    const from = value.type;
    if (sameType(from, to)) return COST.exact;
    if (isArithmetic(from) && enumerationOf(to)) return COST.lenient;
    if (isArithmetic(from) && isArithmetic(to))
      return compatible(promotedArgument(from), to) ? COST.promotion : COST.conversion;
    if (to.kind === "pointer" && isNullPointer(value)) return COST.conversion + 1;
    if (from.kind !== "pointer") return undefined;
    if (to.kind !== "pointer") return isBool(to) ? COST.conversion + 9 : undefined;
    const constCost = this.constCost(from.target, to.target);
    if (compatible(from, to))
      return constCost + (enumerationOf(from.target) === enumerationOf(to.target) ? 0 : COST.lenient);
    const steps = to.target.kind === "void" ? 5 : this.checker.classes.route(from.target, to.target)?.steps;
    return steps === undefined && from.target.kind === "void"
      ? COST.lenient
      : plus(steps, COST.conversion + constCost);
  }

  private listCost(at: Position, items: readonly Argument[], type: Type): number | undefined {
    const { classes, conversions, objects } = this.checker;
    const worst = (typeAt: (index: number) => Type | undefined) =>
      items.reduce<number | undefined>((most, item, index) => {
        const part = most === undefined ? undefined : typeAt(index);
        const cost = part && this.cost(item, part);
        return cost === undefined ? undefined : Math.max(cost, most ?? 0);
      }, 0);
    const element = type.kind === "array" ? type.element : conversions.listElement(type);
    if (element) return worst(() => element);
    if (isScalar(type)) return items.length > 1 ? undefined : worst(() => type);
    const info = classes.of(type);
    if (!info) return undefined;
    const [only] = items;
    if (items.length === 1 && "value" in only && conversions.canReferTo(only.value.type, type))
      return COST.user;
    if (!objects.takesParts(type))
      return this.constructorFor(info, { at, form: "list", given: items }) && COST.user;
    // Inner braces may have been left out, which only an attempt to fill the object can tell.
    const hasInnerParts = info.parts.some(({ member }) => objects.takesParts(member.type));
    const partAt = (index: number) =>
      items[index].member
        ? info.parts.find(({ member }) => member.name === items[index].member?.text)
        : info.parts.at(index);
    if (worst((index) => partAt(index)?.member.type) !== undefined) return COST.user;
    return hasInnerParts ? COST.ellipsis : undefined;
  }
}
