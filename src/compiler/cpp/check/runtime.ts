import { addressOf, convert, integer, variable } from "../../check/build.ts";
import type { Expression, Global, Local, Statement, StaticAddress } from "../../check/tree.ts";
import { pointerTo, type Type, unqualified, VOID } from "../../check/types.ts";
import type { Position } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import type { Callable } from "./model.ts";
import { linkageOf } from "./symbols.ts";
import { callOf, definitionOf, evaluateAll, functionType, temporary } from "./values.ts";

const ADDRESS = pointerTo(VOID);

/** The functions and tables that the compiler makes up, and its calls of firmware/libc/objects.c. */
export class Runtime {
  private readonly routines = new Map<string, Global>();
  private readonly descriptors = new Map<string, Global>();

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

  /** An array of addresses and numbers, of which the program has one copy. */
  words(at: Position, linkName: string, words: readonly (Global | number)[]): Global {
    const type: Type = { kind: "array", element: ADDRESS, length: words.length };
    const view = new DataView(new ArrayBuffer(4 * words.length));
    const pointers = new Map<number, StaticAddress>();
    for (const [index, word] of words.entries()) {
      if (typeof word === "number") view.setInt32(4 * index, word, true);
      else pointers.set(4 * index, { symbol: word, offset: 0 });
    }
    const data = { bytes: new Uint8Array(view.buffer), pointers };
    return { kind: "global", name: "", at, type, data, ...linkageOf(linkName, true) };
  }

  /** Stands for a type while the program runs. It lists the descriptor and offset of each base, and then a zero. */
  descriptorOf(at: Position, type: Type): Global {
    const { symbols, classes } = this.checker;
    const name = `(type ${symbols.spell(unqualified(type))})`;
    const bases = () =>
      (classes.of(type)?.parts ?? []).flatMap(({ base, member }) =>
        base ? [this.descriptorOf(at, base.type), member.offset] : [],
      );
    const descriptor = this.descriptors.get(name) ?? this.words(at, name, [...bases(), 0]);
    this.descriptors.set(name, descriptor);
    return descriptor;
  }

  /**
   * A function that passes its arguments on to a method. `adjust` turns its first parameter into `this`. Without
   * that it has no such parameter, and `this` is null.
   */
  forwarder(at: Position, method: Callable, adjust?: (given: Expression) => Expression): Global {
    const { functions, objects } = this.checker;
    const target = functions.use(method, at);
    const isInPlace = objects.staysInPlace(method.result);
    const result = isInPlace ? VOID : method.result;
    const resultAddress = isInPlace ? [temporary(at, ADDRESS)] : [];
    const self = temporary(at, ADDRESS);
    // An object arrives as the address of a copy, which can go on as it is.
    const rest = method.parameters.map((type) => temporary(at, type.kind === "record" ? ADDRESS : type));
    const values = [
      ...resultAddress.map(variable),
      adjust ? adjust(variable(self)) : integer(0, ADDRESS),
      ...rest.map(variable),
    ];
    const call = callOf(at, convert(addressOf(variable(target)), ADDRESS), result, values);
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
