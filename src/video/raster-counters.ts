/**
 * The video controller's X and Y counters, and the comparators that make sync and blanking from them.
 *
 *   X   0 ──── active ──── hActive ─ porch ─ hSyncStart ─ sync ─ hSyncEnd ─ porch ─ hTotal
 *   Y   steps when X wraps, and has the same four parts
 *
 * Interlaced, Y steps by two: 0, 2, 4 … and then 1, 3, 5 …. With an odd total the first pass is a line
 * longer, and the fields change in the middle of that line.
 *
 * Not emulated: the equalising and broad pulses of composite sync.
 */
import { fieldCount, hasHalfLine, linesPerFrame, type Timing, vSyncLine } from "./timing.ts";

const NOTHING = -1;

/** What the counters ran into on their last step. */
export const Wrap = { none: 0, line: 1, pass: 2, frame: 3 } as const;

/** Where a scan is, and its sync and blanking there. Sync is true during a pulse, whatever its polarity. */
export interface ScanState
  extends Readonly<Record<"x" | "y" | "field", number>>,
    Readonly<Record<"hBlank" | "vBlank" | "hSync" | "vSync", boolean>> {
  readonly timing: Timing;
}

export class RasterCounters implements ScanState {
  x = 0;
  /** Y, before the scan repeat divides it. */
  line = 0;
  /** The row of the frame buffer that is addressed. */
  y = 0;
  /** 1 while Y goes through the odd lines. */
  pass = 0;
  /** Values that a program wrote, which the counters take when this line ends. */
  loadX = NOTHING;
  loadLine = NOTHING;

  /** The X at which the second half of a line begins. */
  readonly halfLineX: number;
  private readonly lineStep: number;
  private readonly lines: number;
  private readonly halfLine: boolean;
  private readonly vSyncLine: number;
  /** Every X at which a signal can change, in order. */
  private readonly edges: number[];

  constructor(readonly timing: Timing) {
    const { hActive, hSyncStart, hSyncEnd, hTotal } = timing;
    this.halfLineX = Math.ceil(hTotal / 2);
    this.lineStep = fieldCount(timing);
    this.lines = linesPerFrame(timing);
    this.halfLine = hasHalfLine(timing);
    this.vSyncLine = vSyncLine(timing);
    const halfLineEdges = timing.interlaced ? [this.halfLineX, (hSyncStart + this.halfLineX) % hTotal] : [];
    this.edges = [hActive, hSyncStart, hSyncEnd, hTotal, ...halfLineEdges].sort((a, b) => a - b);
  }

  get hBlank(): boolean {
    return this.x >= this.timing.hActive;
  }

  get vBlank(): boolean {
    return this.y >= this.timing.vActive;
  }

  get hSync(): boolean {
    return this.x >= this.timing.hSyncStart && this.x < this.timing.hSyncEnd;
  }

  /** Its edges fall on those of horizontal sync, or half a line from them in every other field. */
  get vSync(): boolean {
    const { hSyncStart, hTotal, vSyncStart, vSyncEnd, scanRepeat } = this.timing;
    // Without a half line, the odd pass keeps the timing of the even one: the fields pair.
    const line = this.halfLine ? this.line : this.line - this.pass;
    const sinceEdge =
      (line - this.vSyncLine + this.lines) * hTotal + this.lineStep * (this.x + hTotal - hSyncStart);
    return sinceEdge % (this.lines * hTotal) < (vSyncEnd - vSyncStart) * scanRepeat * hTotal;
  }

  get field(): number {
    return this.halfLine && this.line === this.lines - 1 && this.x >= this.halfLineX ? 1 : this.pass;
  }

  /** X and Y, or in place of each a value that has been written and is still to be taken. */
  get asWritten(): { x: number; y: number } {
    return {
      x: this.loadX === NOTHING ? this.x : this.loadX,
      y: this.loadLine === NOTHING ? this.y : this.loadLine / this.timing.scanRepeat,
    };
  }

  /** Dots for which every signal stays as it is. */
  get dotsToNextEdge(): number {
    let next = 0;
    while (this.edges[next] <= this.x) next++;
    return this.edges[next] - this.x;
  }

  /** Counts `dots`, which must not pass the end of the line. Returns a Wrap. */
  count(dots: number): number {
    this.x += dots;
    if (this.x < this.timing.hTotal) return Wrap.none;

    const { loadX, loadLine } = this;
    this.loadX = this.loadLine = NOTHING;
    this.x = loadX === NOTHING ? 0 : loadX;
    this.moveTo(loadLine === NOTHING ? this.line + this.lineStep : loadLine);
    if (this.line < this.lines) return Wrap.line;

    this.pass = (this.pass + 1) % this.lineStep;
    this.moveTo(this.pass);
    if (this.pass === 1) return Wrap.pass;
    this.x = 0;
    return Wrap.frame;
  }

  private moveTo(line: number): void {
    this.line = line;
    this.y = Math.floor(line / this.timing.scanRepeat);
  }
}
