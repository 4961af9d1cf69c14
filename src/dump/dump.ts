/** What the reader of each format gives: the signals that a dump declares, and their changes in order of time. */
import type { Diagnostic } from "../input/diagnostics.ts";

/** A file's bytes from its start, as often as it is called. Each piece is only lent until the next is taken. */
export type OpenFile = () => Iterable<Uint8Array>;

/** One declaration. Several may name the same channel, as a port and the wire that it drives do. */
export interface Variable {
  /** The scopes around it, outermost first. */
  readonly scopes: readonly string[];
  readonly name: string;
  readonly width: number;
  /** The indices of its leftmost and rightmost bits, where they are given. */
  readonly range?: readonly [left: number, right: number];
  readonly channel: number;
}

/** Why the changes ended before the simulation did. Damage is an error; the rest is only worth a warning. */
export interface EarlyEnd extends Diagnostic {
  readonly isDamage: boolean;
}

export interface Dump {
  /** Only those that hold bits and can change. */
  readonly variables: readonly Variable[];
  readonly channels: number;
  /** The unit of its times. Without a timescale, it counts as 1 ns. */
  readonly tickNs: number;
  readonly hasTimescale: boolean;
  /** The time between a logic analyser's samples. */
  readonly sampleNs?: number;
  /** The time between the lines of a log that is written on every clock. */
  readonly clockNs?: number;
  /** Of the channels that have a 1 in `watched`, which may be altered between batches. */
  changes(watched: Uint8Array): Generator<Changes, EarlyEnd | undefined>;
}

/** A batch of changes, which is only lent until the next is taken. */
export class Changes {
  static readonly CAPACITY = 1 << 13;

  count = 0;
  /** How far the dump has been read. */
  endNs = 0;
  readonly timeNs = new Float64Array(Changes.CAPACITY);
  readonly channel = new Int32Array(Changes.CAPACITY);
  /** The lowest 32 bits. */
  readonly value = new Int32Array(Changes.CAPACITY);
  /** Those that are X, Z or U. They are 0 in `value`. */
  readonly unknown = new Int32Array(Changes.CAPACITY);

  add(timeNs: number, channel: number, value: number, unknown: number): void {
    const at = this.count++;
    this.timeNs[at] = timeNs;
    this.channel[at] = channel;
    this.value[at] = value;
    this.unknown[at] = unknown;
  }
}

/** What a character of a value stands for, if not 0 or 1: an X or the like, or nothing at all. */
export const UNKNOWN_LEVEL = 2;
export const NO_LEVEL = 4;

/** By character: Verilog's four values, and the nine of VHDL's std_logic. */
export const LEVELS = new Uint8Array(256).fill(NO_LEVEL);
for (const [characters, level] of [
  ["0lL", 0],
  ["1hH", 1],
  ["xXzZuUwW-", UNKNOWN_LEVEL],
] as const)
  for (const character of characters) LEVELS[character.charCodeAt(0)] = level;
