/** Reads a dump in a worker of its own, so that the page stays alive meanwhile and can give up at any moment. */
import { expose } from "comlink";
import { NoSyncError, readDump } from "../../src/dump/read-dump.ts";
import { InputError } from "../../src/input/diagnostics.ts";
import type { Tape } from "../../src/signal/tape.ts";
import { judgeTiming } from "../../src/timing/tutor.ts";
import { bytesIn } from "./blob-bytes.ts";
import type { DumpChoices, DumpOutcome } from "./dump.ts";

/** Each read has a cost of its own, but a small gzipped file is much work, and needs steps of progress too. */
const PIECE_BYTES = { least: 1 << 16, most: 1 << 22 };
const STEPS = 100;
const PIECE_RUNS = 1 << 18;
/** How much is kept to be played: 96 MiB, or 27 frames of 640 × 480 in which every dot differs from the last. */
const MOST_RUNS = 1 << 23;

const OPTION_NAMES: Record<string, string> = { map: "Signals", mode: "Standard" };

/** A dump may be read more than once, so `onProgress` may go back. */
function read(
  name: string,
  file: Blob,
  choices: DumpChoices,
  onProgress: (bytes: number) => void,
): DumpOutcome {
  const pieceBytes = Math.max(PIECE_BYTES.least, Math.min(PIECE_BYTES.most, Math.ceil(file.size / STEPS)));
  function* open() {
    for (let from = 0; from < file.size; from += pieceBytes) {
      onProgress(from);
      yield new Uint8Array(bytesIn(file.slice(from, from + pieceBytes), name));
    }
  }
  try {
    const optionName = (option: string) => OPTION_NAMES[option];
    const { signal, facts } = readDump(name, open, { ...choices, bytes: file.size, optionName });
    const { tape, analysis, standard, hasTimescale } = signal;
    const { endNs, ...runs } = firstRunsOf(tape);
    const played = {
      ...{ ...runs, standard, hasTimescale, facts, hasBlank: tape.hasBlank, jitterNs: tape.jitterNs },
      analysis: { ...analysis, endNs },
      report: judgeTiming(signal, facts),
    };
    return { signals: facts.signals, played };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { message, place } = error;
    return { signals: error instanceof NoSyncError ? error.signals : [], error: { message, place } };
  }
}

function firstRunsOf(tape: Tape) {
  const pieces = { startNs: [] as Blob[], wires: [] as Blob[] };
  const startNs = new Float64Array(PIECE_RUNS);
  const wires = new Int32Array(PIECE_RUNS);
  let run = 0;
  while (run < MOST_RUNS && tape.has(run)) {
    let count = 0;
    for (; count < PIECE_RUNS && tape.has(run); count++, run++) {
      startNs[count] = tape.timeOf(run);
      wires[count] = tape.wiresOf(run);
    }
    pieces.startNs.push(new Blob([startNs.subarray(0, count)]));
    pieces.wires.push(new Blob([wires.subarray(0, count)]));
  }
  const isCutShort = tape.has(run);
  const endNs = isCutShort ? tape.timeOf(run) : tape.endNs;
  return { startNs: new Blob(pieces.startNs), wires: new Blob(pieces.wires), isCutShort, endNs };
}

export type Read = typeof read;
expose(read);
