import { useLayoutEffect, useReducer, useRef, useState } from "preact/hooks";
import type { MovingLens } from "../tube/scene.ts";
import type { Aim } from "./follow.ts";
import { type Circumstances, Follower } from "./follower.ts";

/** While the machine reports this often, its pictures are frames enough for the camera's movement. */
const BUSY_MS = 40;

/** Where the camera is now. The component is drawn again for as long as it moves. */
export function useFollow(
  aim: Aim,
  timeNs: number | undefined,
  circumstances: Omit<Circumstances, "wantsStillness">,
): MovingLens {
  const [, redraw] = useReducer((count: number, _: unknown) => count + 1, 0);
  const [follower] = useState(() => new Follower(aim));
  const report = useRef({ timeNs, cameMs: 0 }).current;
  const nowMs = performance.now();
  const isBusy = timeNs !== report.timeNs && nowMs - report.cameMs < BUSY_MS;
  if (timeNs !== report.timeNs) Object.assign(report, { timeNs, cameMs: nowMs });

  useLayoutEffect(() => {
    if (!follower.isMoving) return undefined;
    const timer = isBusy ? setTimeout(redraw, BUSY_MS) : undefined;
    const frame = isBusy ? 0 : requestAnimationFrame(redraw);
    return () => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
    };
  });
  const wantsStillness = matchMedia("(prefers-reduced-motion: reduce)").matches;
  return follower.lensAt(aim, nowMs, { ...circumstances, wantsStillness });
}
