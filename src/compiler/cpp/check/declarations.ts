import { integer, sequence, variable } from "../../check/build.ts";
import {
  DeclarationChecker,
  type Declared,
  noteConstant,
  requireComplete,
} from "../../check/declarations.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Binding } from "../../check/scope.ts";
import type { Expression, Global, InitialValue, Local, Statement } from "../../check/tree.ts";
import { checkObjectSize } from "../../check/type-resolver.ts";
import {
  compatible,
  isAggregate,
  isComplete,
  isVariableLength,
  isVariablyModified,
  type Member,
  qualified,
  quoted,
  sizeOf,
  type Type,
  unqualified,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import {
  type Declaration,
  type Declarator,
  type Head,
  HIDDEN,
  isForm,
  signatureOf,
  typeIn,
} from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { bareTemplateIn, deduceClass } from "./class-deduction.ts";
import { fold } from "./constexpr.ts";
import { type Argument, Template, wholeOf } from "./model.ts";
import {
  constant,
  decayed,
  enumerationOf,
  evaluateAll,
  expiring,
  followReference,
  isReference,
  memberOf,
  NOTHING,
  referenceTo,
  referent,
  strictTypeOf,
} from "./values.ts";

/** How an object starts: with these values, or zero if it is static, and then by these statements. */
export interface Start {
  readonly values?: readonly InitialValue[];
  readonly statements: readonly Statement[];
}

export interface CppDeclared extends Declared {
  readonly declarator: Declarator;
}

const isBraced = (node?: c.Initialiser): boolean => node?.kind === "list" || isForm(node, "braces");

/** Whether C's rules can read it. */
const isLikeC = (node: c.Initialiser): boolean =>
  node.kind === "list" ? node.items.every(({ value }) => isLikeC(value)) : !isForm(node, "expansion");

export class CppDeclarationChecker extends DeclarationChecker {
  declare protected readonly checker: CppChecker;

  override check({ specifiers, declarators }: Declaration): Statement[] {
    const { checker } = this;
    const isTypedef = specifiers.storage?.text === "typedef";
    const hasType = specifiers.named !== undefined || specifiers.typeWords.length > 0;
    const isDeduced = typeIn(specifiers, "auto") || bareTemplateIn(checker, specifiers);
    const base = isDeduced ? undefined : this.baseOf(specifiers, declarators.length === 0);
    return declarators.flatMap(({ declarator, initialiser, width }) => {
      const { name, owner, derivations } = declarator;
      if (width) fail(width.at, "only a member can be a bit-field");
      if (signatureOf(declarator) && !isTypedef) {
        if (initialiser) fail(name, `'${name.text}' cannot be given a value here`);
        if (!owner) checker.functions.declare({ specifiers, declarator }, undefined, base);
        return [];
      }
      if (!hasType && specifiers.at === name && !checker.function)
        fail(name, "this statement is outside any function, or its type is missing");
      const declare = (): Statement[] => {
        const { sizes, ...declared } = this.resolve({ specifiers, declarator }, base, initialiser);
        if (isTypedef) return [...evaluateAll(name, sizes), ...this.typedef(declared)];
        if (declared.type.kind === "function")
          fail(name, `'${name.text}' must be declared with its parameters`);
        const isAutomatic =
          checker.function && !owner && !["static", "extern"].includes(specifiers.storage?.text ?? "");
        return isAutomatic
          ? [...evaluateAll(name, sizes), ...this.automatic(declared)]
          : checker.statics.declare(declared);
      };
      if (!checker.function) return checker.temporaries.around(declare).result;
      // A temporary that a reference refers into, or that holds a list's items, must outlive the statement.
      const refersInto =
        derivations[0]?.at.text.startsWith("&") &&
        (name.text.startsWith(HIDDEN) || initialiser?.kind === "member");
      const holdsList =
        isBraced(initialiser) && (base ? checker.conversions.listElement(base) : typeIn(specifiers, "auto"));
      return refersInto || holdsList
        ? checker.temporaries.lasting(name, declare)
        : checker.temporaries.statements(name, declare);
    });
  }

  baseOf(specifiers: c.Specifiers, standsAlone = false): Type {
    const type = this.checker.types.base(specifiers, standsAlone);
    return specifiers.modifiers.includes("constexpr") ? constant(type) : type;
  }

  /** Without a `base`, it is `auto`. Then the initialiser comes back checked, since checking it twice would repeat its warnings. */
  resolve(
    head: Head,
    base: Type | undefined,
    initialiser?: c.Initialiser,
  ): CppDeclared & { sizes: readonly Expression[] } {
    const { checker } = this;
    const { types, expressions } = checker;
    const { specifiers, declarator } = head;
    const { name, bindings, derivations, owner } = declarator;
    const template = base ? undefined : bareTemplateIn(checker, specifiers);
    const written = template
      ? qualified(deduceClass(checker, template, specifiers, initialiser), {
          const: specifiers.modifiers.includes("const"),
        })
      : base;
    if (written && bindings) fail(name, "names in [ ] must be declared with 'auto'");
    if (written) {
      // The size in `int Board::cells[SIZE]` may be a member too.
      const scope = owner ? checker.functions.placementOf(head).scope : checker.scope;
      return { initialiser, ...head, ...checker.inScope(scope, () => types.declarator(written, declarator)) };
    }
    const { given } = expressions.initialisation(name, initialiser);
    const [first] = given;
    if (!initialiser || !first || "items" in first)
      fail(name, "this is 'auto', so it needs a value to take its type from");
    const isList = isBraced(initialiser) && (given.length > 1 || name.text.startsWith(HIDDEN));
    const value = isList ? this.list(name, decayed(strictTypeOf(first.value)), given) : first.value;
    const copiesArray = bindings && derivations.length === 0 && value.type.kind === "array";
    const type = copiesArray ? value.type : types.deduce(head, value, initialiser);
    return { specifiers, declarator, type, sizes: [], initialiser: expressions.checked(name, value) };
  }

  private list(at: Token, element: Type, items: readonly Argument[]): Expression {
    const { checker } = this;
    const template = checker.libraryScope.find("initializer_list");
    const given: Binding[] = [{ kind: "typedef", at, type: element }];
    const instance =
      template instanceof Template ? checker.templates.instance(at, template, given) : undefined;
    if (instance?.kind !== "typedef") fail(at, "this needs 'initializer_list' from the C++ library");
    return checker.conversions.convert({ at, items }, instance.type, "the list");
  }

  /** A class or an enum that has no name of its own takes this one. */
  private typedef(declared: Declared): Statement[] {
    const { symbols, scope } = this.checker;
    const { type, declarator, specifiers } = declared;
    const tag = type.kind === "record" ? type.record : enumerationOf(type);
    const isWrittenHere = typeIn(specifiers, "class") ?? typeIn(specifiers, "enum");
    if (tag && !tag.name && isWrittenHere)
      symbols.nameType(tag, symbols.inScope(scope, declarator.name.text));
    return this.declare(declared);
  }

  private automatic(declared: CppDeclared): Statement[] {
    const { checker } = this;
    const { declarator, type, initialiser } = declared;
    const { name, bindings } = declarator;
    if (isVariableLength(type)) return this.variableArray(declared);
    const local = this.newVariable(name, type);
    const statements =
      isReference(type) && initialiser
        ? this.reference(local, wholeOf(checker.expressions.initialisation(name, initialiser)))
        : this.object(local, initialiser);
    return bindings
      ? [...statements, ...this.bindParts(bindings, followReference(name, variable(local)))]
      : statements;
  }

  newVariable(name: Token, type: Type): Local {
    const { checker } = this;
    const local = checker.newLocal(name.text.startsWith(HIDDEN) ? "" : name.text, type, name);
    checker.bind(name, local);
    return local;
  }

  private object(local: Local, initialiser?: c.Initialiser): Statement[] {
    const { routine, scope, objects, bodies } = this.checker;
    const { at, type } = local;
    const { values, statements } = this.start(local, initialiser);
    // As in g++, a variable that every `return` names is made where the caller wants the result.
    if (routine?.returned === at && scope === routine.list.scope && objects.staysInPlace(type)) {
      if (routine.callable.undeduced?.declarator.derivations.length === 0)
        bodies.settleResult(routine.callable, type);
      if (compatible(type, routine.callable.result)) routine.result = local;
    }
    if (routine?.result !== local) scope.variables.push(local);
    return [{ kind: "declare", at, variable: local, values }, ...statements, ...this.destroyAtEnd(local)];
  }

  private variableArray(declared: Declared): Statement[] {
    const { objects, expressions, temporaries } = this.checker;
    const { type, initialiser, declarator } = declared;
    if (objects.isPlain(type)) return this.automaticWithValues(declared);
    const allocation = this.declareAutomatic({ ...declared, initialiser: undefined });
    if (allocation.kind !== "allocate") return [allocation];
    const { name: at } = declarator;
    const hasValues = initialiser && (initialiser.kind !== "list" || initialiser.items.length > 0);
    if (hasValues && type.kind === "array" && isVariablyModified(type.element))
      unsupported(initialiser.at, "values for an array of objects whose rows have no constant size");
    const array = allocation.variable;
    const made = temporaries.statements(at, () =>
      evaluateAll(at, objects.initialise(variable(array), expressions.initialisation(at, initialiser))),
    );
    return [allocation, ...made, ...this.destroyAtEnd(array)];
  }

  /** A new object that a reference is bound to becomes a variable, to be destroyed with the reference. */
  reference(local: Local, argument: Argument): Statement[] {
    const { checker } = this;
    const { conversions } = checker;
    const { at, type, name } = local;
    const declare = (given: Argument): Statement => {
      const value = conversions.convert(given, type, `'${name}'`);
      return { kind: "declare", at, variable: local, values: [{ at, offset: 0, type, value }] };
    };
    checker.scope.variables.push(local);
    const value =
      "value" in argument && conversions.canReferTo(argument.value.type, referent(type))
        ? argument.value
        : undefined;
    if ((value && isLvalue(value)) || referent(type).kind !== "record") return [declare(argument)];
    const object = checker.newLocal("", unqualified(value?.type ?? referent(type)), at);
    const effects = checker.objects.place(
      variable(object),
      conversions.convert(argument, object.type, `'${name}'`),
    );
    return [
      { kind: "declare", at, variable: object },
      ...evaluateAll(at, effects),
      ...this.destroyAtEnd(object),
      declare({ at, value: expiring(variable(object)) }),
    ];
  }

  /** `auto [x, y]` makes each name a reference to a part of the whole. */
  private bindParts(names: readonly Token[], whole: Expression): Statement[] {
    const [at] = names;
    const parts = this.partsOf(at, whole, names.length);
    if (parts.length !== names.length)
      fail(
        at,
        `${quoted(whole.type)} has ${parts.length} part${parts.length === 1 ? "" : "s"}, not ${names.length}`,
      );
    return parts.flatMap((value, index) =>
      this.reference(this.newVariable(names[index], referenceTo(value.type)), { at, value }),
    );
  }

  private partsOf(at: Token, whole: Expression, wanted: number): Expression[] {
    const { classes, calls } = this.checker;
    const { type } = whole;
    const part = (member: Member) =>
      followReference(at, memberOf(whole, { ...member, type: qualified(member.type, type) }));
    if (type.kind === "array")
      return Array.from({ length: Math.min(type.length ?? 0, wanted + 1) }, (_, index) =>
        part({ type: type.element, offset: index * sizeOf(type.element) }),
      );
    const info = classes.of(type) ?? fail(at, `${quoted(type)} has no parts to give names to`);
    // The library's tuple says how many items it has, and its array is a class around one.
    const size = classes.find(info, "__size");
    if (size?.kind === "global" && size.constant?.kind === "integer")
      return Array.from({ length: Number(size.constant.value) }, (_, index) =>
        calls.libraryTemplate(at, "get", [{ kind: "enumerator", at, value: integer(index) }], [whole]),
      );
    const parts = info.parts.map(({ member }) => part(member));
    const isWrapper =
      parts.length === 1 &&
      (info.bases.length === 1 || (info.at.source.isSystemHeader && parts[0].type.kind === "array"));
    return isWrapper ? this.partsOf(at, parts[0], wanted) : parts;
  }

  /** Gives what must be done once the variable has been made. */
  private destroyAtEnd(local: Local): Statement[] {
    const { objects, exceptions, routine } = this.checker;
    const object = variable(local);
    const destroy = objects.destroy(local.at, object);
    if (!destroy) return [];
    const { begin, end } = exceptions.guard(local, object);
    // The result is destroyed only by a `throw`.
    routine?.destructors.set(local, sequence(end, routine.result === local ? NOTHING : destroy));
    return evaluateAll(local.at, begin);
  }

  /** Also completes the symbol's type, if it is an array of no stated size. */
  start(symbol: Local | Global, initialiser?: c.Initialiser): Start {
    const { checker } = this;
    const { at, type } = symbol;
    if (!initialiser || type.kind !== "array") requireComplete(symbol);
    const isList = initialiser?.kind === "list" && isLikeC(initialiser);
    if (
      isAggregate(type) &&
      (isList || (initialiser?.kind === "string" && type.kind === "array")) &&
      checker.objects.isPlain(type)
    )
      return { values: this.initialValues(symbol, initialiser), statements: [] };

    const initialisation = checker.expressions.initialisation(at, initialiser);
    const { form, given } = initialisation;
    if (!isAggregate(type) && form !== "default") {
      const value = checker.conversions.convert(
        wholeOf(initialisation),
        type,
        `'${symbol.name}'`,
        form !== "copy",
      );
      const isFixed = symbol.kind === "global" && type.const && type.kind === "integer";
      const values = [{ at, offset: 0, type, value: isFixed ? fold(value) : value }];
      noteConstant(symbol, values);
      checker.unsetText.noteInitialValues(symbol, values);
      return { values, statements: [] };
    }
    if (type.kind === "array" && !isComplete(type)) {
      checkObjectSize(at, given.length * sizeOf(type.element));
      symbol.type = { ...type, length: given.length };
    }
    return { statements: evaluateAll(at, checker.objects.initialise(variable(symbol), initialisation)) };
  }
}
