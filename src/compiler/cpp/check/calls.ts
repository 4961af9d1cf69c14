import { InputError } from "../../../input/diagnostics.ts";
import {
  addressOf,
  assign,
  conditional,
  convert,
  isConstant,
  sequence,
  variable,
} from "../../check/build.ts";
import { checkBuiltin, requireArgumentCount } from "../../check/builtins.ts";
import { CallChecker } from "../../check/calls.ts";
import { stringObject } from "../../check/constants.ts";
import { decay, promote } from "../../check/conversions.ts";
import type { Binding } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import {
  CHAR,
  describe,
  type FunctionType,
  isComplete,
  pointerTo,
  promotedArgument,
  quoted,
  type Type,
  VOID,
} from "../../check/types.ts";
import { LIMITS } from "../../limits.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, makeToken, type Position, type Token } from "../../preprocess/token.ts";
import { isForm, type Name } from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { fold } from "./constexpr.ts";
import { typeOf } from "./functions.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { followMemberPointer } from "./member-pointers.ts";
import { type Argument, type Candidate, isCallable, Overloads } from "./model.ts";
import { type Attempt, COST, leastArguments, type Match } from "./ranking.ts";
import { enumerationOf, followResult, isReference, memberOf, referent, temporary } from "./values.ts";
import { virtualFunction } from "./virtuals.ts";

/** Turbo C has no such function, so a program that defines one means its own, whatever the arguments. */
const NOT_IN_TURBO_C = new Set(["round", "trunc"]);
/** Programs define these for one type, and count on the library's for the others. */
const SHARED_WITH_LIBRARY = new Set(["min", "max", "swap"]);

/** The operands of other operators are worked out as a call's are: from right to left. */
const LEFT_TO_RIGHT = new Set(["<<", ">>", "[]", "()", "&&", "||", ","]);

const isSimple = (node: Expression): boolean =>
  node.kind === "variable" ||
  node.kind === "integer" ||
  node.kind === "float" ||
  ((node.kind === "address" || node.kind === "convert") && isSimple(node.operand));

/** Whether nothing that is worked out before it can change it. */
const isFixed = (node: Expression): boolean =>
  isConstant(node) || (node.kind === "address" && node.operand.kind === "variable");

const isInLibrary = (candidate: Candidate): boolean =>
  (isCallable(candidate) ? candidate.global.at : candidate.written.declarator.at).source.isSystemHeader;

/** How to make a call, once the function has been chosen. */
interface Manner {
  readonly isVirtual?: boolean;
  /** How many operands are worked out from the left, as `cout << f() << g()` needs. By default, only an object is. */
  readonly inOrder?: number;
}

export class CppCallChecker extends CallChecker {
  declare protected readonly checker: CppChecker;

  override call({ at, callee, arguments: written }: c.OfKind<c.Expression, "call">): Expression {
    const { checker } = this;
    const { expressions, templates } = checker;
    if (callee.kind === "name" && at.text.startsWith("__builtin_")) return this.builtin(at, written);
    if (written.length > LIMITS.arguments) fail(at, `a call can have at most ${LIMITS.arguments} arguments`);
    const attempt = ({ templateArguments }: Name, object?: Expression) => ({
      object,
      given: expressions.arguments(written),
      templateArguments: templateArguments && templates.arguments(templateArguments),
    });

    if (isForm(callee, "through"))
      return followMemberPointer(checker, callee, () => expressions.arguments(written));
    if (callee.kind === "member" || isForm(callee, "member")) {
      const [access, name]: [c.OfKind<c.Expression, "member">, Name] =
        callee.kind === "member" ? [callee, { at: callee.name }] : [callee.access, callee.name];
      const object = checker.nested(at, () => expressions.objectOf(access, name.owner), 2);
      const overloads = checker.classes.overloads(object.type, name.at.text);
      if (!overloads)
        return this.callValue(at, expressions.member(object, name.at), expressions.arguments(written));
      return this.callOneOf(name.at, overloads.candidates, attempt(name, object), !name.owner);
    }
    const name: Name | undefined = callee.kind === "name" || isForm(callee, "name") ? callee : undefined;
    const binding = name && this.calleeNamed(name);

    if (!name || (binding && !(binding instanceof Overloads)))
      return this.callValue(at, expressions.check(callee), expressions.arguments(written));
    if (!(binding instanceof Overloads) || !binding.owner) return this.callFunction(name, attempt(name));
    const object = expressions.implicitObject(at, binding.owner);
    return this.callOneOf(at, binding.candidates, attempt(name, object), !name.owner);
  }

  /** The parser takes a library type's name for a call only if the program defines such a function further down. */
  private calleeNamed(name: Name): Binding | undefined {
    const { lookup, functions } = this.checker;
    const binding = lookup.resolve(name);
    const isLibraryType = binding?.at.source.isSystemHeader && isTypeOrNamespace(binding);
    return isLibraryType && functions.declareAhead(name.at.text) ? lookup.resolve(name) : binding;
  }

  private builtin(at: Token, written: readonly c.Expression[]): Expression {
    const { checker } = this;
    if (at.text !== "__builtin_destroy" || written.length !== 1) return checkBuiltin(checker, at, written);
    const object = checker.temporaries.materialise(at, checker.expressions.check(written[0]));
    return checker.objects.destroy(at, object) ?? convert(checker.expressions.discarded(at, object), VOID);
  }

  private best(at: Position, candidates: readonly Candidate[], attempt: Omit<Attempt, "candidate">) {
    return this.checker.ranking.best(
      at,
      candidates.map((candidate) => ({ candidate, ...attempt })),
    );
  }

  private callFunction(name: Name, attempt: Omit<Attempt, "candidate">): Expression {
    const { checker } = this;
    const { at } = name;
    const all = checker.lookup.functions(name, attempt.given);
    const own = all.filter((candidate) => !isInLibrary(candidate));
    const match = this.best(at, all, attempt);
    // The library's templates take nearly anything, and a program that reuses such a name means its own function.
    const isCaptured =
      match &&
      !isCallable(match.candidate) &&
      isInLibrary(match.candidate) &&
      !SHARED_WITH_LIBRARY.has(at.text);
    const declareAhead = () =>
      !at.source.isSystemHeader && !name.owner && checker.functions.declareAhead(at.text);
    if (match ? isCaptured && checker.attempt(declareAhead) === true : declareAhead())
      return this.callFunction(name, attempt);
    const preferred = isCaptured || NOT_IN_TURBO_C.has(at.text) ? this.best(at, own, attempt) : undefined;
    if (match) return this.invoke(at, preferred ?? match);
    if (all.length === 0) checker.expressions.undeclared(at);
    return this.callOneOf(at, own.length > 0 ? own : all, attempt, false);
  }

  private inLibrary(name: string): readonly Candidate[] {
    const binding = this.checker.libraryScope.names.get(name);
    return binding instanceof Overloads ? binding.candidates : [];
  }

  /** For `line(…)` in a program that also has a struct called `line`. */
  libraryFunctionLike(name: Token, given: readonly Argument[]): Expression | undefined {
    const match = this.best(name, this.inLibrary(name.text).filter(isCallable), { given });
    return match && this.invoke(name, match);
  }

  private callOneOf(
    name: Token,
    candidates: readonly Candidate[],
    attempt: Omit<Attempt, "candidate">,
    isVirtual: boolean,
  ): Expression {
    const [first] = candidates;
    // With nothing to choose, the conversions say best what is wrong, and let pass what is only a warning in C.
    const match =
      candidates.length === 1 && isCallable(first)
        ? { callable: first, ...attempt }
        : this.best(name, candidates, attempt);
    if (!match) this.reject(name, `'${name.text}'`, candidates, attempt.given);
    if (match.callable.member) this.checker.classes.requireAccess(name, name.text, match.callable.member);
    return this.invoke(name, match, { isVirtual });
  }

  reject(at: Position, called: string, candidates: readonly Candidate[], given: readonly Argument[]): never {
    const [first] = candidates;
    if (candidates.length === 1 && !isCallable(first) && first.failure instanceof InputError)
      throw first.failure;
    const types = given.map((argument) => ("value" in argument ? describe(argument.value.type) : "{…}"));
    const known = candidates.filter(isCallable).map((callable) => this.checker.functions.signature(callable));
    const hint = known.length > 0 && known.length <= 3 ? `; there is ${known.join(" and ")}` : "";
    fail(
      at,
      `${called} cannot be called with ${types.length > 0 ? `(${types.join(", ")})` : "no arguments"}${hint}`,
    );
  }

  /** Undefined if no overload of the operator takes these operands. */
  operator(at: Position, symbol: string, operands: readonly Argument[]): Expression | undefined {
    const { checker } = this;
    const text = `operator${symbol}`;
    const [first, ...rest] = operands;
    const object = "value" in first ? first.value : undefined;
    const methods = (object && checker.classes.overloads(object.type, text)?.candidates) ?? [];
    const name = makeToken("name", text, at, false);
    const hasClass = operands.some((operand) => "value" in operand && operand.value.type.kind === "record");
    // An enum has C's operators, unless there are some that are meant for it.
    const isForEnum = (candidate: Candidate) =>
      isCallable(candidate) && candidate.parameters.some((type) => enumerationOf(referent(type)));
    const functions = checker.lookup
      .functions({ at: name }, operands)
      .filter((candidate) => hasClass || isForEnum(candidate));
    const match = checker.ranking.best(at, [
      ...methods.map((candidate) => ({ candidate, object, given: rest })),
      ...functions.map((candidate) => ({ candidate, given: operands })),
    ]);
    if (match && (hasClass || match.cost < COST.user))
      return this.invoke(at, match, { inOrder: LEFT_TO_RIGHT.has(symbol) ? 1 : 0 });
    return hasClass && checker.functions.declareAhead(text) ? this.operator(at, symbol, operands) : undefined;
  }

  /** A call that the compiler makes up. */
  library(at: Position, name: string, ...values: Expression[]): Expression {
    return this.libraryTemplate(at, name, undefined, values);
  }

  libraryTemplate(
    at: Position,
    name: string,
    templateArguments: Binding[] | undefined,
    values: readonly Expression[],
  ): Expression {
    const match = this.best(at, this.inLibrary(name), {
      given: values.map((value) => ({ at, value })),
      templateArguments,
    });
    return this.invoke(at, match ?? fail(at, `this needs '${name}' from the C++ library`));
  }

  callValue(at: Token, value: Expression, given: readonly Argument[]): Expression {
    const { checker } = this;
    const called = at.kind === "name" ? `'${at.text}'` : "this";
    if (value.type.kind === "record") {
      const candidates = checker.classes.overloads(value.type, "operator()")?.candidates ?? [];
      return this.operator(at, "()", [{ at, value }, ...given]) ?? this.reject(at, called, candidates, given);
    }
    const callee = decay(value);
    if (callee.type.kind !== "pointer" || callee.type.target.kind !== "function")
      fail(at, `${called} is not a function; is an operator such as '*' missing before the '('?`);
    const type = callee.type.target;
    const { parameters = [] } = type;
    requireArgumentCount(at, called, given.length, parameters.length, type.variadic);
    return this.finish(at, callee, type, this.pass(called, parameters, given));
  }

  invoke(at: Position, { callable, object, given }: Match, manner: Manner = {}): Expression {
    const { checker } = this;
    const { parameters, defaults, self, slot, variadic, member } = callable;
    const { isVirtual = true, inOrder = self ? 1 : 0 } = manner;
    const called = `'${callable.global.name}'`;
    const least = leastArguments(callable);
    if (given.length < least)
      requireArgumentCount(at, called, given.length, least, variadic || least < parameters.length);
    if (given.length > parameters.length)
      requireArgumentCount(at, called, given.length, parameters.length, variadic);
    const omitted = defaults
      .slice(given.length, parameters.length)
      .filter((value) => value !== undefined)
      .map((value) =>
        checker.apart(callable.scope, () => checker.nested(at, () => checker.expressions.argument(value), 4)),
      );
    const values = this.pass(called, parameters, given.concat(omitted));
    if (self && !object) fail(at, `${called} needs an object to be called on`);
    if (self && object) {
      const part = checker.classes.partOf(at, checker.temporaries.materialise(at, object), self);
      values.unshift(addressOf(part, pointerTo(self)));
    }

    const owner = isVirtual && slot !== undefined ? member?.owner : undefined;
    const early: Expression[] = [];
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const isOvertaken = index < inOrder && !values.slice(index + 1).every(isFixed);
      // A virtual call uses its object twice.
      if (!(isOvertaken || (owner && index === 0)) || (inOrder > 1 ? isFixed(value) : isSimple(value)))
        continue;
      values[index] = variable(temporary(at, value.type));
      early.push(assign(values[index], value));
    }
    const callee = owner
      ? virtualFunction(at, owner, values[0], slot ?? 0, typeOf(callable))
      : addressOf(variable(checker.functions.use(callable, at)));
    const call = this.finish(at, callee, typeOf(callable), values, early);
    return callable.isConstexpr && values.every(isConstant) ? fold(call) : call;
  }

  private withHabitsMet(argument: Argument, called: string, index: number, parameter?: Type): Argument {
    if ("items" in argument || (parameter && isReference(parameter))) return argument;
    const { at, value } = argument;
    const isPrintedString = !parameter && called.endsWith("printf'") && value.type.kind === "record";
    const met = isPrintedString
      ? this.textOf(at, value)
      : this.checker.unsetText.argument(at, value, called, index);
    return met === value ? argument : { at, value: met };
  }

  /** g++ lets a `string` be passed to `printf`, which then prints rubbish. Its text is what was meant. */
  private textOf(at: Position, value: Expression): Expression {
    const { checker } = this;
    const info = checker.classes.of(value.type);
    if (info?.name !== "string" || !info.at.source.isSystemHeader) return value;
    checker.host.warn(at, "printf cannot print a string, so its text is passed instead; add .c_str()");
    const object = checker.temporaries.materialise(at, value);
    const text = variable(temporary(at, info.parts[0].member.type));
    // An empty string may have no text at all.
    const empty = decay(variable(stringObject(checker, at, [], CHAR)));
    return conditional(assign(text, memberOf(object, info.parts[0].member)), text, empty);
  }

  private pass(called: string, parameters: readonly Type[], given: readonly Argument[]): Expression[] {
    const { conversions, objects, temporaries } = this.checker;
    return given.map((written, index) => {
      const { at } = written;
      const argument = this.withHabitsMet(written, called, index, parameters.at(index));
      const role = `argument ${index + 1} of ${called}`;
      if (index < parameters.length) {
        const value = conversions.convert(argument, parameters[index], role);
        // The generator would copy it once more on its way to passing this same address.
        return objects.staysInPlace(value.type) ? addressOf(temporaries.materialise(at, value)) : value;
      }
      if ("items" in argument || argument.value.type.kind === "void") fail(at, `${role} gives no value`);
      const { type } = argument.value;
      if (
        type.kind === "record" &&
        (!isComplete(type) || objects.staysInPlace(type)) &&
        !this.checker.isUnevaluated
      )
        fail(
          at,
          `${role} cannot be ${quoted(type)}${type.record.name === "string" ? "; add .c_str() to pass its text, or read it with cin" : ""}`,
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
    const { objects } = this.checker;
    if (result.kind !== "void" && !isComplete(result)) fail(at, `${quoted(result)} has not been defined`);
    const call = (type: Type, ...before: Expression[]): Expression => ({
      kind: "call",
      type,
      at,
      callee,
      arguments: before.concat(values),
      fixedCount: before.length + parameters.length,
    });
    if (objects.staysInPlace(result))
      return objects.make(at, result, (target) => [...early, call(VOID, addressOf(target))]);
    return followResult(at, sequence(early, call(result)));
  }
}
