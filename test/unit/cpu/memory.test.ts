import { expect, test } from "vitest";
import { Memory } from "../../../src/cpu/index.ts";
import { InputError } from "../../../src/input/diagnostics.ts";
import { CODE, DATA, executableOf, LAYOUT, segmentOf } from "./rig.ts";

test("only the segments below the first writable one are protected", () => {
  const memory = new Memory(LAYOUT);
  memory.load(
    executableOf(
      segmentOf([1], DATA + 64),
      segmentOf([2], DATA, true),
      segmentOf([3], CODE + 8),
      segmentOf([4]),
    ),
  );
  expect(memory.writableStart).toBe(CODE + 12);
});

test("a segment's tail is zero, whatever was there", () => {
  const memory = new Memory(LAYOUT);
  memory.load(executableOf(segmentOf([-1, -1, -1], DATA, true)));
  memory.load(executableOf({ ...segmentOf([7], DATA, true), size: 8 }));
  expect([0, 4, 8].map((offset) => memory.peekWord(DATA + offset))).toEqual([7, 0, 0xffff_ffff]);
});

test.each([CODE - 4, LAYOUT.size - 3])("a word at %i is outside memory", (address) => {
  const memory = new Memory(LAYOUT);
  expect(memory.peekWord(address)).toBeUndefined();
  expect(() => memory.load(executableOf(segmentOf([1], address)))).toThrow(InputError);
});

test("reads are unsigned and little-endian", () => {
  const memory = new Memory(LAYOUT);
  memory.write(DATA + 1, 4, 0x8483_8281);
  memory.write(DATA + 2, 1, 0x1ff);
  expect([memory.read(DATA + 1, 1), memory.read(DATA + 1, 2), memory.read(DATA + 1, 4)]).toEqual([
    0x81, 0xff81, 0x8483_ff81,
  ]);
});
