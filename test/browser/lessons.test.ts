import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.ts";

const open = useBrowser({ webgl: false });

/** Worked out by hand from what each step tells the learner. */
const ANSWERS: Record<string, (number | "Yes" | "No")[]> = {
  "Scan and retrace": [40 * 30, 25_175_000 / 800 / 525],
  "Persistence and flicker": [60, "Yes", "No"],
  Interlace: [525 / 2, 59.94 / 2],
  "Frame-buffer size and depth": [(640 * 480) / 8, 1024 * 768 * 3],
  "Raster against vector": [640 * 480, 4, "No"],
  "Vector overload": ["No", 1e6 / (300 * 223)],
  "The storage tube": [0, "Yes"],
  "The shadow mask": ["Yes", "No"],
  "Shared bus against display processor": [480 * 320, 0],
  Tearing: ["Yes", "No"],
};

test.each(Object.entries(ANSWERS))("the lesson %s, to its end", async (title, answers) => {
  const lab = await open();
  const bay = await lab.show("Lessons");
  expect(await bay.getByRole("listitem").count()).toBe(Object.keys(ANSWERS).length);
  await lab.click(title);
  for (const [step, answer] of answers.entries()) {
    if (typeof answer === "string") await lab.click(answer);
    else {
      await bay.getByLabel("Your prediction").fill(answer.toLocaleString("en"));
      await lab.page.keyboard.press("Enter");
    }
    expect(await bay.locator(".verdict").textContent()).toMatch(/^Right\./);
    if (step === 0) await lab.screenshot("lesson");
    await lab.click(step + 1 < answers.length ? "Next" : "Finish");
  }
  await bay.getByText(`${answers.length} of ${answers.length} predictions were right`).waitFor();
});

test("an instructor's own lesson loads, its text stays text, and a wrong prediction is told so", async () => {
  const step = {
    text: "<img src=x>",
    setup: { machine: "raster", mode: "svga", program: "pixels.df" },
    question: "Lines?",
    unit: "lines",
    explanation: "So.",
  };
  const lesson = (measure: object) =>
    JSON.stringify({ format: "flyback-lesson", version: 1, title: "Mine", steps: [{ ...step, measure }] });
  const lab = await open();
  await lab.openFile("mine.json", lesson({ kind: "trace", feld: "raster.lines" }));
  expect(await lab.page.getByRole("alert").textContent()).toMatch(
    /^mine\.json:1:\d+: 'steps.0.measure.field' is missing/,
  );
  await lab.openFile("mine.json", lesson({ kind: "trace", field: "raster.lines" }));
  await lab.click("Mine");
  await lab.page.getByText("<img src=x>").waitFor();
  await lab.page.getByLabel("Your prediction").fill("600");
  await lab.click("Measure");
  await lab.page.getByText("Not quite. You said 600 lines; the machine gives 628 lines.").waitFor();
});
