import { alignUp } from "../align.ts";
import { LIMITS } from "../limits.ts";
import { fail, type Position } from "../preprocess/token.ts";
import {
  alignmentOf,
  dimensionsOf,
  innermostElement,
  type Member,
  type RecordLayout,
  sizeOf,
  type Type,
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

/** As gcc does it: a bit-field starts at the next bit, unless it would then straddle two units of its type. */
export function layOutRecord(declared: readonly DeclaredMember[], isUnion: boolean): RecordLayout {
  const members: Member[] = [];
  const paths = new Map<string, readonly number[]>();
  let endBit = 0;
  let alignment = 1;

  for (const { at, name, type, width } of declared) {
    const unitBits = alignmentOf(type) * 8;
    const nextBit = isUnion ? 0 : endBit;
    const startBit = width && (nextBit % unitBits) + width <= unitBits ? nextBit : alignUp(nextBit, unitBits);
    endBit = Math.max(endBit, startBit + (width ?? sizeOf(type) * 8));
    if (name === undefined && width !== undefined) continue;

    for (const [inner, path] of name === undefined ? (layoutOf(type)?.paths ?? []) : [[name, []] as const]) {
      if (paths.has(inner)) fail(at, `there are two members called '${inner}'`);
      if (path.length > LIMITS.anonymousNesting)
        fail(at, `unnamed members are nested too deeply: the limit is ${LIMITS.anonymousNesting} levels`);
      paths.set(inner, [members.length, ...path]);
    }
    const shift = startBit % unitBits;
    members.push({ name, type, offset: (startBit - shift) / 8, bits: width ? { shift, width } : undefined });
    alignment = Math.max(alignment, alignmentOf(type));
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
