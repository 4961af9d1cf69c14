/** The layout: room for the tube, handles, pairs of instruments, memory, full screen and phones. */
import type { Locator } from "playwright-core";
import { expect, test } from "vitest";
import { toFace } from "../../devices/camera/optics.ts";
import { type LabPage, PATIENTLY, PLAYING, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";
import { TUBE } from "../support/machines.ts";

const open = useBrowser();

const ASKS = `#include <stdio.h>
int main(void) { int n; printf("${"a long line ".repeat(20)}\\nn? "); scanf("%d", &n); }`;
const BENCH_HANDLE = "Between the tube and the instruments";

async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on show.`);
  return { ...box, right: box.x + box.width, bottom: box.y + box.height };
}

const glassWidth = async (lab: LabPage) => (await boxOf(lab.page.locator(".glass"))).width;
const openNames = (lab: LabPage) =>
  lab.page.locator(".bay").evaluateAll((bays) => bays.map((bay) => bay.dataset.instrument));
const handleOf = (lab: LabPage, name: string) => lab.page.getByRole("separator", { name });

async function drag(lab: LabPage, name: string, [dx, dy]: readonly number[]): Promise<void> {
  const { x, y, width, height } = await boxOf(handleOf(lab, name));
  await lab.page.mouse.move(x + width / 2, y + height / 2);
  await lab.page.mouse.down();
  await lab.page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 3 });
  await lab.page.mouse.up();
}

test("at 1366 × 768 the picture is 640 pixels wide beside the editor and the console, and long lines wrap", async () => {
  const lab = await open();
  const { page } = lab;
  await lab.openFile("ask.c", ASKS);
  await lab.show("Code");
  await page.getByRole("log").waitFor();

  const [left, right] = [0, 1].map((u) => toFace(u, 0.5, TUBE)[0]);
  expect((right - left) * (await glassWidth(lab))).toBeGreaterThanOrEqual(640);
  const editor = await boxOf(page.locator(".editor"));
  expect([editor.width > 560, editor.height > 400]).toEqual([true, true]);
  for (const label of ["Run controls", "Input for the program", "Other machines"])
    expect((await boxOf(page.getByLabel(label))).bottom, label).toBeLessThanOrEqual(768);

  expect(await page.locator(".cm-scroller").evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  const [play, restart] = await Promise.all(
    ["Play", "Restart"].map((name) => boxOf(page.getByRole("button", { name }))),
  );
  expect(restart.x - play.right).toBeGreaterThanOrEqual(4);

  const { height } = await boxOf(page.getByRole("log"));
  await drag(lab, "Above the console", [0, -150]);
  await expect.poll(async () => (await boxOf(page.getByRole("log"))).height).toBeGreaterThan(height + 130);

  // Such a screen has only this much left inside a browser's window.
  await page.setViewportSize({ width: 1366, height: 640 });
  await lab.page.getByRole("button", { name: "Machine", expanded: true }).click();
  await lab.screenshot("low-window");
  expect((right - left) * (await glassWidth(lab))).toBeGreaterThanOrEqual(640);
});

test(
  "a handle moves by pointer and by keyboard, stops short of hiding a pane, and goes back",
  SLOW,
  async () => {
    const lab = await open();
    await lab.show("Race");
    const handle = handleOf(lab, BENCH_HANDLE);
    const { x: usual } = await boxOf(handle);
    const moved = async () => (await boxOf(handle)).x - usual;
    const wasWide = await glassWidth(lab);

    await drag(lab, BENCH_HANDLE, [-200, 0]);
    await expect.poll(moved).toBeCloseTo(-200, -1);
    expect(await glassWidth(lab)).toBeLessThan(wasWide - 180);
    await handle.press("ArrowRight");
    await expect.poll(moved).toBeGreaterThan(-185);
    await handle.press("End");
    await expect.poll(moved).toBeGreaterThan(200);
    expect((await boxOf(lab.bay("Race"))).width).toBeGreaterThan(300);
    await handle.press("Enter");
    await expect.poll(moved).toBe(0);
    await handle.press("ArrowLeft");
    await expect.poll(moved).toBeCloseTo(-27, -1);
    await handle.dblclick();
    await expect.poll(moved).toBe(0);
  },
);

test("two instruments are open together, and the menus say which a third replaces", SLOW, async () => {
  const lab = await open();
  await lab.showToo("Scope");
  await lab.showToo("Lessons");
  await lab.click("Hardware");
  expect(await lab.page.locator(".menu-item", { hasText: "Diagram" }).textContent()).toContain(
    "replaces Scope",
  );
  await lab.showToo("Diagram");
  expect(await openNames(lab)).toEqual(["Diagram", "Lessons"]);

  await lab.click("Keep Diagram open when a third instrument opens");
  await lab.showToo("Code");
  expect(await openNames(lab)).toEqual(["Diagram", "Code"]);
  await lab.click("Side by side");
  const [diagram, code] = [await boxOf(lab.bay("Diagram")), await boxOf(lab.bay("Code"))];
  expect([diagram.y, diagram.right < code.x]).toEqual([code.y, true]);

  // An editor that was made afresh would have lost its cursor and what there is to undo.
  const editor = await lab.page.locator(".cm-editor").elementHandle();
  await lab.click("Swap");
  expect(await openNames(lab)).toEqual(["Code", "Diagram"]);
  await lab.click("Close Diagram");
  expect([await openNames(lab), await editor?.evaluate((one) => one.isConnected)]).toEqual([["Code"], true]);
});

test("the layout is remembered and can be reset, and a damaged one is ignored", SLOW, async () => {
  const lab = await open();
  const { page } = lab;
  const reload = async (stored?: string) => {
    if (stored) await page.evaluate((text) => localStorage.setItem("flyback.layout", text), stored);
    await page.reload();
    await page.locator(".glass").waitFor();
  };
  await lab.settle();
  const usualWidth = await glassWidth(lab);
  await lab.showToo("Race");
  await lab.showToo("Diagram");
  await lab.openSection("Picture");
  await drag(lab, BENCH_HANDLE, [-150, 0]);
  await drag(lab, "Between the two instruments", [0, 90]);
  await lab.settle();
  const arranged = await boxOf(lab.bay("Diagram"));

  await reload();
  expect(await openNames(lab)).toEqual(["Race", "Diagram"]);
  expect(await boxOf(lab.bay("Diagram"))).toEqual(arranged);
  expect(await page.getByLabel("Loupe").isVisible()).toBe(true);

  await lab.click("Reset the layout");
  expect([await openNames(lab), await glassWidth(lab)]).toEqual([[], usualWidth]);
  await reload('{"shares":{"side":-7},"instruments":["Sco');
  expect([await openNames(lab), await glassWidth(lab)]).toEqual([[], usualWidth]);
  await reload('{"shares":{"bench":"wide"},"tab":7,"pinned":"Gone","instruments":["Race","Race"]}');
  expect(await openNames(lab)).toEqual(["Race"]);
  expect(await glassWidth(lab)).toBeGreaterThan(640);
});

test(
  "full screen has the tube, the run controls and the readouts, and gives the instruments back",
  SLOW,
  async () => {
    const lab = await open();
    const { page } = lab;
    const race = await lab.show("Race");
    await lab.settle();
    await lab.click("Full screen");
    await page.waitForFunction(() => document.fullscreenElement !== null);
    expect(await glassWidth(lab)).toBeGreaterThan(880);
    const isShown = (...parts: Locator[]) => Promise.all(parts.map((part) => part.isVisible()));
    expect(await isShown(race, page.getByRole("banner"), page.locator("[data-readout=x]"))).toEqual([
      false,
      false,
      true,
    ]);
    await lab.step("a frame", "a dot");
    expect(await lab.beam()).toEqual([1, 0]);

    // As the browser does on Escape.
    await page.evaluate(() => document.exitFullscreen());
    await race.waitFor();
  },
);

test("a menu works by keyboard", SLOW, async () => {
  const lab = await open();
  const signals = lab.page.getByRole("button", { name: "Signals" });
  await signals.press("Enter");
  await lab.page.keyboard.press("Escape");
  expect(await lab.page.getByRole("button", { name: "Scope" }).count()).toBe(0);
  await signals.focus();
  for (const key of ["ArrowUp", "ArrowDown", "ArrowDown", "Enter"]) await lab.page.keyboard.press(key);
  await lab.bay("Frame map").waitFor();
  expect(await signals.evaluate((button) => button === document.activeElement)).toBe(true);
});

test("on a phone the instruments take one row, and a game gets arrows and letters", SLOW, async () => {
  const lab = await open(undefined, {
    ...PLAYING,
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
  });
  const { page } = lab;
  const nav = await boxOf(page.getByRole("navigation", { name: "Instruments" }));
  const drawing = await boxOf(page.getByRole("button", { name: "Drawing" }));
  expect([nav.height < 40, drawing.right <= 360]).toEqual([true, true]);

  await lab.openFile(
    "keys.c",
    '#include <conio.h>\n#include <stdio.h>\nint main(void) { puts("go"); for (;;) printf("%d ", getch()); }',
  );
  await page.getByRole("log").waitFor();
  await lab.click("Keys");
  await page.getByRole("button", { name: "Left arrow" }).tap();
  await page.getByLabel("Letters for the program").focus();
  await page.keyboard.insertText("W");
  await page.keyboard.press("Enter");
  // DOS gives 0 and 75 for the left arrow.
  await expect.poll(() => page.getByRole("log").textContent(), PATIENTLY).toBe("go\n0 75 87 13 ");
  expect(await lab.barriers()).toEqual([]);
});
