/** Runs a plan to its end, passing on the program's text, showing progress, and stopping cleanly at Ctrl-C. */
import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { formatDuration } from "../input/duration.ts";
import { insidesOf, type Machine } from "../library/machine.ts";
import { type Ending, type Runnable, runToEnd } from "../scheduling/run-plan.ts";
import type { RunPlan } from "../trace/format.ts";
import { CLEAR_LINE } from "./messages.ts";

const TURN_MS = 50;
const QUIET_MS = 1000;
const SIGNALS = ["SIGINT", "SIGTERM"] as const;

export class Driver {
  /** What the program has printed and standard output has not yet had. */
  readonly text: number[] = [];
  private endsLine = true;
  private showsProgress = false;
  private isStopped = false;

  stop(): void {
    this.isStopped = true;
  }

  async drive(machine: Machine, plan: RunPlan): Promise<Ending | "stopped"> {
    const stop = () => this.stop();
    for (const signal of SIGNALS) process.once(signal, stop);
    const { hardware } = insidesOf(machine);
    const turns = runToEnd(hardware, plan, (limit) => machine.run(limit));
    const startMs = performance.now();
    let turnMs = startMs;
    try {
      while (!this.isStopped) {
        const turn = turns.next();
        if (turn.done) return turn.value;
        if (performance.now() - turnMs < TURN_MS) continue;
        turnMs = performance.now();
        await this.flush();
        if (turnMs - startMs > QUIET_MS) this.showProgress(hardware, plan);
      }
      return "stopped";
    } finally {
      for (const signal of SIGNALS) process.off(signal, stop);
      await this.flush();
      if (!this.endsLine && process.stdout.isTTY) console.error();
    }
  }

  /** Before anything else is written to the terminal. */
  clearProgress(): void {
    if (this.showsProgress) process.stderr.write(CLEAR_LINE);
    this.showsProgress = false;
  }

  private async flush(): Promise<void> {
    const { text } = this;
    this.clearProgress();
    if (text.length > 0) {
      this.endsLine = text.at(-1) === 10;
      if (!process.stdout.write(Uint8Array.from(text.splice(0))) && process.stdout.writable)
        await once(process.stdout, "drain").catch(() => {});
    }
    await setImmediate();
  }

  private showProgress({ frames, timeNs }: Runnable, plan: RunPlan): void {
    if (!process.stderr.isTTY || (!this.endsLine && process.stdout.isTTY)) return;
    const done = Math.max(
      frames / (plan.frames ?? Number.POSITIVE_INFINITY),
      timeNs / (plan.timeNs ?? Number.POSITIVE_INFINITY),
    );
    process.stderr.write(
      `frame ${frames}, ${formatDuration(timeNs, 3)}${done > 0 ? `, ${Math.floor(100 * done)} %` : ""}`,
    );
    this.showsProgress = true;
  }
}
