/**
 * Orders the ticks of the machine's clocks. Its state at time T holds every tick that began before T.
 * Within one nanosecond the order is: video counters, display processor, CPU, pixel fetch.
 *
 * `stepTo` takes the ticks one at a time, and is the definition. `runTo` gives the same result by letting
 * each part run alone for as long as no other could notice:
 *
 * - The display processor leads, in its own memory. Before it touches anything shared, the CPU is
 *   brought up to that moment, so the CPU never has to wait for anyone. Only its pixel writes are put off
 *   instead: they are posted with their times, and land as the CPU comes by.
 * - While the display processor sleeps, the CPU leads, until it changes the other's interrupt lines.
 * - The display hardware trails both, and catches up when touched.
 *
 * Neither may be asked to pass the display's next event, and both stop at one that comes up on the way.
 */
import type { Display } from "../displays/display.ts";
import type { Processor } from "../processor/processor.ts";

/** Something that will raise one of the CPU's lines on a tick that is already known. */
export interface Alarm {
  readonly alarmCycle: number;
}

export class Scheduler {
  nowNs = 0;

  constructor(
    private readonly cpu: Processor,
    private readonly displayProcessor: Processor | undefined,
    private readonly display: Display,
    private readonly alarms: readonly Alarm[],
  ) {}

  stepTo(limitNs: number): void {
    for (let endNs = limitNs; this.nowNs < endNs; ) endNs = this.step(endNs);
  }

  runTo(limitNs: number): void {
    const { displayProcessor, display } = this;
    let endNs = limitNs;
    if (!displayProcessor) {
      this.catchUpCpu(endNs);
      this.nowNs = endNs;
    }
    while (displayProcessor && this.nowNs < endNs) {
      const { core, clock } = displayProcessor;
      displayProcessor.sampleInterruptLines();
      if (core.asleep || core.halted) {
        this.nowNs = this.leadWithCpu(displayProcessor, endNs);
        core.runUntil(clock.ticksBefore(this.nowNs));
      } else if (core.interruptible || core.waking) {
        // It would notice a change of its lines on any tick, so it cannot lead.
        display.runTo(this.nowNs);
        endNs = this.step(endNs);
      } else {
        displayProcessor.leadUntil(clock.ticksBefore(endNs));
        endNs = Math.min(endNs, display.unforeseenNs);
        this.nowNs = Math.min(endNs, displayProcessor.timeNs);
        this.catchUpCpu(this.nowNs);
      }
    }
    display.runTo(endNs);
  }

  catchUpCpu(timeNs: number): void {
    const cycle = this.cpu.clock.ticksBefore(timeNs);
    while (this.cpu.core.cycle < cycle) this.runCpuBatch(cycle);
    this.displayProcessor?.landPixels();
  }

  /** Everything that happens in the present nanosecond; then on to the next in which anything does. Returns the slice's end. */
  private step(limitNs: number): number {
    const { cpu, displayProcessor, display } = this;
    if (displayProcessor) this.tickIfDue(displayProcessor);
    this.tickIfDue(cpu);
    display.finishInstant();

    const endNs = Math.min(limitNs, display.unforeseenNs);
    this.nowNs = Math.min(endNs, display.nextTickNs, displayProcessor?.timeNs ?? endNs, cpu.timeNs);
    display.startInstant(this.nowNs);
    return endNs;
  }

  private tickIfDue(processor: Processor): void {
    if (processor.timeNs !== this.nowNs) return;
    processor.sampleInterruptLines();
    processor.core.tick();
  }

  /** Returns the time that it got to. */
  private leadWithCpu(sleeper: Processor, endNs: number): number {
    const { core, clock } = this.cpu;
    const cycle = clock.ticksBefore(endNs);
    while (core.cycle < cycle) {
      this.runCpuBatch(cycle);
      if (sleeper.surroundings.interruptLines() !== sleeper.core.interruptLines)
        return clock.timeNs(core.cycle - 1) + 1;
    }
    return endNs;
  }

  private runCpuBatch(cycle: number): void {
    const { cpu, alarms } = this;
    let until = cycle;
    for (let i = 0; i < alarms.length; i++) {
      const { alarmCycle } = alarms[i];
      if (alarmCycle > cpu.core.cycle && alarmCycle < until) until = alarmCycle;
    }
    cpu.sampleInterruptLines();
    cpu.core.runUntil(until);
  }
}
