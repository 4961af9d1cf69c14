import type { RunPlan } from "../trace/format.ts";
import type { Machine } from "./machine.ts";

export const DEFAULT_MAX_TIME_NS = 120e9;

export type Ending = "done" | "fault" | "out-of-time";

/**
 * Runs a fresh machine as a plan says. It yields after each frame, so that whoever drives it can write
 * output or attend to a signal.
 */
export function* followPlan(machine: Machine, plan: RunPlan): Generator<void, Ending> {
  const { timeNs = Number.POSITIVE_INFINITY, maxTimeNs = Number.POSITIVE_INFINITY } = plan;
  const untilPicture = plan.frames === undefined && plan.timeNs === undefined;
  let lastFrame = plan.frames ?? Number.POSITIVE_INFINITY;
  machine.type(plan.input, true);
  for (;;) {
    machine.run({ frames: 1, timeNs: Math.min(timeNs, maxTimeNs) - machine.timeNs });
    if (machine.fault) return "fault";
    if (machine.frames >= lastFrame || machine.timeNs >= timeNs) return "done";
    if (machine.timeNs >= maxTimeNs) return "out-of-time";
    if (untilPicture && machine.pictureIsDone) lastFrame = Math.min(lastFrame, machine.frames + 1);
    yield;
  }
}
