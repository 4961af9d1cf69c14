import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/input/diagnostics.ts";
import { isElf, loadElf } from "../../src/program/elf/index.ts";
import { runBare } from "../support/bare-core.ts";
import * as rv from "../support/encode.ts";

const { a0, ra, sp, zero } = rv;
const START = 0x1_0000;

const u16 = (...values: number[]) => values.flatMap((value) => [value & 0xff, value >> 8]);
const u32 = (...values: number[]) => [...rv.bytesOf(values)];
const strings = (...texts: string[]) => texts.flatMap((text) => [...new TextEncoder().encode(text), 0]);
const withLength = (bytes: number[]) => [...u32(bytes.length), ...bytes];

/** `main` calls `draw`, which reads through a null pointer. */
const CODE = u32(
  rv.nop,
  rv.jal(ra, 4),
  rv.addi(sp, sp, -16),
  rv.sw(ra, sp, 12),
  rv.addi(ra, zero, 0),
  rv.lw(a0, zero, 0),
);
const GLOBAL_FUNCTION = 0x12;
const SYMBOLS = u32(0, 0, 0, 0, 1, START, 8, GLOBAL_FUNCTION, 6, START + 8, 16, GLOBAL_FUNCTION);

/** Line base -5, line range 14, first special opcode 13. */
const LINE_PARAMETERS = [1, 1, 1, 0xfb, 14, 13, 0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 1];
const special = (addressStep: number, lineStep: number) => lineStep + 5 + 14 * addressStep + 13;
const LINE_PROGRAM = [
  ...[0, 5, 2, ...u32(START)], // set the address
  ...[3, 0xc7, 0x01, 1], // advance 199 lines, and copy
  ...[5, 9, special(8, -3)], // column 9 of line 197
  ...[2, 16, 0, 1, 1], // advance 16 bytes, and end
];
const DWARF_4 = withLength([
  ...u16(4),
  ...withLength([...LINE_PARAMETERS, ...strings("lab", "", "a.c"), 1, 0, 0, 0]),
  ...LINE_PROGRAM,
]);
const DIRECTORIES = [1, 1, 0x08, 2, ...strings("/home", "lab")];
const FILES = [2, 1, 0x1f, 2, 0x0b, 2, ...u32(0), 1, ...u32(0), 1];
const DWARF_5 = withLength([
  ...u16(5),
  4,
  0,
  ...withLength([...LINE_PARAMETERS, ...DIRECTORIES, ...FILES]),
  ...LINE_PROGRAM,
]);

const USUAL = {
  wordSize: 1,
  byteOrder: 1,
  type: 2,
  machine: 243,
  flags: 4,
  entry: START,
  segmentType: 1,
  address: START,
  size: CODE.length + 8,
  lines: DWARF_5,
};

function elf(changes: Partial<typeof USUAL> = {}): Uint8Array {
  const { wordSize, byteOrder, type, machine, flags, entry, segmentType, address, size, lines } = {
    ...USUAL,
    ...changes,
  };
  const names = [".shstrtab", ".symtab", ".strtab", ".debug_line", ".debug_line_str"];
  const contents = [strings(...names), SYMBOLS, strings("", "main", "draw"), lines, strings("a.c")];
  const codeOffset = 52 + 32;
  let offset = codeOffset + CODE.length;
  const sectionHeaders = contents.flatMap(({ length }, i) => {
    offset += length;
    return u32(strings(...names.slice(0, i)).length, 1, 0, 0, offset - length, length, 0, 0, 1, 0);
  });
  return Uint8Array.from([
    ...[0x7f, 0x45, 0x4c, 0x46, wordSize, byteOrder, 1, 0, ...u32(0, 0)],
    ...[...u16(type, machine), ...u32(1, entry, 52, offset, flags), ...u16(52, 32, 1, 40, names.length, 0)],
    ...u32(segmentType, codeOffset, address, address, CODE.length, size, 5, 4),
    ...CODE,
    ...contents.flat(),
    ...sectionHeaders,
  ]);
}

function backtraceOf(bytes: Uint8Array, limit = 10) {
  const executable = loadElf(bytes, "a.elf");
  return executable.backtrace(runBare(executable).core, limit);
}

test("a file is known by its first four bytes", () => {
  expect([elf(), elf().subarray(0, 3), elf().subarray(1)].map(isElf)).toEqual([true, false, false]);
});

test("the entry point and the segments are read", () => {
  expect(loadElf(elf(), "a.elf")).toMatchObject({
    entry: START,
    segments: [{ address: START, bytes: Uint8Array.from(CODE), size: 32, writable: false }],
  });
});

test.each([
  [{ wordSize: 2 }, /64-bit.*-march=rv32imfd -mabi=ilp32d/],
  [{ wordSize: 2, machine: 62 }, /for x86-64, not RISC-V/],
  [{ machine: 999 }, /ELF machine 999/],
  [{ byteOrder: 2 }, /big-endian/],
  [{ flags: 5 }, /compressed.*-march=rv32imfd -mabi=ilp32d/],
  [{ flags: 6 }, /quad-precision/],
  [{ type: 1 }, /object file/],
  [{ type: 3 }, /shared library.*-static/],
  [{ type: 4 }, /not an executable/],
  [{ segmentType: 3 }, /linked dynamically.*-static/],
  [{ address: 0 }, /link the program at 0x00010000/],
  [{ address: 0xffff_fff0 }, /link the program at 0x00010000/],
  [{ size: 0x400_0000 }, /data smaller/],
  [{ size: 4 }, /damaged/],
  [{ entry: 0 }, /entry point 0x00000000/],
  [{ entry: START + 2 }, /entry point 0x00010002/],
])("%j is refused: %s", (changes, message) => {
  const refusal = { name: "InputError", place: "a.elf", message: expect.stringMatching(message) };
  expect(() => loadElf(elf(changes), "a.elf")).toThrow(expect.objectContaining(refusal));
});

test("a file cut anywhere before the end of its code is refused", () => {
  for (let length = 4; length < 52 + 32 + CODE.length; length++) {
    expect(() => loadElf(elf().subarray(0, length), "a.elf")).toThrow(/cut short/);
  }
});

describe("a backtrace", () => {
  test.each([
    [4, DWARF_4],
    [5, DWARF_5],
  ])("has functions and lines with DWARF %i", (_, lines) => {
    expect(backtraceOf(elf({ lines }))).toEqual([
      { address: START + 20, functionName: "draw", file: "lab/a.c", line: 197, column: 9, inLibrary: false },
      { address: START + 4, functionName: "main", file: "lab/a.c", line: 200, inLibrary: false },
    ]);
  });

  test("has only functions when the line table is damaged", () => {
    expect(backtraceOf(elf({ lines: DWARF_5.slice(0, -9) }), 1)).toEqual([
      { address: START + 20, functionName: "draw", inLibrary: false },
    ]);
  });

  test("has only an address when the sections are cut off", () => {
    expect(backtraceOf(elf().subarray(0, -1))).toEqual([{ address: START + 20, inLibrary: false }]);
  });
});

test("a damaged file is refused or gives a backtrace, and nothing else", () => {
  const { core } = runBare(loadElf(elf(), "a.elf"));
  const damage = fc.array(fc.tuple(fc.noBias(fc.nat(elf().length - 1)), fc.nat(255)), { maxLength: 8 });
  fc.assert(
    fc.property(fc.constantFrom(elf(), elf({ lines: DWARF_4 })), damage, (original, changes) => {
      const bytes = original.slice();
      for (const [index, value] of changes) bytes[index] = value;
      try {
        return loadElf(bytes, "a.elf").backtrace(core, 5).length > 0;
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 243, numRuns: 5000 },
  );
});
