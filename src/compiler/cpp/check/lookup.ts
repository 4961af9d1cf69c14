import { type Binding, Scope } from "../../check/scope.ts";
import { quoted, type Type } from "../../check/types.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import { isName, type Name, type Owner } from "../syntax.ts";
import { rejectUnsupportedName, withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { type Argument, type Candidate, Namespace, Overloads, Template } from "./model.ts";
import { enumerationOf } from "./values.ts";

export const isTypeOrNamespace = (binding: Binding): boolean =>
  binding.kind === "typedef" || binding instanceof Template || binding instanceof Namespace;

const candidatesOf = (bindings: readonly Binding[]): Candidate[] =>
  bindings.flatMap((binding) => (binding instanceof Overloads ? binding.candidates : []));

/** Finds what names mean, through namespaces and `using`. */
export class Lookup {
  private readonly namespaces = new Set<Scope>();
  /** The namespaces that a `using` has opened in each scope. */
  private readonly opened = new Map<Scope, Set<Scope>>();
  /** The enumerators of each enum, by its tag, or by its type where enums are plain integers. */
  readonly enumerators = new Map<object, Scope>();

  constructor(private readonly checker: CppChecker) {
    this.namespaces.add(checker.libraryScope).add(checker.fileScope);
  }

  newNamespace(at: Token): Namespace {
    const scope = new Scope(this.checker.scope);
    this.namespaces.add(scope);
    return new Namespace(at, scope);
  }

  open({ scope }: Namespace): void {
    const here = this.checker.scope;
    this.opened.set(here, (this.opened.get(here) ?? new Set<Scope>()).add(scope));
  }

  namespaceAround(scope = this.checker.scope): Scope {
    return this.namespaces.has(scope) || !scope.parent ? scope : this.namespaceAround(scope.parent);
  }

  /** What the scope itself declares under the name, and then what the namespaces that it has opened do. */
  private inside(scope: Scope, name: string): Binding[] {
    const own = scope.names.get(name);
    if (!this.opened.has(scope)) return own ? [own] : [];
    // The set grows while it is walked.
    const reached = new Set([scope]);
    for (const next of reached) for (const further of this.opened.get(next) ?? []) reached.add(further);
    return [...reached].flatMap(({ names }) => names.get(name) ?? []);
  }

  /** The nearest scope in which to look for a name that has no owner. The file has what a program adds to `std`. */
  private startFor(name: string, from = this.checker.scope): Scope {
    const { libraryScope, fileScope } = this.checker;
    if (name === withoutStd(name)) return from;
    return this.inside(libraryScope, withoutStd(name)).length > 0 ? libraryScope : fileScope;
  }

  find(name: string, accepts?: (binding: Binding) => boolean, from?: Scope): Binding | undefined {
    const plain = withoutStd(name);
    for (let scope: Scope | undefined = this.startFor(name, from); scope; scope = scope.parent) {
      if (!scope.names.has(plain) && !this.opened.has(scope)) continue;
      const binding = this.inside(scope, plain).find((found) => !accepts || accepts(found));
      if (binding) return binding;
    }
    return undefined;
  }

  /** Leaves any template arguments of the last part to the caller. Fails if an owner has no such member. */
  resolve({ at, owner }: Name, accepts?: (binding: Binding) => boolean): Binding | undefined {
    const { checker } = this;
    if (!owner || owner === "file") return this.find(at.text, accepts, owner && checker.fileScope);
    const outer = checker.nested(at, () => this.owner(owner));
    if (outer instanceof Namespace) {
      const [binding] = this.inside(outer.scope, at.text);
      if (!binding && outer.at.source.isSystemHeader) rejectUnsupportedName(at);
      return (
        binding ??
        fail(
          at,
          `the namespace '${outer.at.text}' has nothing called '${at.text}'${checker.hints.forMember(at, outer.scope.names.keys())}`,
        )
      );
    }
    const info = checker.classes.of(outer);
    if (outer.kind === "record" && !info) fail(at, `${quoted(outer)} has not been defined`);
    const scope = info?.scope ?? this.enumerators.get(enumerationOf(outer) ?? outer);
    const binding = info ? checker.classes.find(info, at.text) : scope?.names.get(at.text);
    return (
      binding ??
      fail(
        at,
        `${quoted(outer)} has no member called '${at.text}'${checker.hints.forMember(at, scope?.names.keys() ?? [])}`,
      )
    );
  }

  owner(owner: Owner): Namespace | Type {
    const { checker } = this;
    if (owner === "file") throw new Error("the file is looked in directly");
    if (!isName(owner)) return checker.types.decltype(owner);
    const binding = this.resolve(owner, isTypeOrNamespace);
    return binding instanceof Namespace ? binding : checker.types.meaning(owner, binding);
  }

  /**
   * The functions that a name outside any class may mean: those of the nearest scope that has any, and those of
   * the namespaces of the arguments' types. The file's functions and the library's overload one another.
   */
  functions({ at, owner }: Name, given: readonly Argument[] = []): Candidate[] {
    const { checker } = this;
    const name = withoutStd(at.text);
    const outer = owner && owner !== "file" ? this.owner(owner) : undefined;
    if (outer instanceof Namespace) return candidatesOf(this.inside(outer.scope, name));
    const found = new Set<Candidate>();
    for (
      let scope: Scope | undefined = this.startFor(at.text, owner && checker.fileScope);
      scope;
      scope = scope.parent
    ) {
      const own = scope.names.get(name);
      if (!own && !this.opened.has(scope)) continue;
      const bindings = this.inside(scope, name).filter(
        (binding) => binding instanceof Overloads && !binding.owner,
      );
      for (const candidate of candidatesOf(bindings)) found.add(candidate);
      const isOperator = name.startsWith("operator");
      const hidesOuter = scope !== checker.fileScope && !isOperator;
      if (hidesOuter && own && bindings.includes(own)) break;
    }
    // A program is free to reuse the library's names, so the library must not take its functions for its own.
    const isOpen = !at.source.isSystemHeader || name === "swap" || name.startsWith("operator");
    if (!owner && name === at.text && isOpen)
      for (const scope of this.namespacesOf(given))
        for (const candidate of candidatesOf(this.inside(scope, name))) found.add(candidate);
    return [...found];
  }

  private namespacesOf(given: readonly Argument[]): Set<Scope> {
    const { classes, templates } = this.checker;
    const scopes = new Set<Scope>();
    const seen = new Set<object>();
    const visit = (type: Type): void => {
      if (type.kind === "pointer") visit(type.target);
      if (type.kind === "array") visit(type.element);
      const tag = type.kind === "record" ? type.record : enumerationOf(type);
      if (!tag || seen.has(tag)) return;
      seen.add(tag);
      const info = classes.ifDefined(type);
      const scope = info?.scope ?? this.enumerators.get(tag);
      if (scope) scopes.add(this.namespaceAround(scope));
      for (const base of info?.bases ?? []) visit(base.info.type);
      for (const value of templates.instanceOf(type)?.values ?? [])
        if (value.kind === "typedef") visit(value.type);
    };
    for (const argument of given) {
      if (!("value" in argument)) continue;
      // Completing a class declares its friends.
      classes.of(argument.value.type);
      visit(argument.value.type);
    }
    return scopes;
  }
}
