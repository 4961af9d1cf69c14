/** The records of a trace. docs/trace.md describes them; a released field keeps its name and meaning. */
import type { Flicker } from "../../devices/flicker.ts";
import type { Profile } from "../../devices/profiles/schema.ts";
import type { Mode } from "../video/timing.ts";

export const TRACE_FORMAT = "flyback-trace";
export const TRACE_VERSION = 1;

export interface TraceHeader {
  readonly format: typeof TRACE_FORMAT;
  readonly version: typeof TRACE_VERSION;
  readonly machine: {
    readonly name: string;
    readonly mode: Mode;
    readonly depth?: number;
    readonly phosphor?: string;
    readonly persistenceNs?: number;
    readonly profile: Profile;
  };
  readonly run: RunPlan;
}

/** What a run is given, and when it stops. With neither `frames` nor `timeNs`, it stops when the picture is done. */
export interface RunPlan {
  readonly input: string;
  readonly frames?: number;
  readonly timeNs?: number;
  readonly maxTimeNs?: number;
}

/** A section is absent where the machine lacks the part. */
export interface FrameRecord extends DisplaySections {
  readonly frame: number;
  readonly startNs: number;
  readonly durationNs: number;
  readonly cpu: ProcessorSection;
  readonly displayProcessor?: ProcessorSection;
  readonly flicker: Flicker;
}

export interface DisplaySections {
  readonly refreshHz: number;
  readonly raster?: RasterSection;
  readonly frameBuffer?: FrameBufferSection;
  readonly vector?: VectorSection;
  readonly storage?: { readonly strokes: number; readonly erases: number };
}

export interface FrameBufferSection {
  readonly writes: number;
  readonly crc32: number;
  readonly activeScanWrites: number;
  readonly tearLines: readonly number[];
}

export interface VectorSection {
  readonly strokes: number;
  readonly drawNs: number;
  readonly moveNs: number;
  readonly idleNs: number;
  /** Changes of colour on a penetration tube, and the time that they took. */
  readonly switches?: number;
  readonly switchNs?: number;
}

export interface RasterSection {
  readonly dots: number;
  readonly lines: number;
  readonly activeLines: number;
  readonly fetches: number;
  readonly horizontalRetraces: number;
  readonly verticalRetraces: number;
  readonly fields: readonly {
    readonly lines: number;
    readonly activeLines: number;
    readonly firstY: number;
  }[];
}

export interface ProcessorSection {
  readonly cycles: number;
  readonly instructions: number;
  readonly stallCycles: number;
  readonly idleCycles: number;
}
