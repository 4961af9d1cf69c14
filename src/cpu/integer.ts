/** Integer arithmetic, each operation chosen by `funct3`. Operands and results are signed 32-bit. */

/** `alternate` is bit 30 of the instruction, which turns `add` into `sub` and `srl` into `sra`. */
export function calculate(funct3: number, alternate: boolean, a: number, b: number): number {
  switch (funct3) {
    case 0:
      return (alternate ? a - b : a + b) | 0;
    case 1:
      return a << b;
    case 2:
      return a < b ? 1 : 0;
    case 3:
      return a >>> 0 < b >>> 0 ? 1 : 0;
    case 4:
      return a ^ b;
    case 5:
      return alternate ? a >> b : (a >>> b) | 0;
    case 6:
      return a | b;
    default:
      return a & b;
  }
}

/** The M extension. Division never traps: by zero it gives all ones, and leaves the dividend as remainder. */
export function multiplyOrDivide(funct3: number, a: number, b: number): number {
  switch (funct3) {
    case 0:
      return Math.imul(a, b);
    // Read as unsigned, a negative operand is 2^32 too large, which adds the other operand to the high word.
    case 1:
      return (unsignedHighWord(a, b) - (a < 0 ? b : 0) - (b < 0 ? a : 0)) | 0;
    case 2:
      return (unsignedHighWord(a, b) - (a < 0 ? b : 0)) | 0;
    case 3:
      return unsignedHighWord(a, b);
    case 4:
      return b === 0 ? -1 : (a / b) | 0;
    case 5:
      return b === 0 ? -1 : ((a >>> 0) / (b >>> 0)) | 0;
    case 6:
      return b === 0 ? a : (a % b) | 0;
    default:
      return b === 0 ? a : ((a >>> 0) % (b >>> 0)) | 0;
  }
}

/** Long multiplication with 16-bit digits. */
function unsignedHighWord(a: number, b: number): number {
  const lowest = Math.imul(a & 0xffff, b & 0xffff);
  const inner = (Math.imul(a >>> 16, b & 0xffff) + (lowest >>> 16)) | 0;
  const outer = (Math.imul(a & 0xffff, b >>> 16) + (inner & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (inner >>> 16) + (outer >>> 16)) | 0;
}

/** Undefined for the two values of `funct3` that are not branches. */
export function branchCondition(funct3: number, a: number, b: number): boolean | undefined {
  switch (funct3) {
    case 0:
      return a === b;
    case 1:
      return a !== b;
    case 4:
      return a < b;
    case 5:
      return a >= b;
    case 6:
      return a >>> 0 < b >>> 0;
    case 7:
      return a >>> 0 >= b >>> 0;
    default:
      return undefined;
  }
}
