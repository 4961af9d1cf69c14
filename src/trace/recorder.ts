import type { Flicker } from "../../devices/flicker.ts";
import type { Board } from "../machine/board.ts";
import type { Setup } from "../machine/setup.ts";
import {
  type DisplaySections,
  type FrameRecord,
  type ProcessorSection,
  type RunPlan,
  TRACE_FORMAT,
  TRACE_VERSION,
  type TraceHeader,
} from "./format.ts";

export function traceHeader({ profile, mode, phosphor, persistenceNs }: Setup, run: RunPlan): TraceHeader {
  const depth = profile.frameBuffer?.depth;
  const machine = { name: profile.name, mode, depth, phosphor: phosphor?.name, persistenceNs, profile };
  return { format: TRACE_FORMAT, version: TRACE_VERSION, machine, run };
}

/** Makes each frame's record from how far the parts' counters have moved since the last. */
export class FrameRecorder {
  frames = 0;
  private last: ReturnType<FrameRecorder["readCounters"]>;

  constructor(private readonly board: Board) {
    this.last = this.readCounters();
  }

  /** To be called with every part at the frame's end. */
  record(sections: DisplaySections, flicker: Flicker): FrameRecord {
    const { last } = this;
    const now = this.readCounters();
    this.last = now;
    return {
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
