import { Scope, whereIs } from "../../check/scope.ts";
import type { Global } from "../../check/tree.ts";
import type { ParameterList } from "../../check/type-resolver.ts";
import {
  compatible,
  describe,
  type FunctionType,
  INT,
  isArithmetic,
  pointerTo,
  quoted,
  type Type,
  unqualified,
  VOID,
} from "../../check/types.ts";
import { fail, type Position, respelled, type Token } from "../../preprocess/token.ts";
import {
  C_LINKAGE,
  CONSTRUCTOR,
  CONVERSION,
  DESTRUCTOR,
  type FunctionDefinition,
  type Head,
  type Item,
  signatureOf,
  typeIn,
} from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import type { Source } from "./bodies.ts";
import type { CppChecker } from "./checker.ts";
import { bodyKindOf } from "./function-templates.ts";
import {
  type Callable,
  type ClassInfo,
  type Membership,
  Namespace,
  Overloads,
  type Placement,
} from "./model.ts";
import { defaultSource } from "./special-members.ts";
import { linkageOf } from "./symbols.ts";
import { differOnlyInEnums, sameTypes, temporary } from "./values.ts";

/** The type of its `global`, which has `this` as a first parameter. */
export const typeOf = ({
  self,
  result,
  parameters,
  variadic,
}: Pick<Callable, "self" | "result" | "parameters" | "variadic">): FunctionType => ({
  kind: "function",
  result,
  parameters: self ? [pointerTo(self), ...parameters] : parameters,
  variadic,
});

/** Declares and defines functions and methods. */
export class Functions {
  /** Definitions that have not been reached yet, by name. */
  private readonly ahead = new Map<string, Set<FunctionDefinition>>();

  constructor(private readonly checker: CppChecker) {}

  expect(items: readonly Item[]): void {
    for (const item of items) {
      if (item.kind !== "function" || item.declarator.owner || item.at.source.isSystemHeader) continue;
      const { text } = item.declarator.name;
      this.ahead.set(text, (this.ahead.get(text) ?? new Set<FunctionDefinition>()).add(item));
    }
  }

  /** For a call that nothing declared so far can take. True if there was anything to declare. */
  declareAhead(name: string): boolean {
    const { checker } = this;
    const definitions = [...(this.ahead.get(name) ?? [])];
    this.ahead.delete(name);
    for (const definition of definitions) checker.apart(checker.fileScope, () => this.declare(definition));
    return definitions.length > 0;
  }

  /** `void f(int);` may have been meant for `void f(Color) {…}`. It is, unless another file defines it. */
  finish(): void {
    for (const binding of this.checker.fileScope.names.values()) {
      const callables = binding instanceof Overloads ? binding.callables : [];
      for (const { global, parameters, result } of callables.filter(({ isUsed, body }) => isUsed && !body)) {
        const twin = callables.find((other) => other.body && differOnlyInEnums(other.parameters, parameters));
        if (twin && compatible(twin.result, result))
          Object.assign(global, { definition: twin.global.definition, shared: true });
      }
    }
  }

  overloadsFor(name: Token, scope: Scope, owner?: ClassInfo): Overloads {
    const earlier = scope.names.get(name.text);
    if (earlier instanceof Overloads) return earlier;
    const overloads = new Overloads(name, owner);
    this.checker.inScope(scope, () => this.checker.bind(name, overloads));
    return overloads;
  }

  /** `within` is the class in whose body the declaration stands. */
  placementOf({ specifiers, declarator: { name, owner } }: Head, within?: Membership): Placement {
    const { lookup, classes, templates, scope, fileScope } = this.checker;
    if (within && !specifiers.modifiers.includes("friend"))
      return { home: within.owner.scope, scope, member: within };
    if (!owner || owner === "file") return { home: owner ? fileScope : lookup.namespaceAround(), scope };
    const outer = lookup.owner(owner);
    if (outer instanceof Namespace) return { home: outer.scope, scope: templates.carriedInto(outer.scope) };
    const info = classes.of(outer) ?? fail(name, `${quoted(outer)} is not a class that has been defined`);
    return {
      home: info.scope,
      scope: templates.carriedInto(info.scope),
      member: { owner: info, access: "public" },
    };
  }

  /** A function that belongs to no scope yet. `instance` is the arguments of its template, as the linker sees them. */
  describe(
    head: Head,
    placement: Placement,
    instance = "",
    base?: Type,
  ): { callable: Callable; list: ParameterList } {
    const { checker } = this;
    const { types } = checker;
    const { specifiers, declarator } = head;
    const { name, conversion } = declarator;
    const { modifiers, storage } = specifiers;
    const { member, scope } = placement;
    const isSpecial = [CONSTRUCTOR, DESTRUCTOR, CONVERSION].includes(name.text);
    if (isSpecial && !member) fail(name, "only a class can have this function");
    const isAuto = typeIn(specifiers, "auto") !== undefined;
    const written = isSpecial ? VOID : isAuto ? INT : (base ?? types.base(specifiers));
    const { type, parameters: list } = checker.inScope(scope, () => types.declarator(written, declarator));
    if (type.kind !== "function" || !list) fail(name, `'${name.text}' must be a function`);
    const { parameters = [], variadic } = type;
    if (name.text === DESTRUCTOR && parameters.length > 0) fail(name, "a destructor takes no parameters");

    const signature = signatureOf(declarator);
    const later = conversion ?? signature?.result;
    const isUndeduced = later ? typeIn(later.specifiers, "auto") : isAuto;
    const result =
      later && !isUndeduced
        ? unqualified(checker.inScope(list.scope, () => types.typeName(later).type))
        : type.result;
    const hasThis = member && (isSpecial || storage?.text !== "static");
    const self = hasThis
      ? { const: signature?.isConst && name.text !== CONSTRUCTOR, ...member.owner.type }
      : undefined;
    const callable: Callable = {
      undeduced: isUndeduced
        ? (later ?? {
            specifiers,
            declarator: { ...declarator, derivations: declarator.derivations.slice(1) },
          })
        : undefined,
      isExplicit: modifiers.includes("explicit"),
      isVirtual: self && name.text !== CONSTRUCTOR && modifiers.includes("virtual"),
      override: signature?.override,
      isConstexpr: modifiers.includes("constexpr") && !self && [result, ...parameters].every(isArithmetic),
      ...this.identify(name, placement, { self, result, parameters, variadic }, instance),
      defaults: signature?.parameters.map(({ defaultValue }) => defaultValue) ?? [],
    };
    const { global } = callable;
    global.interrupt = [...specifiers.attributes, ...declarator.attributes].includes("interrupt");
    global.shared = modifiers.includes("inline") || modifiers.includes("constexpr");
    if (!member && storage?.text === "static") global.external = false;
    // A prototype in a header means the C library's function, whatever the program defines.
    global.displaced = name.source.isSystemHeader && !member && !instance;
    const isInC =
      global.displaced ||
      modifiers.includes(C_LINKAGE) ||
      (name.text === "main" && placement.home === checker.fileScope);
    if (isInC && !member && !instance) global.linkName = name.text;
    return { callable, list };
  }

  private identify(
    name: Token,
    { home, scope, member }: Placement,
    signature: Parameters<typeof typeOf>[0],
    instance = "",
  ): Callable {
    const { symbols } = this.checker;
    const { self, result, parameters, variadic } = signature;
    const className = withoutStd(member?.owner.at.text ?? "");
    const spelled = (spell: (type: Type) => string) => {
      if (name.text === CONVERSION) return `operator ${spell(result)}`;
      return name.text === CONSTRUCTOR ? className : name.text === DESTRUCTOR ? `~${className}` : name.text;
    };
    const full = symbols.inScope(
      home,
      spelled(describe),
      spelled((type) => symbols.spell(type)),
    );
    const listed = [...parameters.map((type) => symbols.spell(type)), ...(variadic ? ["..."] : [])];
    const linkName = `${full.linked}${instance}(${listed.join(", ")})${self?.const ? " const" : ""}`;
    const shown =
      member?.owner.lambdaIn !== undefined && name.text === "operator()" ? member.owner.name : full.shown;
    const global: Global = {
      kind: "global",
      name: shown,
      at: name,
      type: typeOf(signature),
      ...linkageOf(linkName, true),
    };
    return {
      name: name.text,
      linkName,
      global,
      defaults: [],
      scope,
      member,
      self,
      result,
      parameters,
      variadic,
    };
  }

  declare(head: Head, within?: Membership, base?: Type): Callable {
    const placement = this.placementOf(head, within);
    return this.enter(head, placement, this.describe(head, placement, "", base).callable, within);
  }

  /** Gives the earlier declaration of the same function, if there is one. */
  private enter(
    { declarator: { name } }: Head,
    { home }: Placement,
    callable: Callable,
    within?: Membership,
  ): Callable {
    const { member, parameters, self, result } = callable;
    const { candidates, callables } = this.overloadsFor(name, home, member?.owner);
    const earlier = callables.find(
      (other) =>
        sameTypes(other.parameters, parameters) &&
        !other.self?.const === !self?.const &&
        (name.text !== CONVERSION || compatible(other.result, result)),
    );
    if (!earlier || earlier.member?.owner !== member?.owner) {
      if (member && !within)
        fail(name, `'${member.owner.name}' does not declare '${this.signature(callable)}'`);
      // It hides any function with the same parameters that a `using` has brought from a base.
      if (earlier) candidates.splice(candidates.indexOf(earlier), 1);
      candidates.push(callable);
      return callable;
    }
    if (!compatible(earlier.result, result) && !callable.undeduced)
      fail(
        name,
        `this returns ${quoted(result)}, but the declaration ${whereIs(earlier.global.at, name)} returns ${quoted(earlier.result)}`,
      );
    for (const [index, value] of callable.defaults.entries()) earlier.defaults[index] ??= value;
    earlier.global.interrupt ||= callable.global.interrupt;
    earlier.global.shared ||= callable.global.shared;
    return earlier;
  }

  signature({ global, parameters, variadic }: Callable): string {
    return `${global.name}(${[...parameters.map((type) => describe(type)), ...(variadic ? ["..."] : [])].join(", ")})`;
  }

  define(written: FunctionDefinition, within?: Membership): void {
    const { checker } = this;
    const { name } = written.declarator;
    this.ahead.get(name.text)?.delete(written);
    if (written.specifiers.modifiers.includes("friend")) within?.owner.friends.add(name.text);
    const placement = this.placementOf(written, within);
    const { callable: fresh, list } = this.describe(written, placement);
    const callable = this.enter(written, placement, fresh, within);
    const { global } = callable;
    const isGeneric = (within ?? placement.member)?.owner.isGeneric;
    // `template <> void Box<int>::draw()` takes the place of the general body.
    const specialises = isGeneric && !within && !checker.templates.isInstantiating;
    if (callable.body && !specialises)
      fail(name, `'${global.name}' is already defined ${whereIs(global.at, name)}`);

    const inLibrary = name.source.isSystemHeader;
    if (global.displaced) Object.assign(global, { displaced: false, linkName: callable.linkName });
    global.shared ||= inLibrary || isGeneric || within !== undefined;
    this.giveBody(callable, written, list);
    if (inLibrary || isGeneric) return;
    if (within) checker.classes.whenComplete(within.owner, () => this.checkNow(callable));
    else this.checkNow(callable);
    if (!within) checker.linked.set(global.linkName ?? name.text, global);
  }

  giveBody(callable: Callable, written: FunctionDefinition, list: ParameterList): void {
    const { checker } = this;
    const { body, declarator, specifiers } = written;
    callable.body = bodyKindOf(written);
    callable.global.at = declarator.name;
    if (body === "delete") return;
    const source = body === "default" ? defaultSource(checker, callable) : { body };
    callable.checkBody = () =>
      checker.bodies.check(callable, list, source, specifiers.modifiers.includes("inline"));
  }

  /** A method that the compiler makes up. Without a source, it is one of those that `= default` can ask for. */
  implicit(
    owner: ClassInfo,
    name: string,
    result: Type,
    parameters: readonly Type[],
    source?: Source,
  ): Callable {
    const { checker } = this;
    const { at, type: self, scope } = owner;
    const placement: Placement = { home: scope, scope, member: { owner, access: "public" } };
    const callable = this.identify(respelled(at, name), placement, {
      self,
      result,
      parameters,
      variadic: false,
    });
    const list = {
      scope: new Scope(scope),
      variables: parameters.map((type) => temporary(at, type)),
      sizes: [],
    };
    callable.body = "default";
    callable.checkBody = () =>
      checker.bodies.check(callable, list, source ?? defaultSource(checker, callable), false);
    return callable;
  }

  checkNow(callable: Callable): void {
    const { checkBody } = callable;
    callable.checkBody = undefined;
    if (checkBody) this.checker.inEarnest(checkBody);
  }

  /** Notes that the function is needed. One that is `constexpr`, or whose result is `auto`, is checked at once. */
  use(callable: Callable, at: Position): Global {
    const { checker } = this;
    const { global } = callable;
    if (callable.body === "delete")
      fail(at, `'${this.signature(callable)}' is deleted, so it cannot be used`);
    // The methods of a class may need all of it.
    const isReady = callable.isConstexpr && !callable.member?.owner.waiting;
    if (callable.undeduced || isReady)
      checker.onBehalfOf(at, () => checker.nested(at, () => this.checkNow(callable), 8));
    if (callable.undeduced)
      fail(at, `'${global.name}' returns 'auto', and is used here before its first 'return'`);
    if (checker.isUnevaluated || callable.isUsed) return global;
    callable.isUsed = true;
    global.firstUse = checker.originOf(at);
    checker.postpone(at, () => this.checkNow(callable));
    return global;
  }
}
