/** Makes what precompiled.ts describes. */
import type { CompileOptions } from "../../options.ts";
import { includeAll, STANDARD_HEADERS } from "../../prelude.ts";
import { preprocessHeaders } from "../../preprocess/preprocessor.ts";
import type { Token } from "../../preprocess/token.ts";
import { CppParser } from "../parse/parser.ts";
import { cppTokens } from "../parse/tokens.ts";
import {
  C_LINKAGE,
  CONSTRUCTOR,
  CONVERSION,
  DESTRUCTOR,
  headOf,
  type Item,
  signatureOf,
  typeIn,
} from "../syntax.ts";
import { cDeclarationsIn } from "./c-declarations.ts";
import { mentionsIn } from "./mentions.ts";
import { type Declaration, declarationsOf, linesIn, membersOf } from "./outline.ts";
import {
  asFreeName,
  asTemplate,
  asWord,
  classKey,
  type Entry,
  isCHeader,
  kindOfPacked,
  packTokens,
  type Tables,
  toText,
} from "./precompiled.ts";

type Headers = CompileOptions["systemHeaders"];

const MACROS = "#define __cplusplus 201103L\n#define NULL 0\n";
/** The C headers whose macros the C++ library uses. */
const MACRO_HEADERS = ["stdio.h", "float.h"];
/** What the compiler calls of its own accord. */
const CORE_HEADER = "initializer_list";
/** An enum's words are all new names. */
const MENTIONS_NOTHING = /^ *enum /;

/** An entry, before all the others are known. */
interface Draft extends Omit<Entry, "mentions"> {
  /** Any of these mentions names it. */
  readonly names: readonly string[];
  readonly operands: readonly string[];
  readonly mentions: readonly string[];
  readonly hasOwner?: boolean;
}

export function precompile(headers: Headers): string {
  const options = { systemHeaders: headers };
  const { tokens, macros } = preprocessHeaders(options, MACROS + includeAll(STANDARD_HEADERS, options));
  const cTokens = packable(tokens).slice(0, -1);
  const drafts = cDeclarationsIn(cTokens).map(
    ({ tokens, names }): Draft => ({
      header: headerOf(tokens[0]),
      line: tokens[0].line,
      tokens: packTokens(tokens, tokens[0].line),
      names: [...new Set(names)].map(asWord),
      operands: [],
      mentions: tokens.map(({ text }) => asWord(text)),
    }),
  );
  const cEntryCount = drafts.length;
  new LibraryDrafter(headers, cTokens, drafts).addAll();
  const { entries, ...indexes } = indexed(drafts);
  return toText({ macros, cEntryCount, ...indexes }, entries);
}

const headerOf = ({ source }: Token): string => source.name.slice(1, -1);
const lineKey = (header: string, line: number): string => `${header}:${line}`;

function packable(preprocessed: readonly Token[]): Token[] {
  const tokens = cppTokens(preprocessed);
  const odd = tokens.find(({ kind, text }) => kind !== "end" && kind !== kindOfPacked(text));
  if (odd)
    throw new Error(
      `${odd.source.name}:${odd.line}: the kind of ${odd.text} must show in its first character`,
    );
  return tokens;
}

function indexed(drafts: readonly Draft[]): Omit<Tables, "macros" | "cEntryCount"> & { entries: Entry[] } {
  const classes = new Set(drafts.flatMap(({ mentions }) => mentions));
  const needs = drafts.map(({ operands }) =>
    [...new Set(operands.map(classKey))].filter((key) => classes.has(key)),
  );
  const [named, operators] = [indexOf(drafts.map(({ names }) => names)), indexOf(needs)];
  const entries = drafts.map(({ names, operands, mentions, hasOwner, ...entry }): Entry => {
    const useful = [...new Set(mentions)].filter((mention) => named.has(mention) || operators.has(mention));
    return { mentions: useful.join(" ") || undefined, ...entry };
  });
  const conditions = drafts.map(
    ({ names, hasOwner = false }, index) => Number(names.length > 0) + Number(hasOwner) + needs[index].length,
  );
  return {
    entries,
    conditions,
    named: Object.fromEntries(named),
    operators: Object.fromEntries(operators),
    always: conditions.flatMap((count, index) => (count === 0 ? [index] : [])),
  };
}

function indexOf(keysOfEach: readonly (readonly string[])[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [place, keys] of keysOfEach.entries())
    for (const key of keys) index.set(key, [...(index.get(key) ?? []), place]);
  return index;
}

/** The tokens of the whole C++ library, for one dialect. */
class LibraryTokens {
  readonly all: readonly Token[];
  private readonly byLine = new Map<string, Token[]>();

  constructor(headers: Headers, isTurbo: boolean) {
    const own = Object.keys(headers).filter((name) => !isCHeader(name));
    const systemHeaders = { ...headers };
    // What these declare is there already.
    for (const name of MACRO_HEADERS)
      systemHeaders[name] = `#pragma once\n${headers[name]?.match(/^#define .*/gm)?.join("\n") ?? ""}`;
    const prelude = `${MACROS}#define __TURBO_CPP ${Number(isTurbo)}\n${includeAll(own, { systemHeaders })}`;
    this.all = packable(preprocessHeaders({ systemHeaders }, prelude).tokens);
    for (const token of this.all.slice(0, -1)) {
      const key = lineKey(headerOf(token), token.line);
      this.byLine.set(key, [...(this.byLine.get(key) ?? []), token]);
    }
  }

  of(header: string, line: number, { text }: Declaration): Token[] {
    return Array.from(
      { length: linesIn(text) },
      (_, row) => this.byLine.get(lineKey(header, line + row)) ?? [],
    ).flat();
  }
}

/** Joins the outline of the C++ library to its tokens. */
class LibraryDrafter {
  private readonly usual: LibraryTokens;
  private readonly turbo: LibraryTokens;
  /** By `lineKey`. */
  private readonly deferrable = new Map<string, Pick<Entry, "deferredAs" | "isTemplate">>();

  constructor(
    private readonly headers: Headers,
    cTokens: readonly Token[],
    private readonly drafts: Draft[],
  ) {
    this.usual = new LibraryTokens(headers, false);
    this.turbo = new LibraryTokens(headers, true);
    for (const item of new CppParser(cTokens.concat(this.usual.all)).items()) this.findDeferrable(item);
  }

  /** Each header comes after those that it includes. */
  addAll(): void {
    for (const header of new Set(this.usual.all.slice(0, -1).map(headerOf)))
      this.addEach(header, 1, declarationsOf(this.headers[header]));
  }

  /** Gives their places in the list. */
  private addEach(
    header: string,
    line: number,
    declarations: readonly Declaration[],
    owner?: Declaration,
  ): number[] {
    const isInClass = owner && owner.kind !== "namespace";
    const hidden = new Set(isInClass ? declarations.flatMap(({ names }) => names) : []);
    return declarations.flatMap((declaration) => {
      const first = line;
      line += linesIn(declaration.text);
      const isEmpty = this.usual.of(header, first, declaration).length === 0;
      return isEmpty ? [] : this.add(header, first, declaration, owner && hidden);
    });
  }

  /** `hidden` is given for a member. */
  private add(header: string, line: number, declaration: Declaration, hidden?: ReadonlySet<string>): number {
    const { kind, names, operands, text } = declaration;
    const [opening, ...parts] = kind === "other" ? [declaration] : membersOf(declaration);
    const tokens = this.usual.of(header, line, opening);
    const [packed, turboPacked] = [tokens, this.turbo.of(header, line, opening)].map((all) =>
      packTokens(all, line),
    );
    const isCore = header === CORE_HEADER && !hidden;
    const members: number[] = [];
    const place = this.drafts.length;
    this.drafts.push({
      header,
      line,
      tokens: packed,
      turboTokens: turboPacked === packed ? undefined : turboPacked,
      names: isCore ? [] : names.map(kind === "class template" ? asTemplate : hidden ? asWord : asFreeName),
      operands: isCore ? [] : operands,
      mentions: [
        ...(MENTIONS_NOTHING.test(text) ? [] : mentionsIn(tokens, hidden)),
        ...(kind === "class" || kind === "class template" ? [classKey(names[0])] : []),
      ],
      hasOwner: hidden !== undefined,
      members: parts.length > 0 ? members : undefined,
      ...this.deferrable.get(lineKey(header, line)),
    });
    members.push(...this.addEach(header, line + linesIn(opening.text), parts, declaration));
    return place;
  }

  private findDeferrable(item: Item): void {
    const key = lineKey(headerOf(item.at), item.at.line);
    // A line of several declarations is read as it stands.
    const name = this.deferrable.has(key) ? undefined : deferrableName(item);
    this.deferrable.set(
      key,
      name ? { deferredAs: name, isTemplate: item.kind === "template" || undefined } : {},
    );
    for (const inner of itemsIn(item)) this.findDeferrable(inner);
  }
}

function itemsIn(item: Item): readonly Item[] {
  if (item.kind === "dialect") return item.form === "namespace" ? item.items : [];
  if (item.kind === "template") return itemsIn(item.item);
  return typeIn(item.specifiers, "class")?.members?.map((member) => member.item) ?? [];
}

/** Of a function whose declaration has no effect until something looks that name up. */
function deferrableName(item: Item): string | undefined {
  if (item.kind === "dialect") return undefined;
  if (item.kind === "template") return item.parameters.length > 0 ? deferrableName(item.item) : undefined;
  const head = item.kind === "function" || item.declarators.length === 1 ? headOf(item) : undefined;
  const signature = head && signatureOf(head.declarator);
  if (!head || !signature || signature.override) return undefined;
  const { name, owner, templateArguments } = head.declarator;
  const { modifiers, storage } = head.specifiers;
  const isPlain =
    !(owner || templateArguments || storage?.text === "typedef") &&
    ![CONSTRUCTOR, DESTRUCTOR, CONVERSION].includes(name.text) &&
    !["virtual", "friend", C_LINKAGE].some((word) => modifiers.includes(word));
  return isPlain ? name.text : undefined;
}
