/** From a simulator's dump to a signal that has been measured, and that a monitor can play. */
import { type Diagnostic, InputError } from "../input/diagnostics.ts";
import { analyse } from "../signal/analyser.ts";
import type { MeasuredSignal } from "../signal/measured-signal.ts";
import { nearestMode, standardNamed } from "../signal/nearest-mode.ts";
import type { Recording } from "../signal/recording.ts";
import { type SyncSurvey, surveySync } from "../signal/sync-survey.ts";
import { Tape } from "../signal/tape.ts";
import { doubtAbout, withoutBlanking } from "./blanking-check.ts";
import type { Dump, EarlyEnd, OpenFile } from "./dump.ts";
import { DumpRecording } from "./dump-recording.ts";
import { openDump } from "./formats.ts";
import { checkDumpSize } from "./limits.ts";
import { readMap } from "./map.ts";
import { PinFinder } from "./pin-finder.ts";
import { colourPinsOf, type Pinout, rolesOf } from "./pinout.ts";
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
  checkDumpSize(name, bytes);
  const asked = mode === undefined ? undefined : standardNamed(mode, optionName("mode"));
  const dump = openDump(name, open);
  const signals = signalsOf(dump.variables);
  const finder = new PinFinder(signals, dump.channels, readMap(map, signals, optionName("map")));

  const guess = finder.guess().pinout;
  const first = guess && readThrough(dump, guess, finder);
  const earlyEnd = first ? first.recording.earlyEnd : audition(dump, finder);
  const { pinout, doubts } = finder.decide();
  if (!pinout) {
    if (earlyEnd?.isDamage) throw new InputError(earlyEnd.message, earlyEnd.place);
    const remedy = `Name them, as in ${optionName("map")} hsync=NAME,vsync=NAME, or dump the controller's outputs`;
    const message = `found no signals that are named as horizontal and vertical sync are, or that pulse as they do. ${listSignals(signals)}. ${remedy}`;
    throw new NoSyncError(message, name, namesOf(signals));
  }
  const isGuessRight = first && JSON.stringify(guess) === JSON.stringify(pinout);
  const { recording, tape, survey } = isGuessRight ? first : readThrough(dump, pinout);

  const { tickNs, hasTimescale, clockNs } = dump;
  const clocksNs = clockNs ? [clockNs] : finder.clocks().map(({ periodNs }) => periodNs);
  const { standard, dotNs, isByTime } = nearestMode(tape, survey, { asked, tickNs, hasTimescale, clocksNs });
  const analysis = analyse(tape, survey, dotNs);
  const end = recording.earlyEnd;
  if (end?.isDamage && analysis.horizontal.totals.length === 0) throw new InputError(end.message, end.place);

  const { blanking } = pinout;
  const doubt = blanking && doubtAbout(blanking, analysis, standard);
  const notes = [
    ...doubts,
    doubt && `${blanking.pin.path} ${doubt}, so the picture's edges are not taken from it`,
    colourPinsOf(pinout).length === 0 &&
      `found no colour signals; if there are any, name them, as in ${optionName("map")} red=NAME,green=NAME,blue=NAME`,
    isByTime &&
      `a line is no whole multiple of ${standard.timing.hTotal} clocks, but it takes the standard's time, so it is measured in the standard's dots`,
    !survey.horizontal.periodNs && `${listSignals(signals)}; ${optionName("map")} chooses among them`,
  ].flatMap((message): Diagnostic[] => (message ? [{ message }] : []));
  const { message, place } = end ?? { message: "" };
  return {
    signal: { tape, analysis: doubt ? withoutBlanking(analysis) : analysis, standard, hasTimescale },
    recording,
    facts: {
      taken: rolesOf(pinout),
      signals: namesOf(signals),
      notes: end && !end.isDamage ? [...notes, { message, place }] : notes,
      damage: end?.isDamage ? { message, place } : undefined,
      isModeAsked: asked !== undefined,
    },
  };
}

/** Far enough to survey its sync, while the finder listens. */
function readThrough(dump: Dump, pinout: Pinout, finder?: PinFinder) {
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
