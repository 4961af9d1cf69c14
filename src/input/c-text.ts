/** Tells the comments and literals of C and C++ from the rest, for all that looks at a source without compiling it. */

/** One pattern, so that `//` in a string starts no comment, and a quote in a comment or a character starts no string. */
const COMMENT_OR_LITERAL =
  /\/\/(?:\\\r?\n|.)*|\/\*[\s\S]*?(?:\*\/|$)|"((?:[^"\\\n]|\\[\s\S])*)"?|'(?:[^'\\\n]|\\.){1,4}'/g;

const blank = (text: string) => text.replace(/[^\n]/g, " ");

/** Comments become spaces, so that everything keeps its place. */
export const blankComments = (text: string): string =>
  text.replace(COMMENT_OR_LITERAL, (found) => (found[0] === "/" ? blank(found) : found));

/** The same for each string and character too, after its opening quote. */
export const blankCommentsAndLiterals = (text: string): string =>
  text.replace(COMMENT_OR_LITERAL, (found) =>
    found[0] === "/" ? blank(found) : found[0] + blank(found.slice(1)),
  );

/** What is written between the quotes of each string, and where its opening quote is. */
export const stringsIn = (text: string): { inside: string; index: number }[] =>
  [...text.matchAll(COMMENT_OR_LITERAL)].flatMap(({ 1: inside, index }) =>
    inside === undefined ? [] : { inside, index },
  );
