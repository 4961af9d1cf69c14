import { variable } from "../../check/build.ts";
import { requireComplete } from "../../check/declarations.ts";
import { FunctionContext } from "../../check/function-context.ts";
import { Scope, whereIs } from "../../check/scope.ts";
import type { Expression, Global, Local, Statement } from "../../check/tree.ts";
import type { ParameterList } from "../../check/type-resolver.ts";
import {
  compatible,
  describe,
  type FunctionType,
  isComplete,
  pointerTo,
  quoted,
  type RecordType,
  type Type,
  VOID,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import {
  type Body,
  CONSTRUCTOR,
  CONVERSION,
  DESTRUCTOR,
  type Declarator,
  type FunctionDefinition,
  type Item,
  signatureOf,
} from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { type Cleanup, withCleanups } from "./cleanups.ts";
import { type Callable, type ClassInfo, type Membership, Overloads } from "./model.ts";
import { constructParts, evaluateAll, setTable, UNASSIGNED_SLOT } from "./special-members.ts";
import { dereference, memberOf, sameTypes, temporary } from "./values.ts";

/** What the C++ checker knows of the function that it is in. */
export interface Routine {
  readonly callable: Callable;
  readonly thisPointer?: Local;
  /** For each variable that has one, the call of its destructor. */
  readonly destructors: Map<Local, Expression>;
}

interface Head {
  readonly specifiers: c.Specifiers;
  readonly declarator: Declarator;
}

/** A body as it was written, or one that the compiler makes up from `*this` and the first parameter. */
type Source = { body(): Body } | { statements(self: Expression, other: Expression): Statement[] };

function displayName(name: string, result: Type, owner?: ClassInfo): string {
  if (!owner) return name;
  const special = new Map([
    [CONSTRUCTOR, owner.at.text],
    [DESTRUCTOR, `~${owner.at.text}`],
    [CONVERSION, `operator ${describe(result)}`],
  ]);
  return `${owner.name}::${special.get(name) ?? name}`;
}

const withThis = (type: FunctionType, self?: RecordType): FunctionType =>
  self ? { ...type, parameters: [pointerTo(self), ...(type.parameters ?? [])] } : type;

/** Declares functions and methods, and checks their bodies. */
export class Functions {
  /** Definitions that have not been reached yet, by name. */
  private readonly ahead = new Map<string, Set<FunctionDefinition>>();

  constructor(private readonly checker: CppChecker) {}

  expect(items: readonly Item[]): void {
    for (const item of items) {
      if (item.kind !== "function" || item.declarator.owner || item.at.source.isSystemHeader) continue;
      const { text } = item.declarator.name;
      this.ahead.set(text, (this.ahead.get(text) ?? new Set<FunctionDefinition>()).add(item));
    }
  }

  /** For a call that nothing declared so far can take. True if there was anything to declare. */
  declareAhead(name: string): boolean {
    const { checker } = this;
    const definitions = [...(this.ahead.get(name) ?? [])];
    this.ahead.delete(name);
    for (const definition of definitions) checker.apart(checker.fileScope, () => this.declare(definition));
    return definitions.length > 0;
  }

  overloadsFor(name: Token, scope: Scope, owner?: ClassInfo): Overloads {
    const earlier = scope.names.get(name.text);
    if (earlier instanceof Overloads) return earlier;
    const overloads = new Overloads(name, owner);
    this.checker.inScope(scope, () => this.checker.bind(name, overloads));
    return overloads;
  }

  /** A function that belongs to no scope yet. */
  describe(
    { specifiers, declarator }: Head,
    member?: Membership,
    base?: Type,
  ): { callable: Callable; list?: ParameterList } {
    const { checker } = this;
    const { name, conversion } = declarator;
    const isSpecial = [CONSTRUCTOR, DESTRUCTOR, CONVERSION].includes(name.text);
    if (isSpecial && !member) fail(name, "only a class can have this function");
    const result = conversion
      ? checker.types.typeName(conversion).type
      : isSpecial
        ? VOID
        : (base ?? checker.types.base(specifiers));
    const scope = declarator.owner && member ? member.owner.scope : checker.scope;
    const { type, parameters: list } = checker.inScope(scope, () =>
      checker.types.declarator(result, declarator),
    );
    if (type.kind !== "function") fail(name, `'${name.text}' must be a function`);
    if (name.text === DESTRUCTOR && type.parameters?.length) fail(name, "a destructor takes no parameters");

    const signature = signatureOf(declarator);
    const hasThis = member && (isSpecial || specifiers.storage?.text !== "static");
    const self = hasThis
      ? { ...member.owner.type, const: signature?.isConst && name.text !== CONSTRUCTOR }
      : undefined;
    const global: Global = {
      kind: "global",
      name: displayName(name.text, type.result, member?.owner),
      at: name,
      type: withThis(type, self),
      external: false,
      // A prototype in a header means the library's function, whatever the program defines.
      displaced: name.source.isSystemHeader,
      interrupt: [...specifiers.attributes, ...declarator.attributes].includes("interrupt"),
    };
    const callable: Callable = {
      name: name.text,
      global,
      result: type.result,
      parameters: type.parameters ?? [],
      variadic: type.variadic,
      defaults: signature?.parameters.map(({ defaultValue }) => defaultValue) ?? [],
      scope,
      member,
      self,
      isExplicit: specifiers.modifiers.includes("explicit"),
      slot:
        self && name.text !== CONSTRUCTOR && specifiers.modifiers.includes("virtual")
          ? UNASSIGNED_SLOT
          : undefined,
    };
    return { callable, list };
  }

  declare(head: Head, member?: Membership, base?: Type): Callable {
    return this.enter(head.declarator, this.describe(head, member, base).callable);
  }

  /** Gives the earlier declaration of the same function, if there is one. */
  private enter({ name, owner }: Declarator, callable: Callable): Callable {
    const { checker } = this;
    const { member, parameters, self, result } = callable;
    const overloads = this.overloadsFor(
      name,
      member?.owner.scope ?? checker.outermostScopeAt(name),
      member?.owner,
    );
    const earlier = overloads.callables.find(
      (other) =>
        sameTypes(other.parameters, parameters) &&
        !other.self?.const === !self?.const &&
        (name.text !== CONVERSION || compatible(other.result, result)),
    );
    if (!earlier) {
      if (member && owner)
        fail(name, `'${member.owner.name}' does not declare '${this.signature(callable)}'`);
      overloads.candidates.push(callable);
      return callable;
    }
    if (!compatible(earlier.result, result))
      fail(
        name,
        `this returns ${quoted(result)}, but the declaration ${whereIs(earlier.global.at, name)} returns ${quoted(earlier.result)}`,
      );
    for (const [index, value] of callable.defaults.entries()) earlier.defaults[index] ??= value;
    earlier.global.interrupt ||= callable.global.interrupt;
    return earlier;
  }

  signature({ global, parameters, variadic }: Callable): string {
    return `${global.name}(${[...parameters.map((type) => describe(type)), ...(variadic ? ["..."] : [])].join(", ")})`;
  }

  /** `within` is the class in whose body the definition stands. */
  define(written: FunctionDefinition, within?: Membership): void {
    const { checker } = this;
    const { name, owner } = written.declarator;
    this.ahead.get(name.text)?.delete(written);
    const isFriend = written.specifiers.modifiers.includes("friend");
    const member =
      owner && !within
        ? this.membership(owner.at, checker.types.named(owner))
        : isFriend
          ? undefined
          : within;
    const { callable: fresh, list } = this.describe(written, member);
    const callable = this.enter(
      within ? { ...written.declarator, owner: undefined } : written.declarator,
      fresh,
    );
    const { global } = callable;
    if (callable.hasBody) fail(name, `'${global.name}' is already defined ${whereIs(global.at, name)}`);
    callable.hasBody = true;
    global.at = name;

    const inLibrary = name.source.isSystemHeader;
    const check = () =>
      this.checkBody(callable, list, written, written.specifiers.modifiers.includes("inline"));
    if (inLibrary || within?.owner.instanceOf) callable.checkLater = check;
    else if (within) checker.classes.whenComplete(check);
    else check();
    if (inLibrary || member || checker.linked.has(name.text)) return;
    global.external = written.specifiers.storage?.text !== "static";
    checker.linked.set(name.text, global);
  }

  private membership(at: Token, type: Type): Membership {
    const owner =
      this.checker.classes.of(type) ?? fail(at, `${quoted(type)} is not a class that has been defined`);
    return { owner, access: "public" };
  }

  implicit(
    owner: ClassInfo,
    name: string,
    result: Type,
    parameters: readonly Type[],
    source: Source,
  ): Callable {
    const { at, type: self, scope } = owner;
    const type = withThis({ kind: "function", result, parameters, variadic: false }, self);
    const callable: Callable = {
      name,
      global: { kind: "global", name: displayName(name, result, owner), at, type, external: false },
      result,
      parameters,
      variadic: false,
      defaults: [],
      scope,
      member: { owner, access: "public" },
      self,
      isExplicit: false,
      hasBody: true,
    };
    const list = {
      scope: new Scope(scope),
      variables: parameters.map((type) => temporary(at, type)),
      sizes: [],
    };
    callable.checkLater = () => this.checkBody(callable, list, source, false);
    return callable;
  }

  /** Notes that the function is needed. */
  use(callable: Callable, at: Position): Global {
    const { global, checkLater } = callable;
    global.firstUse ??= at;
    callable.checkLater = undefined;
    if (checkLater) this.checker.postpone(at, checkLater);
    return global;
  }

  /** The linker knows only names, so it would take one overload for another. */
  requireDefinitions(): void {
    for (const binding of this.checker.fileScope.names.values()) {
      const callables = binding instanceof Overloads ? binding.callables : [];
      const missing = callables.find(({ hasBody, global }) => !hasBody && global.firstUse);
      const defined = callables.find(({ hasBody }) => hasBody);
      if (missing?.global.firstUse && defined)
        fail(
          missing.global.firstUse,
          `'${this.signature(missing)}' is declared but not defined; there is only '${this.signature(defined)}'`,
        );
    }
  }

  checkBody(callable: Callable, list: ParameterList | undefined, source: Source, inline: boolean): void {
    const { checker } = this;
    const { global, result, self } = callable;
    const { at, type } = global;
    if (!list || type.kind !== "function") fail(at, "only a function can have a body");
    if (result.kind !== "void" && !isComplete(result)) fail(at, `${quoted(result)} has not been defined`);
    if (global.interrupt && (type.parameters?.length || result.kind !== "void"))
      fail(at, "an interrupt handler must take no parameters and return void");
    for (const parameter of list.variables) requireComplete(parameter);

    const thisPointer: Local | undefined = self && { kind: "local", name: "this", at, type: pointerTo(self) };
    const routine: Routine = { callable, thisPointer, destructors: new Map() };
    const context = new FunctionContext(global.name, type);
    const nodesBefore = checker.nodeCount;
    const object = thisPointer && dereference(at, variable(thisPointer));
    const written = "body" in source ? source.body() : undefined;
    const end = written?.block.end ?? at;
    const body = checker.apart(list.scope, () => {
      Object.assign(checker, { function: context, routine });
      const block = checker.statements.block(() => {
        if (written)
          return [
            ...evaluateAll(at, list.sizes),
            ...this.prologue(callable, object, written),
            ...checker.statements.list(written.block.items),
          ];
        return object && "statements" in source
          ? source.statements(object, dereference(at, variable(list.variables[0])))
          : [];
      }, list.scope);
      context.checkGotos();
      return withCleanups(
        block,
        end,
        this.finalCleanups(callable, object, list.variables),
        routine.destructors,
      );
    });
    global.definition = {
      type,
      parameters: thisPointer ? [thisPointer, ...list.variables] : list.variables,
      body,
      end,
      inline,
      hasGotos: context.labels.size > 0,
      hasVariableLengthArrays: context.arrays.size > 0,
      nodeCount: checker.nodeCount - nodesBefore,
    };
  }

  private prologue({ name, member }: Callable, object: Expression | undefined, body: Body): Statement[] {
    const { checker } = this;
    if (object && member && name === CONSTRUCTOR) return constructParts(checker, member.owner, object, body);
    if (body.initialisers.length > 0)
      fail(body.initialisers[0].name, "only a constructor can have a list of initialisers");
    return object && member && name === DESTRUCTOR
      ? evaluateAll(body.block.at, setTable(checker, member.owner, object))
      : [];
  }

  /** What is destroyed however the function ends, last first: its parameters and, in a destructor, the object's parts. */
  private finalCleanups(
    { name, member, global }: Callable,
    object: Expression | undefined,
    parameters: readonly Local[],
  ): Cleanup[] {
    const parts =
      object && member && name === DESTRUCTOR
        ? member.owner.parts.map((part) => memberOf(object, part.member))
        : [];
    return [...parts, ...parameters.map(variable)].flatMap((target, index) => {
      const destroy = this.checker.objects.destroy(global.at, target);
      return destroy ? [{ destroy, variable: parameters[index - parts.length] }] : [];
    });
  }
}
