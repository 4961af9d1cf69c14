import { respelled, type Token } from "../../preprocess/token.ts";
import type { Access, ClassSpecifier, EnumSpecifier, Name } from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import { Names } from "./names.ts";
import type { CppParser } from "./parser.ts";

const ACCESSES: readonly Access[] = ["public", "protected", "private"];

/** Classes and enums. */
export class ClassParser {
  constructor(private readonly parser: CppParser) {}

  enumeration(): EnumSpecifier {
    const { parser } = this;
    const at = parser.advance();
    const isScoped = Boolean(parser.accept("class") ?? parser.accept("struct"));
    const tag = parser.isIdentifier() ? parser.advance() : undefined;
    const underlying = parser.accept(":") && parser.specifiers.list();
    if (!tag && !parser.is("{")) parser.expected("a name or '{' after 'enum'");
    const members = new Names();
    if (tag && (parser.is("{") || parser.is(";"))) parser.define(tag, { kind: "type", members });
    const enumerator = () => {
      const name = parser.identifier();
      parser.declare(name, false);
      parser.define(name, { kind: "value" }, members);
      return { name, value: parser.accept("=") && parser.expressions.conditional() };
    };
    const enumerators =
      parser.accept("{") &&
      parser.within(isScoped ? members : parser.names, () => parser.bracedList(enumerator));
    const plain = { kind: "enum", at, tag, enumerators } as const;
    return { kind: "dialect", form: "enum", at, isScoped, underlying, plain };
  }

  class(isFriend: boolean): ClassSpecifier {
    const { parser } = this;
    const at = parser.advance();
    parser.specifiers.attributes();
    const tag =
      parser.is("{") || parser.is(":") ? undefined : parser.paths.name(`a name or '{' after '${at.text}'`);
    if (parser.is("final") && ["{", ":"].includes(parser.peek().text)) parser.advance();
    const isDefinition = parser.is("{") || parser.is(":");
    const names = tag ? this.declare(tag, isDefinition || (parser.is(";") && !isFriend)) : new Names();
    if (!isDefinition) return { kind: "dialect", form: "class", at, tag, bases: [] };

    const bases = parser.accept(":") ? parser.commaSeparated(() => this.base(names)) : [];
    const members = parser.within(names, () => this.members(at, tag?.at));
    for (const [name, meaning] of names.own)
      if (meaning.members !== names) parser.paths.noteMember(name, meaning);
    return { kind: "dialect", form: "class", at, tag, bases, members };
  }

  /** Gives the scope for its members. A class that is only mentioned, and is not known, belongs to the whole file. */
  private declare(tag: Name, isDeclaration: boolean): Names {
    const { parser } = this;
    const { at, owner, templateArguments } = tag;
    const { home } = parser.templates;
    const isElsewhere = !isDeclaration || owner || templateArguments;
    const known = isElsewhere ? parser.paths.meaningOf(tag) : home.own.get(at.text);
    const members = (!templateArguments && known?.kind === "type" && known.members) || new Names();
    const template = templateArguments || home !== parser.names ? "always" : undefined;
    if (!known) {
      const outermost = at.source.isSystemHeader ? parser.library : parser.file;
      parser.define(at, { kind: "type", members, template }, isDeclaration ? home : outermost);
    }
    if (isDeclaration) {
      const own = respelled(at, withoutStd(at.text));
      parser.define(own, { kind: "type", members, template: template && "optionally" }, members);
      const outer = typeof owner === "object" && parser.paths.meaningOf(owner)?.members;
      if (outer) members.borrow(outer);
    }
    return members;
  }

  private base(heir: Names): ClassSpecifier["bases"][number] {
    const { parser } = this;
    let isVirtual = parser.accept("virtual") !== undefined;
    ACCESSES.some((access) => parser.accept(access));
    isVirtual ||= parser.accept("virtual") !== undefined;
    const name = parser.paths.name("the name of a class");
    const members = parser.paths.meaningOf(name)?.members;
    if (members) heir.borrow(members);
    return { name, isVirtual };
  }

  private members(keyword: Token, tag?: Token): ClassSpecifier["members"] {
    const { parser } = this;
    const opening = parser.expect("{");
    const members: NonNullable<ClassSpecifier["members"]>[number][] = [];
    let access: Access = keyword.text === "class" ? "private" : "public";
    while (parser.insideBraces(opening)) {
      const label = ACCESSES.find((word) => parser.accept(word));
      if (label) {
        access = label;
        parser.expect(":");
      } else if (!parser.accept(";")) {
        members.push({ access, item: parser.declarations.item(withoutStd(tag?.text ?? "")) });
      }
    }
    return members;
  }
}
