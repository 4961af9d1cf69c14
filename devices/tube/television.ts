/**
 * A fixed-frequency set: two oscillators and a video amplifier in front of a raster tube.
 *
 * Each oscillator runs a little slow by itself, and a sync pulse can only hurry it near the end of its
 * cycle. So a signal in range locks, and any other slips past: the picture tears when that is the
 * horizontal one, and rolls when it is the vertical. The set never learns what mode it is sent.
 *
 * The vertical sweep has one speed, so slower lines lie further apart and fewer of them fit. The tube's rows are
 * laid out for the rate at which the horizontal oscillator really runs: on any other grid, even lines would land unevenly.
 */
import type { Phosphor } from "../phosphor/phosphors.ts";
import type { FixedSync, TubeProfile } from "../profiles/schema.ts";
import type { Beam, Exposure, Screen } from "../screen.ts";
import type { RasterFormat, RasterInput } from "../signals.ts";
import { columnAt } from "./deflection.ts";
import { RasterTube } from "./raster-tube.ts";

/** The proportions of a 525-line picture: dots of a 13.5 MHz line, and lines of a field. */
const DOTS = { total: 858, shown: 720, lead: 119 };
const LINES = { hidden: 22.5, lead: 18 };

class Oscillator {
  lastNs = 0;
  /** Its period with no pulses, and the shortest to which they can hurry it. */
  private readonly freeNs: number;
  private readonly shortestNs: number;

  constructor(
    periodNs: number,
    range: number,
    private readonly onFlyback: (timeNs: number) => void,
  ) {
    this.freeNs = periodNs / (1 - range);
    this.shortestNs = periodNs / (1 + range);
  }

  /** When it will fly back if no pulse comes. */
  get dueNs(): number {
    return this.lastNs + this.freeNs;
  }

  /** The period that it settles to with a pulse every `pulseNs`. It may lock to every second or third pulse. */
  periodWith(pulseNs: number): number {
    const lockedNs = Math.ceil(this.shortestNs / pulseNs) * pulseNs;
    return Math.min(lockedNs, this.freeNs);
  }

  runTo(timeNs: number): void {
    while (this.dueNs <= timeNs) this.flyBack(this.dueNs);
  }

  pulse(timeNs: number): void {
    this.runTo(timeNs);
    if (timeNs - this.lastNs >= this.shortestNs) this.flyBack(timeNs);
  }

  private flyBack(timeNs: number): void {
    this.lastNs = timeNs;
    this.onFlyback(timeNs);
  }
}

export class Television implements RasterInput, Screen {
  private readonly tube: RasterTube;
  private own: RasterFormat;
  private readonly horizontal: Oscillator;
  private readonly vertical: Oscillator;
  private readonly samples = new Uint8Array(3 * DOTS.shown);
  private signalDotNs = 0;

  constructor(
    profile: TubeProfile,
    phosphor: Phosphor,
    private readonly sync: FixedSync,
  ) {
    this.tube = new RasterTube(profile, phosphor);
    this.own = ownFormat(sync);
    this.horizontal = new Oscillator(this.own.lineNs, sync.lineRange, (timeNs) =>
      this.tube.horizontalSync(timeNs),
    );
    this.vertical = new Oscillator(this.own.fieldNs, sync.fieldRange, (timeNs) =>
      this.tube.verticalSync(timeNs),
    );
  }

  get memoryNs(): number {
    return this.tube.memoryNs;
  }

  /** Only how long a dot and a line last is taken from this and, at switching on, where the last pulses were. */
  tune(timeNs: number, format: RasterFormat): void {
    const { tube, horizontal, vertical } = this;
    if (this.signalDotNs === 0) {
      horizontal.lastNs = timeNs - format.horizontalLeadNs;
      vertical.lastNs = timeNs - format.verticalLeadNs;
    }
    this.signalDotNs = format.dotNs;
    this.own = ownFormat(this.sync, horizontal.periodWith(format.lineNs));
    tube.tune(timeNs, this.own);
    tube.horizontalSync(horizontal.lastNs);
    tube.verticalSync(vertical.lastNs);
  }

  horizontalSync(timeNs: number): void {
    this.horizontal.pulse(timeNs);
  }

  verticalSync(timeNs: number): void {
    this.vertical.pulse(timeNs);
  }

  /** Samples the signal at the middle of each of the set's own dots. */
  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void {
    const { own, horizontal, vertical, samples, signalDotNs } = this;
    const endNs = timeNs + count * signalDotNs;
    for (let fromNs = timeNs; fromNs < endNs; ) {
      this.sweepTo(fromNs);
      const toNs = Math.min(endNs, horizontal.dueNs, vertical.dueNs);
      const first = Math.max(0, Math.round(columnAt(own, fromNs - horizontal.lastNs)));
      const dots = Math.min(own.columns, Math.round(columnAt(own, toNs - horizontal.lastNs))) - first;
      const firstNs = horizontal.lastNs + own.horizontalLeadNs + first * own.dotNs;
      const pace = own.dotNs / signalDotNs;
      const firstSource = (firstNs - timeNs) / signalDotNs + pace / 2;
      for (let dot = 0; dot < dots; dot++) {
        const at = offset + 3 * Math.max(0, Math.min(count - 1, (firstSource + dot * pace) | 0));
        samples[3 * dot] = rgb[at];
        samples[3 * dot + 1] = rgb[at + 1];
        samples[3 * dot + 2] = rgb[at + 2];
      }
      if (dots > 0) this.tube.video(firstNs, samples, 0, dots);
      fromNs = toNs;
    }
  }

  openShutter(timeNs: number): void {
    this.tube.openShutter(timeNs);
  }

  closeShutter(timeNs: number): Exposure {
    return this.tube.closeShutter(timeNs);
  }

  adjust(timeNs: number, profile: TubeProfile): void {
    this.tube.adjust(timeNs, profile);
  }

  beam(timeNs: number): Beam {
    this.sweepTo(timeNs);
    return this.tube.beam(timeNs);
  }

  private sweepTo(timeNs: number): void {
    this.horizontal.runTo(timeNs);
    this.vertical.runTo(timeNs);
  }
}

/** The set's picture when its lines last `lineNs`. The sweeps keep the speeds that they were built with. */
function ownFormat({ lineKHz, fieldHz }: FixedSync, lineNs = 1e6 / lineKHz): RasterFormat {
  const builtLineNs = 1e6 / lineKHz;
  const fieldNs = 1e9 / fieldHz;
  const dotNs = builtLineNs / DOTS.total;
  const horizontalLeadNs = DOTS.lead * dotNs;
  const linesIn = (durationNs: number) => Math.round(durationNs / lineNs);
  return {
    columns: DOTS.shown,
    rows: 2 * linesIn(fieldNs - LINES.hidden * builtLineNs),
    aspect: 4 / 3,
    fields: 2,
    ...{ dotNs, lineNs, fieldNs, horizontalLeadNs },
    verticalLeadNs: linesIn(LINES.lead * builtLineNs) * lineNs + horizontalLeadNs,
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
