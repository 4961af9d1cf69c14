/** The processors' clock, as the command chooses it. */
import { expect, test } from "vitest";
import { workspace } from "../support/command.ts";

const SPIN = { "spin.c": "int main(void) { for (;;); }" };

test("the trace has the clock and its cycles, and check repeats the run at it", () => {
  const { flyback, jsonLines } = workspace(SPIN);
  expect(flyback("run spin.c --clock 4.77MHz --frames 2 --trace t.jsonl").status).toBe(0);
  const [header, , frame] = jsonLines("t.jsonl");
  const { cpu, displayProcessor } = header.machine.profile;
  expect([cpu.clockKHz, displayProcessor.clockKHz]).toEqual([4770, 4770]);
  // A frame of VGA is 800 × 525 dots at 25.175 MHz.
  expect(frame.cpu.cycles).toBeCloseTo((800 * 525 * 4.77) / 25.175, -1);
  expect(flyback("check spin.c --against t.jsonl").status).toBe(0);
  expect(flyback("check spin.c --against t.jsonl --clock 25").status).toBe(1);
});
