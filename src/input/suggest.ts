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

/**
 * The name in a program that `name` is most likely a slip for; of equals, the first. This is stricter than `suggest`,
 * since `x1` and `y1`, or `ball2` and `ball3`, are near each other and yet no slips.
 */
export function nearestName(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_WORD) return undefined;
  const withoutDigits = (word: string) => word.replace(/\d/g, "");
  const lower = name.toLowerCase();
  let best: string | undefined;
  let fewest = name.length < 3 ? 1 : name.length < 7 ? 2 : 3;
  for (const choice of known) {
    const other = choice.toLowerCase();
    if (choice === name || (other !== lower && withoutDigits(other) === withoutDigits(lower))) continue;
    const slips = other.length < 3 && other !== lower ? fewest : slipsBetween(lower, other);
    if (slips < fewest) [best, fewest] = [choice, slips];
  }
  return best;
}

/** Two neighbouring letters in the wrong order are one slip. */
function slipsBetween(first: string, second: string): number {
  const apart = distance(first, second);
  if (apart !== 2 || first.length !== second.length) return apart;
  const at = first.split("").findIndex((letter, index) => letter !== second[index]);
  return first.slice(0, at) + first[at + 1] + first[at] + first.slice(at + 2) === second ? 1 : 2;
}

/** A user's word in quotes, cut short and without control characters, so that it fits in a message. */
export function quoted(word: string): string {
  const shown = word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word;
  return `'${shown.replace(/\p{Cc}/gu, "?")}'`;
}
