import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { Checker, type CheckerHost } from "./check/checker.ts";
import type { Global } from "./check/tree.ts";
import { analyseCpp, isCppName, looksLikeCpp } from "./cpp/index.ts";
import { generate } from "./generate/unit.ts";
import { signOfEasyx } from "./hints/easyx.ts";
import { libraryNamesIn, NameHints } from "./hints/name-hints.ts";
import { LIMITS } from "./limits.ts";
import type { ObjectFile } from "./link/object-file.ts";
import type { CompileOptions, SourceFile } from "./options.ts";
import { Parser } from "./parse/parser.ts";
import { includeAll, STANDARD_HEADERS } from "./prelude.ts";
import { preprocess } from "./preprocess/preprocessor.ts";
import { placeOf, printable, type Warn } from "./preprocess/token.ts";

type Analyse = (
  source: SourceFile,
  options: CompileOptions,
  host: CheckerHost,
) => ReadonlyMap<string, Global>;

/** What came of reading the source in one way. */
type Reading = { readonly warnings: readonly Diagnostic[] } & (
  | { readonly linked: ReadonlyMap<string, Global> }
  | { readonly error: InputError }
);

/** Compiles one C or C++ file, which its name tells apart. Throws an InputError for the first error in it. */
export function compile(source: SourceFile, options: CompileOptions): ObjectFile {
  const reading = readLeniently(source, options);
  for (const warning of reading.warnings) options.onWarning?.(warning);
  if ("error" in reading) throw otherLibraryIn(source, options) ?? reading.error;
  // C takes a number for a pointer with only a warning, so `initgraph(640, 480, 0)` gets this far.
  const misusesInitgraph = reading.warnings.some(({ message }) => message.includes("of 'initgraph'"));
  const otherLibrary = misusesInitgraph && otherLibraryIn(source, options);
  if (otherLibrary) throw otherLibrary;
  const object = generate(source.name, reading.linked.values(), options);
  return callsUnknownFunction(reading.linked)
    ? { ...object, undeclared: hintsFor(reading.linked, options) }
    : object;
}

/** Other ways to read a file that fails, each with a word that the file must hold for it to be worth trying. */
const SECOND_READINGS: readonly (readonly [sign: string, options: Partial<CompileOptions>])[] = [
  // A portable program chooses its code by `_WIN32`. Where its code for other systems fails, that for Windows may do.
  ["WIN32", { asOnWindows: true }],
  // A C programmer's C++ mixes enums and ints even in templates and prototypes, as in `swap(colour, n)`.
  ["enum", { enumsAreIntegers: true }],
];

function readLeniently(source: SourceFile, options: CompileOptions): Reading {
  const texts = [source.text];
  const readLocalHeader = (name: string, includedFrom: string) => {
    const header = options.readLocalHeader?.(name, includedFrom);
    if (header) texts.push(header.text);
    return header;
  };
  const readWith = (given: CompileOptions) =>
    isCppName(source.name) ? readCpp(source, given) : readC(source, given);
  const plain = readWith({ ...options, readLocalHeader });
  if ("linked" in plain) return plain;
  for (const [sign, changes] of SECOND_READINGS) {
    const second = texts.some((text) => text.includes(sign)) && readWith({ ...options, ...changes });
    if (second && "linked" in second) return second;
  }
  return plain;
}

/** A program for EasyX fails in many ways, all of which have one cause. */
function otherLibraryIn(source: SourceFile, options: CompileOptions): InputError | undefined {
  try {
    // Its headers may be what it failed on, and only its own macros matter here.
    const text = source.text.replace(/^[ \t]*#[ \t]*include[ \t]*<.*/gm, "");
    return signOfEasyx(preprocess({ ...source, text }, options, () => {}));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function hintsFor(
  linked: ReadonlyMap<string, Global>,
  { systemHeaders }: CompileOptions,
): ObjectFile["undeclared"] {
  const globals = [...linked.values()];
  const own = globals
    .filter(({ implicit, at }) => !implicit && !at.source.isSystemHeader)
    .map(({ name }) => name);
  const homes = libraryNamesIn(systemHeaders);
  const hints = new NameHints({ inScope: () => ({ own, library: [] }), libraryHomes: () => homes });
  return globals
    .filter(({ implicit }) => implicit)
    .map(({ name, at }, index) => [
      name,
      index < LIMITS.warnings ? hints.forName({ ...at, text: name }) : "",
    ]);
}

const UNKNOWN_NAME_WITHOUT_HINT = /(has not been declared|is not the name of a type)$/;

/** What a misspelt name was meant to be may be among the declarations that were left unread. */
function readCpp(source: SourceFile, options: CompileOptions): Reading {
  const quick = read(analyseCpp, source, options);
  const wantsHint = "error" in quick && UNKNOWN_NAME_WITHOUT_HINT.test(quick.error.message);
  return wantsHint ? read(analyseCpp, source, { ...options, readsAllDeclarations: true }) : quick;
}

/** A file that is not C as it stands may only lack its headers, or be C++ under a C name. */
function readC(source: SourceFile, options: CompileOptions): Reading {
  const asWritten = read(analyse, source, options);
  const headers = includeAll([...STANDARD_HEADERS, "stdbool.h"], options);
  if (options.library || !headers || ("linked" in asWritten && !callsUnknownFunction(asWritten.linked)))
    return asWritten;
  const withHeaders = read((...given) => analyse(...given, headers), source, options);
  if ("linked" in withHeaders && !callsUnknownFunction(withHeaders.linked)) return withHeaders;
  const asCpp = readCpp(source, options);
  if ("linked" in asCpp || looksLikeCpp(source)) return asCpp;
  return "linked" in asWritten ? asWritten : withHeaders;
}

const callsUnknownFunction = (linked: ReadonlyMap<string, Global>): boolean =>
  [...linked.values()].some(({ implicit }) => implicit);

function read(analyse: Analyse, source: SourceFile, options: CompileOptions): Reading {
  const warnings: Diagnostic[] = [];
  const warn: Warn = (at, message) => {
    if (warnings.length < LIMITS.warnings) warnings.push({ message: printable(message), place: placeOf(at) });
  };
  try {
    return {
      warnings,
      linked: analyse(source, options, {
        warn,
        isLibrary: options.library,
        findLibraryFunction: libraryFinder(options),
        systemHeaders: options.systemHeaders,
      }),
    };
  } catch (error) {
    if (error instanceof InputError) return { warnings, error };
    throw error;
  }
}

function analyse(
  source: SourceFile,
  options: CompileOptions,
  host: CheckerHost,
  prelude = "",
): ReadonlyMap<string, Global> {
  return new Checker(host).check(
    new Parser(preprocess(source, options, host.warn, prelude)).translationUnit(),
  );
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
    for (const [header] of words.filter(
      ([header, inHeader]) => header.endsWith(".h") && inHeader.has(name),
    )) {
      const declarations = analysed.get(header) ?? declarationsIn(header);
      analysed.set(header, declarations);
      const found = declarations.get(name);
      if (found?.type.kind === "function") return found;
    }
    return undefined;
  };
}
