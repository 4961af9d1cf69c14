/** A first look at a signal's two syncs, in nanoseconds: what a monitor finds out before it knows what a dot is. */
import { Wire } from "./recording.ts";
import type { Tape } from "./tape.ts";

export type Polarity = "+" | "-";

export interface Pulses {
  /** Of a sync that never pulses, the opposite of the level at which it rests. */
  readonly polarity: Polarity;
  /** The level of one that never changes. */
  readonly stuckAt?: "0" | "1" | "X";
  /** Each is the mean of the usual ones, and is absent if there was not a whole one. */
  readonly widthNs?: number;
  readonly periodNs?: number;
  /** The leading edge of the first pulse after reset. */
  readonly firstNs?: number;
}

export interface SyncSurvey {
  readonly horizontal: Pulses;
  /** Its period is a field's. */
  readonly vertical: Pulses;
  /** 2 where a field is a whole number of lines and a half. */
  readonly fields: 1 | 2;
}

/** Vertical sync that comes oftener than once in this many lines is counting something else. */
export const LEAST_FIELD_LINES = 8;

/** The look ends after this many fields, or this many edges of either sync. */
const ENOUGH_FIELDS = 3;
const MOST_EDGES = 50_000;
/** Vertical sync that has been still for this many edges of the other is between two pulses. */
const EDGES_OF_A_FIELD = 40;
/** A level is a glitch if it is this many times shorter than the usual pulse. */
const GLITCH_RATIO = 16;
/** How far from the usual a line may be, for reset to count as over. */
const STEADY_PART = 0.02;
/** A sync has one level for at least this much of the picture. */
const RESTING_PART = 0.9;
const HALF_LINE_SLACK = 0.05;

export function surveySync(tape: Tape): SyncSurvey {
  const h = new EdgeLog(Wire.hsync, Wire.hsyncUnknown);
  const v = new EdgeLog(Wire.vsync, Wire.vsyncUnknown);
  const watched = Wire.hsync | Wire.hsyncUnknown | Wire.vsync | Wire.vsyncUnknown | Wire.blank;
  let before = -1;
  let fields = 0;
  let hEdgesAtVEdge = 0;
  let run = 0;
  for (; fields <= ENOUGH_FIELDS && Math.max(h.count, v.count) < MOST_EDGES && tape.has(run); run++) {
    const wires = tape.wiresOf(run) & watched;
    if (wires === before) continue;
    before = wires;
    h.follow(tape.timeOf(run), wires);
    if (!v.follow(tape.timeOf(run), wires)) continue;
    if (h.count - hEdgesAtVEdge >= EDGES_OF_A_FIELD) fields++;
    hEdgesAtVEdge = h.count;
  }
  const endNs = tape.has(run) ? tape.timeOf(run) : tape.endNs;
  for (const log of [h, v]) log.follow(endNs, before);

  const horizontal = h.pulses(tape.jitterNs, Number.NEGATIVE_INFINITY, STEADY_PART);
  const vertical = v.pulses(tape.jitterNs, horizontal.firstNs ?? 0, Number.POSITIVE_INFINITY);
  const lines = (vertical.periodNs ?? 0) / (horizontal.periodNs ?? Number.POSITIVE_INFINITY);
  return { horizontal, vertical, fields: lines > 1 && Math.abs((lines % 1) - 0.5) < HALF_LINE_SLACK ? 2 : 1 };
}

interface Edge {
  readonly timeNs: number;
  readonly rises: boolean;
}

/** The edges of one sync wire. */
class EdgeLog {
  private readonly edges: Edge[] = [];
  /** The time spent low and high: in all, and while the picture was on. */
  private readonly spentNs = [0, 0];
  private readonly spentInPictureNs = [0, 0];
  private level: number | undefined;
  private isBlank = true;
  private sinceNs = 0;

  constructor(
    private readonly wire: number,
    private readonly unknown: number,
  ) {}

  get count(): number {
    return this.edges.length;
  }

  /** Returns whether this is an edge. A change from or to X is none. */
  follow(timeNs: number, wires: number): boolean {
    const before = this.level;
    if (before !== undefined) {
      this.spentNs[before] += timeNs - this.sinceNs;
      if (!this.isBlank) this.spentInPictureNs[before] += timeNs - this.sinceNs;
    }
    this.sinceNs = timeNs;
    this.isBlank = (wires & Wire.blank) !== 0;
    this.level = wires & this.unknown ? undefined : Number((wires & this.wire) !== 0);
    if (before === undefined || this.level === undefined || this.level === before) return false;
    this.edges.push({ timeNs, rises: this.level === 1 });
    return true;
  }

  /** Edges before `fromNs` belong to reset, as do pulses that are further than `steadyPart` from the usual period. */
  pulses(jitterNs: number, fromNs: number, steadyPart: number): Pulses {
    // A sync rests at the level that it has during the picture. If it has both, the blanking wire is no guide.
    const { spentInPictureNs, spentNs } = this;
    const restsInPicture = Math.max(...spentInPictureNs) > RESTING_PART * sum(spentInPictureNs);
    const [lowNs, highNs] = restsInPicture ? spentInPictureNs : spentNs;
    const polarity = lowNs > highNs ? "+" : "-";
    const leads = (edge: Edge) => edge.rises === (polarity === "+");
    const widthsOf = (edges: Edge[]) =>
      edges.flatMap((edge, i) => (leads(edge) && edges[i + 1] ? edges[i + 1].timeNs - edge.timeNs : []));

    const all = this.edges.filter(({ timeNs }) => timeNs >= fromNs);
    const edges = withoutGlitches(all, weightiest(widthsOf(all)) / GLITCH_RATIO);
    const starts = edges.filter(leads).map(({ timeNs }) => timeNs);
    const ends = edges.filter((edge) => !leads(edge)).map(({ timeNs }) => timeNs);
    const widthNs = usual(widthsOf(edges), jitterNs);
    const periodNs = usual(gapsOf(starts), jitterNs) ?? usual(gapsOf(ends), jitterNs);
    // A lone edge that comes before the other sync has started is only reset letting go.
    if (starts.length === 0 && (ends.length === 0 || !Number.isFinite(fromNs)))
      return { polarity, stuckAt: this.level === undefined ? "X" : this.level ? "1" : "0" };

    const isSteady = (startNs: number, i: number) =>
      !periodNs || !(Math.abs(starts[i + 1] - startNs - periodNs) > periodNs * steadyPart + jitterNs);
    return { polarity, widthNs, periodNs, firstNs: starts.find(isSteady) };
  }
}

function withoutGlitches(edges: readonly Edge[], shortestNs: number): Edge[] {
  const kept: Edge[] = [];
  for (const edge of edges) {
    const last = kept.at(-1);
    if (last && edge.timeNs - last.timeNs < shortestNs) kept.pop();
    else kept.push(edge);
  }
  return kept;
}

function gapsOf(timesNs: readonly number[]): number[] {
  return timesNs.slice(1).map((timeNs, i) => timeNs - timesNs[i]);
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/**
 * The duration in which the middle of all the time is spent, which any number of glitches cannot move. The longest of
 * many is left out, as it may be a long reset.
 */
function weightiest(durationsNs: readonly number[]): number {
  const sorted = durationsNs.toSorted((a, b) => a - b).slice(0, durationsNs.length > 8 ? -1 : undefined);
  let toGoNs = sum(sorted) / 2;
  for (const durationNs of sorted) {
    toGoNs -= durationNs;
    if (toGoNs <= 0) return durationNs;
  }
  return 0;
}

/** The mean of those that differ from the median only by jitter. */
function usual(durationsNs: readonly number[], jitterNs: number): number | undefined {
  if (durationsNs.length === 0) return undefined;
  const medianNs = durationsNs.toSorted((a, b) => a - b)[durationsNs.length >> 1];
  const alike = durationsNs.filter((ns) => Math.abs(ns - medianNs) <= 1.01 * jitterNs + 1e-9 * medianNs);
  return sum(alike) / alike.length;
}
