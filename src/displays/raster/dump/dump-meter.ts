/** Makes each frame's record of a dump, with the instruments that count for Flyback's own controller. */
import type { DisplaySections } from "../../../trace/format.ts";
import type { ScanState } from "../../../video/raster-counters.ts";
import type { Timing } from "../../../video/timing.ts";
import { SignalMeter } from "../instruments/signal-meter.ts";
import { VideoCrc } from "../instruments/video-crc.ts";

export class DumpMeter extends SignalMeter {
  private readonly crc = new VideoCrc(new Uint32Array(0));

  onVideo({ hBlank, vBlank }: ScanState, rgb: DataView, offset: number, dots: number): void {
    if (hBlank || vBlank) return;
    this.tally.fetches += dots;
    this.crc.addColours(rgb, offset, offset + 3 * dots);
  }

  /** Nothing is known of how the picture was drawn, so there are no writes to count. */
  takeFrame(timing: Timing): DisplaySections {
    return {
      ...this.takeSignal(timing),
      frameBuffer: { writes: 0, crc32: this.crc.takeFrame(), activeScanWrites: 0, tearLines: [] },
    };
  }
}
