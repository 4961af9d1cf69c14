/** The C++ layer. docs/cpp.md is its manual, and docs/internals/compiler.md its design. */
import type { CheckerHost } from "../check/checker.ts";
import type { Global } from "../check/tree.ts";
import type { CompileOptions, SourceFile } from "../options.ts";
import { includeAll, STANDARD_HEADERS } from "../prelude.ts";
import { CppChecker } from "./check/checker.ts";
import { ProgramWithLibrary } from "./library/loader.ts";
import { CppParser } from "./parse/parser.ts";
import { cppTokens } from "./parse/tokens.ts";
import { withoutUnusedPrototypes } from "./parse/unused-prototypes.ts";

const COMMENT_OR_STRING = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\n]*"/g;
const ONLY_IN_CPP =
  /\b(?:iostream|namespace std|cout\s*<<|cin\s*>>|class \w+\s*[{:]|public\s*:)|\w::\w|<bits\//;
const ONLY_IN_TURBO_CPP = /\bvoid\s+main\s*\(|<iostream\.h>/i;

export const isCppName = (name: string): boolean => /\.(cpp|cc|cxx)$/i.test(name);
export const looksLikeCpp = ({ text }: SourceFile): boolean =>
  ONLY_IN_CPP.test(text.replace(COMMENT_OR_STRING, " "));

export function analyseCpp(
  source: SourceFile,
  options: CompileOptions,
  host: CheckerHost,
): ReadonlyMap<string, Global> {
  const isTurbo =
    !isCppName(source.name) || ONLY_IN_TURBO_CPP.test(source.text.replace(COMMENT_OR_STRING, " "));
  const macros = `#define __cplusplus 201103L
    #define NULL 0
    #define __int64 long long
    #define __TURBO_CPP ${Number(isTurbo)}`;
  const cHeaders = includeAll(STANDARD_HEADERS, options);
  const tokens = new ProgramWithLibrary(source, options, host.warn, macros, cHeaders).tokens();
  return new CppChecker(host).checkItems(new CppParser(withoutUnusedPrototypes(cppTokens(tokens))).items());
}
