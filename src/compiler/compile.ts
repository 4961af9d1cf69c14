import { InputError } from "../input/diagnostics.ts";
import { Checker, type CheckerHost } from "./check/checker.ts";
import type { Global } from "./check/tree.ts";
import { generate } from "./generate/unit.ts";
import { LIMITS } from "./limits.ts";
import type { ObjectFile } from "./link/object-file.ts";
import type { CompileOptions, SourceFile } from "./options.ts";
import { Parser } from "./parse/parser.ts";
import { preprocess } from "./preprocess/preprocessor.ts";
import { placeOf, printable, type Warn } from "./preprocess/token.ts";

/** Compiles one C file. Throws an InputError for the first error in it. */
export function compile(source: SourceFile, options: CompileOptions): ObjectFile {
  let warnings = 0;
  const warn: Warn = (at, message) => {
    if (warnings++ < LIMITS.warnings)
      options.onWarning?.({ message: printable(message), place: placeOf(at) });
  };
  const linked = analyse(source, options, { warn, findLibraryFunction: libraryFinder(options) });
  return generate(source.name, linked.values(), options);
}

function analyse(
  source: SourceFile,
  options: CompileOptions,
  host: CheckerHost,
): ReadonlyMap<string, Global> {
  return new Checker(host).check(new Parser(preprocess(source, options, host.warn)).translationUnit());
}

/** Looks for a function in the system headers, each of which is analysed on its own and only if it has the name. */
function libraryFinder({ systemHeaders }: CompileOptions): CheckerHost["findLibraryFunction"] {
  const quietHost: CheckerHost = { warn: () => {}, findLibraryFunction: () => undefined };
  const analysed = new Map<string, ReadonlyMap<string, Global>>();
  const declarationsIn = (header: string) => {
    try {
      return analyse({ name: header, text: `#include <${header}>` }, { systemHeaders }, quietHost);
    } catch (error) {
      // A header that is not C has nothing to offer.
      if (error instanceof InputError) return new Map<string, Global>();
      throw error;
    }
  };
  let words: [header: string, words: Set<string>][] | undefined;

  return (name) => {
    words ??= Object.entries(systemHeaders).map(([header, text]) => [header, new Set(text.match(/\w+/g))]);
    for (const [header] of words.filter(([, inHeader]) => inHeader.has(name))) {
      const declarations = analysed.get(header) ?? declarationsIn(header);
      analysed.set(header, declarations);
      const found = declarations.get(name);
      if (found?.type.kind === "function") return found;
    }
    return undefined;
  };
}
