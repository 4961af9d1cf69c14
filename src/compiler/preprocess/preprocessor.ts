import { InputError } from "../../input/diagnostics.ts";
import { LIMITS, withCommas } from "../limits.ts";
import type { CompileOptions, SourceFile } from "../options.ts";
import { evaluateCondition } from "./condition.ts";
import { Expander } from "./expander.ts";
import { OwnNames, withoutMemoryModels } from "./habits.ts";
import { Lexer, rejectStray } from "./lexer.ts";
import { isHash, MacroTable } from "./macros.ts";
import { fail, makeToken, type Position, spell, type Token, type Warn } from "./token.ts";

/** The date and time are fixed, so that the same source always gives the same bytes. */
const PREDEFINED = `#define __FLYBACK__ 1
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __STDC_VERSION__ 199901L
#define __DATE__ "Jan  1 1970"
#define __TIME__ "00:00:00"
#define _Pragma(text)`;

/** A system header that is all inside its guard need not be read twice. */
const GUARD = /^[^#]*#ifndef (\w+_H)\n#define \1\n.*#endif\s*$/s;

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
 * `prelude` is read first, as a system header.
 */
export function preprocess(source: SourceFile, options: CompileOptions, warn: Warn, prelude = ""): Token[] {
  return withoutMemoryModels(new Preprocessor(options, warn).run(source, prelude));
}

class Preprocessor {
  private readonly macros: MacroTable;
  private readonly files: OpenFile[] = [];
  private readonly includedOnce = new Set<string>();
  private characters = 0;
  private includes = 0;

  constructor(
    private readonly options: CompileOptions,
    private readonly warn: Warn,
  ) {
    this.macros = new MacroTable(warn);
  }

  run(source: SourceFile, prelude: string): Token[] {
    const main = this.open(source, false);
    this.open({ name: "<built-in>", text: `${PREDEFINED}\n${prelude}` }, true);
    const ownNames = new OwnNames(this.macros);
    const expander = new Expander(
      this.macros,
      () => this.nextFromFiles(),
      (use, macro) => ownNames.expands(use, macro),
    );
    const tokens: Token[] = [];
    for (let token = expander.next(); token; token = expander.next()) {
      if (token.kind === "stray") rejectStray(token);
      ownNames.follow(token);
      const plain = DIGRAPHS.get(token.text);
      if (tokens.push(plain ? { ...token, text: plain } : token) > LIMITS.tokens) {
        fail(token, `the program is too long: the limit is ${withCommas(LIMITS.tokens)} tokens`);
      }
    }
    tokens.push(makeToken("end", "", tokens.at(-1) ?? main.position(), true));
    return tokens;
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
        this.macros.definitions.delete(macroName(directive, line).text);
        break;
      case "include":
        this.include(file, directive, line);
        break;
      case "line":
        renumber(file, directive, Expander.over(this.macros, line).all());
        break;
      case "pragma":
        if (line[0]?.text === "once") this.includedOnce.add(file.name);
        break;
      case "warning":
        this.warn(directive, `#warning ${spell(line)}`);
        break;
      case "error":
        fail(directive, `#error ${spell(line)}`);
        break;
      default:
        if (directive.kind === "number") renumber(file, directive, [directive, ...line]);
        else fail(directive, `there is no directive called #${directive.text}`);
    }
  }

  private obeyConditional(file: OpenFile, directive: Token, line: Token[]): boolean {
    const word = directive.text;
    const holds = () =>
      word.endsWith("def")
        ? this.macros.isDefined(macroName(directive, line).text) === (word === "ifdef")
        : word === "else" || evaluateCondition(directive, line, this.macros, this.warn);

    if (word === "if" || word === "ifdef" || word === "ifndef") {
      const state = !isTaking(file) ? "done" : holds() ? "taking" : "seeking";
      file.conditionals.push({ opening: directive, state, hadElse: false });
      return true;
    }
    if (word !== "elif" && word !== "else" && word !== "endif") return false;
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
    const written = spell(at.kind === "name" ? Expander.over(this.macros, line).all() : line);
    const match = /^"([^"]+)"|^<([^>]+)>/.exec(written);
    if (!match && at.kind === "stray") rejectStray(at);
    if (!match) fail(at, '#include needs the name of a file, as <name.h> or "name.h"');
    if (this.files.length > LIMITS.includeDepth) {
      fail(at, `headers are nested more than ${LIMITS.includeDepth} deep; does one include itself?`);
    }
    if (++this.includes > LIMITS.includes) {
      fail(at, `there are too many #include lines: the limit is ${withCommas(LIMITS.includes)}`);
    }
    const name = (match[1] ?? match[2]).trim();
    const mayBeLocal = match[1] !== undefined && !from.lexer.source.isSystemHeader;
    const local = mayBeLocal ? this.readLocal(name, from, at) : undefined;
    const file = local ?? this.readSystem(name) ?? fail(at, `cannot find the header '${name}'`);
    const guard = local ? undefined : GUARD.exec(file.text)?.[1];
    if (!this.includedOnce.has(file.name) && !(guard && this.macros.isDefined(guard)))
      this.open(file, !local, at);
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
    const wanted = written.toLowerCase().replaceAll("\\", "/");
    const found = Object.entries(this.options.systemHeaders).find(([name]) => name.toLowerCase() === wanted);
    return found && { name: `<${found[0]}>`, text: found[1] };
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
