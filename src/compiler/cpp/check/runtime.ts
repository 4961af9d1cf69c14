import { addressOf, convert, integer, variable } from "../../check/build.ts";
import { stringObject } from "../../check/constants.ts";
import type { Expression, Global, Local, Statement, StaticAddress } from "../../check/tree.ts";
import { CHAR, describe, pointerTo, type Type, unqualified, VOID } from "../../check/types.ts";
import type { Position } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import type { Callable } from "./model.ts";
import { linkageOf } from "./symbols.ts";
import { ADDRESS, callOf, definitionOf, evaluateAll, functionType, temporary } from "./values.ts";
import { virtualFunction } from "./virtuals.ts";

const LETTERS: Readonly<Record<string, string>> = {
  _Bool: "b",
  char: "c",
  int: "i",
  long: "l",
  float: "f",
  double: "d",
};

/** For plain types, what g++ gives as `typeid(type).name()`: `i` for `int`, and `4Ball` for `Ball`. */
function nameAtRunTime(type: Type): string {
  if (type.kind === "pointer") return `P${nameAtRunTime(unqualified(type.target))}`;
  const name = describe(unqualified(type));
  return type.kind === "record" ? `${name.length}${name}` : (LETTERS[name] ?? name);
}

/** The functions and tables that the compiler makes up, and its calls of the C library. */
export class Runtime {
  private readonly routines = new Map<string, Global>();
  private readonly singles = new Map<string, Global>();

  constructor(private readonly checker: CppChecker) {}

  call(at: Position, name: string, result: Type, ...values: Expression[]): Expression {
    const type = functionType(result, ...values.map((value) => value.type));
    const routine = this.routines.get(name) ?? {
      kind: "global",
      name,
      at,
      type,
      external: true,
      displaced: true,
    };
    this.routines.set(name, routine);
    return callOf(at, addressOf(variable(routine)), result, values);
  }

  function(
    at: Position,
    name: string,
    body: readonly Statement[],
    parameters: readonly Local[] = [],
    result: Type = VOID,
  ): Global {
    const definition = definitionOf(at, result, parameters, body);
    return { kind: "global", name, at, type: definition.type, external: false, definition };
  }

  /** Something of which the whole program has one copy, so that its address can be compared. */
  single(linkName: string, make: () => Global): Global {
    const single = this.singles.get(linkName) ?? { ...make(), ...linkageOf(linkName, true) };
    this.singles.set(linkName, single);
    return single;
  }

  text(at: Position, text: string): Global {
    return stringObject(this.checker, at, new TextEncoder().encode(text), CHAR);
  }

  /** An array of addresses and numbers. */
  words(at: Position, words: readonly (Global | number)[]): Global {
    const type: Type = { kind: "array", element: ADDRESS, length: words.length };
    const view = new DataView(new ArrayBuffer(4 * words.length));
    const pointers = new Map<number, StaticAddress>();
    for (const [index, word] of words.entries()) {
      if (typeof word === "number") view.setInt32(4 * index, word, true);
      else pointers.set(4 * index, { symbol: word, offset: 0 });
    }
    const data = { bytes: new Uint8Array(view.buffer), pointers };
    return { kind: "global", name: "", at, type, data, external: false };
  }

  /** Stands for a type while the program runs. It holds its name, the descriptor and offset of each base, and a zero. */
  descriptorOf(at: Position, type: Type): Global {
    const { symbols, classes } = this.checker;
    // As in Turbo C++, a `char *` catches a string literal.
    const pointee = type.kind === "pointer" ? unqualified(type.target) : undefined;
    const name = `(type ${symbols.spell(pointee ? pointerTo(pointee) : unqualified(type))})`;
    const bases = () =>
      (classes.of(pointee ?? type)?.parts ?? []).flatMap(({ base, member: { offset } }) => {
        if (!base || (pointee && offset > 0)) return [];
        return [this.descriptorOf(at, pointee ? pointerTo(base.type) : base.type), offset];
      });
    return this.single(name, () => this.words(at, [this.text(at, nameAtRunTime(type)), ...bases(), 0]));
  }

  /**
   * A function that passes its arguments on to a method. `adjust` turns its first parameter into `this`. Without
   * that it has no such parameter, and `this` is null.
   */
  forwarder(
    at: Position,
    method: Callable,
    adjust?: (given: Expression) => Expression,
    isVirtual = false,
  ): Global {
    const { functions, objects } = this.checker;
    const owner = isVirtual && method.slot !== undefined ? method.member?.owner : undefined;
    const target = owner ? method.global : functions.use(method, at);
    const isInPlace = objects.staysInPlace(method.result);
    const result = isInPlace ? VOID : method.result;
    const resultAddress = isInPlace ? [temporary(at, ADDRESS)] : [];
    const self = temporary(at, ADDRESS);
    // An object arrives as the address of a copy, which can go on as it is.
    const rest = method.parameters.map((type) => temporary(at, type.kind === "record" ? ADDRESS : type));
    const object = adjust ? adjust(variable(self)) : integer(0, ADDRESS);
    const callee = owner
      ? virtualFunction(at, owner, object, method.slot ?? 0, target.type)
      : addressOf(variable(target));
    const call = callOf(at, convert(callee, ADDRESS), result, [
      ...resultAddress.map(variable),
      object,
      ...rest.map(variable),
    ]);
    const body: Statement[] =
      result.kind === "void" ? evaluateAll(at, [call]) : [{ kind: "return", at, value: call }];
    return this.function(
      at,
      target.name,
      body,
      [...resultAddress, ...(adjust ? [self] : []), ...rest],
      result,
    );
  }
}
