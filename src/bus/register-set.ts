/** One memory-mapped word. A read or write that it lacks is an access fault. */
export interface RegisterAccess {
  read?(): number;
  /** `value` is unsigned. */
  write?(value: number): void;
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

export const signed = (value: number) => value | 0;

export function bits(...flags: boolean[]): number {
  return flags.reduce((word, flag, bit) => (flag ? word | (1 << bit) : word), 0);
}
