/** Going back on a storage tube, whose picture is the sum of all that was ever written on it. */
import { expect, test, vi } from "vitest";
import { VectorTube } from "../../devices/tube/vector-tube.ts";
import { singleFile } from "../../src/program/bundle.ts";
import { buildProgram } from "../../web/worker/build-program.ts";
import { Session } from "../../web/worker/session.ts";
import { SLOW } from "../support/effort.ts";

/** A stored line, a write-through line for three seconds, and then a second stored line. */
const SOURCE = `#include <display-file.h>
#include <flyback.h>
int main(void) {
  DISPLAY(DF_LINE, 50, 50, 600, 400);
  DISPLAY(DF_BEAM, DF_WRITE_THROUGH);
  while (TIMER_LOW < 3000000) {
    DISPLAY(DF_LINE, 50, 400, 60 + TIMER_LOW / 10000, 400);
    DISPLAY(DF_WAIT, DF_NEXT_FRAME);
    display_finish();
  }
  DISPLAY(DF_BEAM, 0);
  DISPLAY(DF_LINE, 600, 50, 300, 100);
  display_finish();
}`;
const settings = { program: singleFile("a.c", SOURCE), machine: "dvst" };
const build = buildProgram(settings);

function sightAt(timeNs: number, session = new Session(settings, build)) {
  session.goTo(timeNs, 10e6);
  const light = session.camera.takePicture(() => true)?.light.data ?? new Uint8Array();
  return { light, beam: session.hardware.screen?.beam?.(timeNs) };
}

test.each([
  ["while only write-through is drawn", 2.9e9, 2.8e9, true],
  ["after the last stroke", 5e9, 4.9e9, true],
  ["to before a stroke that is stored", 5e9, 2.8e9, false],
])("going back %s shows what a run from power-on does", SLOW, (_, fromNs, toNs, isShort) => {
  const session = new Session(settings, build);
  sightAt(fromNs, session);
  const strokes = vi.spyOn(VectorTube.prototype, "stroke");
  const back = sightAt(toNs, session);
  const earliestNs = Math.min(...strokes.mock.calls.map(([{ startNs }]) => startNs));
  strokes.mockRestore();

  const fresh = sightAt(toNs);
  expect(fresh.light.some((code, i) => i % 4 === 0 && code > 100)).toBe(true);
  expect(back.light.findIndex((code, i) => Math.abs(code - fresh.light[i]) > 1)).toBe(-1);
  expect([back.beam, earliestNs > toNs - 1e9]).toEqual([fresh.beam, isShort]);
});
