/**
 * A 64-bit count of microseconds, with an alarm. Its line is raised from the alarm's time on.
 * Each half-word pair is latched by its low half, so that neither can tear.
 */
import { Register } from "../bus/memory-map.ts";
import type { RegisterSet } from "../bus/register-set.ts";
import type { Processor } from "../processor/processor.ts";

const WORD = 2 ** 32;

export class Timer {
  /** The processor's first tick at or after the alarm. */
  alarmCycle = Number.POSITIVE_INFINITY;
  private latchedHigh = 0;
  private alarmHigh = 0;

  constructor(private readonly processor: Processor) {}

  get raised(): boolean {
    return this.processor.core.cycle >= this.alarmCycle;
  }

  registers(): RegisterSet {
    return {
      [Register.TIMER_LOW]: {
        read: () => {
          const microseconds = Math.floor(this.processor.timeNs / 1000);
          this.latchedHigh = Math.floor(microseconds / WORD);
          return microseconds % WORD;
        },
      },
      [Register.TIMER_HIGH]: { read: () => this.latchedHigh },
      [Register.TIMER_ALARM_HIGH]: {
        write: (value) => {
          this.alarmHigh = value;
        },
      },
      [Register.TIMER_ALARM_LOW]: {
        write: (value) => {
          this.alarmCycle = this.processor.clock.ticksBefore((this.alarmHigh * WORD + value) * 1000);
        },
      },
    };
  }
}
