/** From a simulator's dump to a signal that has been measured, and that a monitor can play. */
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { analyse } from "../signal/analyser.ts";
import type { MeasuredSignal } from "../signal/measured-signal.ts";
import { nearestMode, standardNamed } from "../signal/nearest-mode.ts";
import type { Recording } from "../signal/recording.ts";
import { type SyncSurvey, surveySync } from "../signal/sync-survey.ts";
import { Tape } from "../signal/tape.ts";
import type { Mode } from "../video/timing.ts";
import { doubtAbout, needsGating, withoutBlanking } from "./blanking-check.ts";
import type { Dump, EarlyEnd, OpenFile } from "./dump.ts";
import { DumpRecording } from "./dump-recording.ts";
import { openDump } from "./formats.ts";
import { checkDumpSize } from "./limits.ts";
import { readMap } from "./map.ts";
import { PinFinder } from "./pin-finder.ts";
import { colourPinsOf, type Pinout, rolesOf } from "./pinout.ts";
import { withLoneFrameMeasured } from "./short-dump.ts";
import { type DumpSignal, listSignals, signalsOf } from "./signals.ts";

export interface DumpOptions {
  /** `ROLE=SIGNAL,…`, or `tiny-tapeout`. */
  readonly map?: string;
  /** The standard that it is meant to be, by name or as a modeline. By default, the nearest. */
  readonly mode?: string;
  /** The file's size, where that is known, so that one that is too large is refused at once. */
  readonly bytes?: number;
  /** What the user calls `map` and `mode`, for messages. */
  optionName?(option: string): string;
}

/** What the reader found out, as plain data. */
export interface DumpFacts {
  /** The signal that was taken for each role, as `--map` would name it. */
  readonly taken: Readonly<Record<string, string>>;
  readonly signals: readonly SignalName[];
  /** What the user should know of how it was read. */
  readonly notes: readonly Diagnostic[];
  /** The line at which it could be read no further. All that came before is in the signal. */
  readonly damage?: Diagnostic;
  readonly isModeAsked: boolean;
}

export interface SignalName {
  readonly path: string;
  readonly width: number;
}

export interface ReadDump {
  readonly signal: MeasuredSignal;
  readonly recording: Recording;
  readonly facts: DumpFacts;
}

/** The dump is sound, but nothing in it is like sync. The user may know better, and choose among `signals`. */
export class NoSyncError extends InputError {
  constructor(
    message: string,
    file: string,
    readonly signals: readonly SignalName[],
  ) {
    super(message, file);
  }
}

/** A dump is mostly read once. If the first guess at its pins proves wrong, it is read again. */
export function readDump(name: string, open: OpenFile, options: DumpOptions = {}): ReadDump {
  const { map = "", mode, bytes = 0, optionName = (option) => option } = options;
  const mapOption = optionName("map");
  checkDumpSize(name, bytes);
  const asked = mode === undefined ? undefined : standardNamed(mode, optionName("mode"));
  const dump = openDump(name, open);
  const signals = signalsOf(dump.variables);
  const finder = new PinFinder(signals, dump.channels, readMap(map, signals, mapOption));

  const found = findPins(dump, finder);
  if (!found) {
    const lack =
      "found no signals that are named as horizontal and vertical sync are, or that pulse as they do";
    const remedy = `Name them, as in ${mapOption} hsync=NAME,vsync=NAME, or dump the controller's outputs`;
    throw new NoSyncError(`${lack}. ${listSignals(signals)}. ${remedy}`, name, namesOf(signals));
  }
  const { pinout } = found;
  const { recording, signal, notes } = measure(dump, pinout, found.reading, asked, finder.clocksNs());
  const { earlyEnd } = recording;
  const hasLines = signal.analysis.horizontal.totals.length > 0;
  if (!hasLines) refuseIfDamaged(earlyEnd);

  const messages = [
    ...found.doubts,
    ...notes,
    colourPinsOf(pinout).length === 0 &&
      `found no colour signals; if there are any, name them, as in ${mapOption} red=NAME,green=NAME,blue=NAME`,
    !hasLines && `${listSignals(signals)}; ${mapOption} chooses among them`,
  ].flatMap((message): Diagnostic[] => (message ? [{ message }] : []));
  const end = earlyEnd && { message: earlyEnd.message, place: earlyEnd.place };
  const facts = {
    taken: rolesOf(pinout),
    signals: namesOf(signals),
    notes: end && !earlyEnd.isDamage ? [...messages, end] : messages,
    damage: earlyEnd?.isDamage ? end : undefined,
    isModeAsked: asked !== undefined,
  };
  return { signal, recording, facts };
}

function findPins(dump: Dump, finder: PinFinder) {
  const guess = finder.guess();
  const first = guess && readThrough(dump, guess, finder);
  const earlyEnd = first ? first.recording.earlyEnd : audition(dump, finder);
  const { pinout, doubts } = finder.decide();
  if (!pinout) return refuseIfDamaged(earlyEnd);
  const isGuessRight = first && JSON.stringify(guess) === JSON.stringify(pinout);
  return { pinout, doubts, reading: isGuessRight ? first : readThrough(dump, pinout) };
}

function measure(
  dump: Dump,
  pinout: Pinout,
  first: Reading,
  asked: Mode | undefined,
  clocksNs: readonly number[],
) {
  const { tickNs, hasTimescale, clockNs } = dump;
  const clues = { asked, tickNs, hasTimescale, clocksNs: clockNs ? [clockNs] : clocksNs };
  const { standard, dotNs, isByTime } = nearestMode(first.tape, first.survey, clues);
  const count = ({ tape, survey }: Reading) => withLoneFrameMeasured(analyse(tape, survey, dotNs), standard);
  const ungated = count(first);

  const { blanking } = pinout;
  const isGated = blanking !== undefined && needsGating(blanking, ungated, standard);
  const reading = isGated ? readThrough(dump, { ...pinout, gatesColour: true }) : first;
  const { recording, tape } = reading;
  const counted = isGated ? count(reading) : ungated;
  // Edges that fall between the standard's dots may seem to widen the picture by one.
  const analysis = isByTime ? { ...counted, blurDots: Math.max(1, counted.blurDots ?? 0) } : counted;
  const doubt = blanking && doubtAbout(blanking, analysis, standard);
  const notes = [
    isGated &&
      `colour is left on outside the picture, which is right only if ${blanking.pin.path} blanks it in a video DAC`,
    doubt && `${blanking.pin.path} ${doubt}, so the picture's edges are not taken from it`,
    isByTime &&
      `a line is no whole multiple of ${standard.timing.hTotal} clocks, but it takes the standard's time, so it is measured in the standard's dots`,
  ];
  const signal = { tape, analysis: doubt ? withoutBlanking(analysis) : analysis, standard, hasTimescale };
  return { recording, signal, notes };
}

/** For where nothing of use came before the damage. */
function refuseIfDamaged(earlyEnd: EarlyEnd | undefined): undefined {
  if (earlyEnd?.isDamage) throw new InputError(earlyEnd.message, earlyEnd.place);
  return undefined;
}

interface Reading {
  readonly recording: DumpRecording;
  readonly tape: Tape;
  readonly survey: SyncSurvey;
}

/** Far enough to survey its sync, while the finder listens. */
function readThrough(dump: Dump, pinout: Pinout, finder?: PinFinder): Reading {
  const recording = new DumpRecording(dump, pinout, finder?.audition);
  const tape = new Tape(recording);
  const survey = surveySync(tape);
  // The survey soon has enough of a wire that is too busy to be sync, and the others have not yet been heard.
  if (finder && !isRaster(survey)) tape.has(Number.MAX_SAFE_INTEGER);
  return { recording, tape, survey };
}

function isRaster({ horizontal, vertical }: SyncSurvey): boolean {
  return (vertical.periodNs ?? 0) > (horizontal.periodNs ?? Number.POSITIVE_INFINITY);
}

/** Where there is no guess to read it with. */
function audition(dump: Dump, { audition }: PinFinder): EarlyEnd | undefined {
  const batches = dump.changes(audition.wanted);
  for (;;) {
    const { done, value } = batches.next();
    if (done) return value;
    audition.follow(value);
  }
}

function namesOf(signals: readonly DumpSignal[]): SignalName[] {
  return signals.map(({ path, width }) => ({ path, width }));
}
