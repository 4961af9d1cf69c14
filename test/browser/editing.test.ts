/** What a student's hands expect of an editor, and of two tabs. */
import { expect, test } from "vitest";
import { type LabPage, PATIENTLY, useBrowser } from "../support/browser.ts";
import { SLOW } from "../support/effort.ts";

const open = useBrowser();
const PICTURE = "circle 9 9 5\nline 1 1 9 9\npoint 3 3\npoint 4 4";
const sourceOf = (lab: LabPage) => expect.poll(() => lab.source(), PATIENTLY);

async function pastePicture(): Promise<LabPage> {
  const lab = await open();
  await lab.show("Code");
  await lab.write(PICTURE);
  await lab.page.getByText("opened it as pasted.df").waitFor();
  await lab.page.locator(".cm-focused").waitFor();
  return lab;
}

test("a deletion is undone after a look at another file, and after Code was closed", SLOW, async () => {
  const lab = await pastePicture();
  await lab.page.keyboard.press("ControlOrMeta+a");
  await lab.page.keyboard.press("Delete");
  await (await lab.control("combobox", "File")).selectOption({ index: 1 });
  await sourceOf(lab).not.toBe("");
  await lab.select("File", "pasted.df");
  await lab.show("Trace");
  await lab.show("Code");
  await lab.page.locator(".cm-content").click();
  await lab.page.keyboard.press("ControlOrMeta+z");
  await sourceOf(lab).toBe(PICTURE);
});

test("Ctrl+F finds, and Tab indents until Escape lets it leave", SLOW, async () => {
  const lab = await pastePicture();
  const { keyboard } = lab.page;
  await keyboard.press("ControlOrMeta+f");
  await keyboard.type("line\n");
  await lab.screenshot("search");
  expect(await lab.barriers()).toEqual([]);
  for (const key of ["Escape", "End", "Tab", "Escape", "Tab"]) await keyboard.press(key);
  await sourceOf(lab).toBe(PICTURE.replace("line", "    line"));
  await lab.page.locator(".cm-focused").waitFor({ state: "detached" });
});

test("the version that a paste replaces can be kept as a copy", SLOW, async () => {
  const lab = await pastePicture();
  await lab.write(PICTURE.replace("4 4", "5 5"));
  await lab.click("Keep the earlier one too");
  await lab.click("My programs");
  await lab.page.getByRole("dialog").getByText("pasted copy.df").click();
  await sourceOf(lab).toBe(PICTURE);
});

test("a tab takes up another's changes, and is reloaded into its own program", SLOW, async () => {
  const first = await pastePicture();
  const second = await open();
  await second.write(`${PICTURE}\npoint 6 6`);
  await second.openExample("Harbour");
  await first.click("Take up its changes");
  await sourceOf(first).toContain("point 6 6");
  await second.openExample("Test card");
  await first.page.reload();
  await sourceOf(first).toContain("point 6 6");
});

test("on a 4:3 projector the tube can have the whole width", SLOW, async () => {
  const lab = await open(undefined, { viewport: { width: 1024, height: 768 } });
  await lab.click("Full screen");
  await lab.click("Sections beside the tube");
  await lab.screenshot("projector-alone");
  const width = async () => (await lab.page.locator(".glass").boundingBox())?.width;
  await expect.poll(width, PATIENTLY).toBeGreaterThan(880);
});

test("a notice does not hide an error in the program", SLOW, async () => {
  const lab = await open();
  await lab.openFile("slip.c", "int main(void) { return missing; }");
  const alert = lab.page.getByRole("alert");
  await alert.getByText("slip.c:1:").waitFor();
  await lab.openFile("machine.json", '{ "format": "flyback-lesson" ');
  await alert.filter({ hasText: "machine.json" }).waitFor();
  expect(await alert.textContent()).toContain("slip.c:1:");
});
