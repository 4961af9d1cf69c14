/** Puts the part of the library that a C++ program needs in front of it. */

import type { Place } from "../../../input/diagnostics.ts";
import { nearestName } from "../../../input/suggest.ts";
import { changed } from "../../copy.ts";
import type { CompileOptions, SourceFile } from "../../options.ts";
import { preprocess } from "../../preprocess/preprocessor.ts";
import { makeToken, type Source, sourceOf, type Token, type Warn } from "../../preprocess/token.ts";
import { cppTokens, type DeferredFunction } from "../parse/tokens.ts";
import { mentionsIn } from "./mentions.ts";
import { precompile } from "./precompile.ts";
import {
  asFreeName,
  asTemplate,
  asWord,
  type Entry,
  isCHeader,
  Precompiled,
  unpackTokens,
} from "./precompiled.ts";
import { Selection } from "./selection.ts";

type Headers = CompileOptions["systemHeaders"];

/** Headers that a program may include, whose names are declared elsewhere or are not supported. */
const OTHER_HEADERS =
  `bits/stdc++.h iostream.h iomanip.h constream.h constrea.h fstream.h strstream.h strstrea.h new.h
  cstdbool stdbool.h iso646.h ciso646 iosfwd new any atomic condition_variable filesystem forward_list future locale
  regex string_view typeinfo valarray variant`.split(/\s+/);

const C_STANDARD_HEADERS =
  `assert ctype errno float inttypes limits locale math setjmp signal stdarg stddef stdint stdio
  stdlib string time wchar wctype`.split(/\s+/);

/** One serves any number of programs. */
class Library {
  private static readonly known = new WeakMap<Headers, Library>();
  readonly precompiled: Precompiled;
  /** What a program's `#include` finds. A header of the C++ library has nothing to add. */
  readonly includable: Record<string, string>;
  private readonly sources = new Map<string, Source>();

  static for({ systemHeaders, precompiledHeaders }: CompileOptions): Library {
    const library = Library.known.get(systemHeaders) ?? new Library(systemHeaders, precompiledHeaders);
    Library.known.set(systemHeaders, library);
    return library;
  }

  private constructor(
    private readonly headers: Headers,
    precompiled = precompile(headers),
  ) {
    this.precompiled = new Precompiled(precompiled);
    this.includable = changed(headers, {});
    for (const name of C_STANDARD_HEADERS)
      this.includable[`c${name}`] = `${name}.h` in headers ? `#include <${name}.h>` : "";
    for (const name of [...OTHER_HEADERS, ...Object.keys(headers).filter((name) => !isCHeader(name))])
      this.includable[name] = "";
  }

  addTokens(entry: Entry, isTurbo: boolean, tokens: Token[]): void {
    const { line, deferredAs, isTemplate = false } = entry;
    const packed = (isTurbo ? entry.turboTokens : undefined) ?? entry.tokens;
    const source = this.sourceOf(entry.header);
    if (!deferredAs || !packed) {
      unpackTokens(packed, source, line, tokens);
      return;
    }
    const name = makeToken("deferred", deferredAs, { source, line, column: 1 }, true);
    const open = () => {
      const inner: Token[] = [];
      unpackTokens(packed, source, line, inner);
      inner.push(makeToken("end", "", name, true));
      return inner;
    };
    const deferred: DeferredFunction = Object.assign(name, { isTemplate, open });
    tokens.push(deferred);
  }

  private sourceOf(header: string): Source {
    const source = this.sources.get(header) ?? sourceOf(`<${header}>`, this.headers[header], true);
    this.sources.set(header, source);
    return source;
  }
}

export class ProgramWithLibrary {
  private readonly library: Library;
  private readonly ownTokens: readonly Token[];
  private readonly mentions: ReadonlySet<string>;

  constructor(
    source: SourceFile,
    private readonly options: CompileOptions,
    warn: Warn,
    private readonly isTurbo: boolean,
  ) {
    this.library = Library.for(options);
    const { includable, precompiled } = this.library;
    this.ownTokens = cppTokens(
      preprocess(source, { ...options, systemHeaders: includable }, warn, precompiled.tables.macros),
    );
    const mentions = mentionsIn(this.ownTokens.filter(({ source }) => !source.isSystemHeader));
    // A C header that is not among the usual ones counts on them, but not on the C++ library.
    for (const { source, text } of this.ownTokens) if (source.isSystemHeader) mentions.add(asWord(text));
    this.mentions = mentions;
  }

  /** `alsoNamed` is brought in as if the program had mentioned it. */
  tokens(alsoNamed = ""): Token[] {
    const { library, isTurbo } = this;
    const { precompiled } = library;
    const extra = [asWord, asFreeName, asTemplate].map((mention) => mention(alsoNamed));
    const { chosen } = new Selection(precompiled, [...this.mentions, ...extra]);
    if (this.options.readsAllDeclarations)
      for (let index = 0; index < precompiled.tables.cEntryCount; index++) chosen.add(index);
    const tokens: Token[] = [];
    for (const index of Uint32Array.from(chosen).sort())
      library.addTokens(precompiled.entry(index), isTurbo, tokens);
    return tokens.concat(this.ownTokens);
  }

  /** The name of the library's that the word at this place may be a slip for, if that name was left out. */
  nameMeantAt({ lineText = "", column = 1 }: Place): string | undefined {
    const word = /^(?:std::)?(\w+)/.exec(lineText.slice(column - 1))?.[1];
    return word && nearestName(word, new Selection(this.library.precompiled, this.mentions).namesLeftOut());
  }
}
