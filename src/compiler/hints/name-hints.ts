/** The ends of messages about a name that means nothing. All the work is done only when there is such a message. */
import { blankComments } from "../../input/c-text.ts";
import { nearestName } from "../../input/suggest.ts";
import { STANDARD_HEADERS } from "../prelude.ts";
import { type Position, placeOf, type Token } from "../preprocess/token.ts";
import { homeOfAbsentName, isCommonWord } from "./absent.ts";

/** The library has so many names that a short one is always near one of them. */
const SHORTEST_LIBRARY_GUESS = 4;

const MACRO = /^[ \t]*#[ \t]*define[ \t]+(\w+)/gm;
/** What a C header declares: a macro, a struct, a function, a type or variable, or a constant in capitals. */
const DECLARED =
  /#define (\w+)|struct (\w+) \{|(\w+)\(|^(?:typedef|extern|\}).*?(\w+)(?:\[\w*\])?; *$|\b([A-Z][A-Z_\d]+)\b/gm;

const capturesIn = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match.slice(1).join(""));

export function didYouMean(name: string, meant: string | undefined): string {
  if (meant === undefined) return "";
  return `; did you mean '${meant}'?${meant.toLowerCase() === name.toLowerCase() ? " Capital letters count" : ""}`;
}

/** Says what the name belongs to, if it is one that Flyback is known to lack. */
export function knownAbsence(name: string, at?: Position): string | undefined {
  const isVariable = at && isCommonWord(name) && !placeOf(at).lineText?.match(`\\b${name}\\s*(\\(|::)`);
  const home = isVariable ? undefined : homeOfAbsentName(name);
  return home && `: it is part of ${home}`;
}

/** The header that declares each public name of the C library. The usual headers are asked first. */
export function libraryNamesIn(headers: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  const homes = new Map<string, string>();
  for (const header of new Set([...STANDARD_HEADERS, ...Object.keys(headers)])) {
    const text = header.endsWith(".h") ? (headers[header] ?? "") : "";
    for (const name of capturesIn(blankComments(text), DECLARED))
      if (!name.startsWith("__") && !homes.has(name)) homes.set(name, header);
  }
  return homes;
}

/** Where the names come from that one may have been meant for. */
export interface Vocabulary {
  /** Innermost first. */
  inScope(): { readonly own: readonly string[]; readonly library: readonly string[] };
  libraryHomes(): ReadonlyMap<string, string>;
}

export class NameHints {
  constructor(private readonly vocabulary: Vocabulary) {}

  forName(token: Position & { readonly text: string }): string {
    const { text: name, source } = token;
    const homes = this.vocabulary.libraryHomes();
    const { own, library } = this.vocabulary.inScope();
    const ownNames = [...own, ...capturesIn(source.text, MACRO)];
    const libraryNames = [...library, ...homes.keys(), "true", "false"];
    const inOtherCase = (names: readonly string[]) =>
      names.find((known) => known !== name && known.toLowerCase() === name.toLowerCase());

    const ownInOtherCase = inOtherCase(ownNames);
    if (ownInOtherCase) return didYouMean(name, ownInOtherCase);
    const header = homes.get(name) ?? USUAL_HOMES.get(name);
    const libraryGuess = name.length < SHORTEST_LIBRARY_GUESS ? undefined : nearestName(name, libraryNames);
    return (
      knownAbsence(name, token) ??
      (header
        ? `; it needs #include <${header}>`
        : didYouMean(name, nearestName(name, ownNames) ?? libraryGuess ?? inOtherCase(libraryNames)))
    );
  }

  forMember({ text }: Token, members: Iterable<string>): string {
    return didYouMean(text, nearestName(text, members));
  }
}

const USUAL_HOMES = new Map(Object.entries({ true: "stdbool.h", false: "stdbool.h", NULL: "stddef.h" }));
