/**
 * A vector generator, wired to the display processor, a light pen, and a refresh or storage tube.
 *
 * On a refresh tube a frame is one pass through the display file: the firmware holds it open, and it
 * lasts at least a sixtieth of a second. A storage tube has no passes, so its frames are just sixtieths.
 */
import { penSighting } from "../../../devices/light-pen.ts";
import type { TubeProfile } from "../../../devices/profiles/schema.ts";
import type { Screen } from "../../../devices/screen.ts";
import type { Stroke } from "../../../devices/signals.ts";
import { beamStrength, deflectionGain } from "../../../devices/tube/gun.ts";
import { VectorTube } from "../../../devices/tube/vector-tube.ts";
import { Irq, Register } from "../../bus/memory-map.ts";
import { field, type RegisterSet } from "../../bus/register-set.ts";
import type { Processor } from "../../processor/processor.ts";
import type { DisplayUnit } from "../../scheduling/run-limit.ts";
import type { Setup } from "../../setup/setup.ts";
import { MAX_SIDE } from "../../video/frame-buffer.ts";
import { gridToPixel, pixelToGrid } from "../../video/grid.ts";
import { powerOnPalette } from "../../video/palette.ts";
import { StrokeTally, VectorGenerator } from "../../video/vector-generator.ts";
import { paletteRegisters, VideoInterrupts } from "../common-registers.ts";
import type { Display, DisplayListener, Neighbours } from "../display.ts";
import { WipeWatch } from "../wipe-watch.ts";

const MOST_HZ = 60;
const SHORTEST_FRAME_NS = Math.ceil(1e9 / MOST_HZ);
const CHECKPOINT_NS = 1e6;
const ADDRESSES_KEPT = 8;
const NEVER = Number.POSITIVE_INFINITY;

export class VectorDisplay implements Display {
  readonly generator: VectorGenerator;
  readonly size: { width: number; height: number };
  readonly events = { frames: 0, retraces: 0, lineMatches: 0 };
  /** Each processor's. Its registers reach them through closures, where a snapshot would not find them. */
  private readonly interrupts: VideoInterrupts[] = [];
  frameNs = SHORTEST_FRAME_NS;
  /** The pen's last sighting. Its line is raised from `alarmCycle` of the CPU until acknowledged. */
  readonly pen = { alarmCycle: NEVER, x: 0, y: 0, address: 0 };
  readonly alarms = { pen: this.pen };
  readonly isStorage: boolean;
  /** The time that it has been run to. */
  nowNs = 0;
  /** Of the last few display-file instructions that moved the beam, for instruments. */
  readonly recentAddresses: number[] = [];

  private readonly palette = powerOnPalette(8);
  private readonly wipes = new WipeWatch();
  private tube: TubeProfile;
  private frameStartNs = 0;
  private isInPass = false;
  /** When the last stroke of a closed pass ends. */
  private passEndNs = NEVER;
  private stopsAtStrokes = false;

  constructor(
    setup: Setup,
    private readonly neighbours: Neighbours,
    private readonly listener: DisplayListener,
  ) {
    const { vectorGenerator, tube } = setup.profile;
    if (!vectorGenerator || !tube) throw new Error("A vector display has a generator and a tube.");
    this.tube = tube;
    this.generator = new VectorGenerator({ ...setup.profile, vectorGenerator }, listener.onStroke);
    this.size = { width: setup.mode.timing.hActive, height: setup.mode.timing.vActive };
    this.isStorage = tube.storage !== undefined;
  }

  get isIdle(): boolean {
    return !this.isStorage || this.generator.busyUntilNs <= this.nowNs;
  }

  get wipedNs(): number | undefined {
    return this.wipes.wipedNs(this.generator.strokesCommanded);
  }

  get probe() {
    return this.generator.probe;
  }

  /** Of the instruction that the display processor is on, unless it is waiting for the next pass or for more work. */
  get presentAddress(): number | undefined {
    const { displayControl } = this.neighbours;
    return displayControl.hasWork && (this.isInPass || this.isStorage) ? displayControl.address : undefined;
  }

  get checkpoints(): number {
    return Math.floor(this.nowNs / CHECKPOINT_NS);
  }

  get unforeseenNs(): number {
    return Math.min(
      this.passEndNs,
      this.frameEndNs,
      this.stopsAtStrokes ? this.generator.nextStrokeEndNs : NEVER,
    );
  }

  get nextTickNs(): number {
    return NEVER;
  }

  count(unit: DisplayUnit): number | undefined {
    if (unit === "strokes") return this.generator.strokes;
    return unit === "frames" || unit === "fields" ? this.events.frames : undefined;
  }

  wire(processor: Processor) {
    const interrupts = new VideoInterrupts(this.events);
    const isCpu = processor === this.neighbours.cpu;
    const side = (key: "width" | "height") =>
      field(this.size, key, (value) => (value >= 1 && value <= MAX_SIDE ? value : this.size[key]));
    this.interrupts.push(interrupts);
    processor.map(
      paletteRegisters(this.palette),
      interrupts.registers(),
      isCpu ? this.penRegisters() : this.generatorRegisters(processor),
      {
        [Register.FRAME_WIDTH]: side("width"),
        [Register.FRAME_HEIGHT]: side("height"),
      },
    );
    return { interruptLines: () => interrupts.lines | (isCpu && this.penIsRaised ? 1 << Irq.PEN : 0) };
  }

  makeScreen({ phosphor, profile }: Setup): Screen {
    if (!phosphor || !profile.vectorGenerator) throw new Error("A vector generator has a tube.");
    return new VectorTube(this.tube, phosphor, profile.vectorGenerator.unitsPerUs);
  }

  connect(screen: Screen | undefined): void {
    this.generator.tube = screen instanceof VectorTube ? screen : undefined;
  }

  removeProbe(): void {
    this.generator.probe = undefined;
  }

  adjust(tube: TubeProfile): void {
    this.tube = tube;
  }

  wake(timeNs: number): void {
    this.generator.tube?.wake(timeNs);
  }

  nextEventNs(toGo: (unit: DisplayUnit) => number): number {
    this.stopsAtStrokes = toGo("strokes") !== NEVER;
    return Math.min(this.unforeseenNs, (this.checkpoints + 1) * CHECKPOINT_NS);
  }

  runTo(timeNs: number): void {
    this.nowNs = timeNs;
    this.generator.runTo(timeNs);
    const endsFrame = timeNs >= this.frameEndNs;
    if (timeNs >= this.passEndNs) {
      this.passEndNs = NEVER;
      this.events.retraces++;
    }
    if (endsFrame) this.endFrame();
  }

  finishInstant(): void {}

  startInstant(timeNs: number): void {
    this.runTo(timeNs);
  }

  private get frameEndNs(): number {
    if (this.isStorage) return Math.round(((this.events.frames + 1) * 1e9) / MOST_HZ);
    if (this.isInPass) return NEVER;
    const drawnNs = this.passEndNs === NEVER ? this.generator.busyUntilNs : this.passEndNs;
    return Math.max(this.frameStartNs + SHORTEST_FRAME_NS, drawnNs);
  }

  private get penIsRaised(): boolean {
    return this.neighbours.cpu.core.cycle >= this.pen.alarmCycle;
  }

  private endFrame(): void {
    const { strokes, erases, drawNs, moveNs, switches, switchNs } = this.generator.tally;
    this.generator.tally = new StrokeTally();
    // A refresh tube has no erase. Its picture is gone with the first pass that draws nothing.
    if (!this.isStorage && strokes === 0) this.wipes.onErase(this.frameStartNs, this.generator.strokes);
    this.frameNs = this.nowNs - this.frameStartNs;
    this.frameStartNs = this.nowNs;
    this.events.frames++;
    if (this.isStorage) {
      this.events.retraces++;
      this.listener.onFrame({ refreshHz: 0, storage: { strokes, erases } }, 0);
      return;
    }
    const refreshHz = 1e9 / this.frameNs;
    const idleNs = this.frameNs - drawNs - moveNs - switchNs;
    const vector = { strokes, drawNs, moveNs, idleNs, ...(this.tube.penetration && { switches, switchNs }) };
    this.listener.onFrame({ refreshHz, vector }, strokes > 0 ? refreshHz : 0);
  }

  private generatorRegisters(processor: Processor): RegisterSet {
    const { generator } = this;
    const waitUntil = (timeNs: number) =>
      processor.core.stall(processor.clock.ticksBefore(timeNs) - processor.core.cycle);
    return {
      [Register.VECTOR_X]: field(generator, "x"),
      [Register.VECTOR_Y]: field(generator, "y"),
      [Register.VECTOR_INTENSITY]: field(generator, "intensity"),
      [Register.VECTOR_STYLE]: field(generator, "style"),
      [Register.VECTOR_BEAM]: field(generator, "beam"),
      [Register.VECTOR_VOLTAGE]: field(generator, "voltageStep"),
      [Register.VECTOR_GO]: {
        write: (command) => {
          const { address } = this.neighbours.displayControl;
          const stroke = generator.go(processor.timeNs, command, address);
          this.noteAddress(address);
          this.showPen(stroke);
          waitUntil(stroke.startNs);
        },
      },
      [Register.VECTOR_ERASE]: {
        write: () => {
          if (!this.isStorage) return;
          const startNs = generator.erase(processor.timeNs);
          this.wipes.onErase(startNs, generator.strokesCommanded);
          waitUntil(startNs);
        },
      },
      [Register.VECTOR_PASS]: {
        write: (isOpen) => {
          if (this.isStorage) return;
          this.isInPass = isOpen !== 0;
          this.passEndNs = isOpen ? NEVER : Math.max(generator.busyUntilNs, processor.timeNs + 1);
        },
      },
    };
  }

  private noteAddress(address: number): void {
    const { recentAddresses } = this;
    if (recentAddresses.at(-1) !== address && recentAddresses.push(address) > ADDRESSES_KEPT)
      recentAddresses.shift();
  }

  private penRegisters(): RegisterSet {
    const { pen } = this;
    const noticed = (read: () => number) => () => {
      this.neighbours.pointer.isRead = true;
      return read();
    };
    return {
      [Register.PEN_HIT]: {
        read: noticed(() => Number(this.penIsRaised)),
        write: () => {
          if (this.penIsRaised) pen.alarmCycle = NEVER;
        },
      },
      [Register.PEN_X]: { read: noticed(() => pen.x) },
      [Register.PEN_Y]: { read: noticed(() => pen.y) },
      [Register.PEN_ADDRESS]: { read: noticed(() => pen.address) },
    };
  }

  /** The pen latches its first sighting. A stored picture gives no flash, so there it sees nothing. */
  private showPen(stroke: Stroke): void {
    const { pen, tube, size } = this;
    const { pointer, cpu, displayControl } = this.neighbours;
    if (!pointer.isOnGlass || this.isStorage || pen.alarmCycle !== NEVER) return;
    if (stroke.kind === "move" || beamStrength(tube, stroke.intensity) === 0) return;
    const sighting = penSighting(
      stroke,
      ...pixelToGrid(pointer.state.x, pointer.state.y, size),
      deflectionGain(tube),
    );
    if (!sighting) return;
    pen.alarmCycle = cpu.clock.ticksBefore(sighting.timeNs);
    [pen.x, pen.y] = gridToPixel(sighting.x, sighting.y, size);
    pen.address = displayControl.address;
  }
}
