/** The wiring: builds a profile's parts and joins them. It has no behaviour of its own. */
import { image as displayProcessorImage } from "virtual:firmware/display-processor";
import { loadImage } from "../compiler/link/image.ts";
import type { Program } from "../program/program.ts";
import { FrameBuffer } from "../video/frame-buffer.ts";
import { PixelPort } from "../video/pixel-port.ts";
import { type ControllerListener, VideoController } from "../video/video-controller.ts";
import { DisplayControl } from "./display-control.ts";
import { DISPLAY_PROCESSOR_MEMORY, Irq, Register, SYSTEM_MEMORY } from "./memory-map.ts";
import { Processor } from "./processor.ts";
import {
  caughtUp,
  controllerRegisters,
  frameBufferRegisters,
  portRegisters,
  VideoInterrupts,
} from "./registers/video.ts";
import { Scheduler } from "./scheduler.ts";
import type { Setup } from "./setup.ts";
import { Terminal } from "./terminal.ts";
import { Timer } from "./timer.ts";

export interface BoardListener extends ControllerListener {
  onConsole(byte: number, isEcho: boolean): void;
  readonly onPixel?: (timeNs: number, x: number, y: number, value: number) => void;
}

export class Board {
  readonly cpu: Processor;
  readonly displayProcessor: Processor;
  readonly frameBuffer: FrameBuffer;
  readonly video: VideoController;
  readonly displayControl = new DisplayControl();
  readonly terminal: Terminal;
  readonly scheduler: Scheduler;

  constructor(
    private readonly setup: Setup,
    private readonly listener: BoardListener,
  ) {
    const { profile, mode, depth } = setup;
    this.cpu = new Processor(SYSTEM_MEMORY, profile.cpu.clockKHz);
    this.displayProcessor = new Processor(DISPLAY_PROCESSOR_MEMORY, profile.displayProcessor.clockKHz);
    this.frameBuffer = new FrameBuffer(mode.timing.hActive, mode.timing.vActive, depth);
    this.video = new VideoController(this.frameBuffer, mode.timing, listener);
    this.terminal = new Terminal(listener.onConsole);
    const timer = new Timer(this.cpu);
    this.scheduler = new Scheduler(this.cpu, this.displayProcessor, this.video, timer);
    this.wireCpu(timer);
    this.wireDisplayProcessor();
  }

  load(program: Program): void {
    const { cpu, displayProcessor } = this;
    displayProcessor.boot(loadImage(displayProcessorImage));
    if (program.kind === "executable") {
      cpu.boot(program.executable);
    } else {
      // As from a front panel: the file is put in memory and started, and the CPU has nothing to do.
      const { address, words } = program.displayFile;
      cpu.core.memory.words.set(words, address / 4);
      cpu.core.halt();
      this.displayControl.start(address);
    }
  }

  private wireCpu(timer: Timer): void {
    const { cpu, terminal, displayControl } = this;
    const { pixels, interrupts } = this.wireCommon(cpu);
    cpu.map(terminal.registers(), timer.registers(), displayControl.cpuRegisters(), {
      [Register.SYSTEM_EXIT]: { write: (code) => cpu.exit(code) },
    });
    cpu.surroundings = {
      pixels,
      synchronize() {},
      writeConsole: (byte) => terminal.write(byte, false),
      interruptLines: () =>
        interrupts.lines |
        (timer.raised ? 1 << Irq.TIMER : 0) |
        (terminal.keyboard.ready ? 1 << Irq.KEYBOARD : 0) |
        (displayControl.busy ? 0 : 1 << Irq.DISPLAY),
    };
  }

  private wireDisplayProcessor(): void {
    const { displayProcessor, displayControl, scheduler } = this;
    const { pixels, interrupts } = this.wireCommon(displayProcessor);
    displayProcessor.map(displayControl.displayProcessorRegisters());
    displayProcessor.surroundings = {
      pixels,
      systemMemory: {
        memory: this.cpu.core.memory,
        waitCycles: this.setup.profile.displayProcessor.systemMemoryWait,
      },
      synchronize: () => scheduler.catchUpCpu(displayProcessor.timeNs),
      writeConsole: (byte) => this.terminal.write(byte, false),
      interruptLines: () => interrupts.lines | (displayControl.busy ? 1 << Irq.DISPLAY : 0),
    };
  }

  /** Either processor can reach the video controller and the frame buffer. */
  private wireCommon(processor: Processor) {
    const { video, frameBuffer } = this;
    const { portWait, spanBytesPerCycle } = this.setup.profile.frameBuffer;
    const { onPixel } = this.listener;
    const catchUpVideo = () => video.runTo(processor.timeNs);
    const interrupts = new VideoInterrupts(video.events);
    const port = new PixelPort(frameBuffer, spanBytesPerCycle, {
      beforeWrite: (rowAddress) => video.isScanning(rowAddress) && catchUpVideo(),
      onPixel: onPixel && ((x, y, value) => onPixel(processor.timeNs, x, y, value)),
    });
    processor.map(
      caughtUp(
        { ...controllerRegisters(video, interrupts), ...frameBufferRegisters(frameBuffer) },
        catchUpVideo,
      ),
      portRegisters(port, (cycles) => processor.core.stall(cycles)),
      { [Register.SYSTEM_ABORT]: { write: (address) => processor.abort(address) } },
    );
    return { pixels: { port, waitCycles: portWait }, interrupts };
  }
}
