import { addressOf, assign, integer, not, variable } from "../../check/build.ts";
import { decay } from "../../check/conversions.ts";
import { isLvalue } from "../../check/operators.ts";
import { type Scope, whereIs } from "../../check/scope.ts";
import { isStatic, toStaticData } from "../../check/static-data.ts";
import type { Expression, Global, Statement } from "../../check/tree.ts";
import {
  BOOL,
  compatible,
  composite,
  innermostElement,
  isComplete,
  isVariablyModified,
  type Type,
  unqualified,
  VOID,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import { C_LINKAGE } from "../syntax.ts";
import { unsupported } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { constantTables } from "./constexpr.ts";
import type { CppDeclared } from "./declarations.ts";
import { wholeOf } from "./model.ts";
import { linkageOf } from "./symbols.ts";
import { evaluateAll, expiring, isReference, memberOf, referent, when } from "./values.ts";

const SOURCE_FILE = /\.(cpp|cc|cxx)$/i;

/** Objects with static storage. What is not constant is worked out before `main`, or where a static local is first reached. */
export class Statics {
  private readonly starting: Statement[] = [];
  private readonly initialised = new Set<Global>();
  private firstAt?: Position;

  constructor(private readonly checker: CppChecker) {}

  declare(declared: CppDeclared): Statement[] {
    const { checker } = this;
    const { specifiers, declarator, type, initialiser } = declared;
    const { name, owner, bindings } = declarator;
    const storage = specifiers.storage?.text;
    if (bindings) unsupported(name, "names in [ ] for a global or static variable");
    if (isVariablyModified(type))
      fail(name, `the size of the static array '${name.text}' must be a constant`);
    if (checker.function && storage === "static") return this.declareLocal(declared);

    const { home, scope, member } = checker.functions.placementOf(declared);
    const earlier = home.names.get(name.text);
    if (owner && earlier?.kind !== "global")
      fail(
        name,
        member
          ? `'${name.text}' is not a static member of '${member.owner.name}'`
          : `'${name.text}' has not been declared there`,
      );
    const global =
      earlier?.kind === "global" ? this.redeclare(earlier, name, type) : this.newGlobal(home, declared);
    if (!earlier) home.names.set(name.text, global);
    if (!owner) checker.bind(name, global);
    if (storage === "extern" && !initialiser) return [];
    const isInline = specifiers.modifiers.includes("inline") || checker.templates.isInstantiating;
    global.shared ||= name.source.isSystemHeader || isInline;
    global.displaced = false;
    // In a header, or in a C file, one with no value may be repeated as in C.
    global.unique =
      initialiser !== undefined || SOURCE_FILE.test(name.source.name) || !checker.objects.isPlain(type);
    if (!global.shared && global.linkName) checker.linked.set(global.linkName, global);
    if (initialiser || !member || !this.initialised.has(global))
      checker.apart(scope, () => this.define(global, name, initialiser));
    return [];
  }

  /** It exists even if the program never defines it outside the class. */
  declareMember(declared: CppDeclared): void {
    const { checker } = this;
    const {
      declarator: { name },
      specifiers,
      type,
      initialiser,
    } = declared;
    const global = { ...this.newGlobal(checker.scope, declared), displaced: false };
    global.external = linkageOf(global.linkName ?? "", false).external;
    global.tentative = isComplete(type);
    checker.bind(name, global);
    if (!initialiser && !specifiers.modifiers.includes("inline")) return;
    global.shared = true;
    this.define(global, name, initialiser);
  }

  private newGlobal(home: Scope, { specifiers, declarator: { name }, type }: CppDeclared): Global {
    const { storage, modifiers } = specifiers;
    const { shown, linked } = this.checker.symbols.inScope(home, name.text);
    // A header's `extern` means the C library's variable.
    const displaced = name.source.isSystemHeader && storage?.text === "extern";
    const linkage = linkageOf(displaced || modifiers.includes(C_LINKAGE) ? name.text : linked, false);
    const isPrivateConstant =
      innermostElement(type).const && storage?.text !== "extern" && !modifiers.includes("inline");
    const external = linkage.external && storage?.text !== "static" && !isPrivateConstant;
    return { kind: "global", name: shown, at: name, type, ...linkage, external, displaced };
  }

  private redeclare(earlier: Global, name: Token, type: Type): Global {
    if (!compatible(earlier.type, type))
      fail(name, `'${name.text}' is declared with another type ${whereIs(earlier.at, name)}`);
    earlier.type = composite(earlier.type, type);
    return earlier;
  }

  private define(global: Global, at: Position, initialiser?: c.Initialiser): void {
    if (this.initialised.has(global))
      fail(at, `'${global.name}' is already defined ${whereIs(global.at, at)}`);
    if (initialiser || !this.checker.objects.isPlain(global.type)) this.initialised.add(global);
    global.at = at;
    const statements = this.start(global, initialiser);
    if (statements.length > 0) this.firstAt ??= at;
    for (const statement of global.shared ? this.once(global, statements) : statements)
      this.starting.push(statement);
  }

  /** It is shared between files if its function is. */
  private declareLocal({ declarator: { name }, type, initialiser }: CppDeclared): Statement[] {
    const { checker } = this;
    const outer = checker.routine?.callable.global;
    const linkage = linkageOf(`${outer?.linkName}::${name.text} at ${name.line}:${name.column}`, true);
    const external = Boolean(linkage.external && outer?.external && outer.shared);
    const global: Global = {
      kind: "global",
      name: name.text,
      at: name,
      type,
      owner: outer?.name,
      ...linkage,
      external,
    };
    checker.bind(name, global);
    return this.once(global, this.start(global, initialiser));
  }

  private once({ at, linkName, external }: Global, statements: readonly Statement[]): Statement[] {
    if (statements.length === 0) return [];
    const flag: Global = {
      kind: "global",
      name: "",
      at,
      type: BOOL,
      tentative: true,
      ...linkageOf(`${linkName} is made`, true),
      external,
    };
    return [
      when(at, not(variable(flag)), [
        ...evaluateAll(at, [assign(variable(flag), integer(1, BOOL))]),
        ...statements,
      ]),
    ];
  }

  private start(global: Global, initialiser?: c.Initialiser): Statement[] {
    const { checker } = this;
    const { at } = global;
    global.tentative = true;
    const made = checker.temporaries.statements(at, () => {
      if (initialiser && (isReference(global.type) || checker.conversions.listElement(global.type)))
        return this.refer(global, initialiser);

      const { values = [], statements } = checker.declarations.start(global, initialiser);
      if (values.length > 0) global.data = toStaticData(checker, values.filter(isStatic));
      if (innermostElement(global.type).const && statements.length === 0)
        constantTables.set(global, values.filter(isStatic));
      const computed = values.flatMap((initial) => {
        const { value, type, offset, bits } = initial;
        return value && !isStatic(initial)
          ? [assign(memberOf(variable(global), { type, offset, bits }), value)]
          : [];
      });
      return [...evaluateAll(at, computed), ...statements];
    });
    return [...made, ...this.destroyAtExit(global)];
  }

  /** What a reference or a list is given must last as long as it does, and so becomes a global too. */
  private refer(global: Global, initialiser: c.Initialiser): Statement[] {
    const { conversions, objects, expressions } = this.checker;
    const { at, type, name } = global;
    const initialisation = expressions.initialisation(at, initialiser);
    const set = (form: "copy" | "direct", ...values: Expression[]) =>
      evaluateAll(
        at,
        objects.initialise(variable(global), { at, form, given: values.map((value) => ({ at, value })) }),
      );
    const whole = wholeOf(initialisation);
    if ("value" in whole && isLvalue(whole.value) && conversions.canReferTo(whole.value.type, referent(type)))
      return set("copy", whole.value);
    const element = conversions.listElement(type);
    if (element && initialisation.form !== "list")
      unsupported(at, `'auto' for a global list in braces; make '${name}' an array`);
    const { length } = initialisation.given;
    const heldType: Type = element ? { kind: "array", element, length } : unqualified(referent(type));
    const held: Global = { kind: "global", name: "", at, type: heldType, external: false, tentative: true };
    const made = [
      ...evaluateAll(at, objects.initialise(variable(held), initialisation)),
      ...this.destroyAtExit(held),
    ];
    return [
      ...made,
      ...(element
        ? set("direct", decay(variable(held)), integer(length))
        : set("copy", expiring(variable(held)))),
    ];
  }

  private destroyAtExit(global: Global): Statement[] {
    const { objects, runtime } = this.checker;
    const { at } = global;
    const destroy = objects.destroy(at, variable(global));
    if (!destroy) return [];
    const routine = runtime.function(at, "(destroying globals)", evaluateAll(at, [destroy]));
    const ending = runtime.words(at, [routine, 0]);
    return evaluateAll(at, [runtime.call(at, "__destroy_at_exit", VOID, addressOf(variable(ending)))]);
  }

  finish(): void {
    if (!this.firstAt) return;
    const routine = this.checker.runtime.function(this.firstAt, "(making globals)", this.starting);
    this.checker.linked.set(routine.name, { ...routine, initialiser: true });
  }
}
