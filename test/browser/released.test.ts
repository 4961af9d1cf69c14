/** What users stored with the first release opens whole in the page. */
import { decode } from "fast-png";
import { inflateSync, strFromU8 } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";
import { releasedText } from "../support/released.ts";
import { startServer } from "../support/server.ts";

const open = useBrowser({ plays: true });

/** So that the page does not spend the host's time on a picture that nobody looks at. */
const openPaused = () => open(undefined, { reducedMotion: "reduce" });

/** A link names the server that made it, so only its fragment is used. */
const fragmentOf = (file: string) => new URL(releasedText(file).trim()).hash;

async function follow(file: string): Promise<LabPage> {
  const { url, stop } = await startServer();
  onTestFinished(stop);
  return open(url + fragmentOf(file));
}

/** The frame buffer as rows of text, as far as the last lit pixel of each and the last lit row. */
async function litPixels(lab: LabPage): Promise<string[]> {
  const { width, height, channels, data } = decode(await lab.download("Export Frame buffer PNG"));
  const rowAt = (y: number) =>
    Array.from({ length: width }, (_, x) => (data[channels * (y * width + x)] ? "#" : " ")).join("");
  return Array.from({ length: height }, (_, y) => rowAt(y).trimEnd())
    .join("\n")
    .trimEnd()
    .split("\n");
}

/** The editor shows only the lines in view, so each text is read by saving it. */
async function expectInEditor(lab: LabPage, program: string, routines: Record<string, string>) {
  await lab.show("Code");
  expect(`${await lab.download("Save file")}`).toBe(program);
  const edited = lab.page.getByRole("option", { name: /\(edited\)$/ });
  expect(await edited.count()).toBe(Object.keys(routines).length);
  for (const [path, text] of Object.entries(routines)) {
    await lab.select("File", { label: `${path} (edited)` });
    await expect.poll(() => lab.source(), PATIENTLY).toContain(text.split("\n")[0]);
    expect(`${await lab.download("Save file")}`).toBe(text);
  }
}

const valuesOf = (lab: LabPage, role: "combobox" | "textbox" | "slider", ...names: string[]) =>
  Promise.all(names.map((name) => lab.page.getByRole(role, { name }).inputValue()));

test("the link opens at its moment, with its machine, input, header and changed routine", SLOW, async () => {
  const lab = await follow("page/link.txt");
  await expect
    .poll(async () => [...(await lab.beam()), await lab.register("frame")], PATIENTLY)
    .toEqual([2, 3, 11]);
  await lab.page.getByRole("button", { name: "Play" }).waitFor();
  expect(await lab.page.getByRole("button", { pressed: true }).textContent()).toBe("Raster");
  expect(await lab.page.locator("[data-readout=exposure]").textContent()).toBe("exposure 13.9 µs");
  await lab.openSetup();
  expect(await valuesOf(lab, "combobox", "Mode", "Depth", "Phosphor")).toEqual(["classroom", "4", "P39"]);
  expect(await valuesOf(lab, "textbox", "Persistence")).toEqual(["30ms"]);
  await lab.show("Tube");
  expect(await valuesOf(lab, "slider", "Focus")).toEqual(["0.5"]);

  // The routine leaves out odd columns, the header gives the length, the key was 2 and the click at (7, 5).
  await lab.show("Trace");
  expect(await litPixels(lab)).toEqual(["# # # # #", "", "# # # # #", "", "", "       #"]);

  const packed = Buffer.from(fragmentOf("page/link.txt").replace("#v1.", ""), "base64url");
  const { firmware }: { firmware: Record<string, string> } = JSON.parse(strFromU8(inflateSync(packed)));
  await expectInEditor(lab, releasedText("programs/sketch.c"), firmware);
});

test("the link to a plot opens with its profile, its settings and the machine beside it", SLOW, async () => {
  const lab = await follow("page/plot-link.txt");
  const table = lab.page.getByRole("region", { name: "The two machines" });
  await table.getByRole("cell", { name: "2 strokes" }).waitFor();
  await lab.click("Pause");
  expect(await table.locator("th").allTextContents()).toEqual([
    "Machine",
    "Left: workshop",
    "Right: penetration",
  ]);
  // The profile's 576i has 25 frames a second, and the link has interlace switched off.
  expect(await table.getByRole("row", { name: "Refresh" }).getByRole("cell").nth(1).textContent()).toBe(
    "50 Hz",
  );
  await lab.openSetup();
  expect(await valuesOf(lab, "combobox", "Baud")).toEqual(["1200"]);
});

test(
  "the saved edit is the one that opens, with its header and its three changed routines",
  SLOW,
  async () => {
    const storage: Record<string, string> = JSON.parse(releasedText("page/saved-edit.json"));
    const lab = await openPaused();
    await lab.page.evaluate((items) => {
      for (const [key, value] of items) localStorage.setItem(key, value);
    }, Object.entries(storage));
    await lab.page.reload();
    await lab.settle();
    expect(await lab.page.getByRole("option", { name: /^My badge\.c/, selected: true }).count()).toBe(1);

    // One routine leaves out the circle's sides but for their middles, and another rounds (9.25, 1.25) upwards.
    await lab.show("Trace");
    expect(await litPixels(lab)).toEqual([
      "#####",
      "",
      "   ###    #",
      "  #   #",
      "",
      " #     #",
      "",
      "  #   #",
      "   ###",
    ]);

    // The third draws that point 100 times over, on a vector generator.
    await lab.click("Vector");
    await lab.page.getByRole("columnheader", { name: "Strokes" }).waitFor();
    const strokes = lab.page.getByRole("region", { name: "Frames, newest first" }).locator("tbody td").nth(3);
    await expect.poll(async () => Number(await strokes.textContent()), PATIENTLY).toBeGreaterThan(100);

    const { text, firmware }: { text: string; firmware: Record<string, string> } = JSON.parse(
      storage[`flyback.draft.${storage["flyback.last-draft"]}`],
    );
    await expectInEditor(lab, text, firmware);
  },
);

test("the profile opens as the machine", SLOW, async () => {
  const lab = await openPaused();
  await lab.openFile("profile.json", releasedText("profile.json"));
  await lab.openSetup();
  await expect
    .poll(() => valuesOf(lab, "combobox", "Mode", "Depth"), PATIENTLY)
    .toEqual(["720x576i@50", "4"]);
  await lab.show("Tube");
  expect(await valuesOf(lab, "slider", "Control grid", "Focus", "Pitch")).toEqual(["-55", "0.25", "1.2"]);
  expect(await lab.page.getByLabel("Blue gun").isChecked()).toBe(false);
});

test(
  "the lesson takes each kind of measurement, and keeps its words, speed, tolerance and instrument",
  SLOW,
  async () => {
    const text = releasedText("page/lesson.json");
    const { steps }: { steps: Record<"text" | "question" | "explanation", string>[] } = JSON.parse(text);
    // The first is 7 % out, which only that step's own tolerance allows.
    const answers = [1.07 * (525 / 2), 3000 / 60, "Yes", 2, (800 * 600) / 2, 2000, "Yes", "No"];
    const lab = await openPaused();
    await lab.openFile("lesson.json", text);
    await lab.click("One of each");
    const lesson = lab.page.locator(".lesson");
    for (const [index, answer] of answers.entries()) {
      if (typeof answer === "string") await lab.click(answer);
      else {
        await lesson.getByLabel("Your prediction").fill(answer.toFixed(1));
        await lab.click("Measure");
      }
      expect(await lesson.locator(".verdict").textContent()).toMatch(/^Right\./);
      const { text, question, explanation } = steps[index];
      expect(await lesson.locator("p").allTextContents()).toEqual(
        expect.arrayContaining([text, question, explanation]),
      );
      if (index === 0) {
        expect(await lesson.textContent()).toMatch(/the machine gives 262\.5 lines.*See it in Frame map/);
        expect(await valuesOf(lab, "slider", "Speed")).toEqual(["25"]);
      }
      await lab.click(index + 1 < steps.length ? "Next" : "Finish");
    }
    await lesson.getByText("8 of 8 predictions were right").waitFor();
  },
);
