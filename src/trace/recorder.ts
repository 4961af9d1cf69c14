import type { Flicker } from "../../devices/flicker.ts";
import type { Board } from "../machine/board.ts";
import type { Setup } from "../setup/setup.ts";
import {
  type DisplaySections,
  type FrameEvent,
  type FrameRecord,
  type InterruptName,
  type ProcessorSection,
  type RegisterWrite,
  type RunPlan,
  TRACE_FORMAT,
  TRACE_VERSION,
  type TraceHeader,
} from "./format.ts";

const MOST_WRITES_LISTED = 16;
const MOST_EVENTS = 20_000;

export function traceHeader({ profile, mode, phosphor, persistenceNs }: Setup, run: RunPlan): TraceHeader {
  const depth = profile.frameBuffer?.depth;
  const machine = { name: profile.name, mode, depth, phosphor: phosphor?.name, persistenceNs, profile };
  return { format: TRACE_FORMAT, version: TRACE_VERSION, machine, run };
}

/** Makes each frame's record: from what it is told on the way, and how far the parts' counters have moved. */
export class FrameRecorder {
  listsEvents = false;
  private frames = 0;
  private last: ReturnType<FrameRecorder["readCounters"]>;
  private interrupts: FrameRecord["interrupts"] = {};
  private writes = { count: 0, first: [] as RegisterWrite[] };
  private events: FrameEvent[] = [];

  constructor(private readonly board: Board) {
    this.last = this.readCounters();
  }

  note(event: FrameEvent): void {
    if (event.kind === "interrupt") this.countInterrupt(event.line, event.latencyNs);
    if (event.kind === "write" && this.writes.count++ < MOST_WRITES_LISTED) {
      const { register, value, x, y } = event;
      this.writes.first.push({ register, value, x, y });
    }
    if (this.listsEvents && this.events.length < MOST_EVENTS) this.events.push(event);
  }

  /** To be called with every part at the frame's end. */
  record(sections: DisplaySections, flicker: Flicker): FrameRecord {
    const { last, interrupts, writes, events } = this;
    const now = this.readCounters();
    Object.assign(this, { last: now, interrupts: {}, writes: { count: 0, first: [] }, events: [] });
    return Object.freeze({
      frame: this.frames++,
      startNs: last.timeNs,
      durationNs: now.timeNs - last.timeNs,
      ...sections,
      cpu: difference(now.cpu, last.cpu),
      ...(now.displayProcessor &&
        last.displayProcessor && {
          displayProcessor: difference(now.displayProcessor, last.displayProcessor),
        }),
      flicker,
      interrupts,
      ...(sections.raster && { registerWrites: writes }),
      // A stroke is noted when it ends, so it may have come late.
      ...(this.listsEvents && {
        events: events.sort((a, b) => a.timeNs - b.timeNs || a.kind.localeCompare(b.kind, "en")),
      }),
    });
  }

  private countInterrupt(line: InterruptName, latencyNs: number): void {
    const { count = 0, maxLatencyNs = 0 } = this.interrupts[line] ?? {};
    this.interrupts = {
      ...this.interrupts,
      [line]: { count: count + 1, maxLatencyNs: Math.max(maxLatencyNs, latencyNs) },
    };
  }

  private readCounters() {
    const { scheduler, cpu, displayProcessor } = this.board;
    return {
      timeNs: scheduler.nowNs,
      cpu: cpu.core.counters(),
      displayProcessor: displayProcessor?.core.counters(),
    };
  }
}

function difference(now: ProcessorSection, last: ProcessorSection): ProcessorSection {
  return {
    cycles: now.cycles - last.cycles,
    instructions: now.instructions - last.instructions,
    stallCycles: now.stallCycles - last.stallCycles,
    idleCycles: now.idleCycles - last.idleCycles,
  };
}
