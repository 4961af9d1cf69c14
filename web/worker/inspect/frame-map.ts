import type { FrameEvent, FrameRecord } from "../../../src/trace/format.ts";
import type { Session } from "../session.ts";

/** Pixel writes closer together than this part of a frame are shown as one. */
const FINEST_PART = 1 / 6000;
const MOST_EVENTS = 600;

export interface FrameMap {
  readonly frame: number;
  readonly startNs: number;
  readonly events: readonly FrameEvent[];
  readonly pixelTimesNs: readonly number[];
  readonly writes: number;
  readonly tearLines: readonly number[];
}

/** What happened when, in the last whole frame. */
export function frameMap({ hardware, history, records }: Session): FrameMap | null {
  const last = records.at(-1);
  if (!last?.frameBuffer) return null;
  const pixelTimesNs: number[] = [];
  let events: readonly FrameEvent[] = [];
  const onPixel = (timeNs: number) => {
    if (timeNs - (pixelTimesNs.at(-1) ?? Number.NEGATIVE_INFINITY) > last.durationNs * FINEST_PART)
      pixelTimesNs.push(timeNs);
  };
  const onFrame = (record: FrameRecord) => {
    events = record.events ?? [];
  };
  history.visit(last.startNs, { onPixel, onFrame }, () => {
    hardware.recorder.listsEvents = true;
    hardware.run({ frames: 1 });
  });
  const { writes, tearLines } = last.frameBuffer;
  return {
    frame: last.frame,
    startNs: last.startNs,
    events: events.slice(0, MOST_EVENTS),
    pixelTimesNs,
    writes,
    tearLines,
  };
}
