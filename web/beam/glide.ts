/** A short glide from real time down to one dot and back, which greets a first visit. Any touch or key ends it. */
import type { Lab } from "../control/lab.ts";
import { Store } from "../control/store.ts";
import { presenterOf } from "../displays/presenter.ts";
import { APPROACH_S, positionAt } from "../worker/pace.ts";
import type { Readout } from "../worker/protocol.ts";
import { recall, remember } from "./memory.ts";

const SEEN_KEY = "flyback-glide";
const TOUCHES = ["pointerdown", "keydown", "wheel", "click", "input", "drop", "hashchange"];

/** How long a first visit sees the picture in real time. */
const GREETING_MS = 1200;
/** Two dots a second, which is as slow as a short stay can show. */
const LOWEST_POSITION = 0.04;
const STAY_MS = 2800;
const CLIMB_MS = 4000;
const TICK_MS = 40;

/** Where the speed should be at a time, or undefined once that part of the glide is over. */
type Leg = (readout: Readout, sinceStartMs: number) => { position: number; towardsNs?: number } | undefined;

/**
 * Any zoom from the whole face slides all of the picture, which flashes if it has lettering. So a glide stays with the
 * whole face until the view is to be this close, and cuts between the two.
 */
export const GLIDE_CUT_ZOOM = 4;

export const isGliding = new Store(false);
let endGlide = () => {};

export function greetFirstVisit(lab: Lab): void {
  if (recall(SEEN_KEY) !== undefined) return;
  remember(SEEN_KEY, "seen");
  glide(lab, GREETING_MS);
}

export function glide(lab: Lab, waitMs = 0): void {
  endGlide();
  const { settings } = lab;
  const legs = [hold(1, waitMs), descend(), hold(LOWEST_POSITION, STAY_MS), climb()];
  let legStartMs: number | undefined;
  let hasSlowed = false;

  const tick = () => {
    const readout = lab.reports.value[0]?.readout;
    const run = lab.run.getSnapshot();
    if (!readout || run.matches("loading")) return;
    if (!run.matches({ ready: "playing" }) || lab.settings !== settings || legs.length === 0)
      return endGlide();
    legStartMs ??= performance.now();
    const pace = legs[0](readout, performance.now() - legStartMs);
    if (!pace) {
      legs.shift();
      legStartMs = undefined;
      return;
    }
    if (pace.position < 1 && !hasSlowed) isGliding.set(true);
    hasSlowed ||= pace.position < 1;
    lab.run.send({ type: "pace", changes: pace });
  };

  const timer = setInterval(tick, TICK_MS);
  const listening = new AbortController();
  endGlide = () => {
    endGlide = () => {};
    clearInterval(timer);
    listening.abort();
    isGliding.set(false);
    if (lab.run.getSnapshot().context.pace.position === 1 && !hasSlowed) return;
    lab.run.send({ type: "pace", changes: { position: 1 } });
  };
  for (const type of TOUCHES)
    addEventListener(type, () => endGlide(), { capture: true, passive: true, signal: listening.signal });
  lab.run.send({ type: "play" });
}

function hold(position: number, durationMs: number): Leg {
  return (_, sinceStartMs) => (sinceStartMs < durationMs ? { position } : undefined);
}

/** The worker does the slowing, since only it can be sure to stop short of the moment. The slider follows. */
function descend(): Leg {
  let towardsNs: number | undefined;
  return (readout) => {
    const { timeNs, tempo } = readout;
    if (towardsNs === undefined) {
      const sightNs = presenterOf(readout).sightNs(readout);
      const frames = Math.ceil((timeNs + APPROACH_S * 1e9 - sightNs) / tempo.frameNs);
      towardsNs = sightNs + frames * tempo.frameNs;
    }
    const position = positionAt((towardsNs - timeNs) / 1e9 / APPROACH_S, tempo);
    return position > LOWEST_POSITION ? { position, towardsNs } : undefined;
  };
}

function climb(): Leg {
  return (_, sinceStartMs) => {
    const position = LOWEST_POSITION + sinceStartMs / CLIMB_MS;
    return position < 1 ? { position } : undefined;
  };
}
