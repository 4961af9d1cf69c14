/** A video controller as a student writes one, in miniature, and its signal as a dump's reader would hand it over. */
import { Machine } from "../../src/library/machine.ts";
import type { MachineOptions } from "../../src/library/options.ts";
import { STANDARD_FIRMWARE } from "../../src/program/firmware.ts";
import type { Program } from "../../src/program/program.ts";
import { analyse } from "../../src/signal/analyser.ts";
import type { MeasuredSignal } from "../../src/signal/measured-signal.ts";
import { type Recording, RunWriter, Wire } from "../../src/signal/recording.ts";
import { surveySync } from "../../src/signal/sync-survey.ts";
import { Tape } from "../../src/signal/tape.ts";
import { findMode } from "../../src/video/modes.ts";

/** 64 × 48 in 80 × 60, at 60 Hz. */
export const SMALL = "0.288 64 68 74 80 48 51 53 60";
export const DOT_NS = 1e6 / 288;
export const [WIDTH, HEIGHT, LINE_DOTS, FRAME_LINES] = [64, 48, 80, 60];
export const LINE_NS = LINE_DOTS * DOT_NS;
export const FRAME_NS = FRAME_LINES * LINE_NS;

/** Never black, and different at every dot of every frame. */
export const testColour = (x: number, y: number, frame: number) => 0x800000 | (frame << 16) | (y << 8) | x;

export interface Design {
  readonly lineDots?: (y: number, frame: number) => number;
  readonly frameLines?: number;
  /** The electrical levels. */
  readonly hsync?: (x: number) => boolean;
  readonly vsync?: (y: number) => boolean;
  readonly isShown?: (x: number, y: number) => boolean;
  readonly colour?: (x: number, y: number, frame: number) => number;
  /** By how many dots the colour comes after sync. */
  readonly colourDelay?: number;
  readonly hasBlank?: boolean;
  /** X, and then every output at 0, for so long before the counters start. */
  readonly resetNs?: number;
  readonly frames?: number;
  readonly dotNs?: number;
}

export function recordingOfDesign(design: Design = {}): Recording {
  const { lineDots = () => LINE_DOTS, frameLines = FRAME_LINES, colour = testColour } = design;
  const { hsync = (x) => x < 68 || x >= 74, vsync = (y) => y < 51 || y >= 53 } = design;
  const { isShown = (x, y) => x < WIDTH && y < HEIGHT, hasBlank = false } = design;
  const { colourDelay = 0, resetNs = 0, frames = 3, dotNs = DOT_NS } = design;

  function* dots() {
    for (let line = 0; line < Math.round(frames * frameLines); line++) {
      const [y, frame] = [line % frameLines, Math.floor(line / frameLines)];
      for (let x = 0; x < lineDots(y, frame); x++) {
        const blank = hasBlank && !isShown(x, y) ? Wire.blank : 0;
        const timing = (hsync(x) ? Wire.hsync : 0) | (vsync(y) ? Wire.vsync : 0) | blank;
        yield { timing, rgb: isShown(x, y) ? colour(x, y, frame) : 0 };
      }
    }
  }

  return {
    hasBlank,
    jitterNs: 0,
    *read() {
      const writer = new RunWriter();
      writer.set(0, Wire.hsyncUnknown | Wire.vsyncUnknown | Wire.colourUnknown);
      writer.set(resetNs / 2, 0);
      const pipeline = Array<number>(Math.floor(colourDelay) + 1).fill(0);
      let dot = 0;
      for (const { timing, rgb } of dots()) {
        pipeline.push(rgb);
        for (const [into, shown] of [0, colourDelay % 1].entries()) {
          writer.set(resetNs + (dot + shown) * dotNs, timing | pipeline[into]);
          if (writer.isFull) yield writer.take();
        }
        pipeline.shift();
        dot++;
      }
      yield writer.finish(resetNs + dot * dotNs);
    },
  };
}

export function measured(design: Design = {}, tape = new Tape(recordingOfDesign(design), 0)): MeasuredSignal {
  const analysis = analyse(tape, surveySync(tape), design.dotNs ?? DOT_NS);
  return { tape, analysis, standard: findMode(SMALL, "test"), hasTimescale: true };
}

export function programOf(signal: MeasuredSignal): Program {
  return { name: "design.vcd", firmware: STANDARD_FIRMWARE, sources: new Map(), kind: "dump", signal };
}

/** A machine that has played a design to its end. */
export function played(design: Design = {}, options: MachineOptions = {}): Machine {
  const machine = new Machine(programOf(measured(design)), options);
  machine.run();
  return machine;
}

/** The RGBA bytes of a picture. */
export function pictureOf(colour: (x: number, y: number) => number, width = WIDTH, height = HEIGHT) {
  const data = new Uint8Array(4 * width * height);
  const view = new DataView(data.buffer);
  for (let i = 0; i < width * height; i++)
    view.setUint32(4 * i, (colour(i % width, Math.floor(i / width)) << 8) | 0xff);
  return { width, height, data };
}
