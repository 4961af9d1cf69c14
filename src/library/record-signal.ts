/** Records the sync and video of Flyback's own controller, for the analyser to treat as it treats a dump's. */
import { BATCH_RUNS, type Runs, RunWriter, Wire } from "../signal/recording.ts";
import { Tape } from "../signal/tape.ts";
import { followSignals, type Signal } from "../trace/signals.ts";
import { insidesOf, type Machine } from "./machine.ts";

const WIRES: Partial<Record<Signal, number>> = {
  hsync: Wire.hsync,
  vsync: Wire.vsync,
  blank: Wire.blank,
  video: Wire.colour,
};

/** A program can keep a frame from ending. */
const PATIENCE = 10;

/** Runs a raster machine to the start of a frame, and then records so many. Times are the machine's. */
export function recordSignal(machine: Machine, frames: number): { tape: Tape; dotNs: number } {
  const { hardware } = insidesOf(machine);
  const { display, inspector } = hardware.board;
  hardware.need(inspector.page, "raster to measure");
  const run = (count: number) => machine.run({ frames: count, timeNs: PATIENCE * count * display.frameNs });
  run(1);

  const writer = new RunWriter();
  const batches: Runs[] = [];
  const keep = (runs: Runs) =>
    batches.push({ ...runs, startNs: runs.startNs.slice(), wires: runs.wires.slice() });
  let wires = 0;
  const finish = followSignals(hardware, ["hsync", "vsync", "blank", "video"], (timeNs, signal, value) => {
    const mask = WIRES[signal] ?? 0;
    wires = (wires & ~mask) | (signal === "video" ? value : value * mask);
    writer.set(timeNs, wires);
    if (writer.isFull) keep(writer.take());
  });
  run(frames);
  finish();
  keep(writer.finish(machine.timeNs));
  // The recording starts on a whole nanosecond, which its first dot need not.
  const recording = { hasBlank: true, jitterNs: 1, read: () => batches.values() };
  return { tape: new Tape(recording, BATCH_RUNS), dotNs: inspector.tempo.grain.durationNs };
}
