/** Emulated seconds per second. docs/performance.md has the method and the latest figures. */
import { cpus } from "node:os";
import { develop } from "../../devices/camera/develop.ts";
import { Machine } from "../../src/machine/machine.ts";
import { resolveSetup } from "../../src/machine/setup.ts";
import { loadProgram } from "../../src/program/load.ts";

const BUSY = `#include <flyback.h>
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
}`;

const CASES = [
  { name: "Still picture, no light", file: "still.df", source: "floodfill 0 0", light: false },
  { name: "Both processors busy, no light", file: "busy.c", source: BUSY, light: false },
  { name: "Both busy, colour light every frame", file: "busy.c", source: BUSY, light: true },
];

console.log(`${cpus()[0].model}, Node ${process.version}; 640 × 480`);
for (const { name, file, source, light } of CASES) {
  let idle = 0;
  const machine = new Machine(resolveSetup({}), loadProgram(file, source), {
    onFrame: (record) => {
      JSON.stringify(record);
      idle = Math.max(record.cpu.idleCycles, record.displayProcessor?.idleCycles ?? 0) / record.cpu.cycles;
    },
  });
  const tube = light ? machine.connectScreen() : undefined;
  let spare: Uint8Array | undefined;
  const rounds = Array.from({ length: 6 }, () => {
    const [startMs, startNs] = [performance.now(), machine.timeNs];
    for (let frame = 0; frame < 60; frame++) {
      tube?.openShutter(machine.timeNs);
      machine.run({ frames: 1 });
      if (tube) spare = develop(tube.closeShutter(machine.timeNs), spare).light.data;
    }
    return (machine.timeNs - startNs) / 1e6 / (performance.now() - startMs);
  });
  const median = rounds.slice(1).sort((a, b) => a - b)[2];
  console.log(
    `${name.padEnd(40)} ${median.toFixed(2).padStart(7)} emulated s/s   idle ${Math.round(100 * idle)} %`,
  );
}
console.log(`Peak memory: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
