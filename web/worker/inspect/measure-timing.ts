/** The tutor's verdict on a session's signal, for a lesson. */
import { Machine } from "../../../src/library/machine.ts";
import { settle, timingOf } from "../../../src/library/timing.ts";
import type { FaultCode } from "../../../src/timing/report.ts";
import type { Session } from "../session.ts";

/** A task is checked many times a second, and a session's mode and dump do not change. */
const verdicts = new WeakMap<Session, readonly FaultCode[]>();

export function faultsOf(session: Session): readonly FaultCode[] {
  const codes = verdicts.get(session) ?? judge(session);
  verdicts.set(session, codes);
  return codes;
}

function judge({ settings, hardware: { program, powerOnSetup } }: Session): FaultCode[] {
  // A dump that is still being read, or cannot be, gives the monitor no signal.
  if (settings.program.dump && program.kind !== "dump") return ["no-sync"];
  // Measuring runs a machine on, so it is done on another than the learner's.
  const machine = new Machine(program, { keepTrace: false }, { setup: powerOnSetup, keepsHistory: false });
  if (program.kind !== "dump") settle(machine);
  return timingOf(machine).faults.map(({ code }) => code);
}
