/** What can be told of a source without the compiler, which the page does not have as a folder is dropped. */
import { blankComments } from "../input/c-text.ts";
import { decodeCharacters } from "../input/text.ts";
import type { Folder } from "./folder.ts";

const STRING = /"(?:[^"\\\n]|\\.)*"/g;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<]([^">\n]+)[">]/gm;
const DEFINE = /^[ \t]*#[ \t]*define[ \t]+(\w+)/gm;
const DIRECTIVE = /^\s*#\s*(\w*)(.*)/;
/** Of `#if 0`, or of a test for a macro. Those of a compiler begin with `_`. */
const SIMPLE_CONDITION = /^\s*(?:0|(?:defined\b\W*)?([a-z]\w*))[\s)]*$/i;

export function plainTextOf(folder: Folder, path: string): string {
  const contents = folder.read(path);
  return typeof contents === "string" ? contents : decodeCharacters(contents);
}

/** A file's text without its comments. */
export function glanceAt(folder: Folder, path: string): string {
  return withoutComments(plainTextOf(folder, path));
}

/** Runs of spaces are closed up, since the patterns below look only so far. */
export function withoutComments(text: string): string {
  return blankComments(text.replace(/\r\n?/g, "\n")).replace(/ {2,}/g, " ");
}

export const withoutStrings = (text: string) => text.replace(STRING, '""');
export const includesIn = (text: string) => Array.from(text.matchAll(INCLUDE), ([, name]) => name);
export const macrosIn = (text: string) => Array.from(text.matchAll(DEFINE), ([, name]) => name);

/** `name` is taken as a regular expression. */
export function definesFunction(text: string, name: string): boolean {
  const qualifiers = String.raw`(?:(?:const|noexcept|try|->\s*\w+)\s*){0,3}`;
  const oldStyleParameters = String.raw`(?:\w[^(){};]{0,80};\s*){0,8}`;
  return new RegExp(String.raw`\b${name}\s*\([^(){};]{0,400}\)\s*${qualifiers}${oldStyleParameters}\{`).test(
    text,
  );
}

/** Not one in a string, a class's method, or the kind under `#ifdef TEST` that tries out a part by itself. */
export function definesMain(text: string, isMacro: (name: string) => boolean = () => true): boolean {
  const code = withoutStrings(withoutDirectives(text, isMacro));
  return definesFunction(code, String.raw`(?:main|_tmain|WinMain)(?<!::\s?main)`);
}

/** The branches that are plainly never compiled go as well. */
function withoutDirectives(text: string, isMacro: (name: string) => boolean): string {
  const areSkipped: boolean[] = [];
  const isKept = (line: string) => {
    const [, directive, rest] = DIRECTIVE.exec(line) ?? [];
    if (directive === undefined) return !areSkipped.includes(true);
    if (/^(el|endif)/.test(directive)) areSkipped.pop();
    if (/^(el|if)/.test(directive)) {
      const condition = /^if(def)?$/.test(directive) && SIMPLE_CONDITION.exec(rest);
      areSkipped.push(condition ? !(condition[1] && isMacro(condition[1])) : false);
    }
    return false;
  };
  return text.split("\n").filter(isKept).join("\n");
}
