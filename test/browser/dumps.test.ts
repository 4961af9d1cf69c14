/** A simulator's dump in the page: its picture, its report, and the choice of its signals. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";
import { startServer } from "../support/server.ts";
import { vgaDump } from "../support/vga-dump.ts";

const open = useBrowser();

/** The strongest primary in the left half of the glass, and in the right. */
async function halves(lab: LabPage): Promise<string> {
  const glass = await lab.glass();
  const colours = [0.25, 0.75].map((u) => glass.colourAt([u, 0.5]));
  return colours.map((rgb) => (Math.max(...rgb) > 60 ? "rgb"[rgb.indexOf(Math.max(...rgb))] : "-")).join("");
}

function savedDump(): string {
  const path = join(mkdtempSync(join(tmpdir(), "flyback-")), "bench.vcd");
  writeFileSync(path, vgaDump());
  return path;
}

const verdictOf = (lab: LabPage) => lab.page.locator(".verdict").textContent();

test("a dump shows its picture with its fault beside it, and its signals can be overruled", async () => {
  const lab = await open();
  await lab.openFiles({ "bench.vcd.gz": gzipSync(vgaDump({ lineDots: 801 })) });
  expect(await verdictOf(lab)).toBe("640x480@60: 1 fault");
  expect(await lab.page.locator(".fault").textContent()).toMatch(/line-total.*801 dots, not 800/);
  await expect.poll(() => halves(lab), PATIENTLY).toBe("rb");

  const signals = lab.page.getByRole("form", { name: "Signals" });
  expect(await signals.getByLabel("Red").getAttribute("placeholder")).toBe("bench.red");
  for (const [role, name] of Object.entries({ Red: "green", Green: "red", Blue: "blue" }))
    await signals.getByLabel(role).fill(name);
  await lab.click("Use these signals");
  await expect.poll(() => halves(lab), PATIENTLY).toBe("gb");
  expect(await lab.barriers("#section-Timing")).toEqual([]);
});

test(
  "a dump loops and steps, and instruments that need a processor say why they are empty",
  SLOW,
  async () => {
    const lab = await open();
    await lab.click("Vector");
    await lab.openFile("bench.vcd", vgaDump());
    expect(await verdictOf(lab)).toBe("640x480@60: no fault found");
    await lab.settle();
    await lab.step("a frame", "a frame", "a line", "a dot");
    expect(await lab.beam()).toEqual([1, 1]);
    expect(await lab.register("frame")).toBeGreaterThan(3);
    expect(await (await lab.show("Code")).textContent()).toContain("A dump holds only sync and video");
    await (await lab.show("Scope")).locator("[data-signal=deflect_x]").waitFor();

    await lab.show("Trace");
    const trace = (await lab.download("Export Trace")).toString().trim().split("\n");
    expect(trace.slice(1).map((line) => JSON.parse(line).signal.horizontal.total)).toEqual([800, 800]);

    await lab.click("Vector");
    expect(await lab.page.getByRole("alert").textContent()).toContain("'vector' draws strokes");
    await lab.openFile("dot.df", "end");
    await lab.page.locator("#section-Timing").waitFor({ state: "detached" });
  },
);

test("a dump with no sync lists its signals", SLOW, async () => {
  const lab = await open();
  await lab.openFile("quiet.vcd", "$var wire 1 a led $end $enddefinitions $end\n#0 0a\n#9 1a\n");
  expect(await lab.page.getByRole("alert").textContent()).toContain("The dump has led");
  expect(await lab.page.locator("#dump-signals option").getAttribute("value")).toBe("led");
});

test("a dump may be dropped on the page", SLOW, async () => {
  const lab = await open();
  await lab.settle();
  const session = await lab.page.context().newCDPSession(lab.page);
  const data = { items: [], files: [savedDump()], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  expect(await verdictOf(lab)).toBe("640x480@60: no fault found");
  await expect.poll(() => halves(lab), PATIENTLY).toBe("rb");
});

test("the command serves a dump, with its --map", SLOW, async () => {
  const server = await startServer([savedDump(), "--map", "red=blue,green=green,blue=red"]);
  onTestFinished(server.stop);
  const lab = await open(server.url);
  expect(await verdictOf(lab)).toBe("640x480@60: no fault found");
  await expect.poll(() => halves(lab), PATIENTLY).toBe("br");
});
