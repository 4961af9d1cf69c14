/**
 * f0 to f31, 64 bits each. A single lives in the low word under a high word of all ones ("NaN boxing");
 * read as a single, anything else is the canonical NaN.
 *
 * NaNs are handled as bits, because the host may change a NaN that passes through a number.
 */
import { type Calculation, type Format, SINGLE } from "./formats.ts";

export const SIGN_BIT = 1 << 31;
export const BOX = -1;

const CANONICAL_SINGLE = 0x7fc0_0000;
const CANONICAL_DOUBLE_HIGH = 0x7ff8_0000;
const QUIET_SINGLE = 1 << 22;
const QUIET_DOUBLE = 1 << 19;

export class FloatRegisters {
  /** Low word, then high word, of each register. */
  readonly words = new Int32Array(64);
  readonly doubles = new Float64Array(this.words.buffer);
  readonly singles = new Float32Array(this.words.buffer);

  low(register: number): number {
    return this.words[2 * register];
  }

  high(register: number): number {
    return this.words[2 * register + 1];
  }

  setBits(register: number, high: number, low: number): void {
    this.words[2 * register] = low;
    this.words[2 * register + 1] = high;
  }

  setSingleBits(register: number, bits: number): void {
    this.setBits(register, BOX, bits);
  }

  /** The word that holds the sign and the exponent. */
  leadingWord(register: number, format: Format): number {
    if (format !== SINGLE) return this.high(register);
    return this.high(register) === BOX ? this.low(register) : CANONICAL_SINGLE;
  }

  /** Puts a register's value into `operands[slot]`, and tells whether it is a signalling NaN. */
  read(register: number, format: Format, operands: Float64Array, slot: number): boolean {
    if (format !== SINGLE) operands[slot] = this.doubles[register];
    else if (this.words[2 * register + 1] === BOX) operands[slot] = this.singles[2 * register];
    else operands[slot] = Number.NaN;
    if (!Number.isNaN(operands[slot])) return false;
    return (this.leadingWord(register, format) & (format === SINGLE ? QUIET_SINGLE : QUIET_DOUBLE)) === 0;
  }

  /** Any NaN becomes the canonical one. */
  write(register: number, { format, result }: Calculation): void {
    if (Number.isNaN(result)) {
      if (format === SINGLE) this.setSingleBits(register, CANONICAL_SINGLE);
      else this.setBits(register, CANONICAL_DOUBLE_HIGH, 0);
    } else if (format === SINGLE) {
      this.singles[2 * register] = result;
      this.words[2 * register + 1] = BOX;
    } else {
      this.doubles[register] = result;
    }
  }
}
