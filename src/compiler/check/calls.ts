import { LIMITS } from "../limits.ts";
import type * as syntax from "../parse/syntax.ts";
import { fail, type Token } from "../preprocess/token.ts";
import { addressOf, convert, variable } from "./build.ts";
import { checkBuiltin, requireArgumentCount, requireArgumentList } from "./builtins.ts";
import type { Checker } from "./checker.ts";
import { convertForAssignment, promote, promotedType } from "./conversions.ts";
import type { Expression, Global } from "./tree.ts";
import {
  commonType,
  type FunctionType,
  INT,
  isComplete,
  promotedArgument,
  quoted,
  type Type,
  unqualified,
} from "./types.ts";

const UNKNOWN_FUNCTION: FunctionType = { kind: "function", result: INT, variadic: false };

export class CallChecker {
  constructor(protected readonly checker: Checker) {}

  call(node: syntax.OfKind<syntax.Expression, "call">): Expression {
    const { checker } = this;
    const { at } = node;
    const name = node.callee.kind === "name" ? at : undefined;
    if (name?.text.startsWith("__builtin_")) return checkBuiltin(checker, name, node.arguments);

    const callee =
      (name && this.undeclaredFunction(name, node.arguments.length)) ??
      checker.expressions.value(node.callee);
    const called = name ? `'${name.text}'` : "this";
    if (!name || !this.isLibraryExtreme(name)) return this.callPointer(at, called, callee, node.arguments);
    // Turbo C's `min` and `max` are macros, whose result is whole if their arguments are. The library's take doubles.
    const types: Type[] = [];
    const call = this.callPointer(at, called, callee, node.arguments, (value) =>
      types.push(promotedType(value)),
    );
    return types.every(({ kind }) => kind === "integer") ? convert(call, types.reduce(commonType)) : call;
  }

  private isLibraryExtreme({ text }: Token): boolean {
    if (text !== "min" && text !== "max") return false;
    const global = this.checker.scope.find(text) ?? this.checker.linked.get(text);
    return global?.kind === "global" && global.at.source.isSystemHeader;
  }

  /** By C's rules, in any dialect. */
  callPointer(
    at: Token,
    called: string,
    callee: Expression,
    written: readonly syntax.Expression[],
    onArgument?: (value: Expression) => void,
  ): Expression {
    const { checker } = this;
    if (callee.type.kind !== "pointer" || callee.type.target.kind !== "function") {
      fail(at, `${called} is not a function; is an operator such as '*' missing before the '('?`);
    }
    const { result, parameters, variadic } = callee.type.target;
    if (result.kind !== "void" && !isComplete(result)) fail(at, `${quoted(result)} has not been defined`);
    if (written.length > LIMITS.arguments) fail(at, `a call can have at most ${LIMITS.arguments} arguments`);
    if (parameters) requireArgumentCount(at, called, written.length, parameters.length, variadic);

    const given = written.map((argument, index) => {
      const value = checker.unsetText.argument(
        argument.at,
        checker.expressions.value(argument),
        called,
        index,
      );
      onArgument?.(value);
      const role = `argument ${index + 1} of ${called}`;
      const parameter = parameters?.at(index);
      if (parameter) return convertForAssignment(value, parameter, argument.at, role, checker.host.warn);
      if (value.type.kind === "void") fail(argument.at, `${role} gives no value`);
      const widened = promote(value);
      return convert(widened, promotedArgument(widened.type));
    });
    return {
      kind: "call",
      type: result,
      at,
      callee,
      arguments: given,
      fixedCount: parameters?.length ?? given.length,
    };
  }

  /** Finds a prototype for a call that has none: the library's if it has one, and otherwise `int name()`. */
  protected undeclaredFunction(name: Token, argumentCount: number): Expression | undefined {
    const { checker } = this;
    const visible = checker.scope.find(name.text);
    const lacksPrototype =
      visible?.kind === "global" && visible.type.kind === "function" && !visible.type.parameters;
    if (visible && !lacksPrototype) return undefined;

    const ahead = lacksPrototype ? this.prototypeAhead(name, argumentCount) : undefined;
    if (ahead && lacksPrototype) return addressOf({ ...variable(visible), type: ahead });

    let global = checker.linked.get(name.text);
    const fromLibrary = checker.ownFunctions.has(name.text)
      ? undefined
      : checker.host.findLibraryFunction(name.text);
    if (visible && !fromLibrary) return undefined;
    if (!global) {
      if (!fromLibrary)
        checker.host.warn(name, `'${name.text}' has not been declared; it is taken to return int`);
      const implied: Global = {
        kind: "global",
        name: name.text,
        at: name,
        type: UNKNOWN_FUNCTION,
        external: true,
        implicit: true,
      };
      global = fromLibrary ?? implied;
      checker.linked.set(name.text, global);
    }
    global.firstUse ??= name;
    return addressOf({ ...variable(global), type: (fromLibrary ?? global).type });
  }

  /** The type of the function's definition further down, if the types that it names are known by now. */
  private prototypeAhead(name: Token, argumentCount: number): Type | undefined {
    const { checker } = this;
    const definition = checker.ownFunctions.get(name.text);
    const signature = definition?.declarator.derivations[0];
    if (!definition || signature?.kind !== "function" || signature.parameters.length !== argumentCount)
      return undefined;
    const isKnown = ({ specifiers: { named } }: syntax.TypeName) =>
      !named ||
      ("tag" in named
        ? checker.fileScope.findTag(named.tag?.text ?? "")
        : checker.fileScope.find(named.at.text));
    if (![definition, ...signature.parameters].every(isKnown)) return undefined;
    return checker.inScope(checker.fileScope, () => checker.types.typeName(definition).type);
  }

  nextArgument(node: syntax.OfKind<syntax.Expression, "va_arg">): Expression {
    const operand = addressOf(requireArgumentList(this.checker, node.operand));
    const { type } = this.checker.types.typeName(node.type);
    if (!isComplete(type) || type.kind === "array") fail(node.at, `an argument cannot be ${quoted(type)}`);
    return convert({ kind: "va_arg", type: promotedArgument(unqualified(type)), operand }, type);
  }
}
