/** Says when a run has passed a breakpoint. The machine never stops short for one: the session goes back to it. */
import { watchLines } from "../../src/debug/line-watch.ts";
import type { Hardware } from "../../src/machine/hardware.ts";
import type { Breakpoints, Spot } from "./protocol.ts";

export interface Hit {
  readonly timeNs: number;
  readonly why: string;
}

export class BreakpointWatch {
  breakpoints: Breakpoints = { lines: [] };
  hit: Hit | undefined;
  /** Where the present run began, or never while the past is being looked at. */
  private sinceNs = Number.POSITIVE_INFINITY;

  constructor(private readonly hardware: Hardware) {}

  /** Runs `action` with the breakpoints live. */
  during<Result>(action: (hasHit: () => boolean) => Result): Result {
    const { hardware } = this;
    const { lines } = this.breakpoints;
    this.hit = undefined;
    this.sinceNs = hardware.timeNs;
    if (lines.length > 0) watchLines(hardware, lines, (timeNs) => this.note(timeNs, "at a breakpoint"));
    try {
      return action(() => this.lookAtBeam());
    } finally {
      if (lines.length > 0) watchLines(hardware, [], () => {});
      this.sinceNs = Number.POSITIVE_INFINITY;
    }
  }

  notePixel(timeNs: number, { x, y }: Spot): void {
    const { pixel } = this.breakpoints;
    if (pixel?.x === x && pixel.y === y) this.note(timeNs + 1, `after a write to pixel (${x}, ${y})`);
  }

  private lookAtBeam(): boolean {
    const { beam } = this.breakpoints;
    const arrivalNs = beam && this.hardware.board.inspector.arrivalNs?.(beam);
    if (beam && arrivalNs !== undefined) this.note(arrivalNs + 1, `with the beam at (${beam.x}, ${beam.y})`);
    return this.hit !== undefined && this.hit.timeNs <= this.hardware.timeNs;
  }

  private note(timeNs: number, why: string): void {
    if (timeNs > this.sinceNs && timeNs < (this.hit?.timeNs ?? Number.POSITIVE_INFINITY))
      this.hit = { timeNs, why };
  }
}
