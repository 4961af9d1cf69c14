import { addressOf } from "../../check/build.ts";
import { type DeclaredMember, layOutRecord, layoutOf } from "../../check/record-layout.ts";
import { type Binding, Scope, whereIs } from "../../check/scope.ts";
import type { Expression } from "../../check/tree.ts";
import { checkObjectSize } from "../../check/type-resolver.ts";
import {
  compatible,
  isComplete,
  isVariablyModified,
  pointerTo,
  qualified,
  quoted,
  type RecordLayout,
  type RecordTag,
  type RecordType,
  type Type,
} from "../../check/types.ts";
import { GUESSED_LENGTH } from "../../check/variable-arrays.ts";
import { changed } from "../../copy.ts";
import { LIMITS } from "../../limits.ts";
import type * as c from "../../parse/syntax.ts";
import { fail, type Position, respelled, type Token } from "../../preprocess/token.ts";
import {
  type ClassSpecifier,
  CONSTRUCTOR,
  DESTRUCTOR,
  type Declaration,
  type Item,
  type Name,
  signatureOf,
  typeIn,
} from "../syntax.ts";
import { withoutStd } from "../unsupported.ts";
import type { CppChecker } from "./checker.ts";
import { isTypeOrNamespace } from "./lookup.ts";
import { type ClassInfo, Field, type Membership, Namespace, Overloads } from "./model.ts";
import { addSpecialMembers } from "./special-members.ts";
import { dereference, displaced, expiring, isTemporary } from "./values.ts";
import { copyInUse, hiddenWordsAfter, virtualBasesOf } from "./virtual-bases.ts";
import { buildTables, needsTablePointer, TABLE_POINTER } from "./virtuals.ts";

export interface DataMember extends DeclaredMember {
  readonly initialiser?: c.Initialiser;
  readonly base?: ClassInfo;
  readonly isVirtual?: boolean;
  /** It is the compiler's, and no part to be made or copied. */
  readonly isHidden?: boolean;
}

/** The way from a class to one of its bases. */
export interface Route {
  readonly steps: number;
  /** Right for a whole object. In a part of a larger one, a virtual base may lie elsewhere. */
  readonly offset: number;
  /** Each virtual base on the way, and its offset. */
  readonly detours?: readonly { readonly base: ClassInfo; readonly offset: number }[];
}

/** Takes a pointer that is not null to the base at the end of the route. */
export function along(
  at: Position,
  { offset, detours = [] }: Route,
  pointer: Expression,
  type: Type,
): Expression {
  let [reached, passed] = [pointer, 0];
  for (const detour of detours) {
    reached = copyInUse(at, detour.base, displaced(reached, detour.offset - passed, type));
    passed = detour.offset;
  }
  return displaced(reached, offset - passed, type);
}

const keywordOf = ({ at }: ClassSpecifier) => (at.text === "union" ? "union" : "struct");

const isLibraryClass = (info: ClassInfo | undefined, name: string) =>
  info?.at.text === name && info.at.source.isSystemHeader;

/** Defines classes, and answers questions about them. */
export class Classes {
  private readonly known = new Map<RecordTag, ClassInfo>();
  private readonly byScope = new Map<Scope, ClassInfo>();
  /** Each gives false if the class cannot be defined yet. */
  private readonly deferred = new Map<RecordTag, () => boolean>();

  constructor(private readonly checker: CppChecker) {}

  of(type: Type): ClassInfo | undefined {
    if (type.kind === "record") this.complete(type.record);
    return this.ifDefined(type);
  }

  /** Leaves a deferred class as it is. */
  ifDefined(type: Type): ClassInfo | undefined {
    return type.kind === "record" ? this.known.get(type.record) : undefined;
  }

  /** The innermost class that the scope is inside of. */
  around(scope: Scope | undefined): ClassInfo | undefined {
    return scope && (this.byScope.get(scope) ?? this.around(scope.parent));
  }

  find({ scope }: ClassInfo, name: string): Binding | undefined {
    return scope.names.get(name) ?? scope.parent?.names.get(name);
  }

  overloads(type: Type, name: string): Overloads | undefined {
    const info = this.of(type);
    const binding = info && this.find(info, name);
    return binding instanceof Overloads ? binding : undefined;
  }

  /** Undefined unless `base` is `derived` or one of its bases. */
  route(derived: Type, base: Type): Route | undefined {
    if (derived.kind !== "record" || base.kind !== "record") return undefined;
    if (derived.record === base.record) return { steps: 0, offset: 0 };
    const info = this.of(derived);
    // The library's `iostream` names only `ostream` as its base, but is laid out to be an `istream` as well.
    if (isLibraryClass(info, "iostream") && isLibraryClass(this.ifDefined(base), "istream"))
      return { steps: 1, offset: 0 };
    for (let index = 0; info && index < info.bases.length; index++) {
      const direct = info.bases[index];
      const rest = this.route(direct.info.type, base);
      if (!rest) continue;
      const offset = info.parts[index]?.member.offset ?? 0;
      const further = rest.detours?.map((detour) => ({ ...detour, offset: offset + detour.offset }));
      const detours = direct.isVirtual ? [{ base: direct.info, offset }, ...(further ?? [])] : further;
      return { steps: rest.steps + 1, offset: rest.offset + offset, detours };
    }
    return undefined;
  }

  /** The part of an object that is of this class, which is its own or a base. */
  partOf(at: Position, object: Expression, base: Type): Expression {
    const route = this.route(object.type, base);
    if (!route?.steps) return object;
    const part = dereference(
      at,
      along(at, route, addressOf(object), pointerTo(qualified(base, object.type))),
    );
    return isTemporary(object) ? expiring(part) : part;
  }

  requireAccess(at: Position, name: string, { owner, access }: Membership): void {
    const { routine, scope } = this.checker;
    if (access === "public" || at.source.isSystemHeader || !routine) return;
    const mayUse = ({ type, at, lambdaIn = "" }: ClassInfo) =>
      type === owner.type ||
      (access === "protected" && this.route(type, owner.type)) ||
      owner.friends.has(at.text) ||
      owner.friends.has(lambdaIn);
    if (owner.friends.has(routine.callable.name)) return;
    for (let info = this.around(scope); info; info = info.enclosing) if (mayUse(info)) return;
    fail(at, `'${name}' is ${access} in '${owner.name}'; put it after 'public:' to use it here`);
  }

  /** Checks a method's body once the outermost class is complete. */
  whenComplete(info: ClassInfo, check: () => void): void {
    if (info.enclosing?.waiting) this.whenComplete(info.enclosing, check);
    else info.waiting?.push(check);
  }

  /** Puts off a definition until something asks for the class's members or its layout, as C's rules also do. */
  defer(at: Position, { record }: RecordType, define: () => boolean): void {
    const { checker } = this;
    const origin = checker.originOf(at);
    this.deferred.set(record, () =>
      checker.inEarnest(() => checker.onBehalfOf(origin, () => checker.nested(at, define, 6))),
    );
    let layout: RecordLayout | undefined;
    Object.defineProperty(record, "layout", {
      get: () => {
        if (!layout) this.complete(record);
        return layout;
      },
      set: (made: RecordLayout) => {
        layout = made;
      },
    });
  }

  private complete(record: RecordTag): void {
    const define = this.deferred.get(record);
    this.deferred.delete(record);
    if (define && !define()) this.deferred.set(record, define);
  }

  /** Classes that nothing has needed stay incomplete, even if the debugger's tables ask. */
  finish(): void {
    this.deferred.clear();
  }

  specifier(written: ClassSpecifier, standsAlone: boolean): Type {
    const { checker } = this;
    const { tag } = written;
    if (tag && !written.members) return this.mentioned(written, tag, standsAlone);
    if (tag?.templateArguments)
      fail(tag.at, "a class for particular arguments needs 'template <>' before it");
    const home = tag?.owner ? this.scopeOf(tag) : checker.scope;
    const type = tag ? this.declareTag(written, tag.at, home) : this.newRecord(written);
    const scope = tag?.owner ? checker.templates.carriedInto(home) : home;
    const isGeneric = this.byScope.get(home)?.isGeneric ?? false;
    const define = () => Boolean(checker.apart(scope, () => this.define(written, type, isGeneric)));
    if (isGeneric && tag) this.defer(tag.at, type, define);
    else define();
    return type;
  }

  private scopeOf({ at, owner = "file" }: Name): Scope {
    const outer = owner === "file" ? undefined : this.checker.lookup.owner(owner);
    if (outer instanceof Namespace) return outer.scope;
    return outer
      ? (this.of(outer)?.scope ?? fail(at, `${quoted(outer)} is not a class`))
      : this.checker.fileScope;
  }

  private newRecord(written: ClassSpecifier): RecordType {
    return { kind: "record", record: { keyword: keywordOf(written) } };
  }

  /** `struct s` that meets its name for the first time declares it for the whole namespace. */
  private mentioned(written: ClassSpecifier, tag: Name, standsAlone: boolean): Type {
    const { checker } = this;
    const { lookup, scope } = checker;
    const { at } = tag;
    if (tag.owner || tag.templateArguments) return checker.types.named(tag);
    if (standsAlone) return this.declareTag(written, at, scope);
    const binding = lookup.find(at.text, isTypeOrNamespace);
    const known = binding?.kind === "typedef" && binding.type.kind === "record" ? binding : undefined;
    const hidden = scope.findTag(at.text);
    const isHiddenNearer =
      hidden && (!known || (known.at.source.isSystemHeader && !hidden.at.source.isSystemHeader));
    return (isHiddenNearer ? hidden : known)?.type ?? this.declareTag(written, at, lookup.namespaceAround());
  }

  private declareTag(written: ClassSpecifier, tag: Token, scope: Scope): RecordType {
    const { checker } = this;
    const keyword = keywordOf(written);
    const isDefinition = written.members !== undefined;
    const known = scope.tags.get(tag.text);
    if (known && ((known.defined && isDefinition) || known.keyword !== keyword))
      fail(tag, `'${tag.text}' is already declared ${whereIs(known.at, tag)}`);
    const type = known?.type.kind === "record" ? known.type : this.newRecord(written);
    checker.symbols.nameType(type.record, checker.symbols.inScope(scope, tag.text));
    if (isDefinition || !known)
      scope.tags.set(tag.text, { keyword, at: written.at, type, defined: isDefinition });
    checker.bindTag(tag, type, scope);
    return type;
  }

  define(written: ClassSpecifier, type: RecordType, isGeneric: boolean): ClassInfo {
    const { checker } = this;
    const { tag, members = [] } = written;
    const bases = written.bases.map(({ name, isVirtual }) => ({ info: this.baseClass(name), isVirtual }));
    const at = tag ? respelled(tag.at, withoutStd(tag.at.text)) : written.at;
    limitBases(at, bases);
    return this.build({ at, type, bases, isGeneric }, (info) => {
      if (tag) checker.bindTag(at, type, info.scope);
      return members.flatMap(({ access, item }) => this.member(item, { owner: info, access }));
    });
  }

  /** Makes a class in the present scope. `declare` declares its members, and gives those that hold data. */
  build(
    head: Pick<ClassInfo, "at" | "type" | "bases" | "isGeneric" | "lambdaIn">,
    declare: (info: ClassInfo) => readonly DataMember[],
  ): ClassInfo {
    const { checker } = this;
    const { type, bases } = head;
    const inherited = new Scope(checker.scope);
    for (const { info } of bases.toReversed())
      for (const scope of [info.scope.parent, info.scope])
        scope?.names.forEach((binding, name) => {
          const isHidden = this.hides(inherited.names.get(name), binding);
          if (name !== CONSTRUCTOR && name !== DESTRUCTOR && !isHidden) inherited.names.set(name, binding);
        });
    const waiting: (() => void)[] = [];
    const info: ClassInfo = {
      name: type.record.name ?? "unnamed class",
      scope: new Scope(inherited),
      enclosing: this.around(checker.scope),
      friends: new Set(),
      finishers: new Map(),
      waiting,
      parts: [],
      tables: [],
      virtualBases: [],
      ...head,
    };
    if (bases.length > 0) info.virtualBases = virtualBasesOf(info);
    this.known.set(type.record, info);
    this.byScope.set(info.scope, info);
    checker.symbols.nameScope(info.scope, { shown: info.name, linked: checker.symbols.spell(type) });
    checker.apart(info.scope, () => {
      this.layOut(info, declare(info));
      buildTables(checker, info);
      addSpecialMembers(checker, info);
    });
    info.waiting = undefined;
    for (const check of waiting) check();
    return info;
  }

  /** A member hides that of a virtual base, even along another line of inheritance. */
  private hides(member: Binding | undefined, other: Binding): boolean {
    const base = member && ownerOf(other);
    return base !== undefined && (ownerOf(member)?.virtualBases.includes(base) ?? false);
  }

  private baseClass(name: Name): ClassInfo {
    const type = this.checker.types.named(name);
    const info = this.of(type);
    return info && isComplete(type)
      ? info
      : fail(name.at, `${quoted(type)} is not a class that has been defined`);
  }

  member(item: Item, member: Membership): DataMember[] {
    const isData = item.kind === "declaration" && item.specifiers.storage?.text !== "typedef";
    if (!isData) this.checker.item(item, member);
    else if (item.specifiers.modifiers.includes("friend")) this.befriend(item, member);
    else return this.declaration(item, member);
    return [];
  }

  private befriend({ specifiers, declarators }: Declaration, member: Membership): void {
    const { checker } = this;
    const { friends, isGeneric } = member.owner;
    const named = typeIn(specifiers, "class")?.tag ?? typeIn(specifiers, "named");
    if (declarators.length === 0 && named) {
      friends.add(named.at.text);
      if (!named.owner && !checker.lookup.find(named.at.text)) checker.types.base(specifiers);
    }
    for (const { declarator } of declarators) {
      friends.add(declarator.name.text);
      // The friend of a class template is itself a template, which is declared elsewhere.
      if (!declarator.owner && !declarator.templateArguments && !isGeneric)
        checker.functions.declare({ specifiers, declarator }, member);
    }
  }

  private declaration({ specifiers, declarators }: Declaration, member: Membership): DataMember[] {
    const { checker } = this;
    const { at, named, modifiers } = specifiers;
    const bindField = (name: Token) =>
      checker.bind(name, new Field(name, member, modifiers.includes("mutable")));
    if (declarators.length === 0) {
      const type = checker.types.base(specifiers, true);
      const inner = typeIn(specifiers, "class");
      if (!inner || inner.tag) return [];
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
      // As in `static count;`, which is an int to Turbo C++.
      if (!named && specifiers.typeWords.length === 0 && at === name)
        fail(at, `expected the type of a member before '${at.text}'`);
      const isStatic = specifiers.storage?.text === "static";
      if (!isStatic || !typeIn(specifiers, "auto")) base ??= checker.declarations.baseOf(specifiers);
      const resolve = () => checker.declarations.resolve({ specifiers, declarator }, base, initialiser);
      if (isStatic) {
        const declare = () =>
          checker.apart(member.owner.scope, () => checker.statics.declareMember(resolve()));
        const isArrayOfOwn =
          base && compatible(base, member.owner.type) && declarator.derivations.at(-1)?.kind === "array";
        if (isArrayOfOwn) member.owner.waiting?.unshift(declare);
        else declare();
        return [];
      }
      const { type } = resolve();
      if (isVariablyModified(type)) fail(name, "the size of an array in a class must be a constant");
      bindField(name);
      const data = { at: name, name: name.text, type, initialiser };
      return [{ width: width && checker.tags.bitFieldWidth(data, width), ...data }];
    });
  }

  /** Turbo C++ takes `char name[];` anywhere in a class. */
  private withLength(member: DataMember): DataMember {
    const { at, name, type } = member;
    if (type.kind !== "array" || isComplete(type)) return member;
    this.checker.host.warn(at, `the array '${name}' has no size, so it gets ${GUESSED_LENGTH} elements`);
    return { ...member, type: { ...type, length: GUESSED_LENGTH } };
  }

  private layOut(info: ClassInfo, written: readonly DataMember[]): void {
    const { at, bases, type } = info;
    const data = written.map((member) => (member === written.at(-1) ? member : this.withLength(member)));
    for (const member of data) {
      const isFlexible = member.type.kind === "array" && member === data.at(-1);
      if (!isComplete(member.type) && !isFlexible)
        fail(member.at, `the size of ${quoted(member.type)} is not known here`);
    }
    const declared: DataMember[] = [
      ...bases.flatMap(({ info: base, isVirtual }): DataMember[] => {
        const part = { at, name: `(${base.name})`, type: base.type, base, isVirtual };
        if (!isVirtual) return [part];
        return [
          { ...part, at: { ...at, alignment: 4 } },
          { at: { ...at, alignment: 4 }, isHidden: true, ...hiddenWordsAfter(base) },
        ];
      }),
      ...(needsTablePointer(info) ? [{ at, isHidden: true, ...TABLE_POINTER }] : []),
      ...data,
    ];
    const layout = layOutRecord(declared, type.record.keyword === "union");
    if (layout.depth > LIMITS.nesting)
      fail(at, `this class is nested too deeply: the limit is ${LIMITS.nesting} levels`);
    checkObjectSize(at, layout.size);
    // Objects of an empty class still have addresses of their own.
    type.record.layout = changed(layout, { size: Math.max(1, layout.size) });
    info.parts = declared
      .filter(({ name, width }) => name !== undefined || width === undefined)
      .flatMap(({ base, isVirtual, initialiser, isHidden }, index) =>
        isHidden ? [] : { member: layout.members[index], base, isVirtual, initialiser },
      );
  }
}

/** A base that is inherited twice counts twice. */
function limitBases(at: Token, bases: ClassInfo["bases"]): void {
  const all = [...bases];
  // The list grows while it is walked.
  for (const { info } of all) {
    if (all.length > LIMITS.nesting)
      fail(at, `a class can have at most ${LIMITS.nesting} bases, counting theirs`);
    all.push(...info.bases);
  }
}

const ownerOf = (binding: Binding | undefined): ClassInfo | undefined =>
  binding instanceof Overloads ? binding.owner : binding instanceof Field ? binding.member.owner : undefined;
