import { expect, test } from "vitest";
import { type FrameRecord, loadProgram, Machine } from "../../src/index.ts";
import { cProgram } from "../support/machines.ts";

const CRASH = "*(volatile int *)0 = 1;";
const DRAWS_AND_CRASHES = `for (int r = 1; r < 200; r++) circle(320, 240, r); rectangle(0, 0, 639, 479); ${CRASH}`;
const machineFor = (body: string, machine?: string) =>
  new Machine(loadProgram("a.c", cProgram(body)), { machine });
const storedBy = (frames: readonly FrameRecord[]) =>
  frames[0].storage && frames.reduce((sum, { storage }) => sum + (storage?.strokes ?? 0), 0);

test.each(["shadow-mask", "raster-shared", "vector", "dvst"])(
  "on '%s' a fault leaves up the same picture as a normal end",
  (name) => {
    const [crashed, sound] = [DRAWS_AND_CRASHES, DRAWS_AND_CRASHES.replace(CRASH, "")].map((body) =>
      machineFor(body, name),
    );
    expect([crashed.run().reason, sound.run().reason]).toEqual(["fault", "done"]);
    const pictureOf = ({ trace: { frames } }: Machine) =>
      frames.at(-1)?.frameBuffer?.crc32 ?? storedBy(frames) ?? frames.at(-1)?.vector?.strokes;
    expect(pictureOf(sound)).toBeGreaterThan(0);
    expect(pictureOf(crashed)).toBe(pictureOf(sound));
  },
);

test("a run that ends meanwhile still tells of the fault", () => {
  const machine = machineFor(DRAWS_AND_CRASHES);
  machine.run({ until: () => machine.fault !== undefined });
  expect(machine.run({ frames: 1 })).toMatchObject({ reason: "fault", frames: 1 });
});

test("with nothing left to show, the machine stops within the line", () => {
  const machine = machineFor(`circle(9, 9, 5); delay(100); ${CRASH}`);
  machine.run({ until: () => machine.fault !== undefined });
  expect(machine.run({ frames: 5 }).elapsedNs).toBeLessThanOrEqual(31_778);
});
