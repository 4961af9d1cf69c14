import { describe, expect, test } from "vitest";
import { readDump } from "../../src/dump/read-dump.ts";
import { loadProgram, timingOf } from "../../src/index.ts";
import {
  CLASSROOM,
  type Design,
  PINS,
  type Probe,
  pictureOf,
  simulate,
  VGA,
  vcdOf,
  WRITERS,
  wrongDots,
} from "../support/dumps.ts";

const SMALL = simulate({ ...CLASSROOM, frames: 3.1 });
const [SYNCS, COLOURS] = [PINS.slice(0, 2), PINS.slice(2)];
const not = (level: number) => 1 - level;

const takenIn = (probes: readonly Probe[], map?: string) =>
  readDump("a.vcd", () => [Buffer.from(vcdOf(SMALL, probes))], { map }).facts.taken;
const renamed = (names: string) =>
  PINS.map(([, ...rest], i): Probe => [`tb.${names.split(" ")[i]}`, ...rest]);

test.each([
  "h_sync v_sync r g b",
  "Hsynq Vsynq Red Green Blue",
  "VGA_HS VGA_VS VGA_R VGA_G VGA_B",
  "oVGA_H_SYNC oVGA_V_SYNC vgaRed vgaGreen vgaBlue",
  "hsync_out vsync_out vga_r_out vga_g_out vga_b_out",
  "h_sync_pulse v_sync_pulse red gre blu",
  "io_horiz_sync io_vert_sync rout gout bout",
  "sync_h_n sync_v_n o_red o_grn o_blu",
])("%s are known by name", (names) => {
  const inAnotherOrder = renamed(names).toReversed();
  expect(Object.values(takenIn(inAnotherOrder))).toEqual(names.split(" ").map((name) => `tb.${name}`));
});

test("the pins win over constants, look-alikes and the same names further in", () => {
  const traps: Probe[] = [
    ["tb.VGA_SYNC_N", 1],
    ["tb.H_SYNC", 32],
    ["tb.vga_hs", 1],
    ["tb.RED", 12],
    ["tb.GREEN", 12],
    ["tb.BLUE", 12],
    ["tb.hsync_next", 1, "hsync", not],
    ["tb.dut.hsync", 1, "hsync", not],
    ["tb.dut.vsync", 1, "vsync", not],
    ["tb.pixel_x", 12, "rgb"],
    ["tb.dut.rgb", 12, "rgb"],
    ["tb.active", 1, "hsync"],
  ];
  expect(takenIn([...traps, ...SYNCS, ["tb.rgb", 12, "rgb"]])).toEqual({
    ...{ hsync: "tb.hsync", vsync: "tb.vsync" },
    ...{ red: "tb.rgb[11:8]", green: "tb.rgb[7:4]", blue: "tb.rgb[3:0]" },
  });
});

test.each([
  [3, 0b101, [255, 0, 255]],
  [8, 0b100_010_01, [146, 73, 85]],
  [12, 0xf81, [255, 136, 17]],
  [16, 0b11111_100000_00001, [255, 130, 8]],
  [24, 0x123456, [0x12, 0x34, 0x56]],
])("a bus of %i bits is parted and scaled to the full range", (width, value, rgb) => {
  const vcd = vcdOf(SMALL, [...SYNCS, ["tb.rgb", width, "on", (isOn) => isOn * value]]);
  expect([...pictureOf(loadProgram("a.vcd", vcd)).data.subarray(0, 3)]).toEqual(rgb);
});

describe("Tiny Tapeout's pins", () => {
  const design: Design = { ...VGA, colour: (x, y) => (y > 99 ? 0xfa5 : x > 300 ? 0x05a : 0xa0f) };
  const simulation = simulate(design);
  const bit = (place: number) => (rgb: number) => (rgb >> place) & 1;
  const wires: Probe[] = [
    ["D0", 1, "rgb", bit(11)],
    ["D1", 1, "rgb", bit(7)],
    ["D2", 1, "rgb", bit(3)],
    ["D3", 1, "vsync"],
    ["D4", 1, "rgb", bit(10)],
    ["D5", 1, "rgb", bit(6)],
    ["D6", 1, "rgb", bit(2)],
    ["D7", 1, "hsync"],
  ];
  const asBus = (name: string) => vcdOf(simulation, wires).replace(/ D(\d) /g, ` ${name} [$1] `);

  test.each([
    ["as uo_out", asBus("uo_out"), undefined],
    ["under another name", asBus("pmod"), undefined],
    ["with --map", asBus("pmod"), "tiny-tapeout"],
    ["on a logic analyser", vcdOf(simulation, wires, WRITERS.sigrok), undefined],
    ["joined by hand", vcdOf(simulation, wires), "hsync=d7, vsync=D3,red=D0+D4,green=D1+D5,blue=D2+D6"],
  ])("%s", (_name, vcd, map) => {
    const program = loadProgram("a.vcd", vcd, { map });
    expect(timingOf(program)).toMatchObject({ mode: "640x480@60", faults: [] });
    expect(wrongDots(pictureOf(program), design)).toBe(0);
  });
});

test("signals whose names say nothing are found by what they do", () => {
  expect(Object.values(takenIn([["tb.p", 1], ...renamed("one two three four five")]))).toEqual(
    ["one", "two", "three", "four", "five"].map((name) => `tb.${name}`),
  );
});

describe("blanking", () => {
  const unblanked = simulate({ ...CLASSROOM, frames: 3.1, isUnblanked: true });
  const codesWith = (probe: Probe, map?: string) =>
    timingOf(loadProgram("a.vcd", vcdOf(unblanked, [...PINS, probe]), { map })).faults.map(
      ({ code }) => code,
    );

  test("at a DAC's pin makes the colour black", () => {
    expect(codesWith(["tb.VGA_BLANK_N", 1, "on"])).toEqual([]);
    expect(codesWith(["tb.q", 1, "on", not], "blank=q")).toEqual([]);
  });

  test("at a DAC's pin leaves whole a picture that is a dot behind it", () => {
    const design = { ...CLASSROOM, lateNs: 40 };
    const vcd = vcdOf(simulate(design), [...PINS, ["tb.blank_n", 1, "on"]]);
    expect(wrongDots(pictureOf(loadProgram("a.vcd", vcd)), design)).toBe(0);
  });

  test("inside a design does not", () => {
    expect(codesWith(["tb.video_on", 1, "on"])).toEqual(["unblanked"]);
    expect(codesWith(["tb.dut.blank", 1, "on", not])).toEqual(["unblanked"]);
  });

  test("has its polarity from its behaviour, whatever its name says", () => {
    for (const read of [Number, not]) {
      const vcd = vcdOf(simulate({ ...CLASSROOM, colour: () => 0 }), [...PINS, ["tb.blank", 1, "on", read]]);
      expect(timingOf(loadProgram("a.vcd", vcd))).toMatchObject({ horizontal: { active: 32 }, assumed: [] });
    }
  });
});

describe("a map", () => {
  test("overrules the guess for the roles that it names", () => {
    const probes: Probe[] = [...PINS, ["tb.dut.hsync", 1, "hsync"], ["tb.q", 12, "rgb"], ["tb.de", 1, "on"]];
    expect(takenIn(probes, "hsync=dut.hsync,red=q[3:0],enable=none")).toEqual({
      ...{ hsync: "tb.dut.hsync", vsync: "tb.vsync" },
      ...{ red: "tb.q[3:0]", green: "tb.green", blue: "tb.blue" },
    });
    expect(takenIn(probes, "rgb=/tb/q").green).toBe("tb.q[7:4]");
  });

  test.each([
    ["hsinc=hsync", /unknown role 'hsinc'; did you mean 'hsync'/],
    ["hsync", /write ROLE=SIGNAL/],
    ["hsync=hsnyc", /no signal 'hsnyc'; did you mean 'hsync'\? The dump has tb.hsync, .*tb.red \(4 bits\)/],
    ["hsync=red", /one wire, but 'red' has 4; name one, as in tb.red\[3\]/],
    ["red=red[9:0]", /not a part of tb.red\[3:0\]/],
    ["rgb=red", /4 bits do not part into three/],
    ["tiny-tapeout", /no signal 'uo_out'/],
  ])("%s is refused", (map, words) => expect(() => takenIn(PINS, map)).toThrow(words));
});

test("two wires that pulse only a few times are not taken for sync", () => {
  const vcd = vcdOf(simulate({ across: [6, 1, 1, 2], down: [6, 1, 1, 2] }), renamed("valid ready a b c"));
  expect(() => loadProgram("a.vcd", vcd)).toThrow(/found no signals/);
});

test("a dump with no sync lists its signals", () => {
  expect(() => takenIn([...COLOURS, ["tb.alu.carry", 1]])).toThrow(
    /no signals that are named as .* The dump has tb.red \(4 bits\), .* tb.alu.carry\. Name them/,
  );
});

describe("colours that are integers", () => {
  const integers = COLOURS.map(([path, , ...source]): Probe => [path, 32, ...source]);

  test.for([undefined, "red=red,green=green,blue=blue"])("give the exact picture, with the map %s", (map) => {
    const program = loadProgram("a.vcd", vcdOf(SMALL, [...SYNCS, ...integers]), { map });
    expect(wrongDots(pictureOf(program), CLASSROOM)).toBe(0);
    expect(timingOf(program).signals?.green).toBe("tb.green[3:0]");
  });

  test("are passed over if they are constants", () => {
    const constants = COLOURS.map(([path]): Probe => [path, 32]);
    expect(Object.keys(takenIn([...SYNCS, ...constants]))).toEqual(["hsync", "vsync"]);
  });
});
