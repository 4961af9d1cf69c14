import { convert } from "../../check/build.ts";
import { isLvalue } from "../../check/operators.ts";
import { type Binding, Scope, whereIs } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import { type ParameterList, type ResolvedType, TypeResolver } from "../../check/type-resolver.ts";
import {
  INT,
  innermostElement,
  pointerTo,
  qualified,
  quoted,
  sizeOf,
  type Type,
  unqualified,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail } from "../../preprocess/token.ts";
import {
  type Decltype,
  type EnumSpecifier,
  isCppType,
  isForm,
  isName,
  type MemberStar,
  type Name,
  type Parameter,
  specifiersFor,
  typeIn,
} from "../syntax.ts";
import { rejectUnsupportedName, unsupported, withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { memberPointerTo } from "./member-pointers.ts";
import { Pack, Template } from "./model.ts";
import { expand } from "./packs.ts";
import { decayed, enumerationOf, isReference, isTemporary, referenceTo, strictTypeOf } from "./values.ts";

export class CppTypeResolver extends TypeResolver {
  declare protected readonly checker: CppChecker;
  private readonly alreadyResolved = new WeakMap<object, Type>();

  protected override unqualifiedBase(specifiers: c.Specifiers, standsAlone: boolean): Type {
    const { checker } = this;
    const { named, at } = specifiers;
    if (!isCppType(named))
      return (named && this.alreadyResolved.get(named)) ?? super.unqualifiedBase(specifiers, standsAlone);
    switch (named.form) {
      case "named":
        return this.named(named);
      case "class":
        return checker.nested(at, () => checker.classes.specifier(named, standsAlone), 2);
      case "enum":
        return this.enumeration(named, standsAlone);
      case "decltype":
        return this.decltype(named);
      case "auto":
        return unsupported(
          at,
          "'auto' here: it can be the type of a variable, a result or a lambda's parameter",
        );
    }
  }

  named(name: Name): Type {
    return this.meaning(name, this.checker.lookup.resolve(name, isTypeOrNamespace));
  }

  /** The type that a name with this binding stands for. */
  meaning(name: Name, binding: Binding | undefined): Type {
    const { checker } = this;
    const { at, templateArguments } = name;
    const meant = templateArguments ? checker.templates.instanceFor(name, binding) : binding;
    if (meant?.kind === "typedef") return meant.type;
    if (meant instanceof Template) fail(at, `'${at.text}' needs a type after it, as in ${at.text}<int>`);
    if (meant instanceof Pack) fail(at, `'${at.text}' is a pack, so it needs '...' after it`);
    const hidden = checker.scope.findTag(withoutStd(at.text));
    if (!hidden) rejectUnsupportedName(at);
    return hidden?.type ?? fail(at, `'${at.text}' is not the name of a type`);
  }

  decltype({ at, operand, isBracketed }: Decltype): Type {
    const { expressions } = this.checker;
    const value = this.checker.unevaluated(() => expressions.check(operand));
    return this.exactTypeOf(isBracketed ? expressions.checked(at, value) : operand, value);
  }

  /** That of a name is the one that it was declared with. Any other object counts as a reference. */
  exactTypeOf(written: c.Initialiser, value: Expression): Type {
    if (written.kind === "name" || written.kind === "member" || isForm(written, "name"))
      return value.kind === "dereference" && isReference(value.pointer.type)
        ? value.pointer.type
        : value.type;
    return isLvalue(value) ? referenceTo(strictTypeOf(value), isTemporary(value) ? "&&" : "&") : value.type;
  }

  /** The type of something that is declared with `auto` and given this value. */
  deduce({ specifiers, declarator }: c.TypeName, value: Expression, written: c.Initialiser): Type {
    if (typeIn(specifiers, "auto")?.at.text === "decltype") return this.exactTypeOf(written, value);
    const { derivations } = declarator;
    const reference = derivations.at(0)?.at.text.match(/^&+$/)?.[0];
    let base = reference ? strictTypeOf(value) : decayed(strictTypeOf(value));
    for (const { at } of derivations.slice(reference ? 1 : 0)) {
      if (at.text !== "*" || base.kind !== "pointer")
        fail(at, `${quoted(value.type)} does not fit this use of 'auto'`);
      base = base.target;
    }
    const isConst = specifiers.modifiers.some((word) => word === "const" || word === "constexpr");
    const { type } = this.declarator(qualified(base, { const: isConst }), declarator);
    return reference === "&&" && !isTemporary(value) ? referenceTo(type) : type;
  }

  /** An enum is an integer, an `int` unless it says otherwise, that overloads and templates can tell from others. */
  private enumeration({ plain, isScoped, underlying }: EnumSpecifier, standsAlone: boolean): Type {
    const { checker } = this;
    const { at, tag, enumerators } = plain;
    if (tag && !enumerators && !standsAlone) {
      const binding = checker.lookup.find(tag.text, isTypeOrNamespace);
      return checker.scope.findTag(tag.text)?.type ?? (binding?.kind === "typedef" ? binding.type : INT);
    }
    const holder = underlying ? unqualified(this.base(underlying)) : INT;
    if (holder.kind !== "integer") fail(at, `an enum cannot be held in ${quoted(holder)}`);
    const known = tag && checker.scope.tags.get(tag.text);
    if (known && (known.keyword !== "enum" || (known.defined && enumerators)))
      fail(tag, `'${tag.text}' is already declared ${whereIs(known.at, tag)}`);
    const enumeration = (known && enumerationOf(known.type)) ?? {};
    const type: Type = checker.rules.enumsAreIntegers ? { ...holder } : { ...holder, enumeration };
    if (tag) {
      checker.symbols.nameType(enumeration, checker.symbols.inScope(checker.scope, tag.text));
      checker.scope.tags.set(tag.text, {
        keyword: "enum",
        at,
        type,
        defined: Boolean(enumerators || known?.defined),
      });
      checker.bindTag(tag, type);
    }
    if (!enumerators) return type;
    const scope = new Scope(checker.scope);
    checker.inScope(scope, () => checker.tags.enumeration({ ...plain, tag: undefined }));
    checker.lookup.enumerators.set(enumerationOf(type) ?? type, scope);
    for (const { name } of enumerators) {
      const counted = scope.names.get(name.text);
      if (counted?.kind !== "enumerator") continue;
      const isTooBig = !underlying && counted.value.type !== INT && sizeOf(counted.value.type) === 4;
      const binding = isTooBig ? counted : { ...counted, value: convert(counted.value, type) };
      scope.names.set(name.text, binding);
      if (!isScoped) checker.bind(name, binding);
    }
    return type;
  }

  protected override pointer(target: Type, at: MemberStar): Type {
    if (isName(at.owner)) return memberPointerTo(this.named(at.owner), target);
    if (at.text !== "&" && at.text !== "&&")
      return isReference(target) ? fail(at, "there cannot be a pointer to a reference") : pointerTo(target);
    return target.kind === "void"
      ? fail(at, "there cannot be a reference to 'void'")
      : referenceTo(target, at.text);
  }

  override declarator(base: Type, declarator: c.Declarator): ResolvedType {
    const resolved = super.declarator(base, declarator);
    if (resolved.type.kind === "array" && isReference(innermostElement(resolved.type)))
      fail(declarator.at, "there cannot be an array of references");
    return resolved;
  }

  /** A pack called `items` becomes the parameters `items#0`, `items#1` and so on. */
  override parameterList(declared: readonly Parameter[]): ParameterList {
    if (!declared.some(({ packs }) => packs)) return super.parameterList(declared);
    const expanded = declared.flatMap((parameter): c.TypeName[] => {
      const { at, name } = parameter.declarator;
      if (!parameter.packs) return [parameter];
      return expand(this.checker, parameter.packs, () => this.typeName(parameter).type).map((type, index) => {
        const named = { kind: "dialect", at } as const;
        this.alreadyResolved.set(named, type);
        const item = name && { ...name, text: `${name.text}#${index}` };
        return {
          specifiers: specifiersFor(named),
          declarator: { at, name: item, derivations: [], attributes: [] },
        };
      });
    });
    const list = super.parameterList(expanded);
    for (const { declarator, packs } of declared) {
      const { name } = declarator;
      if (!packs || !name) continue;
      const items = list.variables.filter((local) => local.name.startsWith(`${name.text}#`));
      new Pack(name, items).bindIn(list.scope);
    }
    return list;
  }
}
