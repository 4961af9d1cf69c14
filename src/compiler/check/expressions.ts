import type * as syntax from "../parse/syntax.ts";
import { readCharacter } from "../preprocess/literals.ts";
import { fail, type Token } from "../preprocess/token.ts";
import { addressOf, arithmetic, byteSize, convert, integer, rvalue, sequence, variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import { numberConstant, stringConstant, stringObject } from "./constants.ts";
import { decay, isCastable } from "./conversions.ts";
import { checkGeneric, checkOrElse, checkStatementExpression, isSameType } from "./extensions.ts";
import { findMember } from "./initialisers.ts";
import { reach } from "./nested-functions.ts";
import { layoutOf } from "./record-layout.ts";
import type { Expression, Global } from "./tree.ts";
import {
  alignmentOf,
  CHAR,
  isComplete,
  isScalar,
  isVariableLength,
  type Member,
  pointerTo,
  qualified,
  quoted,
  type Type,
  UNSIGNED,
} from "./types.ts";

type Written<Kind extends syntax.Expression["kind"]> = syntax.OfKind<syntax.Expression, Kind>;

const FUNCTION_NAMES = ["__func__", "__FUNCTION__", "__PRETTY_FUNCTION__"];

export class ExpressionChecker {
  constructor(protected readonly checker: Checker) {}

  /** The expression as it stands, which may designate an object, an array or a function. */
  check(node: syntax.Expression): Expression {
    // These become several levels of the checked tree, which the generator also walks by recursion.
    const cost = node.kind === "member" || node.kind === "index" ? 2 : 1;
    return this.checker.nested(node.at, () => this.dispatch(node), cost);
  }

  /** The expression as an operand. */
  value(node: syntax.Expression): Expression {
    const value = decay(this.check(node));
    if (value.type.kind === "record" && !isComplete(value.type))
      fail(node.at, `${quoted(value.type)} has not been defined`);
    return value;
  }

  /** An expression whose value is not used. */
  effect(node: syntax.Expression): Expression {
    return this.value(node);
  }

  condition(node: syntax.Expression): Expression {
    const value = this.value(node);
    if (!isScalar(value.type)) fail(node.at, `a value of type ${quoted(value.type)} cannot be true or false`);
    return value;
  }

  /** For where a constant is wanted. C's are folded as they are built, but a dialect may work out more. */
  constantIfPossible(node: syntax.Expression): Expression {
    return this.value(node);
  }

  integerConstant(node: syntax.Expression, role: string): bigint {
    const value = this.constantIfPossible(node);
    return value.kind === "integer" && value.type.kind === "integer"
      ? value.value
      : fail(node.at, `${role} must be a constant whole number`);
  }

  protected dispatch(node: syntax.Expression): Expression {
    const { checker } = this;
    const { operators } = checker;
    const { at } = node;
    switch (node.kind) {
      case "name":
        return this.name(at);
      case "number":
        return numberConstant(at);
      case "character":
        return integer(readCharacter(at, checker.host.warn));
      case "string":
        return variable(stringConstant(checker, node.pieces));
      case "prefix":
        return operators.prefix(at, node.operand);
      case "postfix":
        return operators.increment(at, this.check(node.operand), true);
      case "binary":
        return operators.binary(at, this.value(node.left), this.value(node.right));
      case "assign":
        return operators.assignment(at, this.check(node.left), this.value(node.right));
      case "conditional":
        return operators.conditional(
          at,
          this.condition(node.test),
          this.value(node.whenTrue),
          this.value(node.whenFalse),
        );
      case "or-else":
        return checkOrElse(checker, node);
      case "statements":
        return checkStatementExpression(checker, node);
      case "generic":
        return checkGeneric(checker, node);
      case "comma": {
        const operands = node.operands.map((operand) => this.value(operand));
        return sequence(operands.slice(0, -1), operands[operands.length - 1]);
      }
      case "index":
        return operators.index(at, this.value(node.array), this.value(node.index));
      case "member":
        return this.memberAccess(node);
      case "call":
        return checker.calls.call(node);
      case "va_arg":
        return checker.calls.nextArgument(node);
      case "cast":
        return this.cast(node);
      case "compound-literal":
        return this.compoundLiteral(node);
      case "sizeof-value": {
        const operand = this.check(node.operand);
        if (operand.kind === "member" && operand.member.bits) fail(at, "a bit-field has no size in bytes");
        return this.sizeOf(at, operand.type, isVariableLength(operand.type) ? [addressOf(operand)] : []);
      }
      case "sizeof-type": {
        const { type, sizes } = checker.types.typeName(node.type);
        return this.sizeOf(at, type, isVariableLength(type) ? sizes : []);
      }
      case "alignof":
        return integer(alignmentOf(checker.types.typeName(node.type).type), UNSIGNED);
      case "same-type":
        return integer(
          isSameType(checker.types.typeName(node.left).type, checker.types.typeName(node.right).type),
        );
      case "offsetof":
        return this.offsetOf(node);
      case "dialect":
        throw new Error("a dialect checks its own expressions");
    }
  }

  protected name(name: Token): Expression {
    const { checker } = this;
    const binding = checker.scope.find(name.text) ?? checker.function?.loopVariables.get(name.text);
    if (binding?.kind === "enumerator") return binding.value;
    if (binding?.kind === "typedef") fail(name, `'${name.text}' is a type, but a value is needed here`);
    if (binding?.kind === "global") binding.firstUse ??= name;
    if (binding?.kind === "local") return reach(checker.function, binding, name);
    if (binding && binding.kind !== "dialect") return variable(binding);

    const context = checker.function;
    if (context && FUNCTION_NAMES.includes(name.text)) {
      context.nameLiteral ??= stringObject(checker, name, new TextEncoder().encode(context.name), CHAR);
      return variable(context.nameLiteral);
    }
    fail(name, `'${name.text}' has not been declared${checker.hints.forName(name)}`);
  }

  protected memberAccess({ at, object, name }: Written<"member">): Expression {
    if (at.text === ".") {
      const record = this.check(object);
      if (record.type.kind === "pointer")
        fail(at, `this is a pointer, so write '->${name.text}', not '.${name.text}'`);
      return this.member(record, name);
    }
    const pointer = this.value(object);
    if (pointer.type.kind === "record")
      fail(at, `this is not a pointer, so write '.${name.text}', not '->${name.text}'`);
    return this.member(this.checker.operators.dereference(at, pointer), name);
  }

  /** A member inside anonymous ones becomes a single step, with their offsets added up. */
  protected member(object: Expression, name: Token): Expression {
    let member: Member = { type: object.type, offset: 0 };
    for (const index of findMember(object.type, name)) {
      const inner = layoutOf(member.type)?.members[index] ?? member;
      const { name, bits } = inner;
      member = { name, type: qualified(inner.type, member.type), offset: member.offset + inner.offset, bits };
    }
    return { kind: "member", type: member.type, object, member };
  }

  protected cast(node: Written<"cast">): Expression {
    const { type, sizes } = this.checker.types.typeName(node.type);
    return sequence(sizes, this.converted(node.at, this.value(node.operand), type));
  }

  protected converted(at: Token, operand: Expression, type: Type): Expression {
    if (!isCastable(operand.type, type))
      fail(at, `${quoted(operand.type)} cannot be converted to ${quoted(type)}`);
    const converted = convert(operand, type);
    return converted === operand ? rvalue(operand) : converted;
  }

  private compoundLiteral({ at, type: typeName, initialiser }: Written<"compound-literal">): Expression {
    const { checker } = this;
    const { type, sizes } = checker.types.typeName(typeName);
    if (sizes.length > 0 || isVariableLength(type))
      fail(at, "the size of a compound literal must be a constant");
    if (type.kind !== "array" && !isComplete(type)) fail(at, `the size of ${quoted(type)} is not known here`);
    if (!checker.function) {
      const global: Global = { kind: "global", name: "", at, type, external: false };
      checker.declarations.initialise(global, initialiser, at);
      return variable(global);
    }
    // Kept in memory, since it outlives the expression but has no declaration to reserve a register.
    const local = { ...checker.newLocal("", type, at), addressTaken: true };
    const values = checker.declarations.initialValues(local, initialiser);
    return { kind: "literal", type: local.type, variable: local, values };
  }

  private sizeOf(at: Token, type: Type, effects: readonly Expression[]): Expression {
    if (!isComplete(type) && type.kind !== "void" && type.kind !== "function")
      fail(at, `the size of ${quoted(type)} is not known here`);
    return sequence(effects, byteSize(type));
  }

  private offsetOf({ at, type: typeName, path }: Written<"offsetof">): Expression {
    const { operators, types } = this.checker;
    let offset = integer(0, UNSIGNED);
    let { type } = types.typeName(typeName);
    const step = (designator: syntax.Designator) => {
      const object = operators.dereference(at, integer(0, pointerTo(type)));
      if (designator.kind === "member") return this.member(object, designator.at);
      if (type.kind !== "array") fail(designator.at, `${quoted(type)} is not an array`);
      return operators.index(designator.at, decay(object), this.value(designator.index));
    };
    for (const designator of path) {
      const part = step(designator);
      offset = arithmetic("+", offset, convert(operators.address(at, part), UNSIGNED));
      type = part.type;
    }
    return offset;
  }
}
