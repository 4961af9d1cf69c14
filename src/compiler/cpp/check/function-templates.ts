import { InputError } from "../../../input/diagnostics.ts";
import { integer } from "../../check/build.ts";
import type { Binding } from "../../check/scope.ts";
import { pointerTo, type Type, unqualified } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import {
  type FunctionDefinition,
  type Head,
  signatureOf,
  type TemplateArgument,
  type TemplateParameter,
  typeIn,
} from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { Deduction, specificity } from "./deduction.ts";
import {
  type Argument,
  type Callable,
  type FunctionTemplate,
  type Generic,
  isCallable,
  type Membership,
  Overloads,
} from "./model.ts";
import { dereference, followResult, isReference, referenceTo, sameTypes } from "./values.ts";

const parametersOf = ({ declarator }: Head) => signatureOf(declarator)?.parameters ?? [];

/** A template's parameters as text, by which its definition finds its declaration whatever it calls them. */
function shapeOf({ parameters, written }: Generic<Head>): string {
  const shape = ({ specifiers, declarator }: c.TypeName): string => {
    const named = typeIn(specifiers, "named");
    const name = withoutStd(named?.at.text ?? specifiers.typeWords.join());
    const index = parameters.findIndex((parameter) => parameter.name.text === name);
    const inner = named?.templateArguments?.map((argument) =>
      "type" in argument ? shape(argument.type) : "value",
    );
    const steps = declarator.derivations.map(({ at }) => at.text);
    return `${specifiers.modifiers.includes("const")} ${index < 0 ? name : index}<${inner}>${steps}`;
  };
  return `${parameters.length} ${parametersOf(written).map(shape)} ${signatureOf(written.declarator)?.isConst}`;
}

/** A value of this type, for asking what would happen with one. */
export function standIn(at: Position, type: Type): Argument {
  const reference = isReference(type) ? type : referenceTo(type, "&&");
  const address = { ...integer(0, pointerTo(type)), type: reference };
  return { at, value: type.kind === "void" ? dereference(at, address) : followResult(at, address) };
}

export class FunctionTemplates {
  private readonly specificities = new WeakMap<FunctionTemplate, number>();

  constructor(private readonly checker: CppChecker) {}

  declare(
    parameters: readonly TemplateParameter[],
    head: Head,
    body?: FunctionDefinition,
    within?: Membership,
  ): void {
    const { checker } = this;
    const { name, owner } = head.declarator;
    const placement = checker.functions.placementOf(head, within);
    if (parameters.length === 0) {
      const callable = this.particular(head);
      callable.global.shared = head.specifiers.modifiers.includes("inline");
      callable.body = callable.checkBody = undefined;
      if (body) checker.functions.giveBody(callable, body, checker.functions.describe(head, placement).list);
      return;
    }
    const fresh: FunctionTemplate = { parameters, written: head, instances: new Map(), ...placement };
    const { candidates } = checker.functions.overloadsFor(name, placement.home, placement.member?.owner);
    const templates = candidates.filter(
      (other): other is FunctionTemplate => !isCallable(other) && !(body && other.definition),
    );
    const earlier =
      templates.find((other) => shapeOf(other) === shapeOf(fresh)) ??
      (owner && templates.find((other) => parametersOf(other.written).length === parametersOf(head).length));
    if (!earlier && owner && placement.member)
      fail(name, `'${placement.member.owner.name}' does not declare this template`);
    if (!earlier) candidates.push(fresh);
    if (body) (earlier ?? fresh).definition = { parameters, written: body, scope: placement.scope };
  }

  /** The instance that `template <> void f<int>(int)` or `template void f(int)` is about. */
  particular(head: Head): Callable {
    const { checker } = this;
    const { name, templateArguments = [] } = head.declarator;
    const placement = checker.functions.placementOf(head);
    const { parameters } = checker.functions.describe(head, placement).callable;
    const overloads = checker.lookup.find(name.text, undefined, placement.home);
    const given = parameters.map((type) => standIn(name, type));
    const explicit = checker.templates.arguments(templateArguments);
    for (const candidate of overloads instanceof Overloads ? overloads.candidates : []) {
      const callable = isCallable(candidate)
        ? undefined
        : this.instance(name, candidate, given, explicit)?.callable;
      if (callable && sameTypes(callable.parameters, parameters)) return callable;
    }
    return fail(name, `no template called '${name.text}' has these parameters`);
  }

  /** Undefined if the arguments do not tell what the template's parameters stand for, or those make no sense in it. */
  instance(
    at: Position,
    template: FunctionTemplate,
    given: readonly Argument[],
    explicit: readonly Binding[] = [],
  ): { callable: Callable; isMixed: boolean } | undefined {
    const { checker } = this;
    const { templates } = checker;
    const { written, instances } = template;
    const patterns = parametersOf(written);
    template.failure = undefined;
    const isOpenEnded = signatureOf(written.declarator)?.variadic || patterns.some(({ packs }) => packs);
    if (given.length > patterns.length && !isOpenEnded) return undefined;
    const deduction = new Deduction(checker, at, template, explicit.length);
    const attempt = <Result>(check: () => Result) => checker.attempt(() => checker.onBehalfOf(at, check));
    const bound = attempt(() =>
      deduction.fromCall(patterns, given) ? templates.bind(at, template, explicit, deduction) : undefined,
    );
    if (!bound || bound instanceof InputError) return undefined;

    const key = templates.keyOf(bound.values);
    const callable =
      instances.get(key) ??
      attempt(() => {
        templates.nameOf(at, template.home, "", bound.values, 0);
        const described = checker.apart(bound.scope, () =>
          checker.functions.describe(
            written,
            { home: template.home, scope: bound.scope, member: template.member },
            `<${key}>`,
          ),
        );
        described.callable.global.shared = true;
        described.callable.checkBody = () => {
          const { definition } = template;
          if (!definition) return;
          const scope = templates.carriedOver(bound.scope, template, definition);
          const { list } =
            definition.written === written
              ? described
              : checker.apart(scope, () =>
                  checker.functions.describe(definition.written, { ...template, scope }),
                );
          checker.functions.giveBody(described.callable, definition.written, list);
          checker.functions.checkNow(described.callable);
        };
        if (template.definition) described.callable.body = bodyKindOf(template.definition.written);
        return described.callable;
      });
    instances.set(key, callable);
    if (!(callable instanceof InputError)) return { callable, isMixed: deduction.isMixed };
    template.failure = callable;
    return undefined;
  }

  /** The instance of `template <class T> operator …` that gives this type. */
  conversion(template: FunctionTemplate, type: Type): Callable | undefined {
    const { at, conversion } = template.written.declarator;
    const deduction = new Deduction(this.checker, at, template);
    if (
      !conversion ||
      !deduction.fromValues([{ type: conversion }], [{ kind: "typedef", at, type: unqualified(type) }])
    )
      return undefined;
    return this.instance(
      at,
      template,
      [],
      [...deduction.values.values()].filter((value) => value !== undefined),
    )?.callable;
  }

  /** Whether a parameter is a reference says nothing of what it takes. */
  specificityOf(template: FunctionTemplate): number {
    const known = this.specificities.get(template);
    if (known !== undefined) return known;
    const patterns = parametersOf(template.written).map(
      ({ specifiers, declarator, packs }): TemplateArgument => {
        const derivations = declarator.derivations.filter(({ at }) => !at.text.startsWith("&"));
        return { type: { specifiers, declarator: { ...declarator, derivations } }, packs };
      },
    );
    const hasPack = patterns.some(({ packs }) => packs);
    const rank = specificity(patterns, template) - (hasPack ? 0.25 : 0);
    this.specificities.set(template, rank);
    return rank;
  }
}

export const bodyKindOf = ({ body }: FunctionDefinition): Callable["body"] =>
  typeof body === "string" ? body : "written";
