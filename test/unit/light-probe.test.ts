import { expect, test } from "vitest";
import { probeLight } from "../../web/worker/inspect/light-probe.ts";
import { lessonOf, loaded } from "../support/labs.ts";

test("the probe gives P4's registered 60 µs, however long a time it shows", () => {
  const setup = {
    machine: "raster",
    mode: "classroom",
    program: { name: "a.df", text: "line 0 9 31 9" },
    phosphor: "P4",
  };
  const session = loaded(lessonOf([{ text: "", setup }]).steps[0].start);
  for (const wantsFrames of [false, true]) {
    const [{ tenPercentNs }] = probeLight(session, { x: 9, y: 9 }, wantsFrames).layers;
    expect(tenPercentNs).toBeGreaterThan(55_000);
    expect(tenPercentNs).toBeLessThan(80_000);
  }
});
