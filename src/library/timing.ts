/** What `flyback timing` says, for the library's users and for the command. */

import { InputError } from "../input/diagnostics.ts";
import type { Program as BuiltProgram } from "../program/program.ts";
import { analyse } from "../signal/analyser.ts";
import { nearestMode, standardNamed } from "../signal/nearest-mode.ts";
import { surveySync } from "../signal/sync-survey.ts";
import type { TimingReport } from "../timing/report.ts";
import { judgeTiming } from "../timing/tutor.ts";
import { insidesOf, Machine, type Program } from "./machine.ts";
import { recordSignal } from "./record-signal.ts";

export interface TimingOptions {
  /** The standard to judge by, in place of the nearest. */
  readonly mode?: string;
}

/** Time for a program to set its mode. */
const SETTLING_NS = 250e6;
/** They hold two whole frames from sync to sync. */
const FRAMES = 3;

/**
 * Measures a video signal, and explains its faults. A dump is measured from end to end. Any other program is started
 * and measured for three frames, and a machine for its next three, which runs it on.
 */
export function timingOf(source: Program | Machine, { mode }: TimingOptions = {}): TimingReport {
  const asked = mode === undefined ? undefined : standardNamed(`${mode}`, "mode");
  if (isDump(source))
    return judgeTiming({ ...source.signal, standard: asked ?? source.signal.standard }, source.facts);
  const machine = source instanceof Machine ? source : new Machine(source);
  const { program, setup } = insidesOf(machine).hardware;
  if (program.kind === "dump")
    return judgeTiming({ ...program.signal, standard: asked ?? setup.mode }, program.facts);
  if (!setup.profile.frameBuffer)
    throw new InputError(
      `the machine '${setup.profile.name}' draws strokes, and has no sync to measure`,
      program.name,
    );

  if (machine !== source) settle(machine);
  const { tape, dotNs } = recordSignal(machine, FRAMES);
  const survey = surveySync(tape);
  const { standard } = nearestMode(tape, survey, {
    asked,
    dotNs,
    tickNs: 1,
    hasTimescale: true,
    clocksNs: [],
  });
  return judgeTiming({ analysis: analyse(tape, survey, dotNs), standard, hasTimescale: true });
}

function isDump(source: Program | Machine): source is BuiltProgram & { kind: "dump" } {
  return Object(source).kind === "dump";
}

/** @internal */
export function settle(machine: Machine): void {
  machine.run({ maxTimeNs: SETTLING_NS });
}
