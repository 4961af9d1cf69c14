import { Scope } from "../../check/scope.ts";
import { type ResolvedType, TypeResolver } from "../../check/type-resolver.ts";
import { INT, innermostElement, pointerTo, quoted, type Type } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import { isCppType, type NamedType, type TypeSpecifier } from "../syntax.ts";
import { rejectUnsupportedName, unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { ClassTemplate } from "./model.ts";
import { isReference, referenceTo } from "./values.ts";

export class CppTypeResolver extends TypeResolver {
  declare protected readonly checker: CppChecker;
  private readonly enumerators = new Map<Type, Scope>();

  protected override unqualifiedBase(specifiers: c.Specifiers, standsAlone: boolean): Type {
    const { checker } = this;
    const { named, at } = specifiers;
    if (!isCppType(named)) {
      const type = super.unqualifiedBase(specifiers, standsAlone);
      return type.kind === "record" && named && "tag" in named && named.tag
        ? this.elaborated(named.tag, type, standsAlone)
        : type;
    }
    switch (named.form) {
      case "named":
        return this.named(named);
      case "class":
        return checker.nested(at, () => checker.classes.define(named), 2);
      case "enum":
        return this.enumeration(named);
      case "auto":
        return unsupported(at, "'auto' other than for a variable with a value");
    }
  }

  /** `struct s` that meets its tag for the first time declares it for the whole file. */
  private elaborated(name: Token, type: Type, standsAlone: boolean): Type {
    const { checker } = this;
    const tag = checker.scope.tags.get(name.text);
    if (!tag || tag.defined) return type;
    const scope = standsAlone && !checker.classes.defining ? checker.scope : checker.outermostScopeAt(name);
    checker.scope.tags.delete(name.text);
    const known = scope.tags.get(name.text) ?? tag;
    scope.tags.set(name.text, known);
    checker.bindTag(name, known.type, scope);
    return known.type;
  }

  named({ at, owner, typeArguments }: NamedType): Type {
    const { checker } = this;
    const binding = owner ? this.memberOf(owner, at) : checker.scope.find(at.text);
    if (!typeArguments) {
      const type = binding?.kind === "typedef" ? binding.type : checker.scope.findTag(at.text)?.type;
      if (!type) rejectUnsupportedName(at);
      return type ?? fail(at, `'${at.text}' is not the name of a type`);
    }
    // Inside a template, its name stands for the instance.
    const template =
      binding?.kind === "typedef" ? checker.classes.of(binding.type)?.instanceOf?.template : binding;
    if (!(template instanceof ClassTemplate)) fail(at, `'${at.text}' is not a template`);
    return checker.nested(
      at,
      () => checker.templates.classInstance(at, template, this.arguments(typeArguments)),
      4,
    );
  }

  arguments(written: readonly c.TypeName[]): Type[] {
    return written.map((typeName) => {
      const { type, sizes } = this.typeName(typeName);
      return sizes.length === 0
        ? type
        : fail(typeName.specifiers.at, "this type cannot depend on a variable");
    });
  }

  /** What `Owner::name` means. */
  memberOf(owner: NamedType, name: Token) {
    const { checker } = this;
    const type = checker.nested(name, () => this.named(owner));
    const info = checker.classes.of(type);
    const binding = info
      ? checker.classes.find(info, name.text)
      : this.enumerators.get(type)?.names.get(name.text);
    return binding ?? fail(name, `${quoted(type)} has no member called '${name.text}'`);
  }

  /** An enum is an `int`, told from others only to find its enumerators. */
  private enumeration({ plain, isScoped }: Extract<TypeSpecifier, { form: "enum" }>): Type {
    const { checker } = this;
    if (!plain.enumerators) return INT;
    const scope = new Scope(checker.scope);
    checker.inScope(scope, () => checker.tags.enumeration(plain));
    for (const { name } of isScoped ? [] : plain.enumerators) {
      const binding = scope.names.get(name.text);
      if (binding) checker.bind(name, binding);
    }
    const type = { ...INT };
    this.enumerators.set(type, scope);
    if (plain.tag) checker.bindTag(plain.tag, type);
    return type;
  }

  protected override pointer(target: Type, at: Token): Type {
    if (at.text === "*")
      return isReference(target) ? fail(at, "there cannot be a pointer to a reference") : pointerTo(target);
    return target.kind === "void" ? fail(at, "there cannot be a reference to 'void'") : referenceTo(target);
  }

  override declarator(base: Type, declarator: c.Declarator): ResolvedType {
    const resolved = super.declarator(base, declarator);
    if (resolved.type.kind === "array" && isReference(innermostElement(resolved.type)))
      fail(declarator.at, "there cannot be an array of references");
    return resolved;
  }
}
