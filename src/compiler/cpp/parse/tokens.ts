import { respelled, type Token } from "../../preprocess/token.ts";
import { isTypeWord } from "./specifiers.ts";

/** A function of the library, as one token whose text is its name. Most are never looked into. */
export interface DeferredFunction extends Token {
  readonly isTemplate: boolean;
  /** Its own tokens, the last of kind `end`. */
  open(): Token[];
}

export const isDeferred = (token: Token): token is DeferredFunction => token.kind === "deferred";

const SPELLED_OUT = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    xor: "^",
    not_eq: "!=",
    bitand: "&",
    bitor: "|",
    compl: "~",
  }),
);

const BOOLEAN_WORDS = new Set(["bool", "true", "false"]);
const LATER_KEYWORDS = new Set(
  "try catch throw namespace using explicit mutable typename constexpr and or not xor".split(" "),
);
const AFTER_DECLARED_NAME = new Set(["=", ";", ",", "[", "(", ")"]);

/** Whether the program gives a meaning of its own to the keyword at this place. */
function isDeclared(tokens: readonly Token[], at: number): boolean {
  const [before, word, after] = [tokens[at - 1]?.text, tokens[at].text, tokens[at + 1].text];
  if (word === "bool") return before === "enum" || after === ";";
  if (isTypeWord(before) && AFTER_DECLARED_NAME.has(after)) return true;
  // As in `template <class T, typename = void>`.
  if (word === "typename") return false;
  if (LATER_KEYWORDS.has(word)) return before === "," && (after === "=" || after === ",");
  return after === "=" || (before === "{" && [tokens[at - 2]?.text, tokens[at - 3]?.text].includes("enum"));
}

/** Turbo C++ has no `bool` or `try`, so programs make their own. Then these words are plain names. */
function withOwnKeywords(tokens: readonly Token[]): readonly Token[] {
  const isOwn = ({ text }: Token, at: number) =>
    (BOOLEAN_WORDS.has(text) || LATER_KEYWORDS.has(text)) && isDeclared(tokens, at);
  const own = new Set(tokens.filter(isOwn).map(({ text }) => text));
  if (own.size === 0) return tokens;
  if (own.has("true") || own.has("false")) own.add("true").add("false");
  return tokens.map((token) =>
    own.has(token.text) && !token.source.isSystemHeader ? respelled(token, `${token.text}_`) : token,
  );
}

/** Joins `::`, which is two tokens to C, and makes one name of `std::name`. */
export function cppTokens(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (const token of withOwnKeywords(tokens)) {
    const previous = output.at(-1);
    const operator = SPELLED_OUT.get(token.text);
    if (token.text === ":" && previous?.text === ":" && !token.spaceBefore) {
      output[output.length - 1] = respelled(previous, "::");
    } else if (token.kind === "name" && previous?.text === "::" && output.at(-2)?.text === "std") {
      const [std] = output.splice(-2);
      output.push(respelled(std, `std::${token.text}`));
    } else if (token.text === "(" && previous?.text === "::" && output.at(-2)?.text === "std") {
      // What is left of `std::isnan(x)`, which is a macro here.
      output.splice(-2, 2, token);
    } else {
      output.push(operator ? { ...token, kind: "punctuator", text: operator } : token);
    }
  }
  return output;
}
