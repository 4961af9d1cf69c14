/** Steps through a dump's dots from the start of a frame, knowing of each where in the raster it is. */
import type { RgbaImage } from "../../devices/camera/image.ts";
import { Wrap } from "../video/raster-counters.ts";
import { Digitiser, type TapePlace } from "./digitiser.ts";
import { LockedCounters } from "./locked-counters.ts";
import type { MeasuredSignal } from "./measured-signal.ts";
import type { Playback } from "./playback.ts";

export class DotScanner {
  readonly line: Digitiser;
  readonly counters: LockedCounters;
  /** The present dot of the digitiser's line, and the change of sync that is in force. */
  dot = 0;
  private change = 0;

  constructor({ tape, analysis }: MeasuredSignal, { timing, isOutOfRange }: Playback, frameStart: TapePlace) {
    this.line = new Digitiser(tape, analysis);
    this.counters = new LockedCounters(timing, !isOutOfRange);
    this.windTo(frameStart);
  }

  get place(): TapePlace {
    return this.line.placeOf(this.dot);
  }

  /** Dots for which every signal but the colour stays as it is. */
  get dotsToNextEdge(): number {
    const { changes, dots } = this.line;
    const nextChange = Math.min(dots, changes[this.change + 1]?.dot ?? dots);
    return Math.min(nextChange - this.dot, this.counters.dotsToNextEdge);
  }

  windTo(frameStart: TapePlace): void {
    this.line.windTo(frameStart);
    this.dot = this.change = 0;
    this.counters.reset(this.line.changes[0].hSync, this.line.changes[0].vSync);
  }

  /** By no more than `dotsToNextEdge`. Returns a Wrap. */
  advance(dots: number): number {
    const { line } = this;
    this.dot += dots;
    if (this.dot === line.dots) {
      line.readLine();
      this.dot = this.change = 0;
    } else if (this.dot === line.changes[this.change + 1]?.dot) {
      this.change++;
    }
    const { hSync, vSync } = line.changes[this.change];
    return this.counters.count(dots, hSync, vSync);
  }
}

/** The picture of the frame that starts there, dot for dot. */
export function pictureAt(signal: MeasuredSignal, playback: Playback, frameStart: TapePlace): RgbaImage {
  const scanner = new DotScanner(signal, playback, frameStart);
  const { counters, line } = scanner;
  const { hActive: width, vActive: height } = playback.timing;
  const data = new Uint8Array(4 * width * height);
  const pixels = new DataView(data.buffer);
  for (let at = 3; at < data.length; at += 4) data[at] = 0xff;

  for (let wrap: number = Wrap.none; wrap !== Wrap.frame && line.startNs < signal.analysis.endNs; ) {
    const dots = scanner.dotsToNextEdge;
    if (!counters.hBlank && !counters.vBlank) {
      const first = counters.y * width + counters.x;
      for (let i = 0; i < dots; i++)
        pixels.setInt32(4 * (first + i), line.view.getInt32(3 * (scanner.dot + i)) | 0xff);
    }
    wrap = scanner.advance(dots);
  }
  return { width, height, data };
}
