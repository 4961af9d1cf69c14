/** A few of a program's own words, by which to tell pasted-7.c from pasted-8.c. */
import { stringsIn } from "../../src/input/c-text.ts";

const LONGEST = 60;
/** Only the start is read, since every saved program is looked at as their list opens. */
const MOST_READ = 4000;
const OPENING_COMMENT = /^\s*(?:\/\*|\/\/|;)[\s*/=#-]*(\p{L}.*?)\s*(?:\*\/.*)?$/mu;
const FUNCTION = /^\w[\w *]*\b(?!main\b)(\w+)\s*\([^();]*\)\s*\{/gm;

/** The comment at its head, or else its functions' names, or else the first words that it prints. */
export function gistOf(source: string): string | undefined {
  const start = source.slice(0, MOST_READ);
  const [head] = start.split("{");
  const functions = Array.from(start.matchAll(FUNCTION), ([, name]) => name).join(", ");
  const words = stringsIn(start)
    .map(({ inside }) => inside.replace(/\\[nt]/g, " ").trim())
    .find((inside) => /\p{L} +\p{L}/u.test(inside));
  const gist = OPENING_COMMENT.exec(head)?.[1] || functions || words;
  return gist && gist.length > LONGEST ? `${gist.slice(0, LONGEST)}…` : gist;
}
