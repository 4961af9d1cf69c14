/** What the scheduler needs of the parts that it runs. */

/**
 * A part with a clock of its own, such as a processor. Before it touches anything that it shares with
 * another, it calls `Scheduler.synchronize`.
 */
export interface ClockedPart {
  /** When its next tick is; during a tick, when that one is. */
  readonly timeNs: number;
  /** Looks at its inputs and takes one tick. This defines the part: all below only saves time. */
  tick(): void;

  /**
   * Takes its ticks before `endNs`, and returns that time. After a tick that could change what another part
   * sees, it stops short instead, and returns the nanosecond after that tick.
   */
  runBatch(endNs: number): number;
  /** Makes a batch that is under way stop short after the present tick. */
  endBatch(): void;
  /** It could notice a change of its inputs without synchronizing first, as it does when it wakes. */
  readonly isAlert: boolean;
  /** Unless it is touched, it changes no other part's inputs before this time. */
  readonly quietUntilNs: number;

  /** Looks at its inputs. While they stay as they are, it does nothing before the time returned. */
  sleepsUntilNs(): number;
  /** Lets its idle ticks before `endNs` pass, without looking at its inputs again. */
  sleepTo(endNs: number): void;

  /**
   * The first part of a list may post its writes with their times instead of synchronizing. This lands
   * those up to and including the present nanosecond of `other`, or else all.
   */
  landPosted?(other?: ClockedPart): void;
}

/** Hardware that trails the clocked parts, and catches up by itself when they touch it: the display. */
export interface TrailingPart {
  /** When an event is due that a clocked part has brought about since the slice began. */
  readonly unforeseenNs: number;
  /** The fast path. */
  runTo(timeNs: number): void;

  // The one-tick path.
  readonly nextTickNs: number;
  /** After the clocked parts' ticks of an instant. */
  finishInstant(): void;
  /** Before those of the next. */
  startInstant(timeNs: number): void;
}
