/**
 * The two oscillators that sweep a raster tube's beam. They hear nothing but sync.
 *
 * Each runs a little slow by itself, and a sync pulse hurries it. With no pulse that it can take it runs free: the
 * picture tears when that is the horizontal one, and rolls when it is the vertical.
 *
 * A multisync monitor sets its oscillators to the signal's rates, and takes a pulse at any moment. A television's are
 * fixed, and take one only near the end of their cycle, so a signal out of range slips past.
 *
 * A television's vertical sweep has one speed, so slower lines lie further apart and fewer of them fit. Its rows are laid
 * out for the rate at which the horizontal oscillator really runs: on any other grid, even lines would land unevenly.
 */
import type { FixedSync } from "../profiles/schema.ts";
import type { RasterFormat, SweepPhase } from "../signals.ts";
import { type BeamPosition, deflect } from "./deflection.ts";

/** How much slower than the signal a multisync monitor's oscillators run by themselves. Assumed. */
const MULTISYNC_LAG = 0.04;

/** The proportions of a 525-line picture: dots of a 13.5 MHz line, and lines of a field. */
export const TELEVISION_DOTS = { total: 858, shown: 720, lead: 119 };
const TELEVISION_LINES = { hidden: 22.5, lead: 18 };

class Oscillator {
  /** When it last flew back. */
  lastNs = 0;
  /** Its period with no pulses, and the shortest to which they can hurry it. */
  private freeNs = Number.POSITIVE_INFINITY;
  private shortestNs = 0;

  /** When it will fly back if no pulse comes. */
  get dueNs(): number {
    return this.lastNs + this.freeNs;
  }

  /** It locks to rates from `below` under that of `periodNs` to `above` over it, as fractions. */
  setRange(periodNs: number, below: number, above: number): void {
    this.freeNs = periodNs / (1 - below);
    this.shortestNs = periodNs / (1 + above);
  }

  /** The period that it settles to with a pulse every `pulseNs`. It may lock to every second or third pulse. */
  periodWith(pulseNs: number): number {
    const lockedNs = Math.ceil(this.shortestNs / pulseNs) * pulseNs;
    return Math.min(lockedNs, this.freeNs);
  }

  runTo(timeNs: number): void {
    while (this.dueNs <= timeNs) this.lastNs = this.dueNs;
  }

  pulse(timeNs: number): void {
    this.runTo(timeNs);
    if (timeNs - this.lastNs >= this.shortestNs) this.lastNs = timeNs;
  }
}

export class SweepCircuits implements SweepPhase {
  private readonly horizontal = new Oscillator();
  private readonly vertical = new Oscillator();
  private swept: RasterFormat | undefined;

  /** With `fixed`, a television's. */
  constructor(private readonly fixed?: FixedSync) {
    if (!fixed) return;
    this.horizontal.setRange(1e6 / fixed.lineKHz, fixed.lineRange, fixed.lineRange);
    this.vertical.setRange(1e9 / fixed.fieldHz, fixed.fieldRange, fixed.fieldRange);
  }

  /** The raster that they draw. */
  get format(): RasterFormat {
    if (!this.swept) throw new Error("The tube has no signal.");
    return this.swept;
  }

  get lineStartNs(): number {
    return this.horizontal.lastNs;
  }

  get fieldStartNs(): number {
    return this.vertical.lastNs;
  }

  /** When one of them will next fly back if no pulse comes. */
  get dueNs(): number {
    return Math.min(this.horizontal.dueNs, this.vertical.dueNs);
  }

  /**
   * With no `phase` to take, a picture starts at `timeNs`, but for a television that is already running.
   * All that a television takes from `signal` is how long a line lasts.
   */
  tune(timeNs: number, signal: RasterFormat, phase?: SweepPhase): void {
    const { horizontal, vertical, fixed } = this;
    if (phase || !fixed || !this.swept) {
      horizontal.lastNs = phase?.lineStartNs ?? timeNs - signal.horizontalLeadNs;
      vertical.lastNs = phase?.fieldStartNs ?? timeNs - signal.verticalLeadNs;
    }
    if (!fixed) {
      horizontal.setRange(signal.lineNs, MULTISYNC_LAG, Number.POSITIVE_INFINITY);
      vertical.setRange(signal.fieldNs, MULTISYNC_LAG, Number.POSITIVE_INFINITY);
    }
    this.swept = fixed ? televisionFormat(fixed, horizontal.periodWith(signal.lineNs)) : signal;
  }

  horizontalSync(timeNs: number): void {
    this.horizontal.pulse(timeNs);
  }

  verticalSync(timeNs: number): void {
    this.vertical.pulse(timeNs);
  }

  runTo(timeNs: number): void {
    this.horizontal.runTo(timeNs);
    this.vertical.runTo(timeNs);
  }

  /** Runs on to `timeNs`, and says where the beam then points. */
  positionAt(timeNs: number): BeamPosition {
    this.runTo(timeNs);
    return deflect(this.format, timeNs - this.lineStartNs, timeNs - this.fieldStartNs);
  }
}

/** The set's picture when its lines last `lineNs`. The sweeps keep the speeds that they were built with. */
function televisionFormat({ lineKHz, fieldHz }: FixedSync, lineNs: number): RasterFormat {
  const builtLineNs = 1e6 / lineKHz;
  const fieldNs = 1e9 / fieldHz;
  const dotNs = builtLineNs / TELEVISION_DOTS.total;
  const horizontalLeadNs = TELEVISION_DOTS.lead * dotNs;
  const linesIn = (durationNs: number) => Math.round(durationNs / lineNs);
  return {
    columns: TELEVISION_DOTS.shown,
    rows: 2 * linesIn(fieldNs - TELEVISION_LINES.hidden * builtLineNs),
    aspect: 4 / 3,
    fields: 2,
    ...{ dotNs, lineNs, fieldNs, horizontalLeadNs },
    verticalLeadNs: linesIn(TELEVISION_LINES.lead * builtLineNs) * lineNs + horizontalLeadNs,
  };
}

/** Why a set cannot lock to a signal; empty if it can. */
export function lockProblems(sync: FixedSync, { lineNs, fieldNs }: RasterFormat): string[] {
  const check = (what: string, rate: number, own: number, range: number, unit: string, effect: string) => {
    if (Math.abs(rate / own - 1) <= range) return [];
    const [sent, least, most] = [rate, own * (1 - range), own * (1 + range)].map((value) => value.toFixed(1));
    return [
      `the picture ${effect}: ${what} sync is ${sent} ${unit}, and this set locks only from ${least} to ${most} ${unit}`,
    ];
  };
  return [
    ...check("horizontal", 1e6 / lineNs, sync.lineKHz, sync.lineRange, "kHz", "tears"),
    ...check("vertical", 1e9 / fieldNs, sync.fieldHz, sync.fieldRange, "Hz", "rolls"),
  ];
}
