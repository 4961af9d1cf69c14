import { expect, test } from "vitest";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";

const open = useBrowser();

/** The lesson's pane, as a learner uses it. */
class Learner {
  readonly pane;

  constructor(readonly lab: LabPage) {
    this.pane = lab.page.locator("[data-instrument=Lessons]");
  }

  static async begin(title: string): Promise<Learner> {
    const lab = await open();
    await lab.show("Lessons");
    const learner = new Learner(lab);
    await learner.press(title);
    return learner;
  }

  async press(name: string | RegExp): Promise<void> {
    await this.pane.getByRole("button", { name, exact: true }).click();
  }

  async goTo(step: number): Promise<void> {
    await this.press(new RegExp(`^Step ${step}\\b`));
    await this.pane.locator("[aria-current=step]", { hasText: `${step}` }).waitFor();
    await this.lab.settle();
  }

  async answer(kind: "prediction" | "reading", text: string): Promise<void> {
    await this.pane.getByLabel(`Your ${kind}`).fill(text);
    await this.lab.page.keyboard.press("Enter");
  }

  async note(text: string): Promise<void> {
    await this.pane.getByLabel("Your observation").fill(text);
    await this.press("Note it");
  }

  async sees(text: string | RegExp): Promise<void> {
    await this.pane.getByText(text).first().waitFor();
  }
}

test("a lab notices what is done, checks readings against the machine, and ends in a report", async () => {
  const learner = await Learner.begin("Scan and retrace");
  const { lab, pane } = learner;
  await lab.setSpeed(30);
  await learner.note("<script>alert(1)</script> left to right");
  await learner.press("Next");

  await lab.bay("Pixels").waitFor();
  await lab.step("a line", "a line", "a line", "a dot", "a dot", "a dot", "a dot");
  await learner.sees("The lab will notice");
  await lab.step("a dot");
  await learner.sees("The two counters are the address");

  await learner.goTo(6);
  await learner.answer("prediction", "50");
  expect(await pane.locator(".verdict").count()).toBe(0);
  await lab.select("Mode", "640x480@60");
  await learner.sees("Not quite. You said 50 Hz; the machine gives 59.94 Hz.");
  await learner.press("Next");

  // Three lines of 800 dots at 25.175 MHz. The reading is of the machine that is there, and not of the lesson's.
  await lab.bay("Scope").locator("svg.figure").waitFor();
  await lab.select("Mode", "800x600@60");
  await learner.sees("The mode is not this step's.");
  await learner.answer("reading", "95.3");
  await learner.sees("The machine does not show 95.3 µs.");
  await learner.press("Set this step up");
  await lab.settle();
  await learner.answer("reading", "95,3");
  await learner.sees("the machine agrees: 95.33 µs");
  await learner.press("Keep a picture of Scope");
  await pane.getByRole("img").waitFor();
  await lab.screenshot("lesson");
  expect(await lab.barriers()).toEqual([]);

  await learner.press("Report");
  await pane.getByLabel("Your name").fill("A & B");
  const report = await lab.page.context().newPage();
  await report.setContent((await lab.download("Save the report")).toString());
  expect(await report.locator("body").innerText()).toMatch(
    /by A & B.*4 of 10 steps are done.*<script>alert\(1\)<\/script> left to right.*Predicted 50 Hz; measured 59\.94 Hz.*Read 95\.3 µs, then 95\.3 µs/s,
  );
  expect(
    await report.locator("img").evaluate((image: HTMLImageElement) => image.naturalWidth),
  ).toBeGreaterThan(600);
  expect(await report.locator("script, link").count()).toBe(0);
});

test("work and an edit outlast a reload, and a second tab cannot change a prediction", SLOW, async () => {
  const first = await Learner.begin("Transforms");
  await first.goTo(2);
  const second = await Learner.begin("Transforms");
  await second.goTo(2);

  await first.lab.page.bringToFront();
  await first.answer("prediction", "1 2");
  await second.sees("You predicted 1 2.");
  await second.lab.page.close();
  await first.lab.page.getByText("; Your transforms go here.").click();
  await first.lab.page.keyboard.press("End");
  await first.lab.page.keyboard.insertText("\ntranslate 200 100 ; mine");
  await first.sees("Not quite. You said 1 2; the machine gives 360 220.");

  await first.press("Next");
  await expect.poll(() => first.lab.source(), PATIENTLY).toMatch(/go here\.\s+color white/);
  await first.lab.page.reload();
  await first.sees("multiplies each x");
  await first.goTo(2);
  await first.sees("Not quite. You said 1 2");
  await expect.poll(() => first.lab.source(), PATIENTLY).toContain("; mine");

  await first.press("Back to the lesson's program");
  await expect.poll(() => first.lab.source(), PATIENTLY).toMatch(/go here\.\s+color white/);
  expect(await first.lab.page.evaluate(() => Object.values(localStorage).join())).toContain("; mine");
});

test(
  "a lab sets the step table, holds it back until the prediction, and sees what is chosen in it",
  SLOW,
  async () => {
    const learner = await Learner.begin("Lines");
    const { lab } = learner;
    await learner.sees("which y is plotted");
    expect(await lab.bay("Steps").count()).toBe(0);
    await learner.answer("prediction", "3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8");
    expect(await lab.bay("Steps").getByLabel("Numbers").inputValue()).toBe("2 3 12 8");
    await learner.answer("reading", "4.5");
    await learner.sees(/^Right\./);

    await learner.goTo(4);
    await learner.answer("prediction", "6");
    await lab.select("Algorithm", "line bresenham");
    await lab.bay("Steps").getByLabel("Numbers").fill("(20, 10) (30, 18)");
    await learner.sees("Right. You said 6; the machine gives 6.");
  },
);

test("a teacher's lesson is kept, its text stays text, and its flicker is not marked", SLOW, async () => {
  const step = {
    text: "<img src=x> **so**",
    setup: { machine: "raster", mode: "576p", program: "pixels.df" },
    question: "Flicker?",
    explanation: "So.",
  };
  const lesson = (measure: object) =>
    JSON.stringify({ format: "flyback-lesson", version: 1, title: "Mine", steps: [{ ...step, measure }] });
  const lab = await open();
  const learner = new Learner(lab);
  await lab.openFile("mine.json", lesson({ kind: "trace", feld: "flicker.belowFusion" }));
  expect(await lab.page.getByRole("alert").textContent()).toMatch(
    /^mine\.json:1:\d+: 'steps.0.measure.field' is missing/,
  );
  await lab.openFile("mine.json", lesson({ kind: "trace", field: "flicker.belowFusion" }));
  await learner.sees("Mine");
  await lab.page.reload();
  await learner.press("Mine");
  await learner.sees("<img src=x> **so**");
  await learner.press("No");
  await learner.sees(/^You said no; a formula estimates yes\..*not marked/);
  await learner.press("Finish");
  expect(await learner.pane.getByRole("status").textContent()).toBe("1 of 1 steps are done.");
});

test("a lab's look lasts through a reload, and ends with the lab", SLOW, async () => {
  const learner = await Learner.begin("Filling");
  const { lab } = learner;
  const isOn = (label: string) => expect.poll(() => lab.page.getByLabel(label).isChecked(), PATIENTLY);
  await lab.page.reload();
  await isOn("Flat pixels").toBe(true);
  await lab.check("Loupe");
  await learner.press("All lessons");
  await isOn("Flat pixels").toBe(false);
  await isOn("Loupe").toBe(false);
  await lab.page.reload();
  await isOn("Loupe").toBe(false);
});

test(
  "a lab hands out its files, shows its modeline, and takes no dump that cannot be read",
  SLOW,
  async () => {
    const learner = await Learner.begin("Your video controller");
    const { lab } = learner;
    await learner.goTo(4);
    const modeline = await lab.control("textbox", "Modeline");
    await modeline.fill("25 640 656 752 800 480 490 492 525");
    await modeline.press("Enter");
    await learner.goTo(5);
    await expect.poll(() => modeline.inputValue(), PATIENTLY).toContain("513 515");

    await learner.goTo(7);
    expect((await lab.download("Save vga.v")).toString()).toContain("module vga");
    await lab.openFile("vga.vcd", "$timescale 1ns $end\n$enddefinitions $end\n#0\n");
    await lab.page.locator("#section-Timing").getByRole("alert").waitFor();
    await lab.settle();
    await learner.sees("The lab will notice");
  },
);

test("a lesson in a code page says that its text may be wrong", SLOW, async () => {
  // Greek, in Windows-1253.
  const steps = [{ text: "\xef\xe8\xfc\xed\xe7", setup: { program: "pixels.df" } }];
  const lesson = JSON.stringify({ format: "flyback-lesson", version: 2, title: "Mine", steps });
  const lab = await open();
  await lab.openFiles({ "mine.json": Buffer.from(lesson, "latin1") });
  await new Learner(lab).sees("Mine");
  await lab.page.getByText("save it as UTF-8").waitFor();
});
