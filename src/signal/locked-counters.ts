/**
 * X and Y for a signal that comes without them. They count as a video controller's do, but where that makes sync from
 * its counters, these are set by sync. With none, they count on by themselves.
 */
import { type ScanState, Wrap } from "../video/raster-counters.ts";
import { fieldCount, type Timing } from "../video/timing.ts";

export class LockedCounters implements ScanState {
  x = 0;
  y = 0;
  hSync = false;
  vSync = false;
  /** Dots since a vertical sync that Y has yet to follow. */
  private sinceVSync: number | undefined;

  private readonly lineStep: number;
  private readonly halfLineX: number;

  /** The porches of `timing` may be negative. Without `followsVSync`, Y takes no notice of it. */
  constructor(
    readonly timing: Timing,
    private readonly followsVSync: boolean,
  ) {
    this.lineStep = fieldCount(timing);
    this.halfLineX = timing.interlaced ? Math.ceil(timing.hTotal / 2) : 0;
  }

  get hBlank(): boolean {
    return this.x >= this.timing.hActive;
  }

  get vBlank(): boolean {
    return this.y >= this.timing.vActive;
  }

  get field(): number {
    const isSecondHalf = this.y === this.timing.vTotal - 1 && this.x >= this.halfLineX;
    return this.timing.interlaced && isSecondHalf ? 1 : this.y % this.lineStep;
  }

  /** Until blanking, the field or the line changes. */
  get dotsToNextEdge(): number {
    const { x, halfLineX } = this;
    const { hActive, hTotal } = this.timing;
    return Math.min(x < hActive ? hActive : hTotal, x < halfLineX ? halfLineX : hTotal) - x;
  }

  /** To the first dot of a frame, at which the syncs are as given. */
  reset(hSync: boolean, vSync: boolean): void {
    Object.assign(this, { x: 0, y: 0, hSync, vSync, sinceVSync: undefined });
  }

  /** Counts `dots`, which must not pass the end of the line, and then takes the syncs. Returns a Wrap. */
  count(dots: number, hSync: boolean, vSync: boolean): number {
    const { hSyncStart, hTotal } = this.timing;
    const counted = this.x + dots;
    const hSyncLeads = hSync && !this.hSync;
    this.x = (hSyncLeads ? hSyncStart + hTotal : counted) % hTotal;
    if (this.sinceVSync !== undefined) this.sinceVSync += dots;
    if (vSync && !this.vSync && this.followsVSync) this.sinceVSync = 0;
    this.hSync = hSync;
    this.vSync = vSync;
    // A pulse that comes a little late puts X back, and that is no new line.
    return this.x < counted - hTotal / 2 ? this.startLine() : Wrap.none;
  }

  private startLine(): number {
    const { lineStep, sinceVSync, y: before } = this;
    const { hSyncStart, hTotal, vSyncStart, vTotal } = this.timing;
    let y = before + lineStep;
    if (sinceVSync !== undefined) {
      const linesSince = (sinceVSync - this.x - (hTotal - hSyncStart)) / hTotal;
      y = vSyncStart + Math.round(linesSince * lineStep) + lineStep - 1;
      this.sinceVSync = undefined;
    }
    this.y = (y + vTotal) % vTotal;
    if (this.y >= before + lineStep - vTotal / 2) return Wrap.line;
    return this.y % lineStep === 0 ? Wrap.frame : Wrap.pass;
  }
}
