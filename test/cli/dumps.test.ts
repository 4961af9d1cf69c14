import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { workspace } from "../support/command.ts";
import { CLASSROOM, PINS, simulate, VGA, vcdOf, wrongDots } from "../support/dumps.ts";
import { SLOW } from "../support/effort.ts";

const SMALL = { ...CLASSROOM, frames: 3, dotNs: 13_889 };
const VCD = vcdOf(simulate(SMALL));

test("timing sets the figures beside the standard's, and explains the fault", () => {
  const here = workspace({ "a.vcd.gz": gzipSync(vcdOf(simulate({ ...VGA, across: [640, 16, 96, 49] }))) });
  const { stdout, status } = here.flyback("timing a.vcd.gz");
  expect(stdout).toMatch(/^a.vcd.gz: 640x480@60, 1 fault\n/);
  expect(stdout).toMatch(/hsync +tb.hsync/);
  expect(stdout).toMatch(/Total +801 +800 +differs/);
  expect(stdout).toContain("line-total: a line has 801 dots, not 800: does the counter wrap one too late?");
  expect(status).toBe(1);
});

test("timing takes a program", () => {
  const { stdout, status } = workspace({ "a.df": "line 0 0 9 9" }).flyback(
    "timing a.df --mode classroom --format json",
  );
  expect(JSON.parse(stdout)).toMatchObject({ mode: "classroom", dotClockKHz: 72, refreshHz: 60, faults: [] });
  expect(status).toBe(0);
});

test("run shows a dump, and check repeats it with the map that the trace keeps", () => {
  const here = workspace({
    "a.vcd": vcdOf(simulate(SMALL), [...PINS.slice(0, 2), ["tb.rgb", 12], ["tb.q", 12, "rgb"]]),
  });
  const { stderr, status } = here.flyback("run a.vcd --map rgb=q --framebuffer a.png --trace a.jsonl");
  expect(stderr).toMatch(/classroom, with no fault; took hsync=tb.hsync, vsync=tb.vsync, red=tb.q\[11:8\]/);
  expect(status).toBe(0);
  expect(wrongDots(here.png("a.png"), SMALL)).toBe(0);
  expect(here.flyback("check a.vcd --against a.jsonl").status).toBe(0);
});

test("a damaged dump names its line with status 2, after showing what came before", SLOW, () => {
  const line = VCD.split("\n").length;
  const here = workspace({ "a.vcd": `${VCD}oops\n` });
  for (const command of ["timing a.vcd", "run a.vcd --framebuffer a.png"]) {
    const { stdout, stderr, status } = here.flyback(command);
    expect(stderr).toContain(`a.vcd:${line}:1: `);
    expect(stdout + stderr).toMatch(/classroom, (with )?no fault/);
    expect(status).toBe(2);
  }
  expect(wrongDots(here.png("a.png"), SMALL)).toBe(0);
});
