import { type IntegerLiteral, isWide, readNumber, readQuoted } from "../preprocess/literals.ts";
import type { Position, Token } from "../preprocess/token.ts";
import { float, integer } from "./build.ts";
import type { Checker } from "./checker.ts";
import type { Expression, Global } from "./tree.ts";
import {
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  type IntegerType,
  LONG,
  LONG_LONG,
  UNSIGNED,
  UNSIGNED_LONG,
  UNSIGNED_LONG_LONG,
} from "./types.ts";

const LITERAL_TYPES = [INT, UNSIGNED, LONG, UNSIGNED_LONG, LONG_LONG, UNSIGNED_LONG_LONG];

export function numberConstant(token: Token): Expression {
  const literal = readNumber(token);
  return literal.kind === "float"
    ? float(literal.value, literal.single ? FLOAT : DOUBLE)
    : integer(literal.value, literalType(literal));
}

/** The first type that the suffix and the base allow, and that can hold the value (C99 6.4.4.1). */
function literalType({ value, decimal, unsigned, longs }: IntegerLiteral): IntegerType {
  const fits = ({ signed, size }: IntegerType) =>
    (signed ? !unsigned : unsigned || !decimal) && value >> BigInt(size * 8 - Number(signed)) === 0n;
  return LITERAL_TYPES.slice(longs * 2).find(fits) ?? UNSIGNED_LONG_LONG;
}

export function stringConstant(checker: Checker, pieces: readonly Token[]): Global {
  const wide = pieces.some(isWide);
  const units = pieces.flatMap((piece) => readQuoted(piece, wide, checker.host.warn));
  return stringObject(checker, pieces[0], units, wide ? INT : CHAR);
}

export function stringObject(
  checker: Checker,
  at: Position,
  units: ArrayLike<number>,
  element: IntegerType,
): Global {
  const { size } = element;
  const length = units.length + 1;
  checker.spendStaticBytes(at, length * size);
  const bytes = new Uint8Array(length * size);
  for (let index = 0; index < units.length * size; index++)
    bytes[index] = units[Math.floor(index / size)] >> (8 * (index % size));
  return {
    kind: "global",
    name: "",
    at,
    external: false,
    type: { kind: "array", element, length },
    data: { bytes, pointers: new Map() },
  };
}
