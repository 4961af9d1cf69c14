/** `pair p(1, 2.5)`: the arguments of a class template, taken from those of its constructor. */
import type { Type } from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail } from "../../preprocess/token.ts";
import { CONSTRUCTOR, headOf, type Parameter, signatureOf, typeIn } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { Deduction } from "./deduction.ts";
import { standIn } from "./function-templates.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { type Argument, Template } from "./model.ts";
import { decayed, strictTypeOf } from "./values.ts";

/** The template that the specifiers name without giving it arguments. */
export function bareTemplateIn({ lookup }: CppChecker, specifiers: c.Specifiers): Template | undefined {
  const name = typeIn(specifiers, "named");
  const binding = name && !name.templateArguments && lookup.resolve(name, isTypeOrNamespace);
  return binding instanceof Template ? binding : undefined;
}

function constructorsOf({ specifiers }: c.Declaration): (readonly Parameter[])[] {
  return (typeIn(specifiers, "class")?.members ?? []).flatMap(({ item }) => {
    const declarator =
      item.kind === "template" || item.kind === "dialect" ? undefined : headOf(item)?.declarator;
    return declarator?.name.text === CONSTRUCTOR ? [signatureOf(declarator)?.parameters ?? []] : [];
  });
}

export function deduceClass(
  checker: CppChecker,
  template: Template,
  { at }: c.Specifiers,
  initialiser?: c.Initialiser,
): Type {
  const { templates, expressions } = checker;
  const initialisation = checker.unevaluated(() => expressions.initialisation(at, initialiser));
  const given = initialisation.given.map((one) =>
    "value" in one ? standIn(at, decayed(strictTypeOf(one.value))) : one,
  );
  const [first] = given;
  if (given.length === 1 && "value" in first && templates.instanceOf(first.value.type)?.template === template)
    return first.value.type;

  const definition = template.definitions.at(0) ?? template.declaration;
  const ways: Argument[][] = initialisation.form === "list" ? [[{ at, items: given }], given] : [given];
  for (const way of ways)
    for (const parameters of [...constructorsOf(definition.written), []]) {
      const deduction = new Deduction(checker, at, definition);
      const fits =
        way.length <= parameters.length &&
        parameters.slice(way.length).every(({ defaultValue }) => defaultValue);
      const values =
        fits && deduction.fromCall(parameters, way) && templates.bind(at, definition, [], deduction)?.values;
      const instance = values ? templates.instance(at, template, values) : undefined;
      if (instance?.kind === "typedef") return instance.type;
    }
  return fail(at, `'${at.text}' needs a type after it, as in ${at.text}<int>`);
}
