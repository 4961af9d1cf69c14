/** The part of a frame's record that comes from sync and blanking, whatever their source. */
import { FrameGauge } from "../../../signal/frame-gauge.ts";
import type { DisplaySections } from "../../../trace/format.ts";
import type { ScanState } from "../../../video/raster-counters.ts";
import { fieldCount, type Timing } from "../../../video/timing.ts";
import { FrameTally } from "./frame-tally.ts";

export class SignalMeter {
  protected tally = new FrameTally();
  private readonly gauge = new FrameGauge();

  /** A source that has its syncs to hand saves their being worked out again. */
  onDots(counters: ScanState, dots: number, hSync = counters.hSync, vSync = counters.vSync): void {
    const { hSyncPositive, vSyncPositive } = counters.timing;
    this.tally.addDots(counters, dots);
    this.gauge.add(
      dots,
      hSync === hSyncPositive,
      vSync === vSyncPositive,
      counters.hBlank || counters.vBlank,
    );
  }

  onHorizontalSync(): void {
    this.tally.horizontalRetraces++;
  }

  onVerticalSync(): void {
    this.tally.verticalRetraces++;
  }

  /** Hands over the readings of the frame that has just ended, and starts on the next. */
  protected takeSignal(timing: Timing): DisplaySections {
    const { tally } = this;
    this.tally = new FrameTally();
    return {
      refreshHz: (timing.pixelClockKHz * 1000) / tally.dots,
      raster: tally.toSection(timing.hTotal),
      signal: { dotNs: 1e6 / timing.pixelClockKHz, ...this.gauge.takeFrame(fieldCount(timing)) },
    };
  }
}
