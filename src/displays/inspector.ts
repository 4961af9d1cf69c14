/** What a display says of itself, so that no instrument has to ask which kind it is. */
import type { RgbaImage } from "../../devices/camera/image.ts";
import type { DisplayUnit } from "../scheduling/run-limit.ts";
import type { FrameRecord } from "../trace/format.ts";
import type { Signal, SignalSink, SignalTap } from "../trace/signals.ts";
import type { MarkListener } from "./display.ts";

/** A pixel of the mode. */
export interface Spot {
  readonly x: number;
  readonly y: number;
}

export type BeamUnit = "dot" | "line" | "field" | "frame" | "microsecond" | "stroke";

/** The instruments that only some displays have. */
export type OwnInstrument = "frame buffer" | "frame map";

/** What holds for every display of a kind. It is plain data, and is known before one is built. */
export interface DisplayTraits {
  /** What its pictures are made of. */
  readonly mark: "pixel" | "stroke";
  /** The steps by which its beam can be followed, smallest first. */
  readonly steps: readonly BeamUnit[];
  /** The signals that every VCD of it has. */
  readonly signals: readonly Signal[];
  /** What more can be recorded over a whole frame and still make a small file, as `--signals` names it. */
  readonly modestSignals: readonly string[];
  readonly instruments: readonly OwnInstrument[];
}

/** The lengths of time by which a display's speed is told. */
export interface Tempo {
  readonly frameNs: number;
  readonly fieldNs: number;
  readonly isInterlaced: boolean;
  /** Smaller than a frame, largest first. The slowest speed is one of the last a second. */
  readonly units: readonly (readonly [name: string, durationNs: number])[];
  /** The shortest move that is worth a picture, and the unit that counts such moves, if one does. */
  readonly grain: { readonly durationNs: number; readonly unit?: DisplayUnit };
  /** From the very start of a step to when the place that the registers name is lit. */
  readonly litAfterNs: number;
}

/** Pixels in memory, for a display that keeps its picture that way. */
export interface PageOnShow {
  readonly bytes: number;
  /** An index, or 0xrrggbb at 24 bits. */
  valueAt(spot: Spot): number;
  /** In the lookup table's present colours. */
  image(): RgbaImage;
  /** Where a monitor may show it out of place: as it lies on the glass, and black if it has no one place there. */
  imageOnGlass?(): RgbaImage;
  /** The pixels around one or, if none is picked, around the beam. */
  closeUp(picked: Spot | undefined): CloseUp;
}

export interface CloseUp
  extends Readonly<Record<"depth" | "stride" | "width" | "height" | "pageBytes" | "start", number>> {
  readonly focus: Spot;
  /** Absent in blanking. */
  readonly fetched?: Spot;
  /** Each entry's colour, as 0xrrggbb. Absent at 24 bits. */
  readonly lookupTable?: readonly number[];
  readonly columns: readonly number[];
  readonly rows: readonly {
    readonly y: number;
    readonly address: number;
    readonly cells: readonly Readonly<Record<"x" | "value" | "colour", number>>[];
  }[];
}

/** A lit place, from 0 to 1 each way, and a time at which the beam passes it. */
export interface Strike {
  readonly spot: Spot;
  readonly u: number;
  readonly v: number;
  readonly timeNs: number;
}

/** A machine's recent past, for questions that its present state cannot answer. */
export interface Past {
  readonly nowNs: number;
  readonly lastFrame: FrameRecord | undefined;
  replayLastFrame(listener: MarkListener): void;
}

/** Reads a display without changing what it does. `Readout` and `Registers` are its kind's own. */
export interface Inspector<Readout, Registers> {
  readonly tempo: Tempo;
  /** Pixels written or strokes lit since power-on. */
  readonly marks: number;
  /** A mark that was made longer ago than this is no longer in the picture. */
  readonly markLifeNs: number;
  readonly page?: PageOnShow;

  /** Its part of the library's `registers()`. */
  registers(): Registers;
  /** What the page shows of it at `nowNs`, which must be the present. */
  readout(nowNs: number): Readout;
  /** For a beam that a display file drives: the address of the instruction in hand, and of the last few that drew. */
  drawing?(nowNs: number): { readonly address: number; readonly recent: readonly number[] } | undefined;
  /** Clips on to its outputs. Changes that are costly to report may be left out before `detailFromNs`. */
  tap(sink: SignalSink, nowNs: number, detailFromNs: number): SignalTap;

  /** Returns a listener that reports each mark made at `spot`, with its instruction's address where that is known. */
  watchSpot(spot: Spot, onMark: (timeNs: number, address?: number) => void): MarkListener;
  /** The lit place nearest to `spot`. */
  strikeNear(spot: Spot, past: Past): Strike;
  /** When the beam will get to `spot`, if that is known already. Asked after every slice, it misses no pass. */
  arrivalNs?(spot: Spot): number | undefined;
}
