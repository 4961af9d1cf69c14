import { describe, expect, test } from "vitest";
import { runToEnd } from "../support/machines.ts";

const LINE = "\x1d ` @8k?_\x1f";
const ERASE = "\x1b\f";
/** At 9600 baud, a tenth of a second. */
const PAUSE = "\0".repeat(96);

describe.each(["dvst", "vector", "raster", "raster-shared"])("on %s", (machine) => {
  const wipedNs = (stream: string) =>
    runToEnd(Buffer.from(stream), { machine, mode: "classroom" }).machine.board.display.wipedNs;

  test("a display knows when its last picture was wiped, however many erases follow", () => {
    const picture = LINE + PAUSE + ERASE;
    const arrivalNs = (picture.length * 10 * 1e9) / 9600;
    expect(Math.abs((wipedNs(picture + PAUSE + ERASE) ?? 0) - arrivalNs)).toBeLessThan(1e9 / 60);
  });

  test("no picture is missing if there was none, or if another was drawn", () => {
    expect([wipedNs(ERASE), wipedNs(LINE), wipedNs(LINE + ERASE + LINE)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});
