/**
 * A recording that can be wound to any run by its number, in bounded memory.
 *
 * It holds the latest runs that it has read. To go back beyond them it reads its source again from the start, which
 * costs time but no memory. So a place on a tape is just a number, which a snapshot can keep.
 */
import { BATCH_RUNS, type Recording, type Runs, type SignalTraits } from "./recording.ts";

/** 12 MB: three frames of 640 × 480 in which every dot differs from the last. */
const USUAL_CAPACITY = 1 << 20;

export class Tape implements SignalTraits {
  readonly hasBlank: boolean;
  readonly jitterNs: number;
  /** The end of the signal, once `has` has said that there is no more. */
  endNs = 0;

  private readonly startNs: Float64Array;
  private readonly wires: Int32Array;
  private readonly mask: number;
  private batches: Iterator<Runs, void> | undefined;
  /** The runs held are those from `first` up to `end`. */
  private first = 0;
  private end = 0;
  /** How many there are in all, once that is known. */
  private length = Number.POSITIVE_INFINITY;

  constructor(
    private readonly recording: Recording,
    leastCapacity = USUAL_CAPACITY,
  ) {
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(leastCapacity, 2 * BATCH_RUNS)));
    this.hasBlank = recording.hasBlank;
    this.jitterNs = recording.jitterNs;
    this.startNs = new Float64Array(capacity);
    this.wires = new Int32Array(capacity);
    this.mask = capacity - 1;
  }

  /** Winds to a run, if there is one of that number. This must come before `timeOf` or `wiresOf`. */
  has(run: number): boolean {
    return (run >= this.first && run < this.end) || this.windTo(run);
  }

  timeOf(run: number): number {
    return this.startNs[run & this.mask];
  }

  wiresOf(run: number): number {
    return this.wires[run & this.mask];
  }

  private windTo(run: number): boolean {
    if (run >= this.length) return false;
    if (run < this.first || !this.batches) {
      this.batches?.return?.();
      this.batches = this.recording.read();
      this.first = this.end = 0;
    }
    while (run >= this.end) {
      const { done, value } = this.batches.next();
      if (done) {
        this.length = this.end;
        return false;
      }
      this.append(value);
    }
    return true;
  }

  private append({ count, startNs, wires, endNs }: Runs): void {
    const capacity = this.mask + 1;
    const at = this.end & this.mask;
    const beforeWrap = Math.min(count, capacity - at);
    this.startNs.set(startNs.subarray(0, beforeWrap), at);
    this.startNs.set(startNs.subarray(beforeWrap, count));
    this.wires.set(wires.subarray(0, beforeWrap), at);
    this.wires.set(wires.subarray(beforeWrap, count));
    this.end += count;
    this.first = Math.max(0, this.end - capacity);
    this.endNs = Math.max(this.endNs, endNs);
  }
}
