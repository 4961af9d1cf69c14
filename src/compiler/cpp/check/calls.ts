import { addressOf, arithmetic, assign, convert, integer, sequence, variable } from "../../check/build.ts";
import { checkBuiltin, requireArgumentCount } from "../../check/builtins.ts";
import { CallChecker } from "../../check/calls.ts";
import { decay, promote } from "../../check/conversions.ts";
import type { Binding, Scope } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import {
  describe,
  type FunctionType,
  isComplete,
  pointerTo,
  promotedArgument,
  quoted,
  type Type,
} from "../../check/types.ts";
import { LIMITS } from "../../limits.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import { isCppExpression } from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { type Argument, type Candidate, Overloads } from "./model.ts";
import { type Attempt, leastArguments, type Match } from "./ranking.ts";
import { dereference, followReference, memberOf, NOTHING, temporary } from "./values.ts";

/** Turbo C has no such function, so a program that defines one means its own, whatever the arguments. */
const NOT_IN_TURBO_C = new Set(["round", "trunc"]);

const isSimple = (node: Expression): boolean =>
  node.kind === "variable" ||
  node.kind === "integer" ||
  node.kind === "float" ||
  ((node.kind === "address" || node.kind === "convert") && isSimple(node.operand));

export class CppCallChecker extends CallChecker {
  declare protected readonly checker: CppChecker;

  override call({ at, callee, arguments: written }: c.OfKind<c.Expression, "call">): Expression {
    const { checker } = this;
    const { expressions } = checker;
    if (callee.kind === "name" && at.text.startsWith("__builtin_")) return this.builtin(at, written);
    if (written.length > LIMITS.arguments) fail(at, `a call can have at most ${LIMITS.arguments} arguments`);
    const check = () => written.map((argument) => expressions.argument(argument));
    const cpp = isCppExpression(callee) ? callee : undefined;

    const access = callee.kind === "member" ? callee : cpp?.form === "member" ? cpp.access : undefined;
    if (access) {
      const owner = cpp?.form === "member" ? cpp.owner : undefined;
      const object = checker.nested(at, () => expressions.objectOf(access, owner), 2);
      const overloads = checker.classes.overloads(object.type, access.name.text);
      if (!overloads) return this.callValue(at, expressions.member(object, access.name), check());
      return this.callOneOf(access.name, overloads.candidates, check(), object, !owner);
    }
    if (callee.kind !== "name" && cpp?.form !== "name")
      return this.callValue(at, expressions.check(callee), check());

    const name = cpp?.form === "name" ? cpp : undefined;
    const binding = expressions.lookUp(at, name?.owner);
    if (binding?.kind === "typedef" && name?.owner === "file") return this.callFunction(at, check());
    if (binding && !(binding instanceof Overloads))
      return this.callValue(at, expressions.check(callee), check());
    const typeArguments = name?.typeArguments && checker.types.arguments(name.typeArguments);
    if (!binding?.owner) return this.callFunction(at, check(), typeArguments);
    return this.callOneOf(
      at,
      binding.candidates,
      check(),
      expressions.implicitObject(at, binding.owner),
      !name?.owner,
      typeArguments,
    );
  }

  private builtin(at: Token, written: readonly c.Expression[]): Expression {
    const { checker } = this;
    if (at.text !== "__builtin_destroy" || written.length !== 1) return checkBuiltin(checker, at, written);
    return (
      checker.objects.destroy(
        at,
        checker.temporaries.materialise(at, checker.expressions.check(written[0])),
      ) ?? NOTHING
    );
  }

  private candidatesIn(scope: Scope, name: string): readonly Candidate[] {
    const binding: Binding | undefined = scope.names.get(name);
    return binding instanceof Overloads ? binding.candidates : [];
  }

  /** The program's functions of this name and the library's are all overloads of one another. */
  private callFunction(name: Token, given: readonly Argument[], typeArguments?: readonly Type[]): Expression {
    const { checker } = this;
    const plain = withoutStd(name.text);
    const seesProgram = !name.source.isSystemHeader && plain === name.text;
    const own = seesProgram ? this.candidatesIn(checker.fileScope, plain) : [];
    const all = [...own, ...this.candidatesIn(checker.libraryScope, plain)];
    const best = (candidates: readonly Candidate[]) =>
      checker.ranking.best(
        name,
        candidates.map((candidate) => ({ candidate, given, typeArguments })),
      );
    const match = (NOT_IN_TURBO_C.has(plain) && best(own)) || best(all);
    if (match) return this.invoke(name, match);
    if (seesProgram && checker.functions.declareAhead(plain))
      return this.callFunction(name, given, typeArguments);
    if (all.length === 0) checker.expressions.undeclared(name);
    return this.callOneOf(name, own.length > 0 ? own : all, given, undefined, false, typeArguments);
  }

  /** For `line(…)` in a program that also has a struct called `line`. */
  libraryFunctionLike(name: Token, given: readonly Argument[]): Expression | undefined {
    const { checker } = this;
    const candidates = this.candidatesIn(checker.libraryScope, name.text).filter(
      (candidate) => "global" in candidate,
    );
    const match = checker.ranking.best(
      name,
      candidates.map((candidate) => ({ candidate, given })),
    );
    return match && this.invoke(name, match);
  }

  private callOneOf(
    name: Token,
    candidates: readonly Candidate[],
    given: readonly Argument[],
    object: Expression | undefined,
    isVirtual: boolean,
    typeArguments?: readonly Type[],
  ): Expression {
    const { checker } = this;
    const [first] = candidates;
    // With nothing to choose, the conversions say best what is wrong, and let pass what is only a warning in C.
    const match =
      candidates.length === 1 && "global" in first
        ? { callable: first, object, given }
        : checker.ranking.best(
            name,
            candidates.map((candidate) => ({ candidate, object, given, typeArguments })),
          );
    if (!match) this.reject(name, `'${name.text}'`, candidates, given);
    if (match.callable.member) checker.classes.requireAccess(name, name.text, match.callable.member);
    return this.invoke(name, match, isVirtual);
  }

  reject(at: Position, called: string, candidates: readonly Candidate[], given: readonly Argument[]): never {
    const types = given.map((argument) => ("value" in argument ? describe(argument.value.type) : "{…}"));
    const known = candidates.flatMap((candidate) =>
      "global" in candidate ? [this.checker.functions.signature(candidate)] : [],
    );
    const hint = known.length > 0 && known.length <= 3 ? `; there is ${known.join(" and ")}` : "";
    fail(
      at,
      `${called} cannot be called with ${types.length > 0 ? `(${types.join(", ")})` : "no arguments"}${hint}`,
    );
  }

  /** Undefined if no overload of the operator takes these operands. */
  operator(at: Position, symbol: string, operands: readonly Argument[]): Expression | undefined {
    const { checker } = this;
    const name = `operator${symbol}`;
    const [first, ...rest] = operands;
    const object = "value" in first ? first.value : undefined;
    const methods = (object && checker.classes.overloads(object.type, name)?.candidates) ?? [];
    const functions = [checker.fileScope, checker.libraryScope].flatMap((scope) =>
      this.candidatesIn(scope, name),
    );
    const attempts: Attempt[] = [
      ...methods.map((candidate) => ({ candidate, object, given: rest })),
      ...functions.map((candidate) => ({ candidate, given: operands })),
    ];
    const match = checker.ranking.best(at, attempts);
    if (match) return this.invoke(at, match, true, true);
    return checker.functions.declareAhead(name) ? this.operator(at, symbol, operands) : undefined;
  }

  /** A call that the compiler makes up. */
  library(at: Position, name: string, ...values: Expression[]): Expression {
    const given = values.map((value) => ({ at, value }));
    const candidates = this.candidatesIn(this.checker.libraryScope, name);
    const match = this.checker.ranking.best(
      at,
      candidates.map((candidate) => ({ candidate, given })),
    );
    return this.invoke(at, match ?? fail(at, `this needs '${name}' from the C++ library`));
  }

  private callValue(at: Token, value: Expression, given: readonly Argument[]): Expression {
    const called = at.kind === "name" ? `'${at.text}'` : "this";
    if (value.type.kind === "record")
      return this.operator(at, "()", [{ at, value }, ...given]) ?? this.reject(at, called, [], given);
    const callee = decay(value);
    if (callee.type.kind !== "pointer" || callee.type.target.kind !== "function")
      fail(at, `${called} is not a function; is an operator such as '*' missing before the '('?`);
    const type = callee.type.target;
    const { parameters = [] } = type;
    requireArgumentCount(at, called, given.length, parameters.length, type.variadic);
    return this.finish(at, callee, type, this.pass(called, parameters, given));
  }

  /** `inOrder` has the first operand worked out before the others, as `cout << f() << g()` needs. */
  invoke(at: Position, { callable, object, given }: Match, isVirtual = true, inOrder = false): Expression {
    const { checker } = this;
    const { parameters, defaults, self, slot, variadic } = callable;
    const called = `'${callable.global.name}'`;
    const least = leastArguments(callable);
    if (given.length < least)
      requireArgumentCount(at, called, given.length, least, variadic || least < parameters.length);
    if (given.length > parameters.length)
      requireArgumentCount(at, called, given.length, parameters.length, variadic);
    const omitted = defaults
      .slice(given.length, parameters.length)
      .flatMap((value) =>
        value
          ? [
              checker.apart(callable.scope, () =>
                checker.nested(at, () => checker.expressions.argument(value), 4),
              ),
            ]
          : [],
      );
    const values = this.pass(called, parameters, [...given, ...omitted]);
    if (self && !object) fail(at, `${called} needs an object to be called on`);
    if (self && object)
      values.unshift(addressOf(checker.temporaries.materialise(at, object), pointerTo(self)));

    const tablePointer = isVirtual && slot !== undefined ? callable.member?.owner.tablePointer : undefined;
    const [first, ...rest] = values;
    const early: Expression[] = [];
    if (
      first?.type.kind === "pointer" &&
      !isSimple(first) &&
      (tablePointer || ((self || inOrder) && !rest.every(isSimple)))
    ) {
      values[0] = variable(temporary(at, first.type));
      early.push(assign(values[0], first));
    }
    const { global } = callable;
    if (global.type.kind !== "function") throw new Error("a callable is a function");
    const pointer = pointerTo(global.type);
    const table =
      tablePointer && convert(memberOf(dereference(at, values[0]), tablePointer), pointerTo(pointer));
    const callee = table
      ? dereference(at, arithmetic("+", table, integer(4 * (slot ?? 0))))
      : addressOf(variable(checker.functions.use(callable, at)));
    return this.finish(at, callee, global.type, values, early);
  }

  private pass(called: string, parameters: readonly Type[], given: readonly Argument[]): Expression[] {
    const { checker } = this;
    return given.map((argument, index) => {
      const role = `argument ${index + 1} of ${called}`;
      if (index < parameters.length) return checker.conversions.convert(argument, parameters[index], role);
      if ("items" in argument || argument.value.type.kind === "void")
        fail(argument.at, `${role} gives no value`);
      const { type } = argument.value;
      if (type.kind === "record" && (!isComplete(type) || checker.classes.of(type)?.copyConstructor))
        fail(
          argument.at,
          `${role} cannot be ${quoted(type)}${type.record.name === "string" ? "; add .c_str()" : ""}`,
        );
      const widened = promote(decay(argument.value));
      return convert(widened, promotedArgument(widened.type));
    });
  }

  private finish(
    at: Position,
    callee: Expression,
    { result, parameters = [] }: FunctionType,
    values: readonly Expression[],
    early: readonly Expression[] = [],
  ): Expression {
    if (result.kind !== "void" && !isComplete(result)) fail(at, `${quoted(result)} has not been defined`);
    const call: Expression = {
      kind: "call",
      type: result,
      at,
      callee,
      arguments: values,
      fixedCount: parameters.length,
    };
    return followReference(at, sequence(early, call));
  }
}
