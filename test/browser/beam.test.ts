import { describe, expect, test } from "vitest";
import { toFace } from "../../devices/camera/optics.ts";
import { singleFile } from "../../src/program/bundle.ts";
import { type Glass, type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";
import { TUBE } from "../support/machines.ts";
import { goTo, SUNDOWN, vgaTimeNs } from "../support/moments.ts";

const ORANGE = singleFile("orange.df", "palette 20 #c06020\ncolor 20\nfillpolygon 0 0 720 0 720 480 0 480");
const AT_A_DOT = {
  program: ORANGE,
  machine: "shadow-mask",
  timeNs: vgaTimeNs(3, 500, 120),
  exposureNs: 40,
  speed: 25,
};

const zoomOf = async (lab: LabPage) => Number(await lab.page.locator(".glass").getAttribute("data-zoom"));
const onFace = (x: number, y: number) => toFace((x + 0.5) / 640, (y + 0.5) / 480, TUBE);
const sum = (levels: number[]) => levels.reduce((a, b) => a + b);

describe("without WebGL", () => {
  const open = useBrowser();

  test("the view closes in on the spot, beside the cell being fetched and its way to the guns", async () => {
    const lab = await open();
    await goTo(lab, AT_A_DOT);
    expect(await zoomOf(lab)).toBeGreaterThan(8);
    const [u, v] = (await lab.glass()).brightest();
    expect(Math.hypot(u - 0.5, v - 0.5)).toBeLessThan(0.02);
    expect(await lab.beam()).toEqual([500, 120]);
    // 120 × 640 + 500, and (192 ÷ 255) to the power 2.4.
    expect(await lab.page.locator(".feed").innerText()).toMatch(
      /byte 77,300.*entry 20 holds #c06020.*red 51 %/s,
    );
    await lab.screenshot("follow");

    await lab.check("Follow the beam", false);
    await lab.settle();
    const [x, y] = (await lab.glass()).brightest();
    const [spotX, spotY] = onFace(500, 120);
    expect([await zoomOf(lab), Math.hypot(x - spotX, y - spotY) < 0.006]).toEqual([1, true]);
  });

  test("a click on a close-up picks the pixel that is seen there", SLOW, async () => {
    const lab = await open();
    await goTo(lab, AT_A_DOT);
    await lab.pointAt([0.5, 0.5]);
    await lab.page.mouse.down();
    await (await lab.show("Pixels")).getByText("picked (500, 120)").waitFor();
    await lab.openSection("Beam");
    await lab.screenshot("follow-in-deck");
    expect(await lab.barriers("main")).toEqual([]);
  });

  test(
    "the linear camera leaves the rest of the picture dark, and the choice is remembered",
    SLOW,
    async () => {
      const lab = await open();
      await goTo(lab, { ...AT_A_DOT, speed: 50 });
      const redAhead = async () => (await lab.glass()).colourAt(onFace(200, 300))[0];
      expect(await redAhead()).toBeGreaterThan(50);
      expect(await lab.page.locator(".camera-note").textContent()).toContain("afterimage");
      await lab.check("Linear camera");
      await expect.poll(redAhead, PATIENTLY).toBeLessThan(20);
      await lab.page.reload();
      expect(await lab.page.getByLabel("Linear camera").isChecked()).toBe(true);
    },
  );

  test("both retraces are drawn as they happen, and the long one can be skipped", SLOW, async () => {
    const lab = await open();
    await goTo(lab, { ...AT_A_DOT, timeNs: vgaTimeNs(3, 700, 120), speed: 36 });
    await lab.page.locator(".overlay").getByText("horizontal retrace").waitFor();
    await lab.screenshot("horizontal-retrace");
    await goTo(lab, { ...AT_A_DOT, timeNs: vgaTimeNs(3, 300, 500), exposureNs: 800, speed: 45 });
    // Ten lines after vertical sync: ten sweeps and ten flights back, and parts of one or two more.
    const legs = (await lab.page.locator(".flight.vertical").getAttribute("d"))?.match(/M/g);
    expect(legs?.length).toBeOneOf([21, 22]);
    await lab.screenshot("vertical-retrace");
    await lab.click("Skip to the next field");
    await expect.poll(() => lab.beam(), PATIENTLY).toEqual([0, 0]);
  });

  test("the rows of two fields are seen to mesh", SLOW, async () => {
    const lab = await open();
    // 100 lines into the odd field of the fourth frame, at 858 dots a line and 13.5 MHz.
    const timeNs = Math.round(((3 * 525 + 363) * 858 + 380) / 0.0135);
    await goTo(lab, { ...AT_A_DOT, machine: "tv", timeNs, exposureNs: 10_000, speed: 55 });
    await lab.page.getByText("Field 1: odd rows, being painted").waitFor();
    await lab.page.waitForTimeout(400);
    await lab.screenshot("interlace");
    const [glass, zoom] = [await lab.glass(), await zoomOf(lab)];
    const rowAbove = (rows: number) =>
      sum(
        Array.from(
          { length: 60 },
          (_, i) => glass.colourAt([0.2 + i / 400, 0.5 - (rows * zoom * 0.976) / 480], 0)[0],
        ),
      );
    for (const rows of [2, 4, 6]) expect(rowAbove(rows)).toBeGreaterThan(1.4 * rowAbove(rows + 1));
  });

  test(
    "on a vector tube the display file scrolls with the beam, and a dark move is drawn",
    SLOW,
    async () => {
      const lab = await open();
      const lines = ["line 50 50 300 50", "color 14", "line 600 400 300 400", "point 20 20"];
      const program = singleFile("lines.df", lines.join("\n"));
      const present = lab.page.locator(".listing [aria-current=true]");
      await goTo(lab, {
        program,
        machine: "vector",
        timeNs: 3 * 16_666_667 + 120_000,
        exposureNs: 200,
        speed: 25,
      });
      expect(await present.textContent()).toContain(lines[0]);
      await lab.step("a stroke", "a microsecond", "a microsecond", "a microsecond");
      expect(await present.textContent()).toContain(lines[2]);
      expect(await lab.page.locator(".listing li").allTextContents()).toEqual(
        [...lines, "end"].map((line) => expect.stringContaining(line)),
      );
      await lab.step("a microsecond", "a microsecond");
      await lab.page.locator(".overlay").getByText("dark move").waitFor();
      await lab.screenshot("dark-move");
    },
  );

  test.each([1, 1.5])(
    "the flat view has whole pixels at a pixel ratio of %d",
    SLOW,
    async (deviceScaleFactor) => {
      const lab = await open(undefined, { deviceScaleFactor });
      await lab.openFile("dots.df", "color #ff8000\npoint 0 0\npoint 639 479\nwait");
      await lab.settle();
      await lab.check("Flat pixels");
      await lab.step("a frame", "a frame");
      await lab.screenshot("flat");
      const lit = await lab.page
        .locator("[data-painter=flat] canvas")
        .evaluate((canvas: HTMLCanvasElement) => {
          const { width, height } = canvas;
          const { data = [] } = canvas.getContext("2d")?.getImageData(0, 0, width, height) ?? {};
          const found: number[][] = [];
          for (let at = 0; at < data.length; at += 4)
            if (data[at] > 20)
              found.push([
                (at / 4) % width,
                Math.floor(at / 4 / width),
                data[at],
                data[at + 1],
                data[at + 2],
              ]);
          return { found, width, shownWidth: canvas.getBoundingClientRect().width * devicePixelRatio };
        });
      const scale = Math.floor(lit.width / 640);
      const [first, last] = [lit.found[0], lit.found[lit.found.length - 1]];
      expect([scale, lit.width]).toEqual([deviceScaleFactor === 1 ? 1 : 2, Math.round(lit.shownWidth)]);
      expect([lit.found.length, last[0] - first[0] + 1, last[1] - first[1] + 1]).toEqual([
        2 * scale ** 2,
        640 * scale,
        480 * scale,
      ]);
      expect(first.slice(2)).toEqual([255, 128, 0].map((level) => expect.closeTo(level, -0.5)));
    },
  );
});

describe("a first visit", () => {
  const open = useBrowser({ glides: true });
  const legend = (lab: LabPage) => lab.page.getByText("Any touch or key ends this.");
  const speedOf = (lab: LabPage) => lab.page.getByRole("slider", { name: "Speed" }).inputValue();
  const SMALL = { viewport: { width: 900, height: 480 } };

  test("glides down to single dots in the picture and back, and a second visit does not", SLOW, async () => {
    const lab = await open(undefined, SMALL);
    await lab.page.waitForFunction(
      () => Number(document.querySelector<HTMLElement>(".glass")?.dataset.zoom) > 15,
    );
    const [x, y] = await lab.beam();
    expect([Math.abs(x - 422) < 25, y]).toEqual([true, 173]);
    await legend(lab).waitFor({ state: "detached" });
    expect(await speedOf(lab)).toBe("100");

    await lab.page.reload();
    await expect.poll(() => lab.register("frame"), PATIENTLY).toBeGreaterThan(120);
    expect(await speedOf(lab)).toBe("100");
  });

  test("ends at a key, can be played again, and ends at a touch", SLOW, async () => {
    const lab = await open(undefined, SMALL);
    await legend(lab).waitFor();
    await lab.page.keyboard.press("Shift");
    expect([await speedOf(lab), await legend(lab).count()]).toEqual(["100", 0]);
    await lab.click("Glide to one dot");
    await legend(lab).waitFor();
    await lab.page.locator("h1").click();
    expect([await speedOf(lab), await legend(lab).count()]).toEqual(["100", 0]);
  });

  test("is left alone with reduced motion, and when it comes by a link", SLOW, async () => {
    const still = await open(undefined, { ...SMALL, reducedMotion: "reduce" });
    await still.settle();
    const link = await still.link();
    await still.page.goto("about:blank");
    await still.page.emulateMedia({ reducedMotion: "no-preference" });
    await still.page.goto(link);
    await still.settle();
    // A glide that begins is noted at once.
    expect(await still.page.evaluate(() => localStorage.getItem("flyback-glide"))).toBeNull();
  });
});

describe("with WebGL", () => {
  const open = useBrowser({ webgl: true });

  /** The mean difference of two images over a grid of patches, in levels of 255. */
  function differenceOf(first: Glass, second: Glass): number {
    const places = Array.from({ length: 1200 }, (_, i) => [
      0.02 + 0.024 * (i % 40),
      0.03 + 0.032 * Math.floor(i / 40),
    ]);
    const differences = places.flatMap((place) =>
      first.colourAt(place, 2).map((level, primary) => Math.abs(level - second.colourAt(place, 2)[primary])),
    );
    return sum(differences) / differences.length;
  }

  test.each([
    ["the whole face", 50],
    ["a close-up", 25],
  ])(
    "when the context is lost %s stays the same, with its spot and loupe, and WebGL comes back",
    SLOW,
    async (_, speed) => {
      const lab = await open();
      await lab.page.clock.install();
      await goTo(lab, { ...AT_A_DOT, program: SUNDOWN, timeNs: vgaTimeNs(20, 376, 170), speed });
      await lab.check("Loupe");
      await lab.pointAt([0.3, 0.6]);
      const webgl = lab.page.locator("[data-painter=webgl] canvas");
      await lab.settle();
      await webgl.waitFor();
      const before = await lab.glass(`webgl-${speed}`);

      // With the page's clock stopped, the plain painter stays for as long as it is looked at.
      await lab.page.clock.pauseAt((await lab.page.evaluate(() => Date.now())) + 10_000);
      await webgl.evaluate((canvas: HTMLCanvasElement) =>
        canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext(),
      );
      await lab.page.locator("[data-painter=plain]").waitFor();
      await lab.page.clock.runFor(500);
      expect(differenceOf(before, await lab.glass(`plain-${speed}`))).toBeLessThan(2);

      await lab.page.clock.resume();
      await webgl.waitFor();
      expect(differenceOf(before, await lab.glass())).toBeLessThan(0.1);
    },
  );
});
