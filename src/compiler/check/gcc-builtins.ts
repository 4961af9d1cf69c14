/** The `__builtin_` functions of gcc that are not one instruction. Most are left to the library. */
import type * as syntax from "../parse/syntax.ts";
import { fail, type Token } from "../preprocess/token.ts";
import { convert, integer, isConstant, rvalue } from "./build.ts";
import { requireArgumentCount } from "./builtins.ts";
import type { Checker } from "./checker.ts";
import { libraryCall, libraryFunction } from "./library-call.ts";
import type { Expression } from "./tree.ts";
import { INT, LONG, UNSIGNED, UNSIGNED_LONG_LONG, UNSIGNED_SHORT, VOID } from "./types.ts";

const COUNTS_BITS = /^(popcount|parity|clz|ctz|ffs)(l{0,2})$/;
const SWAPPED_TYPES = new Map([
  ["bswap16", UNSIGNED_SHORT],
  ["bswap32", UNSIGNED],
  ["bswap64", UNSIGNED_LONG_LONG],
]);

/** `name` is what follows `__builtin_`. */
export function checkGccBuiltin(
  checker: Checker,
  at: Token,
  name: string,
  written: readonly syntax.Expression[],
): Expression {
  const { expressions } = checker;
  const called = `'${at.text}'`;
  const firstOf = (count: number, orMore = false) => {
    requireArgumentCount(at, called, written.length, count, orMore);
    return expressions.value(written[0]);
  };
  switch (name) {
    case "expect":
      return rvalue(checker.convert(firstOf(2), LONG, at, called));
    case "prefetch":
      return convert(firstOf(1, true), VOID);
    case "constant_p":
      return integer(isConstant(firstOf(1)));
    case "choose_expr":
      requireArgumentCount(at, called, written.length, 3);
      return expressions.check(written[expressions.integerConstant(written[0], "this choice") ? 1 : 2]);
  }

  // The routines of bits.c take any integer in 64 bits, and how many of those are its own.
  const [, counter, suffix] = COUNTS_BITS.exec(name) ?? [];
  const type = counter ? (suffix === "ll" ? UNSIGNED_LONG_LONG : UNSIGNED) : SWAPPED_TYPES.get(name);
  if (type) {
    const given = [
      convert(checker.convert(firstOf(1), type, at, called), UNSIGNED_LONG_LONG),
      integer(type.size * 8),
    ];
    return counter
      ? libraryCall(at, `__${counter}`, INT, given)
      : convert(libraryCall(at, "__bswap", UNSIGNED_LONG_LONG, given), type);
  }

  const found = checker.host.findLibraryFunction(name) ?? fail(at, `Flyback's C compiler has no ${called}`);
  return checker.calls.callPointer(at, called, libraryFunction({ ...found, firstUse: at }), written);
}
