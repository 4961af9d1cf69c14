/** The records of a trace. docs/trace.md describes them; a released field keeps its name and meaning. */

import type { Flicker } from "../../devices/flicker.ts";
import type { PointerState } from "../../devices/pointer.ts";
import type { Profile } from "../../devices/profiles/schema.ts";
import type { SignalFigures } from "../signal/figures.ts";
import type { Mode } from "../video/timing.ts";

export const TRACE_FORMAT = "flyback-trace";
export const TRACE_VERSION = 1;

/** The Flyback that wrote a trace. */
export interface Writer {
  readonly release: string;
  /** Changes whenever the compiled firmware does, and so may its speed. */
  readonly firmware: string;
}

/** Release 0.1.0 did not name itself. */
export interface TraceHeader extends Partial<Writer> {
  readonly format: typeof TRACE_FORMAT;
  readonly version: typeof TRACE_VERSION;
  readonly machine: {
    readonly name: string;
    readonly mode: Mode;
    readonly depth?: number;
    readonly phosphor?: string;
    readonly persistenceNs?: number;
    /** Present where the signal came from a dump, and only the machine's monitor was used. */
    readonly source?: "dump";
    readonly profile: Profile;
  };
  readonly run: RunPlan;
}

/** What a run is given, and when it stops. With neither `frames` nor `timeNs`, it stops when the picture is done. */
export interface RunPlan {
  /** Typed ahead at power-on, with nothing more to come. */
  readonly input?: string;
  readonly inputs?: readonly InputEvent[];
  /** For `main`. */
  readonly arguments?: readonly string[];
  /** Only where it was given outright. */
  readonly dialect?: "turbo-c" | "winbgim";
  /** Names a dump's signals, as `--map` does. */
  readonly map?: string;
  /** Whether records list their events. */
  readonly events?: boolean;
  readonly frames?: number;
  readonly timeNs?: number;
  readonly maxTimeNs?: number;
}

/** Something that the user does. */
export interface InputEvent {
  readonly timeNs: number;
  /** Text that is typed; with `press`, what that key types. */
  readonly type?: string;
  /** Keys, by the names in devices/keys.ts. */
  readonly press?: string;
  readonly release?: string;
  readonly endsTyping?: boolean;
  /** Null takes the pointer off the glass. */
  readonly point?: PointerState | null;
  /** Turns knobs of the tube, by their keys in a profile. */
  readonly set?: Readonly<Record<string, string | number>>;
}

export interface Trace {
  readonly header: TraceHeader;
  readonly frames: readonly FrameRecord[];
}

export type InterruptName =
  "timer" | "retrace" | "line" | "keyboard" | "display" | "frame" | "pen" | "pointer" | "serial";

/** A write to the video controller or the frame buffer's shape, and where the beam was. */
export interface RegisterWrite {
  readonly register: string;
  readonly value: number;
  readonly x: number;
  readonly y: number;
}

export type FrameEvent = { readonly timeNs: number } & (
  | ({ readonly kind: "write" } & RegisterWrite)
  | { readonly kind: "interrupt"; readonly line: InterruptName; readonly latencyNs: number }
  | { readonly kind: "retrace" }
  | ({ readonly kind: "stroke" } & Readonly<Record<"x0" | "y0" | "x1" | "y1", number>>)
);

/** A section is absent where the machine lacks the part. */
export interface FrameRecord extends DisplaySections {
  readonly frame: number;
  readonly startNs: number;
  readonly durationNs: number;
  readonly cpu: ProcessorSection;
  readonly displayProcessor?: ProcessorSection;
  readonly flicker: Flicker;
  /** Those that the CPU took. */
  readonly interrupts: {
    readonly [Line in InterruptName]?: { readonly count: number; readonly maxLatencyNs: number };
  };
  readonly registerWrites?: { readonly count: number; readonly first: readonly RegisterWrite[] };
  readonly events?: readonly FrameEvent[];
}

export interface DisplaySections {
  readonly refreshHz: number;
  readonly raster?: RasterSection;
  readonly signal?: SignalFigures;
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
