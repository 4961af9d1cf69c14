import { InputError } from "../../input/diagnostics.ts";
import { suggest } from "../../input/suggest.ts";
import { isIdleHeader } from "../hints/absent.ts";
import { missingHeader } from "../hints/missing-header.ts";
import { LIMITS, withCommas } from "../limits.ts";
import type { CompileOptions, SourceFile } from "../options.ts";
import { withoutAttributes } from "./attributes.ts";
import { evaluateCondition } from "./condition.ts";
import { Expander } from "./expander.ts";
import { OwnNames, withoutMemoryModels } from "./habits.ts";
import { Lexer, rejectStray } from "./lexer.ts";
import { isHash, MacroTable, type SavedMacros } from "./macros.ts";
import { Pragmas } from "./pragmas.ts";
import { fail, makeToken, type Position, spell, type Token, type Warn } from "./token.ts";

/** The date and time are fixed, so that the same source always gives the same bytes. */
const PREDEFINED = `#define __FLYBACK__ 1
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __STDC_VERSION__ 199901L
#define __DATE__ "Jan  1 1970"
#define __TIME__ "00:00:00"
#define __int8 char
#define __int16 short
#define __int32 int
#define __int64 long long
#define typeof(...) __typeof__(__VA_ARGS__)
#define alignof(...) _Alignof(__VA_ARGS__)
#define __has_attribute(name) 0
#define __has_c_attribute(name) 0
#define __has_cpp_attribute(name) 0
#define __has_builtin(name) 0`;

const WINDOWS = "#define _WIN32 1\n#define WIN32 1\n#define __WIN32__ 1";

const DIRECTIVES = "define undef include if ifdef ifndef elif else endif pragma error".split(" ");

/** A system header that is all inside its guard need not be read twice. */
const GUARD = /^[^#]*#ifndef (\w+_H)\n#define \1\n.*#endif\s*$/s;

/** As in `#include "C:\TC\INCLUDE\GRAPHICS.H"`. */
const COMPILERS_FOLDER = /^(?:[a-z]:|\/usr)(?:\/.*)?\/include\//;

const DIGRAPHS = new Map(Object.entries({ "<:": "[", ":>": "]", "<%": "{", "%>": "}" }));

/** An `#if` that is still open. `done` means that no later branch may be taken. */
interface Conditional {
  readonly opening: Token;
  state: "taking" | "seeking" | "done";
  hadElse: boolean;
}

interface OpenFile {
  readonly name: string;
  readonly lexer: Lexer;
  readonly conditionals: Conditional[];
  atLineStart: boolean;
}

/**
 * The tokens of a unit, with headers included and macros expanded. The last is of kind `end`.
 * `prelude` is text that is read first, as a system header, or the macros that `preprocessHeaders` saved from some.
 */
export function preprocess(
  source: SourceFile,
  options: CompileOptions,
  warn: Warn,
  prelude: string | SavedMacros = "",
): Token[] {
  return typeof prelude === "string"
    ? new Preprocessor(options, warn).run(source, `${PREDEFINED}\n${prelude}`)
    : new Preprocessor(options, warn, prelude).run(source, "");
}

/** Reads a prelude alone, so that any number of units can start from where it ends. Its headers need guards. */
export function preprocessHeaders(
  options: CompileOptions,
  prelude: string,
): { tokens: Token[]; macros: SavedMacros } {
  const preprocessor = new Preprocessor(options, fail);
  const tokens = preprocessor.run({ name: "", text: "" }, `${PREDEFINED}\n${prelude}`);
  return { tokens, macros: preprocessor.macros.save() };
}

class Preprocessor {
  readonly macros: MacroTable;
  private readonly files: OpenFile[] = [];
  private readonly pragmas: Pragmas;
  private characters = 0;
  private includes = 0;

  constructor(
    private readonly options: CompileOptions,
    private readonly warn: Warn,
    saved?: SavedMacros,
  ) {
    this.macros = new MacroTable(warn, saved);
    this.pragmas = new Pragmas(this.macros, warn);
  }

  run(source: SourceFile, prelude: string): Token[] {
    const main = this.open(source, false);
    this.open({ name: "<built-in>", text: `${this.options.asOnWindows ? WINDOWS : ""}\n${prelude}` }, true);
    const ownNames = new OwnNames(this.macros);
    const expander = new Expander(
      this.macros,
      () => this.nextFromFiles(),
      (use, macro) => ownNames.expands(use, macro),
    );
    const tokens: Token[] = [];
    for (let token = expander.next(); token; token = expander.next()) {
      if (token.kind === "stray") rejectStray(token);
      if (token.text === "_Pragma") {
        this.obeyPragmaOperator(token, expander);
        continue;
      }
      ownNames.follow(token);
      if (tokens.push(this.finished(token)) > LIMITS.tokens) {
        fail(token, `the program is too long: the limit is ${withCommas(LIMITS.tokens)} tokens`);
      }
    }
    tokens.push(makeToken("end", "", tokens.at(-1) ?? main.position(), true));
    return withoutMemoryModels(withoutAttributes(tokens, this.warn));
  }

  /** The library's structs keep the layout that it was compiled with, whatever packing is in force. */
  private finished(token: Token): Token {
    const text = DIGRAPHS.get(token.text);
    const plain = text ? { ...token, text } : token;
    const { packing } = this.pragmas;
    return packing && !token.source.isSystemHeader ? { ...plain, packing } : plain;
  }

  private obeyPragmaOperator(at: Token, expander: Expander): void {
    const [opening, string, closing] = [expander.next(), expander.next(), expander.next()];
    if (opening?.text !== "(" || string?.kind !== "string" || closing?.text !== ")")
      fail(at, "_Pragma needs one string in brackets");
    const { name } = at.source;
    const text = string.text.replace(/^L?"|"$|\\(["\\])/g, "$1");
    const line = new Lexer({ name, text }, false).restOfLine();
    this.pragmas.obey(
      name,
      line.map(({ kind, text }) => makeToken(kind, text, at, true)),
    );
  }

  private open(file: SourceFile, isSystemHeader: boolean, at?: Position): Lexer {
    this.characters += file.text.length;
    if (this.characters > LIMITS.sourceCharacters) {
      const message = `the program is too long: the limit is ${withCommas(LIMITS.sourceCharacters)} characters`;
      if (at) fail(at, message);
      throw new InputError(message, { file: this.files[0]?.name ?? file.name, line: 1, column: 1 });
    }
    const lexer = new Lexer(file, isSystemHeader);
    this.files.push({ name: file.name, lexer, conditionals: [], atLineStart: true });
    return lexer;
  }

  private nextFromFiles(): Token | undefined {
    for (let file = this.files.at(-1); file; file = this.files.at(-1)) {
      const token = file.lexer.next();
      const startsLine = file.atLineStart;
      file.atLineStart = !token;
      if (!token) {
        if (!file.lexer.nextLine()) this.close(file);
      } else if (startsLine && isHash(token)) {
        const name = file.lexer.next();
        if (name) this.obey(file, name, file.lexer.restOfLine());
      } else if (isTaking(file)) {
        return token;
      }
    }
    return undefined;
  }

  private close(file: OpenFile): void {
    const opening = file.conditionals.at(-1)?.opening;
    if (opening) fail(opening, `this #${opening.text} has no #endif`);
    this.files.pop();
  }

  private obey(file: OpenFile, directive: Token, line: Token[]): void {
    if (this.obeyConditional(file, directive, line) || !isTaking(file)) return;
    switch (directive.text) {
      case "define":
        this.macros.define(macroName(directive, line), line.slice(1));
        break;
      case "undef":
        this.macros.set(macroName(directive, line).text, undefined);
        break;
      case "include":
      case "include_next":
        this.include(file, directive, line);
        break;
      case "line":
        renumber(file, directive, Expander.over(this.macros, line).all());
        break;
      case "pragma":
        this.pragmas.obey(file.name, line);
        break;
      case "ident":
        break;
      case "warning":
        this.warn(directive, `#warning ${spell(line)}`);
        break;
      case "error":
        fail(directive, `#error ${spell(line)}`);
        break;
      default:
        if (directive.kind === "number") renumber(file, directive, [directive, ...line]);
        else
          fail(
            directive,
            `there is no directive called #${directive.text}${suggest(directive.text, DIRECTIVES)}`,
          );
    }
  }

  private obeyConditional(file: OpenFile, directive: Token, line: Token[]): boolean {
    const word = directive.text;
    const hasHeader = (written: readonly Token[]) =>
      this.findHeader(file, directive, written).file !== undefined;
    const holds = () =>
      word.endsWith("def")
        ? this.macros.isDefined(macroName(directive, line).text) !== word.endsWith("ndef")
        : word === "else" || evaluateCondition(directive, line, this.macros, this.warn, hasHeader);

    if (word === "if" || word === "ifdef" || word === "ifndef") {
      const state = !isTaking(file) ? "done" : holds() ? "taking" : "seeking";
      file.conditionals.push({ opening: directive, state, hadElse: false });
      return true;
    }
    if (!["elif", "elifdef", "elifndef", "else", "endif"].includes(word)) return false;
    const open = file.conditionals.at(-1) ?? fail(directive, `this #${word} has no #if before it`);
    if (word === "endif") {
      file.conditionals.pop();
      return true;
    }
    if (open.hadElse) fail(directive, `#${word} cannot come after #else`);
    open.hadElse = word === "else";
    open.state = open.state !== "seeking" ? "done" : holds() ? "taking" : "seeking";
    return true;
  }

  private include(from: OpenFile, directive: Token, line: Token[]): void {
    const at = line[0] ?? directive;
    if (this.files.length > LIMITS.includeDepth) {
      fail(at, `headers are nested more than ${LIMITS.includeDepth} deep; does one include itself?`);
    }
    const { name, isQuoted, isLocal, file } = this.findHeader(from, directive, line);
    if (!file && !isQuoted && isIdleHeader(name)) return;
    if (!file) fail(at, missingHeader(name, isQuoted, Object.keys(this.options.systemHeaders)));
    const guard = isLocal ? undefined : GUARD.exec(file.text)?.[1];
    if (!this.pragmas.includedOnce.has(file.name) && !(guard && this.macros.isDefined(guard)))
      this.open(file, !isLocal, at);
  }

  /** A name in `< >` that the library lacks may still be the program's: its author copied it among the compiler's. */
  private findHeader(from: OpenFile, directive: Token, line: readonly Token[]) {
    const at = line[0] ?? directive;
    const written = spell(at.kind === "name" ? Expander.over(this.macros, line).all() : line);
    const match = /^"([^"]+)"|^<([^>]+)>/.exec(written);
    if (!match && at.kind === "stray") rejectStray(at);
    if (!match) fail(at, '#include needs the name of a file, as <name.h> or "name.h"');
    if (++this.includes > LIMITS.includes) {
      fail(at, `there are too many #include lines: the limit is ${withCommas(LIMITS.includes)}`);
    }
    const name = (match[1] ?? match[2]).trim();
    const isQuoted = match[1] !== undefined;
    const system = this.readSystem(name);
    const mayBeLocal = (isQuoted || !system) && !from.lexer.source.isSystemHeader;
    const local = mayBeLocal ? this.readLocal(name, from, at) : undefined;
    return { name, isQuoted, isLocal: local !== undefined, file: local ?? system };
  }

  private readLocal(name: string, from: OpenFile, at: Token): SourceFile | undefined {
    try {
      return this.options.readLocalHeader?.(name, from.name);
    } catch (error) {
      if (!(error instanceof InputError) || typeof error.place === "object") throw error;
      fail(at, error.place ? `${error.place}: ${error.message}` : error.message);
    }
  }

  private readSystem(written: string): SourceFile | undefined {
    const path = written.toLowerCase().replace(/[\\/]+/g, "/");
    const wanted = path.replace(COMPILERS_FOLDER, "");
    const { systemHeaders } = this.options;
    const found = Object.hasOwn(systemHeaders, wanted)
      ? wanted
      : Object.keys(systemHeaders).find((name) => name.toLowerCase() === wanted);
    return found === undefined ? undefined : { name: `<${found}>`, text: systemHeaders[found] };
  }
}

const isTaking = (file: OpenFile): boolean => (file.conditionals.at(-1)?.state ?? "taking") === "taking";

function macroName(directive: Token, line: readonly Token[]): Token {
  const name = line.at(0);
  if (name?.kind === "name" && name.text !== "defined") return name;
  fail(name ?? directive, `#${directive.text} needs the name of a macro`);
}

function renumber(file: OpenFile, directive: Token, [number, name]: readonly (Token | undefined)[]): void {
  if (!number || !/^\d{1,9}$/.test(number.text) || (name && name.text[0] !== '"')) {
    fail(directive, "#line needs a line number, which a file name in quotes may follow");
  }
  file.lexer.renumber(Number(number.text), name?.text.slice(1, -1).replace(/\\(.)/g, "$1"));
}
