/** When each of the CPU's interrupt lines last rose, from which an interrupt's latency is worked out. */

import { Irq } from "../bus/memory-map.ts";
import type { InterruptName } from "../trace/format.ts";
import type { Board } from "./board.ts";

const NAMES = new Map(
  Object.entries(Irq).map(([name, line]) => [line as number, name.toLowerCase() as InterruptName]),
);

export class InterruptTimes {
  /** For the lines that rise between slices. */
  readonly roseNs: Partial<Record<InterruptName, number>> = {};
  private retraces = 0;
  private lineMatches = 0;
  private frames = 0;

  constructor(private readonly board: Board) {}

  /** To be called after each slice, since the display's events each end one. Says whether a retrace began. */
  followDisplay(timeNs: number): boolean {
    const { retraces, lineMatches, frames } = this.board.display.events;
    const isRetrace = retraces !== this.retraces;
    if (isRetrace) this.roseNs.retrace = timeNs;
    if (lineMatches !== this.lineMatches) this.roseNs.line = timeNs;
    if (frames !== this.frames) this.roseNs.frame = timeNs;
    this.retraces = retraces;
    this.lineMatches = lineMatches;
    this.frames = frames;
    return isRetrace;
  }

  /** For the interrupt that the CPU is taking now. */
  taken(bit: number): { line: InterruptName; latencyNs: number } {
    const line = NAMES.get(bit) ?? "timer";
    return { line, latencyNs: this.board.cpu.timeNs - this.lastRiseNs(line) };
  }

  private lastRiseNs(line: InterruptName): number {
    const { cpu, alarms, displayControl } = this.board;
    const alarm = alarms[line];
    if (alarm) return cpu.clock.timeNs(alarm.alarmCycle);
    return line === "display" ? displayControl.steppedNs : (this.roseNs[line] ?? 0);
  }
}
