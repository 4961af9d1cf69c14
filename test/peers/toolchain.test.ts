import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { findMode } from "../../src/video/modes.ts";
import { frameRateHz } from "../../src/video/timing.ts";
import { workspace } from "../support/command.ts";

test("an ELF from RISC-V gcc draws, prints and exits through the documented registers", () => {
  const here = workspace({
    "dot.c": `#include <flyback.h>
      void _start(void) {
        PIXEL(3, 2) = 14;
        CONSOLE_OUT = 'k';
        if (KEY_DATA == '!') *(volatile int *)4 = 1;
        SYSTEM_EXIT = 5;
      }`,
  });
  const flags = [
    "-march=rv32imfd",
    "-mabi=ilp32d",
    "-O1",
    "-g",
    "-nostdlib",
    "-Wl,--no-relax",
    "-Ifirmware/include",
  ];
  execFileSync("riscv64-unknown-elf-gcc", [...flags, here.path("dot.c"), "-o", here.path("dot")], {
    stdio: "pipe",
  });

  expect(here.flyback("run dot --writes w")).toMatchObject({
    status: 0,
    stdout: "k",
    stderr: expect.stringContaining("code 5"),
  });
  expect(here.lines("w")[1]).toMatch(/,3,2,14$/);
  expect(here.flyback("run dot --input !")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/dot\.c:5:\d+: null pointer/),
  });
});

test.each(["640 480 60", "1024 768 85", "-r 1920 1200", "3840 2160 60"])(
  "what cvt %s prints has the rate that it says",
  (args) => {
    const printed = execFileSync("cvt", args.split(" "), { encoding: "utf8" });
    expect(frameRateHz(findMode(printed, "--mode").timing)).toBeCloseTo(
      Number(/([\d.]+) Hz/.exec(printed)?.[1]),
      1,
    );
  },
);
