import type { InputEvent, RunPlan } from "../trace/format.ts";
import type { InputSchedule } from "./input-schedule.ts";
import type { RunLimit, RunResult } from "./run-limit.ts";

export type Ending = "done" | "fault" | "out-of-time";

export interface Runnable {
  readonly timeNs: number;
  readonly frames: number;
  readonly fault: unknown;
  readonly pictureIsDone: boolean;
  readonly inputs: InputSchedule;
  run(limit: RunLimit): RunResult;
}

/** A frame may be very long, so the driver gets its turn at least this often. */
const LONGEST_TURN_NS = 100e6;

export function inputsOf({ input, inputs = [] }: RunPlan): InputEvent[] {
  return [...(input === undefined ? [] : [{ timeNs: 0, type: input, endsTyping: true }]), ...inputs];
}

/**
 * Runs a machine to the end that a plan gives, counting from power-on. It yields at least once a frame,
 * so that whoever drives it can write output or attend to a signal. `run` takes each turn.
 */
export function* runToEnd(
  machine: Runnable,
  plan: RunPlan,
  run = (limit: RunLimit) => machine.run(limit),
): Generator<void, Ending> {
  const { timeNs = Number.POSITIVE_INFINITY, maxTimeNs = Number.POSITIVE_INFINITY } = plan;
  const untilPicture = plan.frames === undefined && plan.timeNs === undefined;
  let lastFrame = plan.frames ?? Number.POSITIVE_INFINITY;
  for (;;) {
    if (machine.frames >= lastFrame || machine.timeNs >= timeNs) return machine.fault ? "fault" : "done";
    if (machine.timeNs >= maxTimeNs) return machine.fault ? "fault" : "out-of-time";
    const { events } = machine.inputs;
    const { reason } = run({
      frames: 1,
      timeNs: Math.min(LONGEST_TURN_NS, Math.min(timeNs, maxTimeNs) - machine.timeNs),
    });
    if (reason === "fault" || reason === "done") return reason;
    // Input that a callback has just given may call for more drawing.
    if (untilPicture && machine.inputs.events !== events && !machine.pictureIsDone)
      lastFrame = Number.POSITIVE_INFINITY;
    if (untilPicture && reason === "frames" && machine.pictureIsDone)
      lastFrame = Math.min(lastFrame, machine.frames + 1);
    yield;
  }
}

export function finish(turns: Generator<void, Ending>): Ending {
  for (;;) {
    const turn = turns.next();
    if (turn.done) return turn.value;
  }
}
