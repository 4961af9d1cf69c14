import { addressOf, assign, integer, not, variable } from "../../check/build.ts";
import type { Declared } from "../../check/declarations.ts";
import { whereIs } from "../../check/scope.ts";
import { isStatic, toStaticData } from "../../check/static-data.ts";
import type { Expression, Global, Statement } from "../../check/tree.ts";
import {
  BOOL,
  compatible,
  composite,
  type FunctionType,
  isComplete,
  isVariablyModified,
  type Type,
  VOID,
} from "../../check/types.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import type { NamedType } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import type { ClassInfo } from "./model.ts";
import { evaluateAll } from "./special-members.ts";
import { memberOf } from "./values.ts";

const PROCEDURE: FunctionType = { kind: "function", result: VOID, parameters: [], variadic: false };

const block = (body: readonly Statement[]) => ({ kind: "block", variables: [], body }) as const;
const when = (at: Position, value: Expression, body: readonly Statement[]): Statement => ({
  kind: "if",
  branches: [{ test: { at, value }, body: block(body) }],
});

function procedure(name: string, at: Position, body: readonly Statement[]): Expression {
  const definition = {
    type: PROCEDURE,
    parameters: [],
    body: block(body),
    end: at,
    inline: false,
    hasGotos: false,
    hasVariableLengthArrays: false,
    nodeCount: 0,
  };
  return addressOf(variable({ kind: "global", name, at, type: PROCEDURE, external: false, definition }));
}

/** Objects with static storage. What is not constant is worked out as `main` begins, or where a static local is first reached. */
export class Statics {
  private readonly starting: Statement[] = [];
  private readonly ending: Statement[] = [];
  private readonly initialised = new Set<Global>();

  constructor(private readonly checker: CppChecker) {}

  declare({ specifiers, declarator: { name }, type, initialiser }: Declared, owner?: NamedType): Statement[] {
    const { checker } = this;
    const storage = specifiers.storage?.text;
    if (isVariablyModified(type))
      fail(name, `the size of the static array '${name.text}' must be a constant`);
    if (owner) {
      const member = checker.types.memberOf(owner, name);
      if (member.kind !== "global") fail(name, `'${name.text}' is not a static member`);
      const scope = checker.classes.of(checker.types.named(owner))?.scope ?? checker.scope;
      const global = this.redeclare(member, name, type);
      if (initialiser || !this.initialised.has(global))
        checker.apart(scope, () => this.define(global, name, initialiser));
      return [];
    }
    const isLocal = checker.function !== undefined && storage === "static";
    const earlier = isLocal ? undefined : checker.outermostScopeAt(name).names.get(name.text);
    const global =
      earlier?.kind === "global"
        ? this.redeclare(earlier, name, type)
        : this.newGlobal(name.text, name, type, isLocal);
    if (!isLocal && !name.source.isSystemHeader) {
      global.external = storage !== "static";
      checker.linked.set(name.text, global);
      if (!earlier) checker.fileScope.names.set(name.text, global);
    }
    checker.bind(name, global);
    if (storage === "extern" && !initialiser) return [];
    if (isLocal) return this.defineLocal(global, initialiser);
    checker.apart(checker.scope, () => this.define(global, name, initialiser));
    return [];
  }

  /** It exists even if the program never defines it outside the class. */
  declareMember(owner: ClassInfo, name: Token, type: Type, initialiser?: c.Initialiser): void {
    const global = this.newGlobal(`${owner.name}::${name.text}`, name, type, false);
    global.tentative = isComplete(type);
    this.checker.bind(name, global);
    if (initialiser) this.define(global, name, initialiser);
  }

  private newGlobal(name: string, at: Position, type: Type, isLocal: boolean): Global {
    const owner = isLocal ? this.checker.function?.name : undefined;
    return { kind: "global", name, at, type, owner, external: false, displaced: at.source.isSystemHeader };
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
    for (const statement of this.start(global, initialiser)) this.starting.push(statement);
    this.ending.push(...this.end(global));
  }

  private defineLocal(global: Global, initialiser?: c.Initialiser): Statement[] {
    const { at } = global;
    const statements = this.start(global, initialiser);
    const end = this.end(global);
    if (statements.length === 0 && end.length === 0) return [];
    const begun = variable({ kind: "global", name: "", at, type: BOOL, external: false, tentative: true });
    if (end.length > 0) this.ending.push(when(at, begun, end));
    return [when(at, not(begun), [...evaluateAll(at, [assign(begun, integer(1, BOOL))]), ...statements])];
  }

  private start(global: Global, initialiser?: c.Initialiser): Statement[] {
    const { checker } = this;
    const { at } = global;
    global.tentative = true;
    return checker.temporaries.statements(at, () => {
      const { values = [], statements } = checker.declarations.start(global, initialiser);
      if (values.length > 0) global.data = toStaticData(checker, values.filter(isStatic));
      const computed = values.flatMap((initial) => {
        const { value, type, offset, bits } = initial;
        return value && !isStatic(initial)
          ? [assign(memberOf(variable(global), { type, offset, bits }), value)]
          : [];
      });
      return [...evaluateAll(at, computed), ...statements];
    });
  }

  private end(global: Global): Statement[] {
    const { at } = global;
    const destroy = this.checker.objects.destroy(at, variable(global));
    return destroy ? evaluateAll(at, [destroy]) : [];
  }

  /** Has `main` begin by making the globals, and by arranging for their end. */
  finish(): void {
    const main = this.checker.linked.get("main");
    if (!main?.definition) return;
    const { at, definition } = main;
    const calls: Expression[] = [];
    if (this.ending.length > 0)
      calls.push(
        this.checker.calls.library(
          at,
          "atexit",
          procedure("(destroying globals)", at, this.ending.toReversed()),
        ),
      );
    if (this.starting.length > 0)
      calls.push({
        kind: "call",
        type: VOID,
        at,
        callee: procedure("(making globals)", at, this.starting),
        arguments: [],
        fixedCount: 0,
      });
    main.definition = {
      ...definition,
      body: { ...definition.body, body: [...evaluateAll(at, calls), ...definition.body.body] },
    };
  }
}
