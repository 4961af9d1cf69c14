/** The two ways of playing: each runs a session for up to `dueNs`, and returns how far it went. */
import { spansWhole } from "./pace.ts";
import type { Session } from "./session.ts";

const LONGEST_EXPOSURE_NS = 400e6;
const MOST_UNITS_EXPOSED = 4;

/** The shutter works between frames or fields, wherever the machine has got to since. */
export function advanceSteadily(
  session: Session,
  dueNs: number,
  unit: "frames" | "fields",
  wantsPicture: boolean,
): number {
  let doneNs = 0;
  while (dueNs - doneNs >= 1) {
    const { reason, elapsedNs } = session.run(
      { [unit]: 1, timeNs: Math.floor(dueNs - doneNs) },
      Number.POSITIVE_INFINITY,
    );
    doneNs += elapsedNs;
    if (reason === "fault" || reason === "until") break;
    const { camera, tempo } = session;
    const unitNs = unit === "frames" ? tempo.frameNs : tempo.fieldNs;
    // A frame may be far longer than the last, or never end.
    if (reason !== unit && camera.openNs < Math.max(MOST_UNITS_EXPOSED * unitNs, LONGEST_EXPOSURE_NS))
      continue;
    const isLastThisTurn = dueNs - doneNs < unitNs;
    if (wantsPicture && isLastThisTurn && spansWhole(camera.openNs, unitNs)) camera.develop();
    else camera.openShutter();
  }
  return doneNs;
}

/** The exposure is just the time that passes, in whole grains. */
export function advanceSlowly(session: Session, dueNs: number, wantsPicture: boolean): number {
  const { durationNs, unit } = session.tempo.grain;
  const grains = Math.floor(dueNs / durationNs);
  if (grains === 0) return 0;
  const doneNs = grains * durationNs;
  session.recallAfterimage();
  if (wantsPicture) session.camera.openShutter();
  if (session.run(unit ? { [unit]: grains } : { timeNs: doneNs }, doneNs).reason === "until") return doneNs;
  session.lightPlace();
  if (wantsPicture) session.camera.develop();
  return doneNs;
}
