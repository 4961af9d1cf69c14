/** The wiring: builds a profile's parts and joins them. It has no behaviour of its own. */

import { DISPLAY_PROCESSOR_MEMORY, Irq, Register, SYSTEM_MEMORY } from "../bus/memory-map.ts";
import { bits } from "../bus/register-set.ts";
import type { Display, DisplayListener } from "../displays/display.ts";
import { RasterDisplay } from "../displays/raster/raster-display.ts";
import { VectorDisplay } from "../displays/vector/vector-display.ts";
import { DisplayControl } from "../peripherals/display-control.ts";
import { Serial } from "../peripherals/serial.ts";
import { Terminal } from "../peripherals/terminal.ts";
import { Timer } from "../peripherals/timer.ts";
import { Processor } from "../processor/processor.ts";
import { withCosts } from "../processor/soft-float.ts";
import type { Program } from "../program/program.ts";
import { Scheduler } from "../scheduling/scheduler.ts";
import type { Setup } from "../setup/setup.ts";

export interface BoardListener extends DisplayListener {
  onConsole(byte: number, isEcho: boolean): void;
  /** A processor has written to SYSTEM_WARN. */
  onProcessorWarning(processor: Processor, message: string): void;
}

export class Board {
  readonly cpu: Processor;
  readonly displayProcessor: Processor | undefined;
  readonly display: RasterDisplay | VectorDisplay;
  readonly displayControl = new DisplayControl();
  readonly terminal: Terminal;
  readonly timer: Timer;
  readonly serial: Serial;
  readonly scheduler: Scheduler;

  constructor(
    private readonly setup: Setup,
    private readonly listener: BoardListener,
  ) {
    const { profile } = setup;
    this.cpu = new Processor(SYSTEM_MEMORY, withCosts(profile.cpu));
    this.displayProcessor =
      profile.displayProcessor &&
      new Processor(DISPLAY_PROCESSOR_MEMORY, withCosts(profile.displayProcessor));
    this.terminal = new Terminal(listener.onConsole);
    this.timer = new Timer(this.cpu);
    this.serial = new Serial(this.cpu, profile.serial.baud);
    this.display = this.makeDisplay();
    const alarms = [
      this.timer,
      this.serial,
      ...(this.display instanceof VectorDisplay ? [this.display.pen] : []),
    ];
    this.scheduler = new Scheduler(this.cpu, this.displayProcessor, this.display, alarms);
    this.wireCpu();
    if (this.displayProcessor) this.wireDisplayProcessor(this.displayProcessor);
  }

  load(program: Program): void {
    const { cpu, displayProcessor, display } = this;
    const { firmware } = program;
    const drawer = displayProcessor ? "display-processor" : "cpu";
    displayProcessor?.boot(
      firmware.displayProcessor(display instanceof RasterDisplay ? "frame-buffer" : "vector-generator"),
    );
    if (program.kind === "executable") {
      cpu.boot(program.link(drawer));
    } else if (program.kind === "tektronix") {
      cpu.boot(firmware.terminal(drawer));
      this.serial.send(program.stream);
    } else {
      // As from a front panel: the file is put in memory and started.
      if (displayProcessor) cpu.core.halt();
      else cpu.boot(firmware.displayFilePlayer());
      const { address, words } = program.displayFile;
      cpu.core.memory.words.set(words, address / 4);
      cpu.core.memory.pages.touch(address, words.byteLength);
      this.displayControl.start(address);
    }
  }

  private makeDisplay(): RasterDisplay | VectorDisplay {
    const { setup, cpu, listener, displayControl } = this;
    const { frameBuffer, vectorGenerator, tube } = setup.profile;
    if (frameBuffer) return new RasterDisplay(setup, frameBuffer, cpu, listener);
    if (!vectorGenerator || !tube) throw new Error("A profile has a frame buffer or a vector generator.");
    return new VectorDisplay(
      setup,
      vectorGenerator,
      tube,
      { cpu, pointer: this.terminal.pointer, displayControl },
      listener,
    );
  }

  private wireCpu(): void {
    const { cpu, terminal, timer, serial, displayControl } = this;
    const display = this.wireCommon(cpu);
    const drawsItself = !this.displayProcessor;
    cpu.map(terminal.registers(), timer.registers(), serial.registers(), displayControl.cpuRegisters(), {
      [Register.SYSTEM_EXIT]: { write: (code) => cpu.exit(code) },
    });
    if (drawsItself) cpu.map(displayControl.displayProcessorRegisters(cpu));
    cpu.surroundings = {
      pixels: display.pixels,
      systemMemory: drawsItself ? { memory: cpu.core.memory, waitCycles: 0 } : undefined,
      synchronize: () => this.displayProcessor?.landPixels(cpu),
      writeConsole: (byte) => terminal.write(byte, false),
      interruptLines: () =>
        display.interruptLines() |
        (timer.raised ? 1 << Irq.TIMER : 0) |
        (serial.raised ? 1 << Irq.SERIAL : 0) |
        (terminal.keyboard.ready ? 1 << Irq.KEYBOARD : 0) |
        (terminal.pointer.ready ? 1 << Irq.POINTER : 0) |
        (displayControl.busy ? 0 : 1 << Irq.DISPLAY),
    };
  }

  private wireDisplayProcessor(processor: Processor): void {
    const { displayControl, scheduler } = this;
    const display = this.wireCommon(processor);
    processor.map(displayControl.displayProcessorRegisters(processor));
    processor.surroundings = {
      pixels: display.pixels,
      systemMemory: {
        memory: this.cpu.core.memory,
        waitCycles: this.setup.profile.displayProcessor?.systemMemoryWait ?? 0,
      },
      synchronize: () => scheduler.catchUpCpu(processor.timeNs),
      writeConsole: (byte) => this.terminal.write(byte, false),
      interruptLines: () => display.interruptLines() | (displayControl.hasWork ? 1 << Irq.DISPLAY : 0),
    };
  }

  private wireCommon(processor: Processor): ReturnType<Display["wire"]> {
    const { frameBuffer, displayProcessor, vectorGenerator, tube } = this.setup.profile;
    const features = bits(
      ...[
        frameBuffer,
        displayProcessor,
        vectorGenerator && !tube?.storage,
        tube?.storage,
        tube?.penetration,
      ].map(Boolean),
    );
    processor.map({
      [Register.SYSTEM_ABORT]: { write: (address) => processor.abort(address) },
      [Register.SYSTEM_WARN]: {
        write: (address) => this.listener.onProcessorWarning(processor, processor.textAt(address)),
      },
      [Register.SYSTEM_FEATURES]: { read: () => features },
    });
    return this.display.wire(processor);
  }
}
