import type { Scope } from "../../check/scope.ts";
import type { Global } from "../../check/tree.ts";
import { describe, isBool, type NamedType, shownName, type Type } from "../../check/types.ts";
import type { CppChecker } from "./checker.ts";

/** A name with all its owners, as messages show it and as the linker knows it. */
export interface FullName {
  readonly shown: string;
  readonly linked: string;
}

/** Marks a linked name that means nothing in another file, such as that of a class inside a function. */
const PRIVATE = "#";

/** How a definition with this name is linked. */
export const linkageOf = (
  linkName: string,
  shared: boolean,
): Pick<Global, "linkName" | "external" | "shared"> => ({
  linkName,
  external: !linkName.includes(PRIVATE),
  shared,
});

/** Spells names and types in the same way in every file, and differently if they are different. */
export class Symbols {
  private readonly prefixes = new Map<Scope, FullName>();
  /** By the tag of a class or an enum. */
  private readonly typeNames = new WeakMap<object, string>();
  private privateCount = 0;

  constructor({ fileScope, libraryScope }: CppChecker) {
    this.prefixes.set(fileScope, { shown: "", linked: "" });
    this.prefixes.set(libraryScope, { shown: "", linked: "std::" });
  }

  /** Makes `name` the owner of all that is declared in the scope. Without one, all that is private to the file. */
  nameScope(scope: Scope, name?: FullName): void {
    const shown = name ? `${name.shown}::` : "";
    this.prefixes.set(scope, { shown, linked: `${name?.linked ?? this.privateName()}::` });
  }

  inScope(scope: Scope, name: string, linked = name): FullName {
    let around: Scope | undefined = scope;
    while (around && !this.prefixes.has(around)) around = around.parent;
    const prefix = around && this.prefixes.get(around);
    return { shown: `${prefix?.shown ?? ""}${name}`, linked: `${prefix?.linked ?? ""}${linked}` };
  }

  nameType(tag: { name?: string }, { shown, linked }: FullName): void {
    tag.name = shown;
    this.typeNames.set(tag, linked);
  }

  spell(type: Type): string {
    return describe(type, "", this.linkedName);
  }

  private readonly linkedName = (type: NamedType): string => {
    if (type.kind === "record") return this.nameOf(type.record);
    if (type.kind === "integer" && type.enumeration) return this.nameOf(type.enumeration);
    return isBool(type) ? "bool" : shownName(type);
  };

  private nameOf(tag: object): string {
    const name = this.typeNames.get(tag) ?? this.privateName();
    this.typeNames.set(tag, name);
    return name;
  }

  private privateName(): string {
    return PRIVATE + this.privateCount++;
  }
}
