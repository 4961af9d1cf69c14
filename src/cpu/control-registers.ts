/**
 * The machine-mode trap registers, and what entering and leaving a handler does to them.
 *
 *   mstatus  MIE and MPIE; MPP always reads as machine mode; FS is either Off or Dirty
 *   mie      lines 3 (software), 7 (timer), 11 (external) and 16 to 31 (the machine's own)
 *   mtvec    direct or vectored; 0 means that there is no handler
 *   mepc, mcause, mtval, mscratch
 *
 * Not emulated: other privilege modes, delegation, physical memory protection, debug triggers.
 */

export const INTERRUPT_LINES = 0xffff_0888 | 0;

const INTERRUPT_CAUSE = 1 << 31;
const VECTORED = 1;
const STANDARD_LINES_BY_PRIORITY = [11, 3, 7];

const STATUS_MIE = 1 << 3;
const STATUS_MPIE = 1 << 7;
const STATUS_MPP = 3 << 11;
const STATUS_FS = 3 << 13;
const STATUS_SD = 1 << 31;

/** Plain data, every number a signed 32-bit integer but for the two offsets. */
export class ControlRegisters {
  interruptsEnabled = false;
  interruptsWereEnabled = false;
  floatEnabled = true;
  mie = 0;
  mtvec = 0;
  mepc = 0;
  mcause = 0;
  mtval = 0;
  mscratch = 0;
  /** What a program has added to `mcycle` and `minstret` by writing them. The core's own totals never jump. */
  cycleOffset = 0n;
  instructionOffset = 0n;

  get mstatus(): number {
    return (
      STATUS_MPP |
      (this.interruptsEnabled ? STATUS_MIE : 0) |
      (this.interruptsWereEnabled ? STATUS_MPIE : 0) |
      (this.floatEnabled ? STATUS_FS | STATUS_SD : 0)
    );
  }

  set mstatus(value: number) {
    this.interruptsEnabled = (value & STATUS_MIE) !== 0;
    this.interruptsWereEnabled = (value & STATUS_MPIE) !== 0;
    this.floatEnabled = (value & STATUS_FS) !== 0;
  }

  /** Records a trap and returns the address of its handler. */
  enterHandler(cause: number, pc: number, value: number): number {
    this.mcause = cause;
    this.mepc = pc | 0;
    this.mtval = value | 0;
    this.interruptsWereEnabled = this.interruptsEnabled;
    this.interruptsEnabled = false;
    const isVectored = (this.mtvec & VECTORED) !== 0 && (cause & INTERRUPT_CAUSE) !== 0;
    return ((this.mtvec & ~3) + (isVectored ? 4 * (cause & 31) : 0)) >>> 0;
  }

  /** `mret`: returns the address at which to carry on. */
  leaveHandler(): number {
    this.interruptsEnabled = this.interruptsWereEnabled;
    this.interruptsWereEnabled = true;
    return this.mepc >>> 0;
  }
}

/** The `mcause` of the most urgent of these lines: the machine's own, lowest first, then the standard three. */
export function interruptCause(lines: number): number {
  const own = lines & ~0xffff;
  const line = own ? 31 - Math.clz32(own & -own) : STANDARD_LINES_BY_PRIORITY.find((n) => lines & (1 << n));
  return INTERRUPT_CAUSE | (line ?? 0);
}
