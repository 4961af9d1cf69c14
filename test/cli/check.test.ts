import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatTrace, Machine } from "../../src/index.ts";
import { loadFile } from "../../src/node/index.ts";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";
import { COMMAND } from "../support/server.ts";

function recorded(options = "--mode classroom --machine raster --depth 4") {
  const here = workspace({ "a.df": "line 0 0 9 9", "b.df": "line 0 0 10 10" });
  here.flyback(`run a.df ${options} --trace t`);
  const against = (text: string | Buffer, more = "") => {
    writeFileSync(here.path("u"), text);
    return here.flyback(`check a.df --against u${more}`);
  };
  return { ...here, against, trace: here.text("t") };
}

test("check repeats the header's run, and prints the first difference", () => {
  const here = recorded();
  expect(here.flyback("check a.df --against t")).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "a.df: matches t in 2 frames\n",
  });
  expect(here.flyback("check b.df --against t")).toMatchObject({
    status: 1,
    stderr: "t: frame 0: frameBuffer.writes: expected 10, actual 11\n",
  });
  expect(here.flyback("check a.df --against t --depth 8 --mode vga").stderr).toContain(
    "frame 0: durationNs: expected 16666666, actual 16683217",
  );
});

test("fields can be ignored or given a tolerance", SLOW, () => {
  const { flyback } = recorded();
  const loosely =
    "check b.df --against t --ignore frameBuffer.crc32,frameBuffer.activeScanWrites --tolerance displayProcessor=15% --tolerance";
  expect([
    flyback(`${loosely} frameBuffer.writes=1`).status,
    flyback(`${loosely} frameBuffer.writes=5%`).status,
  ]).toEqual([0, 1]);
  expect(flyback("check a.df --against t --ignore cpu.cyles")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did you mean 'cpu.cycles'?"),
  });
});

test("a trace reads the same as UTF-16 or with CRLF, and with fewer fields", () => {
  const { against, trace, jsonLines } = recorded();
  expect(against(Buffer.from(`\ufeff${trace.replaceAll("\n", "\r\n")}`, "utf16le")).status).toBe(0);
  const [header, ...frames] = jsonLines("t");
  const earlier = [
    header,
    ...frames.map(({ frame, raster, cpu }) => ({ frame, raster, cpu: { cycles: cpu.cycles } })),
  ];
  expect(against(earlier.map((line) => JSON.stringify(line)).join("\n")).status).toBe(0);
});

test("a cut, foreign or later trace is bad input", SLOW, () => {
  const { against, trace, lines } = recorded("--mode classroom --frames 3");
  const refusals = [
    trace.slice(0, -40),
    lines("t").slice(0, 3).join("\n"),
    '{"a":1}',
    "time,x\n1,2",
    "",
    trace.replace('"version":1', '"version":2'),
    trace.replace('"frame":1', '"frame":2'),
  ];
  expect(refusals.map((text) => against(text)).map(({ status, stderr }) => `${status} ${stderr}`)).toEqual(
    [
      /^2 u:4:1: .*cut short/,
      /^2 u: .*cut short.*after 2 frames/,
      /^2 u:1:1: .*not a Flyback trace/,
      /^2 u:1:1: .*not a Flyback trace/,
      /^2 u: .*empty/,
      /^2 .*newer Flyback/,
      /^2 u:3:1: .*frame 1 should be here/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test("a library's trace passes, with its timed input", () => {
  const machine = new Machine(loadFile("pick-and-drag.c"), { machine: "vector", events: true });
  machine.point({ x: 150, y: 190, buttons: 1 }, 20e6).type("k", 90e6).run({ frames: 8 });
  const here = workspace({ t: formatTrace(machine.trace) });
  expect(here.flyback("check pick-and-drag.c --against t")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Picked"),
  });
});

test("a VCD has each signal at its polarity", () => {
  const here = workspace({ "a.df": "color #123456\npoint 1 1" });
  here.flyback("run a.df --mode classroom --frames 1 --vcd v --signals x,video");
  const text = here.text("v");
  const names = [...text.matchAll(/\$var wire 1 . (\w+)/g)].map(([, name]) => name);
  expect([...new Set(names)]).toEqual(["hsync", "vsync", "blank", "field", "x", "video"]);
  // Negative sync from dot 33 of 72 kHz, and the pixel's nine set bits at dot 41. Q is bit 0 of X.
  expect(text).toContain("#458333\n0A\n1Q\n");
  expect(text).toMatch(/#569444\n1Q\n(1.\n){9}#/);
  expect(here.lines("v")).toContain("#16666666");
});

test("Ctrl-C leaves whole, readable files", SLOW, async () => {
  const here = workspace();
  const child = spawn(
    process.execPath,
    [COMMAND, ..."run bounce.c --frames 1000000 --trace t --framebuffer f.png".split(" ")],
    { cwd: here.folder },
  );
  await expect
    .poll(() => existsSync(here.path("t")) && statSync(here.path("t")).size, { timeout: 60_000 })
    .toBeGreaterThan(0);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(here.jsonLines("t").at(-1).frame).toBe(here.lines("t").length - 2);
  expect(here.png("f.png").width).toBe(640);
  expect(here.flyback("check bounce.c --against t --frames 20").status).toBe(0);
});
