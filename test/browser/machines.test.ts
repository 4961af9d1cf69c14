import { describe, expect, test } from "vitest";
import { toFace, type View } from "../../devices/camera/optics.ts";
import raster from "../../devices/profiles/raster.json";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";
import { TUBE } from "../support/machines.ts";

const PANEL: View = { width: 1, height: 1, curvature: 0 };

const HUES = {
  red: ([red, green]: number[]) => red > 1.5 * green,
  green: ([red, green]: number[]) => green > 1.5 * red,
  grey: ([red, green]: number[]) => Math.abs(red - green) < 0.25 * green,
};

async function chooseMachine(lab: LabPage, title: string): Promise<void> {
  if (await lab.page.getByRole("button", { name: title, exact: true }).count()) await lab.click(title);
  else await lab.select("Other machines", { label: title });
}

const MACHINES = [
  ["raster", "Raster", "grey", TUBE, 640],
  ["shadow-mask", "Shadow mask", "red", TUBE, 640],
  ["raster-shared", "Raster, shared bus", "red", TUBE, 640],
  ["tv", "Television", "red", TUBE, 720],
  ["vector", "Vector", "green", TUBE, 640],
  ["penetration", "Beam penetration", "red", TUBE, 640],
  ["dvst", "DVST", "green", TUBE, 640],
  ["lcd", "LCD", "red", PANEL, 640],
  ["plasma", "Plasma", "red", PANEL, 640],
] as const;

describe("with WebGL", () => {
  const open = useBrowser({ webgl: true });

  test("every machine shows the harbour, with the hull in its own colour", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Harbour");
    for (const [name, title, hue, view, width] of MACHINES) {
      await chooseMachine(lab, title);
      await lab.settle();
      const glass = await lab.glass(`machine-${name}`);
      const [deck, hold] = [344.5, 366].map((y) => glass.colourAt(toFace(380 / width, y / 480, view), 1));
      expect.soft(Math.max(...deck), name).toBeGreaterThan(Math.max(...hold) + 30);
      expect.soft(HUES[hue](deck), name).toBe(true);
    }
  });

  test("with only the red gun on, the loupe shows red dots with dark between them", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Test card");
    await lab.show("Tube");
    await lab.check("Green gun", false);
    await lab.check("Blue gun", false);
    await lab.check("Loupe");
    const whiteBar = toFace(4.5 / 16, 4 / 12, TUBE);
    await lab.click("Close Tube");
    await lab.click("Step a frame", 4);
    await lab.pointAt(whiteBar);
    await lab.settle();
    const glass = await lab.glass("loupe");
    const samples = Array.from({ length: 200 }, (_, i) =>
      glass.colourAt([whiteBar[0] + (i % 20) / 700, whiteBar[1] + Math.floor(i / 20) / 300], 0),
    );
    expect(Math.max(...samples.map(([red]) => red))).toBeGreaterThan(200);
    expect(Math.min(...samples.map(([red]) => red))).toBeLessThan(90);
    expect(samples.filter(([red, green, blue]) => green > 0.6 * red || blue > 0.6 * red)).toEqual([]);
  });
});

describe("without WebGL", () => {
  const open = useBrowser({ plays: true });

  test("the light pen picks a shape, and drags it", SLOW, async () => {
    const lab = await open();
    await lab.openExample("Pick and drag");
    await lab.page.getByRole("log").waitFor();
    await lab.pointAt(toFace(150 / 639, 190 / 479, TUBE));
    await lab.page.mouse.down();
    await lab.page.getByText("Picked shape 1.").waitFor();
    await lab.pointAt(toFace(150 / 639, 60 / 479, TUBE));
    await expect
      .poll(async () => (await lab.glass()).colourAt(toFace(180 / 639, 60 / 479, TUBE), 1)[1], PATIENTLY)
      .toBeGreaterThan(90);

    await lab.check("Retrace paths");
    expect((await lab.page.locator(".retrace").getAttribute("d"))?.match(/M/g)).toHaveLength(3);
  });

  test(
    "a television that cannot lock says why, and a Tektronix plot plays on the storage tube",
    SLOW,
    async () => {
      const lab = await open();
      await chooseMachine(lab, "Television");
      await lab.select("Mode", "720x576i@50");
      await lab.page.getByText("the picture rolls").waitFor();
      await lab.openExample("Tektronix plot");
      await expect
        .poll(async () => (await lab.glass()).colourAt(toFace(0.5, 1 - 400 / 3120, TUBE), 1)[1], PATIENTLY)
        .toBeGreaterThan(90);
    },
  );

  test("an instructor's profile loads, and a wrong one is explained", SLOW, async () => {
    const lab = await open();
    await lab.openFile("lab.json", JSON.stringify({ ...raster, tube: { ...raster.tube, gama: 2 } }));
    expect(await lab.page.getByRole("alert").textContent()).toContain("'tube.gama' is not a known key");
    await lab.openFile("lab.json", JSON.stringify({ ...raster, video: { mode: "800x600@72" } }));
    await lab.page.getByText("paints 600 lines 72.19 times").waitFor();
  });
});
