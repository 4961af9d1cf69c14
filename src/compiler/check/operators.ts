import type * as syntax from "../parse/syntax.ts";
import {
  type ArithmeticOperator,
  type ComparisonOperator,
  isArithmeticOperator,
  isComparisonOperator,
  isDivision,
  isShift,
} from "../preprocess/integer-operators.ts";
import { fail, type Token } from "../preprocess/token.ts";
import * as build from "./build.ts";
import { convert } from "./build.ts";
import type { Checker } from "./checker.ts";
import { isNullPointer, pointersAgree, promote, promotedType } from "./conversions.ts";
import { containsConst } from "./record-layout.ts";
import type { Expression } from "./tree.ts";
import {
  commonType,
  compatible,
  INT,
  isAggregate,
  isArithmetic,
  isComplete,
  isScalar,
  type PointerType,
  pointerTo,
  qualified,
  quoted,
  type Type,
  unqualified,
  VOID,
} from "./types.ts";

/** An operation whose right operand is ready, and whose left is yet to be converted to `type`. */
interface Operation {
  readonly type: Type;
  readonly right: Expression;
}

export function isLvalue(node: Expression): boolean {
  return node.kind === "member"
    ? isLvalue(node.object)
    : ["variable", "dereference", "literal"].includes(node.kind);
}

function reject(at: Token, ...operands: Expression[]): never {
  const types = operands.map(({ type }) => type);
  const hint = !types.some(({ kind }) => kind === "float")
    ? ""
    : at.text[0] === "%"
      ? "; use fmod for floating values"
      : at.text[0] === "^"
        ? "; use pow for powers"
        : "";
  fail(at, `'${at.text}' cannot be used on ${types.map(quoted).join(" and ")}${hint}`);
}

/** The typing rules of C's operators. In each method, `at` is the operator. */
export class OperatorChecker {
  constructor(protected readonly checker: Checker) {}

  prefix(at: Token, written: syntax.Expression): Expression {
    const { expressions } = this.checker;
    if (at.text === "&") return this.address(at, expressions.check(written));
    if (at.text === "++" || at.text === "--") return this.increment(at, expressions.check(written), false);
    if (at.text === "!") return build.not(expressions.condition(written));
    const operand = expressions.value(written);
    if (at.text === "*") return this.dereference(at, operand);
    if (at.text === "~" ? operand.type.kind !== "integer" : !isArithmetic(operand.type)) reject(at, operand);
    const value = promote(operand);
    if (at.text === "~") return build.arithmetic("^", value, build.integer(-1, value.type));
    return at.text === "-" ? build.negate(value) : build.rvalue(value);
  }

  address(at: Token, operand: Expression): Expression {
    if (!isLvalue(operand)) fail(at, "'&' needs a variable, or something else that has an address");
    if (operand.kind === "member" && operand.member.bits) fail(at, "a bit-field has no address");
    return build.addressOf(operand);
  }

  dereference(at: Token, pointer: Expression): Expression {
    if (pointer.type.kind !== "pointer")
      fail(at, `'${at.text}' needs a pointer, but this is ${quoted(pointer.type)}`);
    return { kind: "dereference", type: pointer.type.target, at, pointer };
  }

  index(at: Token, first: Expression, second: Expression): Expression {
    const [array, index] = second.type.kind === "pointer" ? [second, first] : [first, second];
    if (array.type.kind !== "pointer")
      fail(at, `only an array or a pointer can be indexed, and this is ${quoted(array.type)}`);
    if (index.type.kind !== "integer") fail(at, `an index must be a whole number, not ${quoted(index.type)}`);
    return this.dereference(at, this.arithmetic(at, "+", array, index));
  }

  binary(at: Token, left: Expression, right: Expression): Expression {
    const operator = at.text;
    if (isArithmeticOperator(operator)) return this.arithmetic(at, operator, left, right);
    if (!isScalar(left.type) || !isScalar(right.type)) reject(at, left, right);
    if (isComparisonOperator(operator)) return this.compare(at, operator, left, right);
    return build.logical(operator === "&&" ? "&&" : "||", left, right);
  }

  protected arithmetic(
    at: Token,
    operator: ArithmeticOperator,
    left: Expression,
    right: Expression,
  ): Expression {
    if (operator === "+" && left.type.kind === "integer" && right.type.kind === "pointer")
      return this.arithmetic(at, "+", right, left);
    if (operator === "-" && left.type.kind === "pointer" && right.type.kind === "pointer") {
      if (!compatible(left.type, right.type)) reject(at, left, right);
      const bytes = build.arithmetic("-", convert(left, INT), convert(right, INT));
      return build.arithmetic("/", bytes, this.stride(at, left.type));
    }
    const operation = this.operation(at, operator, left, right);
    return build.arithmetic(
      operator,
      left.type.kind === "pointer" ? left : convert(left, operation.type),
      operation.right,
    );
  }

  private operation(at: Token, operator: ArithmeticOperator, left: Expression, right: Expression): Operation {
    if (
      left.type.kind === "pointer" &&
      right.type.kind === "integer" &&
      (operator === "+" || operator === "-")
    ) {
      return {
        type: left.type,
        right: build.arithmetic("*", convert(right, INT), this.stride(at, left.type)),
      };
    }
    const allows = ({ type }: Expression) =>
      type.kind === "integer" || (type.kind === "float" && "+-*/".includes(operator));
    if (!allows(left) || !allows(right)) reject(at, left, right);
    if (isShift(operator)) return { type: promotedType(left), right: convert(right, INT) };
    const type = commonType(promotedType(left), promotedType(right));
    const converted = convert(right, type);
    if (isDivision(operator) && converted.kind === "integer" && converted.value === 0n)
      this.checker.host.warn(at, "this divides by zero");
    return { type, right: converted };
  }

  private stride(at: Token, { target }: PointerType): Expression {
    if (isAggregate(target) && !isComplete(target))
      fail(at, `the size of ${quoted(target)} is not known here`);
    return convert(build.byteSize(target), INT);
  }

  protected compare(
    at: Token,
    operator: ComparisonOperator,
    left: Expression,
    right: Expression,
  ): Expression {
    const type = this.balance(at, left, right) ?? reject(at, left, right);
    return build.compare(operator, convert(left, type), convert(right, type));
  }

  conditional(at: Token, test: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
    const eitherIsVoid = whenTrue.type.kind === "void" || whenFalse.type.kind === "void";
    const type = eitherIsVoid ? VOID : this.balance(at, whenTrue, whenFalse);
    if (!type)
      fail(
        at,
        `the two results of '?' are ${quoted(whenTrue.type)} and ${quoted(whenFalse.type)}, which do not go together`,
      );
    return build.conditional(test, convert(whenTrue, type), convert(whenFalse, type));
  }

  /** The type to which two values are brought to be compared or chosen between. */
  private balance(at: Token, left: Expression, right: Expression): Type | undefined {
    const [first, second] = [left.type, right.type];
    if (isArithmetic(first) && isArithmetic(second))
      return commonType(promotedType(left), promotedType(right));
    if (first.kind !== "pointer" && second.kind === "pointer") return this.balance(at, right, left);
    if (first.kind !== "pointer") return compatible(first, second) ? first : undefined;
    if (isNullPointer(right)) return first;
    if (second.kind !== "pointer" && second.kind !== "integer") return undefined;
    if (second.kind === "integer" || !pointersAgree(first, second)) {
      this.checker.host.warn(at, `'${at.text}' mixes ${quoted(first)} with ${quoted(second)}`);
      return first;
    }
    if (isNullPointer(left)) return second;
    return second.target.kind === "void" ? second : pointerTo(qualified(first.target, second.target));
  }

  assignment(at: Token, target: Expression, value: Expression): Expression {
    const operator = at.text.slice(0, -1);
    if (isArithmeticOperator(operator)) return this.update(at, operator, target, value, false);
    this.prepareToModify(at, target);
    const converted = this.checker.convert(value, target.type, at, "the left side of '='");
    return build.assign(this.checker.unsetText.assigned(at, target, converted), converted);
  }

  increment(at: Token, target: Expression, yieldsOldValue: boolean): Expression {
    if (!isScalar(target.type)) reject(at, target);
    return this.update(at, at.text === "++" ? "+" : "-", target, build.integer(1), yieldsOldValue);
  }

  private update(
    at: Token,
    operator: ArithmeticOperator,
    target: Expression,
    value: Expression,
    yieldsOldValue: boolean,
  ): Expression {
    this.prepareToModify(at, target);
    const { type: operationType, right: operand } = this.operation(at, operator, target, value);
    return {
      kind: "update",
      type: unqualified(target.type),
      operator,
      target,
      operand,
      operationType,
      yieldsOldValue,
    };
  }

  private prepareToModify(at: Token, target: Expression): void {
    const { type } = target;
    const name = target.kind === "variable" && target.symbol.name ? `'${target.symbol.name}'` : "this";
    if (type.kind === "array")
      fail(at, "a whole array cannot be assigned; copy its elements, or use strcpy for a string");
    if (!isLvalue(target) || !isComplete(type)) {
      fail(
        at,
        at.text === "="
          ? "the left side of '=' must be a variable; to compare, write '=='"
          : `'${at.text}' needs a variable to change`,
      );
    }
    // The C++ library may sort and shift objects that have const members.
    if (at.source.isSystemHeader ? type.const : containsConst(type))
      fail(at, `${name} is const, so it cannot be changed`);
    if (target.kind === "variable" && target.symbol.kind === "local") target.symbol.reassigned = true;
  }
}
