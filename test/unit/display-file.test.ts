import { crc32 } from "node:zlib";
import { describe, expect, test } from "vitest";
import { PROFILES } from "../../devices/profiles/profiles.ts";
import { DEPTHS } from "../../devices/profiles/schema.ts";
import opcodeHeader from "../../firmware/include/display-file.h?raw";
import registerHeader from "../../firmware/include/flyback.h?raw";
import { Irq, Register } from "../../src/bus/memory-map.ts";
import { assemble } from "../../src/display-file/assembler.ts";
import { INSTRUCTIONS } from "../../src/display-file/instructions.ts";
import { listDisplayFile } from "../../src/display-file/listing.ts";
import { EXAMPLES } from "../../src/program/examples.ts";
import { SLOW } from "../support/effort.ts";
import { boot, colourAt, pageOf, pixelsOf, rasterOf, refusalOf, runToEnd } from "../support/machines.ts";

const wordsOf = (source: string) => [...assemble(source, "test.df").words];

describe("the assembler", () => {
  test("writes the documented words", () => {
    expect(wordsOf('top: line 1 -2 3 4\ncolor #102030\ntext 5 6 "abcd"\njump top')).toEqual([
      ...[0x425, 1, -2, 3, 4],
      ...[0x110, 0x1102030],
      ...[0x429, 5, 6, 0x64636261, 0],
      ...[0x101, 0x1000000],
      0,
    ]);
  });

  test("takes any letter case, commas, comments and typeset punctuation", () => {
    const plain = wordsOf('color lightgray\na:\nline 1 -2 3 4\ntext 0 0 "x; y"\ncall a');
    expect(
      wordsOf('\tCOLOUR Light_Grey ; "note\n\nA : Line 1,−2 , +3,4.0\nTEXT 0,0,“x; y”\nCall a;'),
    ).toEqual(plain);
  });

  test("its listing assembles to the same words", () => {
    const everything = `start: algorithm line dda\nwait retrace\nwait\npalette 3 red\nboundaryfill 1 2 3\nrasterop xor\ntext 1 2 "a\\"b\\\\"\njump start`;
    for (const source of [
      everything,
      ...EXAMPLES.filter(({ name }) => name.endsWith(".df")).map(({ text }) => text),
    ]) {
      const file = assemble(source, "test.df");
      expect(wordsOf(listDisplayFile(file))).toEqual([...file.words, 0]);
    }
    expect(listDisplayFile(assemble("point 1 2", "test.df"))).toMatch(
      /^ {2}point 1 2 +; 01000000 {2}00000224 00000001 00000002\n/,
    );
  });

  test.each([
    ["\n  lien 1 2 3 4", "2:3: unknown instruction 'lien'; did you mean 'line'?"],
    ["line 1 2 3", "1:11: y1 is missing; the form is 'line x0 y0 x1 y1'"],
    ["point 1 2 3", "1:11: '3' is one operand too many"],
    ["rmove 1 two", "1:9: dy must be a whole number, not 'two'"],
    ["point 1 40000", "1:9: y must be from -32767 to 32767"],
    ["circle 1 1 -1", "1:12: radius must be from 0 to 32767"],
    ["color 256", "1:7: a colour index must be from 0 to 255"],
    ["color yelow", "1:7: 'yelow' is not a colour; did you mean 'yellow'?"],
    ["color constructor", "1:7: 'constructor' is not a colour"],
    ["algorithm circle dda2", "1:18: the circle algorithm must be one of"],
    ["polygon 1 1 2 2 3", "1:18: y of vertex 3 is missing"],
    [`polygon ${"1 ".repeat(2050)}`, "1:4105: a polygon has at most 1024 vertices"],
    ['text 1 1 "open', "1:10: this text has no closing quote"],
    ["text 1 1 bare", "1:10: the text must be in double quotes"],
    ["shape:\ncall shap", "2:6: there is no label 'shap'; did you mean 'shape'?"],
    ["a:\nA:", "2:1: the label 'A' is defined twice"],
    ["// note", "1:1: unknown instruction '//'; a comment starts with ;"],
  ])("refuses %j", (source, message) => {
    expect(refusalOf(() => wordsOf(source))).toContain(`test.df:${message}`);
  });
});

test("the firmware's headers agree with the emulator's tables", () => {
  const defined = (header: string, pattern: RegExp) =>
    Object.fromEntries([...header.matchAll(pattern)].map(([, name, value]) => [name, Number(value)]));
  expect(defined(opcodeHeader, /DF_(\w+) = (0x\w+)/g)).toEqual(
    Object.fromEntries(INSTRUCTIONS.map(({ mnemonic, opcode }) => [mnemonic.toUpperCase(), opcode])),
  );
  expect(defined(registerHeader, /#define (\w+)\S* FLYBACK_REGISTER\((0x\w+)/g)).toEqual(Register);
  expect(defined(registerHeader, /#define IRQ_(\w+) (\d+)/g)).toEqual(Irq);
});

describe("the interpreter", () => {
  test("calls subroutines, which draw from the present position", () => {
    const source =
      "move 10 10\ncall twice\nend\ntwice: call tick\ncall tick\nreturn\ntick: rdraw 1 0\nrmove 4 2\nreturn";
    expect(pixelsOf(source).join(" ")).toBe("10,10 11,10 15,12 16,12");
  });

  test("waits for the next frame, or for the next retrace", () => {
    const { writes } = runToEnd("wait\npoint 0 0\nwait retrace\npoint 0 0\nwait\npoint 0 0", {
      mode: "classroom",
    });
    expect(writes.map(({ timeNs }) => Math.floor(timeNs / (1e9 / 1800)))).toEqual([30, 54, 60]);
  });

  test.each([
    ["point 1 1\nreturn", 2, "'return' without a 'call'"],
    ["again:\n\ncall again", 3, "nested more than 64 deep"],
    ["showpage 255", 1, "no such page"],
  ])("stops at the line of a fault in %j", (source, line, message) => {
    const { machine, ending } = runToEnd(source);
    expect(ending).toBe("fault");
    expect(machine.fault).toMatchObject({ message: expect.stringContaining(message), place: { line } });
  });

  // These show a video controller at work, and library.test.ts looks at what they draw.
  const RASTER_ONLY = ["line-interrupt.c", "page-flip.c", "scroll.c", "tearing.c"];

  test.each(EXAMPLES)("runs the example $name on every machine", SLOW, ({ name, text, mode }) => {
    for (const { name: machineName } of PROFILES) {
      const { machine, writes, strokes } = boot(name.endsWith(".tek") ? Buffer.from(text) : text, {
        mode,
        machine: machineName,
      });
      // A storage tube may first take most of a second to erase.
      machine.run({ timeNs: machineName === "dvst" ? 900e6 : 150e6 });
      expect(machine.fault).toBeUndefined();
      if (!RASTER_ONLY.includes(name)) expect(writes.length + strokes.length).toBeGreaterThan(10);
    }
  });
});

describe("the frame buffer", () => {
  const coloursOf = (source: string, depth: number, count: number) => {
    const { machine } = runToEnd(source, { depth, mode: "classroom" });
    return Array.from({ length: count }, (_, x) => colourAt(machine, x, 0));
  };

  test.each([
    [1, [0xffffff, 0xffffff, 0xffffff, 0xffffff, 0]],
    [2, [0xffffff, 0xffffff, 0x55ffff, 0x55ffff, 0]],
    [4, [0xffffff, 0xffff55, 0x55ffff, 0x00aaaa, 0]],
    [8, [0xffffff, 0xffff55, 0x55ffff, 0x12a4b6, 0]],
    [24, [0xffffff, 0xffff55, 0x55ffff, 0x12a4b6, 0]],
  ])("at %i bits gives each colour, or the nearest that shows", (depth, expected) => {
    const source = "point 0 0\ncolor 14\npoint 1 0\ncolor lightcyan\npoint 2 0\ncolor #12a4b6\npoint 3 0";
    expect(coloursOf(source, depth, 5)).toEqual(expected);
  });

  test.each([
    [1, [0b0110_0000]],
    [2, [0b00_11_11_00]],
    [4, [0x0f, 0xf0]],
    [8, [0, 15, 15, 0]],
    [24, [0, 0, 0, 255, 255, 255, 255, 255, 255, 0]],
  ])("at %i bits packs its pixels from the high bits down", (depth, bytes) => {
    const { frameBuffer } = rasterOf(runToEnd("line 1 0 2 0", { depth }).machine);
    expect([...frameBuffer.bytes.subarray(0, bytes.length)]).toEqual(bytes);
    expect(frameBuffer.pageBytes).toBe((640 * 480 * depth) / 8);
  });

  test.each(DEPTHS)(
    "at %i bits the trace's CRC is that of the picture's red, green and blue bytes",
    (depth) => {
      const { machine, records } = runToEnd("color 13\ncircle 16 12 9\nfloodfill 16 12", {
        depth,
        mode: "classroom",
      });
      const rgb = pageOf(machine).data.filter((_, i) => i % 4 !== 3);
      expect(records.at(-1)?.frameBuffer).toMatchObject({ writes: 0, crc32: crc32(rgb) });
    },
  );

  test("recolours what is drawn when the lookup table changes", () => {
    expect(coloursOf("color 5\npoint 0 0\npalette 5 #010203", 8, 1)).toEqual([0x010203]);
  });

  test("shows one page while another is drawn in", () => {
    const hidden = "point 0 0\ndrawpage 1\npoint 1 0";
    expect(coloursOf(hidden, 8, 2)).toEqual([0xffffff, 0]);
    expect(coloursOf(`${hidden}\nshowpage 1`, 8, 2)).toEqual([0, 0xffffff]);
  });

  test.each(Object.entries({ copy: 0b1010, xor: 0b0110, or: 0b1110, and: 0b1000, not: 0b0101 }))(
    "combines by %s",
    (op, value) => {
      const source = `color 12\nline 0 0 1 0\ncolor 10\nrasterop ${op}\npoint 0 0\nfillpolygon 1 0 2 0 2 1 1 1`;
      expect(runToEnd(source, { depth: 4 }).writes.slice(2)).toMatchObject([{ value }, { value }]);
    },
  );

  test("counts a clear in the trace, with the span engine's waits, but does not list its pixels", () => {
    const { records, writes } = runToEnd("clear");
    expect(writes).toEqual([]);
    expect(records[0].frameBuffer.writes).toBe(640 * 480);
    // Each row costs 4 cycles and one for every 8 bytes; each word of the display file costs 2.
    expect(records[0].displayProcessor.stallCycles).toBe(480 * (4 + 80) + 2 * 2);
  });
});
