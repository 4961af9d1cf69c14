import { variable } from "../../check/build.ts";
import {
  DeclarationChecker,
  type Declared,
  noteConstant,
  requireComplete,
} from "../../check/declarations.ts";
import { isLvalue } from "../../check/operators.ts";
import type { Global, InitialValue, Local, Statement } from "../../check/tree.ts";
import { checkObjectSize } from "../../check/type-resolver.ts";
import {
  isAggregate,
  isComplete,
  isVariableLength,
  qualified,
  quoted,
  sizeOf,
  type Type,
  unqualified,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import { HIDDEN } from "../parse/statements.ts";
import { type Declaration, isAuto, isCppExpression, signatureOf } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { type Argument, ClassTemplate, type Initialisation } from "./model.ts";
import { evaluateAll } from "./special-members.ts";
import { constant, decayed, isReference, referent } from "./values.ts";

/** How an object starts: with these values, or zero if it is static, and then by these statements. */
export interface Start {
  readonly values?: readonly InitialValue[];
  readonly statements: readonly Statement[];
}

export class CppDeclarationChecker extends DeclarationChecker {
  declare protected readonly checker: CppChecker;

  override check({ specifiers, declarators }: Declaration): Statement[] {
    const { checker } = this;
    const isTypedef = specifiers.storage?.text === "typedef";
    const hasType = specifiers.named !== undefined || specifiers.typeWords.length > 0;
    const written = isAuto(specifiers) ? undefined : this.baseOf(specifiers, declarators.length === 0);
    return declarators.flatMap(({ declarator, initialiser, width }) => {
      const { name, owner } = declarator;
      if (width) fail(width.at, "only a member can be a bit-field");
      if (signatureOf(declarator) && !isTypedef) {
        if (initialiser) fail(name, `'${name.text}' cannot be given a value here`);
        if (!owner) checker.functions.declare({ specifiers, declarator }, undefined, written);
        return [];
      }
      if (!hasType && specifiers.at === name && !checker.function)
        fail(name, "this statement is outside any function, or its type is missing");
      const declare = (): Statement[] => {
        const deduced = written ? undefined : this.deduce(specifiers, declarator, initialiser);
        const { type, sizes } = checker.types.declarator(
          written ?? deduced?.base ?? checker.types.base(specifiers),
          declarator,
        );
        const declared = { specifiers, declarator, type, initialiser: deduced?.initialiser ?? initialiser };
        if (isTypedef) return [...evaluateAll(name, sizes), ...this.declare(declared)];
        if (type.kind === "function") fail(name, `'${name.text}' must be declared with its parameters`);
        const isAutomatic =
          checker.function && !owner && !["static", "extern"].includes(specifiers.storage?.text ?? "");
        return isAutomatic
          ? [...evaluateAll(name, sizes), ...this.automatic(declared)]
          : checker.statics.declare(declared, owner);
      };
      // A temporary that a reference refers to, or that holds a list's items, must outlive the statement.
      const mayHoldTemporary =
        declarator.derivations[0]?.at.text.startsWith("&") || (!written && initialiser?.kind === "list");
      if (mayHoldTemporary || !checker.function) return checker.temporaries.around(declare).result;
      return checker.temporaries.statements(name, declare);
    });
  }

  baseOf(specifiers: c.Specifiers, standsAlone = false): Type {
    const type = this.checker.types.base(specifiers, standsAlone);
    return specifiers.modifiers.includes("constexpr") ? constant(type) : type;
  }

  /** What `auto` stands for. The initialiser comes back checked, since checking it twice would repeat its warnings. */
  private deduce(
    specifiers: c.Specifiers,
    { name, derivations }: c.NamedDeclarator,
    initialiser?: c.Initialiser,
  ) {
    const { checker } = this;
    const { given } = checker.expressions.initialisation(name, initialiser);
    const isList =
      initialiser?.kind === "list" ||
      (initialiser && isCppExpression(initialiser) && initialiser.form === "braces");
    const [first] = given;
    if (!first || "items" in first)
      fail(name, `'${name.text}' is 'auto', so it needs a value to take its type from`);
    const value =
      isList && (given.length > 1 || name.text.startsWith(HIDDEN))
        ? this.list(name, decayed(first.value.type), given)
        : first.value;
    const isByReference = derivations[0]?.at.text.startsWith("&");
    let base = isByReference ? value.type : decayed(value.type);
    for (const { at } of derivations.slice(isByReference ? 1 : 0)) {
      if (at.text !== "*" || base.kind !== "pointer")
        fail(at, `${quoted(value.type)} does not fit this use of 'auto'`);
      base = base.target;
    }
    const isConst = specifiers.modifiers.some((word) => word === "const" || word === "constexpr");
    return {
      base: qualified(base, { const: isConst }),
      initialiser: checker.expressions.checked(name, value),
    };
  }

  private list(at: Token, element: Type, items: readonly Argument[]) {
    const { checker } = this;
    const template = checker.libraryScope.find("initializer_list");
    if (!(template instanceof ClassTemplate)) fail(at, "this needs 'initializer_list' from the C++ library");
    return checker.conversions.convert(
      { at, items },
      checker.templates.classInstance(at, template, [element]),
      "the list",
    );
  }

  private automatic(declared: Declared): Statement[] {
    const { checker } = this;
    const {
      declarator: { name },
      type,
      initialiser,
    } = declared;
    if (isVariableLength(type)) {
      // g++ lets these be cleared with braces.
      const isCleared =
        initialiser?.kind === "list" && initialiser.items.every(({ value }) => value.at.text === "0");
      const allocation = this.declareAutomatic(
        isCleared ? { ...declared, initialiser: undefined } : declared,
      );
      if (allocation.kind !== "allocate") return [allocation];
      this.destroyAtEnd(allocation.variable);
      const effects = checker.objects.initialise(variable(allocation.variable), {
        at: name,
        form: isCleared ? "list" : "default",
        given: [],
      });
      return [allocation, ...evaluateAll(name, effects)];
    }
    const local = checker.newLocal(name.text.startsWith(HIDDEN) ? "" : name.text, type, name);
    checker.bind(name, local);
    checker.scope.variables.push(local);
    if (isReference(type) && initialiser)
      return this.reference(local, checker.expressions.initialisation(name, initialiser));
    const { values, statements } = this.start(local, initialiser);
    this.destroyAtEnd(local);
    return [{ kind: "declare", at: name, variable: local, values }, ...statements];
  }

  /** A new object that a reference is bound to becomes a variable, to be destroyed with the reference. */
  private reference(local: Local, { at, given }: Initialisation): Statement[] {
    const { checker } = this;
    const { type } = local;
    const declare = (variable: Local, argument: Argument): Statement => {
      const value = checker.conversions.convert(argument, variable.type, `'${local.name}'`);
      return { kind: "declare", at, variable, values: [{ at, offset: 0, type: variable.type, value }] };
    };
    const argument = given.length === 1 ? given[0] : { at, items: given };
    const isObject =
      "value" in argument &&
      isLvalue(argument.value) &&
      checker.conversions.canReferTo(argument.value.type, referent(type));
    if (isObject || referent(type).kind !== "record") return [declare(local, argument)];
    const isDerived =
      "value" in argument && checker.conversions.canReferTo(argument.value.type, referent(type));
    const object = checker.newLocal("", unqualified(isDerived ? argument.value.type : referent(type)), at);
    const made = declare(object, argument);
    this.destroyAtEnd(object);
    return [made, declare(local, { at, value: variable(object) })];
  }

  private destroyAtEnd(local: Local): void {
    const destroy = this.checker.objects.destroy(local.at, variable(local));
    if (destroy) this.checker.routine?.destructors.set(local, destroy);
  }

  /** Also completes the symbol's type, if it is an array of no stated size. */
  start(symbol: Local | Global, initialiser?: c.Initialiser): Start {
    const { checker } = this;
    const { at, type } = symbol;
    if (!initialiser || type.kind !== "array") requireComplete(symbol);
    const isLikeC =
      isAggregate(type) &&
      (initialiser?.kind === "list" || (initialiser?.kind === "string" && type.kind === "array"));
    if (isLikeC && checker.objects.isPlain(type))
      return { values: this.initialValues(symbol, initialiser), statements: [] };

    const initialisation = checker.expressions.initialisation(at, initialiser);
    const { form, given } = initialisation;
    if (!isAggregate(type) && form !== "default") {
      const argument = given.length === 1 ? given[0] : { at, items: given };
      const value = checker.conversions.convert(argument, type, `'${symbol.name}'`, form !== "copy");
      const values = [{ at, offset: 0, type, value }];
      noteConstant(symbol, values);
      return { values, statements: [] };
    }
    if (type.kind === "array" && !isComplete(type)) {
      checkObjectSize(at, given.length * sizeOf(type.element));
      symbol.type = { ...type, length: given.length };
    }
    return { statements: evaluateAll(at, checker.objects.initialise(variable(symbol), initialisation)) };
  }
}
