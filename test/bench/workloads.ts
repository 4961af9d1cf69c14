/** The programs that the benchmark runs, and a machine to run them on. */
import { develop } from "../../devices/camera/develop.ts";
import type { Screen } from "../../devices/screen.ts";
import { Hardware } from "../../src/machine/hardware.ts";
import { loadProgram } from "../../src/program/load.ts";
import { type Choices, resolveSetup } from "../../src/setup/setup.ts";

export interface Workload {
  readonly file: string;
  readonly source: string;
}

export const STILL: Workload = { file: "still.df", source: "floodfill 0 0" };

/** The CPU computes while the queue is long, so neither processor ever sleeps. */
export const RANDOM_LINES: Workload = {
  file: "lines.c",
  source: `#include <flyback.h>
#include <graphics.h>
int main(void) {
    for (unsigned seed = 1;;) {
        int v[5];
        for (int i = 0; i < 5; i++) v[i] = (seed = seed * 1664525 + 1013904223) >> 16;
        setcolor(v[4] % 15 + 1);
        line(v[0] % 640, v[1] % 480, v[2] % 640, v[3] % 480);
        while (DISPLAY_LIMIT - DISPLAY_START > 200)
            for (int i = 0; i < 100; i++) seed += i * i;
    }
}`,
};

/** A tangle of joined strokes, each some 30 pixels long. */
export function strokes(count: number): Workload {
  const point = (i: number) =>
    `${Math.round(320 + 300 * Math.sin(0.101 * i))} ${Math.round(240 + 220 * Math.sin(0.137 * i))}`;
  const draws = Array.from({ length: count }, (_, i) => `draw ${point(i + 1)}`);
  return { file: "strokes.df", source: [`move ${point(0)}`, ...draws].join("\n") };
}

/** A machine with the trace on. With light, each frame is exposed and developed, as on the page. */
export class Bench {
  readonly machine: Hardware;
  private readonly screen: Screen | undefined;
  private spare: Uint8Array | undefined;
  private takenFromNs: number | undefined;

  constructor({ file, source }: Workload, { light, ...choices }: Choices & { light?: boolean } = {}) {
    this.machine = new Hardware(resolveSetup(choices), loadProgram(file, source), {
      onFrame: JSON.stringify,
    });
    this.screen = light ? this.machine.connectScreen() : undefined;
    // As the page has it in real time.
    if (this.screen?.keepsAfterimage) this.screen.keepsAfterimage = false;
  }

  /** Returns the emulated seconds that passed. */
  run(frames: number): number {
    const { machine } = this;
    const startNs = machine.timeNs;
    for (let frame = 0; frame < frames; frame++) this.runFrame();
    if (machine.fault) throw new Error(machine.fault.message);
    return (machine.timeNs - startNs) / 1e9;
  }

  private runFrame(): void {
    const { machine, screen, takenFromNs } = this;
    const openedNs = machine.timeNs;
    screen?.openShutter(openedNs);
    machine.run({ frames: 1 });
    if (!screen || (takenFromNs !== undefined && screen.isStill?.(takenFromNs, machine.timeNs))) return;
    this.spare = develop(screen.closeShutter(machine.timeNs), this.spare).light.data;
    this.takenFromNs = openedNs;
  }
}
