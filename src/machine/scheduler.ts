/**
 * Orders the ticks of three clocks. The machine's state at time T holds every tick that began before T.
 * Within one nanosecond the order is: video counters, display processor, CPU, pixel fetch.
 *
 * `stepTo` takes the ticks one at a time, and is the definition. `runTo` gives the same result by letting
 * each part run alone for as long as no other could notice:
 *
 * - The display processor leads, in its own memory. Before it touches anything shared, the CPU is
 *   brought up to that moment, so the CPU never has to wait for anyone.
 * - While the display processor sleeps, the CPU leads, until it changes the other's interrupt lines.
 * - The video controller trails both, and catches up when touched.
 *
 * Neither may be asked to pass the video controller's next event.
 */
import type { VideoController } from "../video/video-controller.ts";
import type { Processor } from "./processor.ts";
import type { Timer } from "./timer.ts";

export class Scheduler {
  nowNs = 0;

  constructor(
    private readonly cpu: Processor,
    private readonly displayProcessor: Processor,
    private readonly video: VideoController,
    private readonly timer: Timer,
  ) {}

  stepTo(endNs: number): void {
    while (this.nowNs < endNs) this.step(endNs);
  }

  runTo(endNs: number): void {
    const { displayProcessor, video } = this;
    const { core, clock } = displayProcessor;
    while (this.nowNs < endNs) {
      displayProcessor.sampleInterruptLines();
      if (core.asleep || core.halted) {
        this.nowNs = this.leadWithCpu(endNs);
        core.runUntil(clock.ticksBefore(this.nowNs));
      } else if (core.interruptible || core.waking) {
        // It would notice a change of its lines on any tick, so it cannot lead.
        video.runTo(this.nowNs);
        this.step(endNs);
      } else {
        core.runUntil(clock.ticksBefore(endNs));
        this.nowNs = Math.min(endNs, displayProcessor.timeNs);
        this.catchUpCpu(this.nowNs);
      }
    }
    video.runTo(endNs);
  }

  catchUpCpu(timeNs: number): void {
    const cycle = this.cpu.clock.ticksBefore(timeNs);
    while (this.cpu.core.cycle < cycle) this.runCpuBatch(cycle);
  }

  /** Everything that happens in the present nanosecond; then on to the next in which anything does. */
  private step(endNs: number): void {
    const { cpu, displayProcessor, video } = this;
    this.tickIfDue(displayProcessor);
    this.tickIfDue(cpu);
    video.fetchDot();

    const dotEndNs = video.dotStartNs(1);
    this.nowNs = Math.min(endNs, dotEndNs, displayProcessor.timeNs, cpu.timeNs);
    if (this.nowNs === dotEndNs) video.stepDot();
  }

  private tickIfDue(processor: Processor): void {
    if (processor.timeNs !== this.nowNs) return;
    processor.sampleInterruptLines();
    processor.core.tick();
  }

  /** Returns the time that it got to. */
  private leadWithCpu(endNs: number): number {
    const { cpu, displayProcessor } = this;
    const cycle = cpu.clock.ticksBefore(endNs);
    while (cpu.core.cycle < cycle) {
      this.runCpuBatch(cycle);
      if (displayProcessor.surroundings.interruptLines() !== displayProcessor.core.interruptLines) {
        return cpu.clock.timeNs(cpu.core.cycle - 1) + 1;
      }
    }
    return endNs;
  }

  private runCpuBatch(cycle: number): void {
    const { cpu, timer } = this;
    cpu.sampleInterruptLines();
    cpu.core.runUntil(timer.raised ? cycle : Math.min(cycle, timer.alarmCycle));
  }
}
