import type { Flicker } from "../../devices/flicker.ts";
import type {
  DisplaySections,
  FrameEvent,
  FrameRecord,
  InterruptName,
  ProcessorSection,
  RegisterWrite,
} from "./format.ts";

const MOST_WRITES_LISTED = 16;
const MOST_EVENTS = 20_000;

/** Totals since power-on. */
interface Totals {
  readonly timeNs: number;
  readonly cpu: ProcessorSection;
  readonly displayProcessor?: ProcessorSection;
}

/** Makes each frame's record: from what it is told on the way, and how far the parts' counters have moved. */
export class FrameRecorder {
  listsEvents = false;
  private frames = 0;
  private last: Totals;
  private interrupts: FrameRecord["interrupts"] = {};
  private writes = { count: 0, first: [] as RegisterWrite[] };
  private events: FrameEvent[] = [];

  constructor(private readonly readTotals: () => Totals) {
    this.last = this.readTotals();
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
    const now = this.readTotals();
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
}

function difference(now: ProcessorSection, last: ProcessorSection): ProcessorSection {
  return {
    cycles: now.cycles - last.cycles,
    instructions: now.instructions - last.instructions,
    stallCycles: now.stallCycles - last.stallCycles,
    idleCycles: now.idleCycles - last.idleCycles,
  };
}
