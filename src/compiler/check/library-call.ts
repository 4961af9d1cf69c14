import type { Position } from "../preprocess/token.ts";
import { addressOf, variable } from "./build.ts";
import type { Expression, Global } from "./tree.ts";
import type { FunctionType, Type } from "./types.ts";

/** A call that the compiler makes up. It goes to the library even if the program has a function of that name. */
export function libraryCall(
  at: Position,
  name: string,
  result: Type,
  given: readonly Expression[],
): Expression {
  const type: FunctionType = {
    kind: "function",
    result,
    parameters: given.map(({ type }) => type),
    variadic: false,
  };
  const callee = libraryFunction({ kind: "global", name, at, type, external: true });
  return { kind: "call", type: result, at, callee, arguments: given, fixedCount: given.length };
}

export const libraryFunction = (global: Global): Expression =>
  addressOf(variable({ ...global, displaced: true }));
