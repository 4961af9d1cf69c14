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

/** How many of the earlier text's own lines the later one lacks. */
export function linesLost(earlier: string, later: string): number {
  const after = ownLinesOf(later);
  return [...ownLinesOf(earlier)].filter((line) => !after.has(line)).length;
}

/** One course's exercises often share half their lines, so only a short text may lose that many. */
export function isVersionOf(earlier: string, later: string): boolean {
  const { size } = ownLinesOf(earlier);
  return linesLost(earlier, later) <= Math.max(size / 5, Math.min(size / 2, LEAST_LINES_OF_WORK));
}
