import { LIMITS } from "../limits.ts";
import { Lexer } from "./lexer.ts";
import { isHash, isPaste, type Macro, type MacroTable } from "./macros.ts";
import { fail, makeToken, spell, type Token } from "./token.ts";

interface Replacement {
  readonly tokens: readonly Token[];
  readonly macroName?: string;
  readonly spaceAfter?: boolean;
  index: number;
}

/** Expands the macros in a stream of tokens. Replacements wait on a stack, and are scanned again from there. */
export class Expander {
  private readonly pending: Replacement[] = [];
  /** A space that stood before something that expanded to nothing. It shows if `#` is applied later. */
  private spaceOwed = false;

  constructor(
    private readonly macros: MacroTable,
    private readonly input: () => Token | undefined,
    private readonly expands: (use: Token, macro: Macro) => boolean = () => true,
  ) {}

  static over(macros: MacroTable, tokens: readonly Token[]): Expander {
    let index = 0;
    return new Expander(macros, () => tokens[index++]);
  }

  all(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  next(): Token | undefined {
    for (;;) {
      const token = this.nextUnexpanded();
      if (token?.kind !== "name" || token.painted) return token;
      const macro = this.macros.get(token.text);
      if (!macro) return expandComputed(token, this.macros);
      if (!this.expands(token, macro)) return token;
      if (macro.parameters && !this.acceptParenthesis()) return token;
      const given = macro.parameters ? this.readArguments(token, macro, macro.parameters.length) : [];
      this.pending.push(this.substitute(token, macro, given));
      this.macros.active.add(token.text);
    }
  }

  nextUnexpanded(): Token | undefined {
    for (let top = this.pending.at(-1); top; top = this.pending.at(-1)) {
      if (top.index < top.tokens.length) return this.deliver(top.tokens[top.index++]);
      if (top.macroName) this.macros.active.delete(top.macroName);
      this.spaceOwed ||= top.spaceAfter ?? false;
      this.pending.pop();
    }
    const token = this.input();
    return token && this.deliver(token);
  }

  private deliver(read: Token): Token {
    const token = spaced(read, read.spaceBefore || this.spaceOwed);
    this.spaceOwed = false;
    return this.macros.active.has(token.text)
      ? makeToken("name", token.text, token, token.spaceBefore, true)
      : token;
  }

  private acceptParenthesis(): boolean {
    const token = this.nextUnexpanded();
    if (token && token.text !== "(") this.pending.push({ tokens: [token], index: 0 });
    return token?.text === "(";
  }

  private readArguments(use: Token, macro: Macro, wanted: number): Token[][] {
    const given: Token[][] = [[]];
    for (let depth = 0; ; ) {
      const token =
        this.nextUnexpanded() ?? fail(use, `the arguments of '${use.text}' are never closed with ')'`);
      this.macros.spend(use, token);
      if (token.text === "(") depth++;
      if (token.text === ")" && depth-- === 0) break;
      if (token.text === "," && depth === 0 && !(macro.variadic && given.length === wanted)) given.push([]);
      else given[given.length - 1].push(token);
    }
    if (wanted === 0 && given.length === 1 && given[0].length === 0) return [];
    if (macro.variadic && given.length === wanted - 1) given.push([]);
    if (given.length !== wanted) {
      fail(
        use,
        `the macro '${use.text}' takes ${wanted} argument${wanted === 1 ? "" : "s"}, not ${given.length}`,
      );
    }
    return given;
  }

  /** Tokens of the body take the place of the use, so that errors point into the user's own text. */
  private substitute(use: Token, macro: Macro, given: Token[][]): Replacement {
    const { parameters, variadic } = macro;
    const body = variadic ? withOptionalParts(macro.body, given[given.length - 1].length > 0) : macro.body;
    const output: Token[] = [];
    const expanded: Token[][] = [];
    const parameterAt = (index: number) => parameters?.indexOf(body[index].text) ?? -1;
    let leftIsEmpty = true;
    let space = use.spaceBefore;

    for (let index = 0; index < body.length; index++) {
      let joins = isPaste(body[index]);
      if (joins) index++;
      const token = body[index];
      const parameter = parameterAt(index);
      this.macros.spend(use, token);
      space ||= index > 0 && !joins && token.spaceBefore;

      let piece: readonly Token[];
      if (parameters && isHash(token)) piece = [stringise(given[parameterAt(++index)], use)];
      else if (parameter < 0) piece = [makeToken(token.kind, token.text, use, token.spaceBefore)];
      else if (joins || isPaste(body[index + 1])) piece = given[parameter];
      else piece = expanded[parameter] ??= this.expandArgument(use, given[parameter]);

      // As in gcc, `, ## __VA_ARGS__` drops the comma when there are no more arguments.
      if (joins && variadic && parameter === given.length - 1 && body[index - 2].text === ",") {
        if (piece.length === 0) output.pop();
        space = piece.at(0)?.spaceBefore ?? false;
        joins = false;
      }
      for (const [position, next] of piece.entries()) {
        if (position > 0 || parameter >= 0 || next.kind === "string") this.macros.spend(use, next);
        if (position > 0) output.push(next);
        else if (joins && !leftIsEmpty)
          output[output.length - 1] = paste(output[output.length - 1], next, use);
        else output.push(spaced(next, space));
        space = false;
      }
      leftIsEmpty = piece.length === 0 && (leftIsEmpty || !joins);
    }
    return { tokens: output, macroName: use.text, spaceAfter: space, index: 0 };
  }

  private expandArgument(use: Token, tokens: readonly Token[]): Token[] {
    return this.macros.nesting.within(use, () => Expander.over(this.macros, tokens).all());
  }
}

/** Keeps what each `__VA_OPT__(…)` holds, or drops it. */
function withOptionalParts(body: readonly Token[], keeps: boolean): readonly Token[] {
  const kept: Token[] = [];
  for (let index = 0, depth = 0; index < body.length; index++) {
    const { text } = body[index];
    if (depth === 0 && text === "__VA_OPT__" && body[index + 1]?.text === "(") {
      index++;
      depth++;
    } else if (depth === 0) {
      kept.push(body[index]);
    } else {
      depth += text === "(" ? 1 : text === ")" ? -1 : 0;
      if (keeps && depth > 0) kept.push(body[index]);
    }
  }
  // A `##` that has lost a side has nothing to join.
  return kept.filter(
    (token, index) => !isPaste(token) || (index > 0 && index < kept.length - 1 && !isPaste(kept[index - 1])),
  );
}

const spaced = (token: Token, spaceBefore: boolean): Token =>
  token.spaceBefore === spaceBefore
    ? token
    : makeToken(token.kind, token.text, token, spaceBefore, token.painted);

const escapeQuotes = (text: string) => text.replace(/["\\]/g, "\\$&");

function expandComputed(token: Token, macros: MacroTable): Token {
  const { text, source, line, spaceBefore } = token;
  if (text === "__LINE__") return makeToken("number", String(line), token, spaceBefore);
  if (text === "__COUNTER__") return makeToken("number", String(macros.counter++), token, spaceBefore);
  if (text === "__FILE__") return makeToken("string", `"${escapeQuotes(source.name)}"`, token, spaceBefore);
  return token;
}

function stringise(tokens: readonly Token[], use: Token): Token {
  const escaped = tokens.map((token) =>
    token.kind === "string" || token.kind === "character"
      ? { ...token, text: escapeQuotes(token.text) }
      : token,
  );
  return makeToken("string", `"${spell(escaped)}"`, use, false);
}

function paste(left: Token, right: Token, use: Token): Token {
  const text = left.text + right.text;
  if (text.length > LIMITS.wordLength) fail(use, "'##' makes a token that is too long");
  const joined = text.startsWith("/*") ? undefined : new Lexer({ name: use.source.name, text }, false).next();
  if (joined?.text !== text) fail(use, `'##' cannot join '${left.text}' and '${right.text}' into one token`);
  return makeToken(joined.kind, text, use, left.spaceBefore);
}
