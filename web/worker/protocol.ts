/** What passes between the page and the worker. */
import type { Picture } from "../../devices/camera/develop.ts";
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { RasterFormat } from "../../devices/signals.ts";
import type { Beam } from "../../devices/tube/raster-tube.ts";
import type { ProgramBundle } from "../../src/program/bundle.ts";
import type { Timing } from "../../src/video/timing.ts";

export interface Settings {
  readonly program: ProgramBundle;
  readonly machine: string;
  readonly mode: string;
  /** Absent, these are as the mode or the machine has them. */
  readonly interlaced?: boolean;
  readonly phosphor?: string;
  readonly persistence?: string;
}

export interface Pace {
  /** 0 is a dot a second and 1 real time; equal steps between multiply the speed equally. */
  readonly position: number;
  /** Lets the exposure be shorter than a frame even where the whole screen then flashes. */
  readonly allowFlicker: boolean;
}

export type StepUnit = "dot" | "line" | "field" | "frame";

export type LoadOutcome =
  | { readonly loaded: true; readonly warnings: readonly string[] }
  | { readonly loaded: false; readonly error: string };

/** The machine at one instant. */
export interface Readout {
  readonly timeNs: number;
  readonly frame: number;
  readonly x: number;
  readonly y: number;
  readonly field: number;
  readonly hBlank: boolean;
  readonly vBlank: boolean;
  readonly hSync: boolean;
  readonly vSync: boolean;
  readonly beam: Beam;
  readonly timing: Timing;
  readonly format: RasterFormat;
  readonly phosphor: string;
  readonly exposureNs: number;
  readonly awaitsKey: boolean;
  /** The part of the chosen speed that the host manages. */
  readonly keptUp: number;
  readonly fault?: string;
}

export interface Report {
  readonly readout: Readout;
  /** Absent when the last one still stands. */
  readonly picture?: Picture;
  readonly frameBuffer?: RgbaImage;
  readonly consoleText: string;
}

/** Resolves when the report has been shown, with a light array that the worker may fill again. */
export type ReportListener = (report: Report) => Promise<Uint8Array | undefined>;
