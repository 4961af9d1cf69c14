import type { ProcessorView } from "../../base/executable.ts";
import type { MemberInfo, Storage, TypeInfo } from "./debug-format.ts";
import type { Variable } from "./debug-info.ts";
import type { CallFrame } from "./unwind.ts";

export interface StoppedProcessor extends ProcessorView {
  /** The bits of f0 to f31, two words to each with the low word first. */
  readonly floatWords: ArrayLike<number>;
}

/** A `long long` is a bigint, and a pointer is its address. Undefined stands for what cannot be read. */
export type VariableValue =
  number | bigint | undefined | VariableValue[] | { [member: string]: VariableValue };

const FIRST_FLOAT_REGISTER = 32;

/** Arrays and structs are cut short after `limit` values in all. A variable-length array reads as its address. */
export function readVariable(
  variable: Variable,
  frame: CallFrame,
  processor: StoppedProcessor,
  limit = 1000,
): VariableValue {
  const { type, types, storage } = variable;
  let remaining = limit;

  const bitsAt = (address: number, size: number): bigint | undefined => {
    let bits = 0n;
    for (let byte = address + size - 1; byte >= address; byte--) {
      const word = processor.peekWord((byte & ~3) >>> 0);
      if (word === undefined) return undefined;
      bits = (bits << 8n) | BigInt((word >>> (8 * (byte & 3))) & 0xff);
    }
    return bits;
  };
  const addressOf = (place: Storage) =>
    "register" in place
      ? frame.savedAt.get(place.register)
      : "address" in place
        ? place.address
        : frame.base + place.frameOffset;
  const bitsIn = (place: Storage, size: number): bigint | undefined => {
    const address = addressOf(place);
    if (address !== undefined || !("register" in place)) return bitsAt(address ?? 0, size);
    const index = 2 * (place.register - FIRST_FLOAT_REGISTER);
    if (index < 0) return BigInt(processor.x[place.register] >>> 0);
    return (BigInt(processor.floatWords[index + 1] >>> 0) << 32n) | BigInt(processor.floatWords[index] >>> 0);
  };

  const valueAt = (address: number, part: TypeInfo, field?: MemberInfo["bits"]): VariableValue => {
    remaining--;
    if (part.kind === "array") {
      if (part.length === undefined) return address;
      const [element, values] = [types[part.element], [] as VariableValue[]];
      while (values.length < part.length && remaining > 0)
        values.push(valueAt(address + values.length * element.size, element));
      return values;
    }
    if (part.kind !== "record") return interpret(bitsAt(address, part.size), part, field);
    const entries: [string, VariableValue][] = [];
    for (const { name, type: index, offset, bits } of part.members) {
      if (remaining <= 0) break;
      const value = valueAt(address + offset, types[index], bits);
      if (name) entries.push([name, value]);
      else entries.push(...Object.entries(value ?? {}));
    }
    return Object.fromEntries(entries);
  };

  const [first, second] = storage;
  if (variable.indirect || type.kind === "array" || type.kind === "record") {
    const address = variable.indirect ? bitsIn(first, 4) : addressOf(first);
    return address === undefined ? undefined : valueAt(Number(address), type);
  }
  if (!second) return interpret(bitsIn(first, type.size), type);
  const [low, high] = [bitsIn(first, 4), bitsIn(second, 4)];
  return low === undefined || high === undefined ? undefined : interpret((high << 32n) | low, type);
}

function interpret(
  bits: bigint | undefined,
  { kind, size }: TypeInfo,
  field = { shift: 0, width: size * 8 },
): VariableValue {
  if (bits === undefined) return undefined;
  if (kind === "float") {
    const view = new DataView(new ArrayBuffer(8));
    view.setBigUint64(0, bits, true);
    return size === 4 ? view.getFloat32(0, true) : view.getFloat64(0, true);
  }
  const value = (kind === "signed" ? BigInt.asIntN : BigInt.asUintN)(
    field.width,
    bits >> BigInt(field.shift),
  );
  return size === 8 ? value : Number(value);
}
