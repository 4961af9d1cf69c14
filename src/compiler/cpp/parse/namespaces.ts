import type { Token } from "../../preprocess/token.ts";
import { type Declaration, type Directive, type Item, typeIn } from "../syntax.ts";
import { Names } from "./names.ts";
import type { CppParser } from "./parser.ts";

/** Namespaces, `extern "C"` and `using`. */
export class NamespaceParser {
  /** Inside `extern "C"`. */
  hasCLinkage = false;

  constructor(private readonly parser: CppParser) {}

  /** One thing outside any function or class, which may be a group of others. */
  member(): Item[] {
    const { parser } = this;
    if (parser.accept(";")) return [];
    if (parser.is("extern") && parser.peek().kind === "string") return parser.nested(() => this.linkage());
    const isInline = parser.is("inline") && parser.peek().text === "namespace";
    if (isInline) parser.advance();
    if (parser.is("namespace") && parser.peek(2).text !== "=")
      return this.namespace(parser.advance(), isInline);
    const item = parser.declarations.item();
    parser.declarations.parseWaitingBodies();
    return [item];
  }

  private members(): Item[] {
    const { parser } = this;
    const opening = parser.expect("{");
    const items: Item[] = [];
    while (parser.insideBraces(opening)) items.push(...this.member());
    return items;
  }

  private linkage(): Item[] {
    const { parser } = this;
    const storage = parser.advance();
    const outer = this.hasCLinkage;
    this.hasCLinkage = parser.advance().text === '"C"';
    const isGroup = parser.is("{");
    const items = isGroup ? this.members() : this.member();
    this.hasCLinkage = outer;
    for (const item of items)
      if (!isGroup && item.kind === "declaration") item.specifiers.storage ??= storage;
    return items;
  }

  private namespace(at: Token, isInline: boolean): Item[] {
    const { parser } = this;
    const name = parser.is("{") ? undefined : parser.identifier();
    // All of the library is in `std` as it is, and what a program adds to that is simply its own.
    if (name?.text === "std") return parser.nested(() => this.members());
    const key = name?.text ?? "";
    const members = parser.names.own.get(key)?.members ?? new Names();
    parser.names.own.set(key, { kind: "namespace", members });
    if (!name || isInline) parser.names.borrow(members);
    const items = parser.nested(() =>
      parser.within(members, () => (parser.accept("::") ? this.namespace(at, false) : this.members())),
    );
    return [{ kind: "dialect", form: "namespace", at, name, isInline, items }];
  }

  /** `namespace short = long;` */
  alias(): Directive {
    const { parser } = this;
    parser.advance();
    const at = parser.identifier();
    parser.expect("=");
    const name = parser.expressions.closed(parser.paths.name(), ";");
    const members = name.at.text === "std" ? parser.library : parser.paths.meaningOf(name)?.members;
    parser.define(at, { kind: "namespace", members });
    return { kind: "dialect", form: "namespace-alias", at, name };
  }

  using(): Declaration | Directive {
    const { parser } = this;
    const at = parser.advance();
    if (parser.peek().text === "=") return this.typeAlias(at);
    const isNamespace = parser.accept("namespace");
    const isType = parser.is("typename");
    const name = parser.expressions.closed(parser.paths.name(), ";");
    const meaning = parser.paths.meaningOf(name);
    if (isNamespace && meaning?.members) parser.names.borrow(meaning.members);
    else if (!isNamespace && (meaning || isType))
      parser.define({ ...name.at, text: name.at.text.replace("std::", "") }, meaning ?? { kind: "type" });
    return { kind: "dialect", form: isNamespace ? "using-namespace" : "using", at, name };
  }

  private typeAlias(at: Token): Declaration {
    const { parser } = this;
    const name = parser.identifier();
    parser.advance();
    const { specifiers, declarator } = parser.expressions.closed(parser.declarations.typeName(), ";");
    const named = typeIn(specifiers, "named");
    parser.templates.declare(name, {
      kind: "type",
      members: named && parser.paths.meaningOf(named)?.members,
    });
    specifiers.storage = { ...at, text: "typedef" };
    return {
      kind: "declaration",
      at,
      specifiers,
      declarators: [{ declarator: { ...declarator, at: name, name } }],
    };
  }
}
