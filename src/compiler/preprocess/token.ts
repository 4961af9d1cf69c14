import { InputError, type Place } from "../../input/diagnostics.ts";
import { LIMITS } from "../limits.ts";

/** A file as the compiler sees it. `#line` makes a new one, with another name or shift. */
export interface Source {
  readonly name: string;
  readonly text: string;
  readonly lineStarts: readonly number[];
  readonly lineShift: number;
  readonly isSystemHeader: boolean;
}

export function sourceOf(name: string, text: string, isSystemHeader: boolean): Source {
  const lineStarts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lineStarts.push(end + 1);
  return { name, text, lineStarts, lineShift: 0, isSystemHeader };
}

/** What `#pragma pack` and attributes ask of the member that is declared at a place. */
export interface LayoutMarks {
  /** Its alignment is at most this, */
  readonly packing?: number;
  /** but then at least this. */
  readonly alignment?: number;
}

export interface Position extends LayoutMarks {
  readonly source: Source;
  readonly line: number;
  readonly column: number;
}

/**
 * A `stray` is whatever is not C. It is an error only if it outlives preprocessing.
 * A `deferred` stands for a whole function of the C++ library.
 */
export type TokenKind =
  "name" | "number" | "character" | "string" | "punctuator" | "stray" | "deferred" | "end";

export interface Token extends Position {
  readonly kind: TokenKind;
  readonly text: string;
  readonly spaceBefore: boolean;
  /** A macro's name met inside its own expansion, which is never expanded again (C99 6.10.3.4). */
  readonly painted: boolean;
}

export type Warn = (at: Position, message: string) => void;

export function makeToken(
  kind: TokenKind,
  text: string,
  { source, line, column }: Position,
  spaceBefore: boolean,
  painted = false,
): Token {
  return { kind, text, source, line, column, spaceBefore, painted };
}

/** Another token in the place of this one. */
export function respelled(token: Token, text: string, kind = token.kind): Token {
  const isMarked = token.packing !== undefined || token.alignment !== undefined;
  return isMarked ? { ...token, kind, text } : makeToken(kind, text, token, token.spaceBefore);
}

export function placeOf({ source, line, column }: Position): Place {
  const row = line - source.lineShift;
  const end = row < source.lineStarts.length ? source.lineStarts[row] - 1 : undefined;
  return { file: source.name, line, column, lineText: source.text.slice(source.lineStarts[row - 1], end) };
}

const LONGEST_MESSAGE = 400;

/** Messages quote the source, which may be long or hold characters that a terminal would obey. */
export function printable(message: string): string {
  return (
    message.slice(0, LONGEST_MESSAGE).replace(/\p{Cc}/gu, "?") + (message.length > LONGEST_MESSAGE ? "…" : "")
  );
}

/** Trying a template that does not fit ends here too, so no time is spent on a stack that nobody would read. */
export function fail(at: Position, message: string): never {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new InputError(printable(message), placeOf(at));
  Error.stackTraceLimit = stackTraceLimit;
  throw error;
}

export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaceBefore ? " " : "") + token.text).join("");
}

/** Counts how deep a recursive stage has gone, so that it refuses before the host's stack runs out. */
export class DepthGuard {
  private depth = 0;

  constructor(
    private readonly limit: number = LIMITS.nesting,
    private readonly message = `this is nested too deeply: the limit is ${limit} levels`,
  ) {}

  within<Result>(at: Position, work: () => Result, cost = 1): Result {
    this.depth += cost;
    if (this.depth > this.limit) fail(at, this.message);
    const result = work();
    this.depth -= cost;
    return result;
  }
}

const BINARY_LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];

/** How tightly each binary operator binds, from 1 up. */
export const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  BINARY_LEVELS.flatMap((level, index) => level.split(" ").map((operator) => [operator, index + 1] as const)),
);
