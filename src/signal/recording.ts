/** A video signal as it is handed over, by the reader of a dump or by a probe on Flyback's own controller. */

/**
 * The state of every wire, packed into one number. Sync is at its electrical level, so nobody need know its polarity.
 * Where a wire is X, Z or U, its own bits are 0 and its `unknown` bit is set.
 */
export const Wire = {
  /** 0xrrggbb, with levels scaled to the full range. */
  colour: 0xffffff,
  hsync: 1 << 24,
  vsync: 1 << 25,
  /** Set outside the picture, and while that is unknown. Never set by a source that has no such wire. */
  blank: 1 << 26,
  hsyncUnknown: 1 << 27,
  vsyncUnknown: 1 << 28,
  colourUnknown: 1 << 29,
} as const;

/** Stretches of time in which no wire changes. Each lasts until the next starts. */
export interface Runs {
  readonly count: number;
  /** Rising, on the source's own clock. They may be fractional. */
  readonly startNs: Float64Array;
  readonly wires: Int32Array;
  /** How far the source has been read. After the last batch, this is the end of the signal. */
  readonly endNs: number;
}

/** What is known of a signal without reading it. */
export interface SignalTraits {
  /** It has a blanking or display-enable wire, which shows the picture's edges even where they are black. */
  readonly hasBlank: boolean;
  /** How far an edge may be from its true time: the unit of the time stamps, or a logic analyser's sample. */
  readonly jitterNs: number;
}

export interface Recording extends SignalTraits {
  /** From the start, as often as it is asked, and always the same. A batch is only lent until the next is taken. */
  read(): Iterator<Runs, void>;
}

/** No batch holds more. */
export const BATCH_RUNS = 1 << 14;

/** Gathers changes into batches. Of several at one time only the last counts, so a glitch of no width is dropped. */
export class RunWriter {
  private readonly startNs = new Float64Array(BATCH_RUNS);
  private readonly wires = new Int32Array(BATCH_RUNS);
  private count = 0;
  private written = -1;
  private openNs = 0;
  private openWires = -1;

  /** Then `take` must come before the next `set`. */
  get isFull(): boolean {
    return this.count >= BATCH_RUNS - 1;
  }

  set(timeNs: number, wires: number): void {
    if (timeNs > this.openNs) this.close();
    this.openNs = timeNs;
    this.openWires = wires;
  }

  /** All but the latest change, which another at the same time may yet replace. */
  take(): Runs {
    const { count, startNs, wires, openNs } = this;
    this.count = 0;
    return { count, startNs, wires, endNs: openNs };
  }

  /** The last batch. */
  finish(endNs: number): Runs {
    this.close();
    this.openNs = Math.max(endNs, this.openNs);
    return this.take();
  }

  private close(): void {
    if (this.openWires === this.written) return;
    this.startNs[this.count] = this.openNs;
    this.wires[this.count++] = this.openWires;
    this.written = this.openWires;
  }
}

/** A recording of runs that are all in memory. */
export function recordingOf({ count, startNs, wires, endNs }: Runs, traits: SignalTraits): Recording {
  return {
    hasBlank: traits.hasBlank,
    jitterNs: traits.jitterNs,
    *read() {
      for (let from = 0; from < count; from += BATCH_RUNS) {
        const to = Math.min(count, from + BATCH_RUNS);
        yield {
          count: to - from,
          startNs: startNs.subarray(from, to),
          wires: wires.subarray(from, to),
          endNs,
        };
      }
    },
  };
}
