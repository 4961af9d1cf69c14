import { Scope } from "../../check/scope.ts";
import {
  commonType,
  describe,
  isArithmetic,
  isVariablyModified,
  type RecordTag,
  type RecordType,
  type Type,
  unqualified,
} from "../../check/types.ts";
import { LIMITS, withCommas } from "../../limits.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import { isCppType, signatureOf, type Template } from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import {
  type Argument,
  type Callable,
  ClassTemplate,
  type FunctionTemplate,
  type Membership,
} from "./model.ts";
import { decayed, sameType } from "./values.ts";

const LONGEST_NAME = 200;

/** What each parameter of a template has been found to stand for. */
interface Deduction {
  readonly types: Map<string, Type | undefined>;
  /** Set for `max(1, 2.5)`, which C++ refuses but the macros of Turbo C take. */
  isMixed: boolean;
}

/** A template is parsed once, and its syntax is checked anew for each set of types. */
export class Templates {
  private instances = 0;
  private readonly recordNumbers = new Map<RecordTag, number>();

  constructor(private readonly checker: CppChecker) {}

  declare({ at, parameters, item }: Template, member?: Membership): void {
    const { checker } = this;
    const { scope } = checker;
    if (item.kind === "function") {
      const overloads = checker.functions.overloadsFor(item.declarator.name, scope, member?.owner);
      overloads.candidates.push({ parameters, written: item, scope, member, instances: new Map() });
    } else {
      const name = item.tag ?? fail(at, "a template needs a name");
      checker.bind(name, new ClassTemplate(name, parameters, item, scope));
    }
  }

  classInstance(at: Position, template: ClassTemplate, typeArguments: readonly Type[]): Type {
    const { checker } = this;
    const { parameters, instances, written } = template;
    if (typeArguments.length !== parameters.length)
      fail(
        at,
        `'${template.at.text}' takes ${parameters.length} type${parameters.length === 1 ? "" : "s"}, not ${typeArguments.length}`,
      );
    const key = this.keyOf(typeArguments);
    const known = instances.get(key);
    if (known) return known;
    const name = `${template.at.text}<${typeArguments
      .map((type) => describe(type))
      .join(", ")
      .slice(0, LONGEST_NAME)}>`;
    const type: RecordType = { kind: "record", record: { keyword: "struct", name } };
    instances.set(key, type);
    const scope = this.newScope(at, template, typeArguments);
    return checker.onBehalfOf(at, () =>
      checker.apart(scope, () =>
        checker.classes.define(written, { type, instanceOf: { template, typeArguments } }),
      ),
    );
  }

  /** Undefined if the arguments do not tell what the template's parameters stand for. */
  functionInstance(
    at: Position,
    template: FunctionTemplate,
    given: readonly Argument[],
    explicit: readonly Type[] = [],
  ): { callable: Callable; isMixed: boolean } | undefined {
    const { checker } = this;
    const { parameters, written, member, instances } = template;
    const patterns = signatureOf(written.declarator)?.parameters ?? [];
    if (given.length > patterns.length) return undefined;
    const deduction: Deduction = {
      types: new Map(parameters.slice(explicit.length).map(({ text }) => [text, undefined])),
      isMixed: false,
    };
    if (!given.every((argument, index) => this.deduceFrom(argument, patterns[index], deduction)))
      return undefined;
    const typeArguments = [...explicit, ...deduction.types.values()].filter((type) => type !== undefined);
    if (typeArguments.length !== parameters.length || typeArguments.some((type) => type.kind === "void"))
      return undefined;

    const key = this.keyOf(typeArguments);
    let callable = instances.get(key);
    if (!callable) {
      const scope = this.newScope(at, template, typeArguments);
      const { callable: fresh, list } = checker.onBehalfOf(at, () =>
        checker.apart(scope, () => checker.functions.describe(written, member)),
      );
      fresh.hasBody = true;
      fresh.checkLater = () =>
        checker.functions.checkBody(fresh, list, written, written.specifiers.modifiers.includes("inline"));
      instances.set(key, fresh);
      callable = fresh;
    }
    return { callable, isMixed: deduction.isMixed };
  }

  private deduceFrom(argument: Argument, pattern: c.TypeName, deduction: Deduction): boolean {
    const { named } = pattern.specifiers;
    if ("items" in argument) {
      const element =
        isCppType(named) && named.form === "named" && withoutStd(named.at.text) === "initializer_list"
          ? named.typeArguments?.[0]
          : undefined;
      return !element || argument.items.every((item) => this.deduceFrom(item, element, deduction));
    }
    const { type } = argument.value;
    const isByReference = pattern.declarator.derivations[0]?.at.text === "&";
    return this.deduce(isByReference ? type : decayed(type), pattern, deduction);
  }

  private deduce(actual: Type, { specifiers, declarator }: c.TypeName, deduction: Deduction): boolean {
    const { named, modifiers } = specifiers;
    if (!isCppType(named) || named.form !== "named" || named.owner) return true;
    const name = withoutStd(named.at.text);
    if (!named.typeArguments && !deduction.types.has(name)) return true;
    let type = actual;
    for (const { kind, at } of declarator.derivations) {
      if (kind !== "pointer" && kind !== "array") return true;
      if (at.text === "&") continue;
      if (type.kind !== "pointer" && type.kind !== "array") return false;
      type = type.kind === "pointer" ? type.target : type.element;
    }
    if (named.typeArguments) {
      const instance = this.checker.classes.of(type)?.instanceOf;
      if (instance?.template.at.text !== name || instance.typeArguments.length !== named.typeArguments.length)
        return false;
      return named.typeArguments.every((pattern, index) =>
        this.deduce(instance.typeArguments[index], pattern, deduction),
      );
    }
    if (modifiers.includes("const")) type = unqualified(type);
    const earlier = deduction.types.get(name);
    const clashes = earlier && !sameType(earlier, type);
    if (clashes && !(isArithmetic(earlier) && isArithmetic(type) && declarator.derivations.length === 0))
      return false;
    deduction.isMixed ||= Boolean(clashes);
    deduction.types.set(name, clashes ? commonType(earlier, type) : type);
    return true;
  }

  private newScope(
    at: Position,
    template: { parameters: readonly Token[]; scope: Scope },
    types: readonly Type[],
  ): Scope {
    if (++this.instances > LIMITS.instances)
      fail(
        at,
        `templates are used with too many types: the limit is ${withCommas(LIMITS.instances)} instances`,
      );
    if (types.some(isVariablyModified))
      fail(at, "a template cannot take an array whose size is not a constant");
    const scope = new Scope(template.scope);
    for (const [index, name] of template.parameters.entries())
      scope.names.set(name.text, { kind: "typedef", at: name, type: types[index] });
    return scope;
  }

  /** Two classes may have one name, so each is known here by a number. */
  private keyOf(types: readonly Type[]): string {
    const key = (type: Type): string => {
      if (type.kind === "pointer")
        return `${key(type.target)}${type.reference ? "&" : "*"}${type.const ? "c" : ""}`;
      if (type.kind === "array") return `${key(type.element)}[${type.length}]`;
      if (type.kind === "function") return `${key(type.result)}(${this.keyOf(type.parameters ?? [])})`;
      if (type.kind !== "record") return describe(type);
      const number = this.recordNumbers.get(type.record) ?? this.recordNumbers.size;
      this.recordNumbers.set(type.record, number);
      return `${number}${type.const ? "c" : ""}`;
    };
    return types.map(key).join();
  }
}
