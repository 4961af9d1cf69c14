/** The C++ layer. docs/cpp.md is its manual, and docs/internals/compiler.md its design. */
import type { CheckerHost } from "../check/checker.ts";
import type { Global } from "../check/tree.ts";
import type { CompileOptions, SourceFile } from "../options.ts";
import { includeAll, STANDARD_HEADERS } from "../prelude.ts";
import { preprocess } from "../preprocess/preprocessor.ts";
import { CppChecker } from "./check/checker.ts";
import { CppParser } from "./parse/parser.ts";
import { cppTokens } from "./parse/tokens.ts";
import { withoutUnusedPrototypes } from "./parse/unused-prototypes.ts";

/** The whole library comes before every program, so these names have nothing to add. */
const EMPTY_HEADERS =
  `bits/stdc++.h iostream.h istream ostream ios iomanip.h constream.h fstream.h strstream.h new.h
  cassert cctype cerrno cfloat climits cmath cstdarg cstdbool cstddef cstdint cstdio cstdlib cstring ctime stdbool.h
  iso646.h array bitset chrono complex deque exception fstream functional iterator limits list map memory new numeric
  random set stdexcept thread tuple typeinfo unordered_map unordered_set`.split(/\s+/);
const LIBRARY_HEADERS = [
  "initializer_list",
  "utility",
  "algorithm",
  "string",
  "vector",
  "stack",
  "queue",
  "iostream",
  "iomanip",
  "sstream",
];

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
  const prelude = `#define __cplusplus 201103L
    #define NULL 0
    #define __int64 long long
    ${isTurbo ? "#define __INTEGER_ABS" : ""}
    ${includeAll([...STANDARD_HEADERS, ...LIBRARY_HEADERS], options)}`;
  const systemHeaders = {
    ...options.systemHeaders,
    ...Object.fromEntries(EMPTY_HEADERS.map((name) => [name, ""])),
  };
  const tokens = preprocess(source, { ...options, systemHeaders }, host.warn, prelude);
  return new CppChecker(host).checkItems(new CppParser(withoutUnusedPrototypes(cppTokens(tokens))).items());
}
