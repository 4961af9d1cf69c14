/**
 * What a raster monitor is plugged into. Times are nanoseconds since power-on, never go backwards,
 * and may be fractional.
 */
export interface RasterInput {
  /**
   * The timing that follows, with a frame starting at `timeNs`. A real multisync monitor measures
   * this and looks up a stored geometry; being told spares the frames that it would lose doing so.
   */
  tune(timeNs: number, format: RasterFormat): void;
  /** The leading edge of a horizontal sync pulse. */
  horizontalSync(timeNs: number): void;
  /** The leading edge of a vertical sync pulse. */
  verticalSync(timeNs: number): void;
  /**
   * `count` unblanked dots, the first at `timeNs`, as red, green and blue bytes from `rgb[offset]`
   * on. Between runs the signal is blank. `rgb` is only lent for the call.
   */
  video(timeNs: number, rgb: Uint8Array, offset: number, count: number): void;
}

/** The shape of a raster signal, as a monitor sees it. */
export interface RasterFormat {
  readonly columns: number;
  readonly rows: number;
  /** Width over height, were the pixels square. */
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
