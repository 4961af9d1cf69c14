/** The C++ layer. docs/cpp.md is its manual, and docs/internals/compiler.md its design. */
import { InputError, type Place } from "../../input/diagnostics.ts";
import type { CheckerHost } from "../check/checker.ts";
import type { Global } from "../check/tree.ts";
import type { CompileOptions, SourceFile } from "../options.ts";
import type { Token } from "../preprocess/token.ts";
import { CppChecker } from "./check/checker.ts";
import { ProgramWithLibrary } from "./library/loader.ts";
import { CppParser } from "./parse/parser.ts";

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
  const program = new ProgramWithLibrary(source, options, host.warn, isTurbo);
  try {
    return check(program.tokens(), host, options.enumsAreIntegers);
  } catch (error) {
    throw withLibrarySuggestion(error, program, host);
  }
}

const check = (tokens: readonly Token[], host: CheckerHost, enumsAreIntegers = false) =>
  new CppChecker(host, enumsAreIntegers).checkItems(new CppParser(tokens).items());

const placeOf = (error: unknown): Place | undefined =>
  error instanceof InputError && typeof error.place === "object" ? error.place : undefined;

/** A misspelt name does not bring in what it was meant to be, so it takes a second look to suggest that. */
function withLibrarySuggestion(error: unknown, program: ProgramWithLibrary, host: CheckerHost): unknown {
  const place = placeOf(error);
  const meant = place && program.nameMeantAt(place);
  if (!meant) return error;
  try {
    check(program.tokens(meant), { ...host, warn: () => {} });
  } catch (second) {
    const { line, column } = placeOf(second) ?? {};
    if (line === place.line && column === place.column) return second;
  }
  return error;
}
