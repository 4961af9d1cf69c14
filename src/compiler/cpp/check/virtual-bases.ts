/**
 * Virtual bases. A class holds a virtual base as it holds any other, and two hidden words after it. So an object that
 * inherits one along several lines has several copies, of which only the first is used. The others lead to it.
 */

import { alignUp } from "../../align.ts";
import {
  addressOf,
  arithmetic,
  assign,
  compare,
  conditional,
  convert,
  integer,
  sequence,
  variable,
} from "../../check/build.ts";
import type { Expression, Statement } from "../../check/tree.ts";
import { INT, sizeOf } from "../../check/types.ts";
import type { Position } from "../../preprocess/token.ts";
import type { CppChecker } from "./checker.ts";
import type { ClassInfo, VirtualTable } from "./model.ts";
import { ADDRESS, displaced, evaluateAll, NOTHING, temporary, untypedAddress, wordAt } from "./values.ts";

/** The bytes from this copy to the one in use; and `rankOf` the class whose constructor made it, or 0 until then. */
const [DISTANCE, MAKER] = [0, 1];

export const hiddenWordsAfter = (base: ClassInfo) => ({
  name: `(sharing of ${base.name})`,
  type: { kind: "array", element: INT, length: 2 } as const,
});

const hiddenWord = (at: Position, base: ClassInfo, address: Expression, index: number) =>
  wordAt(at, displaced(address, alignUp(sizeOf(base.type), 4), ADDRESS), index, INT);

/** Greater for a class than for any of its bases. */
const rankOf = ({ bases }: ClassInfo): number => 1 + Math.max(0, ...bases.map(({ info }) => rankOf(info)));

/** Each once, in the order in which they are made. */
export function virtualBasesOf({ bases }: ClassInfo): ClassInfo[] {
  return [
    ...new Set(
      bases.flatMap(({ info, isVirtual }) => [...virtualBasesOf(info), ...(isVirtual ? [info] : [])]),
    ),
  ];
}

/** From the address of any copy to that of the one in use. */
export function copyInUse(at: Position, base: ClassInfo, address: Expression): Expression {
  const copy = variable(temporary(at, ADDRESS));
  return sequence(
    [assign(copy, convert(address, ADDRESS))],
    arithmetic("+", copy, hiddenWord(at, base, copy, DISTANCE)),
  );
}

/** One place in an object where a base lies. */
interface Copy {
  readonly base: ClassInfo;
  readonly offset: number;
  readonly offsetInUse: number;
  readonly isVirtual: boolean;
}

/** Of every base, direct or not. */
function copiesIn(whole: ClassInfo): Copy[] {
  const firsts = new Map<ClassInfo, number>();
  const within = (info: ClassInfo, start: number, startInUse: number): Copy[] =>
    info.bases.flatMap(({ info: base, isVirtual }, index) => {
      const { offset: shift } = info.parts[index].member;
      if (isVirtual && !firsts.has(base)) firsts.set(base, start + shift);
      const offsetInUse = (isVirtual ? firsts.get(base) : undefined) ?? startInUse + shift;
      return [
        { base, offset: start + shift, offsetInUse, isVirtual },
        ...within(base, start + shift, offsetInUse),
      ];
    });
  return within(whole, 0, 0);
}

/** Sets the hidden words of a whole object, before its constructor runs. */
export function prepareSharing(at: Position, info: ClassInfo, object: Expression): Expression[] {
  if (info.virtualBases.length === 0) return [];
  return copiesIn(info)
    .filter(({ isVirtual }) => isVirtual)
    .flatMap(({ base, offset, offsetInUse }) => {
      const address = displaced(untypedAddress(object), offset, ADDRESS);
      return [
        assign(hiddenWord(at, base, address, DISTANCE), integer(offsetInUse - offset)),
        assign(hiddenWord(at, base, address, MAKER), integer(0)),
      ];
    });
}

const makerOf = ({ classes }: CppChecker, at: Position, self: Expression, base: ClassInfo) =>
  hiddenWord(at, base, addressOf(classes.partOf(at, self, base.type)), MAKER);

/** The constructor of the whole object runs first. So it makes each virtual base, and those of its bases find it made. */
export function unlessMade(
  checker: CppChecker,
  at: Position,
  info: ClassInfo,
  self: Expression,
  base: ClassInfo,
  making: readonly Statement[],
): Statement {
  const maker = () => makerOf(checker, at, self, base);
  const body = [...evaluateAll(at, [assign(maker(), integer(rankOf(info)))]), ...making];
  const test = { at, value: compare("==", maker(), integer(0)) };
  return { kind: "if", branches: [{ test, body: { kind: "block", variables: [], body } }] };
}

/** A destructor destroys the virtual bases that its own class made. In the order of their making. */
export function virtualBaseEndings(
  checker: CppChecker,
  at: Position,
  info: ClassInfo,
  self: Expression,
): Expression[] {
  return info.virtualBases.flatMap((base) => {
    const destroy = checker.objects.destroy(at, checker.classes.partOf(at, self, base.type));
    const isOwn = compare("==", makerOf(checker, at, self, base), integer(rankOf(info)));
    return destroy ? conditional(isOwn, destroy, NOTHING) : [];
  });
}

/** Each line of inheritance may override other functions of a shared base. Every copy's table gets the last word of all. */
export function mergeSharedTables({ classes }: CppChecker, info: ClassInfo): void {
  if (info.virtualBases.length === 0) return;
  const copies = copiesIn(info);
  const entriesAt = (offset: number) =>
    info.tables.find(({ pointerOffset }) => pointerOffset === offset)?.entries ?? [];
  const overrides = (later: Entry, earlier: Entry) => {
    const [own, other] = [later.method.self, earlier.method.self];
    return own && other && classes.route(own, other)?.steps;
  };
  const gather = (from: readonly Entry[], into: Entry[], count: number) => {
    for (let slot = 0; slot < count; slot++) if (overrides(from[slot], into[slot])) into[slot] = from[slot];
  };
  const pairs = copies.flatMap(({ base, offset, offsetInUse }) =>
    base.tables.map(({ pointerOffset, entries }) => ({
      spare: entriesAt(offset + pointerOffset),
      inUse: entriesAt(offsetInUse + pointerOffset),
      count: entries.length,
    })),
  );
  for (const { spare, inUse, count } of pairs) gather(spare, inUse, count);
  for (const { spare, inUse, count } of pairs) gather(inUse, spare, count);

  for (const { entries } of info.tables)
    for (const [slot, { method, offset }] of entries.entries()) {
      const copy = copies.find((one) => one.offset === offset && one.base === method.member?.owner);
      entries[slot] = { method, offset: copy?.offsetInUse ?? offset };
    }
}

type Entry = VirtualTable["entries"][number];
