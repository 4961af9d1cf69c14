import { isConstant } from "../check/build.ts";
import { floatBytes } from "../check/static-data.ts";
import type { Expression, InitialValue, Local, OfKind } from "../check/tree.ts";
import { isAggregate, isBool, sizeOf, type Type } from "../check/types.ts";
import type { Activation } from "./activation.ts";
import { anchored, displace } from "./builder.ts";
import { OPCODES } from "./encoding.ts";
import type { Label, Memory } from "./ir.ts";
import { lowerCall, lowerIntrinsic, lowerNextArgument } from "./lower-call.ts";
import { lowerBlock } from "./lower-statement.ts";
import { clear, type Place, read, write } from "./places.ts";
import {
  arithmetic,
  banksOf,
  branchOn,
  compare,
  convert,
  floatOperation,
  integerValue,
  isNonzero,
  opposite,
  type Test,
  truthValue,
  type Value,
  zeroValue,
} from "./scalars.ts";

export function lowerValue(body: Activation, node: Expression): Value {
  const { code } = body;
  const { type } = node;
  switch (node.kind) {
    case "integer":
      return integerValue(code, type, node.value);
    case "float": {
      if (Object.is(node.value, 0)) return zeroValue(code, type);
      const name = body.unit.constantFor(floatBytes(node.value, sizeOf(type)));
      return read(code, anchored({ kind: "symbol", name }), type);
    }
    case "variable":
    case "dereference":
    case "member":
    case "literal":
      return read(code, lowerPlace(body, node), type);
    case "address":
      return [code.addressOf(lowerMemory(body, node.operand))];
    case "convert":
      return convert(code, lowerValue(body, node.operand), node.operand.type, type);
    case "negate": {
      const value = lowerValue(body, node.operand);
      if (type.kind === "float") return floatOperation(code, OPCODES.fsgnjn, type, value[0], value[0]);
      return arithmetic(code, "-", type, zeroValue(code, type), value);
    }
    case "arithmetic":
      return arithmetic(code, node.operator, type, ...lowerOperands(body, node.left, node.right));
    case "compare":
    case "not":
      return truthValue(code, lowerTest(body, node));
    case "logical":
      return choose(body, type, node, (holds) => [code.constant(Number(holds))]);
    case "conditional":
      return choose(body, type, node.test, (holds) =>
        lowerValue(body, holds ? node.whenTrue : node.whenFalse),
      );
    case "sequence":
      for (const effect of node.effects) lowerValue(body, effect);
      return lowerValue(body, node.value);
    case "statements": {
      const { origin } = code;
      lowerBlock(body, node.body);
      code.origin = origin;
      return [];
    }
    case "assign": {
      const early = isConstant(node.value) ? undefined : lowerValue(body, node.value);
      const place = lowerPlace(body, node.target);
      return write(code, place, type, early ?? lowerValue(body, node.value));
    }
    case "update":
      return lowerUpdate(body, node);
    case "call":
      return lowerCall(body, node);
    case "intrinsic":
      return lowerIntrinsic(body, node);
    case "va_arg":
      return lowerNextArgument(body, type, node.operand);
  }
}

/** A constant is made last, so that it need not be kept across a call in the other operand. */
function lowerOperands(body: Activation, left: Expression, right: Expression): [Value, Value] {
  if (!isConstant(left) && left.kind !== "address") return [lowerValue(body, left), lowerValue(body, right)];
  const second = lowerValue(body, right);
  return [lowerValue(body, left), second];
}

function lowerUpdate(body: Activation, node: OfKind<Expression, "update">): Value {
  const { code } = body;
  const { type, operationType } = node;
  const operand = lowerValue(body, node.operand);
  const place = lowerPlace(body, node.target);
  const current = read(code, place, type);
  const old = node.yieldsOldValue ? current.map((register) => code.snapshot(register)) : undefined;
  const result = arithmetic(
    code,
    node.operator,
    operationType,
    convert(code, current, type, operationType),
    operand,
  );
  const stored = write(code, place, type, convert(code, result, operationType, type));
  return old ?? stored;
}

function choose(body: Activation, type: Type, test: Expression, valueIf: (holds: boolean) => Value): Value {
  const { code } = body;
  const result = banksOf(type).map((bank) => code.newRegister(bank, "variable"));
  const [otherwise, done] = [code.newLabel(), code.newLabel()];
  lowerBranch(body, test, false, otherwise);
  code.moveAll(result, valueIf(true));
  code.jump(done);
  code.place(otherwise);
  code.moveAll(result, valueIf(false));
  code.place(done);
  return result;
}

function lowerTest(body: Activation, node: Expression): Test {
  if (node.kind === "not") return opposite(lowerTest(body, node.operand));
  if (node.kind === "convert" && isBool(node.type)) return lowerTest(body, node.operand);
  if (node.kind !== "compare") return isNonzero(body.code, node.type, lowerValue(body, node));
  return compare(body.code, node.operator, node.left.type, ...lowerOperands(body, node.left, node.right));
}

/** Jumps to `label` if the truth of `node` is `when`, and otherwise falls through. */
export function lowerBranch(body: Activation, node: Expression, when: boolean, label: Label): void {
  const { code } = body;
  if (node.kind === "not") {
    lowerBranch(body, node.operand, !when, label);
  } else if (node.kind === "logical") {
    const decidedBy = node.operator === "||";
    const skip = code.newLabel();
    lowerBranch(body, node.left, decidedBy, decidedBy === when ? label : skip);
    lowerBranch(body, node.right, when, label);
    code.place(skip);
  } else {
    const test = lowerTest(body, node);
    branchOn(code, when ? test : opposite(test), label);
  }
}

function lowerPlace(body: Activation, node: Expression): Place {
  switch (node.kind) {
    case "variable":
      if (node.symbol.kind === "local") return body.homeOf(node.symbol);
      return anchored({ kind: "symbol", name: body.unit.symbolFor(node.symbol) });
    case "dereference": {
      const memory = lowerPointer(body, node.pointer);
      body.pointAt(node.at);
      return memory;
    }
    case "member": {
      const memory = displace(lowerMemory(body, node.object), node.member.offset);
      return node.member.bits ? { ...memory, bits: node.member.bits } : memory;
    }
    case "literal":
      lowerInitialiser(body, node.variable, node.values);
      return body.homeOf(node.variable);
    default:
      return body.code.memoryAt(lowerValue(body, node)[0]);
  }
}

function lowerMemory(body: Activation, node: Expression): Memory {
  const place = lowerPlace(body, node);
  if ("registers" in place) throw new Error("a variable whose address is taken is kept in memory");
  return place;
}

/** What a pointer points to, with constant offsets left for the load or store to add. */
export function lowerPointer(body: Activation, node: Expression): Memory {
  if (node.kind === "address") return lowerMemory(body, node.operand);
  if (node.kind === "convert" && node.operand.type.kind === "pointer")
    return lowerPointer(body, node.operand);
  if (node.kind === "arithmetic" && node.right.kind === "integer") {
    return displace(
      lowerPointer(body, node.left),
      Number(node.operator === "-" ? -node.right.value : node.right.value),
    );
  }
  return body.code.memoryAt(lowerValue(body, node)[0]);
}

export function lowerInitialiser(body: Activation, local: Local, values: readonly InitialValue[]): void {
  const { code } = body;
  const home = body.homeOf(local);
  if ("registers" in home || !isAggregate(local.type)) {
    const value = values.at(0)?.value;
    write(code, home, local.type, value ? lowerValue(body, value) : zeroValue(code, local.type));
    return;
  }
  const covered = values.reduce(
    (end, { offset, type, bits }) => (offset === end && !bits ? end + sizeOf(type) : Number.NaN),
    0,
  );
  const startsClear = covered !== sizeOf(local.type);
  if (startsClear) clear(code, home, local.type);

  let written = 0;
  for (const { at, offset, type, bits, value } of values) {
    body.pointAt(at);
    const memory = displace(home, offset);
    const isAlreadyZero = startsClear && offset >= written && value?.kind === "integer" && value.value === 0n;
    if (!value) clear(code, memory, type);
    else if (!isAlreadyZero) write(code, bits ? { ...memory, bits } : memory, type, lowerValue(body, value));
    written = Math.max(written, offset + sizeOf(type));
  }
}
