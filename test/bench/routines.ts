/** Instructions that the line and circle routines take, as Flyback compiles them and as gcc -O1 does. */

import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { headers } from "virtual:firmware";
import type { Executable } from "../../src/base/executable.ts";
import { PIXEL_WINDOW, SYSTEM_MEMORY } from "../../src/bus/memory-map.ts";
import { compile, link } from "../../src/compiler/index.ts";
import { Core, Memory } from "../../src/cpu/index.ts";
import { loadElf } from "../../src/program/elf/index.ts";
import { STANDARD_FIRMWARE } from "../../src/program/firmware.ts";
import type { Row } from "./report.ts";

const GCC = "riscv64-unknown-elf-gcc";
const FLAGS = "-march=rv32imfd -mabi=ilp32d -O1 -ffreestanding -nostdlib -Wl,--no-relax".split(" ");
const MOST_RATIO = 2;

const LINES = "for (int i = 0; i < 200; i++) ROUTINE(3 * i, 479 - 2 * i, 639 - i, i * 7 % 480);";
const CIRCLES = "for (int r = 2; r <= 200; r += 2) ROUTINE(320, 240, r);";
const CASES = [
  { name: "line-bresenham", work: LINES },
  { name: "line-dda", work: LINES },
  { name: "circle-midpoint", work: CIRCLES },
  { name: "circle-bresenham", work: CIRCLES },
];

/** Run from the top of the checkout. */
export function routines(): Row[] {
  if (spawnSync(GCC, ["--version"]).error) return [{ work: "Skipped", result: `${GCC} is not installed` }];
  return CASES.map(({ name, work }) => {
    const paths = [`scan/${name}.c`, "scan/pen.c", "scan/sector.c"];
    const main = `#include "firmware/scan/scan.h"
      #define ROUTINE ${name.replace("-", "_")}
      struct state state;
      void _start(void) { pen.columns = 640; pen.rows = 480; pen.plain = 1; ${work} SYSTEM_EXIT = 0; }`;
    const [ours, theirs] = [withFlyback(main, paths), withGcc(main, paths)].map(measure);
    if (ours.pixels !== theirs.pixels) throw new Error(`The two builds of ${name} draw different pixels.`);
    const ratio = ours.instructions / theirs.instructions;
    return {
      work: name,
      result: `${ratio.toFixed(2)} × gcc -O1: ${ours.instructions} instructions against ${theirs.instructions}`,
      target: { text: `at most ${MOST_RATIO} ×`, isMet: ratio <= MOST_RATIO },
    };
  });
}

function withFlyback(text: string, paths: string[]): Executable {
  const readLocalHeader = (header: string, from: string) => {
    const name = join(dirname(from), header);
    return { name, text: readFileSync(name, "utf8") };
  };
  const main = compile({ name: "main.c", text }, { systemHeaders: headers, readLocalHeader });
  return link([main, ...paths.map((path) => STANDARD_FIRMWARE.files[path])], [], SYSTEM_MEMORY);
}

function withGcc(text: string, paths: string[]): Executable {
  const folder = mkdtempSync(join(tmpdir(), "flyback-"));
  try {
    const [main, output] = [join(folder, "main.c"), join(folder, "main.elf")];
    writeFileSync(main, text);
    const sources = [main, ...paths.map((path) => `firmware/${path}`)];
    const gcc = spawnSync(GCC, [...FLAGS, "-I.", "-Ifirmware/include", ...sources, "-o", output]);
    if (gcc.status !== 0) throw new Error(`${gcc.stderr}`);
    return loadElf(readFileSync(output), output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `pixels` is a hash of their addresses. Any other write ends the run. */
function measure(executable: Executable) {
  let pixels = 0;
  const core: Core = new Core(new Memory(SYSTEM_MEMORY), {
    read: () => undefined,
    write(address) {
      if (address >= PIXEL_WINDOW) pixels = (Math.imul(pixels, 31) + address) | 0;
      else core.halt();
      return true;
    },
    synchronize() {},
    environmentCall: () => false,
  });
  core.memory.load(executable);
  core.reset(executable.entry);
  while (!core.halted) core.runUntil(core.cycle + 1_000_000);
  if (core.fault) throw new Error("A routine faulted.");
  return { instructions: core.instructions, pixels };
}
