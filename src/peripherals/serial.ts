/**
 * A serial line that delivers a stream: a start bit, eight data bits and a stop bit for each byte.
 * Its buffer never overflows, which stands in for flow control.
 */
import { Register } from "../bus/memory-map.ts";
import { bits, type RegisterSet } from "../bus/register-set.ts";
import type { Processor } from "../processor/processor.ts";

const BITS_PER_BYTE = 10;

export class Serial {
  /** The processor's first tick at which a byte is waiting. */
  alarmCycle = Number.POSITIVE_INFINITY;
  private stream: Uint8Array = new Uint8Array(0);
  private taken = 0;

  constructor(
    private readonly processor: Processor,
    private readonly baud: number,
  ) {}

  get raised(): boolean {
    return this.processor.core.cycle >= this.alarmCycle;
  }

  /** Starts at power-on. */
  send(stream: Uint8Array): void {
    this.stream = stream;
    this.awaitByte();
  }

  registers(): RegisterSet {
    return {
      [Register.SERIAL_STATUS]: { read: () => bits(this.raised, this.taken === this.stream.length) },
      [Register.SERIAL_DATA]: {
        read: () => {
          if (!this.raised) return 0;
          const byte = this.stream[this.taken++];
          this.awaitByte();
          this.processor.core.endBatch();
          return byte;
        },
      },
    };
  }

  private awaitByte(): void {
    const arrivalNs = Math.ceil(((this.taken + 1) * BITS_PER_BYTE * 1e9) / this.baud);
    const isOver = this.taken === this.stream.length;
    this.alarmCycle = isOver ? Number.POSITIVE_INFINITY : this.processor.clock.ticksBefore(arrivalNs);
  }
}
