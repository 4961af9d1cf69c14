/** What passes between the page and the worker. */
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { Profile } from "../../devices/profiles/schema.ts";
import type { Beam } from "../../devices/screen.ts";
import type { RasterFormat } from "../../devices/signals.ts";
import type { SourceFile } from "../../src/compiler/index.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import type { FrameRecord } from "../../src/trace/format.ts";
import type { Timing } from "../../src/video/timing.ts";
import type { VectorGenerator } from "../../src/video/vector-generator.ts";

export interface Settings {
  readonly program: ProgramBundle;
  /** A machine's name, or a profile's file. */
  readonly machine: string | SourceFile;
  /** Absent, these are as the machine or the mode has them. */
  readonly mode?: string;
  readonly interlaced?: boolean;
  readonly depth?: number;
  readonly phosphor?: string;
  readonly persistence?: string;
  readonly baud?: number;
  readonly knobs?: Knobs;
}

/** Values of the tube's gun and mask, by their keys in a profile. They can change while the machine runs. */
export type Knobs = Readonly<Record<string, string | number>>;

export interface Pace {
  /** 0 is the slowest and 1 real time; equal steps between multiply the speed equally. */
  readonly position: number;
  /** Lets the exposure be shorter than a frame even where the whole screen then flashes. */
  readonly allowFlicker: boolean;
}

/** The lengths of time by which a machine's speed is told. */
export interface Tempo {
  readonly frameNs: number;
  readonly fieldNs: number;
  /** Smaller than a frame, largest first. The slowest speed is one of the last a second. */
  readonly units: readonly (readonly [name: string, durationNs: number])[];
}

export type StepUnit = "dot" | "line" | "field" | "frame" | "microsecond" | "stroke";

export interface RasterReadout {
  readonly x: number;
  readonly y: number;
  readonly field: number;
  readonly hBlank: boolean;
  readonly vBlank: boolean;
  readonly hSync: boolean;
  readonly vSync: boolean;
  readonly timing: Timing;
  readonly format: RasterFormat;
}

export interface VectorReadout {
  readonly activity: ReturnType<VectorGenerator["activity"]>;
  /** So far in this frame. */
  readonly strokes: number;
}

/** The machine at one instant. */
export interface Readout {
  readonly profile: Profile;
  readonly modeName: string;
  readonly phosphor?: string;
  readonly tempo: Tempo;
  readonly timeNs: number;
  readonly frame: number;
  readonly raster?: RasterReadout;
  readonly vector?: VectorReadout;
  readonly beam?: Beam;
  readonly lastFrame?: FrameRecord;
  readonly exposureNs: number;
  readonly awaitsKey: boolean;
  /** The part of the chosen speed that the host manages. */
  readonly keptUp: number;
  readonly warnings: readonly string[];
  readonly fault?: string;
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

/** Resolves when the report has been shown, with a light array that the worker may fill again. */
export type ReportListener = (report: Report) => Promise<Uint8Array | undefined>;
