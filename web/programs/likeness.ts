/** Whether one text is a later version of another, or another program altogether. */

/** What nearly every program has, and so tells none from another. */
const COMMONPLACE =
  /^(\W*|#include.*|usingnamespace.*|\w*main\(.*|.*detect.*|(init|close)(graph|window)\(.*|getch\(\);|return0?;?|end)$/;
/** With fewer lines of its own, a text is a try, and no work. */
const LEAST_LINES_OF_WORK = 3;

/** Without their spaces, which editors and web pages change. */
function ownLinesOf(text: string): Set<string> {
  const lines = text.split(/[\r\n]+/).map((line) => line.replace(/\s/g, "").toLowerCase());
  return new Set(lines.filter((line) => !COMMONPLACE.test(line)));
}

export const isWork = (text: string) => ownLinesOf(text).size >= LEAST_LINES_OF_WORK;

/** It keeps at least half of the earlier text's own lines. */
export function isVersionOf(earlier: string, later: string): boolean {
  const [before, after] = [ownLinesOf(earlier), ownLinesOf(later)];
  return 2 * [...before].filter((line) => after.has(line)).length >= before.size;
}
