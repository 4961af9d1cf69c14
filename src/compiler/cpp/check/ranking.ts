import { decay, isNullPointer } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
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
import { fail, type Position } from "../../preprocess/token.ts";
import { CONSTRUCTOR } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import type { Argument, Callable, Candidate, ClassInfo, Initialisation } from "./model.ts";
import { isReference, referent, sameType } from "./values.ts";

/** What each way of passing an argument costs. `lenient` is for what Turbo C++ allows and the standard does not. */
const COST = {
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
  readonly typeArguments?: readonly Type[];
}

export interface Match {
  readonly callable: Callable;
  readonly object?: Expression;
  readonly given: readonly Argument[];
}

export const leastArguments = ({ parameters, defaults }: Callable): number =>
  parameters.findLastIndex((_, index) => !defaults[index]) + 1;

const plus = (cost: number | undefined, more: number) => (cost === undefined ? undefined : cost + more);

/** Chooses among overloads. The cheapest wins; in a tie, the program's own, then one that is not a template. */
export class Ranking {
  private comparisons = 0;

  constructor(private readonly checker: CppChecker) {}

  best(
    at: Position,
    attempts: readonly Attempt[],
    allowsUser = true,
  ): (Match & { cost: number }) | undefined {
    let best: (Match & { cost: number }) | undefined;
    for (const { candidate, object, given, typeArguments } of attempts) {
      const instance =
        "global" in candidate
          ? { callable: candidate, isMixed: false }
          : this.checker.templates.functionInstance(at, candidate, given, typeArguments);
      if (!instance) continue;
      const { callable, isMixed } = instance;
      const tieBreak =
        (callable.global.at.source.isSystemHeader ? 0.5 : 0) + (callable === candidate ? 0 : 0.25);
      const cost = plus(
        this.callCost(callable, object, given, allowsUser),
        tieBreak + (isMixed ? COST.lenient : 0),
      );
      if (cost !== undefined && (!best || cost < best.cost)) best = { callable, object, given, cost };
    }
    return best;
  }

  constructorFor(
    info: ClassInfo,
    { at, form, given }: Initialisation,
  ): (Match & { cost: number }) | undefined {
    const { classes, conversions } = this.checker;
    const all = classes.overloads(info.type, CONSTRUCTOR)?.candidates ?? [];
    if (form === "list" && given.length > 0) {
      const takesList = (candidate: Candidate) =>
        "global" in candidate &&
        candidate.parameters.length > 0 &&
        conversions.listElement(referent(candidate.parameters[0]));
      const match = this.best(
        at,
        all.filter(takesList).map((candidate) => ({ candidate, given: [{ at, items: given }] })),
      );
      if (match) return match;
    }
    // A list has had its chance with the copy constructor, and trying it again would never end.
    const usable = all.filter(
      (candidate) =>
        !(
          "global" in candidate &&
          ((form === "copy" && candidate.isExplicit) || candidate === info.copyConstructor)
        ),
    );
    return this.best(
      at,
      usable.map((candidate) => ({ candidate, given })),
      form !== "copy",
    );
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
    let total = self && object ? this.constCost(object.type, self) : 0;
    for (const [index, argument] of given.entries()) {
      const cost =
        index < parameters.length ? this.cost(argument, parameters[index], allowsUser) : COST.ellipsis;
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
      fail(at, "choosing among overloads takes too long here; give the types of these values");
    const type = referent(parameter);
    if ("items" in argument) return checker.nested(at, () => this.listCost(at, argument.items, type));
    const { value } = argument;
    const needsVariable = isReference(parameter) && !type.const;
    const steps =
      compatible(value.type, type) && (type.kind !== "pointer" || needsVariable)
        ? 0
        : checker.classes.distance(value.type, type);
    if (steps !== undefined) {
      const binding = isReference(parameter) ? this.constCost(value.type, type) : 0;
      return (
        (steps && COST.conversion + steps) + binding + (needsVariable && !isLvalue(value) ? COST.lenient : 0)
      );
    }
    if (allowsUser && checker.conversions.operatorFor(value.type, type, false)) return COST.user;
    if (needsVariable) return isArithmetic(value.type) && isArithmetic(type) ? 2 * COST.lenient : undefined;
    const info = checker.classes.of(type);
    if (!info) return this.scalarCost(decay(value), type);
    const match = allowsUser ? this.constructorFor(info, { at, form: "copy", given: [argument] }) : undefined;
    return match && COST.user + match.cost / 100;
  }

  private scalarCost(value: Expression, to: Type): number | undefined {
    const from = value.type;
    if (sameType(from, to)) return COST.exact;
    if (isArithmetic(from) && isArithmetic(to))
      return compatible(promotedArgument(from), to) ? COST.promotion : COST.conversion;
    if (to.kind === "pointer" && isNullPointer(value)) return COST.conversion + 1;
    if (from.kind !== "pointer") return undefined;
    if (to.kind !== "pointer") return isBool(to) ? COST.conversion + 9 : undefined;
    const constCost = this.constCost(from.target, to.target);
    if (compatible(from, to)) return constCost;
    const steps = to.target.kind === "void" ? 5 : this.checker.classes.distance(from.target, to.target);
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
    if (worst((index) => info.parts[index]?.member.type) !== undefined) return COST.user;
    return hasInnerParts ? COST.ellipsis : undefined;
  }
}
