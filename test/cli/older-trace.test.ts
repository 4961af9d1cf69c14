/** What `check` and `toMatchTrace` say of a trace that was written with firmware of another speed. */
// @module-tag slow
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { loadProgram, Machine } from "../../src/index.ts";
import "../../src/node/vitest.ts";
import { workspace } from "../support/command.ts";
import { olderTrace } from "../support/older-trace.ts";

const STAR = Array.from({ length: 12 }, (_, i) => `line 20 20 ${30 + 9 * i} 90`).join("\n");
const ONLY_SPEED =
  /written by Flyback 0\.1\.0, and differs from this run only in figures that depend on the firmware's speed/;

test("a trace's header names the release that wrote it, and its firmware", () => {
  const here = workspace({ "a.df": STAR });
  here.flyback("run a.df --trace t");
  expect(here.jsonLines("t")[0]).toMatchObject({
    release: version,
    firmware: expect.stringMatching(/^[0-9a-f]{8}$/),
  });
});

describe("check", () => {
  test.each(["shadow-mask", "raster-shared", "vector", "dvst"])(
    "on %s says that only the speed differs, and its advice makes the check pass",
    (machine) => {
      const here = workspace({ "a.df": STAR, t: olderTrace("a.df", STAR, { machine, events: true }) });
      const { status, stderr } = here.flyback("check a.df --against t");
      expect([status, stderr]).toEqual([1, expect.stringMatching(/^t: frame 0: /)]);
      expect(stderr).toMatch(ONLY_SPEED);
      // Only a CRC can vouch for a picture.
      expect(stderr.includes("The two end on the same picture.")).toBe(!["vector", "dvst"].includes(machine));
      const advice = /add (--ignore .*)\n$/.exec(stderr)?.[1];
      expect(advice).not.toContain("raster");
      expect(here.flyback(`check a.df --against t ${advice}`).status).toBe(0);
    },
  );

  test.each(["shadow-mask", "vector", "dvst"])(
    "on %s does not put another picture down to speed",
    (machine) => {
      const here = workspace({ "a.df": `${STAR}\nline 0 0 9 0`, t: olderTrace("a.df", STAR, { machine }) });
      const { status, stderr } = here.flyback("check a.df --against t");
      expect([status, stderr]).toEqual([
        1,
        expect.stringContaining("the two come to rest on different pictures"),
      ]);
      expect(stderr).not.toContain("--ignore");
    },
  );

  test("names a figure of the hardware's that differs, though others differ first", () => {
    const trace = olderTrace("a.df", STAR, {}).replace(/("frame":1,.*?"lines":)525/, "$1524");
    const { stderr } = workspace({ "a.df": STAR, t: trace }).flyback("check a.df --against t");
    expect(stderr).toMatch(
      /^t: frame 0: .*\n.*does not explain frame 1: raster.lines: expected 524, actual 525\n$/,
    );
  });

  test("says when the traces are too short to show that the picture is the same", () => {
    const here = workspace({ "a.df": STAR, t: olderTrace("a.df", STAR, {}, { frames: 1 }) });
    expect(here.flyback("check a.df --against t").stderr).toContain("look at the picture first");
  });

  test.each([
    ["circle 99 99 50\nwait\nwait\nwait\nclear", "circle 99 99 60\nwait\nwait\nwait\nclear", "shadow-mask"],
    [STAR, STAR.replaceAll("line 20", "line 90"), "dvst"],
  ])(
    "does not vouch for pictures that only end alike, or only have as many strokes",
    (then, now, machine) => {
      const here = workspace({ "a.df": now, t: olderTrace("a.df", then, { machine }) });
      expect(here.flyback("check a.df --against t").stderr).toContain("look at the picture first");
    },
  );

  test("makes no excuse for a trace of this very build", () => {
    const here = workspace({ "a.df": STAR, "b.df": `color white\n${STAR}` });
    here.flyback("run a.df --trace t");
    expect(here.flyback("check b.df --against t").stderr).toMatch(/^t: frame 0: [^\n]*\n$/);
  });
});

test("toMatchTrace says the same, and its advice makes it pass", () => {
  const path = workspace({ t: olderTrace("a.df", STAR, {}, { frames: 8 }) }).path("t");
  const machine = new Machine(loadProgram("a.df", STAR));
  machine.run({ frames: 8 });
  const ignore = [
    ...["frameBuffer.writes", "frameBuffer.crc32", "frameBuffer.activeScanWrites", "frameBuffer.tearLines"],
    ...["displayProcessor.instructions", "displayProcessor.stallCycles", "displayProcessor.idleCycles"],
  ];
  const matching = () => expect(machine).toMatchTrace(path);
  expect(matching).toThrow(ONLY_SPEED);
  expect(matching).toThrow(`add { ignore: ${JSON.stringify(ignore).replaceAll(",", ", ")} }.`);
  expect(machine).toMatchTrace(path, { ignore });
});
