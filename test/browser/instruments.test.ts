import { describe, expect, test } from "vitest";
import { toFace } from "../../devices/camera/optics.ts";
import { type LabPage, PATIENTLY, PLAYING, useBrowser } from "../support/browser.ts";
import { workspace } from "../support/command.ts";
import { SLOW } from "../support/effort.ts";
import { TUBE } from "../support/machines.ts";

const open = useBrowser();

async function pausedOn(name: string, text: string): Promise<LabPage> {
  const lab = await open();
  await lab.openFile(name, text);
  await lab.page.getByRole("option", { name, includeHidden: true }).waitFor({ state: "attached" });
  await lab.settle();
  return lab;
}

async function pick(lab: LabPage, x: number, y: number): Promise<void> {
  await lab.pointAt(toFace((x + 0.5) / 640, (y + 0.5) / 480, TUBE));
  await lab.page.mouse.down();
  await lab.page.mouse.up();
}

async function typePick(lab: LabPage, x: number, y: number): Promise<void> {
  await (await lab.reveal(lab.page.getByLabel("Picked x"))).fill(`${x}`);
  await lab.page.getByLabel("Picked y").fill(`${y}`);
}

test(
  "the block diagram has the machine's parts, with live registers and the active path lit",
  SLOW,
  async () => {
    const lab = await open();
    await lab.openExample("Test card");
    const bay = await lab.show("Diagram");
    await lab.step("a frame", "a frame", "a dot", "a dot");
    expect(await bay.locator('[data-block="Video controller"]').textContent()).toContain("X 2Y 0");
    await lab.click("Raster");
    await lab.step("a dot");
    const lit = () => bay.locator(".block.active .title").allTextContents();
    expect(await lit()).toEqual(["Frame buffer", "Video controller", "Lookup table", "Tube"]);
    await lab.click("DVST");
    await bay.getByText("Mesh and flood gun").waitFor();
  },
);

test("the cutaway's beam follows the scan, and its grid cuts the picture off", SLOW, async () => {
  const lab = await open();
  await lab.openExample("Test card");
  const bay = await lab.show("Tube");
  const landing = async () =>
    Number(await bay.locator("[data-landing]").first().getAttribute("data-landing"));
  await lab.step("a frame");
  const atTop = await landing();
  await lab.click("Step a line", 31);
  await lab.settle();
  expect(await landing()).toBeGreaterThan(atTop + 8);

  await lab.click("Play");
  await bay.getByRole("slider", { name: "Control grid" }).fill("-100");
  await bay.getByText("cut off").waitFor();
  await expect
    .poll(async () => Math.max(...(await lab.glass()).colourAt([0.35, 0.35])), PATIENTLY)
    .toBeLessThan(25);
});

test("the oscilloscope shows each sync pulse, and its cursors measure a line", SLOW, async () => {
  const lab = await open(undefined, PLAYING);
  const bay = await lab.show("Scope");
  const pulses = async (signal: string) => {
    const levels = [
      ...`${await bay.locator(`[data-signal=${signal}]`).getAttribute("d")}`.matchAll(/ ([\d.]+)/g),
    ]
      .map(([, y]) => Number(y))
      .slice(660);
    return levels.filter((y, i) => y > levels[i - 1]).length;
  };
  await expect.poll(() => pulses("hsync"), PATIENTLY).toBe(4);
  await bay.getByText("From A to B: 31.78 µs, the period of 31,470 Hz").waitFor();
  await lab.click("3 frames");
  await expect.poll(() => pulses("vsync"), PATIENTLY).toBe(3);
});

test("the frame map marks interrupts and writes", SLOW, async () => {
  const lab = await open();
  await lab.openExample("Line interrupt");
  const bay = await lab.show("Frame map");
  await bay.getByText("0 pixels and 24 registers written, 12 interrupts").waitFor();
  const columns = [...`${await bay.locator(".mark.interrupt").getAttribute("d")}`.matchAll(/M([\d.]+)/g)].map(
    ([, x]) => Math.round(((Number(x) - 44) * 800) / 700),
  );
  expect(columns.filter((x) => x >= 640 && x < 650)).toHaveLength(12);
});

test("the light probe finds each phosphor's 10 % point where the glass is clicked", SLOW, async () => {
  const lab = await pausedOn("block.df", "fillpolygon 100 100 300 100 300 300 100 300");
  const bay = await lab.show("Light");
  await pick(lab, 200, 200);
  await bay.getByText(/falls to 10 % in 850 µs, 3[56] µs, 8[01] µs/).waitFor();
  expect(await bay.locator(".tenth").count()).toBe(3);
  await pick(lab, 500, 400);
  await bay.getByText("the glass is dark").waitFor();
});

test("the frame buffer shows values, addresses, bit planes and its size", SLOW, async () => {
  const lab = await pausedOn("dot.df", "color 13\npoint 3 2");
  const bay = await lab.show("Pixels");
  await typePick(lab, 3, 2);
  const cell = bay.locator('[data-pixel="3,2"]');
  await cell.getByText("13").waitFor();
  await bay.getByText("= byte 1,283, and holds 13 = 00001101").waitFor();
  await bay.getByText("640 × 480 × 8 bits ÷ 8 = 307,200 bytes").waitFor();
  for (const [shown, text] of [
    ["addresses", "503"],
    ["1", "0"],
    ["2", "1"],
  ]) {
    await lab.select("Shown in each pixel", shown);
    await expect.poll(() => cell.textContent()).toBe(text);
  }
  await lab.click("Restart");
  await lab.step("a frame", "a dot");
  await bay.getByText("being fetched (1, 0)").waitFor();
  await bay.getByText("last written (3, 2)").waitFor();
});

describe("the editor and debugger", () => {
  const LOOP =
    "#include <graphics.h>\nint main(void)\n{\n    for (int i = 0; i < 5; i++) {\n        int y = 100 + 20 * i;\n        line(100, y, 300, y);\n    }\n    return 0;\n}\n";
  const currentLine = (lab: LabPage) => lab.page.locator(".cm-current").textContent();
  const variables = (lab: LabPage) => lab.page.getByRole("list", { name: "Variables" }).textContent();

  async function breakAt(lab: LabPage, text: string): Promise<void> {
    await lab.page.locator(".cm-line", { hasText: text }).first().click();
    await lab.page.keyboard.press("F9");
    await lab.click("Restart");
    await lab.click("Play");
    await lab.page.getByText("Stopped at a breakpoint").waitFor();
  }

  test("an error is marked in place, and the corrected program runs", SLOW, async () => {
    const lab = await pausedOn("a.df", "line 0 0 9 9");
    await lab.show("Code");
    await lab.write("color red\nfilpolygon 0 0 640 0 0 480");
    expect(await lab.page.locator(".cm-lintRange-error").textContent()).toBe("filpolygon");
    await lab.write("color red\nfillpolygon 0 0 640 0 0 480");
    await expect
      .poll(async () => (await lab.glass()).colourAt([0.2, 0.2])[0], PATIENTLY)
      .toBeGreaterThan(120);
  });

  test("stops on a line, shows variables, and steps both ways", SLOW, async () => {
    const lab = await pausedOn("loop.c", LOOP);
    await lab.show("Code");
    await breakAt(lab, "line(100");
    await expect.poll(() => variables(lab), PATIENTLY).toMatch(/y 100/);
    await lab.click("Play");
    await expect.poll(() => variables(lab), PATIENTLY).toMatch(/y 120/);
    await lab.step("back by source line");
    await expect.poll(() => currentLine(lab), PATIENTLY).toContain("int y");
    await lab.step("by source line");
    await expect.poll(() => currentLine(lab), PATIENTLY).toContain("line(100");

    const pc = async () =>
      Number.parseInt(`${await lab.page.locator(".well [aria-current=true] span").textContent()}`, 16);
    const before = await pc();
    await lab.step("by instruction");
    await expect.poll(pc, PATIENTLY).toBe(before + 4);
    await lab.step("back by instruction");
    await expect.poll(pc, PATIENTLY).toBe(before);
  });

  test("stops in a firmware routine, whose edit changes the picture", SLOW, async () => {
    const lab = await pausedOn("a.df", "line 20 10 30 18");
    await lab.show("Code");
    await lab.select("File", { label: "scan/line-bresenham.c" });
    await breakAt(lab, "p >= 0");
    await expect.poll(() => variables(lab), PATIENTLY).toMatch(/p 6/);
    await lab.write(
      '#include "scan.h"\nvoid line_bresenham(int x0, int y0, int x1, int y1) { for (int y = 0; y < 200; y++) set_span(0, 200, y); }',
    );
    await expect
      .poll(async () => (await lab.glass()).colourAt([0.2, 0.2])[1], PATIENTLY)
      .toBeGreaterThan(150);
  });

  test("stops at a beam position and on a pixel write", SLOW, async () => {
    const lab = await pausedOn("a.df", "wait\nwait\n\nline 0 70 99 70");
    await lab.show("Code");
    await typePick(lab, 50, 70);
    await lab.check("Stop with the beam");
    await lab.click("Play");
    await lab.page.getByText("Stopped with the beam at (50, 70)").waitFor();
    expect(await lab.beam()).toEqual([50, 70]);

    await lab.check("Stop with the beam", false);
    await lab.check("Stop on a write");
    await lab.click("Restart");
    await lab.page.getByText("Stopped after a write to pixel (50, 70)").waitFor();
    expect(await lab.register("frame")).toBe(2);
    await expect.poll(() => currentLine(lab), PATIENTLY).toBe("line 0 70 99 70");
  });

  test(
    "on a raster and on a vector tube, a click finds the instruction and the line that drew there",
    SLOW,
    async () => {
      const lab = await pausedOn("loop.c", LOOP);
      const bay = await lab.show("Code");
      for (const machine of ["Shadow mask", "Vector"]) {
        await lab.click(machine);
        await typePick(lab, 200, 140);
        await bay.getByText("line 100 140 300 140, from line 6").waitFor();
        await typePick(lab, 500, 400);
        await bay.getByText("Nothing has been drawn there").waitFor();
      }
    },
  );

  test("the beam steps back by dot, line and frame", SLOW, async () => {
    const lab = await open();
    await lab.step("a frame", "a frame", "a line", "a line", "a dot", "a dot");
    const frame = await lab.register("frame");
    await lab.click("Step backwards");
    for (const [unit, expected] of [
      ["dot", [1, 2]],
      ["line", [0, 2]],
      ["line", [0, 1]],
      ["frame", [0, 0]],
      ["dot", [799, 524]],
    ] as const) {
      await lab.step(`back a ${unit}`);
      expect(await lab.beam()).toEqual(expected);
    }
    expect(await lab.register("frame")).toBe(frame - 1);
  });

  test("the console takes a program's input", SLOW, async () => {
    const lab = await open(undefined, PLAYING);
    await lab.openFile(
      "ask.c",
      '#include <stdio.h>\nint main(void) { int n; printf("n? "); scanf("%d", &n); printf("%d", n * n); }',
    );
    await lab.page.getByLabel("Input for the program").fill("12");
    await lab.page.keyboard.press("Enter");
    await expect.poll(() => lab.page.getByRole("log").textContent(), PATIENTLY).toBe("n? 12\n144");
  });
});

test("two machines run side by side on one clock", SLOW, async () => {
  const lab = await open();
  const bay = await lab.show("Compare");
  await bay.getByText("Right: vector").waitFor();
  await lab.step("a line");
  const [, left, right] = await bay
    .getByRole("row", { name: "Emulated time" })
    .getByRole("cell")
    .allTextContents();
  expect([await lab.page.locator(".glass canvas").count(), left]).toEqual([2, right]);
});

test("the trace table exports a VCD, PNGs and a trace that passes flyback check", SLOW, async () => {
  const here = workspace();
  const lab = await open(undefined, PLAYING);
  await lab.openExample("Bouncing ball");
  const bay = await lab.show("Trace");
  await bay.getByRole("cell", { name: "59.94" }).nth(5).waitFor();
  await lab.page.locator(".glass").press("k");
  await lab.step("a frame", "a frame", "a frame");
  for (const name of ["Trace", "VCD", "Screen PNG", "Frame buffer PNG"]) {
    const [file] = await Promise.all([lab.page.waitForEvent("download"), lab.click(`Export ${name}`)]);
    await file.saveAs(here.path(file.suggestedFilename()));
  }
  expect(here.jsonLines("bounce.jsonl")[0].run.inputs[0]).toMatchObject({ press: "KeyK", type: "k" });
  expect(here.flyback("check bounce.c --against bounce.jsonl").status).toBe(0);
  expect([
    here.png("bounce-screen.png").width,
    here.png("bounce-pixels.png").width,
    here.text("bounce.vcd").match(/^0A/gm)?.length,
  ]).toEqual([1920, 640, 525]);
});

test(
  "the step table goes both ways with its source line, and follows an edit of the routine",
  SLOW,
  async () => {
    const lab = await open();
    const bay = await lab.show("Steps");
    await lab.page.getByLabel("Numbers").fill("20 10 30 18");
    const row = () => bay.locator("tr[aria-current=true] td").allTextContents();
    await expect.poll(row, PATIENTLY).toEqual(["0", "6", "21", "11"]);
    await lab.click("Next step", 3);
    await lab.click("Previous step");
    expect(await row()).toEqual(["2", "-2", "23", "12"]);
    await bay.locator(".cm-current").waitFor();

    const source = await import("../../firmware/scan/line-bresenham.c?raw");
    await lab.write(source.default.replace("2 * dy - dx", "2 * dy - dx + 1"));
    await expect.poll(row, PATIENTLY).toEqual(["2", "-1", "23", "12"]);
  },
);

test("the race shows what floating point costs without an FPU", SLOW, async () => {
  const lab = await open();
  const bay = await lab.show("Race");
  const cost = async (algorithm: string) =>
    Number(
      `${await bay.getByRole("row", { name: algorithm }).getByRole("cell").nth(4).textContent()}`.replace(
        ",",
        "",
      ),
    );
  const [bresenham, dda] = [await cost("bresenham"), await cost("dda")];
  await lab.check("No floating-point unit");
  await expect.poll(() => cost("dda"), PATIENTLY).toBeGreaterThan(3 * dda);
  expect(await cost("bresenham")).toBe(bresenham);
});
