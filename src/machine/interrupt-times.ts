/** When each of the CPU's interrupt lines last rose, from which an interrupt's latency is worked out. */

import { Irq } from "../bus/memory-map.ts";
import { VectorDisplay } from "../displays/vector/vector-display.ts";
import type { InterruptName } from "../trace/format.ts";
import type { Board } from "./board.ts";

const NAMES = new Map(
  Object.entries(Irq).map(([name, line]) => [line as number, name.toLowerCase() as InterruptName]),
);

export class InterruptTimes {
  readonly roseNs = { retrace: 0, line: 0, frame: 0, keyboard: 0, pointer: 0 };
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
    const { cpu, timer, serial, display, displayControl } = this.board;
    const line = NAMES.get(bit) ?? "timer";
    const alarm = { timer, serial, pen: display instanceof VectorDisplay ? display.pen : timer };
    const roseNs =
      line === "timer" || line === "serial" || line === "pen"
        ? cpu.clock.timeNs(alarm[line].alarmCycle)
        : line === "display"
          ? displayControl.steppedNs
          : this.roseNs[line];
    return { line, latencyNs: cpu.timeNs - roseNs };
  }
}
