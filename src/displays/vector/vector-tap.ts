/** A probe on the vector generator's outputs, which turns its strokes into signals. */
import { type Stroke, VECTOR_GRID } from "../../../devices/signals.ts";
import { roundDeflection, type SignalSink, type SignalTap } from "../../trace/signals.ts";

export class VectorTap implements SignalTap {
  /** A stroke is known before it happens, so its changes are held until they are past. */
  private coming: Parameters<SignalSink>[] = [];

  constructor(
    private readonly set: SignalSink,
    private readonly display: { readonly nowNs: number },
  ) {
    set(display.nowNs, "blank", 1);
    set(display.nowNs, "video", 0);
  }

  stroke({ kind, startNs, rampNs, dwellNs, x0, y0, x1, y1, intensity }: Stroke): void {
    this.reportUpTo(this.display.nowNs);
    const { coming } = this;
    const light = (timeNs: number, level: number) =>
      coming.push(
        [timeNs, "blank", Number(level === 0)],
        [timeNs, "video", 0x010101 * Math.round(255 * level)],
      );
    light(startNs, kind === "move" ? 0 : intensity);
    // The ramp is sampled about once a microsecond.
    const samples = Math.max(1, Math.round(rampNs / 1000));
    for (let i = 0; i <= samples; i++) {
      const timeNs = startNs + (rampNs * i) / samples;
      const [x, y] = [x0 + ((x1 - x0) * i) / samples, y0 + ((y1 - y0) * i) / samples];
      coming.push([timeNs, "x", Math.round(x)], [timeNs, "y", Math.round(y)]);
      coming.push(
        [timeNs, "deflect_x", roundDeflection((2 * x) / VECTOR_GRID.width - 1)],
        [timeNs, "deflect_y", roundDeflection((2 * y) / VECTOR_GRID.height - 1)],
      );
    }
    light(startNs + rampNs + dwellNs, 0);
  }

  reportUpTo(endNs: number): void {
    const past = this.coming.findLastIndex(([timeNs]) => timeNs <= endNs) + 1;
    for (const change of this.coming.splice(0, past)) this.set(...change);
  }
}
