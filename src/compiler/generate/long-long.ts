/** 64-bit integers, as pairs of registers with the low word first. */
import type { ArithmeticOperator } from "../preprocess/integer-operators.ts";
import type { Builder } from "./builder.ts";
import { type Register, ZERO } from "./ir.ts";

type Pair = readonly Register[];

export function longArithmetic(
  code: Builder,
  operator: ArithmeticOperator,
  signed: boolean,
  left: Pair,
  right: Pair,
): Pair {
  const [[a0, a1], [b0, b1]] = [left, right];
  switch (operator) {
    case "+": {
      const low = code.integer("add", a0, b0);
      return [low, code.integer("add", code.integer("add", a1, b1), code.integer("sltu", low, a0))];
    }
    case "-":
      return [
        code.integer("sub", a0, b0),
        code.integer("sub", code.integer("sub", a1, b1), code.integer("sltu", a0, b0)),
      ];
    case "*": {
      const crossed = code.integer("add", code.integer("mul", a0, b1), code.integer("mul", a1, b0));
      return [code.integer("mul", a0, b0), code.integer("add", code.integer("mulhu", a0, b0), crossed)];
    }
    case "/":
    case "%":
      return code.callLibrary(
        `__${signed ? "" : "u"}${operator === "/" ? "div" : "mod"}di3`,
        [...left, ...right],
        ["word", "word"],
      );
    case "<<":
    case ">>":
      return shift(code, operator === "<<" ? "sll" : signed ? "sra" : "srl", left, b0);
    default: {
      const mnemonic = operator === "&" ? "and" : operator === "|" ? "or" : "xor";
      return [code.integer(mnemonic, a0, b0), code.integer(mnemonic, a1, b1)];
    }
  }
}

/** Bits leave the `giving` word and enter the `taking` one. The processor takes each count modulo 32. */
function shift(code: Builder, mnemonic: "sll" | "srl" | "sra", value: Pair, count: Register): Pair {
  const isLeft = mnemonic === "sll";
  const inOrder = (pair: Pair) => (isLeft ? pair : pair.toReversed());
  const [giving, taking] = inOrder(value);
  const [forward, backward] = isLeft ? (["sll", "srl"] as const) : (["srl", "sll"] as const);
  const known = code.constantIn(count);

  const byUnder32 = (): Pair => {
    const crossing = known
      ? code.integerWith(backward, giving, 32 - known)
      : code.integer(backward, code.integerWith(backward, giving, 1), code.integerWith("xor", count, -1));
    return inOrder([
      code.integer(mnemonic, giving, count),
      code.integer("or", code.integer(forward, taking, count), crossing),
    ]);
  };
  const by32OrMore = (): Pair =>
    inOrder([
      mnemonic === "sra" ? code.integerWith("sra", giving, 31) : ZERO,
      code.integer(mnemonic, giving, count),
    ]);
  if (known !== undefined) return known & 32 ? by32OrMore() : known & 31 ? byUnder32() : value;

  const result = value.map(() => code.newRegister("word", "variable"));
  const [far, done] = [code.newLabel(), code.newLabel()];
  code.branch("bne", code.integerWith("and", count, 32), ZERO, far);
  code.moveAll(result, byUnder32());
  code.jump(done);
  code.place(far);
  code.moveAll(result, by32OrMore());
  code.place(done);
  return result;
}

/** Zero if the two are equal. */
export function longDifference(code: Builder, [a0, a1]: Pair, [b0, b1]: Pair): Register {
  return code.integer("or", code.integer("xor", a0, b0), code.integer("xor", a1, b1));
}

export function longIsLess(code: Builder, signed: boolean, [a0, a1]: Pair, [b0, b1]: Pair): Register {
  const highsMatch = code.integerWith("sltu", code.integer("xor", a1, b1), 1);
  const byLows = code.integer("and", highsMatch, code.integer("sltu", a0, b0));
  return code.integer("or", code.integer(signed ? "slt" : "sltu", a1, b1), byLows);
}
