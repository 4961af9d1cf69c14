/** A lesson's measurements: of the learner's own machine, or of a fresh one that nobody has touched. */
import { whoDrew } from "../../../src/debug/who-drew.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import type { Exercises } from "../../instruments/exercises.ts";
import type { Solution } from "../../lessons/format/version-2.ts";
import type { Measure, MeasureOf, Value } from "../../lessons/measures.ts";
import type { Situation } from "../../lessons/situation.ts";
import { buildProgram } from "../build-program.ts";
import { Session } from "../session.ts";
import { takeStep } from "../stepping.ts";
import { measureRace, measureTable } from "./measure-exercises.ts";
import {
  addressOf,
  isLit,
  layersLit,
  measureDrawn,
  pageOf,
  persistenceUs,
  pixelAt,
} from "./measure-picture.ts";
import { faultsOf } from "./measure-timing.ts";

const FRAMES_AFTER = 2;
/** What a list holds, such as a tear, need not happen in every frame. */
const FRAMES_FOR_A_LIST = 20;
/** A vector frame may never end. */
const LONGEST_WAIT_NS = 5e9;

/** Gives the machine once it has run for `afterMs`, and for so many frames more. */
type Settle = (afterMs: number, frames?: number) => Session;

/** For a prediction, which is about the machine that the lesson describes, whatever the learner has done to theirs. */
export async function measureAfresh(
  _shown: Session | undefined,
  { settings, panel }: Situation,
  beamSteps: Solution["step"],
  what: Measure,
): Promise<Value> {
  const session = new Session(settings, buildProgram(settings));
  if (what.kind === "beam") {
    session.warmUp();
    await stepBeam(session, beamSteps);
  }
  return measure(session, panel, what, (afterMs, frames) => runIn(session, afterMs, frames));
}

export async function stepBeam(session: Session, beamSteps: Solution["step"]): Promise<void> {
  for (const [count, unit] of beamSteps)
    for (let i = 0; i < count; i++) await takeStep(session, { unit, isBack: false }, () => true);
}

/** For a reading or a task. It leaves the machine as it is. */
export function measureLive(session: Session, exercises: Exercises, what: Measure): Value {
  return measure(session, exercises, what, (afterMs, frames = FRAMES_AFTER) =>
    framesAfter(session, afterMs) >= frames ? session : runIn(copyOf(session), afterMs, frames),
  );
}

function measure(session: Session, exercises: Exercises, what: Measure, settle: Settle): Value {
  switch (what.kind) {
    case "trace":
      return measureTrace(what, settle);
    case "beam": {
      const { hardware } = session;
      const readout = hardware.board.inspector.readout(hardware.timeNs);
      return figureAt(readout, what.register, "this machine's beam has no register");
    }
    case "setting":
      return figureAt(session.hardware.setup.profile, what.field, "this machine's profile has no number");
    case "faults":
      return faultsOf(session).filter((code) => code === (what.code ?? code)).length;
    case "persistenceUs":
      return persistenceUs(settle(what.afterMs), what);
    case "lit":
      return isLit(settle(what.afterMs), what);
    case "layersLit":
      return layersLit(settle(what.afterMs), what);
    case "pageBytes":
      return pageOf(settle(what.afterMs)).bytes;
    case "pixel":
      return pixelAt(settle(what.afterMs), what);
    case "address":
      return addressOf(settle(what.afterMs), what);
    case "drawn":
      return measureDrawn(settle(what.afterMs), what);
    case "drawnAtMs": {
      const origin = whoDrew(settle(what.afterMs), what);
      if (!origin) throw new InputError(`nothing has been drawn at (${what.x}, ${what.y})`);
      return origin.timeNs / 1e6;
    }
    case "table":
      return measureTable(exercises.table, session.settings.firmware, what);
    case "race":
      return measureRace(exercises.race, session.settings.firmware, what);
  }
}

function measureTrace({ field, times, per, scale, afterMs }: MeasureOf<"trace">, settle: Settle): Value {
  const record = settle(afterMs).records.at(-1);
  const value = valueAt(record, field);
  if (typeof value === "boolean") return value;
  if (Array.isArray(value)) {
    const records = settle(afterMs, FRAMES_FOR_A_LIST).records.slice(-FRAMES_FOR_A_LIST);
    return records.flatMap((one) => valueAt(one, field) ?? []).length > 0;
  }
  const figure = (path: string | undefined) =>
    path === undefined ? 1 : figureAt(record, path, "this machine's trace has no figure");
  if (figure(per) === 0) throw new InputError(`'${per}' is 0, so nothing can be divided by it`);
  return (figure(field) * figure(times) * scale) / figure(per);
}

/** `path` is of the form `raster.fields.0.lines`. */
export function valueAt(whole: unknown, path: string): unknown {
  return path.split(".").reduce((part, key) => Object(part)[key], whole);
}

function figureAt(whole: unknown, path: string, lack: string): number {
  const value = valueAt(whole, path);
  if (typeof value !== "number") throw new InputError(`${lack} '${path}'`);
  return value;
}

function framesAfter({ records }: Session, afterMs: number): number {
  return records.filter(({ startNs, durationNs }) => startNs + durationNs > afterMs * 1e6).length;
}

function runIn(session: Session, afterMs: number, frames = FRAMES_AFTER): Session {
  const { machine, hardware } = session;
  hardware.disconnectScreen();
  if (machine.timeNs < afterMs * 1e6) machine.run({ timeNs: afterMs * 1e6 - machine.timeNs });
  const lacking = frames - framesAfter(session, afterMs);
  if (lacking > 0) machine.run({ frames: lacking, timeNs: LONGEST_WAIT_NS });
  return session;
}

const copies = new WeakMap<Session, { readonly knobs: string; readonly copy: Session }>();

/** A machine that is paused or slowed may be too young to measure. A copy of it is then run on in its place. */
function copyOf(session: Session): Session {
  const { settings, hardware } = session;
  const knobs = Object.assign({}, settings.knobs, ...hardware.inputs.past.map(({ set }) => set));
  const known = copies.get(session);
  if (known?.knobs === JSON.stringify(knobs)) return known.copy;
  const copy = new Session({ ...settings, knobs }, { program: hardware.program, warnings: [] });
  copies.set(session, { knobs: JSON.stringify(knobs), copy });
  return copy;
}
