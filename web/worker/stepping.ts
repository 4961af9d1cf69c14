/** Single steps, forwards and back. A step back finds its moment in the past, and runs to it from a snapshot. */
import { type SourceLine, watchLines } from "../../src/debug/line-watch.ts";
import type { RunLimit } from "../../src/scheduling/run-limit.ts";
import type { BeamUnit, Step } from "./protocol.ts";
import type { Session } from "./session.ts";
import { linesOf, programLines } from "./source-lines.ts";

/** A long step is taken in pieces, between which messages get through. */
const PIECE_NS = 50e6;
/** How far ahead a step looks for code that may never run again. */
const LOOK_AHEAD_NS = 3e9;
const MICROSECOND_NS = 1000;

export async function takeStep(session: Session, step: Step, isStillWanted: () => boolean): Promise<void> {
  const { machine, hardware, history, tempo } = session;
  const nowNs = machine.timeNs;
  session.stoppedWhy = undefined;
  const goTo = (timeNs: number | undefined, exposureNs: number) => {
    if (timeNs === undefined)
      session.stoppedWhy = "here, since that code does not run any further in this direction";
    else session.goTo(timeNs, exposureNs);
  };

  if (step.unit === "instruction") {
    const { core } = hardware.board[step.processor] ?? hardware.board.cpu;
    goTo(
      history.timeOfCount(() => core.instructions, core.instructions + (step.isBack ? -1 : 1), LOOK_AHEAD_NS),
      tempo.frameNs,
    );
    if (step.processor === "cpu") session.noteStopAt(programLines(hardware));
  } else if (step.unit === "source line") {
    const { file, lineCount } = step;
    const lines = hardware.program.sources.has(file) ? programLines(hardware) : linesOf(file, lineCount);
    goTo(step.isBack ? lastReached(session, lines) : nextReached(session, lines), tempo.frameNs);
    session.noteStopAt(lines);
  } else if (step.isBack) {
    const timeNs =
      step.unit === "microsecond" ? Math.max(0, nowNs - MICROSECOND_NS) : startOfPrevious(session, step.unit);
    goTo(timeNs, nowNs - timeNs);
  } else {
    await stepBeam(session, step.unit, isStillWanted);
  }
}

/** On to the start of the next dot, line, field or frame, or the end of the next stroke, exposed all the way. */
async function stepBeam(session: Session, unit: BeamUnit, isStillWanted: () => boolean): Promise<void> {
  const limit: RunLimit =
    unit === "microsecond" ? { timeNs: MICROSECOND_NS } : { timeNs: PIECE_NS, [`${unit}s`]: 1 };
  const giveUpNs =
    session.machine.timeNs + (unit === "stroke" ? LOOK_AHEAD_NS / 3 : Number.POSITIVE_INFINITY);
  if (unit !== "frame") session.recallAfterimage();
  session.camera.openShutter();
  for (;;) {
    const { reason } = session.run(limit);
    if (reason === "until") return;
    if (reason !== "timeNs" || unit === "microsecond" || session.machine.timeNs > giveUpNs) break;
    await new Promise((resolve) => setTimeout(resolve));
    if (!isStillWanted()) return;
  }
  session.lightPlace();
  session.camera.develop();
}

/** Or of the present one, from the middle of it. */
function startOfPrevious(
  { machine, hardware, history, tempo }: Session,
  unit: Exclude<BeamUnit, "microsecond">,
): number {
  const read = () => hardware.board.display.count(`${unit}s`) ?? 0;
  const startOf = (count: number) => (history.timeOfCount(read, count) ?? 0) + tempo.litAfterNs;
  const present = startOf(read());
  return present < machine.timeNs && unit !== "dot" ? present : startOf(read() - 1);
}

function reachedBy(
  { hardware }: Session,
  lines: readonly SourceLine[],
  run: (times: number[]) => void,
): number[] {
  const times: number[] = [];
  watchLines(hardware, lines, (timeNs) => times.push(timeNs));
  run(times);
  watchLines(hardware, [], () => {});
  return times.sort((a, b) => a - b);
}

function nextReached(session: Session, lines: readonly SourceLine[]): number | undefined {
  const { hardware, history } = session;
  const nowNs = hardware.timeNs;
  const isLater = (timeNs: number) => timeNs > nowNs;
  return history.visit(nowNs, {}, () =>
    reachedBy(session, lines, (times) =>
      hardware.run({ timeNs: LOOK_AHEAD_NS, until: () => times.some(isLater) }),
    ).find(isLater),
  );
}

function lastReached(session: Session, lines: readonly SourceLine[]): number | undefined {
  const { hardware, history } = session;
  return history.searchBack(hardware.timeNs, (endNs) =>
    reachedBy(session, lines, () => hardware.runTo(endNs)).at(-1),
  );
}
