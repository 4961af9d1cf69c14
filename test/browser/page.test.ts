import { describe, expect, onTestFinished, test } from "vitest";
import { toFace } from "../../devices/camera/optics.ts";
import { type LabPage, PATIENTLY, PLAYING, useBrowser } from "../support/browser.ts";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";
import { TUBE } from "../support/machines.ts";
import { startServer } from "../support/server.ts";

/** Of the test card's second colour bar. */
const YELLOW_BAR = toFace(5.5 / 16, 4 / 12, TUBE);
const isYellow = ([red, green, blue]: number[]) => red > 180 && green > 180 && blue < 140;

async function showsTestCard(lab: LabPage): Promise<void> {
  await expect.poll(async () => isYellow((await lab.glass()).colourAt(YELLOW_BAR)), PATIENTLY).toBe(true);
}

async function serveFile(name: string, files: Record<string, string>): Promise<string> {
  const server = await startServer([workspace(files).path(name)]);
  onTestFinished(server.stop);
  return server.url;
}

describe("with WebGL", () => {
  const open = useBrowser({ webgl: true });

  test("the page opens running, and the picture appears", SLOW, async () => {
    const lab = await open(undefined, { ...PLAYING, viewport: { width: 1000, height: 560 } });
    await lab.openExample("Test card");
    await showsTestCard(lab);
    const frame = await lab.register("frame");
    await expect.poll(() => lab.register("frame"), PATIENTLY).toBeGreaterThan(frame);
  });

  test("when WebGL is lost, a simpler picture takes over", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Test card");
    await showsTestCard(lab);
    await lab.page
      .locator("[data-painter=webgl] canvas")
      .evaluate((canvas: HTMLCanvasElement) =>
        canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext(),
      );
    await lab.page.locator("[data-painter=plain]").waitFor();
    await showsTestCard(lab);
  });

  test("in slow motion the bright spot is where the registers say", SLOW, async () => {
    const lab = await open(
      await serveFile("grey.df", { "grey.df": "color lightgray\nfillpolygon 0 0 640 0 640 480 0 480" }),
    );
    await lab.check("Follow the beam", false);
    await lab.click("Step a frame", 2);
    await lab.click("Step a line", 3);
    for (const position of [66, 52]) {
      await lab.setSpeed(position);
      await lab.click("Play");
      await lab.page.waitForTimeout(800);
      await lab.click("Pause");
      await lab.settle();
    }
    // The pause may have caught the beam in a retrace, where it is dark.
    while (await lab.beam().then(([x, y]) => x >= 630 || y >= 480)) {
      await lab.click((await lab.register("y")) >= 480 ? "Step a frame" : "Step a line");
      await lab.settle();
    }
    await lab.click("Step a dot");
    await lab.settle();

    const [x, y] = await lab.beam();
    const expected = toFace((x + 0.5) / 640, (y + 0.5) / 480, TUBE);
    const [u, v] = (await lab.glass("slow-motion")).brightest();
    expect(Math.hypot(u - expected[0], v - expected[1])).toBeLessThan(0.01);
  });
});

describe("without WebGL", () => {
  const open = useBrowser();

  test("a step of a dot moves X by one; of a line, Y; and a field and a frame start afresh", async () => {
    const lab = await open();
    const step = async (unit: string, times = 1) => {
      await lab.click(`Step a ${unit}`, times);
      await lab.settle();
      return [...(await lab.beam()), await lab.register("field")];
    };
    expect(await step("frame")).toEqual([0, 0, 0]);
    expect(await step("dot")).toEqual([1, 0, 0]);
    expect(await step("dot", 3)).toEqual([4, 0, 0]);
    expect(await step("line")).toEqual([0, 1, 0]);

    await lab.check("Interlace");
    expect(await step("frame")).toEqual([0, 0, 0]);
    expect(await step("line")).toEqual([0, 2, 0]);
    expect(await step("field")).toEqual([0, 1, 1]);
  });

  test("the slider ends at a dot a second, with an exposure of one dot", SLOW, async () => {
    const lab = await open();
    await lab.setSpeed(0);
    await lab.click("Play");
    await lab.page.getByText("1 dot a second").waitFor();
    await lab.page.getByText("exposure 40 ns").or(lab.page.getByText("exposure 39 ns")).waitFor();
  });

  test("the switches change the machine, phosphor and mode", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Test card");
    await lab.click("Raster");
    await lab.select("Phosphor", "P39");
    const isGreen = ([red, green, blue]: number[]) => green > 180 && red < 80 && blue < 120;
    await expect.poll(async () => isGreen((await lab.glass()).colourAt(YELLOW_BAR)), PATIENTLY).toBe(true);

    await lab.openExample("Single pixels");
    await lab.setSpeed(100);
    await lab.click("Play");
    await lab.page.getByText("paints 24 lines 60 times a second").waitFor();
    await lab.click("Step a frame", 3);
    await lab.settle();
    const glass = await lab.glass("classroom");
    const greenOf = (x: number, y: number) => glass.colourAt(toFace((x + 0.5) / 32, (y + 0.5) / 24, TUBE))[1];
    expect([greenOf(2, 2) > 120, greenOf(3, 2) > 120, greenOf(4, 2) < 60, greenOf(3, 1) < 60]).toEqual([
      true,
      true,
      true,
      true,
    ]);

    await lab.check("Retrace paths");
    expect((await lab.page.locator(".retrace.horizontal").getAttribute("d"))?.match(/M/g)).toHaveLength(23);
  });

  test("a bad modeline is explained, and the machine runs on", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Test card");
    await lab.select("Mode", "modeline");
    await lab.page.getByRole("textbox", { name: "Modeline" }).fill("25 640 600 752 800 480 490 492 525");
    await lab.page.keyboard.press("Enter");
    expect(await lab.page.getByRole("alert").textContent()).toContain("the start of horizontal sync is 600");
    await showsTestCard(lab);
  });

  test("an endless loop leaves the page alive, and a fault names its line, as text", SLOW, async () => {
    const source =
      '#include <conio.h>\n#include <stdio.h>\n#include "text.h"\nint main(void) {\n  puts(TEXT);\n  while (!kbhit());\n  return *(int *)0;\n}';
    const lab = await open(
      await serveFile("loop.c", { "loop.c": source, "text.h": '#define TEXT "</script><b>ready</b>"' }),
      PLAYING,
    );
    expect(await lab.page.getByRole("log").textContent()).toBe("</script><b>ready</b>\n");
    await lab.page.locator(".glass").press("k");
    expect(await lab.page.getByRole("alert").textContent()).toMatch(/loop\.c:7:\d+: null pointer/);
    await lab.click("Restart");
    await lab.page.getByRole("alert").waitFor({ state: "detached" });
  });

  test("the picture appears, and a raster's faint copy does not stay on a vector tube", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Test card");
    await showsTestCard(lab);
    await lab.check("Faint copy");
    const MAGENTA_BAR = [8.5 / 16, 4 / 12];
    const blueOverGreen = async () => {
      const [, green, blue] = (await lab.glass()).colourAt(MAGENTA_BAR);
      return blue - green;
    };
    await expect.poll(blueOverGreen, PATIENTLY).toBeGreaterThan(60);
    await lab.step("a frame", "a line");
    await expect.poll(blueOverGreen, PATIENTLY).toBeGreaterThan(10);

    // This tube's phosphor is green, so any blue can only be left over from the raster.
    await lab.click("Vector");
    await lab.settle();
    await lab.step("a microsecond");
    expect(await blueOverGreen()).toBeLessThan(3);
  });
});
