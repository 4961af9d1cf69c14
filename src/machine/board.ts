/** The wiring: builds a profile's parts and joins them. It has no behaviour of its own. */

import { DISPLAY_PROCESSOR_MEMORY, Irq, Register, SYSTEM_MEMORY } from "../bus/memory-map.ts";
import type { Display, DisplayListener } from "../displays/display.ts";
import { type DisplayInspector, displayKindOf } from "../displays/kinds.ts";
import { Disk } from "../peripherals/disk.ts";
import { DisplayControl } from "../peripherals/display-control.ts";
import { Serial } from "../peripherals/serial.ts";
import { systemRegisters } from "../peripherals/system.ts";
import { Terminal } from "../peripherals/terminal.ts";
import { Timer } from "../peripherals/timer.ts";
import { type Alarm, Processor } from "../processor/processor.ts";
import { withCosts } from "../processor/soft-float.ts";
import { drawerOf } from "../program/drawer.ts";
import type { Program } from "../program/program.ts";
import type { ClockedPart } from "../scheduling/parts.ts";
import { Scheduler } from "../scheduling/scheduler.ts";
import type { Setup } from "../setup/setup.ts";
import type { InterruptName } from "../trace/format.ts";

export interface BoardListener extends DisplayListener {
  onConsole(byte: number, isEcho: boolean): void;
  /** A processor has written to SYSTEM_WARN. */
  onProcessorWarning(processor: Processor, message: string): void;
}

export class Board {
  readonly cpu: Processor;
  readonly displayProcessor: Processor | undefined;
  readonly processors: readonly Processor[];
  readonly display: Display;
  readonly inspector: DisplayInspector;
  readonly displayControl = new DisplayControl();
  readonly terminal: Terminal;
  readonly timer: Timer;
  readonly serial: Serial;
  readonly disk: Disk;
  /** Those of the CPU's lines that rise on a tick that is known ahead. */
  readonly alarms: Partial<Record<InterruptName, Alarm>>;
  readonly scheduler: Scheduler;
  /** The first leads. That is the display processor, which works in its own memory; an engine goes last. */
  private readonly clockedParts: readonly ClockedPart[];

  constructor(
    private readonly setup: Setup,
    private readonly listener: BoardListener,
    program: Program,
  ) {
    const { profile } = setup;
    const { files } = program;
    const signal = program.kind === "dump" ? program.signal : undefined;
    this.cpu = new Processor(SYSTEM_MEMORY, withCosts(profile.cpu));
    this.displayProcessor =
      profile.displayProcessor && !signal
        ? new Processor(DISPLAY_PROCESSOR_MEMORY, withCosts(profile.displayProcessor))
        : undefined;
    this.terminal = new Terminal(listener.onConsole);
    this.timer = new Timer(this.cpu);
    this.serial = new Serial(this.cpu, profile.serial.baud);
    this.disk = new Disk(this.cpu.core, files, (message) => listener.onProcessorWarning(this.cpu, message));
    const neighbours = {
      cpu: this.cpu,
      pointer: this.terminal.pointer,
      displayControl: this.displayControl,
      signal,
    };
    ({ display: this.display, inspector: this.inspector } = displayKindOf(profile).build(
      setup,
      neighbours,
      listener,
    ));
    this.alarms = { timer: this.timer, serial: this.serial, ...this.display.alarms };
    this.processors = this.displayProcessor ? [this.displayProcessor, this.cpu] : [this.cpu];
    this.clockedParts = [...this.processors];
    this.scheduler = new Scheduler(this.clockedParts, this.display);
    this.wireCpu();
    if (this.displayProcessor) this.wireDisplayProcessor(this.displayProcessor);
  }

  load(program: Program): void {
    const { cpu, displayProcessor } = this;
    const { profile } = this.setup;
    const { firmware } = program;
    const drawer = drawerOf(profile);
    displayProcessor?.boot(firmware.displayProcessor(profile));
    if (program.kind === "executable") {
      cpu.boot(program.link(drawer));
    } else if (program.kind === "tektronix") {
      cpu.boot(firmware.terminal(drawer));
      this.serial.send(program.stream);
    } else if (program.kind === "dump") {
      cpu.core.halt();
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

  private wireCpu(): void {
    const { cpu, terminal, timer, serial, displayControl, scheduler } = this;
    const display = this.wireCommon(cpu);
    const drawsItself = !this.displayProcessor;
    cpu.map(terminal.registers(), timer.registers(), serial.registers(), displayControl.cpuRegisters(), {
      [Register.SYSTEM_EXIT]: { write: (code) => cpu.exit(code) },
    });
    cpu.map(this.disk.registers());
    if (drawsItself) cpu.map(displayControl.displayProcessorRegisters(cpu));
    cpu.surroundings = {
      pixels: display.pixels,
      systemMemory: drawsItself ? { memory: cpu.core.memory, waitCycles: 0 } : undefined,
      alarms: Object.values(this.alarms),
      mayPost: false,
      synchronize: () => scheduler.synchronize(cpu),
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
      alarms: [],
      mayPost: processor === this.clockedParts[0],
      synchronize: () => scheduler.synchronize(processor),
      writeConsole: (byte) => this.terminal.write(byte, false),
      interruptLines: () => display.interruptLines() | (displayControl.hasWork ? 1 << Irq.DISPLAY : 0),
    };
  }

  private wireCommon(processor: Processor): ReturnType<Display["wire"]> {
    const warn = (message: string) => this.listener.onProcessorWarning(processor, message);
    processor.map(systemRegisters(processor, this.setup.profile, warn));
    return this.display.wire(processor);
  }
}
