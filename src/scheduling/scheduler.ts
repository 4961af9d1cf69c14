/**
 * Orders the ticks of a machine's clocks. Its state at time T holds every tick that began before T.
 * Within one nanosecond the order is: the display's counters, the clocked parts as listed, the pixel fetch.
 *
 * `stepTo` takes the ticks one at a time, and is the definition. `runTo` gives the same result by letting
 * each part run alone for as long as no other could notice:
 *
 * - The first part that is awake leads. Before it touches anything shared, those after it are brought up
 *   to that moment, by these same rules among themselves.
 * - If the leader is alert, or a part before it sleeps, it goes only as far as those after it stay quiet.
 *   Where that is no distance at all, the parts take their ticks in turn.
 * - The display trails them all, and catches up when touched.
 *
 * Each call runs one slice, which must not pass the display's next event. It ends sooner at an event that
 * the leader brings about on the way, or at a pause.
 */
import type { ClockedPart, TrailingPart } from "./parts.ts";

export class Scheduler {
  nowNs = 0;
  /** The last slice was cut short by `pause`. */
  isPaused = false;

  constructor(
    private readonly parts: readonly ClockedPart[],
    private readonly display: TrailingPart,
  ) {}

  stepTo(limitNs: number): void {
    const { display } = this;
    this.isPaused = false;
    for (let endNs = limitNs; this.nowNs < endNs && !this.isPaused; ) {
      this.tickAt(0, this.nowNs);
      display.finishInstant();
      endNs = Math.min(endNs, display.unforeseenNs);
      this.nowNs = Math.min(endNs, display.nextTickNs, this.nextTickNs(0));
      display.startInstant(this.nowNs);
    }
  }

  runTo(limitNs: number): void {
    const { display } = this;
    this.isPaused = false;
    for (let endNs = limitNs; this.nowNs < endNs && !this.isPaused; ) {
      this.nowNs = this.advance(0, endNs);
      endNs = Math.min(endNs, display.unforeseenNs);
    }
    display.runTo(this.nowNs);
  }

  /** From inside a tick: ends the slice as soon as every part can be brought to one moment. */
  pause(): void {
    this.isPaused = true;
    for (const part of this.parts) part.endBatch();
  }

  /** Brings all that is shared up to the present tick of `part`. */
  synchronize(part: ClockedPart): void {
    const { parts } = this;
    let index = 0;
    while (parts[index] !== part) index++;
    if (index < parts.length - 1) this.catchUp(index + 1, part.timeNs);
    parts[0].landPosted?.(index === 0 ? undefined : part);
  }

  private catchUp(first: number, timeNs: number): void {
    const { parts } = this;
    // This is the busiest path of all, and the last part has nobody to wait for.
    if (first === parts.length - 1) while (parts[first].runBatch(timeNs) < timeNs);
    else while (this.advance(first, timeNs) < timeNs);
  }

  /** Takes the parts from `first` on some way towards `endNs`. Returns the time that they have all reached. */
  private advance(first: number, endNs: number): number {
    const { parts } = this;
    const last = parts.length - 1;
    let horizonNs = endNs;
    let leading = first;
    for (; leading < last; leading++) {
      const wakesNs = parts[leading].sleepsUntilNs();
      if (wakesNs <= parts[leading].timeNs) break;
      horizonNs = Math.min(horizonNs, wakesNs);
    }
    const leader = parts[leading];
    if (leading < last && (leading > first || leader.isAlert))
      for (let i = leading + 1; i <= last; i++) horizonNs = Math.min(horizonNs, parts[i].quietUntilNs);

    if (horizonNs < endNs && horizonNs <= leader.timeNs) {
      const instantNs = this.nextTickNs(first);
      this.tickAt(first, instantNs);
      return instantNs + 1;
    }

    const reachedNs = leader.runBatch(horizonNs);
    if (leading < last) this.catchUp(leading + 1, reachedNs);
    leader.landPosted?.();
    for (let i = first; i < leading; i++) parts[i].sleepTo(reachedNs);
    return reachedNs;
  }

  private nextTickNs(first: number): number {
    const { parts } = this;
    let timeNs = parts[first].timeNs;
    for (let i = first + 1; i < parts.length; i++) timeNs = Math.min(timeNs, parts[i].timeNs);
    return timeNs;
  }

  private tickAt(first: number, timeNs: number): void {
    const { parts } = this;
    for (let i = first; i < parts.length; i++) if (parts[i].timeNs === timeNs) parts[i].tick();
  }
}
