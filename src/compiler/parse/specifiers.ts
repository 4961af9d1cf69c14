import { nearestName } from "../../input/suggest.ts";
import { didYouMean, knownAbsence } from "../hints/name-hints.ts";
import { fail, type Token } from "../preprocess/token.ts";
import {
  FUNCTION_SPECIFIERS,
  KEYWORDS,
  QUALIFIERS,
  SPECIFIER_WORDS,
  STORAGE_CLASSES,
  TYPE_WORDS,
} from "./keywords.ts";
import type { Parser } from "./parser.ts";
import type {
  Assertion,
  EnumSpecifier,
  MemberDeclaration,
  RecordSpecifier,
  Specifiers,
  TypeofSpecifier,
} from "./syntax.ts";

const TYPE_HEADERS: readonly (readonly [RegExp, string])[] = [
  [/^bool$/, "stdbool.h"],
  [/^u?int\d+_t$/, "stdint.h"],
  [/^size_t$/, "stddef.h"],
  [/^FILE$/, "stdio.h"],
  [/^(time|clock)_t$/, "time.h"],
  [/^jmp_buf$/, "setjmp.h"],
  [/^va_list$/, "stdarg.h"],
  [/^TCHAR$/, "tchar.h"],
  [/^DIR$/, "dirent.h"],
];

/** The part of a declaration before its declarators: `static const struct point`. */
/** No name follows these, so an unknown type is not one of them misspelt. */
const BEFORE_BRACKET = new Set(["for", "if", "switch", "while"]);

export class SpecifierParser {
  constructor(protected readonly parser: Parser) {}

  startAt(token: Token): boolean {
    return token.kind === "name" && (SPECIFIER_WORDS.has(token.text) || this.parser.isTypeName(token));
  }

  /** May take nothing at all, which means `int`. */
  list(): Specifiers {
    const { parser } = this;
    const specifiers: Specifiers = { at: parser.token, typeWords: [], modifiers: [], attributes: [] };
    for (;;) {
      const { token } = parser;
      const word = token.text;
      const hasType = specifiers.named !== undefined || specifiers.typeWords.length > 0;
      const isTagged = word === "struct" || word === "union" || word === "enum";
      if ((isTagged && hasType) || (TYPE_WORDS.has(word) && specifiers.named)) {
        fail(token, `'${word}' follows another type; is a ';' missing before it?`);
      }
      if (STORAGE_CLASSES.has(word)) {
        if (specifiers.storage)
          fail(token, `'${word}' cannot be used together with '${specifiers.storage.text}'`);
        specifiers.storage = parser.advance();
      } else if (TYPE_WORDS.has(word)) {
        specifiers.typeWords.push(parser.advance().text);
      } else if (QUALIFIERS.has(word) || FUNCTION_SPECIFIERS.has(word)) {
        specifiers.modifiers.push(parser.advance().text.replaceAll("__", ""));
      } else if (word === "__attribute__") {
        this.attributes(specifiers.attributes);
      } else if (this.atExtension()) {
        specifiers.named = this.extension();
      } else if (isTagged) {
        specifiers.named = parser.nested(() => (word === "enum" ? this.enumeration() : this.record(word)));
      } else if (!hasType && parser.isTypeName(token)) {
        specifiers.named = { kind: "typedef-name", at: parser.advance() };
      } else {
        if (!hasType && (parser.isIdentifier(parser.peek()) || parser.peek().text === "*"))
          this.rejectUnknownType();
        return specifiers;
      }
    }
  }

  protected atExtension(): boolean {
    return this.parser.is("__typeof__") || this.parser.is("_Static_assert");
  }

  protected extension(): TypeofSpecifier | Assertion {
    const { parser } = this;
    return parser.nested(() => (parser.is("__typeof__") ? this.typeOf() : this.assertion()));
  }

  /** The keyword, and a type or a value in brackets. */
  typeOf(): TypeofSpecifier {
    const { parser } = this;
    const at = parser.advance();
    parser.expect("(");
    const operand = this.startAt(parser.token)
      ? parser.declarations.typeName()
      : parser.expressions.expression();
    return parser.expressions.closed({ kind: "typeof", at, operand });
  }

  private assertion(): Assertion {
    const { parser } = this;
    const at = parser.advance();
    parser.expect("(");
    const test = parser.expressions.conditional();
    let message = "";
    if (parser.accept(","))
      while (parser.token.kind === "string") message += parser.advance().text.slice(1, -1);
    parser.expect(")");
    if (!parser.is(";")) parser.expect(";");
    return { kind: "assertion", at, test, message };
  }

  /** To be called where a name stands in the place of a type. */
  rejectUnknownType(): void {
    const { token } = this.parser;
    if (!this.parser.isIdentifier()) return;
    if (/^_?asm$/.test(token.text)) fail(token, "Flyback's C compiler does not support inline assembly");
    fail(token, `'${token.text}' is not the name of a type${this.hintForType(token)}`);
  }

  private hintForType(token: Token): string {
    const name = token.text.replace(/.*::/, "");
    const header = TYPE_HEADERS.find(([pattern]) => pattern.test(name))?.[1];
    if (header) return `; it needs #include <${header}>`;
    const types = [...this.parser.knownNames()].flatMap(([known, isType]) => (isType ? [known] : []));
    // `Car` and `Base` are classes that are missing, and no slips for `char` and `case`.
    const keywords = [...KEYWORDS].filter((word) =>
      /^[A-Z]/.test(name) ? word === name.toLowerCase() : !BEFORE_BRACKET.has(word),
    );
    return knownAbsence(name, token) ?? didYouMean(name, nearestName(name, [...types, ...keywords]));
  }

  /** Adds the names in any `__attribute__((…))` here to `names`, and skips their arguments. */
  attributes(names: string[] = []): string[] {
    const { parser } = this;
    while (parser.accept("__attribute__")) {
      parser.expect("(");
      for (let depth = 1; depth > 0; ) {
        if (parser.token.kind === "end") parser.expected("')'");
        const { kind, text } = parser.advance();
        if (text === "(") depth++;
        else if (text === ")") depth--;
        else if (kind === "name" && depth === 2) names.push(text.replaceAll("__", ""));
      }
    }
    return names;
  }

  protected taggedHead(): { at: Token; tag?: Token; opening?: Token } {
    const { parser } = this;
    const at = parser.advance();
    this.attributes();
    const tag = parser.is("{") ? undefined : parser.identifier(`a name or '{' after '${at.text}'`);
    return { at, tag, opening: parser.accept("{") };
  }

  protected record(kind: "struct" | "union"): RecordSpecifier {
    const { at, tag, opening } = this.taggedHead();
    if (!opening) return { kind, at, tag };
    const members: MemberDeclaration[] = [];
    while (this.parser.insideBraces(opening)) {
      if (!this.parser.accept(";")) members.push(this.member());
    }
    return { kind, at, tag, members };
  }

  protected member(): MemberDeclaration {
    const { parser } = this;
    const specifiers = this.list();
    if (specifiers.at === parser.token) parser.expected("the type of a member");
    if (parser.accept(";")) return { specifiers, declarators: [] };
    const declarators = parser.commaSeparated(() => {
      const declarator = parser.declarations.declarator(parser.is(":") ? "abstract" : "named");
      return { declarator, width: parser.accept(":") && parser.expressions.conditional() };
    });
    if (!parser.is("}")) parser.expect(";");
    return { specifiers, declarators };
  }

  protected enumeration(): EnumSpecifier {
    const { parser } = this;
    const { at, tag, opening } = this.taggedHead();
    if (!opening) return { kind: "enum", at, tag };
    const enumerators = parser.bracedList(() => {
      const name = parser.identifier();
      const value = parser.accept("=") && parser.expressions.conditional();
      parser.declare(name, false);
      return { name, value };
    });
    return { kind: "enum", at, tag, enumerators };
  }
}
