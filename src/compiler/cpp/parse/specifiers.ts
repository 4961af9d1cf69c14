import {
  FUNCTION_SPECIFIERS,
  QUALIFIERS,
  SPECIFIER_WORDS,
  STORAGE_CLASSES,
  TYPE_WORDS,
} from "../../parse/keywords.ts";
import { SpecifierParser } from "../../parse/specifiers.ts";
import type { Specifiers } from "../../parse/syntax.ts";
import { fail, type Token } from "../../preprocess/token.ts";
import { autoAt, C_LINKAGE, namedType } from "../syntax.ts";
import { rejectUnsupportedName } from "../unsupported.ts";
import type { CppParser } from "./parser.ts";

const MODIFIERS = new Set("constexpr explicit friend mutable virtual".split(" "));
const TAGS = new Set(["class", "struct", "union", "enum"]);

export const isTypeWord = (word: string): boolean => TYPE_WORDS.has(word) || word === "bool";

export class CppSpecifierParser extends SpecifierParser {
  declare protected readonly parser: CppParser;

  /** Unlike in C, a type may also begin a value: `float(n) / 2`, `Point(1, 2)` or `Point::origin`. */
  override startAt(token: Token): boolean {
    return this.declarationAt(token === this.parser.token ? 0 : 1);
  }

  atKeyword(ahead: number): boolean {
    const { text } = this.parser.peek(ahead);
    return SPECIFIER_WORDS.has(text) || MODIFIERS.has(text) || text === "class" || text === "bool";
  }

  declarationAt(ahead: number): boolean {
    const { parser } = this;
    const end = isTypeWord(parser.peek(ahead).text) ? ahead + 1 : parser.paths.endOfType(ahead);
    if (end === undefined) return this.atKeyword(ahead);
    const after = (distance: number) => parser.peek(end + distance).text;
    if (after(0) !== "(") return after(0) !== "{";
    if (parser.paths.atMemberStar(end + 1)) return true;
    if (after(1) !== "*" && after(1) !== "&") return false;
    const closing = after(2) === ")" ? 2 : 3;
    return (
      (after(closing) === ")" && "([".includes(after(closing + 1))) ||
      (after(3) === "[" && ["(", "="].includes(parser.peek(parser.afterBrackets(end)).text))
    );
  }

  /** In the body of the class `className`, its name before a `(` is a constructor's and is left alone. */
  override list(className?: string): Specifiers {
    const { parser } = this;
    const modifiers = parser.namespaces.hasCLinkage ? [C_LINKAGE] : [];
    const specifiers: Specifiers = { at: parser.token, typeWords: [], modifiers, attributes: [] };
    for (;;) {
      const { token } = parser;
      const word = token.text;
      const hasType = specifiers.named !== undefined || specifiers.typeWords.length > 0;
      if ((TAGS.has(word) && hasType) || (isTypeWord(word) && specifiers.named)) {
        fail(token, `'${word}' follows another type; is a ';' missing before it?`);
      }
      if (word === "auto") {
        parser.advance();
        if (!isTypeWord(parser.token.text)) specifiers.named = autoAt(token).named;
      } else if (STORAGE_CLASSES.has(word)) {
        specifiers.storage = parser.advance();
      } else if (isTypeWord(word)) {
        specifiers.typeWords.push(parser.advance().text.replace("bool", "_Bool"));
      } else if (QUALIFIERS.has(word) || FUNCTION_SPECIFIERS.has(word) || MODIFIERS.has(word)) {
        modifiers.push(parser.advance().text.replaceAll("__", ""));
      } else if (word === "__attribute__") {
        this.attributes(specifiers.attributes);
      } else if (this.atExtension()) {
        specifiers.named = this.extension();
      } else if (TAGS.has(word)) {
        specifiers.named = parser.nested(() =>
          word === "enum" ? parser.classes.enumeration() : parser.classes.class(modifiers.includes("friend")),
        );
      } else if (hasType || (word === className && this.atConstructor())) {
        return specifiers;
      } else {
        specifiers.named = this.named();
        if (!specifiers.named) return specifiers;
      }
    }
  }

  /** Tells `Node(int)` from `Node (*make)(int)`. */
  private atConstructor(): boolean {
    return this.parser.peek().text === "(" && this.parser.peek(2).text !== "*";
  }

  private named(): Specifiers["named"] {
    const { parser } = this;
    const { paths, token } = parser;
    const path = paths.scan(0);
    if (!path) return undefined;
    if (token.text === "decltype" && path.parts.length === 1) {
      if (parser.peek(2).text !== "auto") return paths.decltype();
      parser.advance();
      parser.skipBrackets();
      return autoAt(token).named;
    }
    const next = parser.peek(path.end);
    const declaratorFollows = parser.isIdentifier(next) || ["*", "&", "<"].includes(next.text);
    // The checker says best why an owner has no such type.
    if (paths.endOfType(0) !== undefined || (declaratorFollows && path.parts.length > 1))
      return namedType(paths.name());
    if (declaratorFollows) this.rejectUnknownType();
    return undefined;
  }

  override rejectUnknownType(): void {
    const { parser } = this;
    const { token } = parser;
    if (!parser.isIdentifier()) return;
    const meaning = parser.meaningOf(token);
    if (!meaning) rejectUnsupportedName(token);
    if (meaning?.kind === "type" && meaning.template)
      fail(token, `'${token.text}' needs a type after it, as in ${token.text}<int>`);
    super.rejectUnknownType();
  }
}
