/** A machine's past, kept as a few snapshots from which any moment can be run to again. */
import type { Exposure } from "../../devices/screen.ts";
import type { Hardware, HardwareListener } from "../machine/hardware.ts";
import { type Moment, saveMoment } from "./moment.ts";

const INTERVAL_NS = 200e6;
const MOST_KEPT = 24;
/** A new screen waits for a frame to start, and a plasma panel shows each field during the next. */
const FRAMES_TO_LOCK = 3;

export class History {
  /** Where the last journey ended, since the next often goes close by. */
  private landmark: Moment | undefined;

  /** The machine must be at power-on. */
  constructor(
    private readonly hardware: Hardware,
    private readonly snapshots = [saveMoment(hardware)],
    /** How long the screen remembers. Finding out means building one, so it waits until light is wanted. */
    private memoryNs?: number,
    private longestFrameNs = 0,
  ) {}

  copy(): History {
    return new History(this.hardware, [...this.snapshots], this.memoryNs, this.longestFrameNs);
  }

  /** To be called between runs. Older snapshots are kept ever more sparsely, so memory stays flat. */
  keep(): void {
    const { hardware, snapshots } = this;
    this.longestFrameNs = Math.max(this.longestFrameNs, hardware.board.display.frameNs);
    if (hardware.timeNs < snapshots[snapshots.length - 1].timeNs + INTERVAL_NS) return;
    snapshots.push(saveMoment(hardware));
    if (snapshots.length <= MOST_KEPT) return;
    const gapForAge = (i: number) =>
      (snapshots[i + 1].timeNs - snapshots[i - 1].timeNs) / (hardware.timeNs - snapshots[i].timeNs);
    const gaps = snapshots.slice(1, -1).map((_, i) => gapForAge(i + 1));
    snapshots.splice(1 + gaps.indexOf(Math.min(...gaps)), 1);
  }

  /** The times of the snapshots, oldest first. */
  get keptNs(): number[] {
    return this.snapshots.map(({ timeNs }) => timeNs);
  }

  /** How much earlier a screen must be connected to show a moment rightly: its afterglow, and frames to lock on. */
  leadNs(longestAfterglowNs = Number.POSITIVE_INFINITY): number {
    this.memoryNs ??= this.hardware.board.display.makeScreen(this.hardware.setup).memoryNs;
    const afterglowNs = Number.isFinite(this.memoryNs)
      ? Math.min(this.memoryNs, longestAfterglowNs)
      : this.memoryNs;
    return Math.ceil(
      afterglowNs + FRAMES_TO_LOCK * Math.max(this.longestFrameNs, this.hardware.board.display.frameNs),
    );
  }

  /** Puts the machine at an earlier time, with no screen, and with the same input still to come. */
  goTo(timeNs: number): void {
    const { hardware } = this;
    const { events } = hardware.inputs;
    const { landmark, snapshots } = this;
    const kept = snapshots.findLast((snapshot) => snapshot.timeNs <= timeNs) ?? snapshots[0];
    (landmark && landmark.timeNs <= timeNs && landmark.timeNs > kept.timeNs ? landmark : kept).restore();
    hardware.oneTick = false;
    hardware.disconnectScreen();
    hardware.removeTap();
    hardware.replaceInputs(events);
    this.listening({}, () => hardware.runTo(timeNs));
    if (hardware.timeNs > kept.timeNs) this.landmark = saveMoment(hardware);
  }

  /** Runs `action` on the machine as it was at `fromNs`, and then puts everything back as it is now. */
  visit<Result>(fromNs: number, listener: HardwareListener, action: () => Result): Result {
    const { hardware } = this;
    const { oneTick } = hardware;
    const present = saveMoment(hardware);
    try {
      this.goTo(fromNs);
      return this.listening(listener, action);
    } finally {
      present.restore();
      hardware.oneTick = oneTick;
    }
  }

  /** The light given off between two times that have passed. */
  expose(startNs: number, endNs: number): Exposure {
    const { hardware } = this;
    return this.visit(startNs - this.leadNs(), {}, () => {
      const screen = hardware.connectScreen();
      hardware.runTo(startNs);
      screen.openShutter(hardware.timeNs);
      hardware.runTo(endNs);
      return screen.closeShutter(hardware.timeNs);
    });
  }

  /** The first moment at which a count that only grows reaches `target`, if it does within `aheadNs` of now. */
  timeOfCount(read: () => number, target: number, aheadNs = 0): number | undefined {
    const { hardware } = this;
    const endNs = hardware.timeNs + aheadNs;
    const starts = [...this.keptNs.filter((timeNs) => timeNs < hardware.timeNs), hardware.timeNs];
    const fromNs = starts.findLast((timeNs) => this.visit(timeNs, {}, read) < target);
    if (fromNs === undefined) return 0;
    return this.visit(fromNs, {}, () => {
      let earlyNs = fromNs;
      const until = () => {
        if (read() < target) earlyNs = hardware.timeNs;
        return read() >= target;
      };
      if (hardware.run({ until, timeNs: endNs - fromNs }).reason !== "until") return undefined;
      let lateNs = hardware.timeNs;
      while (lateNs - earlyNs > 1) {
        const middleNs = Math.floor((earlyNs + lateNs) / 2);
        this.goTo(earlyNs);
        hardware.runTo(middleNs);
        if (read() >= target) lateNs = middleNs;
        else earlyNs = middleNs;
      }
      return lateNs;
    });
  }

  /** Runs each stretch between two snapshots again, latest first, until `look` finds something in one. */
  searchBack<Found>(beforeNs: number, look: (endNs: number) => Found | undefined): Found | undefined {
    let endNs = beforeNs;
    for (const startNs of this.keptNs.filter((timeNs) => timeNs < beforeNs).reverse()) {
      const found = this.visit(startNs, {}, () => look(endNs));
      if (found !== undefined) return found;
      endNs = startNs;
    }
    return undefined;
  }

  /** For when new input makes another future. */
  forgetFuture(): void {
    const later = this.snapshots.findIndex(({ timeNs }) => timeNs > this.hardware.timeNs);
    if (later > 0) this.snapshots.length = later;
    if (this.landmark && this.landmark.timeNs > this.hardware.timeNs) this.landmark = undefined;
    this.hardware.inputs.dropFuture();
  }

  listening<Result>(listener: HardwareListener, action: () => Result): Result {
    const usual = this.hardware.listen(listener);
    try {
      return action();
    } finally {
      this.hardware.listen(usual);
    }
  }
}
