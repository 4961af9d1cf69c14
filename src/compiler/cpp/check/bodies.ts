import { variable } from "../../check/build.ts";
import { requireComplete } from "../../check/declarations.ts";
import { FunctionContext } from "../../check/function-context.ts";
import type { Expression, Local, Statement } from "../../check/tree.ts";
import type { ParameterList } from "../../check/type-resolver.ts";
import { isComplete, pointerTo, quoted, type Type, unqualified, VOID } from "../../check/types.ts";
import { changed } from "../../copy.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import { type Body, CONSTRUCTOR, DESTRUCTOR } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { type Cleanup, withCleanups } from "./cleanups.ts";
import { typeOf } from "./functions.ts";
import type { Callable } from "./model.ts";
import { constructParts } from "./special-members.ts";
import { dereference, evaluateAll, followReference, memberOf, temporary } from "./values.ts";
import { virtualBaseEndings } from "./virtual-bases.ts";
import { setTables } from "./virtuals.ts";

/** A function of the library that is no bigger than this is inlined without being asked. */
const SMALL_BODY = 16;

/** What the C++ checker knows of the function that it is in. */
export interface Routine {
  readonly callable: Callable;
  readonly thisPointer?: Local;
  /** For each variable that has one, the call of its destructor. */
  readonly destructors: Map<Local, Expression>;
  /** The declaration of a variable that every `return` names, and that may therefore be the result itself. */
  readonly returned?: Token;
  /** The scope of the outermost variables. */
  readonly list: ParameterList;
  /** The caller's object, if the result is made in place. */
  result?: Local;
}

/** A body as it was written, or one that the compiler makes up from `*this` and the parameters. */
export type Source =
  { body(): Body } | { statements(self: Expression, given: readonly Expression[]): Statement[] };

/** Checks the bodies of functions. */
export class Bodies {
  constructor(private readonly checker: CppChecker) {}

  check(callable: Callable, list: ParameterList, source: Source, inline: boolean): void {
    const { checker } = this;
    const { global, self, member } = callable;
    const { at } = global;
    if (!callable.undeduced) this.settleResult(callable, callable.result);
    if (global.interrupt && (callable.parameters.length > 0 || self || callable.result.kind !== "void"))
      fail(at, "an interrupt handler must take no parameters and return void");
    for (const parameter of list.variables) requireComplete(parameter);

    const thisName = member?.owner.lambdaIn === undefined ? "this" : "(captures)";
    const thisPointer: Local | undefined = self && {
      kind: "local",
      name: thisName,
      at,
      type: pointerTo(self),
    };
    const written = "body" in source ? source.body() : undefined;
    const routine: Routine = {
      callable,
      thisPointer,
      list,
      destructors: new Map(),
      returned: written?.returned,
    };
    const context = new FunctionContext(global.name, typeOf(callable));
    const nodesBefore = checker.nodeCount;
    const object = thisPointer && dereference(at, variable(thisPointer));
    const end = written?.block.end ?? at;
    checker.symbols.nameScope(list.scope);
    const body = checker.apart(list.scope, () => {
      Object.assign(checker, { function: context, routine });
      const block = checker.statements.block(() => {
        if (written)
          return [
            ...evaluateAll(at, list.sizes),
            ...this.prologue(callable, object, written),
            ...checker.statements.list(written.block.items),
          ];
        const given = list.variables.map((parameter) => followReference(at, variable(parameter)));
        return object && "statements" in source ? source.statements(object, given) : [];
      }, list.scope);
      context.checkGotos();
      return withCleanups(block, end, this.finalCleanups(callable, object), routine.destructors);
    });
    if (callable.undeduced) this.settleResult(callable, VOID);

    // To the generator, a result that is made in place is one more object that is passed by its address.
    const result = checker.objects.staysInPlace(callable.result) ? this.resultOf(routine) : undefined;
    const nodeCount = checker.nodeCount - nodesBefore;
    global.definition = {
      type: changed(typeOf(callable), { result: result ? VOID : callable.result }),
      parameters: [result, thisPointer, ...list.variables].filter((local) => local !== undefined),
      body,
      end,
      inline: inline || (at.source.isSystemHeader && nodeCount <= SMALL_BODY),
      hasGotos: context.labels.size > 0,
      hasVariableLengthArrays: context.arrays.size > 0,
      nodeCount,
    };
  }

  resultOf(routine: Routine): Local {
    routine.result ??= temporary(routine.callable.global.at, routine.callable.result);
    return routine.result;
  }

  settleResult(callable: Callable, type: Type): void {
    if (type.kind !== "void" && !isComplete(type))
      fail(callable.global.at, `${quoted(type)} has not been defined`);
    callable.result = unqualified(type);
    callable.undeduced = undefined;
    callable.global.type = typeOf(callable);
  }

  private prologue({ name, member }: Callable, object: Expression | undefined, body: Body): Statement[] {
    const { checker } = this;
    if (object && member && name === CONSTRUCTOR) return constructParts(checker, member.owner, object, body);
    if (body.initialisers.length > 0)
      fail(body.initialisers[0].name.at, "only a constructor can have a list of initialisers");
    return object && member && name === DESTRUCTOR
      ? evaluateAll(body.block.at, setTables(checker, member.owner, object))
      : [];
  }

  /** However a destructor ends, it destroys the object's parts, last first. */
  private finalCleanups({ name, member, global }: Callable, object: Expression | undefined): Cleanup[] {
    if (!object || !member || name !== DESTRUCTOR || member.owner.type.record.keyword === "union") return [];
    const own = member.owner.parts.flatMap(
      (part) =>
        (!part.isVirtual && this.checker.objects.destroy(global.at, memberOf(object, part.member))) || [],
    );
    return [...virtualBaseEndings(this.checker, global.at, member.owner, object), ...own].map((destroy) => ({
      destroy,
    }));
  }
}
