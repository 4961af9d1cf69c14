/** Flyback's own VCD, read back as a dump, gives the same mode, figures and pixels. */
import { expect, test } from "vitest";
import { loadProgram } from "../../src/index.ts";
import { insidesOf, Machine } from "../../src/library/machine.ts";
import "../../src/node/vitest.ts";
import { recordVcd } from "../../src/trace/vcd.ts";
import { findMode } from "../../src/video/modes.ts";
import { STANDARD_MODES } from "../../src/video/standard-modes.ts";
import { SLOW } from "../support/effort.ts";

/** Single dots in the corners and along slopes, and black all round the rest of the border. */
function drawingFor(mode: string): string {
  const { hActive, vActive } = findMode(mode, "test").timing;
  const [right, top] = [hActive - 1, vActive - 1];
  return `line 0 0 ${right} ${top}\ncolour 12\nline 0 ${top} ${right} 0\ncolour 9\nline 3 5 20 6\nend`;
}

function readBack(mode: string): void {
  const own = new Machine(loadProgram("lines.df", drawingFor(mode)), { mode });
  const lines: string[] = [];
  const signals = ["hsync", "vsync", "blank", "field", "video"] as const;
  const finish = recordVcd(insidesOf(own).hardware, signals, (line) => lines.push(line));
  own.run();
  finish();

  const read = new Machine(loadProgram("own.vcd", `${lines.join("\n")}\n`));
  read.run();
  // Some modes differ only in the shape that their picture is meant to have, or in who wrote them down.
  expect(read.trace.header.machine.mode.timing).toEqual(own.trace.header.machine.mode.timing);
  const figuresOf = ({ trace }: Machine) =>
    trace.frames.map(({ refreshHz, raster, signal, frameBuffer }) => [
      refreshHz,
      raster,
      signal,
      frameBuffer?.crc32,
    ]);
  expect(figuresOf(read)).toEqual(figuresOf(own));
  expect(Buffer.compare(read.frameBuffer().data, own.frameBuffer().data)).toBe(0);
  expect(read).toMeetMode(mode);
  expect(read.warnings).toEqual([]);
}

test.each(["classroom", "640x480@60", "720x480i@60"])("%s", readBack);

for (const { id = "", name } of STANDARD_MODES) test(`${id}, ${name}`, SLOW, () => readBack(id));
