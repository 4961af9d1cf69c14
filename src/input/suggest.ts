import { distance } from "fastest-levenshtein";

const LONGEST_WORD = 40;

/** `; did you mean 'x'?` for a near miss, else `otherwise`: the end of an error message. */
export function suggest(word: string, choices: Iterable<string>, otherwise = ""): string {
  let best: string | undefined;
  let bestDistance = word.length > LONGEST_WORD ? 0 : word.length < 4 ? 2 : 3;
  for (const choice of choices) {
    const apart = distance(word.slice(0, LONGEST_WORD).toLowerCase(), choice.toLowerCase());
    if (apart < bestDistance) [best, bestDistance] = [choice, apart];
  }
  return best === undefined ? otherwise : `; did you mean '${best}'?`;
}

/** A user's word in quotes, cut short and without control characters, so that it fits in a message. */
export function quoted(word: string): string {
  const shown = word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word;
  return `'${shown.replace(/\p{Cc}/gu, "?")}'`;
}
