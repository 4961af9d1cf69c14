/**
 * A program names few of the hundreds of things that the C headers declare, and reading the rest would take much of
 * its time to build. So a plain declaration in such a header can pass through the preprocessor whole, as one token,
 * and be cut into tokens later if it turns out to be needed.
 */
import { Lexer } from "./lexer.ts";
import type { MacroTable } from "./macros.ts";
import { makeToken, type Token } from "./token.ts";

const HEAD = String.raw`\w[\w\s*&,[\]]*`;
/** They may be pointers to functions. */
const PARAMETERS = String.raw`\((?:[\w\s*&,.=[\]]|\([\w\s*,]*\))*\)`;
const PROTOTYPES = String.raw`${PARAMETERS}(?:,\s*\w+${PARAMETERS})*`;
const MEMBERS = String.raw`\{[\w\s*,;=[\]-]*\}[\w\s*,]*`;
const SHORT_FUNCTION = String.raw`(?:inline|template <class \w+>)\s+${HEAD}${PARAMETERS}\s*\{[\w\s(),.;]*\}`;
/** Prototypes, a short function, or a type or variable with one level of braces at most. None holds a directive or a comment. */
const PLAIN_DECLARATION = new RegExp(
  String.raw`(?!(?:template|inline|static|namespace|using|class)\b)${HEAD}(?:${PROTOTYPES}|${MEMBERS})?;|${SHORT_FUNCTION}`,
  "y",
);
const BEFORE_PARAMETERS = /\w+(?=\()/g;
const WORD = /[A-Za-z_]\w*/g;
const KEYWORDS = new Set(
  "typedef extern enum struct union const signed unsigned void char short int long float double".split(" "),
);

/** Follows one header, to know where its declarations begin. */
export class Deferrer {
  private depth = 0;
  private isBetweenDeclarations = true;

  constructor(
    private readonly lexer: Lexer,
    private readonly macros: MacroTable,
  ) {}

  /** The declaration that comes next, if it is plain and no macro could change it. */
  next(): Token | undefined {
    const text = this.isBetweenDeclarations ? this.lexer.lookingAt(PLAIN_DECLARATION) : undefined;
    if (
      !text ||
      text.match(WORD)?.some((word) => this.macros.definitions.get(word)?.name.source.isSystemHeader)
    )
      return undefined;
    return this.lexer.takeAs("deferred", text);
  }

  follow({ text }: Token): void {
    if (text === "{") this.depth++;
    else if (text === "}") this.depth--;
    this.isBetweenDeclarations = this.depth === 0 && text === ";";
  }
}

/** Perhaps with some that it only uses, which does no harm. */
function namesDeclaredBy(text: string): string[] {
  if (text.includes("(")) return text.split("{", 1)[0].match(BEFORE_PARAMETERS) ?? [];
  const withoutMembers = /\benum\b/.test(text) ? text : text.replace(/\{.*\}/s, " ");
  return (withoutMembers.match(WORD) ?? []).filter((word) => !KEYWORDS.has(word));
}

function tokensOf(deferred: Token): Token[] {
  const { source, line, column } = deferred;
  const lexer = new Lexer({ name: source.name, text: deferred.text }, true);
  const tokens: Token[] = [];
  do {
    for (const token of lexer.restOfLine()) {
      const at = {
        source,
        line: line + token.line - 1,
        column: token.column + (token.line === 1 ? column - 1 : 0),
      };
      tokens.push(makeToken(token.kind, token.text, at, token.spaceBefore));
    }
  } while (lexer.nextLine());
  return tokens;
}

/** Opens each deferred declaration of a name in use, and drops the others. */
export function withNeededDeclarations(tokens: readonly Token[]): Token[] {
  const used = new Set<string>();
  for (const { kind, text } of tokens) if (kind === "name") used.add(text);
  // Backwards, since a declaration needs only what comes before it.
  const kept: Token[] = [];
  for (const token of tokens.toReversed()) {
    if (token.kind !== "deferred") {
      kept.push(token);
    } else if (namesDeclaredBy(token.text).some((name) => used.has(name))) {
      for (const inner of tokensOf(token).reverse()) {
        kept.push(inner);
        used.add(inner.text);
      }
    }
  }
  return kept.reverse();
}
