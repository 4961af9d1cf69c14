/** One memory-mapped word. A read or write that it lacks is an access fault. */
export interface RegisterAccess {
  read?(): number;
  /** `value` is unsigned. */
  write?(value: number): void;
  /**
   * The word whose other bytes go with a store of a byte or a half-word. Without this it is what `read` gives, so
   * a register needs it if reading has an effect, or does not give back what was written.
   */
  kept?(): number;
}

/** A part's registers, by their offsets in the memory map. */
export type RegisterSet = Record<number, RegisterAccess>;

/** A register that is simply a field of its part. `accept` may adjust what is written. */
export function field<Key extends string>(
  part: Record<NoInfer<Key>, number>,
  key: Key,
  accept = (value: number) => value,
): RegisterAccess {
  return {
    read: () => part[key],
    write: (value) => {
      part[key] = accept(value);
    },
  };
}

/** The same registers, with a `kept` for some of them. */
export function withKept(registers: RegisterSet, kept: Record<number, () => number>): RegisterSet {
  const changed = Object.entries(kept).map(([offset, word]) => [
    offset,
    { ...registers[Number(offset)], kept: word },
  ]);
  return { ...registers, ...Object.fromEntries(changed) };
}

/** Stores `size` bytes from byte number `first` of a register on. False means an access fault. */
export function storeIn(register: RegisterAccess, first: number, size: number, value: number): boolean {
  if (!register.write) return false;
  if (size === 4) {
    register.write(value);
    return true;
  }
  // A register that can only be written holds nothing to change a part of: a narrow store is the whole command.
  const kept = register.kept ?? register.read;
  if (!kept && first > 0) return false;
  const stored = ((1 << (8 * size)) - 1) << (8 * first);
  register.write((((kept?.() ?? 0) & ~stored) | (value << (8 * first))) >>> 0);
  return true;
}

export const signed = (value: number) => value | 0;

export function bits(...flags: boolean[]): number {
  return flags.reduce((word, flag, bit) => (flag ? word | (1 << bit) : word), 0);
}
