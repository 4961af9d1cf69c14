import type { RasterFormat } from "../../../devices/signals.ts";
import { SweepCircuits } from "../../../devices/tube/sweep-circuits.ts";
import type { SignalSink, SignalTap } from "../../trace/signals.ts";
import type { Size } from "../../video/grid.ts";
import type { MonitorSocket } from "../../video/monitor-socket.ts";
import type { ScanState } from "../../video/raster-counters.ts";
import { linesPerFrame, type Timing } from "../../video/timing.ts";
import type { Probe } from "../../video/video-controller.ts";
import type { MarkListener } from "../display.ts";
import type { Inspector, Past, Spot, Strike, Tempo } from "../inspector.ts";
import { RasterTap } from "./instruments/raster-tap.ts";
import type { RasterPage } from "./scanned-page.ts";

/** Offsets from a click, nearest first. */
const NEAR = [0, -1, 1, -2, 2, -3, 3];
/** A dot's start is rounded down to the nanosecond, as its frame's is. This is safely past both roundings. */
const INTO_DOT_NS = 2;

type Counters = Readonly<
  Record<"x" | "y" | "field", number> & Record<"hBlank" | "vBlank" | "hSync" | "vSync", boolean>
>;

export interface RasterRegisters {
  readonly video: Counters & { readonly start: number };
}

export interface RasterReadout extends Counters {
  readonly kind: "raster";
  readonly timing: Timing;
  readonly format: RasterFormat;
  /** The signal comes from a dump, and from no frame buffer. */
  readonly isDump: boolean;
  /** What is being fetched, outside blanking. */
  readonly pixel?: { readonly value: number; readonly colour: number };
}

/** What is read of a raster display, whether a video controller or a dump makes its signal. */
interface Scanned {
  readonly size: Size;
  readonly frameNs: number;
  readonly frameBuffer?: { readonly writes: number };
  readonly video: {
    readonly timing: Timing;
    readonly socket: MonitorSocket;
    readonly counters: ScanState;
    readonly pageAddress: number;
    probe: Probe | undefined;
    dotStartNs(ahead: number): number;
  };
}

export class RasterInspector implements Inspector<RasterReadout, RasterRegisters> {
  readonly markLifeNs = Number.POSITIVE_INFINITY;

  constructor(
    private readonly display: Scanned,
    readonly page: RasterPage,
  ) {}

  get tempo(): Tempo {
    const { frameNs, video } = this.display;
    const { fieldNs, lineNs, dotNs } = video.socket.format;
    return {
      frameNs,
      fieldNs,
      isInterlaced: video.timing.interlaced,
      units: [
        ["line", lineNs],
        ["dot", dotNs],
      ],
      grain: { durationNs: dotNs, unit: "dots" },
      // The pixel is fetched just after the clock's edge.
      litAfterNs: 1,
    };
  }

  get marks(): number {
    return this.display.frameBuffer?.writes ?? 0;
  }

  registers(): RasterRegisters {
    const { counters, pageAddress } = this.display.video;
    const { x, y, field, hBlank, vBlank, hSync, vSync } = counters;
    return { video: { x, y, field, start: pageAddress, hBlank, vBlank, hSync, vSync } };
  }

  readout(): RasterReadout {
    const { video } = this.registers();
    const { timing, socket } = this.display.video;
    const pixel = video.hBlank || video.vBlank ? undefined : this.page.cellAt(video);
    return {
      kind: "raster",
      ...video,
      timing,
      format: socket.format,
      isDump: !this.display.frameBuffer,
      pixel,
    };
  }

  tap(sink: SignalSink, nowNs: number, detailFromNs: number): SignalTap {
    const { video } = this.display;
    const tap = new RasterTap(
      sink,
      detailFromNs,
      new SweepCircuits(video.socket.fixedSync),
      nowNs,
      video.counters,
    );
    video.socket.tune(tap, nowNs);
    tap.counters(nowNs, video.counters);
    video.probe = tap;
    return tap;
  }

  watchSpot(spot: Spot, onMark: (timeNs: number) => void): MarkListener {
    return {
      onPixel(timeNs, x, y) {
        if (x === spot.x && y === spot.y) onMark(timeNs);
      },
    };
  }

  /** A click seldom lands on a thin line, so the nearest lit pixel is taken. Its time is in the present frame. */
  strikeNear(picked: Spot, { lastFrame }: Past): Strike {
    const { width, height } = this.display.size;
    const isLit = ({ x, y }: Spot) =>
      x >= 0 && x < width && y >= 0 && y < height && this.page.cellAt({ x, y }).colour !== 0;
    const spot =
      NEAR.flatMap((dy) => NEAR.map((dx) => ({ x: picked.x + dx, y: picked.y + dy }))).find(isLit) ?? picked;

    const { timing, socket } = this.display.video;
    const { dotNs, lineNs, fields } = socket.format;
    const row = spot.y * timing.scanRepeat;
    const line = Math.floor(row / fields) + (row % fields) * Math.ceil(linesPerFrame(timing) / 2);
    const frameStartNs = lastFrame ? lastFrame.startNs + lastFrame.durationNs : 0;
    return {
      spot,
      u: (spot.x + 0.5) / width,
      v: (row + 0.5) / (height * timing.scanRepeat),
      timeNs: Math.floor(frameStartNs + line * lineNs + spot.x * dotNs) + INTO_DOT_NS,
    };
  }

  /** A dot's time is known from the start of its line. */
  arrivalNs({ x, y }: Spot): number | undefined {
    const { video } = this.display;
    const isAhead = video.counters.y === y && video.counters.x <= x && x < video.timing.hTotal;
    return isAhead ? video.dotStartNs(x - video.counters.x) : undefined;
  }
}
