/** How the signals that might be the monitor's behave. It is noted while the dump is first read. */
import type { Changes } from "./dump.ts";
import type { Bit, Pin } from "./signals.ts";

/** Enough to show a period, and few enough that a clock soon stops costing time. */
export const EDGES_KEPT = 256;
/** Several frames of a wire that pulses once a line. */
export const EDGES_OF_FRAMES = 20_000;
const UNKNOWN = -1;

/** Of one wire. */
export class Activity {
  /** Changes between 0 and 1. */
  edges = 0;
  isEverKnown = false;
  isEverHigh = false;
  /** The longest time from one edge to the next that it has spent low, and high. */
  readonly longestNs = [0, 0];
  private readonly edgesNs: number[] = [];
  private level = UNKNOWN;
  private sinceNs = Number.NaN;

  constructor(
    readonly shift: number,
    public edgesWanted: number,
  ) {}

  follow(timeNs: number, value: number, unknown: number): void {
    const before = this.level;
    this.level = (unknown >> this.shift) & 1 ? UNKNOWN : (value >> this.shift) & 1;
    if (this.level === before) return;
    this.isEverKnown = true;
    this.isEverHigh ||= this.level === 1;
    if (before === UNKNOWN || this.level === UNKNOWN) return;
    // The first stretches may be reset's.
    if (this.edges > 1 && timeNs - this.sinceNs > this.longestNs[before])
      this.longestNs[before] = timeNs - this.sinceNs;
    if (this.edges++ < EDGES_KEPT) this.edgesNs.push(timeNs);
    this.sinceNs = timeNs;
  }

  /** It has been so busy that it may not have been followed to the end of a frame. */
  get isHeardOut(): boolean {
    return this.edges >= this.edgesWanted;
  }

  /** Undefined unless nearly all its periods are alike. */
  get periodNs(): number | undefined {
    const periodsNs = this.gapsNs(2);
    const usualNs = median(periodsNs);
    const alike = periodsNs.filter((ns) => Math.abs(ns - usualNs) <= 0.02 * usualNs);
    return usualNs > 0 && alike.length >= 0.9 * periodsNs.length ? usualNs : undefined;
  }

  /** The usual length of the shorter of its two levels. */
  get pulseNs(): number | undefined {
    const stretchesNs = this.gapsNs(1);
    if (stretchesNs.length <= 1) return stretchesNs[0];
    return Math.min(...[0, 1].map((parity) => median(stretchesNs.filter((_, i) => i % 2 === parity))));
  }

  private gapsNs(edgesApart: number): number[] {
    return this.edgesNs.slice(edgesApart).map((timeNs, i) => timeNs - this.edgesNs[i]);
  }
}

const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The activity of many wires. */
export class Audition {
  private readonly byChannel = new Map<number, Activity[]>();
  /** 1 for each channel of which more is wanted. */
  readonly wanted: Uint8Array;

  constructor(channels: number) {
    this.wanted = new Uint8Array(channels);
  }

  /** Before the reading starts. */
  invite({ bits }: Pin, edgesWanted: number): void {
    for (const bit of bits) {
      const known = this.find(bit);
      if (known) known.edgesWanted = Math.max(known.edgesWanted, edgesWanted);
      else this.byChannel.set(bit.channel, [...this.on(bit.channel), new Activity(bit.shift, edgesWanted)]);
      this.wanted[bit.channel] = 1;
    }
  }

  /** `onEnough` is told of each channel of which no more is wanted. */
  follow({ count, timeNs, channel, value, unknown }: Changes, onEnough?: (channel: number) => void): void {
    for (let i = 0; i < count; i++) {
      if (this.wanted[channel[i]] === 0) continue;
      let wantsMore = false;
      let isBusy = false;
      for (const activity of this.on(channel[i])) {
        activity.follow(timeNs[i], value[i], unknown[i]);
        if (activity.isHeardOut) isBusy = true;
        else if (activity.edgesWanted > EDGES_KEPT) wantsMore = true;
      }
      // One busy wire shows that a colour is alive, but each that may be a sync has to be heard out.
      if (!isBusy || wantsMore) continue;
      this.wanted[channel[i]] = 0;
      onEnough?.(channel[i]);
    }
  }

  /** Of a pin's highest wire. */
  of({ bits }: Pin): Activity {
    return this.find(bits[0]) ?? new Activity(0, 0);
  }

  ofEachWire({ bits }: Pin): Activity[] {
    return bits.flatMap((bit) => this.find(bit) ?? []);
  }

  private on(channel: number): Activity[] {
    return this.byChannel.get(channel) ?? [];
  }

  private find({ channel, shift }: Bit): Activity | undefined {
    return this.on(channel).find((activity) => activity.shift === shift);
  }
}
