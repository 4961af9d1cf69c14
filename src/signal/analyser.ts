/**
 * The analyser: counts the dots and lines of a signal, from its wires alone. It knows no standard and judges nothing.
 *
 * A line runs from one leading edge of horizontal sync to the next, and a field likewise. Vertical figures are in
 * lines of a whole frame, as a modeline's are, so in an interlaced signal each line of a field counts as two.
 * Nothing before the first steady line is measured: that is reset.
 */
import { Wire } from "./recording.ts";
import { dotFrom, isHSyncOn, isVSyncOn, SAMPLE_PHASE, settledWires, TIMING_WIRES } from "./sampling.ts";
import { SweepMeter, type SweepReadings } from "./sweep-meter.ts";
import type { Pulses, SyncSurvey } from "./sync-survey.ts";
import type { Tape } from "./tape.ts";

/** A dot of the line, or a line of the frame, at which there has been a colour other than black. */
export interface LitPlace {
  /** Counted from the leading edge of sync. A line before the first vertical sync has a negative place. */
  readonly place: number;
  readonly firstNs: number;
  /** Of a line: the most dots that it has had from its first light to its last. */
  readonly dots?: number;
}

export interface AxisAnalysis extends Pulses, SweepReadings {
  /** In order of place. */
  readonly lit: readonly LitPlace[];
  /** When this sync was first X after reset. */
  readonly unknownNs?: number;
}

/** Plain data. Times are the recording's own. */
export interface Analysis {
  readonly dotNs: number;
  readonly fields: 1 | 2;
  /** By how many dots the picture may seem too wide, as through a logic analyser's sampling. */
  readonly blurDots?: number;
  readonly horizontal: AxisAnalysis;
  readonly vertical: AxisAnalysis;
  /** When the colour was first X after reset, blanking aside. */
  readonly colourUnknownNs?: number;
  /** Changes of sync or blanking that were shorter than a dot, and were passed over. */
  readonly glitches?: { readonly count: number; readonly firstNs: number };
  readonly startNs: number;
  readonly endNs: number;
}

/** Light further than this from a sync pulse is not placed. */
export const MOST_PLACES = 8192;

/** A row of no more dots than this is only the edge of its neighbour, out of step. */
export const STUB_DOTS = 2;

/** Reads the whole tape, once. */
export function analyse(tape: Tape, survey: SyncSurvey, dotNs: number): Analysis {
  const analyser = new Analyser(survey, dotNs, tape);
  const startNs = tape.has(0) ? tape.timeOf(0) : 0;
  const watched = TIMING_WIRES | Wire.colourUnknown;
  let wires = Wire.hsyncUnknown | Wire.vsyncUnknown | Wire.blank;
  let isLit = false;
  for (let run = 0; tape.has(run); run++) {
    const now = tape.wiresOf(run);
    if (((now & Wire.colour) !== 0) !== isLit) {
      isLit = !isLit;
      analyser.light(tape.timeOf(run), isLit);
    }
    if ((now & watched) === wires) continue;
    const timeNs = tape.timeOf(run);
    const settled = settledWires(tape, run, wires & TIMING_WIRES, SAMPLE_PHASE * dotNs);
    if (settled !== (now & TIMING_WIRES)) analyser.glitch(timeNs);
    wires = settled | (now & Wire.colourUnknown);
    analyser.follow(timeNs, wires);
  }
  return analyser.finish(startNs, tape.endNs);
}

class Analyser {
  private readonly lines: SweepMeter;
  private readonly fields: SweepMeter;
  private readonly lineNs: number;
  /** The first steady pulse of horizontal sync. */
  private readonly steadyNs: number;

  private hSync = false;
  private vSync = false;
  private isShown = false;
  private lineStartNs: number;
  private fieldStartNs: number;
  private shownSinceNs = 0;
  private widestShown = 0;
  private lineIsShown = false;
  private lineLitNs: number | undefined;
  private lineLitUntilNs = 0;
  private litSinceNs: number | undefined;
  /** Edges of vertical sync wait for the end of their line, when it is known whether that line had a picture. */
  private vSyncEdges: { timeNs: number; isOn: boolean }[] = [];

  private readonly dotLitNs = new Float64Array(MOST_PLACES).fill(Number.NaN);
  private readonly lineLit = new Map<number, Required<LitPlace>>();
  private readonly unknownNs: Partial<Record<"hsync" | "vsync" | "colour", number>> = {};
  private glitches: Analysis["glitches"];

  constructor(
    private readonly survey: SyncSurvey,
    private readonly dotNs: number,
    private readonly tape: Tape,
  ) {
    const { horizontal, vertical, fields } = survey;
    this.lineNs = horizontal.periodNs ?? Number.POSITIVE_INFINITY;
    this.steadyNs = horizontal.firstNs ?? Number.POSITIVE_INFINITY;
    this.lines = new SweepMeter(dotNs, horizontal, tape.jitterNs);
    this.fields = new SweepMeter(this.lineNs / fields, vertical, tape.jitterNs);
    // The line before the first pulse is usually the picture's first, so it is counted, though not measured.
    this.lineStartNs = horizontal.periodNs ? this.steadyNs - this.lineNs : Number.POSITIVE_INFINITY;
    this.fieldStartNs = vertical.firstNs ?? this.lineStartNs;
  }

  light(timeNs: number, isLit: boolean): void {
    this.placeLight(timeNs);
    this.litSinceNs = isLit ? timeNs : undefined;
  }

  glitch(timeNs: number): void {
    if (timeNs < this.steadyNs) return;
    const { count = 0, firstNs = timeNs } = this.glitches ?? {};
    this.glitches = { count: count + 1, firstNs };
  }

  follow(timeNs: number, wires: number): void {
    const hSync = isHSyncOn(wires, this.survey.horizontal.polarity);
    const vSync = isVSyncOn(wires, this.survey.vertical.polarity);
    const isShown = this.tape.hasBlank && (wires & Wire.blank) === 0;
    if (this.isShown) this.noteShown((timeNs - Math.max(this.shownSinceNs, this.lineStartNs)) / this.dotNs);
    if (isShown && !this.isShown) this.shownSinceNs = timeNs;

    if (timeNs >= this.steadyNs) {
      if (timeNs > this.steadyNs && !isShown) this.lines.video(timeNs, false);
      if (hSync !== this.hSync) this.lines.sync(timeNs, hSync);
      if (isShown) this.lines.video(timeNs, true);
      if (hSync && !this.hSync) this.endLine(timeNs);
      if (vSync !== this.vSync && this.vSyncEdges.length < MOST_PLACES)
        this.vSyncEdges.push({ timeNs, isOn: vSync });
      if (wires & Wire.hsyncUnknown) this.unknownNs.hsync ??= timeNs;
      if (wires & Wire.vsyncUnknown) this.unknownNs.vsync ??= timeNs;
      if (wires & Wire.colourUnknown && !(wires & Wire.blank)) this.unknownNs.colour ??= timeNs;
    }
    this.hSync = hSync;
    this.vSync = vSync;
    this.isShown = isShown;
  }

  finish(startNs: number, endNs: number): Analysis {
    const { survey, dotNs, unknownNs, glitches } = this;
    const hasLines = Number.isFinite(this.lineNs);
    if (hasLines) this.endLine(endNs);
    const dots: LitPlace[] = [];
    this.dotLitNs.forEach((firstNs, place) => {
      if (!Number.isNaN(firstNs)) dots.push({ place, firstNs });
    });
    // Light before the first steady line may be reset's. Where a whole field follows, it is not needed.
    const fromNs = survey.vertical.periodNs ? this.steadyNs : Number.NEGATIVE_INFINITY;
    const lines = [...this.lineLit.values()].filter(({ firstNs }) => firstNs >= fromNs);
    // Samples that keep step with the line fall on the same dots every time.
    const samples = this.lineNs / this.tape.jitterNs;
    const blur = Math.abs(samples - Math.round(samples)) > 1e-3 ? this.tape.jitterNs / dotNs : 0;
    return {
      blurDots: blur > 1 - SAMPLE_PHASE ? Math.ceil(2 * blur) : 0,
      ...{ dotNs, fields: survey.fields, startNs, endNs, glitches, colourUnknownNs: unknownNs.colour },
      horizontal: {
        ...survey.horizontal,
        ...this.lines.readings(endNs),
        lit: dots,
        unknownNs: unknownNs.hsync,
      },
      vertical: {
        ...survey.vertical,
        ...this.fields.readings(endNs),
        lit: lines.sort((a, b) => a.place - b.place),
        unknownNs: unknownNs.vsync,
      },
    };
  }

  /** A line counter that steps a clock late leaves a dot of picture on the next line, which makes no row. */
  private noteShown(dots: number): void {
    this.widestShown = Math.max(this.widestShown, dots);
    if (dots > Math.min(STUB_DOTS + 0.5, this.widestShown / 2)) this.lineIsShown = true;
  }

  /** Marks the dots that have been lit since it was last called. */
  private placeLight(timeNs: number): void {
    const { litSinceNs, lineStartNs, dotNs, dotLitNs } = this;
    if (litSinceNs === undefined) return;
    this.litSinceNs = timeNs;
    const from = Math.max(0, dotFrom((litSinceNs - lineStartNs) / dotNs));
    const to = Math.min(MOST_PLACES, dotFrom((timeNs - lineStartNs) / dotNs));
    if (to <= from) return;
    this.lineLitNs ??= Math.max(litSinceNs, lineStartNs);
    this.lineLitUntilNs = timeNs;
    if (lineStartNs < this.steadyNs) return;
    for (let dot = from; dot < to; dot++)
      if (Number.isNaN(dotLitNs[dot])) dotLitNs[dot] = lineStartNs + dot * dotNs;
  }

  private endLine(timeNs: number): void {
    const { lineStartNs, lineNs, survey } = this;
    if (!Number.isFinite(lineNs)) return;
    this.placeLight(timeNs);
    this.fields.video(lineStartNs, this.lineIsShown);
    for (const edge of this.vSyncEdges) {
      this.fields.sync(edge.timeNs, edge.isOn);
      if (edge.isOn) this.fieldStartNs = edge.timeNs;
    }
    if (this.lineLitNs !== undefined) {
      // The standards give an interlaced frame's odd half line to the front porch of its first field.
      const place =
        Math.round(((lineStartNs - this.fieldStartNs) / lineNs) * survey.fields) + survey.fields - 1;
      const { firstNs = this.lineLitNs, dots: most = 0 } = this.lineLit.get(place) ?? {};
      const dots = Math.max(most, Math.round((this.lineLitUntilNs - this.lineLitNs) / this.dotNs));
      if (Math.abs(place) < MOST_PLACES) this.lineLit.set(place, { place, firstNs, dots });
    }
    if (this.vSyncEdges.length > 0) this.vSyncEdges = [];
    this.lineStartNs = timeNs;
    this.lineIsShown = false;
    this.lineLitNs = undefined;
  }
}
