/** Reading and writing objects, wherever they are. */
import {
  alignmentOf,
  type BitField,
  INT,
  isAggregate,
  isSigned,
  sizeOf,
  type Type,
  UNSIGNED,
} from "../check/types.ts";
import { type Builder, displace } from "./builder.ts";
import { type Home, type Memory, ZERO } from "./ir.ts";
import { arithmetic, banksOf, floatBank, integerValue, isLongLong, type Value } from "./scalars.ts";

export type Place = Home | (Memory & { readonly bits: BitField });

/** Past this many loads or stores, a call of memcpy or memset is shorter. */
const MOST_UNROLLED = 16;

const LOADS = { 1: ["lbu", "lb"], 2: ["lhu", "lh"], 4: ["lw", "lw"] } as const;
const STORES = { 1: "sb", 2: "sh", 4: "sw" } as const;
const accessSize = (bytes: number) => (bytes === 1 || bytes === 2 ? bytes : 4);

export function read(code: Builder, place: Place, type: Type): Value {
  if ("registers" in place) return place.registers;
  if (isAggregate(type)) return [code.addressOf(place)];
  if (type.kind === "float") return [code.load(floatBank(type), type.size === 4 ? "flw" : "fld", place)];
  const mnemonic = LOADS[accessSize(sizeOf(type))][Number(isSigned(type))];
  const unit = banksOf(type).map((bank, index) => code.load(bank, mnemonic, displace(place, 4 * index)));
  return "bits" in place ? extractBits(code, unit, type, place.bits) : unit;
}

/** Gives what the object then holds. */
export function write(code: Builder, place: Place, type: Type, value: Value): Value {
  if ("registers" in place) {
    code.moveAll(place.registers, value);
    return place.registers;
  }
  if ("bits" in place) return writeBits(code, place, type, value);
  if (isAggregate(type)) {
    copy(code, place, code.memoryAt(value[0]), type);
    return [code.addressOf(place)];
  }
  const mnemonic =
    type.kind === "float" ? (type.size === 4 ? "fsw" : "fsd") : STORES[accessSize(sizeOf(type))];
  for (let index = 0; index < value.length; index++)
    code.store(mnemonic, displace(place, 4 * index), value[index]);
  return value;
}

const widened = (type: Type): Type => (isLongLong(type) ? type : isSigned(type) ? INT : UNSIGNED);

function extractBits(code: Builder, unit: Value, declared: Type, { shift, width }: BitField): Value {
  const type = widened(declared);
  const spare = sizeOf(type) * 8 - width;
  const atTop = arithmetic(code, "<<", type, unit, [code.constant(spare - shift)]);
  return arithmetic(code, ">>", type, atTop, [code.constant(spare)]);
}

function writeBits(code: Builder, place: Memory & { bits: BitField }, declared: Type, value: Value): Value {
  const { shift, width } = place.bits;
  const type = widened(declared);
  const unit = displace(place, 0);
  const mask = ((1n << BigInt(width)) - 1n) << BigInt(shift);
  const shifted = arithmetic(code, "<<", type, value, [code.constant(shift)]);
  const field = arithmetic(code, "&", type, shifted, integerValue(code, type, mask));
  const others = arithmetic(code, "&", type, read(code, unit, declared), integerValue(code, type, ~mask));
  write(code, unit, declared, arithmetic(code, "|", type, others, field));
  return extractBits(code, value, declared, { shift: 0, width });
}

function copy(code: Builder, to: Memory, from: Memory, type: Type): void {
  const size = sizeOf(type);
  const step = accessSize(alignmentOf(type));
  if (size > MOST_UNROLLED * step) {
    code.callLibrary("memcpy", [code.addressOf(to), code.addressOf(from), code.constant(size)], []);
    return;
  }
  for (let offset = 0; offset < size; offset += step) {
    code.store(STORES[step], displace(to, offset), code.load("word", LOADS[step][0], displace(from, offset)));
  }
}

export function clear(code: Builder, memory: Memory, type: Type): void {
  const size = sizeOf(type);
  const step = accessSize(alignmentOf(type));
  if (size > MOST_UNROLLED * step)
    code.callLibrary("memset", [code.addressOf(memory), ZERO, code.constant(size)], []);
  else
    for (let offset = 0; offset < size; offset += step)
      code.store(STORES[step], displace(memory, offset), ZERO);
}

export const newSlotFor = (code: Builder, type: Type): Memory =>
  code.newSlot(sizeOf(type), alignmentOf(type));
