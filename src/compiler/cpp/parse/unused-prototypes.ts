import type { Token } from "../../preprocess/token.ts";

/** The checker makes up calls of these. */
const ALWAYS_NEEDED = ["atexit", "free", "memset"];

/** Most of the library is prototypes that a program never names, and dropping them is far quicker than checking them. */
export function withoutUnusedPrototypes(tokens: readonly Token[]): Token[] {
  const prototypes: { start: number; end: number; name: string }[] = [];
  // In lower case, so that a slip of the shift key still gets its hint.
  const named = new Set(ALWAYS_NEEDED);
  for (let start = 0; start < tokens.length; ) {
    const prototype = prototypeAt(tokens, start);
    if (prototype) prototypes.push({ start, ...prototype });
    else if (tokens[start].kind === "name") named.add(tokens[start].text.toLowerCase().replace("std::", ""));
    start = prototype?.end ?? start + 1;
  }
  const kept = new Uint8Array(tokens.length).fill(1);
  for (const { start, end, name } of prototypes) if (!named.has(name.toLowerCase())) kept.fill(0, start, end);
  return tokens.filter((_, index) => kept[index]);
}

/** Matches only the plain `type name(parameters);` of a C header. */
function prototypeAt(tokens: readonly Token[], start: number): { end: number; name: string } | undefined {
  const { source, text } = tokens[start];
  if (
    !source.isSystemHeader ||
    !source.name.endsWith(".h>") ||
    tokens[start - 1]?.text !== ";" ||
    text === "typedef" ||
    text === "return"
  )
    return undefined;
  let at = start;
  while (tokens[at].kind === "name" || tokens[at].text === "*") at++;
  const name = tokens[at - 1];
  if (at < start + 2 || name.kind !== "name" || tokens[at].text !== "(") return undefined;
  do at++;
  while (tokens[at].kind !== "end" && tokens[at].text !== "(" && tokens[at].text !== ")");
  return tokens[at].text === ")" && tokens[at + 1].text === ";"
    ? { end: at + 2, name: name.text }
    : undefined;
}
