/** Puts the part of the C++ library that a program needs in front of it. */
import type { Place } from "../../../input/diagnostics.ts";
import { nearestName } from "../../../input/suggest.ts";
import type { CompileOptions, SourceFile } from "../../options.ts";
import { preprocess } from "../../preprocess/preprocessor.ts";
import type { Token, Warn } from "../../preprocess/token.ts";
import { Library, Selection } from "./selection.ts";

type Headers = CompileOptions["systemHeaders"];

/** Headers that a program may include, whose names are declared elsewhere or are not supported. */
const OTHER_HEADERS =
  `bits/stdc++.h iostream.h iomanip.h constream.h constrea.h fstream.h strstream.h strstrea.h new.h
  cstdbool stdbool.h iso646.h ciso646 iosfwd new any atomic condition_variable filesystem forward_list future locale
  regex string_view typeinfo valarray variant`.split(/\s+/);

const C_STANDARD_HEADERS =
  `assert ctype errno float inttypes limits locale math setjmp signal stdarg stddef stdint stdio
  stdlib string time wchar wctype`.split(/\s+/);

/** The C headers whose macros the library uses. */
const MACRO_HEADERS = ["stdio.h", "float.h"];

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

/** What is in quotes mentions nothing, and the suffix of `"text"s` is written as a number's would be. */
function asMention({ kind, text }: Token, previous?: Token): string {
  if (kind === "string" || kind === "character") return "0";
  return kind === "name" && previous?.kind === "string" ? `0${text}` : text;
}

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
      .filter((token) => !token.source.isSystemHeader)
      .map((token, index, all) => asMention(token, all[index - 1]))
      .join(" ")
      .replaceAll(": :", "::");
  }

  /** `alsoNamed` is brought in as if the program had mentioned it. */
  tokens(alsoNamed = ""): Token[] {
    const { ownTokens } = this;
    const selection = new Selection(this.library, `${this.mentions} ::${alsoNamed}`);
    const start = ownTokens.findIndex(({ kind, source }) => kind === "end" || !source.isSystemHeader);
    return ownTokens.slice(0, start).concat(this.libraryTokens(selection), ownTokens.slice(start));
  }

  /** The name of the library's that the word at this place may be a slip for, if that name was left out. */
  nameMeantAt({ lineText = "", column = 1 }: Place): string | undefined {
    const word = /^(?:std::)?(\w+)/.exec(lineText.slice(column - 1))?.[1];
    const leftOut = new Selection(this.library, this.mentions).namesLeftOut();
    return word && nearestName(word, leftOut);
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
