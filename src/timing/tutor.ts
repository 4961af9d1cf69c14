/**
 * The tutor: sets a measured signal beside its standard, and says what is wrong and where to look.
 *
 * It judges by counts of dots and lines, never by times. One mistake shifts several figures, so the checks go from
 * the gravest down, and each leaves out what an earlier one explains.
 */
import type { DumpFacts } from "../dump/read-dump.ts";
import { formatDiagnostic } from "../input/diagnostics.ts";
import type { Analysis } from "../signal/analyser.ts";
import { type AxisFigures, figuresOfTiming } from "../signal/figures.ts";
import type { MeasuredSignal } from "../signal/measured-signal.ts";
import { frameRateHz, type Mode } from "../video/timing.ts";
import { type Axis, axesOf, excessOf, type Finding } from "./axis.ts";
import { pictureFault } from "./picture-faults.ts";
import {
  type AxisTiming,
  FAULT_CODES,
  type TimingFault,
  type TimingFigures,
  type TimingReport,
} from "./report.ts";
import {
  missingSync,
  mixedUpAxes,
  unsteadiness,
  wrongPolarity,
  wrongTotal,
  wrongWidth,
} from "./sync-faults.ts";
import { type Clock, clockFor } from "./times.ts";
import { warningsOf } from "./warnings.ts";

/** `facts` are the reader's, if the signal is a dump's. */
export function judgeTiming(signal: Omit<MeasuredSignal, "tape">, facts?: DumpFacts): TimingReport {
  const { analysis, standard, hasTimescale } = signal;
  const { horizontal, vertical } = axesOf(analysis, standard);
  const at = clockFor(hasTimescale);
  const faults = asFaults(findingsOf(horizontal, vertical, analysis), at);
  // Where the axes are mixed up, there are no frames to measure, and lines only if they are a standard's.
  const mixUp = mixedUpAxes(horizontal, vertical, analysis);
  const isNoLine = mixUp?.code === "no-sync" && excessOf(horizontal).total !== 0;
  const hasLines = horizontal.seen.totals.length > 0 && !isNoLine;
  const hasFrames = hasLines && mixUp?.code !== "no-sync";
  const timing = { horizontal: timingOf(horizontal, hasLines), vertical: timingOf(vertical, hasFrames) };
  const hasMode = hasLines || facts?.isModeAsked;
  const fieldNs = hasTimescale && hasFrames && vertical.seen.periodNs;
  const ofReader = [...(facts?.damage ? [facts.damage] : []), ...(facts?.notes ?? [])];
  return {
    mode: hasMode ? standard.name : null,
    dotClockKHz: hasLines && hasTimescale ? toKilohertz(analysis.dotNs) : null,
    refreshHz: fieldNs ? toHertz(1e9 / (fieldNs * analysis.fields)) : null,
    ...timing,
    faults,
    warnings: [
      ...ofReader.map((note) => formatDiagnostic(note).split("\n")[0]),
      ...(hasLines
        ? warningsOf(
            signal,
            [horizontal, vertical],
            faults.map(({ code }) => code),
            at,
          )
        : []),
    ],
    standard: hasMode ? figuresOf(standard) : null,
    assumed: [horizontal, vertical].flatMap((axis) =>
      axis.assumed
        .filter((figure) => timing[axis.direction][figure] !== null)
        .map((figure) => `${axis.direction}.${figure}`),
    ),
    signals: facts?.taken,
  };
}

function findingsOf(horizontal: Axis, vertical: Axis, analysis: Analysis): Finding[] {
  const lengthNs = analysis.endNs - (horizontal.seen.firstNs ?? analysis.startNs);
  const lines = lengthNs / (horizontal.seen.periodNs ?? horizontal.wanted.total * analysis.dotNs);
  // Vertical sync is counted in lines, so without those it is not missed.
  const grave = mixedUpAxes(horizontal, vertical, analysis) ?? missingSync(horizontal, analysis, lines);
  if (grave?.code === "no-sync") return [grave];

  const unsteadyLines = unsteadiness(horizontal);
  const noFrames = grave ?? missingSync(vertical, analysis, lines / vertical.wanted.total);
  // A mistake in the vertical counter may upset a line as well, and lines of several lengths cannot be counted.
  const ofLines = unsteadyLines ? [grave ? undefined : unsteadyLines] : countsOf(horizontal, analysis);
  const broken = noFrames ?? unsteadyLines ?? unsteadiness(vertical);
  const ofFrames = broken ? [broken === unsteadyLines ? undefined : broken] : countsOf(vertical, analysis);
  const polarities = [horizontal, ...(noFrames?.code === "no-sync" ? [] : [vertical])].map(wrongPolarity);
  return [...ofLines, ...ofFrames, ...polarities].flatMap((finding) => finding ?? []);
}

function countsOf(axis: Axis, analysis: Analysis): (Finding | undefined)[] {
  // Until a pulse has been seen, there is nothing to measure the picture from.
  const picture = axis.seen.syncs.length > 0 ? pictureFault(axis) : undefined;
  return [wrongTotal(axis), wrongWidth(axis, analysis), picture];
}

/** The same slip is usually made on both axes, so findings of one kind are one fault. */
function asFaults(findings: readonly Finding[], at: Clock): TimingFault[] {
  return FAULT_CODES.flatMap((code) => {
    const alike = findings.filter((finding) => finding.code === code);
    if (alike.length === 0) return [];
    const timeNs = Math.min(...alike.map((finding) => finding.timeNs));

    return {
      code,
      message: `${inOneMessage(alike)} First at ${at(timeNs)}.`,
      timeNs: Number(timeNs.toFixed(3)),
    };
  });
}

function inOneMessage([first, second]: readonly Finding[]): string {
  if (!second) return `${first.what}: ${first.hint}`;
  if (first.hint !== second.hint) return `${first.what}: ${first.hint} Also, ${second.what}: ${second.hint}`;
  const isSame = first.what.replace("horizontal", "vertical") === second.what;
  const what = isSame
    ? first.what.replace("horizontal", "horizontal and vertical")
    : `${first.what}, and ${second.what}`;
  return `${what}: ${first.hint}`;
}

/** A figure that rests on nothing but the standard is left out. */
function timingOf({ figures, seen, lit, edgesFrom }: Axis, hasLines: boolean): AxisTiming {
  const hasSync = hasLines && seen.syncs.length > 0;
  const hasTotal = hasLines && seen.totals.length > 0;
  const hasPicture = hasSync && (lit !== undefined || edgesFrom === "blanking");
  const given = <Key extends keyof AxisFigures>(key: Key, isKnown: boolean) =>
    isKnown ? figures[key] : null;
  return {
    active: given("active", hasPicture),
    frontPorch: given("frontPorch", hasPicture),
    sync: given("sync", hasSync),
    backPorch: given("backPorch", hasPicture),
    total: given("total", hasTotal),
    polarity: given("polarity", hasSync),
  };
}

function figuresOf({ timing }: Mode): TimingFigures {
  const { horizontal, vertical } = figuresOfTiming(timing);
  const refreshHz = toHertz(frameRateHz(timing));
  return { dotClockKHz: timing.pixelClockKHz, refreshHz, horizontal, vertical };
}

function toKilohertz(dotNs: number): number {
  const kilohertz = 1e6 / dotNs;
  return kilohertz >= 1000 ? Math.round(kilohertz) : Number(kilohertz.toPrecision(4));
}

const toHertz = (hertz: number) => Number(hertz.toPrecision(5));
