/** Hardware timing and cycle costs are those of the first release. A failure here is never mended in the fixture. */
// @module-tag slow
import { describe, expect, test } from "vitest";
import { BARE_METAL, PROBES } from "../fixtures/release-0.1.0/programs/bare-metal.ts";
import { workspace } from "../support/command.ts";
import { released, releasedText, traceAt, workOf } from "../support/released.ts";

type Costs = Record<keyof typeof PROBES, number>;

const spanOf = (bytes: number) => 2 + 4 + Math.ceil(bytes / 8);

/** From docs/processor.md and docs/registers.md. */
const COSTS: Costs = {
  ...{ add: 1, shift: 1, lui: 1, auipc: 1, fence: 1 },
  ...{ lb: 2, lw: 2, "misaligned lw": 2, sh: 2, sw: 2, flw: 2, fsw: 2, fld: 4, fsd: 4 },
  ...{ "branch not taken": 1, "branch taken": 2, jal: 2, jalr: 2 },
  ...{ mul: 5, mulh: 5, div: 34, "remu by zero": 34 },
  ...{ "fsgnj.d": 1, "fmv.x.w": 1, "fclass.d": 1 },
  ...{ "fadd.s": 4, "fsub.d": 4, "fmin.d": 4, "flt.d": 4, "fcvt.w.d": 4 },
  ...{ "fmul.d": 6, "fmadd.d": 6 + 4, "fdiv.d": 24, "fsqrt.d": 40 },
  ...{ csrrw: 2, "served ecall": 2 },
  // The entry, and a handler of three system instructions and an addition.
  "trap and return": 4 + 3 * 2 + 1,
  ...{ "register read": 2, "register write": 2, "pixel read": 2 + 1, "pixel write": 2 + 1 },
  ...{ "span of 8": spanOf(8), "span of 9": spanOf(9), "span of 400": spanOf(400) },
  "cleared row": spanOf(640),
};

const COSTS_WITHOUT_FPU: Costs = {
  ...COSTS,
  ...{ "fadd.s": 75, "fsub.d": 75, "fmin.d": 75, "flt.d": 75, "fcvt.w.d": 75 },
  ...{ "fmul.d": 290, "fmadd.d": 290 + 75, "fdiv.d": 550, "fsqrt.d": 1650 },
};

/**
 * The options name the machine, so that it is today's and not the header's copy of the release's. Every figure
 * must match but for the work of the display processor, which runs the firmware.
 */
function checkExactly(program: string, trace: string, options: readonly string[]) {
  const here = workspace({ "bare-metal.elf": BARE_METAL });
  const against = released(`timing/${trace}.jsonl`);
  const { status, stdout, stderr } = here.flyback([
    ...["check", program, "--against", against, ...options],
    ...["--ignore", workOf("displayProcessor").join(), "--trace", "now.jsonl"],
  ]);
  expect({ status, stderr }).toMatchObject({ status: 0, stderr: expect.stringContaining("matches") });
  // Some of these, such as the wait for system memory, show in no figure that is free of the firmware.
  const [now, then] = [here.path("now.jsonl"), against].map((path) => {
    const { cpu, displayProcessor, serial, frameBuffer, vectorGenerator } =
      traceAt(path).header.machine.profile;
    return { cpu, displayProcessor, serial, frameBuffer, vectorGenerator };
  });
  expect(now).toMatchObject(then);
  return { here, stdout };
}

describe("a bare-metal program", () => {
  test.each([
    ["raster", [], COSTS],
    ["no-fpu", ["--set", "cpu.fpu=false"], COSTS_WITHOUT_FPU],
  ])("measures each class of instruction at its cost: %s", (trace, options, costs) => {
    const { stdout } = checkExactly("bare-metal.elf", trace, ["--machine", "raster", ...options]);
    const cycles = stdout.split("\n").map(Number);
    expect(Object.fromEntries(Object.keys(PROBES).map((name, i) => [name, cycles[i]]))).toEqual(costs);
  });

  test.each<[trace: string, machine: string, ...options: string[]]>([
    ["shadow-mask", "shadow-mask"],
    ["tv", "tv"],
    ["lcd", "lcd"],
    ["plasma", "plasma"],
    ["raster-shared", "raster-shared"],
    ["raster-shared-24-bits", "raster-shared", "--depth", "24"],
    ["profile", released("profile.json")],
  ])("gives the release's trace: %s", (trace, machine, ...options) => {
    checkExactly("bare-metal.elf", trace, ["--machine", machine, ...options]);
  });
});

test("the display processor waits systemMemoryWait cycles for each word that it reads", () => {
  const here = workspace({ "a.df": "move 1 2" });
  const [none, one, seven] = [0, 1, 7].map((wait) => {
    here.flyback(`run a.df --frames 1 --set displayProcessor.systemMemoryWait=${wait} --trace t`);
    return traceAt(here.path("t")).frames[0].displayProcessor?.stallCycles ?? Number.NaN;
  });
  // How often it reads the instruction's three words is up to the firmware.
  const reads = one - none;
  expect(reads).toBeGreaterThanOrEqual(3);
  expect(seven - none).toBe(7 * reads);
});

describe("the vector generator", () => {
  const strokesIn = (csv: string) =>
    csv
      .trimEnd()
      .split("\n")
      .slice(1)
      .map((line) => {
        const [startNs, ...rest] = line.split(",");
        return { startNs: Number(startNs), durationAndPath: rest.join() };
      });

  // The trace has the sums for settling and for switching the voltage. When a stroke starts is up to the firmware.
  test.each(["vector", "penetration", "dvst"])("takes as long over each stroke and pass: %s", (machine) => {
    const options = ["--machine", machine, "--strokes", "now.csv"];
    const { here } = checkExactly(released("programs/strokes.df"), machine, options);
    const [now, then] = [here.text("now.csv"), releasedText(`timing/${machine}.csv`)].map((csv) =>
      strokesIn(csv).map(({ durationAndPath }) => durationAndPath),
    );
    expect(now).toEqual(then);
  });

  test("takes as long to settle and to erase on the storage tube", () => {
    const here = workspace();
    here.flyback(["run", released("programs/erase.df"), "--machine", "dvst", "--strokes", "now.csv"]);
    const [now, then] = [here.text("now.csv"), releasedText("timing/erase.csv")].map((csv) =>
      strokesIn(csv).map(({ startNs }, _, [first]) => startNs - first.startNs),
    );
    expect(now).toEqual(then);
  });
});
