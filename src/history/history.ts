/** A machine's past, kept as a few snapshots from which any moment can be run to again. */
import type { Exposure } from "../../devices/screen.ts";
import type { Machine, MachineListener, Snapshot } from "../machine/hardware.ts";

const INTERVAL_NS = 200e6;
const MOST_KEPT = 24;

export class History {
  /** Where the last journey ended, since the next often goes close by. */
  private landmark: Snapshot | undefined;

  /** The machine must be at power-on. */
  constructor(
    private readonly machine: Machine,
    private readonly snapshots = [machine.snapshot()],
    private readonly memoryNs = machine.board.display.makeScreen(machine.setup).memoryNs,
    private longestFrameNs = 0,
  ) {}

  copy(): History {
    return new History(this.machine, [...this.snapshots], this.memoryNs, this.longestFrameNs);
  }

  /** To be called between runs. Older snapshots are kept ever more sparsely, so memory stays flat. */
  keep(): void {
    const { machine, snapshots } = this;
    this.longestFrameNs = Math.max(this.longestFrameNs, machine.board.display.frameNs);
    if (machine.timeNs < snapshots[snapshots.length - 1].timeNs + INTERVAL_NS) return;
    snapshots.push(machine.snapshot());
    if (snapshots.length <= MOST_KEPT) return;
    const gapForAge = (i: number) =>
      (snapshots[i + 1].timeNs - snapshots[i - 1].timeNs) / (machine.timeNs - snapshots[i].timeNs);
    const gaps = snapshots.slice(1, -1).map((_, i) => gapForAge(i + 1));
    snapshots.splice(1 + gaps.indexOf(Math.min(...gaps)), 1);
  }

  /** The times of the snapshots, oldest first. */
  get keptNs(): number[] {
    return this.snapshots.map(({ timeNs }) => timeNs);
  }

  /** How much earlier a screen must be connected to show a moment rightly: its afterglow, and frames to lock on. */
  leadNs(longestAfterglowNs = Number.POSITIVE_INFINITY): number {
    const afterglowNs = Number.isFinite(this.memoryNs)
      ? Math.min(this.memoryNs, longestAfterglowNs)
      : this.memoryNs;
    return Math.ceil(afterglowNs + 3 * Math.max(this.longestFrameNs, this.machine.board.display.frameNs));
  }

  /** Puts the machine at an earlier time, with no screen, and with the same input still to come. */
  goTo(timeNs: number): void {
    const { machine } = this;
    const { events } = machine.inputs;
    const { landmark, snapshots } = this;
    const kept = snapshots.findLast((snapshot) => snapshot.timeNs <= timeNs) ?? snapshots[0];
    (landmark && landmark.timeNs <= timeNs && landmark.timeNs > kept.timeNs ? landmark : kept).restore();
    machine.oneTick = false;
    machine.disconnectScreen();
    machine.board.display.removeProbe();
    machine.inputs.events = events;
    machine.schedule();
    this.listening({}, () => machine.runTo(timeNs));
    if (machine.timeNs > kept.timeNs) this.landmark = machine.snapshot();
  }

  /** Runs `action` on the machine as it was at `fromNs`, and then puts everything back as it is now. */
  visit<Result>(fromNs: number, listener: MachineListener, action: () => Result): Result {
    const { machine } = this;
    const { oneTick } = machine;
    const present = machine.snapshot();
    try {
      this.goTo(fromNs);
      return this.listening(listener, action);
    } finally {
      present.restore();
      machine.oneTick = oneTick;
    }
  }

  /** The light given off between two times that have passed. */
  expose(startNs: number, endNs: number): Exposure {
    const { machine } = this;
    return this.visit(startNs - this.leadNs(), {}, () => {
      const screen = machine.connectScreen();
      machine.runTo(startNs);
      screen.openShutter(machine.timeNs);
      machine.runTo(endNs);
      return screen.closeShutter(machine.timeNs);
    });
  }

  /** The first moment at which a count that only grows reaches `target`, if it does within `aheadNs` of now. */
  timeOfCount(read: () => number, target: number, aheadNs = 0): number | undefined {
    const { machine } = this;
    const endNs = machine.timeNs + aheadNs;
    const starts = [...this.keptNs.filter((timeNs) => timeNs < machine.timeNs), machine.timeNs];
    const fromNs = starts.findLast((timeNs) => this.visit(timeNs, {}, read) < target);
    if (fromNs === undefined) return 0;
    return this.visit(fromNs, {}, () => {
      let earlyNs = fromNs;
      const until = () => {
        if (read() < target) earlyNs = machine.timeNs;
        return read() >= target;
      };
      if (machine.run({ until, timeNs: endNs - fromNs }).reason !== "until") return undefined;
      let lateNs = machine.timeNs;
      while (lateNs - earlyNs > 1) {
        const middleNs = Math.floor((earlyNs + lateNs) / 2);
        this.goTo(earlyNs);
        machine.runTo(middleNs);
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
    const later = this.snapshots.findIndex(({ timeNs }) => timeNs > this.machine.timeNs);
    if (later > 0) this.snapshots.length = later;
    if (this.landmark && this.landmark.timeNs > this.machine.timeNs) this.landmark = undefined;
    this.machine.inputs.dropFuture();
  }

  listening<Result>(listener: MachineListener, action: () => Result): Result {
    const usual = this.machine.listen(listener);
    try {
      return action();
    } finally {
      this.machine.listen(usual);
    }
  }
}
