const NS_PER_MS = 1_000_000;

/**
 * Turns a count of ticks into time, and back. A tick falls on the whole nanosecond in which it begins,
 * worked out afresh from its number, so clocks never drift apart. Whole milliseconds are split off
 * first, which keeps every product exact in a double: for 104 days, at up to 1 GHz.
 */
export class Clock {
  constructor(
    readonly kHz: number,
    /** The time of tick 0. */
    private readonly epochNs = 0,
  ) {}

  timeNs(tick: number): number {
    const ms = Math.floor(tick / this.kHz);
    return this.epochNs + ms * NS_PER_MS + Math.floor(((tick - ms * this.kHz) * NS_PER_MS) / this.kHz);
  }

  /** With the fraction of a nanosecond, for analogue parts. */
  exactNs(tick: number): number {
    return this.epochNs + (tick / this.kHz) * NS_PER_MS;
  }

  /** How many ticks fall before `timeNs`, which is also the number of the first at or after it. */
  ticksBefore(timeNs: number): number {
    const elapsedNs = timeNs - this.epochNs;
    const ms = Math.floor(elapsedNs / NS_PER_MS);
    return ms * this.kHz + Math.ceil(((elapsedNs - ms * NS_PER_MS) * this.kHz) / NS_PER_MS);
  }
}
