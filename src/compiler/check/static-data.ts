import { fail } from "../preprocess/token.ts";
import type { Checker } from "./checker.ts";
import type { Expression, InitialValue, StaticAddress, StaticData } from "./tree.ts";
import { isAggregate, sizeOf } from "./types.ts";

const POINTER_SIZE = 4;

/** The bytes that a static object starts with, and the addresses that the linker must add to them. */
export function toStaticData(checker: Checker, values: readonly InitialValue[]): StaticData {
  if (values.length === 0) return { bytes: new Uint8Array(), pointers: new Map() };
  const extent = values.reduce((end, { offset, type }) => Math.max(end, offset + sizeOf(type)), 0);
  checker.spendStaticBytes(values[0].at, extent);
  const bytes = new Uint8Array(extent);
  const pointers = new Map<number, StaticAddress>();

  for (const initial of values) {
    const { at, offset, type, value } = initial;
    const size = sizeOf(type);
    if (isAggregate(type)) checker.spendStaticBytes(at, size);
    for (let inside = 0; pointers.size > 0 && inside < size; inside += POINTER_SIZE)
      pointers.delete(offset + inside);

    const literal =
      value?.kind === "variable" && value.symbol.kind === "global" && !value.symbol.name
        ? value.symbol.data
        : undefined;
    if (!value || (literal && !initial.bits)) {
      bytes.fill(0, offset, offset + size);
      if (literal) bytes.set(literal.bytes.subarray(0, size), offset);
      for (const [inside, address] of literal?.pointers ?? []) pointers.set(offset + inside, address);
    } else if (value.kind === "float") {
      bytes.set(floatBytes(value.value, size), offset);
    } else if (value.kind === "integer") {
      writeInteger(bytes, initial, value.value);
    } else {
      const address = initial.bits ? undefined : pointerValue(value);
      if (!address)
        fail(
          at,
          "a global or static variable must start with a constant; assign this value inside a function",
        );
      pointers.set(offset, address);
    }
  }
  return { bytes, pointers };
}

/** Whether the value is known before the program runs. */
export function isStatic({ value, bits }: InitialValue): boolean {
  if (!value || value.kind === "integer" || value.kind === "float") return true;
  const isLiteral = value.kind === "variable" && value.symbol.kind === "global" && !value.symbol.name;
  return !bits && (isLiteral || pointerValue(value) !== undefined);
}

export function floatBytes(value: number, size: number): Uint8Array {
  // Hosts differ in the bits of their NaNs, so the processor's own is spelled out.
  if (Number.isNaN(value))
    return Uint8Array.from(size === 4 ? [0, 0, 0xc0, 0x7f] : [0, 0, 0, 0, 0, 0, 0xf8, 0x7f]);
  const view = new DataView(new ArrayBuffer(size));
  if (size === 4) view.setFloat32(0, value, true);
  else view.setFloat64(0, value, true);
  return new Uint8Array(view.buffer);
}

function writeInteger(bytes: Uint8Array, { offset, type, bits }: InitialValue, value: bigint): void {
  const size = sizeOf(type);
  let shifted = value << BigInt(bits?.shift ?? 0);
  let mask = ((1n << BigInt(bits?.width ?? size * 8)) - 1n) << BigInt(bits?.shift ?? 0);
  for (let index = offset; index < offset + size; index++, shifted >>= 8n, mask >>= 8n) {
    bytes[index] = (bytes[index] & ~Number(mask & 0xffn)) | Number(shifted & mask & 0xffn);
  }
}

function pointerValue(node: Expression): StaticAddress | undefined {
  if (sizeOf(node.type) !== POINTER_SIZE || node.type.kind === "float") return undefined;
  if (node.kind === "address") return objectAddress(node.operand);
  if (node.kind === "convert") return pointerValue(node.operand);
  if (node.kind !== "arithmetic" || node.right.kind !== "integer" || !["+", "-"].includes(node.operator))
    return undefined;
  return displaced(
    pointerValue(node.left),
    Number(node.operator === "+" ? node.right.value : -node.right.value),
  );
}

function objectAddress(node: Expression): StaticAddress | undefined {
  if (node.kind === "member") return displaced(objectAddress(node.object), node.member.offset);
  return node.kind === "variable" && node.symbol.kind === "global"
    ? { symbol: node.symbol, offset: 0 }
    : undefined;
}

function displaced(address: StaticAddress | undefined, by: number): StaticAddress | undefined {
  return address && { symbol: address.symbol, offset: (address.offset + by) | 0 };
}
