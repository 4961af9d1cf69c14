import type { Token } from "../../preprocess/token.ts";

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

/** Joins `::`, which is two tokens to C, and makes one name of `std::name`. */
export function cppTokens(tokens: readonly Token[]): Token[] {
  const output: Token[] = [];
  for (const token of tokens) {
    const previous = output.at(-1);
    const operator = SPELLED_OUT.get(token.text);
    if (token.text === ":" && previous?.text === ":" && !token.spaceBefore) {
      output[output.length - 1] = { ...previous, text: "::" };
    } else if (token.kind === "name" && previous?.text === "::" && output.at(-2)?.text === "std") {
      const [std] = output.splice(-2);
      output.push({ ...std, text: `std::${token.text}` });
    } else {
      output.push(operator ? { ...token, kind: "punctuator", text: operator } : token);
    }
  }
  return output;
}
