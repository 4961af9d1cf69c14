import { displayKindOf } from "../../../src/displays/kinds.ts";
import { ALL_EXTRAS, chooseSignals, followSignals, type Signal } from "../../../src/trace/signals.ts";
import type { Session } from "../session.ts";

export const SCOPE_COLUMNS = 660;

export interface Sweep {
  readonly startNs: number;
  readonly spanNs: number;
  /** For each column, the least and then the most that the signal was. Video runs from 0 to 1. */
  readonly traces: Partial<Record<Signal, Float32Array>>;
}

/** Up to the present or, when `isTriggered`, from the same place in the last whole frame each time. */
export function scope(
  { machine, hardware, history, records }: Session,
  spanNs: number,
  isTriggered: boolean,
): Sweep {
  const last = records.at(-1);
  const intoFrameNs =
    last?.raster && spanNs < last.durationNs / 2
      ? (last.durationNs * Math.round(last.raster.lines / 3)) / last.raster.lines
      : 0;
  const startNs = Math.round(
    isTriggered && last ? last.startNs + intoFrameNs : Math.max(0, machine.timeNs - spanNs),
  );
  const frameStarts = [0, ...records.map((record) => record.startNs + record.durationNs)];
  const { traits } = displayKindOf(hardware.setup.profile);
  const signals = chooseSignals(traits.signals, ALL_EXTRAS, "scope").filter(
    (signal) => signal !== "x" && signal !== "y",
  );
  const channels = new Map<Signal, Channel>(signals.map((signal) => [signal, new Channel()]));

  history.visit(frameStarts.findLast((timeNs) => timeNs <= startNs) ?? 0, {}, () => {
    const sink = (timeNs: number, signal: Signal, value: number) => {
      const level = signal === "video" ? Math.max(value >> 16, (value >> 8) & 255, value & 255) / 255 : value;
      channels.get(signal)?.change(((timeNs - startNs) / spanNs) * SCOPE_COLUMNS, level);
    };
    const finish = followSignals(hardware, signals, sink, startNs);
    hardware.runTo(startNs + spanNs);
    finish();
  });
  return {
    startNs,
    spanNs,
    traces: Object.fromEntries([...channels].map(([signal, channel]) => [signal, channel.finish()])),
  };
}

class Channel {
  private readonly extremes = new Float32Array(2 * SCOPE_COLUMNS);
  private filled = 0;
  private level = 0;

  change(place: number, level: number): void {
    // A change at the left edge sets the level that the sweep starts from.
    const column = place > 0 ? Math.floor(place) : -1;
    this.holdThrough(column);
    this.level = level;
    if (column < 0 || column >= SCOPE_COLUMNS) return;
    this.extremes[2 * column] = Math.min(this.extremes[2 * column], level);
    this.extremes[2 * column + 1] = Math.max(this.extremes[2 * column + 1], level);
  }

  finish(): Float32Array {
    this.holdThrough(SCOPE_COLUMNS);
    return this.extremes;
  }

  private holdThrough(column: number): void {
    if (column < this.filled) return;
    this.extremes.fill(this.level, 2 * this.filled, 2 * (column + 1));
    this.filled = column + 1;
  }
}
