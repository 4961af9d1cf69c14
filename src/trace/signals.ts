/** The signals at a display's outputs, and the way to follow a choice of them. */
import { InputError } from "../input/diagnostics.ts";
import { quoted } from "../input/suggest.ts";

/** The width of each signal in bits; 0 for a real number. Deflection runs from −1 to 1 over the picture, rightwards and upwards. */
export const SIGNAL_BITS = {
  hsync: 1,
  vsync: 1,
  blank: 1,
  field: 1,
  x: 13,
  y: 13,
  video: 24,
  deflect_x: 0,
  deflect_y: 0,
} as const;
export type Signal = keyof typeof SIGNAL_BITS;
export type SignalSink = (timeNs: number, signal: Signal, value: number) => void;

const EXTRAS = new Map<string, Signal[]>([
  ["x", ["x"]],
  ["y", ["y"]],
  ["video", ["video"]],
  ["deflection", ["deflect_x", "deflect_y"]],
]);
export const ALL_EXTRAS = [...EXTRAS.keys()];

/** Signals that change within a run of dots, which are costly to report. */
const DETAILED: readonly Signal[] = ["x", "video", "deflect_x"];

/** A display's own probe. It tells its sink the value of every signal, in order of time, changed or not. */
export interface SignalTap {
  /** Reports what it has held back, up to `endNs`. */
  reportUpTo(endNs: number): void;
}

/** Whatever has signals to tap. */
export interface SignalSource {
  readonly timeNs: number;
  tap(sink: SignalSink, detailFromNs: number): SignalTap;
  removeTap(): void;
}

/** The display's `usual` signals, and those that the user names. */
export function chooseSignals(usual: readonly Signal[], extras: readonly string[], origin: string): Signal[] {
  const chosen = extras.flatMap((name) => {
    const signals =
      name === "all"
        ? [...EXTRAS.values()].flat()
        : (EXTRAS.get(name) ?? usual.filter((one) => one === name));
    if (signals.length === 0)
      throw new InputError(
        `unknown signal ${quoted(name)}. There are ${ALL_EXTRAS.join(", ")} and all`,
        origin,
      );
    return signals;
  });
  return [...new Set([...usual, ...chosen])];
}

/**
 * Reports each change of `signals` from now on; those within a run of dots only from `detailFromNs`. Returns
 * the way to finish, which reports all that is left up to the source's present.
 */
export function followSignals(
  source: SignalSource,
  signals: readonly Signal[],
  sink: SignalSink,
  detailFromNs = 0,
): () => void {
  const values = new Map<Signal, number>(signals.map((signal) => [signal, Number.NaN]));
  const passChanges: SignalSink = (timeNs, signal, value) => {
    const last = values.get(signal);
    if (last === undefined || last === value) return;
    values.set(signal, value);
    sink(timeNs, signal, value);
  };
  const wantsDetail = DETAILED.some((signal) => values.has(signal));
  const tap = source.tap(passChanges, wantsDetail ? detailFromNs : Number.POSITIVE_INFINITY);
  return () => {
    tap.reportUpTo(source.timeNs);
    source.removeTap();
  };
}

/** Four decimals are finer than a dot, and keep a VCD short. */
export function roundDeflection(value: number): number {
  return Math.round(value * 1e4) / 1e4;
}
