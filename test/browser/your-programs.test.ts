/** A student's own programs in the page: starting, pasting, naming, zipping and answering them. */
import { strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../src/program/examples.ts";
import { type LabPage, PATIENTLY, PLAYING, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";

const open = useBrowser();
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const BOX = "color red\nfillpolygon 0 0 640 0 640 480 0 480\ncolor white\ncircle 320 240 9";
const SUM = `#include <stdio.h>
int main(void) {
  int a, b;
  printf("a? "); scanf("%d", &a);
  printf("b? "); scanf("%d", &b);
  printf("sum %d", a + b);
}`;

const printed = (lab: LabPage) => expect.poll(() => lab.page.getByRole("log").textContent(), PATIENTLY);
const noted = (lab: LabPage, text: string | RegExp) => lab.page.getByRole("status").getByText(text).waitFor();
const savedNames = (lab: LabPage) =>
  expect.poll(async () => {
    const options = await lab.page.locator("optgroup[label='My programs'] option").allTextContents();
    return options.map((option) => option.replace(/^My |,.*/g, "")).sort();
  }, PATIENTLY);
const isRed = async (lab: LabPage) => {
  const [red, green] = (await lab.glass()).colourAt([0.5, 0.15]);
  return red > 2 * green + 40;
};

async function paste(lab: LabPage, text: string): Promise<void> {
  await lab.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await lab.page.keyboard.press("ControlOrMeta+v");
}

async function pasteOverAll(lab: LabPage, text: string): Promise<void> {
  await lab.page.locator(".cm-content").click();
  await lab.page.keyboard.press("ControlOrMeta+a");
  await paste(lab, text);
}

async function startProgram(lab: LabPage, template: string, name: string): Promise<void> {
  await lab.click("New");
  await lab.page.getByRole("dialog").getByLabel("Name").fill(name);
  await lab.page.getByRole("button", { name: template }).first().click();
  await lab.page.locator(".cm-focused").waitFor();
}

test("a display file pasted over the first example runs as one, and no later paste loses it", async () => {
  const lab = await open(undefined, CLIPBOARD);
  await lab.show("Code");
  await pasteOverAll(lab, BOX);
  await noted(lab, "Took the pasted text for a display file, and opened it as pasted.df.");
  await expect.poll(() => isRed(lab), PATIENTLY).toBe(true);
  await lab.page.locator(".cm-focused").waitFor();

  await pasteOverAll(lab, BOX.replace("9", "99"));
  await noted(lab, "and put it in pasted.df");
  await pasteOverAll(lab, "line 1 1 9 9");
  await noted(lab, "opened it as pasted-2.df. pasted.df is as you left it.");
  await savedNames(lab).toEqual(["pasted-2.df", "pasted.df"]);
  await lab.screenshot("pasted");
  await lab.click("Put it in pasted.df instead");
  await savedNames(lab).toEqual(["pasted.df"]);
  await expect.poll(() => lab.source(), PATIENTLY).toBe("line 1 1 9 9");
});

test("a new program takes the ending of what is pasted in, and other texts leave it be", SLOW, async () => {
  const lab = await open(undefined, CLIPBOARD);
  await startProgram(lab, "graphics.h in C", "lab 1");
  await savedNames(lab).toEqual(["lab 1.c"]);
  await lab.write(BOX);
  await noted(lab, "so lab 1.c is now lab 1.df");

  await pasteOverAll(lab, 'Modeline "mine" 40 800 840 968 1056 600 601 605 628');
  await lab.click("Use it as the mode");
  await lab.settle();
  expect(await (await lab.control("combobox", "Mode")).inputValue()).toBe("modeline");
  expect(await lab.source()).toBe(BOX);

  await lab.page.locator("h1").click();
  const stream = EXAMPLES.find(({ name }) => name === "wave.tek")?.text ?? "";
  await paste(lab, stream);
  await noted(lab, "a Tektronix stream");
  expect(`${await lab.download("Save file")}`).toBe(stream);
  await savedNames(lab).toEqual(["lab 1.df", "pasted.tek"]);
});

test(
  "a program that is typed under the wrong ending is renamed only when the user says so",
  SLOW,
  async () => {
    const lab = await open();
    await startProgram(lab, "graphics.h in C", "dot");
    await lab.page.keyboard.press("ControlOrMeta+a");
    await lab.page.keyboard.type("point 1 1");
    await noted(lab, "dot.c looks like a display file.");
    await savedNames(lab).toEqual(["dot.c"]);
    await lab.click("Rename it dot.df");
    await lab.page.getByRole("alert").waitFor({ state: "detached" });
    await savedNames(lab).toEqual(["dot.df"]);
  },
);

test(
  "programs are renamed, duplicated, deleted and brought back, and all go to another browser",
  SLOW,
  async () => {
    const lab = await open();
    await startProgram(lab, "Display file", "");
    await lab.click("My programs");
    await lab.click("Duplicate picture.df");
    await lab.click("Rename picture.df");
    const rename = async (name: string) => {
      await lab.page.getByLabel("New name for picture.df").fill(name);
      await lab.page.keyboard.press("Enter");
    };
    await rename("picture copy");
    await lab.page.getByRole("alert").getByText("picture copy.df already").waitFor();
    await rename("<b>house");
    await savedNames(lab).toEqual(["<b>house.df", "picture copy.df"]);
    const all = await lab.download("Save all as zip");

    await lab.click("Delete <b>house.df");
    await lab.click("Delete picture copy.df");
    await savedNames(lab).toEqual([]);
    await lab.click("Undo");
    await savedNames(lab).toEqual(["picture copy.df"]);
    await lab.screenshot("my-programs");
    expect(await lab.barriers()).toEqual([]);
    await lab.page.keyboard.press("Escape");
    await noted(lab, "Deleted <b>house.df.");

    await lab.openFiles({ "all.zip": all });
    await noted(lab, "Added 1 of 2 programs");
    await lab.page.reload();
    await savedNames(lab).toEqual(["<b>house.df", "picture copy.df"]);
  },
);

test("a zip opens as its program, which is saved as a zip and as a folder", SLOW, async () => {
  const files = {
    "main.c": strToU8('#include <stdio.h>\nint main(void) { putchar(fgetc(fopen("data/1.txt", "r"))); }'),
    "data/1.txt": strToU8("x"),
  };
  const lab = await open();
  await lab.openFiles({ "cut.zip": zipSync(files).subarray(0, 99) });
  await lab.page.getByRole("alert").getByText("cut.zip: the zip is damaged").waitFor();
  await lab.openFiles({
    "download.zip": zipSync({ "game-main": files, __MACOSX: { "._main.c": Uint8Array.of(0) } }),
  });
  await printed(lab).toBe("x");

  await lab.show("Code");
  await lab.click("Files (2)");
  expect(unzipSync(new Uint8Array(await lab.download("Save as zip")))).toEqual({
    "game-main/main.c": files["main.c"],
    "game-main/data/1.txt": files["data/1.txt"],
  });
  // No test can answer the browser's own picker. Its private disk gives the same kind of folder.
  await lab.page.evaluate("void (window.showDirectoryPicker = () => navigator.storage.getDirectory())");
  await lab.click("Save as folder");
  await noted(lab, "in the folder game-main");
  const written = await lab.page.evaluate(async () => {
    const top = await (await navigator.storage.getDirectory()).getDirectoryHandle("game-main");
    return (await (await (await top.getDirectoryHandle("data")).getFileHandle("1.txt")).getFile()).text();
  });
  expect(written).toBe("x");
});

test("typed input and the clock come back with the program, after an edit and a reload", SLOW, async () => {
  const lab = await open(undefined, PLAYING);
  await lab.openFile("sum.c", SUM);
  await printed(lab).toBe("a? ");
  await lab.page.getByLabel("Input for the program").fill("20");
  await lab.page.keyboard.press("Enter");
  await printed(lab).toMatch(/b\? $/);
  await lab.page.locator(".glass").click();
  await lab.page.keyboard.type("3\n");
  await printed(lab).toMatch(/sum 23$/);

  await lab.show("Code");
  await lab.write(SUM.replace("a + b", "a * b"));
  await printed(lab).toBe("a? ");
  await lab.screenshot("typed-again");
  expect(await lab.barriers()).toEqual([]);
  await lab.click("Type it again");
  await printed(lab).toMatch(/sum 60$/);

  await lab.select("Clock", "100");
  await lab.check("Every run");
  await lab.page.reload();
  await printed(lab).toMatch(/sum 60$/);
  expect(await (await lab.control("combobox", "Clock")).inputValue()).toBe("100");
  await lab.show("Trace");
  const [header] = `${await lab.download(/^Export Trace/)}`.split("\n");
  expect(JSON.parse(header).machine.profile.cpu.clockKHz).toBe(100_000);
});

test("the gallery photographs every example once, and opens the one that is chosen", SLOW, async () => {
  const lab = await open();
  await lab.click("Examples");
  const pictures = lab.page.locator(".portrait img");
  await pictures.nth(EXAMPLES.length - 1).waitFor();
  await lab.screenshot("gallery");
  expect(await lab.barriers()).toEqual([]);

  await lab.page.reload();
  await lab.page.setViewportSize({ width: 360, height: 740 });
  await lab.click("Examples");
  await pictures.first().waitFor();
  expect([await pictures.count(), lab.page.workers().length]).toEqual([EXAMPLES.length, 1]);
  await lab.screenshot("gallery-phone");
  expect(await lab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await lab.page.getByRole("region", { name: "The tubes" }).getByText("Harbour", { exact: true }).click();
  await lab.page.getByRole("dialog").waitFor({ state: "detached" });
  expect(await (await lab.control("combobox", "Program or example")).inputValue()).toBe("harbour.df");
});

test("an edit that the browser will not store is not left without a question", SLOW, async () => {
  const lab = await open();
  await startProgram(lab, "Display file", "full");
  await lab.page.evaluate("void (Storage.prototype.setItem = () => { throw new Error('full'); })");
  await lab.page.keyboard.type("; mine ");
  await lab.page.getByRole("alert").getByText("would not save").waitFor();
  const asked = lab.page.waitForEvent("dialog").then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await lab.select("Program or example", { label: "Harbour" });
  expect(await asked).toContain("has not saved your edit of full.df");
  expect(await lab.source()).toMatch(/^; mine /);
});
