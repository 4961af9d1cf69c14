import { nearestName } from "../../input/suggest.ts";
import { didYouMean } from "../hints/name-hints.ts";
import { LIMITS, withCommas } from "../limits.ts";
import type * as syntax from "../parse/syntax.ts";
import { fail, type Position, type Token } from "../preprocess/token.ts";
import { variable } from "./build.ts";
import type { Checker } from "./checker.ts";
import { layoutOf } from "./record-layout.ts";
import { isStatic } from "./static-data.ts";
import type { Expression, Global, InitialValue, Local } from "./tree.ts";
import { checkObjectSize } from "./type-resolver.ts";
import {
  type ArrayType,
  type BitField,
  compatible,
  isAggregate,
  isComplete,
  quoted,
  sizeOf,
  type Type,
} from "./types.ts";

interface Subobject {
  readonly type: Type;
  readonly offset: number;
  readonly bits?: BitField;
}

/** An aggregate that is being filled, and which of its parts comes next. */
interface Level {
  readonly object: Subobject;
  index: number;
}

/** `[first ... last]` in an array whose elements are `stride` bytes apart. */
interface Range {
  readonly at: Position;
  readonly count: number;
  readonly stride: number;
}

/** Flattens an initialiser into values at offsets, and gives the symbol's type with any array size filled in. */
export function checkInitialiser(
  checker: Checker,
  symbol: Local | Global,
  initialiser: syntax.Initialiser,
): { type: Type; values: InitialValue[] } {
  const walk = new InitialiserWalk(checker, symbol);
  const { type } = symbol;
  const length = walk.fill({ type, offset: 0 }, initialiser);
  if (type.kind !== "array" || isComplete(type)) return { type, values: walk.values };
  return { type: { ...type, length }, values: walk.values };
}

export function findMember(type: Type, name: Token): readonly number[] {
  if (type.kind !== "record")
    fail(name, `${quoted(type)} is not a struct, so it has no member '${name.text}'`);
  const layout = type.record.layout ?? fail(name, `${quoted(type)} has not been defined`);
  return (
    layout.paths.get(name.text) ??
    fail(
      name,
      `${quoted(type)} has no member called '${name.text}'${didYouMean(name.text, nearestName(name.text, layout.paths.keys()))}`,
    )
  );
}

function partAt({ object: { type, offset }, index }: Level): Subobject | undefined {
  if (type.kind === "array") {
    return index < (type.length ?? Number.POSITIVE_INFINITY)
      ? { type: type.element, offset: offset + index * sizeOf(type.element) }
      : undefined;
  }
  const member = layoutOf(type)?.members.at(index);
  return member && { type: member.type, offset: offset + member.offset, bits: member.bits };
}

const isUnion = (type: Type): boolean => type.kind === "record" && type.record.keyword === "union";

function advance(level: Level): void {
  level.index = isUnion(level.object.type) ? Number.POSITIVE_INFINITY : level.index + 1;
}

function takesString(type: Type, item: syntax.Initialiser): boolean {
  return item.kind === "string" && type.kind === "array" && type.element.kind === "integer";
}

class InitialiserWalk {
  readonly values: InitialValue[] = [];
  /** No value so far reaches past this offset. */
  private extent = 0;
  /** Which member each union holds so far, by the union's offset and depth. */
  private readonly unionMembers = new Map<string, number>();

  constructor(
    private readonly checker: Checker,
    private readonly symbol: Local | Global,
  ) {}

  /** Gives how many elements were filled, which is the length of an array that has none stated. */
  fill(object: Subobject, initialiser: syntax.Initialiser): number {
    const { type } = object;
    const { at } = initialiser;
    if (initialiser.kind !== "list") {
      if (type.kind === "array") {
        if (!takesString(type, initialiser)) fail(at, "the values of an array must be in braces { }");
        return this.fillString(object, type, initialiser);
      }
      this.store(object, this.checker.expressions.value(initialiser), at);
      return 1;
    }
    return this.checker.nested(at, () => {
      const [first] = initialiser.items;
      if (first?.designators.length === 0 && (!isAggregate(type) || takesString(type, first.value))) {
        if (initialiser.items.length > 1) this.warnOfExcess(initialiser.items[1].value.at, type);
        return this.fill(object, first.value);
      }
      if (object.offset < this.extent || !isAggregate(type)) this.add({ ...object, at });
      return this.fillFromList(object, initialiser);
    });
  }

  private fillFromList(object: Subobject, { items }: syntax.InitialiserList): number {
    const root: Level = { object, index: 0 };
    const levels = [root];
    let length = 0;
    for (const { designators, value } of items) {
      const ranges = designators.length > 0 ? this.designate(levels, designators) : [];
      const firstNew = this.values.length;
      while (levels.length > 1 && !partAt(levels[levels.length - 1])) {
        levels.pop();
        advance(levels[levels.length - 1]);
      }
      const part = this.select(levels[levels.length - 1], value.at);
      if (!part) {
        this.warnOfExcess(value.at, object.type);
        continue;
      }
      if (object.type.kind === "array")
        checkObjectSize(value.at, (root.index + 1) * sizeOf(object.type.element));
      length = Math.max(length, root.index + 1);
      if (value.kind === "list") this.fill(this.requireSized(part, value.at), value);
      else this.fillWithoutBraces(levels, part, value);
      for (const range of ranges) this.repeat(this.values.slice(firstNew), range);
      advance(levels[levels.length - 1]);
    }
    return length;
  }

  /** A value without braces goes to the first thing inside `part` that can take it. */
  private fillWithoutBraces(levels: Level[], first: Subobject, written: syntax.Expression): void {
    const value = written.kind === "string" ? undefined : this.checker.expressions.value(written);
    let part = first;
    while (
      isAggregate(part.type) &&
      !takesString(part.type, written) &&
      !(value && compatible(value.type, part.type))
    ) {
      const level = { object: this.requireSized(part, written.at), index: 0 };
      levels.push(level);
      part =
        this.select(level, written.at) ?? fail(written.at, `${quoted(part.type)} has no room for a value`);
    }
    if (value) this.store(part, value, written.at);
    else this.fill(this.requireSized(part, written.at), written);
  }

  /** The part to be filled next. Turning to another member of a union wipes what the last one held. */
  private select(level: Level, at: Position): Subobject | undefined {
    const { object, index } = level;
    const part = partAt(level);
    if (part && isUnion(object.type)) {
      const key = `${object.offset} ${layoutOf(object.type)?.depth}`;
      if ((this.unionMembers.get(key) ?? index) !== index) this.add({ ...object, at });
      this.unionMembers.set(key, index);
    }
    return part;
  }

  /** Goes to the last element of any range, and gives the ranges. */
  private designate(levels: Level[], designators: readonly syntax.Designator[]): Range[] {
    const ranges: Range[] = [];
    let { object } = levels[0];
    const root = levels[0];
    levels.length = 0;
    for (const designator of designators) {
      for (const index of this.indexesOf(object.type, designator)) {
        const level =
          levels.length === 0 ? root : { object: this.requireSized(object, designator.at), index };
        level.index = index;
        levels.push(level);
        object =
          this.select(level, designator.at) ??
          fail(designator.at, `${quoted(object.type)} has no element ${index}`);
      }
      if (designator.kind === "index" && designator.last) {
        const count = levels[levels.length - 1].index - this.index(designator.index) + 1;
        if (count < 1) fail(designator.at, "this range is empty, as it ends before it begins");
        ranges.push({ at: designator.at, count, stride: sizeOf(object.type) });
      }
    }
    return ranges;
  }

  /** Gives the earlier elements of a range what its last has. A value that takes work is worked out only once. */
  private repeat(originals: readonly InitialValue[], { at, count, stride }: Range): void {
    if (this.values.length + (count - 1) * originals.length > LIMITS.repeatedValues)
      fail(at, `ranges can give at most ${withCommas(LIMITS.repeatedValues)} values`);
    const copies = originals.map((original): InitialValue => {
      const { type, offset, bits } = original;
      const stored: Expression = {
        kind: "member",
        type,
        object: variable(this.symbol),
        member: { type, offset, bits },
      };
      return isStatic(original) ? original : { ...original, value: stored };
    });
    for (let back = copies.length > 0 ? count - 1 : 0; back > 0; back--)
      for (const copy of copies) this.add({ ...copy, offset: copy.offset - back * stride });
  }

  private indexesOf(type: Type, designator: syntax.Designator): readonly number[] {
    if (designator.kind === "member") return findMember(type, designator.at);
    if (type.kind !== "array") fail(designator.at, `${quoted(type)} is not an array`);
    return [this.index(designator.last ?? designator.index)];
  }

  private index(written: syntax.Expression): number {
    const index = this.checker.expressions.integerConstant(written, "this index");
    return index < 0n ? fail(written.at, "an index cannot be negative") : Number(index);
  }

  private fillString({ offset }: Subobject, type: ArrayType, written: syntax.Expression): number {
    const { at } = written;
    const value = this.checker.expressions.check(written);
    if (value.type.kind !== "array" || sizeOf(value.type.element) !== sizeOf(type.element)) {
      fail(at, `${quoted(type)} cannot be filled from this string`);
    }
    const available = value.type.length ?? 0;
    const room = type.length ?? available;
    if (available - 1 > room)
      this.checker.host.warn(at, `this string is too long for ${quoted(type)}, and is cut short`);
    if (offset < this.extent) this.add({ at, offset, type });
    this.add({ at, offset, type: { ...type, length: Math.min(room, available) }, value });
    return available;
  }

  private store(object: Subobject, value: Expression, at: Position): void {
    const { name } = this.symbol;
    const role = name && !isAggregate(this.symbol.type) ? `'${name}'` : "the initialiser";
    this.add({
      ...object,
      at,
      value: this.checker.convert(value, object.type, at, role),
    });
  }

  private add(value: InitialValue): void {
    this.values.push(value);
    this.extent = Math.max(this.extent, value.offset + sizeOf(value.type));
  }

  private requireSized(part: Subobject, at: Position): Subobject {
    // As in gcc, a static struct grows to hold the values of its last member.
    const canGrow =
      this.symbol.kind === "global" && layoutOf(this.symbol.type)?.members.at(-1)?.type === part.type;
    return isComplete(part.type) || canGrow
      ? part
      : fail(at, "a member array of no stated size can be initialised only in a global or static struct");
  }

  private warnOfExcess(at: Position, type: Type): void {
    this.checker.host.warn(at, `there are too many values for ${quoted(type)}; this one is ignored`);
  }
}
