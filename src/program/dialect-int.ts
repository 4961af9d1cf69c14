/** Finds where a Turbo C program counts on an `int` having 2 bytes. Here it has 4, and nothing else would tell. */
import type { Diagnostic } from "../input/diagnostics.ts";
import { type ProgramFile, placeIn } from "./dialect-text.ts";

const MOST_WARNINGS = 10;

const DECLARATION =
  /\b((?:(?:unsigned|signed|short|long|int|char|float|double|void)\s+){0,3}(?:unsigned|short|long|int|char|float|double|void))\b([^;()]{1,4000})/g;
const INT_TYPE = /^((un)?signed\s*)?(int)?$/;
/** A name that starts a list of declarators, or follows a comma in it. */
const DECLARED_NAME = /(?:^|,)[\s*]*(?:(?:far|huge|near)\b[\s*]*)?([A-Za-z_]\w*)/g;
const VALUES = /\{[^{}]*\}/g;

/** The variables, arrays and pointers that are declared with `int`, and nowhere with another type. */
function namesOfInts(files: readonly ProgramFile[]): Set<string> {
  const [ints, others] = [new Set<string>(), new Set<string>()];
  for (const { code } of files)
    for (const [, type, declarators] of code.matchAll(DECLARATION))
      for (const [, name] of declarators.replace(VALUES, "").matchAll(DECLARED_NAME))
        (INT_TYPE.test(type) ? ints : others).add(name);
  return new Set([...ints].filter((name) => !others.has(name)));
}

interface Habit {
  /** It may capture `name`, which must then be of an `int`, and `size`, which must then count in twos. */
  readonly pattern: RegExp;
  readonly advice: string;
}

const SIZE_OF_NAME = String.raw`sizeof\b\s*(?:\(\s*)?(?<name>\w+)(?:\s*\))?`;
/** Unlike the 2 of `sizeof a / 2 / sizeof *a`. */
const AND_NO_SIZE = String.raw`(?![\d.]|[\s)]*\/[\s(]*(?:sizeof|4\b))`;
/** The bytes in a point of two ints. */
const FOUR = String.raw`(?:4|\(\s*2\s*\*\s*2\s*\))`;
const ALLOCATION = String.raw`(?:far)?(?:malloc|calloc|realloc)\s*\((?<size>[^;]{1,200})`;
const FIRST_ARGUMENT = String.raw`\s*\((?:\s*\([\w\s]+\*\s*\))?[\s&]*(?<name>\w+)\b[^,;]{0,40},`;

const habit = (source: string, advice: string): Habit => ({ pattern: new RegExp(source, "g"), advice });

const COUNT_POINTS = "divide by 2 * sizeof(int) for the number of points";

const HABITS = [
  habit(String.raw`\b${SIZE_OF_NAME}\s*(?:\/\s*2|>>\s*1)${AND_NO_SIZE}`, "divide by sizeof(int)"),
  habit(String.raw`\b(?:draw|fill)poly\s*\(\s*${SIZE_OF_NAME}\s*\/\s*${FOUR}${AND_NO_SIZE}`, COUNT_POINTS),
  habit(
    String.raw`\b(?<count>\w+)\s*=[\s(]*${SIZE_OF_NAME}\s*\/\s*${FOUR}[\s)]*[;,](?=[^]{0,2000}?poly\s*\(\s*\k<count>\s*,)`,
    COUNT_POINTS,
  ),
  habit(
    String.raw`\(\s*(?:unsigned|(?:unsigned\s+)?int)\s*(?:far\s*|huge\s*)?\*\s*\)\s*${ALLOCATION}`,
    "ask for sizeof(int) bytes for each",
  ),
  habit(String.raw`\b(?<name>\w+)\s*=\s*${ALLOCATION}`, "ask for sizeof(int) bytes for each"),
  habit(
    String.raw`\b(?:memcpy|memmove|memset|memcmp|qsort)${FIRST_ARGUMENT}[^,;]{1,80},(?<size>[^;]{1,200})`,
    "count sizeof(int) bytes for each",
  ),
  habit(
    String.raw`\bf(?:read|write)${FIRST_ARGUMENT}(?<size>[^,;]{1,80},)`,
    "use a short to keep the file's layout",
  ),
];

/** Such as `n * 2`, or the 2 of `calloc(n, 2)`. With a `sizeof` or a 4, the 2 counts something else. */
function countsInTwos(size: string): boolean {
  return /(^|[*,(])\s*2\s*[*,)]|<<\s*1\b/.test(size) && !/sizeof|\b[48]\b/.test(size);
}

export function findTwoByteInts(files: readonly ProgramFile[]): Diagnostic[] {
  const ints = namesOfInts(files);
  const found = files.flatMap((file) =>
    HABITS.flatMap(({ pattern, advice }) =>
      [...file.code.matchAll(pattern)]
        .filter(
          ({ groups: { name, size } = {} }) => (!name || ints.has(name)) && (!size || countsInTwos(size)),
        )
        .map(({ index }) => ({ file, index, advice })),
    ).sort((a, b) => a.index - b.index),
  );
  return found.slice(0, MOST_WARNINGS).map(({ file, index, advice }) => ({
    message: `this assumes a 2-byte int, as in Turbo C, but here an int has 4 bytes; ${advice}`,
    place: placeIn(file, index),
  }));
}
