import { alignUp } from "../align.ts";
import { LIMITS } from "../limits.ts";
import { fail, type Position } from "../preprocess/token.ts";
import {
  alignmentOf,
  type BitField,
  dimensionsOf,
  INT,
  innermostElement,
  isSigned,
  LONG_LONG,
  type Member,
  type RecordLayout,
  sizeOf,
  type Type,
  UNSIGNED,
  UNSIGNED_LONG_LONG,
} from "./types.ts";

export interface DeclaredMember {
  readonly at: Position;
  readonly name?: string;
  readonly type: Type;
  readonly width?: number;
}

export function layoutOf(type: Type): RecordLayout | undefined {
  return type.kind === "record" ? type.record.layout : undefined;
}

const depthOf = (type: Type): number => dimensionsOf(type) + (layoutOf(innermostElement(type))?.depth ?? 0);

export function containsConst(type: Type): boolean {
  const element = innermostElement(type);
  return Boolean(element.const || layoutOf(element)?.hasConstMember);
}

/** A packed bit-field may reach past a unit of its type, and is then read through a wider one. */
function unitFor(at: Position, declared: Type, { shift, width }: BitField): Type {
  const wider = isSigned(declared) ? [INT, LONG_LONG] : [UNSIGNED, UNSIGNED_LONG_LONG];
  return (
    [declared, ...wider].find((type) => shift + width <= sizeOf(type) * 8) ??
    fail(at, "a packed bit-field must lie within 8 bytes")
  );
}

/**
 * As gcc does it: a bit-field starts at the next bit, unless it would then straddle two units of its type.
 * A packed one starts there even so.
 */
export function layOutRecord(declared: readonly DeclaredMember[], isUnion: boolean): RecordLayout {
  const members: Member[] = [];
  const paths = new Map<string, readonly number[]>();
  let endBit = 0;
  let alignment = 1;

  for (const { at, name, type, width } of declared) {
    const natural = alignmentOf(type);
    const aligned = Math.max(Math.min(natural, at.packing ?? natural), at.alignment ?? 1);
    const unitBits = (width === 0 ? natural : aligned) * 8;
    const nextBit = isUnion ? 0 : endBit;
    const followsOn = width && (at.packing || (nextBit % unitBits) + width <= unitBits);
    const startBit = followsOn ? nextBit : alignUp(nextBit, unitBits);
    endBit = Math.max(endBit, startBit + (width ?? sizeOf(type) * 8));
    if (name === undefined && width !== undefined) continue;

    for (const [inner, path] of name === undefined ? (layoutOf(type)?.paths ?? []) : [[name, []] as const]) {
      if (paths.has(inner)) fail(at, `there are two members called '${inner}'`);
      if (path.length > LIMITS.anonymousNesting)
        fail(at, `unnamed members are nested too deeply: the limit is ${LIMITS.anonymousNesting} levels`);
      paths.set(inner, [members.length, ...path]);
    }
    const shift = startBit % unitBits;
    const bits = width ? { shift, width } : undefined;
    members.push({ name, type: bits ? unitFor(at, type, bits) : type, offset: (startBit - shift) / 8, bits });
    alignment = Math.max(alignment, aligned);
  }
  return {
    size: alignUp(endBit / 8, alignment),
    alignment,
    members,
    paths,
    depth: 1 + members.reduce((deepest, { type }) => Math.max(deepest, depthOf(type)), 0),
    hasConstMember: members.some(({ type }) => containsConst(type)),
  };
}
