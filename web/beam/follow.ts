/**
 * A camera that follows the beam. It eases after the spot, so it lags by as much as the spot is fast, and it never
 * comes closer than keeps the spot in view. That is what makes it draw back for a retrace or a dark move.
 */
import { type Lens, toFace, type View, WHOLE_FACE } from "../../devices/camera/optics.ts";
import { presenterOf } from "../displays/presenter.ts";
import { spansWhole } from "../worker/pace.ts";
import type { Readout, Spot } from "../worker/protocol.ts";

/** Where the camera would be if it had caught up: a place on the face, and how close. */
export type Aim = Pick<Lens, "x" | "y" | "zoom">;

const PAN_MS = 220;
const CLOSE_IN_MS = 380;
const DRAW_BACK_MS = 70;
/** The spot is kept within this part of the view, each way from its middle. */
const REACH = 0.4;
/** A view that stands lets it go this far, and then leads it by so many times the lag of a ride. */
const EDGE = 0.46;
const LEAD = 3;
/** A change of zoom by less than e to this power is not worth a cut. */
const ZOOM_SLACK = 0.3;
/** Closer than this, in parts of the view, no more movement can be seen. */
const NEAR_ENOUGH = 0.001;
/** The closer the view, the more of it may hang over the edge of the face, where a line begins and ends. */
const OVERHANG = 1.2;

/** Whether the exposure is too short to hold the whole picture. */
export function isPartial({ exposureNs, tempo }: Readout): boolean {
  return !spansWhole(exposureNs, tempo.fieldNs);
}

/** `speed` is in emulated seconds to one of the host's. Where lines are too quick to ride along, it stays at `picked`. */
export function aimAt(readout: Readout, view: View, speed: number, picked: Spot | undefined): Aim {
  const { beam, size } = readout;
  if (!beam) return WHOLE_FACE;
  const presenter = presenterOf(readout);
  const { zoom, followsAcross } = presenter.closeUp(readout, speed);
  const u = followsAcross ? beam.u : picked ? presenter.placeOf(size, picked)[0] : 0.5;
  const [x, y] = toFace(u, beam.v, view).map((part) => Math.min(1, Math.max(0, part)));
  return { x, y, zoom: isPartial(readout) ? Math.max(1, zoom) : 1 };
}

export function chase(camera: Aim, aim: Aim, elapsedMs: number): Aim {
  if (camera.zoom === 1 && aim.zoom === 1) return aim;
  const ease = (from: number, to: number, timeMs: number) => to + (from - to) * Math.exp(-elapsedMs / timeMs);
  const [x, y] = [ease(camera.x, aim.x, PAN_MS), ease(camera.y, aim.y, PAN_MS)];
  const lag = distance({ x, y }, aim);
  const wanted = Math.max(1, Math.min(aim.zoom, REACH / lag));
  const timeMs = camera.zoom * lag > REACH ? DRAW_BACK_MS : CLOSE_IN_MS;
  const zoom = Math.exp(ease(Math.log(camera.zoom), Math.log(wanted), timeMs));
  const isThere = lag * zoom < NEAR_ENOUGH && Math.abs(zoom / aim.zoom - 1) < 4 * NEAR_ENOUGH;
  return isThere ? aim : { x, y, zoom };
}

/** For stepping with reduced motion: the view stands still, and is moved in one cut when the spot is about to leave it. */
export function cut(camera: Aim, aim: Aim): Aim {
  return camera.zoom === aim.zoom && distance(camera, aim) * aim.zoom < REACH ? camera : aim;
}

/**
 * The same for a beam that is running. The cut leads the spot, so that it has the whole view to cross, and draws
 * back from a quick one. How far a `ride` lags tells which way the spot is going, and how fast.
 */
export function cutAhead(camera: Aim, aim: Aim, ride: Aim): Aim {
  const zoom = Math.max(1, Math.min(aim.zoom, REACH / distance(ride, aim)));
  const isCloseEnough = zoom === 1 ? camera.zoom === 1 : Math.abs(Math.log(zoom / camera.zoom)) < ZOOM_SLACK;
  if (isCloseEnough && (zoom === 1 || distance(camera, aim) * camera.zoom < EDGE)) return camera;
  const lead = (lag: number) => Math.min(REACH / zoom, Math.max(-REACH / zoom, LEAD * lag));
  return { x: aim.x + lead(aim.x - ride.x), y: aim.y + lead(aim.y - ride.y), zoom };
}

/** Keeps the view on the face, so that from afar it is just the face. */
export function onFace({ x, y, zoom }: Aim): Aim {
  const margin = 0.5 / zoom ** OVERHANG;
  const within = (part: number) => Math.min(1 - margin, Math.max(margin, part));
  return { x: within(x), y: within(y), zoom };
}

function distance(from: Omit<Aim, "zoom">, to: Aim): number {
  return Math.max(Math.abs(from.x - to.x), Math.abs(from.y - to.y));
}
