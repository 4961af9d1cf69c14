/** A dump that is open in the page. It stands where a program would, and all of it can pass to a worker. */
import type { DumpFacts, SignalName } from "../../src/dump/read-dump.ts";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import type { MeasuredSignal } from "../../src/signal/measured-signal.ts";
import type { SignalTraits } from "../../src/signal/recording.ts";
import type { TimingReport } from "../../src/timing/report.ts";

/** What the user has said in place of the reader's guesses, as `--map` and `--mode` would. */
export interface DumpChoices {
  readonly map?: string;
  readonly mode?: string;
}

export interface OpenDump extends DumpChoices {
  /** Absent while a dump that the command serves is on its way. */
  readonly file?: Blob;
  /** Absent while it is being read. */
  readonly outcome?: DumpOutcome;
}

export interface DumpOutcome {
  readonly signals: readonly SignalName[];
  /** It has one or the other. */
  readonly error?: Diagnostic;
  readonly played?: PlayedDump;
}

export interface PlayedDump extends Omit<MeasuredSignal, "tape">, SignalTraits {
  /** The times and the wires of its runs. A Blob passes between workers without being copied. */
  readonly startNs: Blob;
  readonly wires: Blob;
  /** It was too long to keep, so `analysis` ends where the runs do. The report is of all of it. */
  readonly isCutShort: boolean;
  readonly facts: DumpFacts;
  readonly report: TimingReport;
}

export type PageProgram = ProgramBundle & { readonly dump?: OpenDump };

export function dumpOf(program: PageProgram): OpenDump | undefined {
  return program.dump;
}
