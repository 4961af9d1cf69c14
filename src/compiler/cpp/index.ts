/** The C++ layer. docs/cpp.md is its manual, and docs/internals/compiler.md its design. */
import { blankCommentsAndLiterals } from "../../input/c-text.ts";
import { InputError, type Place } from "../../input/diagnostics.ts";
import type { CheckerHost } from "../check/checker.ts";
import type { Global } from "../check/tree.ts";
import type { CompileOptions, SourceFile } from "../options.ts";
import type { Token } from "../preprocess/token.ts";
import { CppChecker, type Rules } from "./check/checker.ts";
import { ProgramWithLibrary } from "./library/loader.ts";
import { CppParser } from "./parse/parser.ts";

const ONLY_IN_CPP =
  /\b(?:iostream|namespace std|cout\s*<<|cin\s*>>|class \w+\s*[{:]|public\s*:)|\w::\w|<bits\//;
const ONLY_IN_TURBO_CPP = /\bvoid\s+main\s*\(|<iostream\.h>/i;
const NEVER_IN_TURBO_CPP = /\b(?:namespace|std\s*::|initwindow|windows\.h)/i;

export const isCppName = (name: string): boolean => /\.(cpp|cc|cxx)$/i.test(name);
export const looksLikeCpp = ({ text }: SourceFile): boolean =>
  ONLY_IN_CPP.test(blankCommentsAndLiterals(text));

export function analyseCpp(
  source: SourceFile,
  options: CompileOptions,
  host: CheckerHost,
): ReadonlyMap<string, Global> {
  const code = blankCommentsAndLiterals(source.text);
  const isTurbo = !isCppName(source.name) || ONLY_IN_TURBO_CPP.test(code);
  const rules = {
    enumsAreIntegers: options.enumsAreIntegers,
    loopVariablesLast: isTurbo && !NEVER_IN_TURBO_CPP.test(code),
  };
  const program = new ProgramWithLibrary(source, options, host.warn, isTurbo);
  try {
    return check(program.tokens(), host, rules);
  } catch (error) {
    throw withLibrarySuggestion(error, program, host, rules);
  }
}

const check = (tokens: readonly Token[], host: CheckerHost, rules: Rules) =>
  new CppChecker(host, rules).checkItems(new CppParser(tokens).items());

const placeOf = (error: unknown): Place | undefined =>
  error instanceof InputError && typeof error.place === "object" ? error.place : undefined;

/** A misspelt name does not bring in what it was meant to be, so it takes a second look to suggest that. */
function withLibrarySuggestion(
  error: unknown,
  program: ProgramWithLibrary,
  host: CheckerHost,
  rules: Rules,
): unknown {
  const place = placeOf(error);
  const meant = place && program.nameMeantAt(place);
  if (!meant) return error;
  try {
    check(program.tokens(meant), { ...host, warn: () => {} }, rules);
  } catch (second) {
    const { line, column } = placeOf(second) ?? {};
    if (line === place.line && column === place.column) return second;
  }
  return error;
}
