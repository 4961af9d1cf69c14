/**
 * Measures one axis of a raster: lines in dots, or fields in lines.
 *
 *   ──┐ sync ┌─ back porch ─┬──── active ────┬─ front porch ─┐ sync ┌──
 *     └──────┘              └────────────────┘               └──────┘
 *     │◀───────────────────── total ────────────────────────▶│
 */
import type { Pulses } from "./sync-survey.ts";

/** One value that a figure was seen to have. */
export interface Reading {
  readonly value: number;
  readonly count: number;
  /** The start of the first line, field or pulse that had it. */
  readonly firstNs: number;
}

/** Each list has the commonest value first. A steady figure has one reading, and one that was never seen whole has none. */
export interface SweepReadings {
  readonly totals: readonly Reading[];
  readonly syncs: readonly Reading[];
  /** These two come from the blanking wire, if there is one. The two fields of an interlaced frame may differ in them. */
  readonly actives: readonly Reading[];
  readonly frontPorches: readonly Reading[];
  /** The last pulse, if the signal went on for more than two periods without another. */
  readonly lostAfterNs?: number;
}

/** A figure with more values than this is noise, and the rest are not kept. */
const MOST_VALUES = 64;

class Tally {
  private readonly seen = new Map<number, { value: number; count: number; firstNs: number }>();

  add(value: number, firstNs: number): void {
    const reading = this.seen.get(value);
    if (reading) reading.count++;
    else if (this.seen.size < MOST_VALUES) this.seen.set(value, { value, count: 1, firstNs });
  }

  /** `fallback` stands in if nothing has been counted. */
  readings(fallback?: Tally): Reading[] {
    if (this.seen.size === 0 && fallback) return fallback.readings();
    return [...this.seen.values()].sort((a, b) => b.count - a.count);
  }
}

export class SweepMeter {
  private readonly totals = new Tally();
  private readonly syncs = new Tally();
  private readonly actives = new Tally();
  private readonly frontPorches = new Tally();
  /** A dump that starts inside a pulse may have two ends of pulses, but only one start. */
  private readonly totalsByEnds = new Tally();
  /** What came before the first pulse is whole only if the dump starts at reset. */
  private readonly firstActive = new Tally();

  private syncStartNs: number | undefined;
  private syncEndNs: number | undefined;
  /** While the picture is on, since when; and how long it has been on since the last pulse. */
  private videoSinceNs: number | undefined;
  private videoNs = 0;
  private videoEndNs: number | undefined;

  /** `unitNs` is a dot or a line. */
  constructor(
    private readonly unitNs: number,
    private readonly usual: Pulses,
    private readonly jitterNs: number,
  ) {}

  sync(timeNs: number, isOn: boolean): void {
    if (isOn) this.startSync(timeNs);
    else this.endSync(timeNs);
  }

  video(timeNs: number, isOn: boolean): void {
    if (isOn) this.videoSinceNs ??= timeNs;
    else if (this.videoSinceNs !== undefined) {
      this.videoNs += timeNs - this.videoSinceNs;
      this.videoSinceNs = undefined;
      this.videoEndNs = timeNs;
    }
  }

  readings(endNs: number): SweepReadings {
    const { syncStartNs = endNs, usual } = this;
    const isLost = endNs - syncStartNs > 2 * (usual.periodNs ?? Number.POSITIVE_INFINITY);
    return {
      totals: this.totals.readings(this.totalsByEnds),
      syncs: this.syncs.readings(),
      actives: this.actives.readings(this.firstActive),
      frontPorches: this.frontPorches.readings(),
      ...(isLost && { lostAfterNs: syncStartNs }),
    };
  }

  private startSync(timeNs: number): void {
    const { syncStartNs: lastNs, videoSinceNs, videoEndNs } = this;
    if (lastNs !== undefined) this.totals.add(this.units(timeNs - lastNs, this.usual.periodNs), lastNs);
    const activeNs = this.videoNs + timeNs - (videoSinceNs ?? timeNs);
    const actives = lastNs === undefined ? this.firstActive : this.actives;
    if (this.units(activeNs) > 0) actives.add(this.units(activeNs), lastNs ?? 0);
    if (videoEndNs !== undefined) this.frontPorches.add(this.units(timeNs - videoEndNs), videoEndNs);
    this.syncStartNs = timeNs;
    this.videoNs = 0;
    this.videoEndNs = undefined;
    if (videoSinceNs !== undefined) this.videoSinceNs = timeNs;
  }

  private endSync(timeNs: number): void {
    const { syncStartNs, syncEndNs, usual } = this;
    if (syncStartNs !== undefined)
      this.syncs.add(this.units(timeNs - syncStartNs, usual.widthNs), syncStartNs);
    if (syncEndNs !== undefined)
      this.totalsByEnds.add(this.units(timeNs - syncEndNs, usual.periodNs), syncEndNs);
    this.syncEndNs = timeNs;
  }

  /** What differs from the usual only by jitter is the usual. */
  private units(durationNs: number, usualNs = durationNs): number {
    return Math.round((Math.abs(durationNs - usualNs) < this.jitterNs ? usualNs : durationNs) / this.unitNs);
  }
}
