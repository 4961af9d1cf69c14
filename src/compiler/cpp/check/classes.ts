import { type DeclaredMember, layOutRecord, layoutOf } from "../../check/record-layout.ts";
import { type Binding, Scope, whereIs } from "../../check/scope.ts";
import { checkObjectSize } from "../../check/type-resolver.ts";
import {
  isComplete,
  isVariablyModified,
  pointerTo,
  quoted,
  type RecordTag,
  type RecordType,
  type Type,
  VOID,
} from "../../check/types.ts";
import { LIMITS } from "../../limits.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, type Token } from "../../preprocess/token.ts";
import {
  type ClassSpecifier,
  CONSTRUCTOR,
  DESTRUCTOR,
  type Declaration,
  type Item,
  isCppType,
  signatureOf,
} from "../syntax.ts";
import type { CppChecker } from "./checker.ts";
import { type ClassInfo, Field, type Membership, Overloads } from "./model.ts";
import { addSpecialMembers, assignSlots } from "./special-members.ts";

interface DataMember extends DeclaredMember {
  readonly initialiser?: c.Initialiser;
  readonly isBase?: boolean;
}

const TABLE_POINTER = "(virtual functions)";

/** Defines classes, and answers questions about them. A base always lies at the start of an object. */
export class Classes {
  /** The innermost class whose members are being declared. */
  defining?: ClassInfo;
  private readonly known = new Map<RecordTag, ClassInfo>();
  private waitingBodies: (() => void)[] = [];

  constructor(private readonly checker: CppChecker) {}

  of(type: Type): ClassInfo | undefined {
    return type.kind === "record" ? this.known.get(type.record) : undefined;
  }

  find({ scope }: ClassInfo, name: string): Binding | undefined {
    return scope.names.get(name) ?? scope.parent?.names.get(name);
  }

  overloads(type: Type, name: string): Overloads | undefined {
    const info = this.of(type);
    const binding = info && this.find(info, name);
    return binding instanceof Overloads ? binding : undefined;
  }

  /** How many steps of inheritance lead from `derived` to `base`, if any do. */
  distance(derived: Type, base: Type): number | undefined {
    let steps = 0;
    for (let info = this.of(derived); info; info = info.base, steps++)
      if (info === this.of(base)) return steps;
    return undefined;
  }

  requireAccess(at: Position, name: string, { owner, access }: Membership): void {
    if (access === "public" || at.source.isSystemHeader) return;
    const callable = this.checker.routine?.callable;
    if (!callable || owner.friends.has(callable.name)) return;
    for (let info = callable.member?.owner; info; info = info.enclosing) {
      const isHeir = access === "protected" && this.distance(info.type, owner.type) !== undefined;
      if (info === owner || isHeir || owner.friends.has(info.at.text)) return;
    }
    fail(at, `'${name}' is ${access} in '${owner.name}'; put it after 'public:' to use it here`);
  }

  /** Checks a method's body once the outermost class is complete. */
  whenComplete(check: () => void): void {
    this.waitingBodies.push(check);
  }

  define(written: ClassSpecifier, instance?: Pick<ClassInfo, "type" | "instanceOf">): Type {
    const { checker } = this;
    const { tag } = written;
    const at = tag ?? written.at;
    const type = instance?.type ?? this.declareTag(written);
    const base = written.base && this.baseClass(written.base.at, checker.types.named(written.base));
    const inherited = new Scope(checker.scope);
    for (const scope of [base?.scope.parent, base?.scope])
      for (const [name, binding] of scope?.names ?? [])
        if (name !== CONSTRUCTOR && name !== DESTRUCTOR) inherited.names.set(name, binding);
    const outer = { defining: this.defining, waitingBodies: this.waitingBodies };
    const info: ClassInfo = {
      at,
      name: type.record.name ?? "unnamed class",
      type,
      scope: new Scope(inherited),
      base,
      enclosing: instance ? undefined : this.defining,
      instanceOf: instance?.instanceOf,
      friends: new Set(),
      virtuals: [...(base?.virtuals ?? [])],
      parts: [],
    };
    this.known.set(type.record, info);
    if (tag) checker.bindTag(tag, type, info.scope);

    this.defining = info;
    if (!info.enclosing) this.waitingBodies = [];
    checker.apart(info.scope, () => {
      const data = written.members.flatMap(({ access, item }) => this.member(item, { owner: info, access }));
      assignSlots(info);
      this.layOut(info, data);
      addSpecialMembers(checker, info);
    });
    const bodies = info.enclosing ? [] : this.waitingBodies;
    Object.assign(this, outer);
    for (const check of bodies) check();
    return type;
  }

  private declareTag({ at, tag }: ClassSpecifier): RecordType {
    const { checker } = this;
    const keyword = at.text === "union" ? "union" : "struct";
    const known = tag && checker.scope.tags.get(tag.text);
    if (tag && known && (known.defined || known.keyword !== keyword))
      fail(tag, `'${tag.text}' is already declared ${whereIs(known.at, tag)}`);
    const type: RecordType =
      known?.type.kind === "record" ? known.type : { kind: "record", record: { keyword } };
    if (tag) {
      type.record.name = tag.text;
      checker.scope.tags.set(tag.text, { keyword, at, type, defined: true });
      checker.bindTag(tag, type);
    }
    return type;
  }

  private baseClass(at: Token, type: Type): ClassInfo {
    const info = this.of(type);
    return info && isComplete(type) ? info : fail(at, `${quoted(type)} is not a class that has been defined`);
  }

  private member(item: Item, member: Membership): DataMember[] {
    const { checker } = this;
    const specifiers = item.kind === "template" ? undefined : item.specifiers;
    const isFriend = specifiers?.modifiers.includes("friend");
    if (item.kind === "template") checker.templates.declare(item, member);
    else if (item.kind === "function") {
      if (isFriend) member.owner.friends.add(item.declarator.name.text);
      checker.functions.define(item, member);
    } else if (isFriend) this.befriend(item, member.owner);
    else if (item.specifiers.storage?.text === "typedef") checker.declarations.check(item);
    else return this.declaration(item, member);
    return [];
  }

  private befriend({ specifiers, declarators }: Declaration, { friends }: ClassInfo): void {
    const { named } = specifiers;
    if (declarators.length === 0 && named) friends.add((("tag" in named && named.tag) || named.at).text);
    for (const { declarator } of declarators) {
      friends.add(declarator.name.text);
      if (!declarator.owner) this.checker.functions.declare({ specifiers, declarator });
    }
  }

  private declaration({ specifiers, declarators }: Declaration, member: Membership): DataMember[] {
    const { checker } = this;
    const { at, named, modifiers } = specifiers;
    const bindField = (name: Token) =>
      checker.bind(name, new Field(name, member, modifiers.includes("mutable")));
    if (declarators.length === 0) {
      const type = checker.types.base(specifiers, true);
      if (!isCppType(named) || named.form !== "class" || named.tag) return [];
      for (const text of layoutOf(type)?.paths.keys() ?? []) bindField({ ...at, text });
      return [{ at, type }];
    }
    let base: Type | undefined;
    return declarators.flatMap(({ declarator, initialiser, width }) => {
      const { name } = declarator;
      if (signatureOf(declarator)) {
        checker.functions.declare({ specifiers, declarator }, member).isPure = initialiser !== undefined;
        return [];
      }
      if (!named && specifiers.typeWords.length === 0)
        fail(at, `expected the type of a member before '${at.text}'`);
      base ??= checker.declarations.baseOf(specifiers);
      const { type } = checker.types.declarator(base, declarator);
      if (isVariablyModified(type)) fail(name, "the size of an array in a class must be a constant");
      if (specifiers.storage?.text === "static") {
        checker.statics.declareMember(member.owner, name, type, initialiser);
        return [];
      }
      bindField(name);
      const data = { at: name, name: name.text, type, initialiser };
      return [{ ...data, width: width && checker.tags.bitFieldWidth(data, width) }];
    });
  }

  private layOut(info: ClassInfo, data: readonly DataMember[]): void {
    const { at, base, type } = info;
    for (const member of data) {
      const isFlexible = member.type.kind === "array" && member === data.at(-1);
      if (!isComplete(member.type) && !isFlexible)
        fail(member.at, `the size of ${quoted(member.type)} is not known here`);
    }
    const needsTable = info.virtuals.length > 0 && !base?.tablePointer;
    const declared: DataMember[] = [
      ...(base ? [{ at, name: `(${base.name})`, type: base.type, isBase: true }] : []),
      ...(needsTable ? [{ at, name: TABLE_POINTER, type: pointerTo(pointerTo(VOID)) }] : []),
      ...data,
    ];
    const layout = layOutRecord(declared, type.record.keyword === "union");
    if (layout.depth > LIMITS.nesting)
      fail(at, `this class is nested too deeply: the limit is ${LIMITS.nesting} levels`);
    checkObjectSize(at, layout.size);
    // Objects of an empty class still have addresses of their own.
    type.record.layout = { ...layout, size: Math.max(1, layout.size) };
    info.tablePointer = base?.tablePointer ?? layout.members.find(({ name }) => name === TABLE_POINTER);
    info.parts = declared
      .map(({ isBase = false, initialiser }, index) => ({
        member: layout.members[index],
        isBase,
        initialiser,
      }))
      .filter(({ member }) => member.name !== TABLE_POINTER);
  }
}
