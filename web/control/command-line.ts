/** A program's arguments as one line of text. Quotes hold an argument together, and a backslash is only itself, as on DOS. */

const ARGUMENT = /(?:"[^"]*"|'[^']*'|\S)+/g;
const QUOTED = /"([^"]*)"|'([^']*)'/g;

export function splitArguments(line: string): string[] {
  return (line.match(ARGUMENT) ?? []).map((word) => word.replace(QUOTED, "$1$2"));
}

export function joinArguments(words: readonly string[]): string {
  const quote = (word: string) => `"${word.replaceAll('"', `"'"'"`)}"`;
  return words.map((word) => (/^[^\s"']+$/.test(word) ? word : quote(word))).join(" ");
}
