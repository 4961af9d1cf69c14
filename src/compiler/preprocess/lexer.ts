import { LIMITS, withCommas } from "../limits.ts";
import type { SourceFile } from "../options.ts";
import {
  fail,
  makeToken,
  type Position,
  type Source,
  sourceOf,
  type Token,
  type TokenKind,
} from "./token.ts";

const LETTER = String.raw`[\p{L}_$]|\\u[\da-fA-F]{4}|\\U[\da-fA-F]{8}`;
/** Those that know Unicode come last, since they take long to compile and few programs get that far. */
const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ["number", new RegExp(String.raw`\.?\d(?:[eEpP][+-]|'[\da-fA-F](?!')|[\w.]){0,${LIMITS.wordLength}}`, "y")],
  [
    "punctuator",
    /%:%:|\.\.\.|<<=?|>>=?|->|\+\+|--|&&|\|\||##|<:|:>|<%|%>|%:|[-+*/%&|^=!<>]=?|[[\](){}.~?:;,#]/y,
  ],
  ["name", new RegExp(String.raw`(?:${LETTER})(?:\w|${LETTER}){0,${LIMITS.wordLength}}`, "uy")],
  ["stray", /./suy],
];
const RAW_OPENING = /(?:u8|(L))?R"([^\s()\\"]{0,16})\(/y;
/** Nine tokens in ten, found in one step: a short name in ASCII that no quote follows, or a bracket or a separator. */
const COMMON = /([A-Za-z_]\w{0,63})(?=[ \t\n(),;:[\]{}.*/%&|!?=+<>-]|$)|[(),;[\]{}]/y;
const BLANKS = " \t\r\f\v\u00a0\ufeff\x1a";
const SPLICE = /\\[ \t]*\n/g;

/** Cuts one file into preprocessing tokens, on demand, since a directive may change how the rest is read. */
export class Lexer {
  source: Source;
  /** The text with its backslash-newlines taken out. */
  private readonly text: string;
  private readonly splices: { readonly offset: number; readonly removed: number }[] = [];
  private offset = 0;
  private splicesPassed = 0;
  private row = 1;
  private spaceBefore = false;

  constructor({ name, text }: SourceFile, isSystemHeader: boolean) {
    this.source = sourceOf(name, text, isSystemHeader);
    let removed = 0;
    this.text = text.replace(SPLICE, (splice: string, offset: number) => {
      this.splices.push({ offset: offset - removed, removed: removed + splice.length });
      removed += splice.length;
      return "";
    });
  }

  /** The next token of the current line. */
  next(): Token | undefined {
    this.skipBlanks();
    if (this.offset >= this.text.length || this.text[this.offset] === "\n") return undefined;
    const at = this.position();
    COMMON.lastIndex = this.offset;
    const common = COMMON.exec(this.text);
    if (!common) return this.nextOfAnyKind(at);
    this.offset = COMMON.lastIndex;
    return this.deliver(common[1] ? "name" : "punctuator", common[0], at);
  }

  private nextOfAnyKind(at: Position): Token {
    const raw = this.scanRawString(at);
    if (raw) return this.deliver("string", raw, at);
    // Strings are UTF-8 anyway.
    if (this.text.startsWith('u8"', this.offset)) this.offset += 2;
    const start = this.offset;
    let kind = this.scanQuoted() ?? this.scanPlain(at);
    const mended =
      kind === "stray" ? mendQuotes(this.text.slice(start, start + LIMITS.wordLength)) : undefined;
    if (mended) {
      kind = mended[0] === '"' ? "string" : "character";
      this.offset = start + mended.length;
    }
    return this.deliver(kind, mended ?? this.text.slice(start, this.offset), at);
  }

  private deliver(kind: TokenKind, text: string, at: Position): Token {
    const token = makeToken(kind, text, at, this.spaceBefore);
    this.spaceBefore = false;
    return token;
  }

  restOfLine(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) {
      if (tokens.push(token) > LIMITS.tokens) fail(token, "this line is too long");
    }
    return tokens;
  }

  /** Steps over the end of a finished line. False at the end of the file. */
  nextLine(): boolean {
    if (this.offset >= this.text.length) return false;
    this.offset++;
    this.spaceBefore = true;
    return true;
  }

  /** Gives the line after the current one this number, for `#line`. */
  renumber(line: number, name = this.source.name): void {
    this.position();
    this.source = { ...this.source, name, lineShift: line - this.row - 1 };
  }

  private offsetInSource(): number {
    const { splices } = this;
    while (this.splicesPassed < splices.length && splices[this.splicesPassed].offset <= this.offset) {
      this.splicesPassed++;
    }
    return this.offset + (this.splicesPassed > 0 ? splices[this.splicesPassed - 1].removed : 0);
  }

  position(): Position {
    const { source } = this;
    const original = this.offsetInSource();
    while (this.row < source.lineStarts.length && source.lineStarts[this.row] <= original) this.row++;
    const column = original - source.lineStarts[this.row - 1] + 1;
    return { source, line: this.row + source.lineShift, column };
  }

  private skipBlanks(): void {
    const { text } = this;
    while (this.offset < text.length) {
      if (BLANKS.includes(text[this.offset])) {
        this.offset++;
      } else if (text.startsWith("//", this.offset)) {
        const end = text.indexOf("\n", this.offset);
        this.offset = end < 0 ? text.length : end;
      } else if (text.startsWith("/*", this.offset)) {
        const end = text.indexOf("*/", this.offset + 2);
        if (end < 0) fail(this.position(), "this comment is never closed with */");
        this.offset = end + 2;
      } else {
        return;
      }
      this.spaceBefore = true;
    }
  }

  /** Gives `R"(…)"` as the plain string that has the same characters. */
  private scanRawString(at: Position): string | undefined {
    RAW_OPENING.lastIndex = this.offset;
    const opening = RAW_OPENING.exec(this.text);
    if (!opening) return undefined;
    const [, wide = "", delimiter] = opening;
    const closing = `)${delimiter}"`;
    const end = this.text.indexOf(closing, RAW_OPENING.lastIndex);
    if (end < 0) fail(at, `this raw string is never closed with ${closing}`);
    // The text as it was written, since a backslash at the end of a line is part of a raw string.
    this.offset = RAW_OPENING.lastIndex - 1;
    const from = this.offsetInSource() + 1;
    this.offset = end;
    const body = this.source.text.slice(from, this.offsetInSource());
    this.offset = end + closing.length;
    return `${wide}"${body.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
  }

  private scanQuoted(): TokenKind | undefined {
    const { text } = this;
    let end = text[this.offset] === "L" ? this.offset + 1 : this.offset;
    const quote = text[end++];
    if (quote !== '"' && quote !== "'") return undefined;
    while (end < text.length && text[end] !== quote && text[end] !== "\n") end += text[end] === "\\" ? 2 : 1;
    if (text[end] !== quote) {
      this.offset = Math.min(end, text.length);
      return "stray";
    }
    this.offset = end + 1;
    return quote === '"' ? "string" : "character";
  }

  private scanPlain(at: Position): TokenKind {
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = this.offset;
      if (!pattern.test(this.text)) continue;
      if (pattern.lastIndex - this.offset > LIMITS.wordLength) {
        fail(at, `this ${kind} is too long: the limit is ${withCommas(LIMITS.wordLength)} characters`);
      }
      this.offset = pattern.lastIndex;
      return kind;
    }
    throw new Error("the last pattern matches any character");
  }
}

const CURLY_STRING = /^["“”]((?:[^"“”\\\n]|\\.)*)["“”]/;
const CURLY_CHARACTER = /^['‘’]([^\\\n]|\\.)['‘’]/;
const PATH_ENDING_IN_BACKSLASH = /^["“”]([^"“”\n]*\\)["“”](?=\s*[);])/;

/** The literal that `text` was meant to begin with: one in curly quotes, or a path such as "C:\TC\BGI\". */
function mendQuotes(text: string): string | undefined {
  const string = CURLY_STRING.exec(text) ?? PATH_ENDING_IN_BACKSLASH.exec(text);
  if (string) return `"${string[1]}"`;
  const character = CURLY_CHARACTER.exec(text);
  return character ? `'${character[1]}'` : undefined;
}

const LOOK_ALIKES: readonly (readonly [characters: string, description: string, plain: string])[] = [
  ["“”„″", "a curly quote", '"'],
  ["‘’‚′´`", "a curly quote or an accent", "'"],
  ["–—−‐‑", "a dash", "-"],
  ["×∗", "a multiplication sign", "*"],
];

export function rejectStray(token: Token): never {
  const quote = /^L?(["'])/.exec(token.text)?.[1];
  if (quote) fail(token, `the closing ${quote} is missing from this line`);
  for (const [characters, description, plain] of LOOK_ALIKES) {
    if (characters.includes(token.text)) {
      fail(token, `${token.text} is ${description}, as word processors write; type a plain ${plain} instead`);
    }
  }
  const code = `U+${(token.text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /[\p{C}\p{Z}]/u.test(token.text) ? `an invisible character (${code})` : `'${token.text}'`;
  fail(token, `${shown} has no meaning in C outside a string or a comment`);
}
