import { existsSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import raster from "../../devices/profiles/raster.json";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";
import { startServer } from "../support/server.ts";

const LINE = { "a.df": "color 14\nline 20 10 30 18\n" };

test("a display file gives its trace, pixels, picture, photograph and listing", () => {
  const here = workspace(LINE);
  const outputs = "--trace t.jsonl --writes w.csv --framebuffer f.png --screen s.png --listing l.txt";
  expect(here.flyback(`run a.df ${outputs}`)).toMatchObject({
    status: 0,
    stdout: "",
    stderr: expect.stringContaining("2 frames"),
  });

  const [header, ...records] = here.jsonLines("t.jsonl");
  expect(header).toMatchObject({
    format: "flyback-trace",
    version: 1,
    machine: { name: "shadow-mask", depth: 8, phosphor: "P22" },
  });
  expect(records).toMatchObject([
    { frame: 0, startNs: 0, frameBuffer: { writes: 11 } },
    { frame: 1, startNs: 16_683_217, raster: { dots: 420_000 } },
  ]);

  const [heading, ...writes] = here.lines("w.csv");
  expect([heading, writes.length]).toEqual(["time_ns,x,y,value", 11]);
  expect(writes[1]).toMatch(/^\d+,21,11,14$/);

  const { width, height, data } = here.png("f.png");
  expect([width, height, ...data.subarray(4 * (11 * 640 + 21), 4 * (11 * 640 + 22))]).toEqual([
    640, 480, 255, 255, 0x55, 255,
  ]);
  expect(here.png("s.png").data.some((level, i) => i % 4 === 0 && level > 150)).toBe(true);
  expect(here.text("l.txt")).toContain("line 20 10 30 18");
});

test("the same run gives the same bytes", () => {
  const here = workspace();
  for (const name of ["1", "2"]) here.flyback(`run bounce.c --frames 5 --mode 480i --trace ${name}`);
  expect(here.lines("1")).toHaveLength(6);
  expect(here.text("2")).toBe(here.text("1"));
});

test("--time stops in mid-frame, and the trace holds the whole frames", () => {
  const here = workspace(LINE);
  expect(here.flyback("run a.df --time 41.5ms --trace t").stderr).toContain("2 frames in 41.5 ms");
  expect(here.lines("t")).toHaveLength(3);
});

test("standard output has the program's own text and nothing else", () => {
  const here = workspace({
    "ask.c":
      '#include <stdio.h>\nint main(void) { int a, b; scanf("%d %d", &a, &b); printf("%d é\\n", a * b); return 3; }',
  });
  expect(here.flyback(["run", "ask.c", "--input", "6 7"])).toMatchObject({
    status: 0,
    stdout: "42 é\n",
    stderr: expect.stringContaining("code 3"),
  });
  expect(here.flyback("run ask.c --input -", "2\r\n4\r\n").stdout).toBe("8 é\n");
});

test("a fault is status 1 with its line, and an endless loop status 3 with its outputs", SLOW, () => {
  const here = workspace({
    "null.c": "int main(void) {\n  return *(int *)0;\n}",
    "loop.df": "point 1 1\nhere: jump here",
  });
  expect(here.flyback("run null.c")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^null\.c:2:\d+: null pointer.*\n.*return.*\n +\^\n$/),
  });
  expect(here.flyback("run loop.df --max-time 100ms --trace t --framebuffer f.png").status).toBe(3);
  expect([here.lines("t").length, here.png("f.png").width]).toEqual([6, 640]);
});

test("a profile of one's own sets the machine, and options override it", () => {
  const profile = { ...raster, name: "mine", cpu: { clockKHz: 6000 }, video: { mode: "classroom" } };
  const here = workspace({ ...LINE, "Mine.JSON": JSON.stringify(profile) });
  here.flyback("run a.df --machine Mine.JSON --depth 1 --phosphor p39 --persistence 2ms --trace t");
  const [{ machine }, record] = here.jsonLines("t");
  expect(machine).toMatchObject({ name: "mine", depth: 1, phosphor: "P39", persistenceNs: 2e6 });
  expect(record.cpu.cycles).toBe(100_000);
});

test("a Tektronix stream on the storage tube gives its strokes and its photograph", () => {
  const here = workspace({ "A.TEK": "\x1d ` @8k?_\x1c$h$H" });
  expect(
    here.flyback(
      "run A.TEK --machine dvst --baud 1200 --set tube.gun.focus=0.2 --strokes s.csv --screen s.png",
    ).status,
  ).toBe(0);
  expect(here.lines("s.csv")).toEqual([
    "time_ns,duration_ns,kind,x0,y0,x1,y1,intensity",
    expect.stringMatching(/^75\d{6},\d+,vector,0,0,4092,3116,1$/),
    expect.stringMatching(/^\d+,10000,point,544,544,544,544,1$/),
  ]);
  const { width, height, data } = here.png("s.png");
  expect(data[4 * ((height / 2) * width + width / 2) + 1]).toBeGreaterThan(150);
});

describe("bad input is status 2 and one message", () => {
  test.each([
    ["run missing.df", "missing.df: cannot be read: there is no such file"],
    ["run . a.df", "a.df: only C and C++ files go together"],
    ["run bad.df", "bad.df:1:1: unknown instruction 'lime'"],
    ["run bad.c", "bad.c:1:25: "],
    ["run a.df --mode 640x481", "--mode: unknown mode '640x481'"],
    ["run a.df --machine shadowmask", "did you mean 'shadow-mask'?"],
    ["run a.df --depth 16", "--depth: a pixel has 1, 2, 4, 8, 24 bits"],
    ["run a.df --phosphor P5", "--phosphor: unknown phosphor 'P5'"],
    ["run a.df --frames 1.5", "--frames: must be a whole number"],
    ["run a.df --time 5", "--time: '5' is not a time"],
    ["run a.df --frame 5", "unknown option '--frame'"],
    ["run a.df --trace no/t", "no/t: cannot be written"],
    ["run a.df --trace a.df", "--trace: a.df is an input of this run"],
    ["run a.df --trace x --writes x", "--writes: x is also the file of --trace"],
    ["run a.df --strokes s", "--strokes: the machine 'shadow-mask' draws pixels"],
    ["run a.df --machine dvst --framebuffer f", "--framebuffer: the machine 'dvst' has no frame buffer"],
    ["run a.df --set tube.gamma=9", "--set: 'tube.gamma' must be a number from 1 to 4"],
    ["list colours", "Allowed choices are machines, modes"],
    ["bad.df", "bad.df:1:1: unknown instruction"],
    ["--port 99999", "--port: must be a whole number"],
  ])("%s", (args, message) => {
    const here = workspace({ ...LINE, "bad.df": "lime 1 2 3 4", "bad.c": "int main(void) { return x; }" });
    const { status, stdout, stderr } = here.flyback(args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/\n\s+at /);
    expect(here.text("a.df")).toBe(LINE["a.df"]);
  });

  test("and leaves earlier outputs alone", () => {
    const here = workspace({ ...LINE, "bad.df": "lime", t: "kept" });
    here.flyback("run bad.df --trace t");
    here.flyback("run a.df --trace t --framebuffer f.png --screen no/s.png");
    expect([here.text("t"), existsSync(here.path("f.png"))]).toEqual(["kept", false]);
  });
});

test("a program reaches the headers beside it, and no other file", SLOW, () => {
  const including = (name: string) =>
    `#include "${name}"\n#include <stdio.h>\nint main(void) { printf("%d", N); }`;
  const outside = ["../private.h", "link.h", "notes.txt"];
  const here = workspace({
    "private.h": "#define N 666",
    "lab/notes.txt": "#define N 666",
    "lab/Sub/N.H": '#include "../m.h"\n#define N (M + 1)',
    "lab/m.h": "#define M 6",
    "lab/good.c": including("Sub\\n.h"),
    ...Object.fromEntries(outside.map((name, i) => [`lab/${i}.c`, including(name)])),
  });
  symlinkSync(here.path("private.h"), here.path("lab/link.h"));
  expect(here.flyback("run lab/good.c").stdout).toBe("7");
  for (const i of outside.keys()) {
    expect(here.flyback(`run lab/${i}.c`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^lab.\d\.c:1:\d+: .*cannot be included/),
    });
  }
});

test.each([
  ["machines", "shadow-mask"],
  ["modes", "dmt-0x09"],
  ["phosphors", "P39"],
  ["algorithms", "bresenham"],
  ["examples", "test-card.c"],
])("list %s", (what, entry) => {
  expect(workspace().flyback(`list ${what}`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(entry),
  });
});

test("the server gives the page, and says when its port is taken", async () => {
  const { url, stop } = await startServer();
  try {
    expect(await (await fetch(url)).text()).toContain("<title>Flyback</title>");
    expect((await fetch(`${url}missing`)).status).toBe(404);
    expect(workspace().flyback(`--port ${new URL(url).port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is in use"),
    });
  } finally {
    stop();
  }
});
