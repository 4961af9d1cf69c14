import { LIMITS, withCommas } from "../limits.ts";
import { Lexer } from "./lexer.ts";
import { DepthGuard, fail, spell, type Token, type Warn } from "./token.ts";

export interface Macro {
  readonly name: Token;
  /** Absent from an object-like macro. */
  readonly parameters?: readonly string[];
  /** Whether the last parameter takes all the remaining arguments. */
  readonly variadic: boolean;
  readonly body: readonly Token[];
}

/** The macros of headers that were read earlier: for each name, the rest of its `#define`. */
export type SavedMacros = Readonly<Record<string, string>>;

export const isHash = (token?: Token): boolean => token?.text === "#" || token?.text === "%:";
export const isPaste = (token?: Token): boolean => token?.text === "##" || token?.text === "%:%:";

const COMPUTED = new Set(["__FILE__", "__LINE__", "__COUNTER__", "__has_include"]);

/** The macros of one unit, and what all expansions in progress share. */
export class MacroTable {
  /** Undefined stands for one that has been removed. */
  private readonly definitions = new Map<string, Macro | undefined>();
  /** Names whose replacements are being read, and which therefore do not expand. */
  readonly active = new Set<string>();
  readonly nesting = new DepthGuard();
  /** The next value of `__COUNTER__`. */
  counter = 0;
  private tokensSpent = 0;

  constructor(
    private readonly warn: Warn,
    private readonly saved: SavedMacros = {},
  ) {}

  /** A saved macro is read when it is first asked for, which most never are. */
  get(name: string): Macro | undefined {
    if (Object.hasOwn(this.saved, name) && !this.definitions.has(name)) {
      const [first, ...rest] = new Lexer(
        { name: "<built-in>", text: name + this.saved[name] },
        true,
      ).restOfLine();
      this.set(name, readDefinition(first, rest));
    }
    return this.definitions.get(name);
  }

  set(name: string, macro: Macro | undefined): void {
    this.definitions.set(name, macro);
  }

  save(): SavedMacros {
    return Object.fromEntries(
      [...this.definitions].flatMap(([name, macro]) => (macro ? [[name, spellDefinition(macro)]] : [])),
    );
  }

  isDefined(name: string): boolean {
    return this.get(name) !== undefined || COMPUTED.has(name);
  }

  define(name: Token, rest: readonly Token[]): void {
    const macro = readDefinition(name, rest);
    const earlier = this.get(name.text);
    if (earlier && spell(earlier.body) !== spell(macro.body)) {
      // A program's own M_PI or RED wins over the library's, whichever comes first.
      if (name.source.isSystemHeader && !earlier.name.source.isSystemHeader) return;
      if (!earlier.name.source.isSystemHeader) {
        this.warn(name, `'${name.text}' was already defined differently, on line ${earlier.name.line}`);
      }
    }
    this.set(name.text, macro);
  }

  /** Long tokens count as several, so that `#` and `##` cannot double a text without bound. */
  spend(use: Token, token: Token): void {
    this.tokensSpent += 1 + (token.text.length >> 3);
    if (this.tokensSpent > LIMITS.expansionTokens) {
      fail(use, `macros expand to too much text: the limit is ${withCommas(LIMITS.expansionTokens)} tokens`);
    }
  }
}

function spellDefinition({ parameters, variadic, body }: Macro): string {
  const list = parameters?.join(",").replace(/__VA_ARGS__$/, "");
  return `${parameters ? `(${list}${variadic ? "..." : ""})` : ""} ${spell(body)}`;
}

function readDefinition(name: Token, rest: readonly Token[]): Macro {
  const takesArguments = rest[0]?.text === "(" && !rest[0].spaceBefore;
  const macro = takesArguments ? readFunctionLike(name, rest) : { name, variadic: false, body: rest };
  const { body, parameters }: Macro = macro;
  for (const [index, token] of body.entries()) {
    if (isPaste(token) && (index === 0 || index === body.length - 1)) {
      fail(token, "'##' needs something to join on each side");
    }
    if (parameters && isHash(token) && !parameters.includes(body[index + 1]?.text)) {
      fail(token, "'#' in a macro must be followed by one of its parameters");
    }
  }
  return macro;
}

function readFunctionLike(name: Token, rest: readonly Token[]): Macro {
  const close = rest.findIndex((token) => token.text === ")");
  if (close < 0) fail(rest[0], "the parameters of this macro are never closed with ')'");
  const variadic = rest[close - 1].text === "...";
  const parameters: string[] = [];
  for (let index = 1; index < close; index += 2) {
    const token = rest[index];
    const isEllipsis = variadic && index === close - 1;
    if (token.kind !== "name" && !isEllipsis) fail(token, "expected the name of a macro parameter");
    if (parameters.includes(token.text)) fail(token, `there are two parameters called '${token.text}'`);
    if (parameters.push(isEllipsis ? "__VA_ARGS__" : token.text) > LIMITS.arguments) {
      fail(token, `a macro can have at most ${LIMITS.arguments} parameters`);
    }
    const isLast = index >= close - (variadic ? 2 : 1);
    if (!isLast && (rest[index + 1].text !== "," || index + 2 === close)) {
      fail(rest[index + 1], "expected ',' and another parameter, or ')'");
    }
  }
  return { name, parameters, variadic, body: rest.slice(close + 1) };
}
