/** Tells from the tokens around a name which of the library's declarations it could mean. */
import type { Token } from "../../preprocess/token.ts";
import { withoutStd } from "../unsupported.ts";
import { asFreeName, asTemplate, asWord } from "./precompiled.ts";

const SUFFIX = /\d([a-z]\w*)$/i;

/** The name of the operator behind `16ms` or `"text"s`. */
export const suffixName = (suffix: string): string => `""${suffix}`;

/** For tokens that have been through `cppTokens`. `hidden` are the methods of the class that they stand in. */
export function mentionsIn(tokens: readonly Token[], hidden?: ReadonlySet<string>): Set<string> {
  const mentions = new Set<string>();
  tokens.forEach(({ kind, text }, index) => {
    const suffix = kind === "number" && SUFFIX.exec(text)?.[1];
    if (suffix) mentions.add(suffixName(suffix));
    if (kind !== "name") return;
    const previous: Token | undefined = tokens[index - 1];
    const next: Token | undefined = tokens[index + 1];
    const name = withoutStd(text);
    const hasOwner = name !== text || previous?.text === "::";
    mentions.add(asWord(name));
    if (previous?.kind === "string") mentions.add(suffixName(name));
    if (previous?.text === "." || previous?.text === "->" || (!hasOwner && hidden?.has(name))) return;
    mentions.add(asFreeName(name));
    // So a function or an array that is called `list` or `map` brings in no container.
    if (hasOwner || next?.kind === "name" || next?.text[0] === "<") mentions.add(asTemplate(name));
    if (text === "auto" && bindsParts(tokens, index + 1)) mentions.add(asFreeName("get")).add(asWord("get"));
  });
  return mentions;
}

/** As in `auto const &[x, y]`, for which the compiler calls `get`. */
function bindsParts(tokens: readonly Token[], index: number): boolean {
  const text = tokens[index]?.text;
  return text === "const" || text === "&" || text === "&&" ? bindsParts(tokens, index + 1) : text === "[";
}
