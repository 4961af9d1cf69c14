/** Puts the part of the C++ library that a program needs in front of it. */
import type { CompileOptions, SourceFile } from "../../options.ts";
import { preprocess } from "../../preprocess/preprocessor.ts";
import type { Token, Warn } from "../../preprocess/token.ts";
import { Library, Selection } from "./selection.ts";

type Headers = CompileOptions["systemHeaders"];

/** Headers that a program may include, whose names are declared elsewhere or are not supported. */
const OTHER_HEADERS =
  `bits/stdc++.h iostream.h iomanip.h constream.h constrea.h fstream.h strstream.h strstrea.h new.h
  cstdbool stdbool.h iso646.h iosfwd new atomic complex condition_variable filesystem forward_list future locale mutex
  optional regex string_view typeinfo valarray variant
  array bitset chrono deque exception functional iterator limits list map memory numeric
  random set stdexcept thread tuple type_traits unordered_map unordered_set`.split(/\s+/);

const C_STANDARD_HEADERS =
  `assert ctype errno float inttypes limits locale math setjmp signal stdarg stddef stdint stdio
  stdlib string time wchar wctype`.split(/\s+/);

/** The C headers whose macros the library uses. */
const MACRO_HEADERS = ["stdio.h", "limits.h", "float.h"];

const libraries = new WeakMap<Headers, Library>();

function libraryIn(headers: Headers): Library {
  const library =
    libraries.get(headers) ?? new Library(Object.entries(headers).filter(([name]) => !name.endsWith(".h")));
  libraries.set(headers, library);
  return library;
}

/** `<cmath>` for `<math.h>`, and so on. */
const cppNamesOfCHeaders = (headers: Headers): Headers =>
  Object.fromEntries(
    C_STANDARD_HEADERS.map((name) => [`c${name}`, `${name}.h` in headers ? `#include <${name}.h>` : ""]),
  );

export class ProgramWithLibrary {
  private readonly library: Library;
  /** Those of the C headers, and then the program's. */
  private readonly ownTokens: readonly Token[];
  private readonly mentions: string;

  /** `macros` holds for both the program and the library; `cHeaders` is what comes before the program. */
  constructor(
    source: SourceFile,
    private readonly options: CompileOptions,
    private readonly warn: Warn,
    private readonly macros: string,
    cHeaders: string,
  ) {
    this.library = libraryIn(options.systemHeaders);
    const empty = [...OTHER_HEADERS, ...this.library.headers.keys()].map((name) => [name, ""]);
    const systemHeaders = {
      ...options.systemHeaders,
      ...cppNamesOfCHeaders(options.systemHeaders),
      ...Object.fromEntries(empty),
    };
    this.ownTokens = preprocess(source, { ...options, systemHeaders }, warn, `${macros}\n${cHeaders}`);
    this.mentions = this.ownTokens
      .filter(
        (token) => !token.source.isSystemHeader && token.kind !== "string" && token.kind !== "character",
      )
      .map(({ text }) => text)
      .join(" ")
      .replaceAll(": :", "::");
  }

  /** `alsoNamed` are brought in as if the program had mentioned them. */
  tokens(alsoNamed: readonly string[] = []): Token[] {
    const { ownTokens } = this;
    const selection = new Selection(this.library, [this.mentions, ...alsoNamed].join(" ::"));
    const start = ownTokens.findIndex(({ kind, source }) => kind === "end" || !source.isSystemHeader);
    return ownTokens.slice(0, start).concat(this.libraryTokens(selection), ownTokens.slice(start));
  }

  namesLeftOut(): string[] {
    return new Selection(this.library, this.mentions).namesLeftOut();
  }

  private libraryTokens(selection: Selection): Token[] {
    const systemHeaders: Record<string, string> = {};
    const includes: string[] = [];
    // What these declare is there already.
    for (const name of MACRO_HEADERS)
      systemHeaders[name] =
        `#pragma once\n${this.options.systemHeaders[name]?.match(/^#define .*/gm)?.join("\n")}`;
    for (const [name, declarations] of this.library.headers) {
      const isUsed = selection.drawsOn(declarations);
      // Even a header that is not used puts those that it includes in their order.
      systemHeaders[name] = selection.textOf(
        isUsed ? declarations : declarations.filter(({ text }) => text[0] === "#"),
      );
      if (isUsed) includes.push(`#include <${name}>`);
    }
    const prelude = [this.macros, ...includes].join("\n");
    return preprocess({ name: "", text: "" }, { systemHeaders }, this.warn, prelude).slice(0, -1);
  }
}
