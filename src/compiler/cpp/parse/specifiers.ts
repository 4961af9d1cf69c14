import {
  FUNCTION_SPECIFIERS,
  QUALIFIERS,
  SPECIFIER_WORDS,
  STORAGE_CLASSES,
  TYPE_WORDS,
} from "../../parse/keywords.ts";
import { SpecifierParser } from "../../parse/specifiers.ts";
import type { Specifiers, TypeName } from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import type { Access, ClassSpecifier, NamedType, TypeSpecifier } from "../syntax.ts";
import { rejectUnsupportedName, unsupported, withoutStd } from "../unsupported.ts";
import type { CppParser, Names } from "./parser.ts";

const MODIFIERS = new Set("constexpr explicit friend mutable virtual typename".split(" "));
const TAGS = new Set(["class", "struct", "union", "enum"]);
const ACCESSES: readonly Access[] = ["public", "protected", "private"];
const LONGEST_TYPE_ARGUMENTS = 1_000;

export const isTypeWord = (word: string): boolean => TYPE_WORDS.has(word) || word === "bool";

export class CppSpecifierParser extends SpecifierParser {
  declare protected readonly parser: CppParser;
  /** `A::b` is taken for a type if some class has a type called `b`, which spares templates any lookup. */
  private readonly memberTypes = new Set<string>();
  /** Set between the two halves of a `>>` that closes two lists. */
  private halfClosed = false;

  /** Unlike in C, a type may also begin a value: `float(n) / 2`, `Point(1, 2)` or `Point::origin`. */
  override startAt(token: Token): boolean {
    return this.declarationAt(token === this.parser.token ? 0 : 1);
  }

  declarationAt(ahead: number): boolean {
    const { parser } = this;
    const { text } = parser.peek(ahead);
    const end = isTypeWord(text) ? ahead + 1 : this.endOfNamedType(ahead);
    if (end === undefined) return SPECIFIER_WORDS.has(text) || MODIFIERS.has(text) || text === "class";
    const after = (distance: number) => parser.peek(end + distance).text;
    if (after(0) !== "(") return after(0) !== "{";
    if (after(1) !== "*" && after(1) !== "&") return false;
    const closing = after(2) === ")" ? 2 : 3;
    return (
      (after(closing) === ")" && "([".includes(after(closing + 1))) ||
      (after(3) === "[" && ["(", "="].includes(after(7)))
    );
  }

  /** How far ahead the name of a type ends, with its arguments and member types. */
  endOfNamedType(ahead: number): number | undefined {
    const end = this.endOfPath(ahead);
    return end !== undefined && this.parser.peek(end).text !== "::" ? end : undefined;
  }

  atOwner(): boolean {
    const end = this.endOfPath(0);
    return end !== undefined && this.parser.peek(end).text === "::";
  }

  private endOfPath(ahead: number): number | undefined {
    const { parser } = this;
    const first = parser.peek(ahead);
    if (first.kind !== "name" || !parser.isTypeName(first)) return undefined;
    let end = ahead + 1;
    if (parser.peek(end).text === "<") {
      let depth = 0;
      do {
        const { text } = parser.peek(end++);
        depth += text === "<" ? 1 : text === ">" ? -1 : text === ">>" ? -2 : 0;
        if (text === ";" || end - ahead > LONGEST_TYPE_ARGUMENTS) return undefined;
      } while (depth > 0);
      // The `>>` also closes an outer list, so nothing after it is part of this type.
      if (depth < 0) return end - 1;
    } else if (parser.isTemplate(first)) {
      return undefined;
    }
    while (this.memberTypeAt(end)) end += 2;
    return end;
  }

  private memberTypeAt(ahead: number): boolean {
    const { parser } = this;
    const { text } = parser.peek(ahead + 1);
    return (
      parser.peek(ahead).text === "::" && this.memberTypes.has(text) && text !== parser.peek(ahead - 1).text
    );
  }

  namedType(): NamedType {
    const { parser } = this;
    const at = parser.identifier("the name of a type");
    let type: NamedType = { kind: "dialect", form: "named", at, typeArguments: this.typeArguments() };
    while (this.memberTypeAt(0)) {
      parser.advance();
      type = { kind: "dialect", form: "named", at: parser.advance(), owner: type };
    }
    return type;
  }

  typeArguments(): TypeName[] | undefined {
    const { parser } = this;
    if (!parser.accept("<")) return undefined;
    const given = parser.nested(() =>
      parser.is(">") ? [] : parser.commaSeparated(() => parser.declarations.typeName()),
    );
    if (!parser.is(">>")) parser.expect(">");
    else {
      if (this.halfClosed) parser.advance();
      this.halfClosed = !this.halfClosed;
    }
    return given;
  }

  /** In the body of the class `className`, its name before a `(` is a constructor's and is left alone. */
  override list(className?: string): Specifiers {
    const { parser } = this;
    const specifiers: Specifiers = { at: parser.token, typeWords: [], modifiers: [], attributes: [] };
    for (;;) {
      const { token } = parser;
      const word = token.text;
      const hasType = specifiers.named !== undefined || specifiers.typeWords.length > 0;
      if ((TAGS.has(word) && hasType) || (isTypeWord(word) && specifiers.named)) {
        fail(token, `'${word}' follows another type; is a ';' missing before it?`);
      }
      if (word === "auto") {
        parser.advance();
        if (!isTypeWord(parser.token.text))
          specifiers.named = { kind: "dialect", at: token, ...{ form: "auto" } };
      } else if (STORAGE_CLASSES.has(word)) {
        specifiers.storage = parser.advance();
      } else if (isTypeWord(word)) {
        specifiers.typeWords.push(parser.advance().text.replace("bool", "_Bool"));
      } else if (QUALIFIERS.has(word) || FUNCTION_SPECIFIERS.has(word) || MODIFIERS.has(word)) {
        specifiers.modifiers.push(parser.advance().text.replaceAll("__", ""));
      } else if (word === "__attribute__") {
        this.attributes(specifiers.attributes);
      } else if (TAGS.has(word)) {
        specifiers.named = parser.nested(() => (word === "enum" ? this.cppEnumeration() : this.class()));
      } else if (hasType || (word === className && parser.peek().text === "(")) {
        return specifiers;
      } else if (this.endOfNamedType(0) !== undefined) {
        specifiers.named = this.namedType();
      } else {
        const next = parser.peek();
        if (parser.isIdentifier(next) || ["*", "&", "<"].includes(next.text)) this.rejectUnknownType();
        return specifiers;
      }
    }
  }

  override rejectUnknownType(): void {
    const { parser } = this;
    const { token } = parser;
    if (!parser.isIdentifier()) return;
    if (!parser.isDeclared(token)) rejectUnsupportedName(token);
    if (parser.isTemplate(token) && parser.peek().text === "<") {
      this.namedType();
      fail(token, "this type cannot be used here");
    }
    if (parser.isTemplate(token))
      fail(token, `'${token.text}' needs a type after it, as in ${token.text}<int>`);
    super.rejectUnknownType();
  }

  private cppEnumeration(): TypeSpecifier {
    const { parser } = this;
    const at = parser.advance();
    const isScoped = Boolean(parser.accept("class") ?? parser.accept("struct"));
    const tag = parser.isIdentifier() ? parser.advance() : undefined;
    if (parser.accept(":")) this.list();
    if (!tag && !parser.is("{")) parser.expected("a name or '{' after 'enum'");
    if (tag && parser.is("{")) parser.declare(tag, true);
    const enumerator = () => {
      const name = parser.identifier();
      if (!isScoped) parser.declare(name, false);
      return { name, value: parser.accept("=") && parser.expressions.conditional() };
    };
    const enumerators = parser.accept("{") && parser.bracedList(enumerator);
    return { kind: "dialect", form: "enum", at, isScoped, plain: { kind: "enum", at, tag, enumerators } };
  }

  class(): Specifiers["named"] {
    const { parser } = this;
    const at = parser.advance();
    this.attributes();
    const tag = parser.is("{") ? undefined : parser.identifier(`a name or '{' after '${at.text}'`);
    if (parser.is("final") && ["{", ":"].includes(parser.peek().text)) parser.advance();
    const isDefinition = parser.is("{") || parser.is(":");
    const isNew =
      tag && (isDefinition || parser.is(";") ? !parser.names.has(tag.text) : !parser.isDeclared(tag));
    if (isNew) parser.declare(tag, true);
    if (!isDefinition) return { kind: at.text === "union" ? "union" : "struct", at, tag };

    const base = parser.accept(":") && this.baseClass();
    const names: Names = new Map(base && parser.classes.get(withoutStd(base.at.text)));
    if (tag) parser.classes.set(tag.text, names.set(tag.text, true));
    const members = parser.within(names, () => this.members(at, tag));
    for (const [name, isType] of names)
      if (isType && name !== tag?.text && name !== base?.at.text) this.memberTypes.add(name);
    const specifier: ClassSpecifier = { kind: "dialect", form: "class", at, tag, base, members };
    return specifier;
  }

  private baseClass(): NamedType {
    const { parser } = this;
    while (parser.accept("virtual") || ACCESSES.some((access) => parser.accept(access)));
    const base = this.namedType();
    if (parser.is(",")) unsupported(parser.token, "multiple inheritance");
    return base;
  }

  private members(keyword: Token, tag?: Token): ClassSpecifier["members"] {
    const { parser } = this;
    const opening = parser.expect("{");
    const members: ClassSpecifier["members"][number][] = [];
    let access: Access = keyword.text === "class" ? "private" : "public";
    while (parser.insideBraces(opening)) {
      const label = ACCESSES.find((word) => parser.accept(word));
      if (label) {
        access = label;
        parser.expect(":");
      } else if (!parser.accept(";")) {
        const item = parser.declarations.item(tag?.text ?? "");
        if (item) members.push({ access, item });
      }
    }
    return members;
  }
}
