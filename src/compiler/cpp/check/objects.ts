import {
  addressOf,
  arithmetic,
  assign,
  byteSize,
  compare,
  conditional,
  convert,
  integer,
  sequence,
  variable,
} from "../../check/build.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Expression } from "../../check/tree.ts";
import {
  type ArrayType,
  compatible,
  innermostElement,
  isComplete,
  pointerTo,
  quoted,
  sizeOf,
  type Type,
  UNSIGNED,
  unqualified,
  VOID,
} from "../../check/types.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import { CONSTRUCTOR } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import {
  type Argument,
  type ClassInfo,
  type Initialisation,
  initialisationFrom,
  isCallable,
  wholeOf,
} from "./model.ts";
import { finishObject } from "./special-members.ts";
import { dereference, isReference, isTemporary, memberOf, temporary, untypedAddress } from "./values.ts";
import { prepareSharing } from "./virtual-bases.ts";
import { pureMethodOf } from "./virtuals.ts";

export const isStringFor = (type: Type, argument?: Argument): boolean =>
  type.kind === "array" &&
  type.element.kind === "integer" &&
  argument !== undefined &&
  "value" in argument &&
  argument.value.type.kind === "array" &&
  sizeOf(argument.value.type.element) === type.element.size;

/** Makes, copies and destroys objects. A `target` is used more than once, so it must have no side effects. */
export class Objects {
  /** For each new object, the `effects` that make it wherever `place` has been set to point. */
  private readonly makings = new WeakMap<Expression, { place: Expression; effects: readonly Expression[] }>();

  constructor(private readonly checker: CppChecker) {}

  private classOf(type: Type): ClassInfo | undefined {
    return this.checker.classes.of(innermostElement(type));
  }

  needsConstruction(type: Type): boolean {
    const info = this.classOf(type);
    return Boolean(info && (info.implicitConstructor || info.scope.names.has(CONSTRUCTOR)));
  }

  /** Whether C's rules are enough for it. */
  isPlain(type: Type): boolean {
    const info = this.classOf(type);
    return !this.needsConstruction(type) && !info?.copyConstructor && !info?.bases.length;
  }

  /** Whether it may never be copied as bytes. Such an argument or result is made where it is to live. */
  staysInPlace(type: Type): boolean {
    return this.checker.classes.of(type)?.copyConstructor !== undefined;
  }

  /** Whether values in braces go to its parts in turn. */
  takesParts(type: Type): boolean {
    const { classes } = this.checker;
    const info = classes.of(type);
    if (!info) return type.kind === "array";
    const constructors = classes.overloads(type, CONSTRUCTOR)?.candidates ?? [];
    const isUnwritten = constructors.every(
      (one) => isCallable(one) && (one.body === "default" || one.body === "delete"),
    );
    return isUnwritten && info.tables.length === 0 && info.virtualBases.length === 0;
  }

  /** A new object, as a value. It is made in a temporary, unless `place` gives it a better home. */
  make(at: Position, type: Type, effectsOn: (target: Expression) => readonly Expression[]): Expression {
    const object = variable(temporary(at, type));
    const place = variable(temporary(at, pointerTo(object.type)));
    const effects = effectsOn(dereference(at, place));
    const value = sequence([assign(place, addressOf(object)), ...effects], object);
    this.makings.set(value, { place, effects });
    return value;
  }

  /** Has a new object be made in `target`, with no copy. */
  place(target: Expression, value: Expression): Expression[] {
    const making = this.makings.get(value);
    if (making) return [assign(making.place, addressOf(target, making.place.type)), ...making.effects];
    const isAfterEffects = value.kind === "sequence" && !isLvalue(value.value);
    return isAfterEffects ? [...value.effects, ...this.place(target, value.value)] : [assign(target, value)];
  }

  create(type: Type, initialisation: Initialisation): Expression {
    return this.make(initialisation.at, type, (target) => this.initialise(target, initialisation));
  }

  initialise(target: Expression, initialisation: Initialisation, isBase = false): Expression[] {
    const { checker } = this;
    const { at, form, given } = initialisation;
    const { type } = target;
    if (!isComplete(type)) fail(at, `${quoted(type)} has not been defined`);
    return checker.nested(at, () => {
      if (type.kind === "array") return this.initialiseArray(target, type, initialisation);
      const info = checker.classes.of(type);
      if (info) return this.construct(target, info, initialisation, isBase);
      if (isReference(type) && given.length === 0)
        fail(at, "a reference must be given something to refer to");
      if (form === "default") return [];
      const value = checker.conversions.convert(
        wholeOf(initialisation),
        type,
        "the initialiser",
        form !== "copy",
      );
      return [assign(target, value)];
    });
  }

  private initialiseArray(
    target: Expression,
    type: ArrayType,
    { at, form, given }: Initialisation,
  ): Expression[] {
    const [first] = given;
    if (
      form !== "list" &&
      first &&
      "value" in first &&
      compatible(first.value.type, type) &&
      !isStringFor(type, first)
    )
      return this.copy(at, target, first.value);
    if (given.length === 1 && "value" in first && isStringFor(type, first)) {
      const length = Math.min(type.length ?? 0, sizeOf(first.value.type) / sizeOf(type.element));
      const start = dereference(at, addressOf(target, pointerTo({ ...type, length })));
      return [this.clear(at, target), assign(start, first.value)];
    }
    if (given.length > 0 && form !== "list") fail(at, "the values of an array must be in braces { }");
    if (given.length > 0) return this.fillAll(at, target, given);
    return [...(form === "default" ? [] : [this.clear(at, target)]), ...this.constructElements(at, target)];
  }

  private constructElements(at: Position, array: Expression): Expression[] {
    return this.needsConstruction(array.type) ? [this.onElements(at, "__construct_all", array)] : [];
  }

  private construct(
    target: Expression,
    info: ClassInfo,
    initialisation: Initialisation,
    isBase: boolean,
  ): Expression[] {
    const { calls, classes, ranking, conversions } = this.checker;
    const { at, form, given } = initialisation;
    const pure = isBase ? undefined : pureMethodOf(info);
    if (pure)
      fail(at, `no object of '${info.name}' can be made, because '${pure.global.name}' is pure virtual`);
    const only = given.length === 1 && "value" in given[0] ? given[0].value : undefined;
    if (only && classes.route(only.type, info.type)) return this.copy(at, target, only, isBase);
    if (form === "list" && conversions.listElement(info.type))
      return this.place(target, conversions.convert({ at, items: given }, info.type, "the list"));

    const fillsParts = form === "list" && this.takesParts(info.type);
    if (fillsParts && (given.length > 0 || !this.needsConstruction(info.type)))
      return this.fillAll(at, target, given);
    const named = form === "list" ? given.find(({ member }) => member) : undefined;
    if (named) fail(named.at, `'${info.name}' has constructors, so its members cannot be named in braces`);
    const match = ranking.constructorFor(info, initialisation);
    if (match) {
      // A constructor that nobody wrote leaves numbers alone, but `Point()` asks for zeros.
      const sharesBases = isBase && info.virtualBases.length > 0;
      const clears =
        form !== "default" && given.length === 0 && match.callable.body === "default" && !sharesBases;
      return [
        ...(clears ? [this.clear(at, target)] : []),
        ...(isBase ? [] : prepareSharing(at, info, target)),
        calls.invoke(
          at,
          { callable: match.callable, object: target, given: match.given },
          { inOrder: form === "list" ? 1 + given.length : 1 },
        ),
        ...finishObject(this.checker, at, info, target, match.callable.member?.owner ?? info),
      ];
    }
    const converted = only && conversions.byOperator(at, only, info.type, form !== "copy");
    if (converted) return this.copy(at, target, converted, isBase);
    if (only && form === "copy") fail(at, `${quoted(only.type)} cannot be converted to '${info.name}'`);
    const constructors = classes.overloads(info.type, CONSTRUCTOR);
    if (constructors) calls.reject(at, `the constructor of '${info.name}'`, constructors.candidates, given);
    if (given.length > 0) fail(at, `'${info.name}' has no constructor that takes arguments`);
    return form === "default" ? [] : [this.clear(at, target)];
  }

  private fillAll(at: Position, target: Expression, given: readonly Argument[]): Expression[] {
    const left = given.toReversed();
    const effects = this.fill(at, target, left);
    const excess = left.at(-1);
    if (excess?.member)
      fail(
        excess.member,
        `${quoted(target.type)} has no member called '${excess.member.text}' after those that are given before it`,
      );
    return excess ? fail(excess.at, `there are too many values for ${quoted(target.type)}`) : effects;
  }

  /** Takes values from the end of `left` for the parts of an array or a class. Inner braces may be left out. */
  private fill(at: Position, target: Expression, left: Argument[]): Expression[] {
    const { checker } = this;
    const { type } = target;
    const take = (part: Expression, argument: Argument): Expression[] => {
      const isWhole =
        "items" in argument ||
        argument.member ||
        compatible(argument.value.type, part.type) ||
        isStringFor(part.type, argument);
      if (!isWhole && this.takesParts(part.type) && sizeOf(part.type) > 1)
        return checker.nested(at, () => this.fill(at, part, left));
      left.pop();
      return this.initialise(part, initialisationFrom(argument));
    };
    const effects: Expression[][] = [];
    if (type.kind === "array") {
      const { element, length = Number.POSITIVE_INFINITY } = type;
      const from = (index: number, as: Type) =>
        dereference(at, arithmetic("+", addressOf(target, pointerTo(as)), integer(index * sizeOf(element))));
      for (let next = left.at(-1); next && effects.length < length; next = left.at(-1))
        effects.push(take(from(effects.length, element), next));
      const filled = effects.length;
      const finishAs = (rest: Type) => this.initialise(from(filled, rest), { at, form: "list", given: [] });
      if (type.sizeVariable) {
        const sizeVariable = temporary(at, UNSIGNED);
        const [whole, used] = [byteSize(type), integer(filled * sizeOf(element), UNSIGNED)];
        const spare = conditional(
          compare(">", whole, used),
          arithmetic("-", whole, used),
          integer(0, UNSIGNED),
        );
        effects.push([assign(variable(sizeVariable), spare)], finishAs({ ...type, sizeVariable }));
      } else if (filled < length) effects.push(finishAs({ ...type, length: length - filled }));
      return effects.flat();
    }
    const info = checker.classes.of(type);
    const isUnion = info?.type.record.keyword === "union";
    for (const { member, initialiser } of info?.parts.slice(0, isUnion ? 1 : undefined) ?? []) {
      const [part, first] = [memberOf(target, member), left.at(-1)];
      const next = first?.member && first.member.text !== member.name ? undefined : first;
      const otherwise = (): Initialisation =>
        info && initialiser
          ? checker.apart(info.scope, () => checker.expressions.initialisation(at, initialiser))
          : { at, form: "direct", given: [] };
      effects.push(next ? take(part, next) : this.initialise(part, otherwise()));
    }
    return effects.flat();
  }

  /** Initialises `target` from a value of its own type, or of a derived class. */
  copy(at: Position, target: Expression, source: Expression, isBase = false): Expression[] {
    const { calls, classes, temporaries } = this.checker;
    const { type } = target;
    const info = this.classOf(type);
    const sharesBases = isBase && info?.virtualBases.length;
    if (!isLvalue(source) && compatible(source.type, type) && !sharesBases) return this.place(target, source);
    const original =
      type.kind === "record" ? classes.partOf(at, temporaries.materialise(at, source), type) : source;
    if (!info?.copyConstructor) return [assign(target, original)];
    if (type.kind === "array") return [this.onElements(at, "__copy_all", target, original)];
    const mayMove = isTemporary(original) && !original.type.const;
    const callable = (mayMove && info.moveConstructor) || info.copyConstructor;
    return [
      ...(isBase ? [] : prepareSharing(at, info, target)),
      calls.invoke(at, { callable, object: target, given: [{ at, value: original }] }),
    ];
  }

  assign(at: Position, target: Expression, source: Expression): Expression {
    if (!this.classOf(target.type)?.scope.names.has("operator=")) return assign(target, source);
    if (target.type.kind === "array") return this.onElements(at, "__assign_all", target, source);
    const given = [target, source].map((value) => ({ at, value }));
    return this.checker.calls.operator(at, "=", given) ?? assign(target, source);
  }

  /** Undefined if there is nothing to do. Only `delete` has to ask the object for its class. */
  destroy(at: Position, target: Expression, isVirtual = false): Expression | undefined {
    const callable = this.classOf(target.type)?.destructor;
    if (!callable) return undefined;
    if (target.type.kind === "array") return this.onElements(at, "__destroy_all", target);
    return this.checker.calls.invoke(at, { callable, object: target, given: [] }, { isVirtual });
  }

  private clear(at: Position, target: Expression): Expression {
    return this.checker.runtime.call(
      at,
      "memset",
      VOID,
      untypedAddress(target),
      integer(0),
      byteSize(target.type),
    );
  }

  /** An expression cannot hold a loop, so the library has one for each thing that is done to a whole array. */
  private onElements(at: Position, name: string, ...arrays: Expression[]): Expression {
    const { type } = arrays[0];
    const element = unqualified(innermostElement(type));
    const count = arithmetic("/", byteSize(type), byteSize(element));
    const call = this.checker.calls.library(
      at,
      name,
      ...arrays.map((array) => addressOf(array, pointerTo(element))),
      count,
    );
    return convert(call, VOID);
  }
}
