import { integer } from "../../check/build.ts";
import type { Binding } from "../../check/scope.ts";
import { commonType, isArithmetic, type Type, unqualified } from "../../check/types.ts";
import { changed } from "../../copy.ts";
import type * as c from "../../parse/syntax.ts";
import type { Position } from "../../preprocess/token.ts";
import {
  type Expandable,
  isName,
  type MemberStar,
  type Name,
  type Parameter,
  type TemplateArgument,
  typeIn,
} from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { type Argument, type Generic, type Instance, Pack } from "./model.ts";
import { decayed, isTemporary, referenceTo, referent, sameType, strictTypeOf } from "./values.ts";

const asArgument = (type: Parameter): TemplateArgument => ({ type, packs: type.packs });

/** The types and values that a pattern is built from: `K` and `V` for `map<K, V>`, `T` and `N` for `T (&)[N]`. */
function partsOf({ specifiers, declarator }: c.TypeName): TemplateArgument[] {
  const derived = declarator.derivations.flatMap((derivation): TemplateArgument[] => {
    if (derivation.kind === "function") return derivation.parameters.map(asArgument);
    return derivation.kind === "array" && typeof derivation.length === "object"
      ? [{ value: derivation.length }]
      : [];
  });
  return [...(typeIn(specifiers, "named")?.templateArguments ?? []), ...derived];
}

/** A measure of how much patterns ask of their arguments, by which the more special of two templates wins. */
export function specificity(patterns: readonly TemplateArgument[], { parameters }: Generic<unknown>): number {
  const count = (pattern: TemplateArgument): number => {
    if (!("type" in pattern)) return 1;
    const { specifiers, declarator } = pattern.type;
    const steps = declarator.derivations.length + (specifiers.modifiers.includes("const") ? 0.125 : 0);
    return partsOf(pattern.type).reduce((sum, part) => sum + count(part), (pattern.packs ? 0.5 : 1) + steps);
  };
  const isFree = (name: string) => patterns.some((pattern) => mentions(pattern, (text) => text === name));
  return (
    patterns.reduce((sum, pattern) => sum + count(pattern), 0) -
    parameters.filter(({ name }) => isFree(name.text)).length
  );
}

/** Whether one of the names stands in the pattern where an argument can tell what it is, as in `typename T::x` it cannot. */
function mentions(pattern: TemplateArgument, isWanted: (name: string) => boolean): boolean {
  if (!("type" in pattern)) return pattern.value.kind === "name" && isWanted(pattern.value.at.text);
  const named = typeIn(pattern.type.specifiers, "named");
  if (named && !named.owner && isWanted(named.at.text)) return true;
  return partsOf(pattern.type).some((part) => mentions(part, isWanted));
}

/** Works out what the parameters of a template stand for, by laying its patterns over the types that it is given. */
export class Deduction {
  /** Has a key for each parameter that is to be worked out. */
  readonly values = new Map<string, Binding | undefined>();
  /** Set for `max(1, 2.5)`, which C++ refuses but the macros of Turbo C take. */
  isMixed = false;

  constructor(
    private readonly checker: CppChecker,
    private readonly at: Position,
    private readonly template: Generic<unknown>,
    alreadyKnown = 0,
  ) {
    for (const { name } of template.parameters.slice(alreadyKnown)) this.values.set(name.text, undefined);
  }

  fromCall(patterns: readonly Parameter[], given: readonly Argument[]): boolean {
    return this.inTurn(patterns, given, (pattern, argument) => this.fromArgument(pattern, argument));
  }

  fromValues(patterns: readonly TemplateArgument[], values: readonly Binding[]): boolean {
    return this.inTurn(patterns, values, (pattern, value) => {
      if (!this.isOpen(pattern)) return true;
      if ("type" in pattern) return value.kind === "typedef" && this.fromType(pattern.type, value.type);
      return value.kind === "enumerator" && this.settle(pattern.value.at.text, value);
    });
  }

  private isOpen(pattern: TemplateArgument): boolean {
    return mentions(pattern, (name) => this.values.has(name));
  }

  /** Matches patterns and items pair by pair. A pack takes all the items that are left. */
  private inTurn<Pattern extends Expandable, Item>(
    patterns: readonly Pattern[],
    items: readonly Item[],
    match: (pattern: Pattern, item: Item) => boolean,
  ): boolean {
    return patterns.every((pattern, index) => {
      if (!pattern.packs) return index >= items.length || match(pattern, items[index]);
      const packs = pattern.packs
        .filter(({ text }) => this.values.has(text))
        .map((name) => ({ name, found: [] as Binding[] }));
      for (const item of items.slice(index)) {
        for (const { name } of packs) this.values.set(name.text, undefined);
        if (!match(pattern, item)) return false;
        for (const { name, found } of packs) {
          const value = this.values.get(name.text);
          if (!value) return false;
          found.push(value);
        }
      }
      for (const { name, found } of packs) this.values.set(name.text, new Pack(name, found));
      return true;
    });
  }

  private fromArgument(pattern: c.TypeName, argument: Argument): boolean {
    if (!this.isOpen({ type: pattern })) return true;
    const { specifiers, declarator } = pattern;
    const named = typeIn(specifiers, "named");
    if ("items" in argument) {
      const [element] =
        (withoutStd(named?.at.text ?? "") === "initializer_list" && named?.templateArguments) || [];
      return (
        !element ||
        !("type" in element) ||
        argument.items.every((item) => this.fromArgument(element.type, item))
      );
    }
    const type = strictTypeOf(argument.value);
    const [outermost, ...inner] = declarator.derivations;
    if (!outermost?.at.text.startsWith("&")) return this.fromType(pattern, decayed(type), !outermost);
    // `T &&` takes anything, and keeps in `T` whether it was a variable.
    const forwards =
      outermost.at.text === "&&" &&
      inner.length === 0 &&
      !named?.templateArguments &&
      !specifiers.modifiers.includes("const");
    const mayMix = inner.length === 0 && specifiers.modifiers.includes("const");
    const referred = { specifiers, declarator: changed(declarator, { derivations: inner }) };
    return this.fromType(
      referred,
      forwards && !isTemporary(argument.value) ? referenceTo(type) : type,
      mayMix,
    );
  }

  private fromType({ specifiers, declarator }: c.TypeName, actual: Type, mayMix = false): boolean {
    const { at } = this;
    const typeValue = (type: Type): Binding => ({ kind: "typedef", at, type });
    let type = actual;
    for (const derivation of declarator.derivations) {
      if (derivation.kind === "function") {
        const called = type.kind === "pointer" ? type.target : type;
        if (called.kind !== "function") return false;
        if (!this.fromValues(derivation.parameters.map(asArgument), (called.parameters ?? []).map(typeValue)))
          return false;
        type = called.result;
      } else if (derivation.at.text.startsWith("&")) {
        type = referent(type);
      } else if (type.kind === "array" && derivation.kind === "array") {
        const length: Binding[] =
          type.length === undefined ? [] : [{ kind: "enumerator", at, value: integer(type.length) }];
        if (typeof derivation.length === "object" && !this.fromValues([{ value: derivation.length }], length))
          return false;
        type = type.element;
      } else if (type.kind !== "pointer") {
        return false;
      } else {
        const { owner }: MemberStar = derivation.at;
        const target = isName(owner) ? this.fromMember(owner, type.target) : type.target;
        if (!target) return false;
        type = target;
      }
    }
    const named = typeIn(specifiers, "named");
    if (named?.templateArguments) return this.fromInstance(named, named.templateArguments, type);
    if (!named || named.owner || !this.values.has(named.at.text)) return true;
    if (specifiers.modifiers.includes("const")) type = withoutConst(type);
    const earlier = this.values.get(named.at.text);
    if (
      mayMix &&
      earlier?.kind === "typedef" &&
      isArithmetic(earlier.type) &&
      isArithmetic(type) &&
      !sameType(earlier.type, type)
    ) {
      this.isMixed = true;
      this.values.set(named.at.text, typeValue(commonType(earlier.type, type)));
      return true;
    }
    return this.settle(named.at.text, typeValue(type));
  }

  /** Settles the `C` of `M C::*`, and gives what is left for `M`. `accessor` is what such a pointer points to. */
  private fromMember({ at }: Name, accessor: Type): Type | undefined {
    if (accessor.kind !== "function" || !accessor.member) return undefined;
    const [self, ...parameters] = accessor.parameters ?? [];
    const type = self.kind === "pointer" ? self.target : self;
    if (this.values.has(at.text) && !this.settle(at.text, { kind: "typedef", at, type })) return undefined;
    return accessor.member === "data"
      ? referent(accessor.result)
      : { ...accessor, parameters, member: undefined };
  }

  /** `vector<T>` takes a vector, or a class that is derived from one. */
  private fromInstance(name: Name, patterns: readonly TemplateArgument[], type: Type): boolean {
    const { checker } = this;
    const { templates, classes, lookup } = checker;
    for (let { owner } = name; isName(owner); { owner } = owner)
      if (
        owner.templateArguments ||
        this.template.parameters.some(({ name }) => isName(owner) && name.text === owner.at.text)
      )
        return true;
    const template = templates.templateOf(
      checker.inScope(this.template.scope, () => lookup.resolve(name, isTypeOrNamespace)),
    );
    if (!template || templates.isAlias(template)) return true;
    const find = (candidate: Type): Instance | undefined => {
      const instance = templates.instanceOf(candidate);
      if (instance?.template === template) return instance;
      return classes
        .of(candidate)
        ?.bases.map(({ info }) => find(info.type))
        .find(Boolean);
    };
    const instance = find(type);
    return instance !== undefined && this.fromValues(patterns, instance.values);
  }

  private settle(name: string, value: Binding): boolean {
    const earlier = this.values.get(name);
    this.values.set(name, earlier ?? value);
    if (earlier?.kind === "typedef" && value.kind === "typedef") return sameType(earlier.type, value.type);
    return !earlier || this.checker.templates.keyOf([earlier]) === this.checker.templates.keyOf([value]);
  }
}

const withoutConst = (type: Type): Type =>
  type.kind === "array" ? { ...type, element: withoutConst(type.element) } : unqualified(type);
