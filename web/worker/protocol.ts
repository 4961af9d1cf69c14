/** What passes between the page and the worker. */

import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { Profile } from "../../devices/profiles/schema.ts";
import type { Beam } from "../../devices/screen.ts";
import type { SourceLine } from "../../src/debug/line-watch.ts";
import type { ProcessorState } from "../../src/debug/processor-state.ts";
import type { BeamUnit, DisplayTraits, Spot, Tempo } from "../../src/displays/inspector.ts";
import type { DisplayReadout } from "../../src/displays/kinds.ts";
import type { Diagnostic } from "../../src/input/diagnostics.ts";
import type { DialectChoice } from "../../src/program/dialect.ts";
import type { FrameRecord } from "../../src/trace/format.ts";
import type { Size } from "../../src/video/grid.ts";

export type { BeamUnit, Spot, Tempo };

export interface Pace {
  /** 0 is the slowest and 1 real time; equal steps between multiply the speed equally. */
  readonly position: number;
  /** Lets the exposure be shorter than a frame even where the whole screen then flashes. */
  readonly allowFlicker: boolean;
  /** Overrules the position: the machine slows steadily, so as to be at its slowest when it gets to this moment. */
  readonly towardsNs?: number;
}

export type Step = { readonly isBack: boolean } & (
  | { readonly unit: BeamUnit }
  | { readonly unit: "instruction"; readonly processor: "cpu" | "displayProcessor" }
  | { readonly unit: "source line"; readonly file: string; readonly lineCount: number }
);

export interface Breakpoints {
  readonly lines: readonly SourceLine[];
  readonly beam?: Spot;
  /** Stops when this pixel is written. */
  readonly pixel?: Spot;
}

/** The part of the frame buffer's row that the video controller is in. */
export interface FetchedCells {
  readonly row: readonly Readonly<Record<"x" | "value" | "colour", number>>[];
  /** Absent in blanking. */
  readonly fetchedX?: number;
  /** Of the byte being fetched. */
  readonly address: number;
  readonly depth: number;
  readonly lookupTable?: readonly number[];
}

export interface ListedInstruction {
  readonly address: number;
  readonly text: string;
  /** It is the one that the beam is drawing. */
  readonly isPresent: boolean;
}

/** The machine at one instant. */
export interface Readout<Display extends DisplayReadout = DisplayReadout> {
  readonly profile: Profile;
  readonly modeName: string;
  readonly phosphor?: string;
  readonly tempo: Tempo;
  readonly timeNs: number;
  readonly frame: number;
  readonly size: Size;
  readonly cpu: Pick<ProcessorState, "pc" | "activity">;
  readonly displayProcessor?: Pick<ProcessorState, "pc" | "activity">;
  /** Of the display-file instruction in hand, if there is one. */
  readonly displayAddress?: number;
  readonly traits: DisplayTraits;
  readonly display: Display;
  readonly beam?: Beam;
  /** Whichever of these two feeds the beam, when the exposure is short enough for one instant to matter. */
  readonly cells?: FetchedCells;
  readonly listing?: readonly ListedInstruction[];
  readonly lastFrame?: FrameRecord;
  readonly exposureNs: number;
  readonly awaitsKey: boolean;
  /** The part of the chosen speed that the host manages. */
  readonly keptUp: number;
  readonly warnings: readonly Diagnostic[];
  readonly fault?: Diagnostic;
  readonly stoppedWhy?: string;
  /** The line at which a breakpoint or a step through the code has just stopped. */
  readonly stoppedAt?: SourceLine;
  readonly pointerIsRead: boolean;
  readonly dialect?: DialectChoice;
  /** What the program has written. */
  readonly savedFiles: readonly { readonly path: string; readonly bytes: number }[];
}

export interface Report {
  readonly readout: Readout;
  /** These three are absent when the last one still stands. */
  readonly picture?: Picture;
  readonly frameBuffer?: RgbaImage;
  /** x0, y0, x1 and y1 of each lit stroke of the last pass. */
  readonly strokes?: Int16Array;
  readonly consoleText: string;
}

/** Takes a report for each machine. Resolves when they have been shown, with light arrays that the worker may fill again. */
export type ReportListener = (reports: Report[]) => Promise<(Uint8Array | undefined)[]>;
