/** Where each instruction format keeps its immediate. The code generator and the linker both fill these in. */

export const fitsImmediate = (value: number): boolean => value >= -2048 && value < 2048;

/** Any word is `highPart + lowPart`, where the first suits `lui` and the second is a signed 12-bit immediate. */
export const lowPart = (value: number): number => (value << 20) >> 20;
export const highPart = (value: number): number => (value - lowPart(value)) | 0;

const bits = (value: number, from: number, count: number, to: number) =>
  ((value >> from) & ((1 << count) - 1)) << to;

export const immediateField = (value: number): number => value << 20;
export const storeField = (value: number): number => bits(value, 5, 7, 25) | bits(value, 0, 5, 7);
export const branchField = (distance: number): number =>
  bits(distance, 12, 1, 31) | bits(distance, 5, 6, 25) | bits(distance, 1, 4, 8) | bits(distance, 11, 1, 7);
export const jumpField = (distance: number): number =>
  bits(distance, 20, 1, 31) |
  bits(distance, 1, 10, 21) |
  bits(distance, 11, 1, 20) |
  bits(distance, 12, 8, 12);
