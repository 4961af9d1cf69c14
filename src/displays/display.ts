/** What the rest of a machine needs of its display hardware, whether that scans a raster or draws vectors. */
import type { Screen } from "../../devices/screen.ts";
import type { Stroke } from "../../devices/signals.ts";
import type { Processor, Surroundings } from "../processor/processor.ts";
import type { Setup } from "../setup/setup.ts";
import type { DisplaySections, FrameEvent } from "../trace/format.ts";
import type { Size } from "../video/grid.ts";

export interface DisplayListener {
  /** `refreshesHz` is how often the glass is lit: fields a second when interlaced, and 0 if it was dark. */
  onFrame(sections: DisplaySections, refreshesHz: number): void;
  onWarning(message: string): void;
  onEvent(event: FrameEvent): void;
  onStroke(stroke: Stroke, address: number): void;
}

export type DisplayUnit = "dots" | "lines" | "fields" | "frames" | "strokes";

export interface Display {
  /** In pixels of the mode. */
  readonly size: Size;
  /** How long a frame is expected to last. */
  readonly frameNs: number;
  /** It has finished all that it was told to draw. */
  readonly isIdle: boolean;
  /** Counts up at moments that end a slice whatever the slicing, where a faulted machine can stop. */
  readonly checkpoints: number;

  readonly events: Readonly<Record<"frames" | "retraces" | "lineMatches", number>>;
  /** Since power-on. Undefined for a unit that it does not have. */
  count(unit: DisplayUnit): number | undefined;

  /** Maps its registers for a processor. Returns that processor's ways to pixels, and its interrupt lines. */
  wire(processor: Processor): Pick<Surroundings, "pixels" | "interruptLines">;
  makeScreen(setup: Setup): Screen;
  /** Takes one that `makeScreen` made. */
  connect(screen: Screen | undefined): void;
  removeProbe(): void;

  /** When something next happens that another part could notice; sooner if `dots` or `strokes` will have passed. */
  nextEventNs(dots: number, strokes: number): number;
  /** The same for an event that a processor has brought about since that was asked. */
  readonly unforeseenNs: number;
  /** The fast path. */
  runTo(timeNs: number): void;

  // The one-tick path.
  readonly nextTickNs: number;
  /** After the processors' ticks of an instant. */
  finishInstant(): void;
  /** Before those of the next. */
  startInstant(timeNs: number): void;
}
