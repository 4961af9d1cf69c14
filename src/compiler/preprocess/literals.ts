/** The values of number, character and string tokens. */
import { DOS_437 } from "../../input/code-pages.ts";
import { fail, type Token, type Warn } from "./token.ts";

export interface IntegerLiteral {
  readonly kind: "integer";
  readonly value: bigint;
  readonly decimal: boolean;
  readonly unsigned: boolean;
  readonly longs: number;
}

export interface FloatLiteral {
  readonly kind: "float";
  readonly value: number;
  readonly single: boolean;
}

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?l{0,2}|l{1,2}u)$/;
const DECIMAL_FLOAT = /^(\d*)\.?(\d*)(?:e([+-]?\d+))?([fl]?)$/;
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)([fl]?)$/;
/** A single digit with an exponent past this is zero or infinite, in either base. */
const EXPONENT_BOUND = 1100;

export function readNumber(token: Token): IntegerLiteral | FloatLiteral {
  const text = token.text.toLowerCase().replaceAll("'", "");
  const integer = INTEGER.exec(text);
  if (integer) return readInteger(token, integer[1], integer[2]);

  const hex = HEX_FLOAT.exec(text);
  const match = hex ?? (/[.e]/.test(text) ? DECIMAL_FLOAT.exec(text) : null);
  if (!match) fail(token, `'${token.text}' is not a number; a name cannot begin with a digit`);
  const [, whole, fraction, exponent = "0", suffix] = match;
  const digits = BigInt((hex ? "0x" : "") + whole + fraction);
  const bound = EXPONENT_BOUND + 4 * text.length;
  const bounded = Math.max(-bound, Math.min(bound, Number(exponent)));
  const power = bounded - fraction.length * (hex ? 4 : 1);
  const scale = (hex ? 2n : 10n) ** BigInt(Math.abs(power));
  const single = suffix === "f";
  const value = power < 0 ? nearestFloat(digits, scale, single) : nearestFloat(digits * scale, 1n, single);
  return { kind: "float", value, single };
}

function readInteger(token: Token, digits: string, suffix: string): IntegerLiteral {
  const octal = /^0\d/.test(digits);
  if (octal && /[89]/.test(digits)) {
    fail(token, `a number that begins with 0 is octal, so '${token.text}' cannot have an 8 or a 9`);
  }
  const value = BigInt(octal ? `0o${digits}` : digits);
  if (value >> 64n) fail(token, "this number is too large for any integer type");
  const unsigned = suffix.includes("u");
  return {
    kind: "integer",
    value,
    decimal: digits[0] !== "0",
    unsigned,
    longs: suffix.length - Number(unsigned),
  };
}

/** A non-negative fraction rounded once, to even. Going to `float` by way of `double` would round twice. */
export function nearestFloat(numerator: bigint, denominator: bigint, single: boolean): number {
  const [precision, leastExponent] = single ? [24, -149] : [53, -1074];
  const inUnitsOf = (exponent: number) =>
    exponent < 0
      ? [numerator << BigInt(-exponent), denominator]
      : [numerator, denominator << BigInt(exponent)];
  let exponent = numerator.toString(2).length - denominator.toString(2).length - precision;
  const [trialTop, trialBottom] = inUnitsOf(exponent);
  if ((trialTop / trialBottom) >> BigInt(precision)) exponent++;
  exponent = Math.max(exponent, leastExponent);

  const [top, bottom] = inUnitsOf(exponent);
  const quotient = top / bottom;
  const roundsUp = 2n * (top % bottom) + (quotient & 1n) > bottom;
  const value = Number(roundsUp ? quotient + 1n : quotient) * 2 ** exponent;
  return single ? Math.fround(value) : value;
}

const ESCAPES = new Map(Object.entries({ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }));
const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|(u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))|[^\\]{1,4096}/gsu;
/** The last argument of `initgraph` is never read, so what its backslashes do is of no interest. */
const DRIVER_PATH = /^\s*[a-z]:\\|\\bgi/i;
const utf8 = new TextEncoder();

export const isWide = (token: Token): boolean => token.text[0] === "L";

/** What is between the quotes: code points if `wide`, or else the bytes of UTF-8. */
export function readQuoted(token: Token, wide: boolean, warn: Warn): number[] {
  const units: number[] = [];
  const addText = (text: string) => {
    if (wide) for (const character of text) units.push(character.codePointAt(0) ?? 0);
    else for (const byte of utf8.encode(text)) units.push(byte);
  };
  const body = token.text.slice(isWide(token) ? 2 : 1, -1);
  for (const [piece, octal, hex, universal, letter] of body.matchAll(PIECE)) {
    const control = ESCAPES.get(letter);
    if (octal || hex) {
      const value = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(-8), 16);
      if (!wide && value > 0xff && !DRIVER_PATH.test(body))
        warn(token, "an escape here is too large for a char");
      units.push(wide ? value : value & 0xff);
    } else if (universal) {
      const code = Number.parseInt(universal.slice(1), 16);
      if (code > 0x10ffff) fail(token, `there is no character ${piece}`);
      addText(String.fromCodePoint(code));
    } else if (control) {
      units.push(control);
    } else {
      if (letter && !`\\'"?`.includes(letter) && !DRIVER_PATH.test(body)) {
        warn(token, `'${piece}' is not an escape; write \\\\ to get a backslash`);
      }
      addText(letter ?? piece);
    }
  }
  return units;
}

/** What a PC shows for the bytes from 1 to 31. */
const DOS_SYMBOLS = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/** A box character, a symbol or an accented letter was one byte in a DOS source, before that was decoded. */
function dosByteOf(character: string): number | undefined {
  if (character.length !== 1 || character <= "\x7f") return undefined;
  if (DOS_437.includes(character)) return DOS_437.indexOf(character) - 0x80;
  return DOS_SYMBOLS.includes(character) ? DOS_SYMBOLS.indexOf(character) + 1 : undefined;
}

export function readCharacter(token: Token, warn: Warn): number {
  const dosByte = dosByteOf(token.text.slice(1, -1));
  if (dosByte !== undefined) return dosByte;
  const units = readQuoted(token, isWide(token), warn);
  if (units.length === 0) fail(token, "there must be a character between single quotes");
  if (units.length > 1) warn(token, "single quotes hold one character; a string needs double quotes");
  if (isWide(token)) return units[units.length - 1] | 0;
  return units.length === 1 ? (units[0] << 24) >> 24 : units.reduce((value, unit) => (value << 8) | unit);
}
