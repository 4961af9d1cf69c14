/** What the rest of a machine needs of its display hardware, of whatever kind. */
import type { Pointer } from "../../devices/pointer.ts";
import type { TubeProfile } from "../../devices/profiles/schema.ts";
import type { Screen } from "../../devices/screen.ts";
import type { Stroke } from "../../devices/signals.ts";
import type { DisplayControl } from "../peripherals/display-control.ts";
import type { Alarm, Processor, Surroundings } from "../processor/processor.ts";
import type { TrailingPart } from "../scheduling/parts.ts";
import type { DisplayUnit } from "../scheduling/run-limit.ts";
import type { Setup } from "../setup/setup.ts";
import type { MeasuredSignal } from "../signal/measured-signal.ts";
import type { DisplaySections, FrameEvent, InterruptName } from "../trace/format.ts";
import type { Size } from "../video/grid.ts";

/** The parts that a display may be wired to. */
export interface Neighbours {
  readonly cpu: Processor;
  readonly pointer: Pointer;
  readonly displayControl: DisplayControl;
  /** A dump, to be shown in place of anything that the machine could draw. */
  readonly signal?: MeasuredSignal;
}

export interface DisplayListener {
  /** `refreshesHz` is how often the glass is lit: fields a second when interlaced, and 0 if it was dark. */
  onFrame(sections: DisplaySections, refreshesHz: number): void;
  onWarning(message: string): void;
  onEvent(event: FrameEvent): void;
  onStroke(stroke: Stroke, address: number): void;
}

/** Hears of what is drawn. Each display makes one kind of mark. */
export interface MarkListener {
  /** Each pixel written, but for whole-screen clears. */
  onPixel?(timeNs: number, x: number, y: number, value: number): void;
  /** Each lit stroke, when it ends, with the address of the display-file instruction that drew it. */
  onStroke?(stroke: Stroke, address: number): void;
}

/** Counts since power-on of what raises the display's interrupt lines. */
export type DisplayEvents = Readonly<Record<"frames" | "retraces" | "lineMatches", number>>;

export interface Display extends TrailingPart {
  /** In pixels of the mode. */
  readonly size: Size;
  /** How long a frame is expected to last. */
  readonly frameNs: number;
  /** It has finished all that it was told to draw. */
  readonly isIdle: boolean;
  /** When its signal runs out, if it does. No run goes further. */
  readonly endNs?: number;
  /** If an erase has left the screen blank, the last moment of the picture that it wiped. */
  readonly wipedNs: number | undefined;
  /** Counts up at moments that end a slice whatever the slicing, where a faulted machine can stop. */
  readonly checkpoints: number;
  readonly events: DisplayEvents;
  /** Those of the CPU's lines that it raises on a tick that is known ahead. */
  readonly alarms: Partial<Record<InterruptName, Alarm>>;
  /** The instrument on its outputs, which is no part of the machine. */
  readonly probe: object | undefined;

  /** Since power-on. Undefined for a unit that it does not have. */
  count(unit: DisplayUnit): number | undefined;
  /** When something next happens that another part could notice; sooner if all that is `toGo` of a unit will have passed. */
  nextEventNs(toGo: (unit: DisplayUnit) => number): number;

  /** Maps its registers for a processor. Returns that processor's ways to pixels, and its interrupt lines. */
  wire(processor: Processor): Pick<Surroundings, "pixels" | "interruptLines">;
  makeScreen(setup: Setup): Screen;
  /** Takes one that `makeScreen` made. */
  connect(screen: Screen | undefined): void;
  removeProbe(): void;

  /** Undefined stops the watching, which makes fills faster. */
  watchPixels?(onPixel: MarkListener["onPixel"]): void;
  /** The user has turned the tube's knobs. */
  adjust?(tube: TubeProfile): void;
  /** The user has touched a key. */
  wake?(timeNs: number): void;
}
