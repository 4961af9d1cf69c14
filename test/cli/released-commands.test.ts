/** A script written against the first release: each of its commands and flags still does its job. */
// @module-tag slow
import { describe, expect, onTestFinished, test } from "vitest";
import { version } from "../../package.json";
import { workspace } from "../support/command.ts";
import { released, releasedText, traceAt } from "../support/released.ts";
import { startServer } from "../support/server.ts";

interface RaceResult {
  algorithm: string;
  cycles: number;
  pixels: number[][];
  cyclesPerPixel: number;
  differing: number[][];
}

const rowsOf = (table: string) =>
  table
    .trimEnd()
    .split("\n")
    .map((line) => line.trim().split(/ {2,}|, /));

const signalsOf = (vcd: string) => [
  ...new Set([...vcd.matchAll(/\$var \w+ \d+ \S+ (\w+)/g)].map(([, name]) => name)),
];

test("run takes every flag for a raster", () => {
  const here = workspace({ "a.df": "color 3\nfillpolygon 0 0 32 0 32 24 0 24\ncolor 0\npoint 1 0" });
  const flags = [
    "--machine raster --mode classroom --depth 2 --phosphor P31 --persistence 100us --set tube.gun.focus=0.1",
    "--set tube.gamma=2 --frames 9 --time 40ms --max-time 1s --input hello --trace t.jsonl --events",
    "--vcd v.vcd --signals all --framebuffer f.png --screen s.png --exposure 2ms --writes w.csv --listing l.txt",
  ];
  expect(here.flyback(`run a.df ${flags.join(" ")}`)).toMatchObject({ status: 0, stdout: "" });

  const { header, frames } = traceAt(here.path("t.jsonl"));
  expect(header).toMatchObject({
    machine: {
      ...{ name: "raster", mode: { name: "classroom" }, depth: 2, phosphor: "P31", persistenceNs: 100e3 },
      profile: { tube: { gamma: 2, gun: { focus: 0.1 } } },
    },
    run: { input: "hello", frames: 9, timeNs: 40e6, maxTimeNs: 1e9 },
  });
  expect(frames.map(({ events }) => events?.at(-1))).toMatchObject([
    { kind: "retrace", timeNs: 13_333_333 },
    { kind: "retrace", timeNs: 30e6 },
  ]);
  expect(signalsOf(here.text("v.vcd"))).toEqual(
    expect.arrayContaining("hsync vsync blank field x y video deflect_x deflect_y".split(" ")),
  );
  expect([...here.png("f.png").data.subarray(0, 8)]).toEqual([255, 255, 255, 255, 0, 0, 0, 255]);
  const writes = here.lines("w.csv");
  expect([writes[0], writes.length - 1]).toEqual(["time_ns,x,y,value", 32 * 24 + 1]);
  expect(writes.at(-1)).toMatch(/^\d+,1,0,0$/);
  expect(here.text("l.txt")).toMatch(/point 1 0 +; [\da-f]{8} {2}00000224 00000001 00000000/);

  // The run stops as line 12 starts, and the exposure is of the three or four lines before it.
  const { width, height, channels, data } = here.png("s.png");
  const greenAt = (v: number) => data[channels * (Math.round(v * height) * width + width / 2) + 1];
  expect([width, height]).toEqual([1920, 1440]);
  expect(greenAt(10.5 / 24)).toBeGreaterThan(100 + Math.max(greenAt(3.5 / 24), greenAt(20.5 / 24)));
});

test("run takes every flag for a stream, and gives up at --max-time with status 3", () => {
  // At 100 baud a byte takes 100 ms, so only the first stroke arrives.
  const here = workspace({ "a.plt": "\x1d ` @ `*@*`*@" });
  const flags = "--machine dvst --baud 100 --max-time 1 --strokes s.csv --vcd v.vcd --signals y,deflection";
  expect(here.flyback(`run a.plt ${flags}`).status).toBe(3);
  expect(here.lines("s.csv")).toEqual([
    "time_ns,duration_ns,kind,x0,y0,x1,y1,intensity",
    expect.stringMatching(/^9\d{8},915286,vector,0,0,1280,0,1$/),
  ]);
  expect(signalsOf(here.text("v.vcd"))).toEqual(["blank", "y", "deflect_x", "deflect_y"]);
});

test("check takes run's flags, standard input, and --ignore and --tolerance more than once", () => {
  const { flyback } = workspace();
  const check = [
    ...["check", released("programs/kite.c"), "--against", released("traces/vector.jsonl")],
    ...["--frames", "3", "--input", "-", "--set", "cpu.clockKHz=24900"],
    ...["--ignore", "cpu.instructions,cpu.idleCycles", "--ignore", "displayProcessor,vector"],
    ...["--tolerance", "durationNs=1", "--tolerance"],
  ];
  expect(flyback([...check, "cpu=1%"], "200\n").status).toBe(0);
  expect(flyback([...check, "cpu=1000"], "200\n")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("frame 0: cpu.cycles: expected 416667, actual 415001"),
  });
});

describe("steps and race", () => {
  test("every table is still offered", () => {
    const tablesIn = (help: string) => rowsOf(help.split("Tables:\n")[1]).flat();
    expect(tablesIn(workspace().flyback("steps --help").stdout)).toEqual(
      expect.arrayContaining(tablesIn(releasedText("printed/steps-help.txt"))),
    );
  });

  test("steps gives each key of its JSON", () => {
    const table: { rows: unknown[] } = JSON.parse(
      workspace().flyback("steps line dda 0 0 2 1 --format json").stdout,
    );
    expect(table).toMatchObject({
      columns: ["k", "exact_x", "exact_y", "x", "y"],
      file: "scan/line-dda.c",
      startPixels: [],
      curve: [
        [
          [0, 0],
          [2, 1],
        ],
      ],
    });
    expect(table.rows[1]).toMatchObject({
      values: [1, 1, 0.5, 1, 1],
      line: expect.any(Number),
      pixels: [[1, 1]],
      candidates: [
        [1, 0],
        [1, 1],
      ],
      decision: expect.stringContaining("plot (1, 1)"),
    });
  });

  test("race gives each key of its JSON, and its table", () => {
    const { flyback } = workspace();
    const [{ algorithm, cycles, pixels, cyclesPerPixel, differing }]: RaceResult[] = JSON.parse(
      flyback("race circle 2 --no-fpu --format json").stdout,
    );
    expect([algorithm, pixels.length, cyclesPerPixel, differing]).toEqual(["midpoint", 12, cycles / 12, []]);
    expect(rowsOf(flyback("race ellipse 3 2 --format table").stdout).map((row) => [row[0], row[2]])).toEqual(
      expect.arrayContaining([
        ["algorithm", "pixels"],
        ...["midpoint", "direct"].map((name) => [name, "12"]),
      ]),
    );
  });
});

// What follows these columns is prose, which may be reworded.
test.each([
  ["machines", 1],
  ["phosphors", 1],
  ["algorithms", 2],
  ["examples", 1],
  ["modes", Number.POSITIVE_INFINITY],
])("list %s has all that it had", (what, columns) => {
  const now = rowsOf(workspace().flyback(`list ${what}`).stdout);
  const isListed = (cells: string[]) => now.some((row) => cells.every((cell, i) => row[i] === cell));
  const then = rowsOf(releasedText(`printed/${what}.txt`)).map((row) => row.slice(0, columns));
  expect(then.filter((cells) => !isListed(cells))).toEqual([]);
});

test("--version gives the package's", () => {
  expect(workspace().flyback("--version")).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test("a file and --port serve the page with that file in it", async () => {
  const { url, stop } = await startServer([released("programs/sketch.c")]);
  onTestFinished(stop);
  expect(await (await fetch(url)).text()).toContain("sketch.c");
});
