import { InputError } from "../../../input/diagnostics.ts";
import { isConstant } from "../../check/build.ts";
import { type Binding, Scope, whereIs } from "../../check/scope.ts";
import {
  describe,
  isVariablyModified,
  type RecordTag,
  type RecordType,
  type Type,
} from "../../check/types.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import { fail, type Position } from "../../preprocess/token.ts";
import type * as syntax from "../syntax.ts";
import { headOf, isName, signatureOf, typeIn } from "../syntax.ts";
import { rejectUnsupportedName, unsupported, withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { Deduction, specificity } from "./deduction.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { type Generic, type Instance, type Membership, Pack, Template } from "./model.ts";
import { expand } from "./packs.ts";
import { declaredMethods } from "./special-members.ts";
import type { FullName } from "./symbols.ts";

const LONGEST_SHOWN = 200;
const LONGEST_LINKED = 8_000;

/** What a template's parameters stand for: as a scope, and as a list in which packs are spread out. */
export interface Bound {
  readonly scope: Scope;
  readonly values: readonly Binding[];
}

/** The name that a declaration gives to a class, an alias, a variable or a function. */
function nameIn(item: syntax.Template["item"]): syntax.Name | undefined {
  if (item.kind === "template") return nameIn(item.item);
  const declarator = headOf(item)?.declarator;
  if (!declarator) return typeIn(item.specifiers, "class")?.tag;
  return { at: declarator.name, owner: declarator.owner, templateArguments: declarator.templateArguments };
}

/** The outermost owner that has template arguments: `List<T>` in `List<T>::Node::next`. */
function genericOwnerOf({ owner }: syntax.Name): syntax.Name | undefined {
  return isName(owner) ? (genericOwnerOf(owner) ?? (owner.templateArguments && owner)) : undefined;
}

/** A template is parsed once, and its syntax is checked anew for each set of arguments. */
export class Templates {
  private instanceCount = 0;
  private readonly instances = new Map<RecordTag, Instance>();
  private readonly parameterScopes = new WeakSet<Scope>();

  constructor(private readonly checker: CppChecker) {}

  instanceOf(type: Type): Instance | undefined {
    return type.kind === "record" ? this.instances.get(type.record) : undefined;
  }

  /** Inside a class template, its name stands for the instance, but may still be given arguments. */
  templateOf(binding: Binding | undefined): Template | undefined {
    if (binding?.kind === "typedef") return this.instanceOf(binding.type)?.template;
    return binding instanceof Template ? binding : undefined;
  }

  isAlias({ declaration }: Template): boolean {
    return declaration.written.declarators.length > 0;
  }

  /** Whether the present scope is that of a template's parameters. */
  get isInstantiating(): boolean {
    return this.parameterScopes.has(this.checker.scope);
  }

  declare({ at, parameters, item }: syntax.Template, member?: Membership): void {
    const { checker } = this;
    const { scope } = checker;
    const name = nameIn(item) ?? fail(at, "a template needs a name");
    const head = item.kind === "template" ? undefined : headOf(item);
    if (member && item.kind !== "template" && item.specifiers.modifiers.includes("friend")) {
      member.owner.friends.add(name.at.text);
      if (!head || name.owner) return;
    }
    const owner = this.isInstantiating ? undefined : genericOwnerOf(name);
    if (owner && parameters.length > 0) this.declareOutside(owner, { parameters, written: item, scope });
    else if (owner && !name.templateArguments) checker.item(item);
    else if (item.kind === "template")
      fail(item.at, "only a member of a class template can have two 'template' headings");
    else if (head && signatureOf(head.declarator))
      checker.functionTemplates.declare(
        parameters,
        head,
        item.kind === "function" ? item : undefined,
        member,
      );
    else if (item.kind === "declaration") this.define(name, { parameters, written: item, scope });
  }

  private define(name: syntax.Name, generic: Generic<syntax.Declaration>): void {
    const { checker } = this;
    const { at, templateArguments } = name;
    const isElsewhere = templateArguments || name.owner;
    const earlier = isElsewhere ? this.called(name) : checker.scope.names.get(at.text);
    const template = earlier instanceof Template ? earlier : new Template(at, generic);
    if (template !== earlier) checker.bind(at, template);
    if (!templateArguments && generic.parameters.some(({ otherwise }) => otherwise))
      template.declaration = generic;
    if (!this.isAlias(template) && !typeIn(generic.written.specifiers, "class")?.members) return;
    const general = template.definitions.find(({ written }) => !nameIn(written)?.templateArguments);
    if (general && !templateArguments)
      fail(at, `'${at.text}' is already defined ${whereIs(general.written.at, at)}`);
    template.definitions.push(generic);
  }

  private called(
    name: syntax.Name,
    binding = this.checker.lookup.resolve(name, isTypeOrNamespace),
  ): Template {
    if (!binding) rejectUnsupportedName(name.at);
    return this.templateOf(binding) ?? fail(name.at, `'${name.at.text}' is not a template`);
  }

  private declareOutside(owner: syntax.Name, member: Template["outside"][number]): void {
    const template = this.called(owner);
    template.outside.push(member);
    for (const binding of [...template.instances.values()])
      if (binding.kind === "typedef" && this.checker.classes.ifDefined(binding.type))
        this.defineOutside(member, binding.type);
  }

  private defineOutside(member: Template["outside"][number], type: Type): void {
    const { checker } = this;
    const name = nameIn(member.written);
    const patterns = (name && genericOwnerOf(name)?.templateArguments) ?? [];
    const bound = this.match(member.written.at, member, patterns, this.instanceOf(type));
    if (bound) checker.apart(bound.scope, () => checker.item(member.written));
  }

  /** A scope inside `home` that also has the template parameters around the present one. */
  carriedInto(home: Scope): Scope {
    const carried = new Scope(home);
    for (let { scope } = this.checker; scope.parent && this.parameterScopes.has(scope); scope = scope.parent)
      for (const [name, binding] of scope.names)
        if (!carried.names.has(name)) carried.names.set(name, binding);
    return carried;
  }

  /** What a declaration's parameters stand for in `bound`, under the names that the definition gives them. */
  carriedOver(bound: Scope, declaration: Generic<unknown>, definition: Generic<unknown>): Scope {
    const scope = new Scope(definition.scope);
    for (const [index, { name }] of definition.parameters.entries()) {
      const value = bound.names.get(declaration.parameters[index]?.name.text);
      if (value instanceof Pack) value.bindIn(scope, name.text);
      else if (value) scope.names.set(name.text, value);
    }
    return scope;
  }

  /** `template class Stack<int>;` keeps all of the instance, for files that have only its declaration. */
  instantiate(written: syntax.Declaration): void {
    const { checker } = this;
    const head = headOf(written);
    const name = nameIn(written) ?? fail(written.at, "a template needs a name");
    const info = head ? undefined : checker.classes.of(checker.types.named(name));
    const methods = info ? [...info.scope.names.keys()].flatMap((key) => declaredMethods(info, key)) : [];
    for (const callable of head ? [checker.functionTemplates.particular(head)] : methods)
      if (callable.body === "written")
        checker.linked.set(callable.linkName, checker.functions.use(callable, name.at));
  }

  arguments(written: readonly syntax.TemplateArgument[]): Binding[] {
    return written.flatMap((argument) =>
      argument.packs
        ? expand(this.checker, argument.packs, () => this.argument(argument))
        : [this.argument(argument)],
    );
  }

  private argument(written: syntax.TemplateArgument): Binding {
    const { checker } = this;
    if ("value" in written) {
      const { at } = written.value;
      const value = checker.unevaluated(() => checker.expressions.constantIfPossible(written.value));
      return value.kind === "integer"
        ? { kind: "enumerator", at, value }
        : fail(at, "an argument of a template must be a type or a constant whole number");
    }
    const { at } = written.type.specifiers;
    return { kind: "typedef", at, type: checker.types.typeName(written.type).type };
  }

  /** Gives the parameters their values: first the `given` ones in order, then those deduced, then the defaults. */
  bind(
    at: Position,
    generic: Generic<unknown>,
    given: readonly Binding[],
    deduction?: Deduction,
  ): Bound | undefined {
    const { checker } = this;
    const scope = new Scope(generic.scope);
    this.parameterScopes.add(scope);
    const values: Binding[] = [];
    const left = [...given];
    for (const parameter of generic.parameters) {
      const { name, isPack, otherwise } = parameter;
      const deduced = deduction?.values.get(name.text);
      const fit = (value: Binding) => checker.apart(scope, () => this.fit(at, parameter, value));
      if (isPack) {
        const items = (deduced instanceof Pack ? deduced.items : left.splice(0)).map(fit);
        new Pack(name, items).bindIn(scope);
        values.push(...items);
        continue;
      }
      const value =
        left.shift() ?? deduced ?? (otherwise && checker.apart(scope, () => this.argument(otherwise)));
      if (!value) return undefined;
      values.push(fit(value));
      scope.names.set(name.text, values[values.length - 1]);
    }
    return left.length === 0 ? { scope, values } : undefined;
  }

  private fit(at: Position, { name, valueType }: syntax.TemplateParameter, value: Binding): Binding {
    const { checker } = this;
    if (value.kind === "typedef" && !valueType) {
      if (isVariablyModified(value.type))
        fail(at, "a template cannot take an array whose size is not a constant");
      return { kind: "typedef", at: name, type: value.type };
    }
    if (value.kind !== "enumerator" || !valueType)
      fail(at, `the template needs ${valueType ? "a constant" : "a type"} for '${name.text}'`);
    const type = typeIn(valueType.specifiers, "auto")
      ? value.value.type
      : checker.types.typeName(valueType).type;
    return { kind: "enumerator", at: name, value: checker.convert(value.value, type, at, `'${name.text}'`) };
  }

  /** Whether patterns such as `<T *, 3>` describe the instance, and for which parameters. */
  private match(
    at: Position,
    generic: Generic<unknown>,
    patterns: readonly syntax.TemplateArgument[],
    instance: Instance | undefined,
  ): Bound | undefined {
    const { checker } = this;
    if (!instance) return undefined;
    const { template, values } = instance;
    const deduction = new Deduction(checker, at, generic);
    const bound = checker.attempt(() => {
      const bound = deduction.fromValues(patterns, values)
        ? this.bind(at, generic, [], deduction)
        : undefined;
      const described = bound && checker.apart(bound.scope, () => this.arguments(patterns));
      // The patterns may leave out those of the values that are defaults.
      const completed = described && this.bind(at, template.declaration, described);
      return completed && this.keyOf(completed.values) === this.keyOf(values) ? bound : undefined;
    });
    return bound instanceof InputError ? undefined : bound;
  }

  /** What `name<arguments>` means. */
  instanceFor(name: syntax.Name, binding: Binding | undefined): Binding {
    const template = this.called(name, binding);
    const { at, templateArguments = [] } = name;
    return this.checker.nested(at, () => this.instance(at, template, this.arguments(templateArguments)), 4);
  }

  instance(at: Position, template: Template, given: readonly Binding[]): Binding {
    const { checker } = this;
    const { declaration, instances } = template;
    const bound = checker.onBehalfOf(at, () => this.bind(at, declaration, given));
    const { length } = declaration.parameters;
    if (!bound)
      fail(
        at,
        `'${template.at.text}' takes ${length} argument${length === 1 ? "" : "s"} in < >, not ${given.length}`,
      );
    const { values } = bound;
    const key = this.keyOf(values);
    const known = instances.get(key);
    if (known) return known;
    const name = this.nameOf(at, declaration.scope, template.at.text, values, given.length);
    const binding = this.isAlias(template)
      ? checker.onBehalfOf(at, () => this.aliasOrConstant(at, { template, values }))
      : this.newClass(at, name, { template, values });
    instances.set(key, binding);
    return binding;
  }

  /** The most special definition that fits. */
  private definitionFor(at: Position, instance: Instance) {
    const fitting = instance.template.definitions.flatMap((definition) => {
      const patterns = nameIn(definition.written)?.templateArguments;
      const bound = patterns
        ? this.match(at, definition, patterns, instance)
        : this.bind(at, definition, instance.values);
      const rank = patterns ? specificity(patterns, definition) : Number.NEGATIVE_INFINITY;
      return bound ? [{ written: definition.written, scope: bound.scope, rank }] : [];
    });
    return fitting.sort((first, second) => second.rank - first.rank).at(0);
  }

  private aliasOrConstant(at: Position, instance: Instance): Binding {
    const { checker } = this;
    const { written, scope } =
      this.definitionFor(at, instance) ?? fail(at, "this template has not been defined");
    const { specifiers } = written;
    const [{ declarator, initialiser }] = written.declarators;
    return checker.apart(scope, () => {
      const { type } = checker.types.typeName({ specifiers, declarator });
      if (specifiers.storage?.text === "typedef") return { kind: "typedef", at, type };
      const value =
        initialiser &&
        checker.conversions.convert(checker.expressions.argument(initialiser), type, "the value");
      return value && isConstant(value)
        ? { kind: "enumerator", at, value }
        : unsupported(at, "templates of variables that are not constants");
    });
  }

  /** Its members are declared only when they are first needed, so that its arguments may be incomplete until then. */
  private newClass(at: Position, name: FullName, instance: Instance): Binding {
    const { checker } = this;
    const type: RecordType = { kind: "record", record: { keyword: "struct" } };
    checker.symbols.nameType(type.record, name);
    this.instances.set(type.record, instance);
    const complete = () => {
      const definition = this.definitionFor(at, instance);
      const written = definition && typeIn(definition.written.specifiers, "class");
      if (!written) return false;
      checker.apart(definition.scope, () => checker.classes.define(written, type, true));
      for (const member of [...instance.template.outside]) this.defineOutside(member, type);
      return true;
    };
    checker.classes.defer(at, type, complete);
    return { kind: "typedef", at, type };
  }

  /** Of a new instance, which is counted. Messages show only the arguments that were given. */
  nameOf(at: Position, scope: Scope, name: string, values: readonly Binding[], givenCount: number): FullName {
    const { checker } = this;
    if (++this.instanceCount > LIMITS.instances)
      checker.exceedLimit(
        at,
        `templates are used with too many types: the limit is ${withCommas(LIMITS.instances)} instances`,
      );
    const key = this.keyOf(values);
    if (key.length > LONGEST_LINKED)
      checker.exceedLimit(at, "the arguments of this template are too complicated");
    const shown = this.keyOf(values.slice(0, givenCount), describe).slice(0, LONGEST_SHOWN);
    return checker.symbols.inScope(scope, `${withoutStd(name)}<${shown}>`, `${withoutStd(name)}<${key}>`);
  }

  keyOf(values: readonly Binding[], spell = (type: Type) => this.checker.symbols.spell(type)): string {
    const key = (value: Binding): string => {
      if (value instanceof Pack) return this.keyOf(value.items, spell);
      if (value.kind === "enumerator" && isConstant(value.value)) return String(value.value.value);
      return value.kind === "typedef" ? spell(value.type) : "";
    };
    return values.map(key).join(", ");
  }
}
