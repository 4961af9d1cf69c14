import { penSighting } from "../../../devices/light-pen.ts";
import { type Stroke, VECTOR_GRID } from "../../../devices/signals.ts";
import type { SignalSink, SignalTap } from "../../trace/signals.ts";
import { pixelToGrid } from "../../video/grid.ts";
import type { VectorGenerator } from "../../video/vector-generator.ts";
import type { MarkListener } from "../display.ts";
import type { Inspector, Past, Spot, Strike, Tempo } from "../inspector.ts";
import type { VectorDisplay } from "./vector-display.ts";
import { VectorTap } from "./vector-tap.ts";

const UNITS = [
  ["millisecond", 1e6],
  ["microsecond", 1e3],
] as const;
/** The beam moves smoothly, so even a microsecond a second is shown in ten steps. */
const GRAIN = { durationNs: 100 };
/** A refreshed stroke that is not in the last passes is not in the picture. */
const PASSES_IN_PICTURE = 2;
/** From when the middle of the spot is over a place to when all of it has gone by. */
const SPOT_PASSES_NS = 1000;
/** An instrument looks for a stroke where it was aimed, however the knobs have moved it. */
const UNDEFLECTED = 1;

export interface VectorRegisters {
  readonly vector: { readonly x: number; readonly y: number };
}

export interface VectorReadout {
  readonly kind: "vector";
  readonly activity: ReturnType<VectorGenerator["activity"]>;
  /** So far in this frame. */
  readonly strokes: number;
  /** The one that the beam is on, lit or dark. */
  readonly stroke?: Stroke;
}

export class VectorInspector implements Inspector<VectorReadout, VectorRegisters> {
  constructor(private readonly display: VectorDisplay) {}

  get tempo(): Tempo {
    const { frameNs } = this.display;
    return { frameNs, fieldNs: frameNs, isInterlaced: false, units: UNITS, grain: GRAIN, litAfterNs: 0 };
  }

  get marks(): number {
    return this.display.generator.strokes;
  }

  get markLifeNs(): number {
    return this.display.isStorage ? Number.POSITIVE_INFINITY : PASSES_IN_PICTURE * this.display.frameNs;
  }

  registers(): VectorRegisters {
    const { x, y } = this.display.generator;
    return { vector: { x, y } };
  }

  readout(nowNs: number): VectorReadout {
    const { generator } = this.display;
    const work = generator.workAt(nowNs);
    const stroke = work?.kind === "stroke" ? work.stroke : undefined;
    return { kind: "vector", activity: generator.activity(nowNs), strokes: generator.tally.strokes, stroke };
  }

  /** The display processor runs a stroke ahead of the beam, so the stroke's own instruction comes first. */
  drawing(nowNs: number) {
    const { generator, presentAddress, recentAddresses } = this.display;
    const work = generator.workAt(nowNs);
    const address = work?.kind === "stroke" ? work.address : presentAddress;
    return address === undefined ? undefined : { address, recent: recentAddresses };
  }

  tap(sink: SignalSink): SignalTap {
    const tap = new VectorTap(sink, this.display);
    this.display.generator.probe = tap;
    return tap;
  }

  watchSpot(spot: Spot, onMark: (timeNs: number, address: number) => void): MarkListener {
    const [x, y] = pixelToGrid(spot.x, spot.y, this.display.size);
    return {
      onStroke(stroke, address) {
        if (penSighting(stroke, x, y, UNDEFLECTED)) onMark(stroke.startNs, address);
      },
    };
  }

  strikeNear(spot: Spot, past: Past): Strike {
    const [x, y] = pixelToGrid(spot.x, spot.y, this.display.size);
    let seen = { x, y, timeNs: past.nowNs };
    past.replayLastFrame({
      onStroke(stroke) {
        const sighting = penSighting(stroke, x, y, UNDEFLECTED);
        if (sighting) seen = { ...sighting, timeNs: sighting.timeNs + SPOT_PASSES_NS };
      },
    });
    return {
      spot,
      u: (seen.x + 0.5) / VECTOR_GRID.width,
      v: 1 - (seen.y + 0.5) / VECTOR_GRID.height,
      timeNs: seen.timeNs,
    };
  }
}
