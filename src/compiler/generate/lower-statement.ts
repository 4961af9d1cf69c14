import type {
  Block,
  FunctionDefinition,
  Global,
  InitialValue,
  Local,
  OfKind,
  Statement,
} from "../check/tree.ts";
import { changed } from "../copy.ts";
import { STACK_ALIGNMENT } from "./abi.ts";
import { Activation, fitsRegisters, registersOf, type UnitContext } from "./activation.ts";
import { Builder } from "./builder.ts";
import { type Instruction, type Routine, ZERO } from "./ir.ts";
import { lowerBranch, lowerInitialiser, lowerValue } from "./lower-expression.ts";
import { lowerSwitch } from "./lower-switch.ts";
import { roomAfter } from "./overruns.ts";
import { write } from "./places.ts";
import { banksOf, type Value, zeroValue } from "./scalars.ts";

/** The variables whose scopes end with the current block, and where each began. */
type OpenScopes = Map<Local, Instruction>;

export function lowerFunction(unit: UnitContext, symbol: Global, definition: FunctionDefinition): Routine {
  const code = new Builder({ at: symbol.at, statement: {} }, unit.instructionsLeft);
  const body = new Activation(code, unit, symbol, definition);
  const { parameters, type } = definition;
  if (type.result.kind === "record") body.resultAddress = code.newRegister("word");
  const received = parameters.map((parameter) => {
    if (parameter.type.kind === "record")
      return registersOf(body.settle(parameter, { base: body.newRegisterFor(parameter), offset: 0 }));
    return fitsRegisters(parameter)
      ? registersOf(body.homeOf(parameter))
      : banksOf(parameter.type).map((bank) => code.newRegister(bank));
  });
  code.emit({ kind: "enter" }, [...(body.resultAddress ? [body.resultAddress] : []), ...received.flat()]);

  const scopes: OpenScopes = new Map();
  for (const [index, parameter] of parameters.entries()) {
    if (parameter.type.kind !== "record")
      write(code, body.homeOf(parameter), parameter.type, received[index]);
  }
  for (const parameter of parameters) scopes.set(parameter, hold(body, parameter));
  lowerBody(body, scopes);
  return code;
}

export function lowerBody(body: Activation, scopes: OpenScopes = new Map()): void {
  const { body: block, end } = body.definition;
  lowerBlock(body, changed(block, { body: block.body.concat({ kind: "return", at: end }) }), scopes);
}

function hold(body: Activation, local: Local): Instruction {
  return body.code.emit({ kind: "mark", holds: registersOf(body.homeOf(local)) });
}

export function lowerBlock(body: Activation, block: Block, scopes: OpenScopes = new Map()): void {
  // A goto can carry a variable's value back to before its declaration.
  if (body.definition.hasGotos) for (const local of block.variables) hold(body, local);
  for (const statement of block.body) {
    lowerStatement(body, statement);
    if (statement.kind === "declare" || statement.kind === "allocate")
      scopes.set(statement.variable, hold(body, statement.variable));
  }
  scopes.forEach((from, local) => {
    if (body.isVisible(local))
      body.code.variables.push({ local, home: body.homeOf(local), from, to: hold(body, local) });
  });
}

function lowerStatement(body: Activation, node: Statement): void {
  const { code } = body;
  if ("at" in node) body.beginStatement(node.at);
  switch (node.kind) {
    case "block":
      lowerBlock(body, node);
      break;
    case "target":
      code.place(body.labelOf(node));
      break;
    case "evaluate":
      lowerValue(body, node.value);
      break;
    case "declare":
      if (node.values || node.variable.startsNull)
        lowerInitialiser(body, node.variable, node.values ?? zerosFor(node.variable));
      break;
    case "allocate": {
      const [size] = lowerValue(body, node.size);
      const aligned = code.integerWith(
        "and",
        code.integerWith("add", size, roomAfter(node.variable, body.unit) + STACK_ALIGNMENT - 1),
        -STACK_ALIGNMENT,
      );
      const below = node.below ? registersOf(body.homeOf(node.below)) : [];
      code.emit({ kind: "allocate" }, registersOf(body.homeOf(node.variable)), [aligned, ...below]);
      break;
    }
    case "if":
      lowerIf(body, node);
      break;
    case "loop":
      lowerLoop(body, node);
      break;
    case "dispatch":
      lowerSwitch(body, node);
      break;
    case "goto":
      code.jump(body.labelOf(node.target));
      break;
    case "return":
      lowerReturn(body, node.value && lowerValue(body, node.value));
  }
}

const zerosFor = ({ at, type }: Local): InitialValue[] => [{ at, offset: 0, type }];

function lowerIf(body: Activation, { branches, otherwise }: OfKind<Statement, "if">): void {
  const { code } = body;
  const done = code.newLabel();
  for (const { test, body: taken } of branches) {
    const next = code.newLabel();
    body.beginStatement(test.at);
    lowerBranch(body, test.value, false, next);
    lowerStatement(body, taken);
    code.jump(done);
    code.place(next);
  }
  if (otherwise) lowerStatement(body, otherwise);
  code.place(done);
}

/** The test goes at the bottom, so that each pass takes one branch. */
function lowerLoop(body: Activation, node: OfKind<Statement, "loop">): void {
  const { code } = body;
  const { test, step } = node;
  const [top, bottom] = [code.newLabel(), code.newLabel()];
  if (node.testsFirst && test && !(test.value.kind === "integer" && test.value.value)) code.jump(bottom);
  code.place(top);
  lowerStatement(body, node.body);
  if (step) lowerStatement(body, { kind: "evaluate", ...step });
  code.place(bottom);
  body.beginStatement((test ?? node).at);
  if (test) lowerBranch(body, test.value, true, top);
  else code.jump(top);
}

/** Where no value is given, the result is zero. That of `main` is the exit status, even if `main` is void. */
function lowerReturn(body: Activation, given: Value | undefined): void {
  const { code, inlined, resultAddress } = body;
  const { result } = body.definition.type;
  const value =
    given ?? (body.symbol.name === "main" && result.kind === "void" ? [ZERO] : zeroValue(code, result));
  if (inlined) {
    code.moveAll(inlined.result, value);
    code.jump(inlined.label);
    return;
  }
  if (resultAddress && given) write(code, code.memoryAt(resultAddress), result, given);
  code.emit({ kind: "return" }, [], resultAddress ? [] : value);
}
