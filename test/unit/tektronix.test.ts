import { expect, test } from "vitest";
import { loadProgram } from "../../src/program/load.ts";
import { runToEnd } from "../support/machines.ts";

const [GS, FS, RS, US, ESC] = ["\x1d", "\x1c", "\x1e", "\x1f", "\x1b"];

/** High Y, extra, low Y, high X, low X. */
function address(x: number, y: number): string {
  return String.fromCharCode(
    0x20 | (y >> 7),
    0x60 | ((y & 3) << 2) | (x & 3),
    0x60 | ((y >> 2) & 31),
    0x20 | (x >> 7),
    0x40 | ((x >> 2) & 31),
  );
}

const play = (stream: string, choices = {}) =>
  runToEnd(Buffer.from(stream, "latin1"), { machine: "dvst", ...choices });
const vectors = (stream: string) =>
  play(stream)
    .strokes.map(({ x0, y0, x1, y1 }) => `${x0},${y0}-${x1},${y1}`)
    .join(" ");

/** Where each | of a text stands. */
function bars(stream: string): number[][] {
  return play(stream).strokes.map(({ x0, y0, y1 }) => [x0, Math.round((y0 + y1) / 2)]);
}

test("10-bit and 12-bit addresses, as in the manual's examples", () => {
  expect(vectors(`${GS} \` @8k?_`)).toBe("0,0-4092,3116");
  expect(vectors(`${GS} \` @8ok?_`)).toBe("0,0-4095,3119");
});

test("a short address keeps the bytes that it leaves out, even across text mode", () => {
  expect(vectors(`${GS}$h$HIjI%I${US}${GS}Jj%@`)).toBe(
    "544,544-548,544 548,544-548,552 548,552-548,680 552,680-640,680",
  );
});

test("the first address is dark, unless a bell follows GS; the parity bit is ignored", () => {
  expect(vectors(`${GS}${address(5, 6)}${GS}\x07${address(70, 80)}`)).toBe("5,6-70,80");
  expect(
    vectors(
      [...`${GS}${address(1, 2)}${address(3, 127)}`]
        .map((c) => String.fromCharCode(c.charCodeAt(0) | 128))
        .join(""),
    ),
  ).toBe("1,2-3,127");
});

test("point plot, with and without a brightness", () => {
  const { strokes } = play(
    `${FS}${address(10, 20)}${ESC}${FS}\x6f${address(30, 40)}${GS}${address(0, 0)}${address(9, 9)}`,
  );
  expect(strokes).toMatchObject([
    { kind: "point", x0: 10, y0: 20, intensity: 1 },
    { kind: "point", x0: 30, y0: 40, intensity: expect.closeTo(Math.sqrt(0.5), 1) },
    { kind: "vector", intensity: 1 },
  ]);
});

test("incremental plot steps one unit for each letter", () => {
  expect(vectors(`${GS}${address(100, 100)}${RS}PAE BPJ`)).toBe(
    "100,100-101,100 101,100-102,101 101,101-100,100",
  );
});

test("line styles, defocus and write-through", () => {
  const line = `${GS}${address(0, 0)}${address(999, 0)}`;
  const { strokes } = play([..."`abcdhp"].map((code) => ESC + code + line).join(""));
  expect(new Set(strokes.slice(0, 5).map(({ dashes }) => dashes)).size).toBe(5);
  expect(strokes.slice(5)).toMatchObject([
    { dashes: "#", defocused: true },
    { defocused: false, writeThrough: true },
  ]);
});

test.each([
  ["8", 56, 88],
  ["9", 51, 82],
  [":", 34, 53],
  [";", 31, 48],
])("ESC %s has cells of %i by %i", (code, width, height) => {
  const [first, second, below] = bars(`${ESC}${code}||\r\n|`);
  expect([second[0] - first[0], first[1] - below[1], below[0] - first[0]]).toEqual([width, height, 0]);
});

test("text wraps after 74 columns, and after 35 lines goes on at the second margin", () => {
  const [home, wrapped, second] = bars(`|${" ".repeat(73)}|\r${"\n".repeat(34)}|`);
  expect([wrapped[0] - home[0], wrapped[1] - home[1]]).toEqual([0, -88]);
  expect([second[0] - home[0], second[1] - home[1]]).toEqual([2048, 0]);
});

test("ESC FF erases and goes home", () => {
  const { records } = play(`${GS}${address(0, 0)}${address(99, 99)}${ESC}\f|`);
  expect(records.filter(({ storage }) => storage?.erases)).toHaveLength(1);
  expect(bars(`\n\n  |${ESC}\f|`)[1]).toEqual(bars("|")[0]);
});

test.each([1200, 9600])("bytes arrive at %i baud", (baud) => {
  const [{ startNs }] = play(`${"\0".repeat(109)}${GS}${address(0, 0)}${address(9, 9)}`, { baud }).strokes;
  expect(startNs / 1e9).toBeCloseTo(1200 / baud, 3);
});

test("unknown escapes are skipped and counted, and a cut stream draws what came", () => {
  const { strokes, warnings } = play(
    `${ESC}[?38h${ESC}Z${GS}${address(0, 0)}${ESC}[1;31m${address(9, 9)}${address(50, 50).slice(0, 3)}`,
  );
  expect(strokes).toHaveLength(1);
  expect(warnings).toEqual(["skipped 2 unknown escape sequences", expect.stringContaining("cut short")]);
});

test("a stream plays on the other machines too", () => {
  const diagonal = `${GS}${address(0, 0)}${address(4095, 3119)}`;
  for (const machine of ["raster", "raster-shared"]) {
    const { writes } = play(diagonal, { machine });
    expect([writes.length, writes[0], writes[639]]).toMatchObject([640, { x: 0, y: 479 }, { x: 639, y: 0 }]);
  }
  const twoPages = `${diagonal}${address(0, 3119)}${ESC}\f${diagonal}`;
  expect(play(twoPages, { machine: "vector" }).records.at(-1)?.vector?.strokes).toBe(1);
});

test("a stream that a shell saved as UTF-16 is the same stream", () => {
  expect(loadProgram("a.PLT", Buffer.from(`\ufeff${GS}$h$H`, "utf16le"))).toMatchObject({
    stream: Uint8Array.from(Buffer.from(`${GS}$h$H`)),
  });
});
