import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readDump } from "../../src/dump/read-dump.ts";
import { loadProgram, timingOf } from "../../src/index.ts";
import { formatDiagnostic, type InputError } from "../../src/input/diagnostics.ts";
import { CLASSROOM, logOf, PINS, pictureOf, simulate, vcdOf, WRITERS, wrongDots } from "../support/dumps.ts";

const DESIGN = {
  ...CLASSROOM,
  frames: 3.1,
  colour: (x: number, y: number) => 1 + ((131 * x + 17 * y) % 4095),
};
const SIMULATION = simulate(DESIGN);
const VCD = vcdOf(SIMULATION);
const LOG = logOf(SIMULATION, 20);
const FIGURES = {
  mode: "classroom",
  horizontal: { active: 32, frontPorch: 1, sync: 4, backPorch: 3, total: 40, polarity: "-" },
  vertical: { active: 24, frontPorch: 1, sync: 2, backPorch: 3, total: 30, polarity: "-" },
  faults: [],
};

function expectWhole(name: string, contents: string | Uint8Array): void {
  const warnings: string[] = [];
  const program = loadProgram(name, contents, { onWarning: (warning) => warnings.push(warning) });
  expect(timingOf(program)).toMatchObject(FIGURES);
  expect(wrongDots(pictureOf(program), DESIGN)).toBe(0);
  expect(warnings).toEqual([]);
}

function refusal(contents: string | Uint8Array, name = "a.vcd"): string {
  try {
    loadProgram(name, contents);
  } catch (error) {
    return formatDiagnostic(error as InputError);
  }
  return "not refused";
}

const factsOf = (contents: string | Uint8Array) => readDump("a.vcd", () => [Buffer.from(contents)]).facts;

describe("figures and picture are exact", () => {
  test.each(Object.entries(WRITERS))("as %s writes them", (_name, habits) =>
    expectWhole("a.vcd", vcdOf(SIMULATION, PINS, habits)),
  );

  test.each<[string, (text: string) => string | Uint8Array]>([
    ["plain", (text) => text],
    ["gzipped", (text) => gzipSync(text)],
    [
      "gzipped in two parts",
      (text) => Buffer.concat([gzipSync(text.slice(0, 999)), gzipSync(text.slice(999))]),
    ],
    ["with CRLF and a byte-order mark", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["with CR alone", (text) => text.replaceAll("\n", "\r")],
    ["in UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["with no last line end", (text) => text.trimEnd()],
  ])("in a VCD and a log, %s", (_name, save) => {
    expectWhole("A.VCD", save(VCD));
    expectWhole("write.txt", save(LOG));
  });

  test("with comments, reals, strings and VHDL's weak levels among the changes", () => {
    const more = VCD.replace("$enddefinitions", "$var real 64 ~ volts $end $var string 0 ~~ state $end $&")
      .replace(/^#4200000$/m, "$&\n$comment two\nlines of #1 $end r3.3e-1 ~\nsIDLE ~~")
      .replace(/^1!$/gm, "H!");
    expectWhole("a.vcd", more);
  });

  test("however the file is cut into pieces", () => {
    const whole = readDump("a.vcd", () => [Buffer.from(VCD)]).signal.analysis;
    for (const bytes of [Buffer.from(VCD), gzipSync(VCD)]) {
      function* inPieces() {
        // One buffer, as a reader of files lends it.
        const piece = new Uint8Array(37);
        for (let at = 0; at < bytes.length; at += piece.length)
          yield piece.subarray(0, bytes.copy(piece, 0, at));
      }
      expect(readDump("a.vcd", inPieces).signal.analysis).toEqual(whole);
    }
  });
});

describe("a damaged dump names its line, and keeps what came before", () => {
  const spoil = (text: string, junk: string) => {
    const lines = text.split("\n");
    const line = Math.floor(0.8 * lines.length);
    return { line, text: lines.toSpliced(line - 1, 0, junk).join("\n") };
  };

  test.each([
    ["oops", VCD, /neither a time nor a value/],
    ["\0\0\0", VCD, /neither a time nor a value/],
    ["#12", VCD, /goes back in time/],
    ["#99999999x", VCD, /is not a time/],
    ["b10201 #", VCD, /not a binary value/],
    ["1zzzz", VCD, /no signal that the dump declares/],
    ["$var wire 1 ! a $end", VCD, /does not belong/],
    ["999999 ns: 1 1 1111 0000", LOG, /should read TIME UNIT/],
    ["1 ns: 1 1 1111 0000 0000", LOG, /goes back in time/],
  ])("%j", (junk, whole, words) => {
    const { line, text } = spoil(whole, junk);
    expect(factsOf(text).damage).toMatchObject({ place: { line }, message: expect.stringMatching(words) });
    expect(wrongDots(pictureOf(loadProgram("a.vcd", text)), DESIGN)).toBe(0);
  });

  test("one that was only cut off is no error", () => {
    const cut = VCD.slice(0, VCD.lastIndexOf("\nb1") + 3);
    expect(factsOf(cut)).toMatchObject({
      damage: undefined,
      notes: [{ message: "the dump stops in the middle of this line" }],
    });
    const packed = factsOf(gzipSync(VCD).subarray(0, -300));
    expect(packed.damage).toBeUndefined();
    expect(packed.notes[0].message).toMatch(/cut short/);
  });

  test("a gzip file with a wrong checksum is", () => {
    const packed = gzipSync(VCD);
    packed[packed.length - 6] ^= 1;
    expect(factsOf(packed).damage?.message).toMatch(/gzip file is damaged/);
  });

  test("$dumpoff ends it, and its X's are no fault", () => {
    const { text } = spoil(VCD, '$dumpoff x! x" $end');
    expect(timingOf(loadProgram("a.vcd", text))).toMatchObject(FIGURES);
  });
});

test.for<[string, string, RegExp, string?]>([
  ["an empty file", "", /is empty/],
  ["another kind of file", "module vga;\n", /^a.vcd:1:1: this is neither a VCD/],
  ["another format", "\0\0\0", /fst2vcd/, "a.fst"],
  ["a cut header", VCD.slice(0, 200), /^a.vcd:\d+:1: the dump ends here, among its declarations/],
  [
    "a damaged declaration",
    "$scope module a $end\n$var wire one ! a $end",
    /^a.vcd:2:1: this declaration is damaged/,
  ],
  ["a bad timescale", "$timescale 1 parsec $end", /not a timescale/],
  ["an extended VCD", "$var port 1 <0 a $end", /\$dumpports/],
  ["too wide a signal", "$var wire 999999999 ! a $end", /wider than the limit of 1048576 bits/],
  ["too many signals", "$var wire 1 ! a $end\n".repeat(200_001), /^a.vcd:200001:1: .* limit of 200000/],
  ["too deep a scope", "$scope module a $end\n".repeat(300), /limit of 256/],
  ["too long a line", `$comment\n${"a".repeat(3 << 20)}`, /^a.vcd:2:1: .* limit of 2 MiB/],
])("%s is refused", ([_name, text, words, name]) => {
  expect(refusal(text, name)).toMatch(words);
});

test("too large a file is refused before any of it is read", () => {
  expect(() => readDump("a.vcd", () => expect.unreachable(), { bytes: 9 * 2 ** 30 })).toThrow(
    /limit of 8 GiB/,
  );
});
