/** What a monitor makes of a dump before it shows it: how fast to play it, where its frames start, and how to sweep. */
import type { RasterFormat } from "../../devices/signals.ts";
import { MAX_FRAME_HZ, MAX_HEIGHT, MAX_WIDTH, type Mode, type Timing } from "../video/timing.ts";
import { type Analysis, type AxisAnalysis, MOST_PLACES } from "./analyser.ts";
import {
  type AxisFigures,
  figuresOfTiming,
  PIPELINE_DOTS,
  type PlacedAxis,
  placePicture,
} from "./figures.ts";
import type { MeasuredSignal } from "./measured-signal.ts";
import { formatOf } from "./raster-format.ts";

export interface Playback {
  /** The signal's own figures, and the dot clock at which it is played. */
  readonly timing: Timing;
  /** What the monitor sweeps by. Where that is the standard's geometry, a picture in the wrong place is shifted. */
  readonly format: RasterFormat;
  /** How much later than the signal's picture the monitor's starts. */
  readonly shiftNs: number;
  /** Where on the glass the signal's first dot lands. A picture that rolls, tears or is out of range has no place. */
  readonly offset?: { readonly x: number; readonly y: number };
  /** Nanoseconds of playing for each of the dump's. */
  readonly stretch: number;
  /** The first dot of the first frame, on the dump's clock. This is power-on. */
  readonly originNs: number;
  /** Vertical sync comes too often or too seldom for any monitor. */
  readonly isOutOfRange: boolean;
  /** The syncs that never pulse, though the dump is long enough for them to. */
  readonly lostSyncs: readonly ("horizontal" | "vertical")[];
  /** What the user should know of the picture. */
  readonly notes: readonly string[];
}

/** A monitor takes a signal for a standard one if both totals are this near. It measures any other for itself. */
const RECOGNISED_PART = 0.03;
const LEAST_FRAME_HZ = 1;
const LEAST_LINES = 4;
/** A counter may have counted a little by the time that a dump starts. */
const MISSED_DOTS = 3;

export function planPlayback({ analysis, hasTimescale }: Omit<MeasuredSignal, "tape">, mode: Mode): Playback {
  const standard = figuresOfTiming(mode.timing);
  const placement = placePicture(analysis, standard);
  const lines = placement.vertical.figures.total;
  const isInRange = (dotNs: number) => {
    const frameHz = 1e9 / (dotNs * placement.horizontal.figures.total * lines);
    return dotNs >= 1 && frameHz >= LEAST_FRAME_HZ && frameHz <= MAX_FRAME_HZ;
  };
  const isRetimed = !hasTimescale || !isInRange(analysis.dotNs);
  const isOutOfRange =
    lines < LEAST_LINES || lines > MOST_PLACES || (isRetimed && !isInRange(standard.dotNs));
  const kHz = isRetimed ? mode.timing.pixelClockKHz : Math.max(1, Math.round(1e6 / analysis.dotNs));
  const stretch = isRetimed ? standard.dotNs / analysis.dotNs : 1;

  const fields = isOutOfRange ? 1 : analysis.fields;
  const across = fitted(placement.horizontal, analysis.horizontal, MAX_WIDTH);
  const down = isOutOfRange ? standard.vertical : fitted(placement.vertical, analysis.vertical, MAX_HEIGHT);
  const isNear = (one: AxisFigures, other: AxisFigures) =>
    Math.abs(one.total / other.total - 1) <= RECOGNISED_PART;
  const isRecognised = isNear(across, standard.horizontal) && isNear(down, standard.vertical);
  const swept = {
    dotNs: analysis.dotNs * stretch,
    horizontal: isRecognised ? sweptAs(standard.horizontal, across, PIPELINE_DOTS) : afterFlyback(across),
    vertical: isRecognised ? sweptAs(standard.vertical, down, 0) : afterFlyback(down),
  };

  const timing = timingOf(kHz, across, down, fields);
  const top = isOutOfRange ? 0 : placement.vertical.start;
  const originNs = firstFrameNs(analysis, timing, placement.horizontal.start, top);
  const why = hasTimescale ? "no monitor could follow its clock" : "it has no timescale";
  const notes = [
    isRetimed && !isOutOfRange && `it is played at the ${kHz / 1000} MHz of ${mode.name}, because ${why}`,
    isOutOfRange && `the signal is out of range: vertical sync comes every ${lines} lines`,
    analysis.endNs < originNs + pictureDots(timing) * analysis.dotNs - analysis.dotNs / 2 &&
      "it ends before one whole picture, and the rest is black",
  ].filter((note) => note !== false);
  const format = formatOf(swept, fields, isRecognised ? mode.timing.scanRepeat : undefined);
  const shiftNs =
    format.verticalLeadNs - formatOf({ ...swept, horizontal: across, vertical: down }, fields).verticalLeadNs;
  const dots = (analysis.endNs - originNs) / analysis.dotNs;
  const periodDots = { horizontal: across.total, vertical: across.total * down.total };
  const lostSyncs = (["horizontal", "vertical"] as const).filter(
    (axis) => analysis[axis].stuckAt !== undefined && dots > periodDots[axis],
  );
  const offset =
    isOutOfRange || lostSyncs.length > 0
      ? undefined
      : { x: leadOf(across) - leadOf(swept.horizontal), y: leadOf(down) - leadOf(swept.vertical) };
  return { timing, format, shiftNs, offset, stretch, originNs, isOutOfRange, lostSyncs, notes };
}

const leadOf = ({ sync, backPorch }: AxisFigures) => sync + backPorch;

/** From the first dot of a frame to the end of its last line of picture. */
export function pictureDots({ hActive, hTotal, vActive, vTotal, interlaced }: Timing): number {
  const lines = interlaced ? Math.ceil(vTotal / 2) + Math.floor(vActive / 2) : vActive;
  return (lines - 1) * hTotal + hActive;
}

/** Within what a screen can hold. A sync that is stuck keeps its level. */
function fitted({ figures }: PlacedAxis, { polarity }: AxisAnalysis, mostActive: number): AxisFigures {
  const active = Math.max(1, Math.min(figures.active, figures.total, mostActive));
  return { ...figures, active, frontPorch: figures.frontPorch + figures.active - active, polarity };
}

/** The standard's picture at the signal's rate. A monitor's own adjustment takes up `slack`. */
function sweptAs(standard: AxisFigures, own: AxisFigures, slack: number): AxisFigures {
  const shift = leadOf(own) - leadOf(standard);
  return {
    ...standard,
    total: own.total,
    backPorch: standard.backPorch + (Math.abs(shift) <= slack ? shift : 0),
  };
}

/** The beam cannot paint until it has flown back, so a picture that starts too soon loses its edge. */
function afterFlyback(own: AxisFigures): AxisFigures {
  return { ...own, backPorch: Math.max(own.backPorch, 1 - own.sync) };
}

function timingOf(pixelClockKHz: number, across: AxisFigures, down: AxisFigures, fields: number): Timing {
  const [hSyncStart, vSyncStart] = [across, down].map(({ active, frontPorch }) => active + frontPorch);
  return {
    ...{ pixelClockKHz, hSyncStart, vSyncStart, interlaced: fields === 2, scanRepeat: 1 },
    ...{ hActive: across.active, hSyncEnd: hSyncStart + across.sync, hTotal: across.total },
    ...{ vActive: down.active, vSyncEnd: vSyncStart + down.sync, vTotal: down.total },
    hSyncPositive: across.polarity === "+",
    vSyncPositive: down.polarity === "+",
  };
}

/** `left` and `top` place the picture's first dot after the first pulse of each sync. */
function firstFrameNs(analysis: Analysis, timing: Timing, left: number, top: number): number {
  const { horizontal, vertical, dotNs, startNs, endNs } = analysis;
  const { firstNs: steadyNs, periodNs: lineNs } = horizontal;
  if (steadyNs === undefined || lineNs === undefined) return startNs;
  const fields = timing.interlaced ? 2 : 1;
  const frameNs = timing.vTotal * lineNs;

  let line = ((vertical.firstNs ?? steadyNs - lineNs) - steadyNs) / lineNs + (top - fields + 1) / fields;
  // Half a line out, that pulse was the one before the second field.
  if (timing.interlaced && Math.abs(line - Math.round(line)) > 0.25) line += timing.vTotal / 2;
  const someFrameNs = steadyNs + Math.round(line) * lineNs + left * dotNs;
  const earliestNs = Math.max(startNs, steadyNs - lineNs) - MISSED_DOTS * dotNs;
  const firstNs = someFrameNs - Math.floor((someFrameNs - earliestNs) / frameNs) * frameNs;
  // A short capture that starts in mid-picture may have more before its first frame than in it.
  const isWhole = firstNs + pictureDots(timing) * dotNs <= endNs + dotNs;
  return isWhole || endNs - firstNs >= firstNs - earliestNs ? firstNs : firstNs - frameNs;
}
