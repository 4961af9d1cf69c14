/**
 * Where a source of sync and video meets its monitor.
 *
 * Light costs time, so a tube is plugged in only while someone looks. Its sweep circuits are cheap, and run here from
 * power-on. A tube or a probe that comes later takes their phase, so a picture that rolls is where it would have been.
 */
import type { FixedSync } from "../../devices/profiles/schema.ts";
import type { RasterFormat, RasterInput } from "../../devices/signals.ts";
import { SweepCircuits } from "../../devices/tube/sweep-circuits.ts";

export class MonitorSocket {
  /** The one that has locked, and takes the video. */
  monitor: RasterInput | undefined;
  private waiting: RasterInput | undefined;
  private readonly sweeps: SweepCircuits;

  /** `fixedSync` is a television's. The monitor's first picture starts at `startNs`. */
  constructor(
    readonly fixedSync: FixedSync | undefined,
    public format: RasterFormat,
    startNs = 0,
  ) {
    this.sweeps = new SweepCircuits(fixedSync);
    // That may be many lines from power-on, and the horizontal sweep is in step on the lines between as well.
    const someLineNs = startNs - format.horizontalLeadNs;
    this.sweeps.tune(startNs, format, {
      lineStartNs: someLineNs - Math.ceil(someLineNs / format.lineNs) * format.lineNs,
      fieldStartNs: startNs - format.verticalLeadNs,
    });
  }

  /** A monitor locks at the start of a frame, and waits until then. */
  plug(monitor: RasterInput | undefined): void {
    this.monitor = undefined;
    this.waiting = monitor;
  }

  /** Another timing starts with the next frame, at `timeNs`. */
  retune(timeNs: number, format: RasterFormat): void {
    this.format = format;
    this.sweeps.runTo(timeNs);
    this.sweeps.tune(timeNs, format);
    this.waiting ??= this.monitor;
  }

  startFrame(timeNs: number): void {
    if (!this.waiting) return;
    this.monitor = this.waiting;
    this.waiting = undefined;
    this.tune(this.monitor, timeNs);
  }

  /** Puts a monitor or a probe in step with the sweeps. */
  tune(input: Pick<RasterInput, "tune">, timeNs: number): void {
    this.sweeps.runTo(timeNs);
    input.tune(timeNs, this.format, this.sweeps);
  }

  horizontalSync(timeNs: number): void {
    this.sweeps.horizontalSync(timeNs);
    this.monitor?.horizontalSync(timeNs);
  }

  verticalSync(timeNs: number): void {
    this.sweeps.verticalSync(timeNs);
    this.monitor?.verticalSync(timeNs);
  }
}
