import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { workspace } from "../support/command.ts";

const tool = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 1e9, stdio: "pipe" });

/** The times of a wire's falling and rising edges, in nanoseconds. */
function edgesOf(vcd: string, name: string): { falls: number[]; rises: number[] } {
  const code = new RegExp(`\\$var wire 1 (\\S+) ${name} `).exec(vcd)?.[1];
  const edges = { falls: [] as number[], rises: [] as number[] };
  let timeNs = 0;
  for (const word of vcd.slice(vcd.indexOf("$enddefinitions")).split(/\s+/)) {
    if (/^#\d+$/.test(word)) timeNs = Number(word.slice(1));
    else if (word.slice(1) === code && timeNs > 0) edges[word[0] === "0" ? "falls" : "rises"].push(timeNs);
  }
  return edges;
}

const READERS = {
  "GTKWave's vcd2fst": (path: string) => {
    tool("vcd2fst", path, `${path}.fst`);
    return tool("fst2vcd", `${path}.fst`);
  },
  "sigrok-cli": (path: string) => tool("sigrok-cli", "-I", "vcd", "-i", path, "-O", "vcd"),
};

test.each(Object.entries(READERS))(
  "through %s, 480i has the standard's syncs, half line included",
  (_name, readBack) => {
    const here = workspace({ "a.df": "line 0 0 99 99" });
    here.flyback("run a.df --mode 480i --frames 1 --vcd a.vcd");
    const vcd = readBack(here.path("a.vcd"));
    const [horizontal, vertical] = [edgesOf(vcd, "hsync"), edgesOf(vcd, "vsync")];
    const LINE_NS = 858 / 0.0135;
    expect(horizontal.falls).toHaveLength(525);
    expect(horizontal.falls[1] - horizontal.falls[0]).toBeCloseTo(LINE_NS, -0.5);
    expect(horizontal.rises[0] - horizontal.falls[0]).toBeCloseTo(62 / 0.0135, -0.5);
    expect(vertical.rises[0] - vertical.falls[0]).toBeCloseTo(3 * LINE_NS, -0.5);
    expect(vertical.falls[1] - vertical.falls[0]).toBeCloseTo(262.5 * LINE_NS, -0.5);
    const phases = vertical.falls.map(
      (timeNs) => (timeNs - (horizontal.falls.findLast((fall) => fall <= timeNs) ?? 0)) / LINE_NS,
    );
    expect(phases).toEqual([expect.closeTo(0.5, 3), 0]);
  },
);

test.each(["shadow-mask", "vector"])("both read every signal of %s", (machine) => {
  const here = workspace({ "a.df": "line 0 0 9 9\nline 20 0 9 20" });
  here.flyback(`run a.df --machine ${machine} --mode classroom --time 4ms --vcd a.vcd --signals all`);
  const [gtkwave, sigrok] = Object.values(READERS).map((readBack) => readBack(here.path("a.vcd")));
  expect(gtkwave).toMatch(/\$var real 64 \S+ deflect_x/);
  expect(gtkwave.match(/^r/gm)?.length).toBeGreaterThan(100);
  expect(edgesOf(sigrok, "x\\[2\\]").rises.length).toBeGreaterThan(3);
  const blank = edgesOf(here.text("a.vcd"), "blank");
  expect(blank.rises.length).toBeGreaterThan(1);
  expect([edgesOf(gtkwave, "blank"), edgesOf(sigrok, "blank")]).toEqual([blank, blank]);
});
