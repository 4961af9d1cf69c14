/**
 * What a raster monitor is plugged into. Times are nanoseconds since power-on, never go backwards,
 * and may be fractional.
 */
export interface RasterInput {
  /**
   * The timing that follows, as measured from the signal beforehand, and where the sweeps have got to.
   * That spares the frames which a real multisync monitor loses while it measures and locks.
   */
  tune(timeNs: number, format: RasterFormat, phase: SweepPhase): void;
  /** The leading edge of a horizontal sync pulse. */
  horizontalSync(timeNs: number): void;
  /** The leading edge of a vertical sync pulse. */
  verticalSync(timeNs: number): void;
  /**
   * `count` dots, the first at `timeNs`, as red, green and blue bytes from `rgb[offset]`
   * on. Between runs the signal is blank. `rgb` is only lent for the call.
   */
  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void;
}

/** When each sweep last flew back. While they are locked, that is at the last pulse of each sync. */
export interface SweepPhase {
  readonly lineStartNs: number;
  readonly fieldStartNs: number;
}

/** The shape of a raster signal, as a monitor sees it. */
export interface RasterFormat {
  readonly columns: number;
  readonly rows: number;
  /** The shape that the picture is meant to have, as width over height. */
  readonly aspect: number;
  /** Fields in a frame, and so rows between one line and the next: 2 when interlaced. */
  readonly fields: number;
  readonly dotNs: number;
  readonly lineNs: number;
  readonly fieldNs: number;
  /** From horizontal sync to the first dot of a line. */
  readonly horizontalLeadNs: number;
  /** From vertical sync to the first dot of the top row. */
  readonly verticalLeadNs: number;
}

/** The places that a vector generator can put the beam, from the bottom left. */
export const VECTOR_GRID = { width: 4096, height: 3120 } as const;

/** A straight ramp of the deflection signals, with the beam on or off. */
export interface Stroke {
  readonly kind: "move" | "vector" | "point" | "text";
  readonly startNs: number;
  /** The ramp, and then the time for which the beam rests at its end. */
  readonly rampNs: number;
  readonly dwellNs: number;
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
  /** The video level, 0 to 1. */
  readonly intensity: number;
  /** Gates the beam along the ramp: one character for each DASH_UNITS of length, repeating, `#` for on. */
  readonly dashes: string;
  /** Which of a penetration tube's voltages is on the anode. */
  readonly voltageStep: number;
  readonly defocused: boolean;
  /** Too weak to be stored by a storage tube. */
  readonly writeThrough: boolean;
}

export const DASH_UNITS = 6.4;

/** What a vector or storage tube is plugged into. Each call may come a little before the time that it names. */
export interface VectorInput {
  /** Strokes come in order, and never overlap. */
  stroke(stroke: Stroke): void;
  erase(timeNs: number): void;
  /** The user has touched a key. */
  wake(timeNs: number): void;
}
