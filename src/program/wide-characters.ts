/**
 * Finds where a program counts the bytes of a string that holds box characters or accented letters. In the code pages
 * of DOS and Windows each of those is one byte. Here strings are UTF-8, and nothing else would tell.
 */
import { stringsIn } from "../input/c-text.ts";
import type { Diagnostic } from "../input/diagnostics.ts";
import { type ProgramFile, placeIn } from "./dialect-text.ts";

const BEYOND_ASCII = /[^\0-\x7f]/u;
const MOST_STRINGS = 200;
/** How far before a string the name that it is given to may stand. */
const REACH = 4000;

const INDEX = String.raw`\s*\[(?:[^[\];]|\[[^[\];]*\])*\]`;
/** These are matched against what comes before a string, in which each earlier string is a lone quote. */
const DECLARED = new RegExp(String.raw`(\*?)\s*\b(\w+)((?:${INDEX})*)\s*=[\s{},"]*$`);
const COPIED = /\bstr(?:cpy|cat)\s*\(\s*(\w+)\s*,\s*$/;
const PASSED = /\b(\w+)\s*\(((?:[^();]|\([^();]*\))*)$/;
const MEASURED = /\b(?:strlen\s*\(|sizeof\b\s*\(?)\s*$/;

/** A variable that holds such a string. `depth` indexes lead from it to one byte. */
interface Holder {
  readonly name: string;
  readonly depth: number;
  /** The stretch of the code in which the name means it. */
  readonly from: number;
  readonly to: number;
}

/** It is one habit, so one warning is enough. */
export function findCountedWideCharacters(files: readonly ProgramFile[]): Diagnostic | undefined {
  for (const file of files) {
    if (!BEYOND_ASCII.test(file.withoutComments)) continue;
    const strings = stringsIn(file.text).filter(
      ({ inside, index }) => BEYOND_ASCII.test(inside) && file.text[index - 1] !== "L",
    );
    for (const { inside, index } of strings.slice(0, MOST_STRINGS)) {
      const use = countedAt(file.code, index, index + inside.length + 2);
      if (use === undefined) continue;
      const [character] = BEYOND_ASCII.exec(inside) ?? [];
      const bytes = new TextEncoder().encode(character).length;
      return {
        message: `this counts the bytes of a string that holds '${character}' (line ${placeIn(file, index).line}), which is ${bytes} bytes here, in UTF-8, but one in a code page; to make it one byte, write its code as an escape, such as \\xdb`,
        place: placeIn(file, use),
      };
    }
  }
  return undefined;
}

/** Where the string from `start` to `end` is first indexed or measured. */
function countedAt(code: string, start: number, end: number): number | undefined {
  const before = code
    .slice(Math.max(0, start - REACH), start)
    .replace(/^[\s\S]*;/, "")
    .replace(/\s+/g, " ");
  if (MEASURED.test(before) || code[end] === "[") return start;
  const holder = holderAfter(before, code, start);
  if (!holder) return undefined;
  const { name, depth, from, to } = holder;
  const string = `\\b${name}(?:${INDEX}){${depth - 1}}`;
  const uses = new RegExp(
    String.raw`${string}(?:${INDEX}|\s*\.\s*(?:length|size|at|substr)\b)|\b(?:strlen|sizeof)\s*\(\s*${string}\s*\)`,
    "g",
  );
  const isDeclaration = (index: number) =>
    /\bchar\b[^;(){}=]*$/.test(code.slice(Math.max(0, index - 80), index));
  return [...code.slice(from, to).matchAll(uses)]
    .map(({ index }) => from + index)
    .find((index) => !isDeclaration(index));
}

function holderAfter(before: string, code: string, start: number): Holder | undefined {
  const here = { from: start, to: endOfBlock(code, start, before) };
  const copied = COPIED.exec(before);
  if (copied) return { name: copied[1], depth: 1, ...here };
  const declared = DECLARED.exec(before);
  if (!declared) return parameterAfter(before, code);
  const [, star, name, indexes] = declared;
  const isClass = /\bstring\b/.test(before);
  return {
    name,
    depth: Math.max(1, indexes.split("[").length - 1 + Number(Boolean(star) || isClass)),
    ...here,
  };
}

/** The parameter that takes the string, if it is passed to one of the file's own functions. */
function parameterAfter(before: string, code: string): Holder | undefined {
  const [, called, earlier] = PASSED.exec(before) ?? [];
  const definition = called && new RegExp(String.raw`\w[\s*]+${called}\s*\(([^();]*)\)\s*\{`).exec(code);
  if (!definition) return undefined;
  const position = earlier.replace(/\([^()]*\)/g, "").split(",").length - 1;
  const name = /(\w+)\s*(?:\[.*)?$/s.exec(definition[1].split(",")[position] ?? "")?.[1];
  const from = definition.index + definition[0].length;
  return name === undefined ? undefined : { name, depth: 1, from, to: endOfBlock(code, from, "") };
}

/** Where the block around `start` closes. The braces of a list of values, which `before` opens, do not count. */
function endOfBlock(code: string, start: number, before: string): number {
  const values = /=[\s{},"]*$/.exec(before)?.[0] ?? "";
  let depth = values.split("{").length - values.split("}").length;
  for (const { 0: brace, index } of code.slice(start).matchAll(/[{}]/g)) {
    depth += brace === "{" ? 1 : -1;
    if (depth < 0) return start + index;
  }
  return code.length;
}
