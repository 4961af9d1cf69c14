import { LIMITS } from "../limits.ts";
import type * as syntax from "../parse/syntax.ts";
import { fail, type Token } from "../preprocess/token.ts";
import { integer } from "./build.ts";
import type { Checker } from "./checker.ts";
import { type DeclaredMember, layOutRecord } from "./record-layout.ts";
import { type Tag, whereIs, yieldsTo } from "./scope.ts";
import { checkObjectSize } from "./type-resolver.ts";
import { INT, isBool, isComplete, isVariablyModified, quoted, type Type, UNSIGNED } from "./types.ts";

/** Declares and finds structs, unions and enums. */
export class TagResolver {
  constructor(protected readonly checker: Checker) {}

  record({ kind, at, tag, members }: syntax.RecordSpecifier, standsAlone: boolean): Type {
    const known = tag && this.find(kind, tag, members !== undefined, standsAlone);
    const type: Type = known?.type ?? {
      kind: "record",
      record: { keyword: kind, name: tag && `${kind} ${tag.text}` },
    };
    if (tag && (members || !known))
      this.checker.scope.tags.set(tag.text, { keyword: kind, at, type, defined: members !== undefined });
    if (!members || type.kind !== "record") return type;

    const declared = members.flatMap((member) => this.members(member));
    for (const [index, member] of declared.entries()) {
      const isFlexible = member.type.kind === "array" && kind === "struct" && index === declared.length - 1;
      if (isVariablyModified(member.type))
        fail(member.at, "the size of an array in a struct must be a constant");
      if (member.type.kind === "function")
        fail(member.at, `in C, a ${kind} cannot have a function as a member`);
      if (!isComplete(member.type) && !isFlexible)
        fail(member.at, `the size of ${quoted(member.type)} is not known here`);
    }
    const layout = layOutRecord(declared, kind === "union");
    if (layout.depth > LIMITS.nesting)
      fail(at, `this ${kind} is nested too deeply: the limit is ${LIMITS.nesting} levels`);
    checkObjectSize(at, layout.size);
    type.record.layout = layout;
    return type;
  }

  /** As in gcc, an enum is unsigned unless one of its values is negative. */
  enumeration({ at, tag, enumerators }: syntax.EnumSpecifier): Type {
    const { checker } = this;
    const known = tag && this.find("enum", tag, enumerators !== undefined, false);
    if (!enumerators) return known?.type ?? UNSIGNED;
    let type = UNSIGNED;
    let next = 0n;
    for (const { name, value } of enumerators) {
      if (value) next = checker.expressions.integerConstant(value, `the value of '${name.text}'`);
      if (next < -(2n ** 31n) || next >= 2n ** 32n)
        fail(name, `the value of '${name.text}' does not fit in an int`);
      if (next < 0n) type = INT;
      checker.bind(name, {
        kind: "enumerator",
        at: name,
        value: integer(next, next < 2n ** 31n ? INT : UNSIGNED),
      });
      next++;
    }
    if (tag) checker.scope.tags.set(tag.text, { keyword: "enum", at, type, defined: true });
    return type;
  }

  private find(
    keyword: Tag["keyword"],
    name: Token,
    defining: boolean,
    standsAlone: boolean,
  ): Tag | undefined {
    const { scope } = this.checker;
    const tag = defining || standsAlone ? scope.tags.get(name.text) : scope.findTag(name.text);
    if (!tag || (defining && tag.defined && yieldsTo(tag.at, name))) return undefined;
    if (tag.keyword !== keyword || (defining && tag.defined)) {
      fail(name, `'${tag.keyword} ${name.text}' is already declared ${whereIs(tag.at, name)}`);
    }
    return tag;
  }

  protected members({ specifiers, declarators }: syntax.MemberDeclaration): DeclaredMember[] {
    const { checker } = this;
    const { at, storage, named } = specifiers;
    if (storage) fail(storage, `a member cannot be '${storage.text}'`);
    const base = checker.types.base(specifiers);
    if (declarators.length === 0)
      return (named?.kind === "struct" || named?.kind === "union") && !named.tag ? [{ at, type: base }] : [];
    return declarators.map(({ declarator, width }) => {
      const { type } = checker.types.declarator(base, declarator);
      const member = { at: declarator.at, name: declarator.name?.text, type };
      return width ? { ...member, width: this.bitFieldWidth(member, width) } : member;
    });
  }

  bitFieldWidth({ at, name, type }: DeclaredMember, written: syntax.Expression): number {
    if (type.kind !== "integer") fail(at, `a bit-field must have an integer type, not ${quoted(type)}`);
    const width = Number(this.checker.expressions.integerConstant(written, "the width of a bit-field"));
    const [least, most] = [name ? 1 : 0, isBool(type) ? 1 : type.size * 8];
    if (width < least || width > most)
      fail(written.at, `the width of this bit-field must be from ${least} to ${most}`);
    return width;
  }
}
