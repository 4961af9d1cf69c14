/** In the emulator's worker: from a dump that has been read to a program that plays it in a loop. */
import { STANDARD_FIRMWARE } from "../../src/program/firmware.ts";
import type { Program } from "../../src/program/program.ts";
import { recordingOf } from "../../src/signal/recording.ts";
import { Tape } from "../../src/signal/tape.ts";
import { bytesIn } from "./blob-bytes.ts";
import type { PlayedDump } from "./dump.ts";

export function loopingProgram(name: string, played: PlayedDump, map: string | undefined): Program {
  const { analysis, standard, hasTimescale, facts } = played;
  const startNs = new Float64Array(bytesIn(played.startNs, name));
  const wires = new Int32Array(bytesIn(played.wires, name));
  const tape = new Tape(recordingOf({ count: wires.length, startNs, wires, endNs: analysis.endNs }, played));
  const signal = { tape, analysis, standard, hasTimescale, loops: true };
  return { name, firmware: STANDARD_FIRMWARE, sources: new Map(), kind: "dump", signal, facts, map };
}
