import { describe, expect, test } from "vitest";
import shadowMask from "../../devices/profiles/shadow-mask.json?raw";
import { formatDuration, parseDuration } from "../../src/input/duration.ts";
import { decodeText } from "../../src/input/text.ts";
import { loadProgram } from "../../src/program/load.ts";
import { parseProfile } from "../../src/setup/setup.ts";
import { refusalOf } from "../support/machines.ts";

describe("a text file reads the same", () => {
  const TEXT = 'text 1 2 "café “au” lait"\nend\n';
  const utf16 = Buffer.from(TEXT, "utf16le");
  const SAVED = {
    "with a byte-order mark": Buffer.from(`\ufeff${TEXT}`),
    "as UTF-16": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
    "as big-endian UTF-16": Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16(),
    "as UTF-16 without a mark": utf16,
    "as Windows-1252": Buffer.from(TEXT.replace("“", "\x93").replace("”", "\x94"), "latin1"),
    "with CRLF": Buffer.from(TEXT.replaceAll("\n", "\r\n")),
    "with CR": Buffer.from(TEXT.replaceAll("\n", "\r")),
    "with no-break spaces": Buffer.from(TEXT.replaceAll(" ", "\u00a0")),
    "with a closing Ctrl-Z": Buffer.from(`${TEXT}\x1a`),
  };
  test.each(Object.entries(SAVED))("%s", (_how, bytes) => {
    expect(decodeText(bytes, "a.df")).toBe(TEXT);
  });

  test("with an upper-case extension", () => {
    expect([
      loadProgram("A.DF", "end").kind,
      loadProgram("A.C", "int main(void) { return 0; }").kind,
    ]).toEqual(["display-file", "executable"]);
  });
});

test("what is not a program is refused by name", () => {
  expect(refusalOf(() => loadProgram("a.df", Uint8Array.of(0x89, 0x50, 0x4e, 0, 0, 1)))).toBe(
    "a.df: this is not a text file: it holds zero bytes",
  );
  expect(refusalOf(() => loadProgram("a.txt", "end"))).toMatch(/^a\.txt: Flyback runs display files/);
  expect(refusalOf(() => loadProgram("a.c", new Uint8Array(5 << 20).fill(32)))).toBe(
    "a.c: the file is larger than the limit of 4 MiB",
  );
});

test("times are read and written with their units", () => {
  expect(["12.5ms", "100us", "3 µs", "1e3ns", ".5S"].map((text) => parseDuration(text, "--time"))).toEqual([
    12.5e6, 1e5, 3e3, 1e3, 5e8,
  ]);
  expect([39.72, 999.96, 16_683_217, 120e9].map((ns) => formatDuration(ns))).toEqual([
    "39.72 ns",
    "1 µs",
    "16.68 ms",
    "120 s",
  ]);
  for (const text of ["12", "-1ms", "0s", "1e99s", "ms"])
    expect(refusalOf(() => parseDuration(text, "--time"))).toMatch(/^--time: '/);
});

test.each([
  ['"gamma": 2.4', '"gamma": 24', /:\d+:14: 'tube.gamma' must be a number from 1 to 4/],
  ['"gamma": 2.4', '"gamma": 2.4, "gama": 2', /'tube.gama' is not a known key/],
  ['"gamma": 2.4,', "", /'tube.gamma' is missing/],
  ['"gamma": 2.4,', '"gamma": 2.4', /:\d+:\d+: this is not valid JSON: comma expected/],
  ['"P22"', '"P99"', /^mine.json:\d+:\d+: unknown phosphor 'P99'/],
  ['"version": 1', '"version": 2', /needs a newer Flyback/],
])("a profile with %s changed to %j is refused", (from, to, message) => {
  expect(refusalOf(() => parseProfile(shadowMask.replace(from, to), "mine.json"))).toMatch(message);
});
