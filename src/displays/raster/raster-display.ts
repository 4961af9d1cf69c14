/** A frame buffer and a video controller, wired to the processors and to a tube or a panel. */
import type { Profile } from "../../../devices/profiles/schema.ts";
import type { Screen } from "../../../devices/screen.ts";
import type { RasterInput } from "../../../devices/signals.ts";
import { Register } from "../../bus/memory-map.ts";
import { type RegisterAccess, withKept } from "../../bus/register-set.ts";
import type { Processor } from "../../processor/processor.ts";
import type { DisplayUnit } from "../../scheduling/run-limit.ts";
import type { Setup } from "../../setup/setup.ts";
import { measureFormat } from "../../signal/dry-run.ts";
import { FrameBuffer } from "../../video/frame-buffer.ts";
import { MonitorSocket } from "../../video/monitor-socket.ts";
import { PixelPort, type PortListener } from "../../video/pixel-port.ts";
import { fieldCount, frameRateHz, type Timing } from "../../video/timing.ts";
import { VideoController } from "../../video/video-controller.ts";
import { VideoInterrupts } from "../common-registers.ts";
import type { Display, DisplayListener, MarkListener } from "../display.ts";
import { WipeWatch } from "../wipe-watch.ts";
import { FrameMeter } from "./instruments/frame-meter.ts";
import { makeMonitor, syncProblems } from "./monitor.ts";
import { caughtUp, controllerRegisters, frameBufferRegisters, portRegisters } from "./registers.ts";

/** What one processor has of its own. Its registers reach these through closures, where a snapshot would not find them. */
interface Connection {
  readonly processor: Processor;
  readonly port: PixelPort;
  readonly portListener: { onPixel: PortListener["onPixel"] };
  readonly interrupts: VideoInterrupts;
}

export class RasterDisplay implements Display {
  readonly frameBuffer: FrameBuffer;
  readonly video: VideoController;
  readonly isIdle = true;
  readonly unforeseenNs = Number.POSITIVE_INFINITY;
  readonly alarms = {};
  readonly makeScreen = makeMonitor;
  private readonly memory: NonNullable<Profile["frameBuffer"]>;
  private readonly meter: FrameMeter;
  private readonly wipes = new WipeWatch();
  private readonly connections: Connection[] = [];

  constructor(
    private readonly setup: Setup,
    private readonly cpu: Processor,
    private readonly listener: DisplayListener,
  ) {
    const { timing } = setup.mode;
    if (!setup.profile.frameBuffer) throw new Error("A raster display has a frame buffer.");
    this.memory = setup.profile.frameBuffer;
    this.frameBuffer = new FrameBuffer(timing.hActive, timing.vActive, this.memory.depth);
    const socket = new MonitorSocket(setup.profile.tube?.sync, measureFormat(timing));
    this.video = new VideoController(this.frameBuffer, timing, socket, {
      onFrame: () => {
        const sections = this.meter.takeFrame();
        listener.onFrame(sections, sections.refreshHz * fieldCount(this.video.timing));
      },
      onActiveLine: () => this.takeBus(),
      formatOf: measureFormat,
      onTiming: (next) => this.checkLock(next),
      onBadTiming: (reason) =>
        listener.onWarning(`the video controller keeps its old timing, because ${reason}`),
    });
    this.meter = new FrameMeter(this.video, this.frameBuffer);
    this.video.meter = this.meter;
    this.checkLock(timing);
  }

  get size() {
    return { width: this.video.timing.hActive, height: this.video.timing.vActive };
  }

  get events() {
    return this.video.events;
  }

  get wipedNs(): number | undefined {
    return this.wipes.wipedNs(this.frameBuffer.writes);
  }

  get probe() {
    return this.video.probe;
  }

  get frameNs(): number {
    return 1e9 / frameRateHz(this.video.timing);
  }

  get checkpoints(): number {
    return this.video.events.lines;
  }

  get nextTickNs(): number {
    return this.video.dotStartNs(1);
  }

  count(unit: DisplayUnit): number | undefined {
    if (unit === "strokes") return undefined;
    return unit === "dots" ? this.video.dots : this.video.events[unit];
  }

  wire(processor: Processor) {
    const { video, frameBuffer, memory } = this;
    const { tears } = this.meter;
    const catchUpVideo = () => video.runTo(processor.timeNs);
    const interrupts = new VideoInterrupts(video.events);
    const portListener = {
      beforeWrite: (rowAddress: number, pixels: number) => {
        if (video.isScanning(rowAddress)) catchUpVideo();
        tears.onWrite(rowAddress, pixels);
      },
      onPixel: undefined,
    };
    const port = new PixelPort(frameBuffer, memory.spanBytesPerCycle, portListener);
    this.connections.push({ processor, port, portListener, interrupts });
    const noteWrite = (register: string, value: number) => {
      const { x, y } = video.counters;
      this.listener.onEvent({ timeNs: processor.timeNs, kind: "write", register, value, x, y });
    };
    const scanning = caughtUp(
      { ...controllerRegisters(video, interrupts), ...frameBufferRegisters(frameBuffer) },
      catchUpVideo,
      noteWrite,
    );
    const drawing = portRegisters(port, processor.core);
    const nextCounts = () => {
      catchUpVideo();
      return video.counters.asWritten;
    };
    processor.map(
      withKept(scanning, {
        [Register.VIDEO_PENDING]: () => 0,
        [Register.VIDEO_X]: () => nextCounts().x,
        [Register.VIDEO_Y]: () => nextCounts().y,
      }),
      drawing,
      { [Register.SPAN_CLEAR_ROW]: this.watchingWipes(drawing[Register.SPAN_CLEAR_ROW], processor) },
    );
    return {
      pixels: { port, waitCycles: memory.portWait, hasByteWindow: memory.sharedBusBytes !== undefined },
      interruptLines: () => interrupts.lines,
    };
  }

  connect(screen: Screen | undefined): void {
    this.video.connect(screen as RasterInput | undefined);
  }

  removeProbe(): void {
    this.video.probe = undefined;
  }

  watchPixels(onPixel: MarkListener["onPixel"]): void {
    for (const { portListener, processor } of this.connections) {
      portListener.onPixel = onPixel && ((x, y, value) => onPixel(processor.timeNs, x, y, value));
    }
  }

  nextEventNs(toGo: (unit: DisplayUnit) => number): number {
    return this.video.dotStartNs(Math.min(this.video.dotsToNextEvent, toGo("dots")));
  }

  runTo(timeNs: number): void {
    this.video.runTo(timeNs);
  }

  finishInstant(): void {
    this.video.fetchDot();
  }

  startInstant(timeNs: number): void {
    if (timeNs === this.nextTickNs) this.video.stepDot();
  }

  private watchingWipes(clearRow: RegisterAccess, processor: Processor): RegisterAccess {
    return {
      write: (y) => {
        const [timeNs, writesBefore] = [processor.timeNs, this.frameBuffer.writes];
        clearRow.write?.(y);
        this.wipes.onErase(timeNs, writesBefore, this.frameBuffer.writes);
      },
    };
  }

  /** On a shared bus each line's pixels are read in a burst, for which a CPU that is awake must wait. */
  private takeBus(): void {
    const { sharedBusBytes } = this.memory;
    const { core, clock } = this.cpu;
    if (sharedBusBytes === undefined) return;
    this.cpu.sampleInterruptLines();
    if (core.halted || core.asleep) return;
    const { hActive, pixelClockKHz } = this.video.timing;
    const wanted = Math.ceil(this.frameBuffer.bytesFor(hActive) / sharedBusBytes);
    // A mode too fast for the bus leaves the CPU just the blanking.
    core.stall(Math.min(wanted, Math.floor((hActive * clock.kHz) / pixelClockKHz)));
  }

  private checkLock(timing: Timing): void {
    for (const problem of syncProblems(this.setup.profile, measureFormat(timing)))
      this.listener.onWarning(problem);
  }
}
