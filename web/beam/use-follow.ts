import { useLayoutEffect, useReducer, useRef } from "preact/hooks";
import { type Aim, chase, cut, onFace } from "./follow.ts";

/** While the machine reports this often, its pictures are frames enough for the camera's movement. */
const BUSY_MS = 40;
/** A camera at rest has not been looked at for a while, and must not make all that time up. */
const LONGEST_STEP_MS = 250;
const FIRST_STEP_MS = 16;

/** Where the camera is now. The component is drawn again for as long as it moves. */
export function useFollow(aim: Aim, timeNs: number | undefined): Aim {
  const [, redraw] = useReducer((count: number, _: unknown) => count + 1, 0);
  const state = useRef({ camera: aim, isMoving: false, movedMs: 0, timeNs, reportedMs: 0 }).current;
  const nowMs = performance.now();
  const isBusy = timeNs !== state.timeNs && nowMs - state.reportedMs < BUSY_MS;
  if (timeNs !== state.timeNs) Object.assign(state, { timeNs, reportedMs: nowMs });

  const wantsStillness = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const elapsedMs = state.isMoving ? Math.min(LONGEST_STEP_MS, nowMs - state.movedMs) : FIRST_STEP_MS;
  state.camera = wantsStillness ? cut(state.camera, aim) : chase(state.camera, aim, elapsedMs);
  state.isMoving = !wantsStillness && state.camera !== aim;
  state.movedMs = nowMs;

  useLayoutEffect(() => {
    if (!state.isMoving) return undefined;
    const timer = isBusy ? setTimeout(redraw, BUSY_MS) : undefined;
    const frame = isBusy ? 0 : requestAnimationFrame(redraw);
    return () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
    };
  });
  return onFace(state.camera);
}
