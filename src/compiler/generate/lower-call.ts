import { isConstant } from "../check/build.ts";
import type { Expression, FunctionDefinition, Global, OfKind } from "../check/tree.ts";
import { compatible, sizeOf, type Type, VA_LIST } from "../check/types.ts";
import { Activation, fitsRegisters } from "./activation.ts";
import { anchored } from "./builder.ts";
import { OPCODES } from "./encoding.ts";
import { ZERO } from "./ir.ts";
import { lowerPointer, lowerValue } from "./lower-expression.ts";
import { lowerBody } from "./lower-statement.ts";
import { newSlotFor, read, write } from "./places.ts";
import { banksOf, floatOperation, isLongLong, type Value } from "./scalars.ts";

type Call = OfKind<Expression, "call">;

const INLINE_LIMITS = { nodes: 100, depth: 4, callerInstructions: 10_000 };

/** A struct is passed as the address of a copy, and returned through an address that comes before the arguments. */
export function lowerCall(body: Activation, node: Call): Value {
  const { code } = body;
  const { callee, type } = node;
  const direct =
    callee.kind === "address" && callee.operand.kind === "variable" ? callee.operand.symbol : undefined;
  const symbol = direct?.kind === "global" ? direct : undefined;
  const pointer = symbol ? [] : lowerValue(body, callee);
  const values = lowerArguments(body, node.arguments);
  body.pointAt(node.at);
  if (symbol?.definition && shouldInline(body, node, symbol, symbol.definition))
    return inline(body, symbol, symbol.definition, values);

  const returned = type.kind === "record" ? newSlotFor(code, type) : undefined;
  const fixed = (returned ? [code.addressOf(returned)] : []).concat(...values.slice(0, node.fixedCount));
  const results = returned ? [] : banksOf(type).map((bank) => code.newRegister(bank));
  code.emit(
    { kind: "call", symbol: symbol && body.unit.symbolFor(symbol), fixedCount: fixed.length },
    results,
    fixed.concat(...values.slice(node.fixedCount), pointer),
  );
  return returned ? [code.addressOf(returned)] : results;
}

/** From right to left, as Turbo C and gcc on x86 do it. Constants come last, to stay clear of nested calls. */
function lowerArguments(body: Activation, given: readonly Expression[]): Value[] {
  const early = given
    .toReversed()
    .map((argument) => {
      if (isConstant(argument) || (argument.kind === "address" && argument.operand.kind === "variable"))
        return undefined;
      const value = lowerValue(body, argument);
      return argument.type.kind === "record"
        ? write(body.code, newSlotFor(body.code, argument.type), argument.type, value)
        : value;
    })
    .reverse();
  return early.map((value, index) => value ?? lowerValue(body, given[index]));
}

function shouldInline(body: Activation, node: Call, symbol: Global, definition: FunctionDefinition): boolean {
  const { type, parameters } = definition;
  let depth = 0;
  for (let outer: Activation | undefined = body; outer; outer = outer.inlined?.caller) {
    if (outer.symbol === symbol || ++depth > INLINE_LIMITS.depth) return false;
  }
  return (
    definition.inline &&
    definition.nodeCount <= INLINE_LIMITS.nodes &&
    body.code.code.length <= INLINE_LIMITS.callerInstructions &&
    !(type.variadic || type.result.kind === "record" || definition.hasVariableLengthArrays) &&
    compatible(type.result, node.type) &&
    parameters.length === node.arguments.length &&
    parameters.every((parameter, index) => compatible(parameter.type, node.arguments[index].type))
  );
}

function inline(
  caller: Activation,
  symbol: Global,
  definition: FunctionDefinition,
  values: readonly Value[],
): Value {
  const { code, unit } = caller;
  const { origin } = code;
  const result = banksOf(definition.type.result).map((bank) => code.newRegister(bank, "variable"));
  const label = code.newLabel();
  const call = { functionName: symbol.name, site: origin };
  const body = new Activation(code, unit, symbol, definition, { caller, call, label, result });

  for (const [index, parameter] of definition.parameters.entries()) {
    const value = values[index];
    // Nothing in the callee can change the caller's registers, so a parameter that is only read can share them.
    if (parameter.type.kind === "record") body.settle(parameter, code.memoryAt(value[0]));
    else if (fitsRegisters(parameter) && !parameter.reassigned) body.settle(parameter, { registers: value });
    else write(code, body.homeOf(parameter), parameter.type, value);
  }
  lowerBody(body);
  code.place(label);
  code.origin = origin;
  return result;
}

const CSR_OPCODES = {
  csr_read: OPCODES.csrrs,
  csr_write: OPCODES.csrrw,
  csr_set: OPCODES.csrrs,
  csr_clear: OPCODES.csrrc,
};

export function lowerIntrinsic(
  body: Activation,
  { name, type, arguments: given }: OfKind<Expression, "intrinsic">,
): Value {
  const { code } = body;
  const [first, second = ZERO] = given.flatMap((argument) => lowerValue(body, argument));
  switch (name) {
    case "sqrt":
      return floatOperation(code, OPCODES.fsqrt, type, first);
    case "fabs":
      return floatOperation(code, OPCODES.fsgnjx, type, first, first);
    case "variadic_arguments":
      return [code.addressOf(anchored({ kind: "variadic-arguments" }))];
    case "save_registers":
    case "restore_registers":
      code.emit({ kind: name }, [], [first]);
      return [];
    case "wfi":
    case "trap":
      code.emit({ kind: "system", opcode: name === "wfi" ? OPCODES.wfi : OPCODES.ebreak, immediate: 0 });
      return [];
    default:
      return [
        code.produce(
          "word",
          { kind: "system", opcode: CSR_OPCODES[name], immediate: code.constantIn(first) ?? 0 },
          second,
        ),
      ];
  }
}

export function lowerNextArgument(body: Activation, type: Type, listAddress: Expression): Value {
  const { code } = body;
  const list = lowerPointer(body, listAddress);
  let [next] = read(code, list, VA_LIST);
  if (type.kind === "float")
    next = code.integerWith("and", code.integerWith("add", next, sizeOf(type) - 1), -sizeOf(type));
  write(code, list, VA_LIST, [
    code.integerWith("add", next, type.kind === "float" || isLongLong(type) ? 8 : 4),
  ]);
  return read(code, code.memoryAt(next), type.kind === "record" ? VA_LIST : type);
}
