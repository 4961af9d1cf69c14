/**
 * The C headers and the C++ library, with all done to them that does not depend on the program. precompile.ts makes
 * this when the package is built. It is lines of JSON: the tables, and then the entries, which stay text until needed.
 */
import type { SavedMacros } from "../../preprocess/macros.ts";
import { makeToken, type Source, type Token, type TokenKind } from "../../preprocess/token.ts";

export interface Tables {
  /** What the C headers define. */
  readonly macros: SavedMacros;
  /** How many things must be so for each entry to be taken: it is named, its owner is taken, and so is each operand. */
  readonly conditions: readonly number[];
  /** The entries of the C headers come first. */
  readonly cEntryCount: number;
  /** For each mention, the entries that it names. */
  readonly named: Index;
  /** For each `classKey`, the entries that are of no use without that class. */
  readonly operators: Index;
  /** The entries that every program gets. */
  readonly always: readonly number[];
}

/** Places in the list of entries, which is in the order in which they are to be read. */
export type Index = Readonly<Record<string, readonly number[]>>;

/** One declaration. That of a class or a namespace is only its opening, and its other parts follow. */
export interface Entry {
  readonly header: string;
  readonly line: number;
  /** As `packTokens` gives them. */
  readonly tokens: string;
  /** Present if they differ for Turbo C++. */
  readonly turboTokens?: string;
  /** What it mentions in its turn, with spaces between. */
  readonly mentions?: string;
  readonly members?: readonly number[];
  /** The name of a function that need not be read until that name is looked up. */
  readonly deferredAs?: string;
  readonly isTemplate?: boolean;
}

export const isCHeader = (name: string): boolean => name.endsWith(".h");

export const toText = (tables: Tables, entries: readonly Entry[]): string =>
  [tables, ...entries].map((part) => JSON.stringify(part)).join("\n");

export class Precompiled {
  readonly tables: Tables;
  private readonly lines: readonly string[];
  private readonly entries = new Map<number, Entry>();

  constructor(text: string) {
    this.lines = text.split("\n");
    this.tables = JSON.parse(this.lines[0]);
  }

  entry(index: number): Entry {
    const entry: Entry = this.entries.get(index) ?? JSON.parse(this.lines[index + 1]);
    this.entries.set(index, entry);
    return entry;
  }
}

/** The three ways to mention a name: in any way at all, other than as a member, and as a template is mentioned. */
export const asWord = (name: string): string => `.${name}`;
export const asFreeName = (name: string): string => name;
export const asTemplate = (name: string): string => `<${name}`;
/** Stands among the mentions of a class itself. */
export const classKey = (name: string): string => `{${name}`;

const NEW_LINE = "@";

/** With a space between any two, so that they need no lexer. A space inside quotes is written as its escape. */
export function packTokens(tokens: readonly Token[], firstLine: number): string {
  const pieces: string[] = [];
  let line = firstLine;
  for (const token of tokens) {
    for (; line < token.line; line++) pieces.push(NEW_LINE);
    pieces.push(token.text.replaceAll(" ", "\\040"));
  }
  return pieces.join(" ");
}

const kindsOf = (kind: TokenKind, firsts: string) => Array.from(firsts, (first) => [first, kind] as const);
const KINDS = new Map([
  ...kindsOf("punctuator", "[](){}.~?:;,-+*/%&|^=!<>"),
  ...kindsOf("number", "0123456789"),
  ...kindsOf("string", '"'),
  ...kindsOf("character", "'"),
]);

export const kindOfPacked = (text: string): TokenKind => KINDS.get(text[0]) ?? "name";

/** Adds them to `tokens`. They keep their lines, but their columns only count tokens. */
export function unpackTokens(packed: string, source: Source, line: number, tokens: Token[]): void {
  const at = { source, line, column: 0 };
  packed.split(" ").forEach((text) => {
    at.column++;
    if (text === NEW_LINE) {
      at.line++;
      at.column = 0;
    } else if (text) {
      tokens.push(makeToken(kindOfPacked(text), text, at, true));
    }
  });
}
